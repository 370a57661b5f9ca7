package admin

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func readAuth(t *testing.T, content string) (*Auth, error) {
	file := filepath.Join(t.TempDir(), "token")
	if err := os.WriteFile(file, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return ReadAuth(file)
}

func TestABadTokenFileIsNamed(t *testing.T) {
	for content, cause := range map[string]string{
		" \n": "is empty", "hush\n": "shorter than 16", "hush hush hush hush\nand more": "one line",
	} {
		_, err := readAuth(t, content)
		if err == nil || !strings.Contains(err.Error(), cause) || strings.Contains(err.Error(), "hush") {
			t.Errorf("%q: %v", content, err)
		}
	}
	if _, err := ReadAuth(filepath.Join(t.TempDir(), "missing")); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("a missing file: %v", err)
	}
}

func TestASessionEnds(t *testing.T) {
	auth, err := readAuth(t, "\uFEFF0123456789abcdef\r\n")
	if err != nil || !auth.IsToken("0123456789abcdef") {
		t.Fatalf("a file written on Windows: %v", err)
	}
	synctest.Test(t, func(t *testing.T) {
		session := auth.StartSession()
		time.Sleep(SessionLife - time.Second)
		if !auth.HasSession(session) || auth.HasSession("") {
			t.Error("the auth admits the wrong session")
		}
		time.Sleep(time.Second)
		if auth.HasSession(session) {
			t.Error("the session goes on")
		}
	})
}
