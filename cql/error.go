package cql

import (
	"errors"
	"fmt"
)

// The kinds of [Error], for [errors.Is]. The first four are told apart as SRU's diagnostics tell them apart.
var (
	ErrSyntax      = errors.New("cql: syntax error")          // diagnostic 10
	ErrTooLong     = errors.New("cql: query too long")        // diagnostic 12
	ErrParentheses = errors.New("cql: misplaced parenthesis") // diagnostic 13
	ErrQuotes      = errors.New("cql: unclosed quote")        // diagnostic 14
	ErrTooDeep     = errors.New("cql: query too deep")
)

// Error says why a text is not a query. It is the only type of error that parsing returns.
type Error struct {
	Pos     int    // one past the last character if the query ends too soon
	Message string // for the person who wrote the query; it starts in lower case, and leaves out the position
	Err     error  // its kind: one of this package's Err variables
}

// Error returns the message with its position.
func (e *Error) Error() string { return fmt.Sprintf("cql: character %d: %s", e.Pos, e.Message) }

// Unwrap returns the error's kind.
func (e *Error) Unwrap() error { return e.Err }

func errorAt(pos int, kind error, format string, args ...any) error {
	return &Error{Pos: pos, Message: fmt.Sprintf(format, args...), Err: kind}
}
