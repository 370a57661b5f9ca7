package xmltree

import (
	"html"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

const (
	maxReferenceLength = 40
	maxExpansion       = 1 << 20 // bytes that a document's own entities may add in all, counted at every depth
	maxEntityDepth     = 32
)

var predefined = map[string]string{"amp": "&", "lt": "<", "gt": ">", "quot": `"`, "apos": "'"}

var (
	// entityDeclaration matches comments, to pass over them, and only those entities whose value stands in the
	// document.
	entityDeclaration  = regexp.MustCompile(`(?s)<!--.*?-->|<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')`)
	characterReference = regexp.MustCompile(`&#\w+;`)
)

// entities are those that a document declares itself.
type entities struct {
	values   map[string]string // with their references to other entities still in them
	expanded int               // against maxExpansion
	depth    int               // of the expansion under way
	givenUp  bool              // that expansion has passed a limit
}

// declareEntities takes in the internal entities of a document type declaration. As in section 4 of XML 1.0,
// the first declaration of a name holds, and characters are resolved now but entities only on use.
func (p *parser) declareEntities(doctype string) {
	p.entities.values = map[string]string{}
	for _, match := range entityDeclaration.FindAllStringSubmatch(doctype, -1) {
		if _, declared := p.entities.values[match[1]]; !declared {
			p.entities.values[match[1]] = characterReference.ReplaceAllStringFunc(match[2]+match[3], p.unescape)
		}
	}
}

// expand resolves the references in an entity's value. An entity that passes a limit, however far down, stays as
// written.
func (p *parser) expand(written, value string) string {
	e := &p.entities
	e.givenUp = e.givenUp || e.depth == maxEntityDepth || e.expanded+len(value) > maxExpansion
	if !e.givenUp {
		e.expanded += len(value)
		e.depth++
		value = p.unescape(value)
		e.depth--
	}
	if !e.givenUp {
		return value
	}
	if e.depth == 0 {
		e.givenUp = false
		p.warn(TooComplex, "The entity %s refers to itself or makes too much text, and was kept as written.", written)
	}
	return written
}

// unescape resolves the references in text. An & that starts no complete reference is literal.
func (p *parser) unescape(text string) string {
	at := strings.IndexByte(text, '&')
	if at < 0 {
		return text
	}
	var out strings.Builder
	out.Grow(len(text))
	for ; at >= 0; at = strings.IndexByte(text, '&') {
		value, size := p.reference(text[at:])
		out.WriteString(text[:at])
		out.WriteString(value)
		text = text[at+size:]
	}
	out.WriteString(text)
	return out.String()
}

// reference reads the reference that text starts with.
func (p *parser) reference(text string) (value string, size int) {
	name := referenceName(text)
	size = len(name) + len("&;")
	if char, ok := characterNumber(name); ok {
		if name[1] == 'X' {
			p.warn(UndefinedEntity, "XML wants a small x in the reference %s.", text[:size])
		}
		return p.character(char, text, size)
	}
	if name == "" || name[0] == '#' {
		p.warn(BareAmpersand, "An & is not escaped, at “%s”.", text)
		return "&", 1
	}
	if value, ok := predefined[name]; ok {
		return value, size
	}
	if value, ok := p.entities.values[name]; ok {
		return p.expand(text[:size], value), size
	}
	p.warn(UndefinedEntity, "The entity %s is not defined in the document; names from HTML were resolved, "+
		"others kept as text.", text[:size])
	// A longer result comes from HTML's rule that &copyright; starts with &copy.
	if value := html.UnescapeString(text[:size]); name == "semi" || !strings.HasSuffix(value, ";") {
		return value, size
	}
	return text[:size], size
}

// referenceName returns what stands between the & and the ; of a reference at the start of text, or "".
func referenceName(text string) string {
	if !strings.HasPrefix(text, "&") {
		return ""
	}
	for i := 1; i < min(len(text), maxReferenceLength); i++ {
		if c := text[i]; c == ';' {
			return text[1:i]
		} else if c >= utf8.RuneSelf || !nameBytes[c] && (c != '#' || i > 1) {
			break
		}
	}
	return ""
}

func characterNumber(name string) (char rune, ok bool) {
	digits, ok := strings.CutPrefix(name, "#")
	if !ok || digits == "" {
		return 0, false
	}
	base := 10
	if digits[0] == 'x' || digits[0] == 'X' {
		digits, base = digits[1:], 16
	}
	number, err := strconv.ParseUint(digits, base, 31)
	return rune(number), err == nil
}

// character reads a numeric reference of this size, and the next one too if the two are a UTF-16 pair.
func (p *parser) character(char rune, text string, size int) (value string, read int) {
	if allowed(char) {
		return string(char), size
	}
	if !utf16.IsSurrogate(char) {
		p.warnControl(char)
		return " ", size
	}
	p.warnSurrogate()
	next := referenceName(text[size:])
	second, _ := characterNumber(next)
	if joined := utf16.DecodeRune(char, second); joined != utf8.RuneError {
		return string(joined), size + len(next) + len("&;")
	}
	return "", size
}
