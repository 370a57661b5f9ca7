package discover

import "testing"

func TestOneLegacyLineLeavesTheOthersAsUTF8(t *testing.T) {
	for name, data := range map[string]string{
		"plain":             "# caf\xe9\nhttp://a.example/ jürgen κωδικός\n",
		"with a mark":       "\ufeff# caf\xe9\r\nhttp://a.example/ jürgen κωδικός\r\n",
		"old Mac line ends": "# caf\xe9\rhttp://a.example/ jürgen κωδικός\r",
	} {
		got, err := Decode([]byte(data))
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
		if got, err := Decode([]byte(file)); got != want {
			t.Errorf("%q gives %q, %v", file, got, err)
		}
	}
}
