package oaitest

import (
	"cmp"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"sync/atomic"
)

// A Fault makes a handler misbehave.
type Fault func(next http.Handler) http.Handler

// With applies faults to a handler, the first one innermost.
func With(handler http.Handler, faults ...Fault) http.Handler {
	for _, fault := range faults {
		handler = fault(handler)
	}
	return handler
}

// Answer is a response on its way out.
type Answer struct {
	Status int
	Header http.Header
	Body   string
	Drop   bool // drop the connection after the body
}

// Edit changes every answer. The request's form is parsed.
func Edit(change func(*http.Request, *Answer)) Fault {
	return func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			inner := &recorder{header: http.Header{}}
			_ = r.ParseForm() // next refuses a malformed form
			inner.serve(next, r)
			answer := Answer{Status: cmp.Or(inner.status, http.StatusOK), Header: inner.header,
				Body: inner.body.String(), Drop: inner.dropped}
			change(r, &answer)
			maps.Copy(w.Header(), answer.Header)
			w.WriteHeader(answer.Status)
			_, _ = w.Write([]byte(answer.Body))
			if answer.Drop {
				_ = http.NewResponseController(w).Flush()
				panic(http.ErrAbortHandler)
			}
		})
	}
}

// Replace rewrites every match of a regular expression in every body.
func Replace(pattern, with string) Fault {
	expression := regexp.MustCompile(pattern)
	return Edit(func(_ *http.Request, a *Answer) { a.Body = expression.ReplaceAllString(a.Body, with) })
}

// Respond gives a fixed answer. headers are pairs of name and value.
func Respond(status int, body string, headers ...string) Fault {
	return Edit(func(_ *http.Request, a *Answer) {
		*a = Answer{Status: status, Header: http.Header{}, Body: body}
		for pair := range slices.Chunk(headers, 2) {
			a.Header.Add(pair[0], pair[1])
		}
	})
}

// Refuse answers with an OAI-PMH error.
func Refuse(code string) Fault {
	return Respond(http.StatusOK, `<OAI-PMH xmlns="`+oaiNamespace+`"><error code="`+code+`"/></OAI-PMH>`)
}

// A Condition picks requests. Their form is parsed.
type Condition func(*http.Request) bool

// When applies faults only to the requests that a condition picks.
func When(picks Condition, faults ...Fault) Fault {
	return func(next http.Handler) http.Handler {
		faulty := With(next, faults...)
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			_ = r.ParseForm()
			if picks(r) {
				faulty.ServeHTTP(w, r)
			} else {
				next.ServeHTTP(w, r)
			}
		})
	}
}

// Verb picks the requests with this verb.
func Verb(verb string) Condition {
	return func(r *http.Request) bool { return r.Form.Get("verb") == verb }
}

// PageAt picks the requests for the page of a verb's list that starts at this offset.
func PageAt(verb string, offset int) Condition {
	return func(r *http.Request) bool {
		request, code := readRequest(r)
		return code == "" && request.verb == verb && request.offset == offset
	}
}

// Times picks the first n requests that another condition picks.
func Times(n int, picks Condition) Condition {
	var count atomic.Int64
	return func(r *http.Request) bool { return picks(r) && count.Add(1) <= int64(n) }
}

// OpensList picks the requests for the first page of a list of records or identifiers
// that lack all of these arguments.
func OpensList(without ...string) Condition {
	return func(r *http.Request) bool {
		return (PageAt("ListRecords", 0)(r) || PageAt("ListIdentifiers", 0)(r)) &&
			!slices.ContainsFunc(without, r.Form.Has)
	}
}

// Ignore makes a server overlook arguments.
func Ignore(arguments ...string) Fault {
	return func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			_ = r.ParseForm() // next refuses a malformed form
			for _, name := range arguments {
				r.Form.Del(name)
			}
			next.ServeHTTP(w, r)
		})
	}
}

// FailOn answers with an HTTP status in place of any body that matches a regular expression.
func FailOn(pattern string, status int) Fault {
	expression := regexp.MustCompile(pattern)
	return Edit(func(_ *http.Request, a *Answer) {
		if expression.MatchString(a.Body) {
			*a = Answer{Status: status, Header: http.Header{}}
		}
	})
}
