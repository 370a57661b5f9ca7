// Package secret makes the secrets that stand in for accounts, and the hashes under which they are stored.
package secret

import (
	"crypto/rand"
	"crypto/sha256"
	"crypto/subtle"
	"encoding/hex"
	"strings"
)

// New returns a secret of at least 128 random bits, in capital letters and digits.
func New() string { return rand.Text() }

// Strong reports whether a text that a client sent is as long as the secrets that New makes.
func Strong(secret string) bool { return len(strings.TrimSpace(secret)) >= 26 }

// Hash needs no salt and no slowness, since nobody chooses a secret. It ignores
// white space around the secret, which comes along when one is copied.
func Hash(secret string) string {
	sum := sha256.Sum256([]byte(strings.TrimSpace(secret)))
	return hex.EncodeToString(sum[:])
}

// Matches reports, in constant time, whether hash is that of the secret. Nothing matches an empty hash.
func Matches(secret, hash string) bool {
	return subtle.ConstantTimeCompare([]byte(Hash(secret)), []byte(hash)) == 1
}
