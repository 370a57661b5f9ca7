package xmltree

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/japanese"
)

var encodingDeclaration = regexp.MustCompile(`^<\?xml[^>]*?\sencoding\s*=\s*["']?\s*([\w.:-]+)`)

// decode converts a body to UTF-8. Invalid bytes may remain; clean repairs those.
// The bytes themselves count most, then the XML declaration, then the HTTP header.
func (r *repairs) decode(body []byte, headerLabel string) []byte {
	start := wideStart(body)
	if wide := wideEncoding(body[start:]); wide != nil {
		return slices.Concat(body[:start], transcode(body[start:], wide))
	}
	label := declaredLabel(body)
	legacy := legacyEncoding(label)
	if legacy == japanese.ISO2022JP && bytes.IndexByte(body, 0x1b) >= 0 {
		return transcode(body, legacy)
	}
	if legacy == nil {
		legacy = legacyEncoding(headerLabel)
		// Only a multi-byte encoding, which no declaration contradicts, may be hiding in valid UTF-8.
		if legacy == nil || (label != "" || !isMultiByte(legacy)) && utf8.Valid(body) || looksLikeUTF8(body, legacy) {
			return body
		}
		if label != "" {
			r.warn(WrongEncoding, "The document is declared as %s but was read as %s, which its HTTP header names.",
				label, headerLabel)
		}
	} else if looksLikeUTF8(body, legacy) {
		r.warn(WrongEncoding, "The document is declared as %s but is written in UTF-8.", label)
		return body
	}
	return transcode(body, legacy)
}

func declaredLabel(body []byte) string {
	head := body[:min(len(body), rootWindow)]
	if start := bytes.Index(head, []byte("<?xml")); start >= 0 {
		// A declaration inside a record says nothing of the envelope.
		match := encodingDeclaration.FindSubmatch(head[start:])
		if match != nil && !bytes.Contains(head[:start], []byte("responseDate")) {
			return string(match[1])
		}
	}
	return ""
}

// legacyEncoding returns nil for an unknown label and for the encodings of Unicode, which the bytes give away.
func legacyEncoding(label string) encoding.Encoding {
	label = strings.ToLower(label)
	if label == "" || strings.HasPrefix(label, "utf") || strings.HasPrefix(label, "ucs") ||
		strings.HasPrefix(label, "unicode") {
		return nil
	}
	for _, spelling := range []string{label, strings.ReplaceAll(label, "-", ""), strings.ReplaceAll(label, "_", "-")} {
		if found, err := htmlindex.Get(spelling); err == nil && found != encoding.Replacement {
			return found
		}
	}
	found, _ := ianaindex.IANA.Encoding(label)
	return found
}

func transcode(body []byte, from encoding.Encoding) []byte {
	decoded, err := from.NewDecoder().Bytes(body)
	if err != nil {
		return body
	}
	return decoded
}

// clean returns text that holds only characters that XML 1.0 allows, with line ends normalised.
func (r *repairs) clean(body []byte) string {
	var out strings.Builder
	out.Grow(len(body))
	start := 0
	var leads [256]bool // the bytes that have begun a whole character of two
	for i := 0; i < len(body); {
		if c := body[i]; c >= ' ' && c < utf8.RuneSelf || c == '\n' || c == '\t' {
			i++
			continue
		}
		char, size := utf8.DecodeRune(body[i:])
		if size > 1 && allowed(char) {
			leads[body[i]] = size == 2
			i += size
			continue
		}
		out.Write(body[start:i])
		char, size = r.replace(body[i:], leads[body[i]])
		if char != 0 {
			out.WriteRune(char)
		}
		i += size
		start = i
	}
	out.Write(body[start:])
	return out.String()
}

// replace says what the first size bytes of rest should read as; 0 is nothing.
// knownLead says that the first has begun whole characters earlier in the document.
func (r *repairs) replace(rest []byte, knownLead bool) (char rune, size int) {
	char, size = utf8.DecodeRune(rest)
	switch {
	case bytes.HasPrefix(rest, []byte("\r\n")):
		return '\n', 2
	case char == '\r':
		return '\n', 1
	case char != utf8.RuneError:
		r.warnControl(char)
		return ' ', size
	}
	if first := encodedSurrogate(rest); first != 0 {
		r.warnSurrogate()
		if char := utf16.DecodeRune(first, encodedSurrogate(rest[3:])); char != utf8.RuneError {
			return char, 6
		}
		return 0, 3
	}
	r.warn(WrongEncoding,
		"Bytes that are not UTF-8 were read as Windows-1252, or dropped where they began a character.")
	if size := brokenSequence(rest); size > 0 {
		return 0, size
	}
	// In Windows-1252 such a byte is a capital, which is likelier only before another, as in "SÃO".
	halfCharacter := knownLead && (len(rest) < 2 || rest[1] < 'A' || rest[1] > 'Z')
	char = charmap.Windows1252.DecodeByte(rest[0])
	if char == utf8.RuneError || halfCharacter {
		return 0, 1
	}
	return char, 1
}

// encodedSurrogate reads half of a UTF-16 pair that was written as if it were a character, or returns 0.
func encodedSurrogate(b []byte) rune {
	if len(b) < 3 || b[0] != 0xed || b[1]&0xe0 != 0xa0 || utf8.RuneStart(b[2]) {
		return 0
	}
	return 0xd000 | rune(b[1]&0x3f)<<6 | rune(b[2]&0x3f)
}

// brokenSequence returns the length of a UTF-8 character that lacks its end, or 0. An accented
// letter before a quotation mark or a hard space looks the same in Windows-1252, and is likelier.
func brokenSequence(b []byte) int {
	const punctuation = "\x85\x92\x94\x96\x97\xa0\xbb"
	if len(b) < 2 || b[0] < 0xe0 || b[0] > 0xf4 || utf8.RuneStart(b[1]) || strings.IndexByte(punctuation, b[1]) >= 0 {
		return 0
	}
	if len(b) > 2 && !utf8.RuneStart(b[2]) {
		return 3
	}
	return 2
}

// allowed is the production Char of XML 1.0.
func allowed(c rune) bool {
	return c >= ' ' && c <= utf8.MaxRune && !utf16.IsSurrogate(c) && c != 0xfffe && c != 0xffff ||
		c == '\n' || c == '\t' || c == '\r'
}

func (r *repairs) warnControl(char rune) {
	if !r.has(ControlCharacter) {
		r.warn(ControlCharacter, "Characters that XML forbids, such as %s, were replaced by spaces.",
			fmt.Sprintf("%U", char))
	}
}

func (r *repairs) warnSurrogate() {
	r.warn(SurrogateCharacter,
		"Halves of UTF-16 pairs stand in place of characters; pairs were joined and lone halves dropped.")
}
