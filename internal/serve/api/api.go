// Package api holds the JSON documents of /api/v1, which the server writes and
// the command line reads. Clients depend on their names, so add freely and rename none.
// A list is never null.
package api

import "net/http"

// Root is the path that all routes of the API lie under.
const Root = "/api/v1"

// ProblemType is the media type of a Problem.
const ProblemType = "application/problem+json"

// Problem is an error, in the form of RFC 9457.
type Problem struct {
	Title    string `json:"title"`
	Status   int    `json:"status"`
	Detail   string `json:"detail"`             // a sentence for people
	Position int    `json:"position,omitempty"` // of a fault in a CQL query, in characters from 1
}

// NewProblem returns a problem that is titled after its HTTP status.
func NewProblem(status int, detail string) Problem {
	return Problem{Title: http.StatusText(status), Status: status, Detail: detail}
}

func (p Problem) Error() string { return p.Detail }

// list keeps a nil slice from becoming null.
func list[S ~[]E, E any](values S) S {
	if values == nil {
		return S{}
	}
	return values
}

func convert[From, To any](values []From, to func(From) To) []To {
	converted := make([]To, len(values))
	for i, value := range values {
		converted[i] = to(value)
	}
	return converted
}
