// Package fetch is the process's one way out to the network: polite, guarded
// HTTP with named failures.
//
// A Client is shared by everything in the process, and gives each host name one
// request at a time. A Session is one piece of work, such as a visit, with its
// own delay, timeout, cookies, credentials and right to private addresses.
package fetch

import (
	"cmp"
	"net"
	"net/http"
	"net/url"
	"strings"
	"time"

	"golang.org/x/net/http/httpproxy"

	"github.com/oaiscout/oaiscout/internal/registry"
)

const projectURL = "https://github.com/oaiscout/oaiscout"

// Config holds what is the same for all requests. The zero value works.
type Config struct {
	// UserAgent defaults to UserAgent("", "").
	UserAgent string
	// Transport replaces the network. Addresses are then guarded as behind a proxy: by name only.
	Transport http.RoundTripper
	// RetryWait is the pause before a first retry, doubled for each further one. It defaults to a second.
	RetryWait time.Duration
}

// UserAgent names the product, and the operator's e-mail address if there is one.
func UserAgent(version, contact string) string {
	comment := "+" + projectURL
	contact = strings.Join(strings.Fields(contact), "")
	if contact != "" {
		comment += "; mailto:" + contact
	}
	return "oaiscout/" + cmp.Or(strings.Join(strings.Fields(version), "-"), "dev") + " (" + comment + ")"
}

// Client is safe for concurrent use.
type Client struct {
	userAgent string
	retryWait time.Duration
	hosts     hosts
	proxy     func(*url.URL) (*url.URL, error)
	// Separate connection pools, or an untrusted URL could reuse a connection made to a private address.
	open, guarded http.RoundTripper
}

// New returns a client that uses the proxy named in the environment, if any.
func New(config Config) *Client {
	c := &Client{
		userAgent: cmp.Or(config.UserAgent, UserAgent("", "")),
		retryWait: cmp.Or(config.RetryWait, time.Second),
		hosts:     hosts{byName: map[string]*host{}, long: map[string]time.Time{}},
		proxy:     httpproxy.FromEnvironment().ProxyFunc(),
		open:      config.Transport,
		guarded:   config.Transport,
	}
	if config.Transport == nil {
		open := newTransport(&net.Dialer{})
		open.Proxy = func(r *http.Request) (*url.URL, error) { return c.proxy(r.URL) }
		c.open, c.guarded = open, newTransport(&net.Dialer{Control: guardDial})
	}
	return c
}

func newTransport(dialer *net.Dialer) *http.Transport {
	const connectTimeout = 30 * time.Second
	dialer.Timeout = connectTimeout
	return &http.Transport{
		DialContext:            dialer.DialContext,
		TLSHandshakeTimeout:    connectTimeout,
		ForceAttemptHTTP2:      true,
		DisableCompression:     true, // servers mislabel it, so decompress goes by the bytes
		MaxIdleConns:           512,
		MaxIdleConnsPerHost:    512, // a proxy counts as one host
		IdleConnTimeout:        15 * time.Second,
		MaxResponseHeaderBytes: 256 << 10,
	}
}

// route chooses the transport for a URL, or refuses it.
func (c *Client) route(u *url.URL, mayBePrivate bool) (http.RoundTripper, *Error) {
	if mayBePrivate {
		return c.open, nil
	}
	if PrivateHost(u.Hostname()) {
		return nil, privateError(u.Hostname())
	}
	// A proxy resolves names itself, and may well have a private address of its own.
	if proxy, err := c.proxy(u); proxy != nil && err == nil {
		return c.open, nil
	}
	return c.guarded, nil
}

// Hold keeps every request away from a host name until the given time.
func (c *Client) Hold(host string, until time.Time) { c.hosts.hold(hostKey(host), until) }

// Holds lists the hosts whose Retry-After is too far off to be waited for.
func (c *Client) Holds() []registry.Hold { return c.hosts.holds() }

// HeldUntil returns the end of a host's Retry-After if that is too far off to be waited for, and else the zero time.
func (c *Client) HeldUntil(host string) time.Time { return c.hosts.heldUntil(hostKey(host)) }
