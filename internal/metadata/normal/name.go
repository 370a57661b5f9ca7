package normal

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
)

// Name is a creator: a person or an organisation.
type Name struct {
	Text   string `json:"text"`             // as written
	Key    string `json:"key"`              // the value of the creator facet
	Label  string `json:"label"`            // without dates and roles
	Family string `json:"family,omitempty"` // known only where the name is written "Family, Given"
	Given  string `json:"given,omitempty"`
}

//nolint:misspell // many languages
var (
	nobodies = foldedPhrases(`unknown, anonymous, anon, anonym, anonyme, anónimo, anonimo, unbekannt, inconnu,
		onbekend, desconocido, desconhecido, sconosciuto, nieznany, неизвестен, άγνωστος, unidentified, none, n/a,
		s.n., n.n., et al, others, various, not available, not specified, no author, unknown author, author unknown,
		creator unknown, unknown creator, unknown photographer, photographer unknown, unknown artist, artist unknown`)
	// nameAdditions follow a name after a comma: roles, and the words of life dates.
	nameAdditions = foldedSet(`author authors editor editors ed eds photographer artist creator compiler
		illustrator translator composer interviewer interviewee speaker publisher engraver cartographer verfasser hrsg
		autor auteur`)
	dateWords    = foldedSet(`b d fl ca c n m born died active approximately or century cent th st nd rd bc ad`)
	nameSuffixes = foldedSet(`jr sr ii iii iv`)
)

func foldedPhrases(list string) map[string]bool {
	set := map[string]bool{}
	for phrase := range strings.SplitSeq(list, ",") {
		set[compact(phrase)] = true
	}
	return set
}

// Words cuts text into its folded runs of letters and digits.
func Words(text string) []string {
	return strings.FieldsFunc(analysis.Fold(text), isSeparator)
}

func isSeparator(r rune) bool {
	if r < utf8.RuneSelf {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9') && (r < 'A' || r > 'Z')
	}
	return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
}

// compact folds text and leaves out all between its words, so "StillImage" and "still image" are equal.
func compact(text string) string { return strings.Join(Words(text), "") }

// Names reads a value that may list several names between semicolons. Words such as "unknown" name nobody.
func Names(text string) []Name {
	var names []Name
	for part := range strings.SplitSeq(text, ";") {
		part = strings.TrimSpace(part)
		if name := parseName(part); name.Key != "" && !plaintext.IsURL(part) && !nobodies[compact(name.Label)] {
			names = append(names, name)
		}
	}
	return names
}

// NameKey is equal for a name in either order, with or without accents, dates and roles. A key is its own key.
func NameKey(text string) string { return parseName(text).Key }

func parseName(text string) Name {
	name := Name{Text: text}
	var parts []string
	for part := range strings.SplitSeq(withoutAsides(text), ",") {
		part = strings.TrimSpace(part)
		if part != "" && (len(parts) == 0 || !isAddition(part)) {
			parts = append(parts, part)
		}
	}
	name.Label = trimFullStop(strings.Join(parts, ", "))
	direct := name.Label
	if len(parts) == 2 && !nameSuffixes[compact(parts[1])] || len(parts) == 3 && nameSuffixes[compact(parts[2])] {
		name.Family, name.Given = parts[0], trimFullStop(parts[1])
		direct = strings.Join(append([]string{name.Given, name.Family}, parts[2:]...), " ")
	}
	name.Key = nameKey(Words(direct))
	return name
}

// nameKey sorts the words, so that their order does not count. Initials keep theirs: A. J. Ash is not J. A. Ash.
func nameKey(words []string) string {
	slices.SortStableFunc(words, func(a, b string) int {
		switch initialA, initialB := utf8.RuneCountInString(a) == 1, utf8.RuneCountInString(b) == 1; {
		case initialA && initialB:
			return 0
		case initialA:
			return -1
		case initialB:
			return 1
		}
		return strings.Compare(a, b)
	})
	return strings.Join(words, " ")
}

// withoutAsides drops what a person's name has in brackets: dates, a role, or the initials written out.
// An organisation keeps the place that tells it from its namesakes.
func withoutAsides(text string) string {
	for _, pair := range []string{"()", "[]"} {
		before, rest, opened := strings.Cut(text, pair[:1])
		aside, after, closed := strings.Cut(rest, pair[1:])
		switch {
		case !opened || !closed:
		case strings.TrimSpace(before+after) == "":
			text = aside
		case strings.Contains(before, ",") || isAddition(aside):
			text = before + after
		}
	}
	return text
}

func isAddition(text string) bool {
	hasDigit := strings.ContainsFunc(text, unicode.IsDigit)
	for word := range strings.FieldsFuncSeq(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) }) {
		isRole := nameAdditions[word] && text != "Ed" && text != "Ed."
		if !isRole && (!hasDigit || !dateWords[word]) {
			return false
		}
	}
	return true
}

// Headings reads a value that may list several subjects between semicolons. Codes and addresses are no headings.
func Headings(text string) []string {
	var headings []string
	for heading := range strings.SplitSeq(text, ";") {
		heading = trimFullStop(strings.Trim(heading, " ,"))
		isCode := plaintext.IsURL(heading) || strings.HasPrefix(heading, "info:") || strings.HasPrefix(heading, "ddc:")
		if plaintext.HasLetter(heading) && !isCode {
			headings = append(headings, heading)
		}
	}
	return headings
}

// trimFullStop removes a cataloguer's closing full stop, but not that of an initial or of "Jr.".
func trimFullStop(text string) string {
	trimmed := strings.TrimSuffix(text, ".")
	lastWord := trimmed[strings.LastIndexAny(trimmed, " .-")+1:]
	if utf8.RuneCountInString(lastWord) <= 2 {
		return text
	}
	return trimmed
}
