package discover

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/textfile"
)

// Bounds on the requests that one home page leads to.
const (
	maxLinks      = 25
	maxInnerPages = 3
	maxGuesses    = 40
)

var (
	errNoEndpoint = errors.New("neither its links nor the usual paths lead to an OAI-PMH endpoint")

	oaiResponse = regexp.MustCompile(`<(\w+:)?(OAI-PMH|Repository)[\s>]`)
	// aboutAccess marks a link to a page that may name the endpoint.
	aboutAccess = regexp.MustCompile(`(?i)\boai|harvest|\bapis?\b|interoperab|schnittstelle`)
)

// site is the search for the endpoints of one home page.
type site struct {
	session *fetch.Session
	host    string
	tried   map[string]bool // by registry.Key
	found   []string
	stop    error // why nothing more can be asked of the host
}

// endpointsOf goes from a home page to its endpoints: by links, and failing that by the usual paths.
// Each has answered Identify. It returns at least one, or an error.
func endpointsOf(ctx context.Context, session *fetch.Session, homePage string) ([]string, error) {
	s := site{session: session, host: registry.Host(homePage), tried: map[string]bool{}}
	if looksLikeEndpoint(homePage) {
		s.try(ctx, homePage)
	}
	var pageErr error
	if s.searching() {
		pageErr = s.explore(ctx, homePage)
	}
	switch {
	case len(s.found) > 0:
		return s.found, nil
	case s.stop != nil:
		return nil, s.stop
	case pageErr != nil:
		return nil, fmt.Errorf("no usual path leads to an endpoint, and the page cannot be read: %w", pageErr)
	}
	return nil, errNoEndpoint
}

func (s *site) searching() bool { return len(s.found) == 0 && s.stop == nil }

// explore returns the error of a home page that could not be read. An endpoint often answers even so.
func (s *site) explore(ctx context.Context, homePage string) error {
	home, err := s.read(ctx, homePage)
	if home.refresh != "" {
		if next, err := s.read(ctx, home.refresh); err == nil {
			home = next
		}
	}
	if oaiResponse.MatchString(home.html) {
		s.try(ctx, home.url)
	}
	s.followLinks(ctx, home.page)
	for _, address := range innerPages(home) {
		if s.searching() {
			inner, _ := s.read(ctx, address) // a page that fails has no links
			s.followLinks(ctx, inner.page)
		}
	}
	for _, guess := range guesses(home) {
		if s.searching() {
			s.try(ctx, guess)
		}
	}
	return err
}

// webPage is a page as fetched.
type webPage struct {
	page
	url  string // after redirects
	html string
}

func (s *site) read(ctx context.Context, address string) (webPage, error) {
	response, err := s.session.Get(ctx, address)
	if err != nil {
		s.stopIfHostFailed(ctx, address, err)
		return webPage{url: address}, err
	}
	text, err := textfile.DecodeLoosely(response.Body)
	return webPage{page: parsePage(text, response.URL), url: response.URL, html: text}, err
}

func (s *site) followLinks(ctx context.Context, p page) {
	for _, link := range p.links {
		if link.announcesEndpoint() && len(s.tried) < maxLinks {
			s.try(ctx, link.url)
		}
	}
}

func innerPages(home webPage) []string {
	var pages []string
	for _, link := range home.links {
		if registry.Host(link.url) == registry.Host(home.url) && aboutAccess.MatchString(link.text+" "+link.url) &&
			len(pages) < maxInnerPages && !slices.Contains(pages, link.url) && !strings.HasSuffix(link.url, ".pdf") {
			pages = append(pages, link.url)
		}
	}
	return pages
}

// try asks a URL for Identify, once.
func (s *site) try(ctx context.Context, address string) {
	key := registry.Key(address)
	if s.tried[key] || s.stop != nil {
		return
	}
	s.tried[key] = true
	endpoint, err := oaipmh.Probe(ctx, s.session, address)
	if err != nil {
		s.stopIfHostFailed(ctx, address, err)
		return
	}
	s.found = append(s.found, endpoint.BaseURL)
}

// hostFailures are those that every other path on a host would meet too.
var hostFailures = []fetch.Kind{
	fetch.Private, fetch.NoSuchHost, fetch.Unreachable, fetch.Timeout, fetch.BadTLS, fetch.Deferred,
}

// stopIfHostFailed ends the search if the site's own host cannot be reached, or the context is done.
func (s *site) stopIfHostFailed(ctx context.Context, address string, err error) {
	cause := fetch.Cause(err)
	ownHost := !cause.Redirected && registry.Host(address) == s.host
	if ctx.Err() != nil || ownHost && slices.Contains(hostFailures, cause.Kind) {
		s.stop = err
	}
}
