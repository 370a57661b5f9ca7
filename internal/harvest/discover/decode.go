package discover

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
	// otherFiles are what people take for lists, by their first bytes.
	otherFiles = map[string]string{
		"%PDF-":            "it is a PDF file; save the list as text or CSV",
		"{\\rtf":           "it is rich text; save it as plain text",
		"\xd0\xcf\x11\xe0": "it is an old or password-protected Office file; save it as xlsx or CSV",
		"\x1f\x8b":         "it is compressed with gzip; unpack it first",
	}
	declaredCharset = regexp.MustCompile(`(?i)(?:encoding|charset)\s*=\s*["']?([\w-]+)`)
	lineEnds        = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n",
		"\ufeff", "", "\x1a", "", "\x00", "")
)

// Decode returns a text file, however it was saved, as UTF-8 with "\n" for line ends and no byte-order marks.
func Decode(data []byte) (string, error) {
	for magic, advice := range otherFiles {
		if bytes.HasPrefix(data, []byte(magic)) {
			return "", errors.New(advice)
		}
	}
	decoded, err := toUTF8(data)
	if err != nil {
		return "", fmt.Errorf("its text cannot be decoded: %w", err)
	}
	// A stray NUL is damage; many, or one among other control bytes, show a binary file.
	decoded = bytes.TrimRight(decoded, "\x00")
	zeros := bytes.Count(decoded, []byte{0})
	if zeros > 1+len(decoded)/100 || zeros > 0 && bytes.ContainsAny(decoded, "\x01\x02\x03\x04") {
		return "", errors.New("it is a binary file, not a list")
	}
	return lineEnds.Replace(string(decoded)), nil
}

// toUTF8 decides line by line between UTF-8 and a code page, since two editors may have written one file.
// In a file that is mostly UTF-8 it decides byte by byte.
func toUTF8(data []byte) ([]byte, error) {
	if known := encodingOf(data); known != nil {
		return known.NewDecoder().Bytes(data)
	}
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
	return decoded, nil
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
	var zeros [2]int // at even and odd offsets: URLs are ASCII, so UTF-16 shows even with no mark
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
