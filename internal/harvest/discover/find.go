package discover

import (
	"context"
	"fmt"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const workers = 16

// Request says where to look for endpoints.
type Request struct {
	HomePages []string // typed by the operator, so they may be private
	Listed    []string // home pages from a stranger's list, which must be public
	SearchURL string   // of a SearXNG instance, or ""; it may be private, its results may not
	Queries   []string // for the instance; the default is inurl:verb=Identify and the like
}

// Result is an endpoint that has answered Identify, or the reason why a home page or a search gave none.
type Result struct {
	Source  string // the home page, or the search; it holds no password
	BaseURL string
	Err     error
}

// Find looks for endpoints on many sites at once, and reports each endpoint once. It calls report
// from one goroutine at a time. Options.Typed is set for each site. Its only error is the context's.
func Find(ctx context.Context, client *fetch.Client, options fetch.Options, request Request,
	report func(Result),
) error {
	f := finder{client: client, options: options, report: report, reported: map[string]bool{}}
	f.group.SetLimit(workers)
	for _, home := range request.HomePages {
		f.fromHomePage(ctx, home, true)
	}
	for _, home := range request.Listed {
		f.fromHomePage(ctx, home, false)
	}
	if request.SearchURL != "" {
		f.fromSearch(ctx, request)
	}
	_ = f.group.Wait() // failures go to report
	return ctx.Err()
}

type finder struct {
	client  *fetch.Client
	options fetch.Options
	group   errgroup.Group

	mu       sync.Mutex
	report   func(Result)
	reported map[string]bool
}

// session may reach a private address only at the host of typed, which may be "".
func (f *finder) session(typed string) *fetch.Session {
	options := f.options
	options.Typed = typed
	return f.client.Session(options)
}

// deliver reports an endpoint the first time that it is found, and a failure unless the search was cancelled.
func (f *finder) deliver(ctx context.Context, result Result) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if result.Err != nil && ctx.Err() == nil {
		f.report(result)
	}
	if key := registry.Key(result.BaseURL); result.Err == nil && !f.reported[key] {
		f.reported[key] = true
		f.report(result)
	}
}

func (f *finder) fromHomePage(ctx context.Context, address string, typed bool) {
	home, err := registry.CleanURL(address)
	if err != nil {
		f.deliver(ctx, Result{Source: fetch.Excerpt(address[strings.LastIndex(address, "@")+1:], 100), Err: err})
		return
	}
	session := f.session("")
	if typed {
		session = f.session(home)
	}
	f.group.Go(func() error {
		found, err := endpointsOf(ctx, session, home)
		if err != nil {
			f.deliver(ctx, Result{Source: home, Err: err})
		}
		for _, baseURL := range found {
			f.deliver(ctx, Result{Source: home, BaseURL: baseURL})
		}
		return nil
	})
}

// fromSearch asks each result for Identify. Failures are not reported, since most are pages about the protocol.
func (f *finder) fromSearch(ctx context.Context, request Request) {
	instance, queries := request.SearchURL, request.Queries
	if !strings.Contains(instance, "://") {
		instance = "http://" + instance
	}
	if len(queries) == 0 {
		queries = defaultQueries
	}
	options := f.options
	options.Typed, options.Language = instance, "en" // SearXNG's limiter refuses a request that names no language
	asked := map[string]bool{}
	err := search(ctx, f.client.Session(options), instance, queries, func(query, url string) {
		if key := registry.Key(url); !asked[key] {
			asked[key] = true
			f.confirm(ctx, fmt.Sprintf("the search for %s at %s", query, registry.Host(instance)), url)
		}
	})
	if err != nil {
		f.deliver(ctx, Result{Source: "the search at " + registry.Host(instance), Err: err})
	}
}

func (f *finder) confirm(ctx context.Context, source, url string) {
	f.group.Go(func() error {
		if endpoint, err := oaipmh.Probe(ctx, f.session(""), url); err == nil {
			f.deliver(ctx, Result{Source: source, BaseURL: endpoint.BaseURL})
		}
		return nil
	})
}
