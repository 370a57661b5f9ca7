// Package textfile reads the text files that people bring, however their editors saved them.
package textfile

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var (
	// otherFiles are what people take for text, by their first bytes.
	otherFiles = map[string]string{
		"%PDF-":            "it is a PDF file; save it as text or CSV",
		"{\\rtf":           "it is rich text; save it as plain text",
		"\xd0\xcf\x11\xe0": "it is an old or password-protected Office file; save it as CSV (a list may be xlsx)",
		"PK\x03\x04":       "it is a workbook or a zip archive; save it as CSV in UTF-8, or unpack it",
		"\x1f\x8b":         "it is compressed with gzip; unpack it first",
	}
	declaredCharset = regexp.MustCompile(`(?i)(?:encoding|charset)\s*=\s*["']?([\w-]+)`)
	lineEnds        = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "", "\x1a", "")
)

// LineError is a fault at one line of a file.
type LineError struct {
	Line    int
	Message string
}

func (e *LineError) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

// LineAt returns the number of the line that holds an offset.
func LineAt[T string | []byte](text T, offset int) int {
	return 1 + strings.Count(string(text[:min(offset, len(text))]), "\n")
}

// Decode returns a file as UTF-8 with "\n" for line ends and no byte-order marks. It does not guess a code page:
// text that is not UTF-8, and does not show or say what else it is, gives a *LineError.
func Decode(data []byte) (string, error) {
	text, err := decode(data, func(unknown []byte) []byte { return unknown })
	for offset, r := range text {
		if r == 0 {
			return "", &LineError{LineAt(text, offset), "a NUL byte stands here, so the file is damaged or is not text"}
		}
		if r == utf8.RuneError && !strings.HasPrefix(text[offset:], "\ufffd") {
			return "", &LineError{LineAt(text, offset), "the text is not UTF-8; save the file as UTF-8"}
		}
	}
	return text, err
}

// DecodeLoosely is Decode for files that are mostly ASCII, such as lists of URLs. It guesses, and drops stray NULs.
func DecodeLoosely(data []byte) (string, error) {
	text, err := decode(data, guessUTF8)
	// A stray NUL is damage; many, or one among other control bytes, show a binary file.
	text = strings.TrimRight(text, "\x00")
	zeros := strings.Count(text, "\x00")
	if zeros > 1+len(text)/100 || zeros > 0 && strings.ContainsAny(text, "\x01\x02\x03\x04") {
		return "", errors.New("it is a binary file, not a list")
	}
	return strings.ReplaceAll(text, "\x00", ""), err
}

// decode leaves a file of no known encoding to fallBack.
func decode(data []byte, fallBack func([]byte) []byte) (string, error) {
	for magic, advice := range otherFiles {
		if bytes.HasPrefix(data, []byte(magic)) {
			return "", errors.New(advice)
		}
	}
	known := encodingOf(data)
	if known == nil {
		return lineEnds.Replace(string(fallBack(data))), nil
	}
	decoded, err := known.NewDecoder().Bytes(data)
	if err != nil {
		return "", fmt.Errorf("its text cannot be decoded: %w", err)
	}
	return lineEnds.Replace(string(decoded)), nil
}

// guessUTF8 decides line by line between UTF-8 and a code page, since two editors may have written one file.
// In a file that is mostly UTF-8 it decides byte by byte.
func guessUTF8(data []byte) []byte {
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	var decoded []byte
	byBytes := isMostlyUTF8(data)
	for len(data) > 0 {
		_, end := utf8.DecodeRune(data)
		if !byBytes {
			end = cmp.Or(bytes.IndexAny(data, "\r\n")+1, len(data))
		}
		piece := data[:end]
		if !utf8.Valid(piece) {
			// Every legacy code page agrees with this one on ASCII, and so on nearly all URLs.
			piece, _ = charmap.Windows1252.NewDecoder().Bytes(piece) // it takes every byte
		}
		decoded, data = append(decoded, piece...), data[end:]
	}
	return decoded
}

// isMostlyUTF8 reports whether there are more characters of several bytes than stray bytes.
func isMostlyUTF8(data []byte) bool {
	balance := 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			balance--
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance > 0
}

// encodingOf returns nil for a file that is not UTF-8 throughout, and does not show or say what else it is.
func encodingOf(data []byte) encoding.Encoding {
	head := data[:min(len(data), 1024)]
	var zeros [2]int // at even and odd offsets: ASCII in UTF-16 shows even with no mark
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00") || starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe") || zeros[1] > len(head)/4 && zeros[0] < zeros[1]/8:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case starts("\xfe\xff") || zeros[0] > len(head)/4 && zeros[1] < zeros[0]/8:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data):
		return unicode.UTF8
	case starts("\xef\xbb\xbf"):
		return nil
	}
	if match := declaredCharset.FindSubmatch(head); match != nil {
		if declared, name := charset.Lookup(string(match[1])); declared != nil && !strings.HasPrefix(name, "utf-") {
			return declared
		}
	}
	return nil
}
