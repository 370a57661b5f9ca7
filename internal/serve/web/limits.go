package web

import (
	"errors"
	"fmt"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/ratelimit"
)

// maxImports bounds the memory of imports, each of which holds its file and that file's tree.
const maxImports = 2

// limits holds what each client is allowed.
type limits struct {
	proxies     ratelimit.Proxies
	warnedProxy atomic.Bool
	imports     chan struct{} // those under way, of all clients

	requests, bags, suggestions, proofs, checks, wrongSecrets limit
}

// limit is a rate limiter, with its description for the client that reaches it.
type limit struct {
	*ratelimit.Limiter
	words string
}

func newLimits(config Config) (*limits, error) {
	if config.RateLimit < 0 {
		return nil, errors.New("the rate limit must not be negative; 0 is none")
	}
	proxies, err := ratelimit.ParseProxies(config.TrustedProxies)
	hourly := func(n int, what string) limit {
		return limit{ratelimit.New(n, time.Hour), fmt.Sprintf("%d %s an hour", n, what)}
	}
	// Guessing at secrets is limited even where nothing else is.
	l := &limits{proxies: proxies, imports: make(chan struct{}, maxImports), wrongSecrets: hourly(20, "wrong secrets")}
	if n := config.RateLimit; n > 0 {
		l.requests = limit{ratelimit.New(n, time.Minute), fmt.Sprintf("%d requests a minute", n)}
		l.bags, l.suggestions = hourly(60, "new bags"), hourly(20, "suggestions")
		l.proofs, l.checks = hourly(20, "tries to prove a claim"), hourly(10, "live checks")
	}
	return l, err
}

// importing runs read as one of the few imports that may be under way, or refuses it.
func (s *Server) importing(read func() (candidates, error)) (candidates, error) {
	select {
	case s.limits.imports <- struct{}{}:
		defer func() { <-s.limits.imports }()
		return read()
	default:
		return candidates{}, registry.Overloaded("Too many bags are being imported just now.", 5*time.Second)
	}
}

// take counts one request against its client, or refuses it.
func (s *Server) take(r *http.Request, l limit) error {
	return l.refusal(l.Take(s.limits.proxies.Client(r)))
}

// refusal returns nil if there is no wait.
func (l limit) refusal(wait time.Duration) error {
	if wait == 0 {
		return nil
	}
	return registry.TooOften("Your address has reached the limit of "+l.words+".", wait)
}

// checkSecret returns nil for a right secret and wrong for any other. A client
// that has guessed too often is refused either way, and so learns nothing more.
func (s *Server) checkSecret(r *http.Request, right bool, wrong error) error {
	guesses, client := s.limits.wrongSecrets, s.limits.proxies.Client(r)
	if right {
		return guesses.refusal(guesses.Wait(client))
	}
	if err := guesses.refusal(guesses.Take(client)); err != nil {
		return err
	}
	s.log.Warn("a wrong secret was given", "route", r.Pattern, "client", client)
	return wrong
}

// noticeProxy says once if all visitors seem to share the limits of one proxy.
func (s *Server) noticeProxy(r *http.Request) {
	if len(s.limits.proxies) > 0 || r.Header["X-Forwarded-For"] == nil {
		return
	}
	if peer := s.limits.proxies.Client(r); (peer.IsLoopback() || peer.IsPrivate()) && !s.limits.warnedProxy.Swap(true) {
		s.log.Warn("requests come through a proxy that --trusted-proxy does not name, so all its clients share one client's limits", "proxy", peer)
	}
}
