package admin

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

// Auth knows the admin token, and the sessions begun with it, which end with the process. It is safe for concurrent
// use.
type Auth struct {
	hash string

	mu       sync.Mutex
	sessions map[string]time.Time // from a session's hash to its end
}

// NewAuth returns an Auth for a token that the program has made itself.
func NewAuth(token string) *Auth {
	return &Auth{hash: secret.Hash(token), sessions: map[string]time.Time{}}
}

// ReadAuth reads the admin token from a file. Its errors never repeat the token.
func ReadAuth(file string) (*Auth, error) {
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
		return NewAuth(token), nil
	}
}

// IsToken reports whether this is the admin token.
func (a *Auth) IsToken(token string) bool { return secret.Matches(token, a.hash) }

// StartSession returns a new session, so that a browser need not keep the token.
func (a *Auth) StartSession() string {
	a.mu.Lock()
	defer a.mu.Unlock()
	maps.DeleteFunc(a.sessions, func(_ string, end time.Time) bool { return time.Now().After(end) })
	session := secret.New()
	a.sessions[secret.Hash(session)] = time.Now().Add(SessionLife)
	return session
}

// HasSession reports whether a session has begun and not ended.
func (a *Auth) HasSession(session string) bool {
	a.mu.Lock()
	defer a.mu.Unlock()
	return time.Now().Before(a.sessions[secret.Hash(session)])
}

// EndSession ends a session.
func (a *Auth) EndSession(session string) {
	a.mu.Lock()
	defer a.mu.Unlock()
	delete(a.sessions, secret.Hash(session))
}
