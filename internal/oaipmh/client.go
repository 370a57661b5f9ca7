// Package oaipmh is a client for OAI-PMH 2.0, 1.0 and 1.1 and for static repositories.
//
// It gets what can be had from a server that breaks the protocol, and names each
// repair and workaround in a warning. It hands out XML nodes; package profile makes text of them.
package oaipmh

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// accept ranks XML first, since some servers render HTML for clients that like it better.
const accept = "text/xml, application/xml, */*;q=0.1"

// Client talks to one repository, and remembers what works there. It is for one goroutine.
type Client struct {
	session    *fetch.Session
	baseURL    string // the repository's address
	requestURL string // where requests go: the same, unless a temporary redirect loses their arguments
	post       bool
	tokenStyle tokenStyle
	static     *Response
	dates      calendar
	retryOnce  bool // the last request failed for good
	retried    int  // requests so far
	warnings   []registry.Warning
}

// NewClient returns a client for a base URL that registry.CleanURL has cleaned.
func NewClient(session *fetch.Session, baseURL string) *Client {
	return &Client{session: session, baseURL: baseURL, requestURL: baseURL}
}

// BaseURL returns the repository's address, which Identify changes if it has moved for good.
func (c *Client) BaseURL() string { return c.baseURL }

// Warnings returns the first warning of each kind from all calls but those of Send.
func (c *Client) Warnings() []registry.Warning { return slices.Clone(c.warnings) }

func (c *Client) warn(code, format string, arguments ...any) {
	if !slices.ContainsFunc(c.warnings, func(w registry.Warning) bool { return w.Code == code }) {
		c.warnings = append(c.warnings, registry.Warning{Code: code, Detail: fmt.Sprintf(format, arguments...)})
	}
}

// Query encodes a request. arguments are pairs of name and value; a pair with an empty value is left out.
func Query(verb string, arguments ...string) string {
	return strings.TrimPrefix(registry.RequestURL("", verb, arguments...), "?")
}

// URL returns the URL of a GET with this encoded query.
func (c *Client) URL(query string) string {
	switch {
	case query == "":
		return c.requestURL
	case strings.Contains(c.requestURL, "?"):
		return c.requestURL + "&" + query
	}
	return c.requestURL + "?" + query
}

// Method returns GET, or POST once the repository has refused that.
func (c *Client) Method() string {
	if c.post {
		return http.MethodPost
	}
	return http.MethodGet
}

// Send sends any encoded query, right or wrong, once, by GET or POST, with no retry or workaround.
// It fails only if no response comes; Response.Err judges one that does.
func (c *Client) Send(ctx context.Context, method, query string) (*Response, error) {
	request := fetch.Request{URL: c.URL(query), Accept: accept}
	if method == http.MethodPost {
		request.URL, request.Post, request.Form = c.requestURL, true, query
	}
	answer, err := c.session.Do(ctx, request)
	if err != nil {
		return nil, err
	}
	return readResponse(answer), nil
}

// Ask makes a request as Query encodes it, with retries and workarounds. With an
// error it also returns the fullest response that it got, if any.
func (c *Client) Ask(ctx context.Context, verb string, arguments ...string) (*Response, error) {
	return c.ask(ctx, verb, Query(verb, arguments...))
}

func (c *Client) ask(ctx context.Context, verb, query string) (*Response, error) {
	var fullest *Response
	var firstFailure error
	for retry := 0; ; retry++ {
		response, err := c.try(ctx, verb, query)
		if err == nil && retry > 0 {
			c.warn(Retried, "%s failed at first, and then worked. %v", verb, firstFailure)
		}
		if err == nil || size(response, verb) >= size(fullest, verb) {
			fullest = response
		}
		limit := retries(err)
		if c.retryOnce && limit == 3 {
			limit = 1
		}
		if retry >= limit {
			// After one request has failed all its retries, the next will probably fail too.
			c.retryOnce = limit > 0
			c.adoptWarnings(fullest, verb)
			return fullest, err
		}
		firstFailure = cmp.Or(firstFailure, err)
		c.retried++
		if err := c.session.Pause(ctx, retry); err != nil {
			return nil, err
		}
	}
}

// size measures how much of an answer a response holds.
func size(r *Response, verb string) int {
	if r.Element(verb) == nil {
		return 0
	}
	return len(r.HTTP.Body)
}

func (c *Client) adoptWarnings(response *Response, verb string) {
	if response != nil {
		for _, warning := range response.Warnings {
			c.warn(warning.Code, "%s: %s", verb, warning.Detail)
		}
	}
}

// try makes a request once, by whichever method the server takes.
func (c *Client) try(ctx context.Context, verb, query string) (*Response, error) {
	response, err := c.sendAndCheck(ctx, c.Method(), verb, query)
	if err == nil || response == nil || c.post {
		return response, err
	}
	status := response.HTTP.Status
	refused := slices.Contains(getRefusedStatuses, status)
	if !refused && (verb != "Identify" || !missesArguments(response)) {
		return response, err
	}
	// After a status such as 405, switch to POST unless that fails for good too.
	// After a badVerb or the like, switch only if POST works.
	posted, postErr := c.sendAndCheck(ctx, http.MethodPost, verb, query)
	if !refused && postErr != nil || retries(postErr) == 0 && (posted == nil || posted.Dialect == NotOAI) {
		return response, err
	}
	c.post = true
	c.warn(PostOnly, "GET is refused with %s, so requests were posted.",
		cmp.Or(Code(err), fmt.Sprint("HTTP status ", status)))
	return posted, postErr
}

var (
	getRefusedStatuses  = []int{http.StatusMethodNotAllowed, http.StatusRequestURITooLong, http.StatusNotImplemented}
	missingBodyStatuses = []int{http.StatusBadRequest, http.StatusLengthRequired,
		http.StatusUnsupportedMediaType, http.StatusUnprocessableEntity}
)

// missesArguments reports whether a server calls a request malformed, as one does that looks for arguments only in
// the body. Only for Identify is that a hint, since any other request may be at fault itself.
func missesArguments(response *Response) bool {
	code := Code(response.Err("Identify"))
	return !response.lostQuery() && (code == BadVerb || code == BadArgument ||
		slices.Contains(missingBodyStatuses, response.HTTP.Status))
}

func (c *Client) sendAndCheck(ctx context.Context, method, verb, query string) (*Response, error) {
	response, err := c.Send(ctx, method, query)
	if err != nil {
		return nil, err
	}
	return response, response.Err(verb)
}
