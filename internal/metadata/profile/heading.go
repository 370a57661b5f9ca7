package profile

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
)

const (
	maxHeadingWords = 6
	maxHeadingBytes = 90
	maxNameWords    = 4 // a longer set name is a title, not a subject
)

var (
	// classCode is the notation before a caption: "QA76 Computer software", "510 Mathematik", "[SHS.HIST] History".
	classCode = regexp.MustCompile(`^(?:\[[\w.:-]+\]\s*|[A-Z]{1,3}\d[\d.]*\s+|(?:\d{6}|0\d{3}|\d{3}(?:\.\d+)?)\s+(?:- )?)(\p{Lu})`)
	// lcLetters is a Library of Congress class with no number, as in "Q Science". Elsewhere it would cut "UK Politics".
	lcLetters   = regexp.MustCompile(`^([A-Z])[A-Z]{0,2} (\p{Lu})`)
	qualifier   = regexp.MustCompile(`\s*\([^()]*\)`)
	subdivision = regexp.MustCompile(`\s*(?:--|—|/\*).*`)
	// unitPrefix is what stands before the field in the name of a university's unit.
	//nolint:misspell // several languages
	unitPrefix = regexp.MustCompile(`(?i)^.*\b(?:department|dept\.?|school|faculty|college|institute|` +
		`cent(?:er|re)|division|laboratory|departamento|facultad|faculdade|escuela|escola|instituto|` +
		`département|faculté|institut|fakultät|fachbereich|dipartimento|facoltà)` +
		` (?:of|for|de|für|di) (?:the )?`)
	possessive = regexp.MustCompile(`(\pL)['’][sS]\b`)
	// inverted is a heading such as "Education, Higher".
	inverted = regexp.MustCompile(`^([^,&\d]+), *(\pL+)$`)
	namePart = regexp.MustCompile(`\s+[-–:>|/]\s+|:\s+`)
)

// keyMaker makes the keys of headings. It caches folded words, since a repository repeats most of them.
type keyMaker map[string]string

// words returns a text's words, folded and in their base form.
func (k keyMaker) words(text string) []string {
	if strings.Contains(text, "'") || strings.Contains(text, "’") {
		text = possessive.ReplaceAllString(text, "$1")
	}
	words := strings.FieldsFunc(text, isSeparator)
	for i, word := range words {
		words[i] = k.word(word)
	}
	return words
}

func (k keyMaker) word(word string) string {
	if utf8.RuneCountInString(word) == len(word) { // in ASCII, folding only lowers the case
		return baseForm(strings.ToLower(word))
	}
	key, seen := k[word]
	if !seen {
		key = baseForm(analysis.Fold(word))
		k[word] = key
	}
	return key
}

func isSeparator(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsNumber(r) && !unicode.IsMark(r) && r != '\u200c' && r != '+'
}

// heading returns the key and the label of a subject, or no key if the text is none.
// natural is the label in the order of speech.
func (k keyMaker) heading(text string) (key, label, natural string) {
	label = strings.Trim(text, ` .,;:/*"“”-_`)
	isCode := strings.ContainsAny(label, "=@_") || plaintext.IsURL(label) || strings.HasPrefix(label, "info:")
	if len(label) > maxHeadingBytes || isCode {
		return "", "", ""
	}
	natural = label
	if strings.Contains(label, ",") && inverted.MatchString(label) {
		parts := inverted.FindStringSubmatch(label)
		natural = parts[2] + " " + parts[1]
		if strings.EqualFold(parts[2], "general") {
			natural, label = parts[1], parts[1]
		}
	}
	var words []string
	meaningful := false
	for _, word := range k.words(natural) {
		if word != "and" && word != "the" && word != "" {
			words = append(words, word)
			meaningful = meaningful || isMeaningful(word)
		}
	}
	if !meaningful || len(words) > maxHeadingWords {
		return "", "", ""
	}
	return strings.Join(words, " "), label, natural
}

// isMeaningful reports whether a folded word can make a subject: it is no number, code, initial or boilerplate.
func isMeaningful(word string) bool {
	if genericWords[word] || !plaintext.HasLetter(word) || strings.ContainsAny(word, "0123456789") {
		return false
	}
	return len(word) > 2 && (utf8.RuneCountInString(word) > 1 || unicode.Is(unicode.Han, []rune(word)[0]))
}

// subjectTerms splits a subject field into its headings, without their notations and subdivisions.
func subjectTerms(value string) []string {
	var terms []string
	value = qualifier.ReplaceAllString(value, "")
	for term := range strings.FieldsFuncSeq(value, func(r rune) bool { return strings.ContainsRune(";；؛|、", r) }) {
		if at := strings.LastIndex(term, "::"); at >= 0 { // a path, from the general to the particular
			term = term[at+2:]
		}
		term = classCode.ReplaceAllString(strings.TrimSpace(term), "$1")
		term = subdivision.ReplaceAllString(term, "")
		// One comma inverts a heading or a name, and "and" closes a caption. Otherwise commas make a list.
		if strings.Count(term, ",")+strings.Count(term, "،")+strings.Count(term, "，") >= 2 && !isCaption(term) {
			terms = append(terms,
				strings.FieldsFunc(term, func(r rune) bool { return strings.ContainsRune(",،，", r) })...)
		} else {
			terms = append(terms, term)
		}
	}
	return terms
}

func isCaption(term string) bool {
	return strings.Contains(term, ", and ") || strings.Contains(term, ", &") || strings.ContainsAny(term, "0123456789")
}

// eprintsSubject returns the narrowest class of a set name such as "Subject = Q Science: QA Mathematics",
// whole and without its letters.
func eprintsSubject(name string) (class, caption string, ok bool) {
	path, ok := strings.CutPrefix(name, "Subject = ")
	if !ok {
		return "", "", false
	}
	steps := strings.Split(path, ": ")
	class = steps[len(steps)-1]
	if top := lcLetters.FindStringSubmatch(steps[0]); top != nil && strings.HasPrefix(class, top[1]) {
		return class, lcLetters.ReplaceAllString(class, "$2"), true
	}
	return class, class, true
}

// nameTerm returns what is left of a set's name without the words for kinds of
// collections and institutions: "Geology" of "Department of Geology - Theses". Often nothing is.
func (k keyMaker) nameTerm(name string) string {
	if strings.Contains(name, "(") {
		name = qualifier.ReplaceAllString(name, "")
	}
	parts := []string{name}
	if strings.ContainsAny(name, "-–:>|/") {
		parts = namePart.Split(name, -1)
	}
	// In "parent : child" the last part is the most specific.
	for i := len(parts) - 1; i >= 0; i-- {
		if term := k.withoutBoilerplate(parts[i]); term != "" {
			return term
		}
	}
	return ""
}

func (k keyMaker) withoutBoilerplate(name string) string {
	for _, link := range []string{" of ", " for ", " de ", " für ", " di "} {
		if strings.Contains(name, link) {
			name = unitPrefix.ReplaceAllString(name, "")
			break
		}
	}
	words := strings.Fields(classCode.ReplaceAllString(name, "$1"))
	for len(words) > 0 && !k.hasMeaningfulWord(words[len(words)-1]) && !strings.EqualFold(words[len(words)-1], "studies") {
		words = words[:len(words)-1]
	}
	if len(words) > maxNameWords {
		return ""
	}
	term := strings.Join(words, " ")
	for _, word := range k.words(term) {
		if institutionWords[word] || strings.ContainsAny(word, "0123456789") {
			return ""
		}
	}
	return term
}

func (k keyMaker) hasMeaningfulWord(text string) bool {
	for _, word := range k.words(text) {
		if isMeaningful(word) {
			return true
		}
	}
	return false
}
