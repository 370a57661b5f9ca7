package metadata

import (
	"cmp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// marcRule says which subfields of a MARC 21 field have a term.
type marcRule struct {
	term   Term
	codes  string
	each   bool // every subfield is a value of its own; otherwise they are joined
	scheme string
}

var marcRules = func() map[string][]marcRule {
	rules := map[string][]marcRule{}
	add := func(tags string, list ...marcRule) {
		for tag := range strings.FieldsSeq(tags) {
			rules[tag] = list
		}
	}
	add("245", marcRule{term: Title, codes: "abnp"})
	add("130 240 242 246", marcRule{term: Alternative, codes: "abnp"})
	add("100 110 111 700 710 711 720", marcRule{term: Creator, codes: "abcq"})
	add("600 610 611 630 648 650 651", marcRule{term: Subject, codes: "abtvxyz"})
	add("653 689", marcRule{term: Subject, codes: "a", each: true})
	add("082", marcRule{term: Subject, codes: "a", each: true, scheme: "ddc"})
	add("500 502", marcRule{term: Description, codes: "abcdt"})
	add("505", marcRule{term: TableOfContents, codes: "at"})
	add("520", marcRule{term: Abstract, codes: "ab"})
	add("041", marcRule{term: Language, codes: "a", each: true})
	add("260 264", marcRule{term: Publisher, codes: "b", each: true}, marcRule{term: Issued, codes: "c", each: true})
	add("300", marcRule{term: Extent, codes: "abc"})
	add("340", marcRule{term: Medium, codes: "a", each: true})
	add("336 655", marcRule{term: Type, codes: "a", each: true})
	add("506", marcRule{term: AccessRights, codes: "afu", each: true})
	add("540", marcRule{term: Rights, codes: "afu", each: true})
	add("561", marcRule{term: Provenance, codes: "a"})
	add("522 662 751 752", marcRule{term: Spatial, codes: "abcd"})
	add("440 490 830", marcRule{term: IsPartOf, codes: "av"})
	add("773", marcRule{term: IsPartOf, codes: "tg"})
	add("786", marcRule{term: Source, codes: "nt"})
	add("787", marcRule{term: Relation, codes: "not"})
	add("020", marcRule{term: Identifier, codes: "a", each: true, scheme: "isbn"})
	add("022", marcRule{term: Identifier, codes: "a", each: true, scheme: "issn"})
	add("024", marcRule{term: Identifier, codes: "a", each: true})
	add("856", marcRule{term: Identifier, codes: "u", each: true}, marcRule{term: Format, codes: "q", each: true})
	return rules
}()

// marcTypes names the type of record in position 6 of the leader, or for text the level in position 7.
var marcTypes = map[string]string{
	"aa": "Book part", "ab": "Article", "am": "Book", "as": "Periodical", "a": "Text", "t": "Manuscript",
	"c": "Notated music", "d": "Notated music", "e": "Map", "f": "Map", "g": "Moving image", "i": "Sound", "j": "Sound",
	"k": "Still image", "p": "Mixed material", "r": "Physical object",
}

func isMARC(node *xmltree.Node) bool {
	return node.Name == "record" && node.Child("datafield") != nil || node.Name == "oai_marc"
}

// marcField is a data field of MARCXML, or of the older oai_marc, which only spells things differently.
type marcField struct {
	tag       string
	second    string // indicator
	subfields []*xmltree.Node
}

func subfieldCode(subfield *xmltree.Node) string {
	return cmp.Or(subfield.Attr("code"), subfield.Attr("label"))
}

// texts returns the subfields that have one of these codes.
func (f marcField) texts(codes string) []string {
	var texts []string
	for _, subfield := range f.subfields {
		if code := subfieldCode(subfield); code != "" && strings.Contains(codes, code) {
			texts = append(texts, plaintext.Verbatim(subfield))
		}
	}
	return texts
}

func (f marcField) first(code string) string { return cmp.Or(f.texts(code)...) }

func (r *reader) marc(record *xmltree.Node) {
	start := len(r.values)
	var fixed string
	var thesis, hosted bool
	for _, node := range record.Elements() {
		switch tag := cmp.Or(node.Attr("tag"), node.Attr("id")); {
		case node.Name == "datafield" || node.Name == "varfield":
			r.marcField(marcField{tag, cmp.Or(node.Attr("ind2"), node.Attr("i2")), node.Elements()})
			thesis, hosted = thesis || tag == "502", hosted || tag == "773"
		case tag == "008":
			fixed = node.AllText()
			r.marcLanguage(fixed)
		case tag == "001":
			r.add(Value{Text: plaintext.Of(node), Name: "MARC 001"})
		}
	}
	isDated := func(value Value) bool {
		_, ok := normal.Date(value.Text, "")
		return ok
	}
	if !slices.ContainsFunc(r.values[start:], func(v Value) bool { return v.Term.Element() == Date && isDated(v) }) {
		r.marcDates(fixed)
	}
	r.add(Value{Term: Type, Text: marcType(record.Child("leader").AllText(), thesis, hosted)})
}

func marcType(leader string, thesis, hosted bool) string {
	switch {
	case thesis:
		return "Thesis"
	case len(leader) < 8:
		return ""
	case hosted && leader[6:8] == "aa": // cataloguers use this level for articles and chapters alike
		return "Article"
	}
	return cmp.Or(marcTypes[leader[6:8]], marcTypes[leader[6:7]])
}

// marcLanguage takes the language from positions 35 to 37 of field 008.
func (r *reader) marcLanguage(fixed string) {
	if len(fixed) < 38 {
		return
	}
	if _, ok := normal.Language(fixed[35:38]); ok {
		r.add(Value{Term: Language, Text: plaintext.Squash(fixed[35:38])})
	}
}

// marcDates takes the dates from positions 6 to 14 of field 008. The second counts where the first starts a range.
func (r *reader) marcDates(fixed string) {
	if len(fixed) < 15 || fixed[6] == 'b' {
		return
	}
	dates := fixed[7:11]
	if _, ok := normal.Date(dates, ""); !ok {
		return
	}
	if _, ok := normal.Date(fixed[11:15], ""); ok && strings.ContainsRune("dikmq", rune(fixed[6])) {
		dates += "/" + fixed[11:15]
	}
	r.add(Value{Term: Issued, Text: plaintext.Squash(dates)})
}

func (r *reader) marcField(field marcField) {
	if field.tag == "880" { // another script's form of the field that $6 names
		if link := field.first("6"); len(link) >= 3 {
			field.tag = link[:3]
		}
	}
	name := "MARC " + field.tag
	used := "6"
	for _, rule := range marcRules[field.tag] {
		used += rule.codes
		value := Value{Term: field.refine(rule.term), Scheme: rule.scheme, Name: name}
		if value.Scheme == "" && (rule.term == Identifier || rule.term == Subject) {
			value.Scheme = field.first("2")
		}
		for _, value.Text = range field.values(rule) {
			r.add(value)
		}
	}
	var rest []string
	for _, subfield := range field.subfields {
		if code := subfieldCode(subfield); code == "" || !strings.Contains(used, code) {
			rest = append(rest, plaintext.Of(subfield))
		}
	}
	r.add(Value{Text: joinSubfields(rest), Name: name})
}

// refine applies what a field's indicator or relator says of its term.
func (f marcField) refine(term Term) Term {
	switch {
	case term == Creator && f.tag[0] == '7':
		if f.first("t") != "" { // it names another work
			return ""
		}
		return termOfRoles(f.texts("4e"))
	case f.tag == "264" && term == Issued && f.second == "0":
		return Created
	case f.tag == "264" && term == Issued && f.second == "4":
		return DateCopyrighted
	case f.tag == "264" && term == Issued && f.second != "1":
		return Date
	case f.tag == "856" && term == Identifier && f.second == "2":
		return Relation
	}
	return term
}

func (f marcField) values(rule marcRule) []string {
	var texts []string
	for _, subfield := range f.subfields {
		code := subfieldCode(subfield)
		if code == "" || !strings.Contains(rule.codes, code) {
			continue
		}
		if rule.term == Subject && code >= "v" && len(texts) > 0 {
			texts = append(texts, "--")
		}
		text := textOf(subfield, rule.term)
		if rule.term == Title && code == "b" && len(texts) > 0 && !endsInPunctuation(texts[len(texts)-1]) {
			texts = append(texts, ":") // newer records leave the punctuation out
		}
		texts = append(texts, withoutNonSortBrackets(text))
	}
	if !rule.each {
		texts = []string{joinSubfields(texts)}
	}
	for i, text := range texts {
		// Cataloguers end a subfield with the punctuation that introduces the next.
		if !plaintext.IsURL(text) {
			texts[i] = strings.TrimRight(text, " /:;,=")
		}
	}
	if rule.term == Language {
		return splitLanguageCodes(texts)
	}
	return texts
}

func endsInPunctuation(text string) bool { return strings.TrimRight(text, ":;=.,/?!") != text }

// withoutNonSortBrackets removes the marks that Aleph and Alma put around a leading article: "<<The>> coast".
func withoutNonSortBrackets(text string) string {
	if rest, ok := strings.CutPrefix(text, "<<"); ok {
		if article, title, closed := strings.Cut(rest, ">>"); closed && title != "" {
			return article + title
		}
	}
	return text
}

// splitLanguageCodes cuts "engfre", as field 041 was written until 2001.
func splitLanguageCodes(texts []string) []string {
	var codes []string
	for _, text := range texts {
		_, named := normal.Language(text)
		isRun := !named && len(text)%3 == 0 && strings.Trim(text, "abcdefghijklmnopqrstuvwxyz") == ""
		for isRun && len(text) > 3 {
			codes, text = append(codes, text[:3]), text[3:]
		}
		codes = append(codes, text)
	}
	return codes
}

func joinSubfields(texts []string) string {
	return plaintext.Squash(plaintext.Truncate(strings.Join(texts, " "), plaintext.MaxBytes))
}
