package plaintext

import (
	"html"
	"strings"
	"unicode"
)

const maxEntityBytes = 34

// greekEntities holds the sets ISOgrk1 and ISOgrk2 of ISO 8879, which SGML-era systems use and HTML lacks.
var greekEntities = func() map[string]string {
	names := strings.Fields(`a b g d e z ee th i k l m n x o p r sf s t u ph kh ps oh
		aac eac eeac iac oac uac ohac idi udi idia udia`)
	letters := []rune("αβγδεζηθικλμνξοπρςστυφχψω" + "άέήίόύώϊϋΐΰ")
	entities := map[string]string{}
	for i, name := range names {
		entities[name+"gr"] = string(letters[i])
		// A letter's own name is in capitals, the accent's is not: THgr, Aacgr, EEacgr.
		letter := name
		for _, accent := range []string{"ac", "dia", "di"} {
			letter = strings.TrimSuffix(letter, accent)
		}
		entities[strings.ToUpper(letter)+name[len(letter):]+"gr"] = string(unicode.ToUpper(letters[i]))
	}
	return entities
}()

// unescape resolves complete character references outside URLs, once.
func unescape(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	var out strings.Builder
	copied, inURL := 0, false
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case ' ', '\t', '\n', '\r', '<', '>', '"':
			inURL = false
		case ':':
			inURL = inURL || strings.HasPrefix(text[i:], "://")
		case '&':
			reference := referenceAt(text[i:])
			inURL = inURL && !endsURL(reference)
			if reference != "" && !inURL {
				out.WriteString(text[copied:i])
				out.WriteString(resolve(reference))
				copied = i + len(reference)
			}
		}
	}
	if copied == 0 {
		return text
	}
	return out.String() + text[copied:]
}

func endsURL(reference string) bool {
	return reference == "&quot;" || reference == "&lt;" || reference == "&gt;" || reference == "&nbsp;"
}

// referenceAt returns the reference that text starts with, from & to ;, or "".
func referenceAt(text string) string {
	for i := 1; i < min(len(text), maxEntityBytes); i++ {
		c := text[i]
		if c == ';' && i > 2 {
			return text[:i+1]
		}
		if !isASCIILetter(c) && (c < '0' || c > '9') && c != '.' && (c != '#' || i > 1) {
			break
		}
	}
	return ""
}

func resolve(reference string) string {
	name := reference[1 : len(reference)-1]
	if letter, ok := greekEntities[name]; ok {
		return letter
	}
	// ISOgrk4 names the bold form of each letter: b.alpha.
	resolved := html.UnescapeString("&" + strings.TrimPrefix(name, "b.") + ";")
	// HTML would read "&notation;" as "¬ation;".
	if len(resolved) > 1 && strings.HasSuffix(resolved, ";") {
		return reference
	}
	return resolved
}

func isASCIILetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }
