package xmltree

import (
	"bytes"
	"slices"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// This file holds what the bytes of a body say of their encoding, whatever its labels say.

// looksLikeUTF8 weighs valid multi-byte sequences against stray bytes. East Asian
// encodings make such sequences by chance, while Western text hardly ever does.
func looksLikeUTF8(body []byte, claimed encoding.Encoding) bool {
	sequences, strays := countNonASCII(body)
	switch {
	case claimed == charmap.Windows1252:
		return sequences > strays/8
	case sequences <= 4*strays:
		return false
	}
	// A few East Asian characters may all be such sequences. The claim then stands, unless the bytes break it or
	// spell a word.
	return !isMultiByte(claimed) || spellsWord(body) || bytes.ContainsRune(transcode(body, claimed), utf8.RuneError)
}

func isMultiByte(legacy encoding.Encoding) bool {
	_, singleByte := legacy.(*charmap.Charmap)
	return !singleByte
}

func countNonASCII(body []byte) (sequences, strays int) {
	for i := 0; i < len(body); {
		size := 1
		if body[i] >= utf8.RuneSelf {
			_, size = utf8.DecodeRune(body[i:])
			if size == 1 {
				strays++
			} else {
				sequences++
			}
		}
		i += size
	}
	return sequences, strays
}

// spellsWord reports whether a body, read as UTF-8, holds what chance does not make:
// a character of more than two bytes, or a word that goes beyond ASCII and keeps to one alphabet.
func spellsWord(body []byte) bool {
	isGap := func(c rune) bool { return c <= unicode.MaxLatin1 && !unicode.IsLetter(c) || c == utf8.RuneError }
	isLong := func(c rune) bool { return utf8.RuneLen(c) > 2 }
	for word := range bytes.FieldsFuncSeq(body, isGap) {
		letters := utf8.RuneCount(word)
		if letters < len(word) && (bytes.ContainsFunc(word, isLong) || letters >= 3 && inOneAlphabet(word)) {
			return true
		}
	}
	return false
}

// alphabets are those whose letters take two bytes in UTF-8.
var alphabets = []*unicode.RangeTable{unicode.Latin, unicode.Greek, unicode.Cyrillic,
	unicode.Armenian, unicode.Hebrew, unicode.Arabic}

func inOneAlphabet(word []byte) bool {
	return slices.ContainsFunc(alphabets, func(alphabet *unicode.RangeTable) bool {
		return !bytes.ContainsFunc(word, func(c rune) bool { return !unicode.Is(alphabet, c) })
	})
}

// wideOpenings are a byte-order mark and a <, in UTF-32 and UTF-16 of both orders.
var wideOpenings = []string{"\x00\x00\xfe\xff\x00\x00\x00<", "\xff\xfe\x00\x00<\x00\x00\x00",
	"\xfe\xff\x00<", "\xff\xfe<\x00"}

// wideStart returns the length of what a server wrote, in single bytes, before a document in UTF-16 or UTF-32.
func wideStart(body []byte) int {
	head := body[:min(len(body), rootWindow)]
	if bytes.IndexByte(head, 0) < 0 {
		return 0
	}
	for _, opening := range wideOpenings {
		// Once a document has begun, in any width, the mark belongs to one of its values.
		before, _, found := bytes.Cut(head, []byte(opening))
		if found && len(before) > 0 && findRoot(string(before)) < 0 && !bytes.Contains(before, []byte("<\x00")) {
			return len(before)
		}
	}
	return 0
}

// wideEncoding knows UTF-16 and UTF-32 by a byte-order mark, or by the zeros of two ASCII characters.
func wideEncoding(b []byte) encoding.Encoding {
	if len(b) < 4 {
		return nil
	}
	switch {
	case b[0] == 0 && b[1] == 0 && b[3] != 0:
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case b[0] != 0 && b[2] == 0 && b[3] == 0:
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case b[0] == 0xfe && b[1] == 0xff, b[0] == 0 && b[1] != 0 && b[2] == 0:
		return utf16.UTF16(utf16.BigEndian, utf16.UseBOM)
	case b[0] == 0xff && b[1] == 0xfe, b[1] == 0 && b[2] != 0 && b[3] == 0:
		return utf16.UTF16(utf16.LittleEndian, utf16.UseBOM)
	}
	return nil
}
