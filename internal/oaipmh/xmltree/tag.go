package xmltree

import (
	"encoding/xml"
	"slices"
	"strings"
	"unicode/utf8"
)

const whiteSpace = " \t\n"

var nameBytes = func() (table [256]bool) {
	for c := range table {
		table[c] = isNameStart(byte(c)) || c >= '0' && c <= '9' || c == '-' || c == '.' || c == ':'
	}
	return table
}()

func isNameStart(c byte) bool {
	return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_' || c >= utf8.RuneSelf
}

// name is a qualified name.
type name struct{ prefix, local string }

// readName reads the name that text starts with. size is 0 if there is none.
func readName(text string) (n name, size int) {
	colon, bits := -1, byte(0)
	for ; size < len(text) && nameBytes[text[size]]; size++ {
		bits |= text[size]
		if text[size] == ':' {
			if colon >= 0 {
				return name{}, 0
			}
			colon = size
		}
	}
	n.local = text[colon+1 : size]
	if colon >= 0 {
		n.prefix = text[:colon]
	}
	if n.local == "" || size > maxNameLength || !isNameStart(text[0]) || !isNameStart(n.local[0]) {
		return name{}, 0
	}
	if bits >= utf8.RuneSelf && (!isName(n.local) || colon >= 0 && !isName(n.prefix)) {
		return name{}, 0
	}
	return n, size
}

// isName leaves the rare names beyond ASCII to the tables of encoding/xml.
func isName(text string) bool {
	_, err := xml.NewDecoder(strings.NewReader("<" + text + "/>")).RawToken()
	return err == nil
}

func skipSpace(text string) string {
	for text != "" && (text[0] == ' ' || text[0] == '\n' || text[0] == '\t') {
		text = text[1:]
	}
	return text
}

// startTag is a start tag as written. Its attribute values are still escaped.
type startTag struct {
	name
	attrs   []Attr
	empty   bool // it closes itself
	damaged bool
	rest    string // the document after it
}

// readStartTag reads the tag that text starts with, reusing the memory of attrs.
// It fails for what is likelier to be prose, such as "<b and c" or "<me@example.org>".
func readStartTag(text string, attrs []Attr) (tag startTag, ok bool) {
	element, size := readName(text[1:])
	if size == 0 {
		return tag, false
	}
	tag = startTag{name: element, attrs: attrs[:0], rest: text[1+size:]}
	for range maxAttributes {
		rest := skipSpace(tag.rest)
		spaced := len(rest) < len(tag.rest)
		tag.rest, ok = strings.CutPrefix(rest, ">")
		if ok {
			return tag, true
		}
		tag.rest, tag.empty = strings.CutPrefix(tag.rest, "/>")
		if tag.empty {
			return tag, true
		}
		if !tag.readAttribute() {
			break
		}
		tag.damaged = tag.damaged || !spaced
	}
	// After an attribute or a prefix it is surely a tag, and ends at the next bracket.
	if len(tag.attrs) == 0 && tag.prefix == "" || strings.HasPrefix(tag.rest, "@") {
		return tag, false
	}
	end := strings.IndexAny(tag.rest, "<>")
	if end < 0 {
		return tag, false
	}
	tag.damaged, tag.empty = true, strings.HasSuffix(tag.rest[:end+1], "/>")
	tag.rest = strings.TrimPrefix(tag.rest[end:], ">")
	return tag, true
}

func (tag *startTag) readAttribute() bool {
	attribute, size := readName(tag.rest)
	text, ok := strings.CutPrefix(skipSpace(tag.rest[size:]), "=")
	text = skipSpace(text)
	if size == 0 || !ok || text == "" {
		return false
	}
	value, rest, ok := readValue(text)
	repeated := slices.ContainsFunc(tag.attrs, func(a Attr) bool {
		return a.Name == attribute.local && a.prefix == attribute.prefix
	})
	if !repeated {
		tag.attrs = append(tag.attrs, Attr{Name: attribute.local, prefix: attribute.prefix, Value: value})
	}
	tag.rest, tag.damaged = rest, tag.damaged || !ok || repeated
	return true
}

// readValue reads an attribute value. If its quotes are missing, it ends where the tag seems to.
func readValue(text string) (value, rest string, wellFormed bool) {
	stop := whiteSpace + "<>"
	if quote := text[0]; quote == '"' || quote == '\'' {
		text, stop = text[1:], "<>"
		if end := strings.IndexByte(text, quote); end >= 0 {
			value, rest = text[:end], text[end+1:]
			if strings.IndexByte(value, '<') < 0 {
				return value, rest, true
			}
			if !strings.Contains(value, "</") && !strings.HasSuffix(value, "=") {
				return value, rest, false
			}
		}
	}
	end := strings.IndexAny(text, stop)
	if end < 0 {
		return text, "", false
	}
	if end > 0 && strings.HasPrefix(text[end-1:], "/>") {
		end--
	}
	return text[:end], text[end:], false
}
