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
