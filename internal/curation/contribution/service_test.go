package contribution

// What contributions do is tested through HTTP, in package web. These tests need a fake clock.

import (
	"context"
	"errors"
	"net/http"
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

func slowProber() *prober {
	network := &oaitest.Network{Latency: 100 * time.Second}
	network.Handle("http://slow.example/oai", &oaitest.Repository{Name: "Slow"})
	return newProber(&Config{Client: fetch.New(fetch.Config{Transport: network})})
}

func TestLiveRequestsAreBoundedInNumberAndTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		prober := slowProber()
		probe := func() error {
			return prober.ask(t.Context(), func(ctx context.Context, session *fetch.Session) error {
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
		check := run(t.Context(),
			&openCheck{registry.LiveCheck{URL: "http://slow.example/oai"}, slowProber().session()})
		if !strings.Contains(check.Failure, "too slowly") {
			t.Errorf("%+v", check)
		}
	})
}
