package fetch

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"time"
	"unicode"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Kind names a kind of failure.
type Kind string

// The kinds of failure.
const (
	BadURL         Kind = "bad-url"
	Private        Kind = "private"      // refused by the address guard; nothing was sent there
	NoSuchHost     Kind = "no-such-host" // in the DNS
	Unreachable    Kind = "unreachable"  // no connection could be made
	Dropped        Kind = "dropped"      // the connection ended before the answer did
	Timeout        Kind = "timeout"
	BadTLS         Kind = "bad-tls"
	BadRedirect    Kind = "bad-redirect"
	BadStatus      Kind = "bad-status"
	BadCompression Kind = "bad-compression"
	TooLarge       Kind = "too-large"
	Refused        Kind = "refused" // 401 or 403
	BotWall        Kind = "bot-wall"
	Deferred       Kind = "deferred" // by a Retry-After too long to be waited for
)

// Error is a request's failure. It never holds a URL or a credential.
type Error struct {
	Kind       Kind
	Reason     string    // a sentence
	HTTPStatus int       // 0 if there was no response
	Redirected bool      // it happened at a URL that a redirect named
	NotBefore  time.Time // of a Deferred one
	Invited    bool      // by a Retry-After, to try again
}

// Error returns the reason.
func (e *Error) Error() string { return e.Reason }

// Status returns the status of a repository whose Identify fails in this way.
func (e *Error) Status() registry.Status {
	if e.Kind == BotWall || e.Kind == Refused {
		return registry.StatusBlocked
	}
	return registry.StatusDown
}

// Cause returns the *Error in err. For any other error it returns the zero Error.
func Cause(err error) Error {
	if failure, ok := errors.AsType[*Error](err); ok {
		return *failure
	}
	return Error{}
}

// Retries says how many more tries a request that failed with err is worth.
func Retries(err error) int {
	switch cause := Cause(err); {
	case cause.Invited:
		return 5
	case cause.Kind == Dropped, cause.Kind == BadCompression, cause.Kind == BadStatus && transient(cause.HTTPStatus):
		return 3
	case cause.Kind == Timeout, cause.Kind == Unreachable:
		return 1
	}
	return 0
}

func transient(status int) bool {
	return status >= 500 && status != http.StatusNotImplemented || status == http.StatusTooManyRequests ||
		status == http.StatusRequestTimeout
}

var errMalformedURL = errors.New("the URL is malformed")

func privateError(host string) *Error {
	reason := fmt.Sprintf("The host %s has a private address, which only the operator may name.", Excerpt(host, 100))
	return &Error{Kind: Private, Reason: reason}
}

func deferredError(host string, until time.Time) *Error {
	return &Error{Kind: Deferred, NotBefore: until,
		Reason: fmt.Sprintf("The host %s asks, by Retry-After, not to be called before %s.",
			host, until.UTC().Format("2006-01-02 15:04 MST"))}
}

func afterRedirect(err error, hops int) error {
	if failure, ok := errors.AsType[*Error](err); ok && hops > 0 {
		failure.Redirected = true
		failure.Reason = "After a redirect, " + strings.ToLower(failure.Reason[:1]) + failure.Reason[1:]
	}
	return err
}

// networkError names the failure of a request that got no response.
func networkError(err error, host string, timeout time.Duration) *Error {
	dns, isDNS := errors.AsType[*net.DNSError](err)
	operation, isOperation := errors.AsType[*net.OpError](err)
	verification, isCertificate := errors.AsType[*tls.CertificateVerificationError](err)
	switch {
	case errors.Is(err, errPrivate):
		return privateError(host)
	case errors.Is(err, errMalformedURL):
		return &Error{Kind: BadURL, Reason: "The URL is malformed."}
	case isOperation && operation.Op == "proxyconnect":
		return &Error{Kind: Unreachable, Reason: "The proxy cannot be reached: " + rootCause(err) + "."}
	case isDNS && dns.IsNotFound:
		return &Error{Kind: NoSuchHost, Reason: "The host name " + host + " is not in the DNS."}
	case isDNS:
		return &Error{Kind: Unreachable, Reason: "The DNS gives no answer for " + host + "."}
	case isOperation && operation.Op == "dial":
		return &Error{Kind: Unreachable, Reason: "No connection to " + host + " can be made: " + rootCause(err) + "."}
	case errors.Is(err, context.DeadlineExceeded):
		return &Error{Kind: Timeout, Reason: fmt.Sprintf("It gives no answer within the time limit of %v.", timeout)}
	case isCertificate:
		return &Error{Kind: BadTLS, Reason: "Its TLS certificate " + certificateFault(verification.Err) + "."}
	case strings.Contains(err.Error(), "tls: "): // most of crypto/tls's errors have no type
		return &Error{Kind: BadTLS, Reason: "No TLS connection can be made: " + rootCause(err) + "."}
	case errors.Is(err, io.EOF):
		return &Error{Kind: Dropped, Reason: "It closes the connection without an answer."}
	}
	return &Error{Kind: Dropped, Reason: "The connection fails: " + rootCause(err) + "."}
}

func certificateFault(err error) string {
	if _, ok := errors.AsType[x509.HostnameError](err); ok {
		return "is for another host name"
	}
	if _, ok := errors.AsType[x509.UnknownAuthorityError](err); ok {
		return "is self-signed, from an unknown authority, or lacks an intermediate certificate"
	}
	if invalid, ok := errors.AsType[x509.CertificateInvalidError](err); ok && invalid.Reason == x509.Expired {
		return "has expired, or is not valid yet"
	}
	return "is not valid: " + rootCause(err)
}

// bodyError names the failure of a response whose body could not be read to its end.
func bodyError(err error, timeout time.Duration) *Error {
	switch {
	case errors.Is(err, errTooLarge):
		return &Error{Kind: TooLarge,
			Reason: fmt.Sprintf("Its answer is larger than the size limit of %d MiB.", maxBody>>20)}
	case errors.Is(err, context.DeadlineExceeded):
		return &Error{Kind: Timeout,
			Reason: fmt.Sprintf("Its answer does not end within the time limit of %v.", timeout)}
	}
	return &Error{Kind: Dropped, Reason: "The connection breaks off in the middle of the answer."}
}

// rootCause unwraps an error fully, since the wrappers name our own addresses.
func rootCause(err error) string {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return Excerpt(err.Error(), 120)
}

// Excerpt makes a stranger's text fit for a message or a terminal: one line of at most so many characters.
func Excerpt(text string, length int) string {
	words := strings.FieldsFunc(strings.ToValidUTF8(text[:min(len(text), 8*length)], ""), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r)
	})
	runes := []rune(strings.Join(words, " "))
	if len(runes) > length {
		return string(runes[:length]) + "…"
	}
	return string(runes)
}
