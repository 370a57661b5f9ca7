package contribution

// What the desk does for people is tested through HTTP, in package web. These tests need a fake clock.

import (
	"context"
	"errors"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func readGate(t *testing.T, content string) (*Gate, error) {
	file := filepath.Join(t.TempDir(), "token")
	if err := os.WriteFile(file, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return ReadGate(file)
}

func TestABadTokenFileIsNamed(t *testing.T) {
	for content, cause := range map[string]string{" \n": "is empty", "hush\n": "shorter than 16", "hush hush hush hush\nand more": "one line"} {
		if _, err := readGate(t, content); err == nil || !strings.Contains(err.Error(), cause) || strings.Contains(err.Error(), "hush") {
			t.Errorf("%q: %v", content, err)
		}
	}
	if _, err := ReadGate(filepath.Join(t.TempDir(), "missing")); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("a missing file: %v", err)
	}
}

func TestASessionEnds(t *testing.T) {
	gate, err := readGate(t, "\uFEFF0123456789abcdef\r\n")
	if err != nil || !gate.Opens("0123456789abcdef") {
		t.Fatalf("a file written on Windows: %v", err)
	}
	synctest.Test(t, func(t *testing.T) {
		session := gate.Begin()
		if time.Sleep(SessionLife - time.Second); !gate.Admits(session) || gate.Admits("") {
			t.Error("the gate admits the wrong session")
		}
		if time.Sleep(time.Second); gate.Admits(session) {
			t.Error("the session goes on")
		}
	})
}

func slowLive() *live {
	network := &oaitest.Network{Latency: 100 * time.Second}
	network.Handle("http://slow.example/oai", &oaitest.Repository{Name: "Slow"})
	return newLive(&Config{Client: fetch.New(fetch.Config{Transport: network})})
}

func TestLiveRequestsAreBoundedInNumberAndTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		live := slowLive()
		probe := func() error {
			return live.ask(t.Context(), func(ctx context.Context, session *fetch.Session) error {
				_, err := oaipmh.Probe(ctx, session, "slow.example/oai")
				return err
			})
		}
		var visitors sync.WaitGroup
		for range maxLive {
			visitors.Go(func() {
				if err := probe(); err == nil || err.Error() != "No answer came within 25s." {
					t.Errorf("a slow repository: %v", err)
				}
			})
		}
		synctest.Wait()
		if busy, ok := errors.AsType[*registry.Refusal](probe()); !ok || busy.Status != http.StatusServiceUnavailable {
			t.Error("one visitor too many was let in")
		}
		visitors.Wait()
	})
}

func TestACheckHasADeadline(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		check := run(t.Context(), &openCheck{registry.LiveCheck{URL: "http://slow.example/oai"}, slowLive().session()})
		if !strings.Contains(check.Failure, "too slowly") {
			t.Errorf("%+v", check)
		}
	})
}
