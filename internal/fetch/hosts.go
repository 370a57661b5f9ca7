package fetch

import (
	"context"
	"maps"
	"math"
	"net/http"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	// longestWait is the longest Retry-After that a request waits for. A longer one fails it as Deferred.
	longestWait = time.Minute
	// longestHold keeps an absurd Retry-After from closing a host for good.
	longestHold = 30 * 24 * time.Hour
	// hostMemory is how long an idle host is remembered, and so the longest delay that is sure to hold.
	hostMemory = 10 * time.Minute
)

// hosts holds the politeness state of every host name in recent use.
type hosts struct {
	mu      sync.Mutex
	byName  map[string]*host
	long    map[string]time.Time // the holds beyond longestWait, which are few
	sweepAt int                  // the size at which idle hosts are next forgotten
}

type host struct {
	turn chan struct{} // full while a request has the host
	// hosts.mu guards the rest.
	users     int
	lastUsed  time.Time
	notBefore time.Time
}

// named returns a host's state, and creates it if need be. The caller must hold h.mu.
func (h *hosts) named(name string) *host {
	if known := h.byName[name]; known != nil {
		return known
	}
	if len(h.byName) >= h.sweepAt {
		maps.DeleteFunc(h.byName, func(_ string, old *host) bool {
			return old.users == 0 && time.Since(old.lastUsed) > hostMemory && time.Now().After(old.notBefore)
		})
		h.sweepAt = 1000 + 2*len(h.byName)
	}
	h.byName[name] = &host{turn: make(chan struct{}, 1)}
	return h.byName[name]
}

func (h *hosts) update(name string, change func(*host)) {
	h.mu.Lock()
	defer h.mu.Unlock()
	change(h.named(name))
}

func (h *hosts) hold(name string, until time.Time) {
	h.update(name, func(state *host) {
		if until.After(state.notBefore) {
			state.notBefore = until
		}
		if time.Until(state.notBefore) > longestWait {
			h.long[name] = state.notBefore
		}
	})
}

func (h *hosts) holds() (holds []registry.Hold) {
	h.mu.Lock()
	defer h.mu.Unlock()
	for name, until := range h.long {
		if time.Now().After(until) {
			delete(h.long, name)
		} else {
			holds = append(holds, registry.Hold{Host: name, Until: until.UTC()})
		}
	}
	return holds
}

func (h *hosts) heldUntil(name string) time.Time {
	h.mu.Lock()
	defer h.mu.Unlock()
	if state := h.byName[name]; state != nil && time.Until(state.notBefore) > longestWait {
		return state.notBefore
	}
	return time.Time{}
}

// take waits, inside idle, until no other request has the host, and its delay and any Retry-After are over. On
// success the caller must call release.
func (h *hosts) take(
	ctx context.Context, name string, delay time.Duration, idle func(wait func()),
) (release func(), err error) {
	var turn chan struct{}
	h.update(name, func(state *host) { turn = state.turn; state.users++ })
	leave := func() { h.update(name, func(state *host) { state.users-- }) }
	if !h.takeAtOnce(name, turn, delay) {
		idle(func() { err = h.await(ctx, name, turn, delay) })
		if err != nil {
			leave()
			return nil, err
		}
	}
	return func() {
		h.update(name, func(state *host) { state.lastUsed = time.Now() })
		<-turn
		leave()
	}, nil
}

func (h *hosts) takeAtOnce(name string, turn chan struct{}, delay time.Duration) bool {
	select {
	case turn <- struct{}{}:
		if h.remainingDelay(name, delay) <= 0 {
			return true
		}
		<-turn
	default:
	}
	return false
}

func (h *hosts) await(ctx context.Context, name string, turn chan struct{}, delay time.Duration) (err error) {
	select {
	case turn <- struct{}{}:
	case <-ctx.Done():
		return ctx.Err()
	}
	if until := h.heldUntil(name); !until.IsZero() {
		err = deferredError(name, until)
	} else {
		err = sleep(ctx, h.remainingDelay(name, delay))
	}
	if err != nil {
		<-turn
	}
	return err
}

// remainingDelay returns how much longer the host must be left alone.
func (h *hosts) remainingDelay(name string, delay time.Duration) (rest time.Duration) {
	h.update(name, func(state *host) { rest = max(time.Until(state.lastUsed.Add(delay)), time.Until(state.notBefore)) })
	return rest
}

func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-time.After(d):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

// retryAfter returns how long a response asks us to stay away, or 0. Some rate limiters
// put the header on every response, so it counts only with a status that gives it a meaning.
func retryAfter(status int, header http.Header) time.Duration {
	if status/100 != 3 && status/100 != 5 && status != http.StatusTooManyRequests &&
		status != http.StatusForbidden && status != http.StatusRequestEntityTooLarge {
		return 0
	}
	value := strings.TrimSpace(header.Get("Retry-After"))
	seconds, err := strconv.ParseFloat(value, 64)
	if err != nil || math.IsNaN(seconds) {
		at, err := http.ParseTime(value)
		if err != nil {
			return 0
		}
		// The server's clock may be off, so its date is measured against its own.
		now, err := http.ParseTime(header.Get("Date"))
		if err != nil {
			now = time.Now()
		}
		seconds = at.Sub(now).Seconds()
	}
	return time.Duration(min(max(seconds, 1), longestHold.Seconds()) * float64(time.Second))
}
