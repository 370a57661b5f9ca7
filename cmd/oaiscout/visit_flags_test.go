package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/oaiscout/oaiscout/internal/fetch"
)

func TestCredentialsAsWindowsSavesThem(t *testing.T) {
	want := fetch.Credentials{{URL: "https://a.example/oai", User: "ann", Password: "sé same"}}
	for _, saved := range []encoding.Encoding{
		unicode.UTF8BOM, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), charmap.Windows1252,
	} {
		text, _ := saved.NewEncoder().String("# ours\r\nhttps://a.example/oai ann sé same\r\n")
		file := filepath.Join(t.TempDir(), "passwords")
		if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if got, err := readCredentials(file); err != nil || !cmp.Equal(got, want) {
			t.Errorf("%v: got %v, %v", saved, got, err)
		}
	}
}
