package textfile

import (
	"strings"
	"testing"
)

func TestOneLegacyLineLeavesTheOthersAsUTF8(t *testing.T) {
	for name, data := range map[string]string{
		"plain":             "# caf\xe9\nhttp://a.example/ jürgen κωδικός\n",
		"with a mark":       "\ufeff# caf\xe9\r\nhttp://a.example/ jürgen κωδικός\r\n",
		"old Mac line ends": "# caf\xe9\rhttp://a.example/ jürgen κωδικός\r",
	} {
		got, err := DecodeLoosely([]byte(data))
		if want := "# café\nhttp://a.example/ jürgen κωδικός\n"; got != want || err != nil {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestAStrayByteLeavesItsOwnLineAsUTF8(t *testing.T) {
	for file, want := range map[string]string{
		"Be\xeb Gôtô":          "Beë Gôtô",
		"\x84Gru\xdf\x93 \xe4": "„Gruß“ ä", // a code page throughout, though ß“ would pass for UTF-8
	} {
		if got, err := DecodeLoosely([]byte(file)); got != want {
			t.Errorf("%q gives %q, %v", file, got, err)
		}
	}
}

func TestDecodeTakesWhatAFileShowsOrSays(t *testing.T) {
	for file, want := range map[string]string{
		"\ufeffé\r\nb\r":                              "é\nb\n",
		"\xff\xfe\xe9\x00\n\x00":                      "é\n",
		"\x00l\x00e\x00 \x00c\x00a\x00f\x00\xe9\x00s": "le cafés",
		"<?xml encoding='latin1'?><\xe9/>":            "<?xml encoding='latin1'?><é/>",
	} {
		if got, err := Decode([]byte(file)); got != want || err != nil {
			t.Errorf("%q gives %q, %v", file, got, err)
		}
	}
}

func TestDecodeDoesNotGuess(t *testing.T) {
	for file, want := range map[string]string{
		"a\r\ncaf\xe9":      "line 2: the text is not UTF-8",
		"first\nsecond\x00": "line 2: a NUL byte",
		"PK\x03\x04":        "a workbook",
	} {
		if got, err := Decode([]byte(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %q, %v", file, got, err)
		}
	}
}
