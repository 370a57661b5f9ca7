package oaipmh

import (
	"context"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const maxFormats = 200

// Identify asks the repository to describe itself; the answer is the response's Element("Identify").
// Call it first: it finds out what kind of repository this is, and whether it has moved.
func (c *Client) Identify(ctx context.Context) (*Response, error) {
	response, err := c.Ask(ctx, "Identify")
	switch {
	case response == nil:
		return nil, err
	case err != nil && !c.post && response.lostQuery():
		if again := c.identifyAtRedirect(ctx, response.HTTP); again != nil {
			response, err = again, nil
		}
	// A URL that only serves a static Identify cannot be the base URL for other requests.
	case err == nil && (c.post || response.Dialect == Static || strings.Contains(response.HTTP.Moved, "verb=")):
		if moved, err := registry.CleanURL(response.HTTP.Moved); err == nil {
			c.baseURL, c.requestURL = moved, moved
		}
	}
	c.dates = calendarOf(response)
	claimed := response.Element("Identify").ChildText("baseURL")
	if response.Dialect == Static {
		c.static = response
	} else if claimed != "" && registry.Key(claimed) != registry.Key(c.baseURL) {
		c.warn(WrongBaseURL, "Identify gives the base URL as %s; the one that works was kept.", quote(claimed))
	}
	return response, err
}

// identifyAtRedirect asks again where a redirect led without the request's arguments. It returns nil if that fails too.
func (c *Client) identifyAtRedirect(ctx context.Context, redirected *fetch.Response) *Response {
	target, err := registry.CleanURL(redirected.URL)
	if err != nil {
		return nil
	}
	c.requestURL = target
	response, err := c.try(ctx, "Identify", Query("Identify"))
	if err != nil {
		c.requestURL = c.baseURL
		return nil
	}
	if redirected.Moved == redirected.URL {
		c.baseURL = target
	}
	c.warnings = slices.DeleteFunc(c.warnings, func(w registry.Warning) bool { return w.Code != PostOnly })
	c.warn(QueryLost, "A redirect to %s drops the request's arguments.", quote(target))
	c.adoptWarnings(response, "Identify")
	return response
}

// Endpoint is a URL that has just answered Identify.
type Endpoint struct {
	BaseURL  string // cleaned, and after any permanent move
	Identify *xmltree.Node
}

// Probe checks that a URL, as people write it, is an endpoint now. It retries at most once
// unless the server asks for more. Its error is a sentence that names the cause.
func Probe(ctx context.Context, session *fetch.Session, rawURL string) (Endpoint, error) {
	baseURL, err := registry.CleanURL(rawURL)
	if err != nil {
		return Endpoint{}, &fetch.Error{Kind: fetch.BadURL, Reason: "It is " + err.Error() + "."}
	}
	c := NewClient(session, baseURL)
	c.retryOnce = true
	response, err := c.Identify(ctx)
	if err != nil {
		return Endpoint{}, err
	}
	return Endpoint{BaseURL: c.baseURL, Identify: response.Element("Identify")}, nil
}

// Formats lists the metadata formats, each prefix once. With an error it returns those that it could read.
func (c *Client) Formats(ctx context.Context) (formats []registry.Format, err error) {
	const verb = "ListMetadataFormats"
	response := c.static
	if response == nil {
		response, err = c.Ask(ctx, verb)
	}
	for _, entry := range c.entriesOf(verb, response.Element(verb)) {
		prefix := entry.ChildText("metadataPrefix")
		switch {
		case slices.ContainsFunc(formats, func(f registry.Format) bool { return f.Prefix == prefix }):
		case prefix == "" || len(prefix) > maxKeyLength:
			c.warn(BadEntry, "%s: A format has no usable metadataPrefix, and was skipped.", verb)
		case len(formats) < maxFormats:
			formats = append(formats, registry.Format{Prefix: prefix, Schema: entry.ChildText("schema"),
				Namespace: entry.ChildText("metadataNamespace")})
		}
	}
	if Code(err) == NoMetadataFormats {
		err = nil
	}
	if len(formats) == 0 && err == nil {
		c.warn(NoFormats, "%s names no format.", verb)
	}
	return formats, err
}
