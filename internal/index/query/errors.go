package query

import (
	"errors"
	"fmt"
	"strconv"
	"time"
	"unicode/utf8"
)

// The limits of one query. docs/operations.md lists them.
const (
	MaxLength    = 2000            // characters
	MaxDepth     = 32              // of nested parentheses
	MaxClauses   = 200             // words, search clauses or filters
	MaxExpansion = 50_000          // words that all masks together stand for
	MaxTime      = 5 * time.Second // to evaluate it
	MaxPerPage   = 100
)

// Error is a fault in what was asked, not in the server. Its message is for the person who asked.
type Error struct {
	Code     int    // the number of the SRU diagnostic that fits
	Details  string // what that diagnostic asks for, such as a name or a limit
	Message  string // a sentence
	Position int    // where in a CQL query, counting characters from 1; 0 if nowhere in particular
}

func (e *Error) Error() string { return e.Message }

// ErrStarting reports a search that came before its index was ready.
var ErrStarting = errors.New("the index is not ready yet")

// Unavailable reports that an index on another machine cannot answer now.
type Unavailable struct {
	Reason string // for anyone: it names no address, node or user
	Detail error  // for the operator; may be nil
}

// Public returns the message for visitors.
func (u *Unavailable) Public() string {
	return "The catalogue cannot be searched now. " + u.Reason + "."
}

func (u *Unavailable) Error() string {
	if u.Detail == nil {
		return u.Reason
	}
	return u.Reason + ": " + u.Detail.Error()
}

func (u *Unavailable) Unwrap() error { return u.Detail }

// IsUnavailable reports whether an index is starting or cannot be reached, so that a later search may succeed.
func IsUnavailable(err error) bool {
	_, unavailable := errors.AsType[*Unavailable](err)
	return unavailable || errors.Is(err, ErrStarting)
}

// The SRU diagnostics that are not CQL's alone.
const (
	CodeBadParameter   = 6
	CodeTooLong        = 12
	CodeMaskTooWide    = 29
	CodeTooManyClauses = 38
	CodeTooSlow        = 47
)

// CheckLength refuses a query text that is over the limit.
func CheckLength(text string) error {
	if n := utf8.RuneCountInString(text); n > MaxLength {
		message := fmt.Sprintf("The query has %d characters; the limit is %d.", n, MaxLength)
		return &Error{Code: CodeTooLong, Details: strconv.Itoa(MaxLength), Message: message}
	}
	return nil
}

// WrongTarget refuses a selection of a target that cannot be searched where it was sent.
func WrongTarget(target Target) error {
	return badParameter("view", "view=%s cannot be used here.", target)
}

func tooManyClauses(what string) error {
	message := fmt.Sprintf("The query has too many %s; the limit is %d.", what, MaxClauses)
	return &Error{Code: CodeTooManyClauses, Details: strconv.Itoa(MaxClauses), Message: message}
}

func badParameter(name, format string, args ...any) error {
	return &Error{Code: CodeBadParameter, Details: name, Message: fmt.Sprintf(format, args...)}
}
