// Package ratelimit tells clients apart by their addresses, and limits how often each may do a thing.
package ratelimit

import (
	"net/netip"
	"sync"
	"time"

	"github.com/hashicorp/golang-lru/v2/simplelru"
	"golang.org/x/time/rate"
)

// maxClients bounds a limiter's memory. Past it, the client that called least recently is forgotten.
const maxClients = 64 << 10

// Limiter allows each client a number of requests in a period, all at once if it likes.
// It is safe for concurrent use. A nil Limiter allows everything.
type Limiter struct {
	requests int
	every    time.Duration // one request is earned back

	mu      sync.Mutex
	buckets *simplelru.LRU[netip.Addr, *rate.Limiter]
}

// New returns a limiter, or nil if requests is 0.
func New(requests int, period time.Duration) *Limiter {
	if requests <= 0 {
		return nil
	}
	buckets, _ := simplelru.NewLRU[netip.Addr, *rate.Limiter](maxClients, nil) // fails only for a size below 1
	return &Limiter{requests: requests, every: period / time.Duration(requests), buckets: buckets}
}

// Take counts one request and returns 0, or else returns how long the client must wait, and counts nothing.
func (l *Limiter) Take(client netip.Addr) time.Duration { return l.ask(client, 1) }

// Wait returns what Take would, and counts nothing.
func (l *Limiter) Wait(client netip.Addr) time.Duration { return l.ask(client, 0) }

func (l *Limiter) ask(client netip.Addr, requests int) time.Duration {
	if l == nil {
		return 0
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	bucket, now := l.bucket(client), time.Now()
	if lacking := 1 - bucket.TokensAt(now); lacking > 0 {
		return max(1, time.Duration(lacking*float64(l.every)))
	}
	bucket.AllowN(now, requests)
	return 0
}

func (l *Limiter) bucket(client netip.Addr) *rate.Limiter {
	// One subscriber has a whole /64, and may call from any address in it.
	if client.Is6() {
		client = netip.PrefixFrom(client, 64).Masked().Addr()
	}
	bucket, known := l.buckets.Get(client)
	if !known {
		bucket = rate.NewLimiter(rate.Every(l.every), l.requests)
		l.buckets.Add(client, bucket)
	}
	return bucket
}
