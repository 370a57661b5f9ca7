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
	maxExpansion       = 1 << 20 // bytes that a document's own entities may add in all
)

var predefined = map[string]string{"amp": "&", "lt": "<", "gt": ">", "quot": `"`, "apos": "'"}

// entityDeclaration matches only entities whose value stands in the document.
var entityDeclaration = regexp.MustCompile(`<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')`)

// declareEntities takes in the internal entities of a document type declaration. They do not nest.
func (p *parser) declareEntities(doctype string) {
	entities := map[string]string{}
	for _, match := range entityDeclaration.FindAllStringSubmatch(doctype, -1) {
		entities[match[1]] = p.unescape(match[2] + match[3])
	}
	p.entities = entities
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
	if value, ok := p.entities[name]; ok && p.expanded+len(value) <= maxExpansion {
		p.expanded += len(value)
		return value, size
	}
	p.warn(UndefinedEntity, "The entity %s is not defined in the document; names from HTML were resolved, others kept as text.", text[:size])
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
