package contribution

import (
	"fmt"
	"maps"
	"os"
	"strings"
	"sync"
	"time"
	"unicode"

	"github.com/oaiscout/oaiscout/internal/curation/secret"
)

// SessionLife is how long the operator stays signed in.
const SessionLife = 12 * time.Hour

const minTokenLength = 16

// Gate knows the admin token, and the sessions begun with it, which end with the process. It is safe for concurrent use.
type Gate struct {
	hash string

	mu       sync.Mutex
	sessions map[string]time.Time // from a session's hash to its end
}

// ReadGate reads the admin token from a file. Its errors never repeat the token.
func ReadGate(file string) (*Gate, error) {
	content, err := os.ReadFile(file)
	if err != nil {
		return nil, fmt.Errorf("cannot read the admin token: %w", err)
	}
	const advice = "make one with: openssl rand -hex 24"
	switch token := strings.TrimSpace(strings.TrimPrefix(string(content), "\uFEFF")); {
	case token == "":
		return nil, fmt.Errorf("the admin token file %s is empty; %s", file, advice)
	case len(token) < minTokenLength:
		return nil, fmt.Errorf("the admin token in %s is shorter than %d characters; %s", file, minTokenLength, advice)
	case strings.ContainsFunc(token, func(r rune) bool { return unicode.IsControl(r) || r == unicode.ReplacementChar }):
		return nil, fmt.Errorf("the admin token in %s must be one line of text; %s", file, advice)
	default:
		return &Gate{hash: secret.Hash(token), sessions: map[string]time.Time{}}, nil
	}
}

// Opens reports whether this is the admin token.
func (g *Gate) Opens(token string) bool { return secret.Opens(token, g.hash) }

// Begin returns a new session, so that a browser need not keep the token.
func (g *Gate) Begin() string {
	g.mu.Lock()
	defer g.mu.Unlock()
	maps.DeleteFunc(g.sessions, func(_ string, end time.Time) bool { return time.Now().After(end) })
	session := secret.New()
	g.sessions[secret.Hash(session)] = time.Now().Add(SessionLife)
	return session
}

// Admits reports whether a session has begun and not ended.
func (g *Gate) Admits(session string) bool {
	g.mu.Lock()
	defer g.mu.Unlock()
	return time.Now().Before(g.sessions[secret.Hash(session)])
}

// End ends a session.
func (g *Gate) End(session string) {
	g.mu.Lock()
	defer g.mu.Unlock()
	delete(g.sessions, secret.Hash(session))
}
