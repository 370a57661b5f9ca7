package control

import (
	"net/http"
	"sync"
)

// Guard lets a server's owner wait for its handlers, which http.Server.Close does not do.
// The store must not close under one.
type Guard struct {
	handler http.Handler
	running sync.RWMutex // held for reading by each request
}

// NewGuard returns a guard that passes requests to handler until it is closed.
func NewGuard(handler http.Handler) *Guard { return &Guard{handler: handler} }

func (g *Guard) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if !g.running.TryRLock() {
		http.Error(w, "oaiscout is stopping.", http.StatusServiceUnavailable)
		return
	}
	defer g.running.RUnlock()
	g.handler.ServeHTTP(w, r)
}

// Close refuses further requests, and waits for those under way. Call it once.
func (g *Guard) Close() { g.running.Lock() }
