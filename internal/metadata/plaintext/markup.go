package plaintext

import (
	"regexp"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

var (
	inlineTags = WordSet(`a abbr acronym b big bold cite em font i inf ins italic mark math mi mn mo mrow msub msup
		mtext q s sc small span strike strong sub sup tt u underline wbr`)
	blockTags = WordSet(`blockquote body br center dd div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr html iframe img
		li ol p pre script style table tbody td th thead tr ul`)

	// The first attribute must have a value, so that "a <b and c> d" is no tag.
	tagPattern = regexp.MustCompile(`<(/?)([A-Za-z][\w-]*:)?([A-Za-z][\w-]*)` +
		`(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'|[^<>"'])*)?\s*/?>`)
	closingTag = regexp.MustCompile(`</(?:[\w-]+:)?([\w-]+)>`)
	unseenHTML = regexp.MustCompile(`(?is)<!--.*?-->|<script\b[^<>]*>.*?</script\s*>|<style\b[^<>]*>.*?</style\s*>`)
)

// IsHTML reports whether an element of this name is markup within text.
func IsHTML(name string) bool {
	name = strings.ToLower(name)
	return inlineTags[name] || blockTags[name]
}

// HasOwnText reports whether an element holds text outside its child elements.
func HasOwnText(node *xmltree.Node) bool {
	for _, child := range node.Children {
		if child.Name == "" && strings.TrimSpace(child.Text) != "" {
			return true
		}
	}
	return false
}

// flatten joins all text below an element, with a space wherever markup separates two words.
func flatten(node *xmltree.Node) string {
	if node == nil {
		return ""
	}
	if len(node.Children) == 1 && node.Children[0].Name == "" {
		return Truncate(node.Children[0].Text, MaxBytes)
	}
	var text strings.Builder
	writeText(&text, node)
	return Truncate(text.String(), MaxBytes)
}

func writeText(text *strings.Builder, node *xmltree.Node) {
	mixed := HasOwnText(node)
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

// stripTags removes HTML's tags and any other that is closed again. So "List<T>" and "<1900>" stay.
func stripTags(text string) string {
	if !strings.Contains(text, "<") || !strings.Contains(text, ">") {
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
