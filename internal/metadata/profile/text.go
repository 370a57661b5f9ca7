package profile

import (
	"html"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

const (
	maxValueBytes = 64 << 10 // the rest of a longer value stays in the stored XML only
	maxUnescapes  = 2
)

var (
	inlineTags = wordSet(`a abbr acronym b big bold cite em font i inf ins italic mark math mi mn mo mrow msub msup mtext
		q s sc small span strike strong sub sup tt u underline wbr`)
	blockTags = wordSet(`blockquote body br center dd div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr html iframe img li ol
		p pre script style table tbody td th thead tr ul`)

	// The first attribute must have a value, so that "a <b and c> d" is no tag.
	tagPattern = regexp.MustCompile(`<(/?)([A-Za-z][\w-]*:)?([A-Za-z][\w-]*)` +
		`(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'|[^<>"'])*)?\s*/?>`)
	closingTag  = regexp.MustCompile(`</(?:[\w-]+:)?([\w-]+)>`)
	unseenHTML  = regexp.MustCompile(`(?is)<!--.*?-->|<script\b[^<>]*>.*?</script\s*>|<style\b[^<>]*>.*?</style\s*>`)
	entity      = regexp.MustCompile(`&(?:#\d{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]{1,31});`)
	entityOrURL = regexp.MustCompile(`(?:https?|ftp)://[^\s<>"]+|` + entity.String())
	endOfURL    = regexp.MustCompile(`&(?:quot|lt|gt|nbsp);`)
)

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

// plainText returns the words of an element for people to read: without markup, however it was escaped.
func plainText(node *xmltree.Node) string {
	text := stripTags(flatten(node))
	for i := 0; i < maxUnescapes && strings.Contains(text, "&"); i++ {
		text = stripTags(unescape(text))
	}
	return squash(strings.Map(fromWindows1252, text))
}

// fromWindows1252 restores the quotation marks, dashes and letters that a server took for the controls of Latin-1.
func fromWindows1252(r rune) rune {
	if r >= 0x80 && r < 0xa0 {
		if meant := charmap.Windows1252.DecodeByte(byte(r)); meant != utf8.RuneError {
			return meant
		}
	}
	return r
}

// literalText returns the text of an element that programs read, such as an identifier or a URL.
func literalText(node *xmltree.Node) string {
	return strings.Clone(strings.TrimSpace(node.AllText()))
}

// flatten joins all text below an element, with a space wherever markup parts two words.
func flatten(node *xmltree.Node) string {
	var text strings.Builder
	writeText(&text, node)
	return truncate(text.String(), maxValueBytes)
}

func writeText(text *strings.Builder, node *xmltree.Node) {
	if node == nil {
		return
	}
	mixed := hasOwnText(node)
	for _, child := range node.Children {
		switch name := strings.ToLower(child.Name); {
		case name == "":
			text.WriteString(child.Text)
		case name == "script" || name == "style":
			text.WriteByte(' ')
		case inlineTags[name] || mixed && !blockTags[name]:
			writeText(text, child)
		default:
			text.WriteByte(' ')
			writeText(text, child)
			text.WriteByte(' ')
		}
	}
}

func hasOwnText(node *xmltree.Node) bool {
	for _, child := range node.Children {
		if child.Name == "" && strings.TrimSpace(child.Text) != "" {
			return true
		}
	}
	return false
}

func isHTML(name string) bool {
	name = strings.ToLower(name)
	return inlineTags[name] || blockTags[name]
}

// stripTags removes HTML's tags and any other that is closed again. So "List<T>" and "<1900>" stay.
func stripTags(text string) string {
	if !strings.Contains(text, "<") {
		return text
	}
	text = unseenHTML.ReplaceAllString(text, " ")
	closed := map[string]bool{}
	for _, match := range closingTag.FindAllStringSubmatch(text, -1) {
		closed[strings.ToLower(match[1])] = true
	}
	return tagPattern.ReplaceAllStringFunc(text, func(tag string) string {
		switch name := strings.ToLower(tagPattern.FindStringSubmatch(tag)[3]); {
		case inlineTags[name]:
			return ""
		case blockTags[name] || closed[name]:
			return " "
		}
		return tag
	})
}

// unescape resolves complete character references outside URLs, once.
func unescape(text string) string {
	return entityOrURL.ReplaceAllStringFunc(text, func(match string) string {
		if match[0] == '&' {
			return resolveEntity(match)
		}
		if end := endOfURL.FindStringIndex(match); end != nil {
			return match[:end[0]] + entity.ReplaceAllStringFunc(match[end[0]:], resolveEntity)
		}
		return match
	})
}

func resolveEntity(reference string) string {
	resolved := html.UnescapeString(reference)
	// HTML would read "&notation;" as "¬ation;".
	if len(resolved) > 1 && strings.HasSuffix(resolved, ";") {
		return reference
	}
	return resolved
}

// squash leaves single spaces between words, in a copy that shares no memory with a response.
func squash(text string) string {
	var squashed strings.Builder
	squashed.Grow(len(text))
	for word := range strings.FieldsFuncSeq(text, isBlank) {
		if squashed.Len() > 0 {
			squashed.WriteByte(' ')
		}
		squashed.WriteString(word)
	}
	return squashed.String()
}

func isBlank(r rune) bool {
	return r <= ' ' || r > '~' && (unicode.IsSpace(r) || unicode.IsControl(r) || r == '\ufeff')
}

func truncate(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	for limit > 0 && !utf8.RuneStart(text[limit]) {
		limit--
	}
	return text[:limit]
}

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

func isURL(text string) bool { return strings.Contains(text, "://") && !strings.Contains(text, " ") }
