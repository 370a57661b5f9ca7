package xmltree

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestEncodings(t *testing.T) {
	for _, c := range []struct {
		declared, header, text string
		encoding               encoding.Encoding
	}{
		{"ISO-8859-1", "utf-8", "café", charmap.ISO8859_1},
		{"iso-8859-7", "", "αρχείο", charmap.ISO8859_7},
		{"windows-1251", "iso-8859-1", "архив", charmap.Windows1251},
		{"", "koi8-r", "архив", charmap.KOI8R},
		{"UTF-8", "windows-1256", "كتاب", charmap.Windows1256},
		{"IBM850", "", "café", charmap.CodePage850},
		{"Shift_JIS", "", "図書館の表", japanese.ShiftJIS},
		{"ISO-2022-JP", "", "図書館", japanese.ISO2022JP},
		{"EUC-KR", "", "도서관", korean.EUCKR},
		{"GB2312", "", "图书馆", simplifiedchinese.GBK},
		// These are valid UTF-8 too, by chance.
		{"GB2312", "", "图 图 图 图 图 图", simplifiedchinese.GBK},
		{"GB2312", "", "小学", simplifiedchinese.GBK},
		{"GBK", "", "XML模式", simplifiedchinese.GBK},
		{"", "GB18030", "图", simplifiedchinese.GB18030},
		{"EUC-KR", "", "책", korean.EUCKR},
		{"EUC-JP", "", "単", japanese.EUCJP},
		{"Big5", "", "簡", traditionalchinese.Big5},
		// And these are UTF-8, whatever is claimed.
		{"GB2312", "", "图书", unicode.UTF8},
		{"GB2312", "", "café", unicode.UTF8},
		{"EUC-KR", "", "«архив»", unicode.UTF8},
		{"EUC-JP", "", "À", unicode.UTF8},
		{"UTF-8", "GB2312", "é", unicode.UTF8},
		{"", "ISO-8859-1", "é", unicode.UTF8},
		{"UTF-16", "", "café", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
		{"UTF-16", "", "café", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)},
		{"UTF-16LE", "", "café", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
		{"UTF-16BE", "", "café", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
		{"UTF-32", "", "café", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)},
	} {
		body, err := c.encoding.NewEncoder().String(fmt.Sprintf(`<?xml version="1.0" encoding="%s"?><a>%s</a>`,
			c.declared, c.text))
		if err != nil {
			t.Fatal(err)
		}
		if got := Parse([]byte(body), c.header).Root.AllText(); got != c.text {
			t.Errorf("%v declared as %q: got %q, want %q", c.encoding, c.declared, got, c.text)
		}
	}
}

func TestBytesBeforeAWideDocument(t *testing.T) {
	for _, wide := range []encoding.Encoding{
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		document, err := wide.NewEncoder().String(`<?xml version="1.0"?><OAI-PMH>café 図</OAI-PMH>`)
		if err != nil {
			t.Fatal(err)
		}
		for _, before := range []string{"", "\n", "\r\n", "\x00", "\xff", "\ufeff", "<br />\n<b>Notice</b>: x"} {
			doc := Parse([]byte(before+document), "")
			got := doc.Root.AllText()
			if got != "café 図" || (strings.Trim(before, "\ufeff") == "") != (len(doc.Warnings) == 0) {
				t.Errorf("%q before %v: got %q with warnings %v", before, wide, got, doc.Warnings)
			}
		}
	}
}
