// Package ratelimit tells clients apart by their addresses, and limits how often each may do a thing.
package ratelimit

import (
	"net/netip"
	"sync"
	"time"

	"golang.org/x/time/rate"
)

// generationSize bounds a limiter's memory to some 10 MB, however many addresses call.
const generationSize = 32 << 10

// Limiter allows each client a number of acts in a period, all at once if it likes.
// It is safe for concurrent use. A nil Limiter allows everything.
type Limiter struct {
	acts  int
	every time.Duration // one act is earned back

	// When recent is full it becomes older, and whoever has not called since the time before is forgotten.
	mu            sync.Mutex
	recent, older map[netip.Addr]*rate.Limiter
}

// New returns a limiter, or nil if acts is 0.
func New(acts int, period time.Duration) *Limiter {
	if acts <= 0 {
		return nil
	}
	return &Limiter{acts: acts, every: period / time.Duration(acts), recent: map[netip.Addr]*rate.Limiter{}}
}

// Take counts one act and returns 0, or else returns how long the client must wait, and counts nothing.
func (l *Limiter) Take(client netip.Addr) time.Duration { return l.ask(client, 1) }

// Wait returns what Take would, and counts nothing.
func (l *Limiter) Wait(client netip.Addr) time.Duration { return l.ask(client, 0) }

func (l *Limiter) ask(client netip.Addr, acts int) time.Duration {
	if l == nil {
		return 0
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	bucket, now := l.bucket(client), time.Now()
	if lacking := 1 - bucket.TokensAt(now); lacking > 0 {
		return max(1, time.Duration(lacking*float64(l.every)))
	}
	bucket.AllowN(now, acts)
	return 0
}

func (l *Limiter) bucket(client netip.Addr) *rate.Limiter {
	// One subscriber has a whole /64, and may call from any address in it.
	if client.Is6() {
		client = netip.PrefixFrom(client, 64).Masked().Addr()
	}
	if bucket := l.recent[client]; bucket != nil {
		return bucket
	}
	bucket := l.older[client]
	if bucket == nil {
		bucket = rate.NewLimiter(rate.Every(l.every), l.acts)
	}
	if len(l.recent) >= generationSize {
		l.recent, l.older = map[netip.Addr]*rate.Limiter{}, l.recent
	}
	l.recent[client] = bucket
	return bucket
}
