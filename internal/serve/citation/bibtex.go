package citation

import (
	"cmp"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/oaiscout/oaiscout/internal/metadata/normal"
)

// texText makes text literal. BibTeX counts braces even after a backslash, so those become commands.
var texText = strings.NewReplacer(
	`\`, `\textbackslash{}`, `{`, `\textbraceleft{}`, `}`, `\textbraceright{}`,
	`~`, `\textasciitilde{}`, `^`, `\textasciicircum{}`,
	`%`, `\%`, `&`, `\&`, `$`, `\$`, `#`, `\#`, `_`, `\_`,
)

// texAddress is for the fields that are read verbatim. TeX reads ^^ as an escape even there.
var texAddress = strings.NewReplacer(`\`, "%5C", `{`, "%7B", `}`, "%7D", `^`, "%5E", " ", "%20")

func (r *Reference) writeBibTeX(w io.Writer) error {
	kind := r.kind()
	var out strings.Builder
	field := func(name, tex string) {
		if tex != "" {
			out.WriteString(",\n  " + name + " = {" + oneLine(tex) + "}")
		}
	}
	text := func(name, value string) { field(name, texText.Replace(value)) }

	out.WriteString("@" + kind.bibTeX + "{" + r.bibTeXKey())
	if r.Title != "" {
		field("title", "{"+texText.Replace(r.Title)+"}") // the braces keep a style from changing its case
	}
	var names []string
	for _, creator := range r.Creators {
		names = append(names, bibTeXName(creator))
	}
	field("author", strings.Join(names, " and "))
	text("year", r.year())
	text(kind.bibTeXHost, r.Host.Title)
	text("volume", r.Host.Volume)
	text("number", r.Host.Issue)
	if r.Host.FirstPage != "" {
		text("pages", r.Host.FirstPage+"--"+r.Host.LastPage)
	}
	text(cmp.Or(kind.bibTeXPublisher, "publisher"), r.Publisher)
	if r.Type == "thesis" {
		text("type", "Thesis") // the degree is not known, and styles would print "PhD thesis"
	}
	text("abstract", r.Abstract)
	text("keywords", keywords(r.Subjects))
	text("language", r.Language)
	field("doi", texAddress.Replace(r.DOI))
	text("isbn", r.ISBN)
	field("url", texAddress.Replace(r.URL))
	text("note", r.datingNote())
	out.WriteString("\n}\n")
	_, err := io.WriteString(w, out.String())
	return err
}

// keywords parts subjects by commas, as is usual, unless that would cut one of them in two.
func keywords(subjects []string) string {
	if strings.Contains(strings.Join(subjects, ""), ",") {
		return strings.Join(subjects, "; ")
	}
	return strings.Join(subjects, ", ")
}

// bibTeXName braces what BibTeX must not take apart: an organisation's name, or one with "and" in it.
func bibTeXName(name normal.Name) string {
	const longestPersonal = 3 // words, in a name that is not written "Family, Given"
	words := strings.Fields(strings.ToLower(name.Label))
	personal := name.Family != "" || len(words) <= longestPersonal && !strings.Contains(name.Label, ",")
	switch {
	case !personal || slices.Contains(words, "and"):
		return "{" + texText.Replace(name.Label) + "}"
	case name.Family != "":
		return texText.Replace(name.Family + ", " + name.Given)
	}
	return texText.Replace(name.Label)
}

// bibTeXKey is in ASCII, which every BibTeX takes. The work's id makes it unique.
func (r *Reference) bibTeXKey() string {
	var family string
	if len(r.Creators) > 0 {
		if words := normal.Words(cmp.Or(r.Creators[0].Family, r.Creators[0].Label)); len(words) > 0 {
			family = words[len(words)-1]
		}
	}
	if strings.ContainsFunc(family, func(r rune) bool { return r > unicode.MaxASCII }) {
		family = ""
	}
	return strings.TrimPrefix(family+r.year()+"-"+r.ID.String(), "-")
}
