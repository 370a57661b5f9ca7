package fetch

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/net/publicsuffix"
)

// The usual values of the flags --delay and --timeout.
const (
	DefaultDelay   = time.Second
	DefaultTimeout = 2 * time.Minute
)

const maxRedirects = 10

// Options are the rules of one session.
type Options struct {
	Delay       time.Duration // since the last request to the same host, by anyone; 0 is none
	Timeout     time.Duration // for a request with its redirects, not the wait for the host; 0 is DefaultTimeout
	Credentials Credentials
	// Typed is a URL that the operator typed. Its host and port, and no other, may be private.
	Typed string
	// Language, if set, is sent as Accept-Language. Repositories get none, so that they answer everyone alike.
	Language string
	// AllowPrivate turns the address guard off.
	AllowPrivate bool
	// Idle, if set, wraps every wait for a host or a retry, so that the caller can release its worker meanwhile.
	Idle func(wait func())
	// AroundRequest, if set, wraps every request, so that the caller can release its CPU slot meanwhile.
	AroundRequest func(request func())
	// Memory, if set, is asked for room as each body grows. The session is then for one goroutine.
	Memory Memory
}

// Session makes requests under one set of options, and keeps the cookies that they set. It is safe for concurrent use.
type Session struct {
	client   *Client
	options  Options
	typed    *url.URL
	cookies  *cookiejar.Jar
	identity atomic.Bool // ask for no compression, since the server got it wrong
	requests atomic.Int64
}

// Session starts a session. It is cheap, and needs no closing.
func (c *Client) Session(options Options) *Session {
	options.Timeout = cmp.Or(options.Timeout, DefaultTimeout)
	if options.Idle == nil {
		options.Idle = func(wait func()) { wait() }
	}
	if options.AroundRequest == nil {
		options.AroundRequest = func(request func()) { request() }
	}
	if options.Memory == nil {
		options.Memory = unlimited{}
	}
	s := &Session{client: c, options: options}
	s.cookies, _ = cookiejar.New(&cookiejar.Options{PublicSuffixList: publicsuffix.List}) // it never fails
	s.typed, _ = parseURL(nil, options.Typed)                                             // nil if there is none
	return s
}

// Requests counts the HTTP requests sent so far, redirects included.
func (s *Session) Requests() int { return int(s.requests.Load()) }

// Request is a GET, or a POST of a form.
type Request struct {
	URL    string
	Post   bool
	Form   string // URL-encoded; the body of a POST
	Accept string // defaults to */*
}

// Get fetches a page or a file whole. Any other outcome is an error, after one retry if the failure may be temporary.
func (s *Session) Get(ctx context.Context, url string) (*Response, error) {
	for retried := false; ; retried = true {
		response, err := s.Do(ctx, Request{URL: url})
		if err == nil {
			err = response.Err()
			if err == nil {
				return response, nil
			}
		}
		if retried || Retries(err) == 0 {
			return nil, err
		}
		if err := s.Pause(ctx, 0); err != nil {
			return nil, err
		}
	}
}

// Pause waits before a retry: about a second before retry 0, and twice as long before each next one.
func (s *Session) Pause(ctx context.Context, retry int) (err error) {
	wait := s.client.retryWait << min(retry, 3)
	s.options.Idle(func() { err = sleep(ctx, wait+rand.N(wait/4+1)) })
	return err
}

// Do sends one request and follows its redirects. It returns a response of any status, even one
// whose body broke off; see Response.Err. Its error is an *Error, or else that of the context.
func (s *Session) Do(ctx context.Context, request Request) (response *Response, err error) {
	s.options.Memory.Release()
	for {
		s.options.AroundRequest(func() { response, err = s.do(ctx, request) })
		short, isShort := errors.AsType[*noRoomError](err)
		if !isShort {
			return response, err
		}
		// Waiting for memory in the middle of a body would block the host and run into the timeout.
		if err := s.options.Memory.Await(ctx, min(8*short.bytes, maxBody)); err != nil {
			return nil, err
		}
	}
}

func (s *Session) do(ctx context.Context, request Request) (*Response, error) {
	target, failure := parseURL(nil, request.URL)
	if failure != nil {
		return nil, failure
	}
	x := exchange{Session: s, request: request, credentials: s.options.Credentials, timeLeft: s.options.Timeout}
	if target.User != nil {
		password, _ := target.User.Password()
		x.credentials = append(slices.Clip(x.credentials),
			Credential{target.Scheme + "://" + target.Host, target.User.Username(), password})
	}
	moved, permanent := "", true
	for hop := 0; hop <= maxRedirects; hop++ {
		target.User = nil
		response, err := x.send(ctx, target)
		if err != nil {
			return nil, afterRedirect(err, hop)
		}
		if !response.redirects() {
			response.Moved, response.Redirected = moved, hop > 0
			return response, nil
		}
		target, failure = parseURL(target, response.Header.Get("Location"))
		if failure != nil {
			return nil, &Error{Kind: BadRedirect, Reason: "It redirects to something that is no http or https URL."}
		}
		permanent = permanent && (response.Status == http.StatusMovedPermanently ||
			response.Status == http.StatusPermanentRedirect)
		target.User = nil
		if permanent {
			moved = target.String()
		}
		// Unlike a browser we keep the POST on a redirect, since a GET would lose the form.
		x.request.Post = x.request.Post && response.Status != http.StatusSeeOther
	}
	return nil, &Error{Kind: BadRedirect,
		Reason: fmt.Sprintf("It redirects in a loop, or more than %d times.", maxRedirects)}
}

// parseURL reads an http or https URL, relative to base if there is one.
func parseURL(base *url.URL, text string) (*url.URL, *Error) {
	u, err := url.Parse(strings.ReplaceAll(strings.TrimSpace(text), " ", "%20"))
	if err == nil && base != nil {
		u = base.ResolveReference(u)
	}
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "" {
		return nil, &Error{Kind: BadURL, Reason: "It is not an http or https URL."}
	}
	return u, nil
}

// exchange is one request on its way through redirects.
type exchange struct {
	*Session
	request     Request
	credentials Credentials
	timeLeft    time.Duration
}

// send makes one request of a redirect chain, once its host is free.
func (x *exchange) send(ctx context.Context, target *url.URL) (*Response, error) {
	mayBePrivate := x.options.AllowPrivate || x.typed != nil && sameServer(x.typed, target)
	transport, failure := x.client.route(target, mayBePrivate)
	if failure != nil {
		return nil, failure
	}
	host := hostKey(target.Hostname())
	release, err := x.client.hosts.take(ctx, host, x.options.Delay, x.options.Idle)
	if err != nil {
		return nil, err
	}
	defer release()
	limited, cancel := context.WithTimeout(ctx, x.timeLeft)
	defer cancel()
	defer func(start time.Time) { x.timeLeft -= time.Since(start) }(time.Now())

	response, err := x.roundTrip(limited, transport, target)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if _, isShort := errors.AsType[*noRoomError](err); isShort {
		return nil, err
	}
	if err != nil {
		err = cmp.Or(limited.Err(), err)
		if response == nil {
			return nil, networkError(err, host, x.options.Timeout)
		}
		response.broken = bodyError(err, x.options.Timeout)
	}
	if err := response.decompress(x.options.Memory); err != nil {
		return nil, err
	}
	if response.broken != nil && response.broken.Kind == BadCompression {
		x.identity.Store(true)
	}
	response.host, response.heldUntil = host, x.client.hosts.heldUntil(host)
	return response, nil
}

// roundTrip returns both a response and an error if the body broke off.
func (x *exchange) roundTrip(ctx context.Context, transport http.RoundTripper, target *url.URL) (*Response, error) {
	request, err := x.newRequest(ctx, target)
	if err != nil {
		return nil, err
	}
	x.requests.Add(1)
	answer, err := transport.RoundTrip(request)
	if err != nil {
		return nil, err
	}
	defer answer.Body.Close()
	if wait := retryAfter(answer.StatusCode, answer.Header); wait > 0 {
		x.client.hosts.hold(hostKey(target.Hostname()), time.Now().Add(wait))
	}
	x.cookies.SetCookies(target, answer.Cookies())
	response := &Response{URL: target.String(), Status: answer.StatusCode,
		Header: withoutSecrets(answer.Header, request)}
	_, _, response.authorised = request.BasicAuth()
	response.Body, err = readAll(answer.Body, answer.ContentLength, x.options.Memory)
	return response, err
}

func (x *exchange) newRequest(ctx context.Context, target *url.URL) (*http.Request, error) {
	method, body := http.MethodGet, io.Reader(nil)
	if x.request.Post {
		method, body = http.MethodPost, strings.NewReader(x.request.Form)
	}
	request, err := http.NewRequestWithContext(ctx, method, target.String(), body)
	if err != nil {
		return nil, errMalformedURL
	}
	if x.request.Post {
		request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	}
	request.Header.Set("User-Agent", x.client.userAgent)
	request.Header.Set("Accept", cmp.Or(x.request.Accept, "*/*"))
	if x.options.Language != "" {
		request.Header.Set("Accept-Language", x.options.Language)
	}
	request.Header.Set("Accept-Encoding", "gzip")
	if x.identity.Load() {
		request.Header.Set("Accept-Encoding", "identity")
	}
	for _, cookie := range x.cookies.Cookies(target) {
		request.AddCookie(cookie)
	}
	if credential, ok := x.credentials.match(target); ok {
		request.SetBasicAuth(credential.User, credential.Password)
	}
	return request, nil
}
