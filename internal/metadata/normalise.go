package metadata

import (
	"cmp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
)

// Normal holds the normal forms of a record. What is unknown is empty.
type Normal struct {
	Title     string        `json:"title,omitempty"`
	Creators  []normal.Name `json:"creators,omitempty"`
	Subjects  []string      `json:"subjects,omitempty"` // headings, without class numbers
	Years     *normal.Years `json:"years,omitempty"`
	Languages []string      `json:"languages,omitempty"`
	Types     []string      `json:"types,omitempty"`
	DOIs      []string      `json:"dois,omitempty"`
	ISBNs     []string      `json:"isbns,omitempty"`
	Handles   []string      `json:"handles,omitempty"`
	Licence   string        `json:"licence,omitempty"`
	Access    string        `json:"access,omitempty"`
	Link      string        `json:"link,omitempty"` // to the item; always http or https
	Unread    []Unread      `json:"unread,omitempty"`
}

// Unread is a date, language, type or statement of rights that gave no normal form.
type Unread struct {
	Element Term   `json:"element"`
	Text    string `json:"text"` // its start, if it is long
}

const (
	maxUnread          = 10 // in one record
	maxUnreadBytes     = 120
	maxIdentifierBytes = 2000
)

// classifications are the schemes whose subjects are numbers, not words.
var classifications = plaintext.WordSet(`ddc dewey udc lcc nlm rvk bk msc jel pacs sdnb classification`)

// Normalise derives the normal forms. The calendar is the source's, for years that bear no marker.
func (r *Record) Normalise(calendar normal.Calendar) Normal {
	n := Normal{Title: cmp.Or(r.Values.First(Title), r.Values.First(Alternative))}
	for _, value := range r.Values {
		switch value.Term {
		case Creator:
			n.addCreators(value.Text)
		case Subject:
			n.addSubjects(value)
		case Language:
			n.addLanguages(value.Text)
		case Type:
			n.addTypes(value.Text)
		case Identifier, IsShownAt:
			n.addIdentifier(value)
		case Relation:
			// OpenAIRE's guidelines put the record's own other identifiers here.
			if strings.HasPrefix(value.Text, "info:eu-repo/semantics/altIdentifier/") {
				n.addIdentifier(value)
			}
		}
	}
	if len(n.Types) == 0 {
		n.Types = normal.Types(r.Values.First(EDMType))
	}
	n.readRights(r.Values)
	n.readYears(r, calendar)
	n.Link = link(r.Values, &n)
	return n
}

func (n *Normal) addUnread(element Term, text string) {
	unread := Unread{element, plaintext.Truncate(text, maxUnreadBytes)}
	if len(n.Unread) < maxUnread && !slices.Contains(n.Unread, unread) {
		n.Unread = append(n.Unread, unread)
	}
}

func appendNew(list []string, values ...string) []string {
	for _, value := range values {
		if len(list) < MaxValuesPerTerm && !slices.Contains(list, value) {
			list = append(list, value)
		}
	}
	return list
}

func (n *Normal) addCreators(text string) {
	for _, name := range normal.Names(text) {
		isSame := func(other normal.Name) bool { return other.Key == name.Key }
		if len(n.Creators) < MaxValuesPerTerm && !slices.ContainsFunc(n.Creators, isSame) {
			n.Creators = append(n.Creators, name)
		}
	}
}

func (n *Normal) addSubjects(value Value) {
	if !classifications[value.Scheme] || strings.Contains(value.Text, " ") {
		n.Subjects = appendNew(n.Subjects, normal.Headings(value.Text)...)
	}
}

func (n *Normal) addLanguages(text string) {
	codes := normal.Languages(text)
	if len(codes) == 0 && !slices.Contains([]string{"und", "zxx", "mul"}, text) { // ISO 639's codes for no one language
		n.addUnread(Language, text)
	}
	n.Languages = appendNew(n.Languages, codes...)
}

func (n *Normal) addTypes(text string) {
	types := normal.Types(text)
	if len(types) == 0 && !normal.IsTypeless(text) {
		n.addUnread(Type, text)
	}
	n.Types = appendNew(n.Types, types...)
}

func (n *Normal) addIdentifier(value Value) {
	text := value.Text
	if len(text) > maxIdentifierBytes {
		return
	}
	if (value.Scheme == "hdl" || value.Scheme == "handle") && !strings.Contains(text, ":") {
		text = "hdl:" + text
	}
	if doi, ok := normal.DOI(text); ok {
		n.DOIs = appendNew(n.DOIs, doi)
	} else if handle, ok := normal.Handle(text); ok {
		n.Handles = appendNew(n.Handles, handle)
	} else if isbn, ok := normal.ISBN(text, value.Scheme == "isbn"); ok {
		n.ISBNs = appendNew(n.ISBNs, isbn)
	}
}

// readRights prefers Europeana's element to others, and an address to a name.
func (n *Normal) readRights(values Values) {
	statements := append(values.Texts(EDMRights), values.Under(Rights)...)
	var named string
	for _, text := range statements {
		if uri, ok := normal.LicenceURI(text); ok {
			n.Licence = cmp.Or(n.Licence, uri)
		} else if access, ok := normal.Access(text); ok {
			n.Access = cmp.Or(n.Access, access)
		} else if named == "" {
			named, _ = normal.Licence(text)
		}
	}
	n.Licence = cmp.Or(n.Licence, named)
	if n.Licence == "" && n.Access == "" && len(statements) > 0 {
		n.addUnread(Rights, statements[0])
	}
}
