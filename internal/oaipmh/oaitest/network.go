package oaitest

import (
	"bytes"
	"cmp"
	"io"
	"net"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"time"
)

// Network is an internet inside the process: an http.RoundTripper that hands each request
// to the handler of its URL. A host that it does not know is not in the DNS, and an unknown
// path on a known host is a 404. A handler that panics with http.ErrAbortHandler drops the connection.
//
// The zero value is an empty network. It is safe for concurrent use.
type Network struct {
	// Generate, if set, makes the handler for a URL that has none, or returns nil.
	Generate func(*url.URL) http.Handler
	// Latency is how long every answer takes.
	Latency time.Duration

	mu       sync.Mutex
	sites    map[string]map[string]http.Handler // by host and path
	requests map[string]int
}

// Handle serves a URL, whatever its scheme, query and trailing slash, in place of any earlier handler.
func (n *Network) Handle(rawURL string, handler http.Handler) {
	u, err := url.Parse(rawURL)
	if err != nil {
		panic("oaitest: " + err.Error())
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.sites == nil {
		n.sites = map[string]map[string]http.Handler{}
	}
	host, path := siteKey(u)
	if n.sites[host] == nil {
		n.sites[host] = map[string]http.Handler{}
	}
	n.sites[host][path] = handler
}

// Requests counts the requests that were sent to a host, known or not.
func (n *Network) Requests(host string) int {
	n.mu.Lock()
	defer n.mu.Unlock()
	return n.requests[host]
}

func siteKey(u *url.URL) (host, path string) {
	return strings.ToLower(u.Host), strings.TrimRight(u.Path, "/")
}

func (n *Network) handler(u *url.URL) http.Handler {
	host, path := siteKey(u)
	n.mu.Lock()
	if n.requests == nil {
		n.requests = map[string]int{}
	}
	n.requests[host]++
	handler, knownHost := n.sites[host][path], n.sites[host] != nil
	n.mu.Unlock()
	if handler == nil && n.Generate != nil {
		handler = n.Generate(u)
	}
	if handler == nil && knownHost {
		return http.NotFoundHandler()
	}
	return handler
}

// RoundTrip implements http.RoundTripper.
func (n *Network) RoundTrip(request *http.Request) (*http.Response, error) {
	ctx := request.Context()
	served := request.Clone(ctx)
	served.Host, served.Body = request.URL.Host, cmp.Or[io.ReadCloser](request.Body, http.NoBody)
	defer served.Body.Close()
	handler := n.handler(request.URL)
	if handler == nil {
		return nil, &net.DNSError{Err: "no such host", Name: request.URL.Hostname(), IsNotFound: true}
	}
	select {
	case <-time.After(n.Latency):
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	answer := &recorder{header: http.Header{}}
	answer.serve(handler, served)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return &http.Response{
		StatusCode: cmp.Or(answer.status, http.StatusOK), Header: answer.header, Request: request,
		ContentLength: int64(answer.body.Len()), Body: io.NopCloser(answer),
	}, nil
}

// recorder takes a handler's answer, and is then read as its body.
type recorder struct {
	status  int
	header  http.Header
	body    bytes.Buffer
	dropped bool
}

func (r *recorder) serve(handler http.Handler, request *http.Request) {
	defer func() {
		if cause := recover(); cause != nil {
			r.dropped = cause == any(http.ErrAbortHandler)
			if !r.dropped {
				panic(cause)
			}
		}
	}()
	handler.ServeHTTP(r, request)
}

func (r *recorder) Header() http.Header         { return r.header }
func (r *recorder) WriteHeader(status int)      { r.status = cmp.Or(r.status, status) }
func (r *recorder) Write(p []byte) (int, error) { return r.body.Write(p) }

func (r *recorder) Read(p []byte) (int, error) {
	if r.dropped && r.body.Len() == 0 {
		return 0, io.ErrUnexpectedEOF
	}
	return r.body.Read(p)
}
