package conformance

import (
	"context"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// The bounds on one report.
const (
	maxSetPages    = 10
	maxRecordPages = 5
	minPages       = 2 // so that a token is followed even when one page is sample enough
	sampleSize     = 50
	maxRequests    = 200 // nothing new is started after so many, retries and redirects included
	maxUnanswered  = 3   // requests that get no response at all, each of which may take the whole timeout
	maxWaits       = 3   // for one probe, when the repository answers 429 or 503
)

// gatherer makes the requests.
type gatherer struct {
	*evidence
	session    *fetch.Session
	client     *oaipmh.Client
	unanswered int
	start      int // the session's count of requests before ours
}

func gather(ctx context.Context, session *fetch.Session, client *oaipmh.Client) *evidence {
	g := gatherer{evidence: &evidence{baseURL: client.BaseURL(), probes: map[string]exchange{}}, session: session,
		client: client, start: session.Requests()}
	response, err := client.Identify(ctx)
	g.identify = g.note("Identify", oaipmh.Query("Identify"), response, err)
	if err != nil {
		return g.evidence
	}
	g.movedTo = client.BaseURL()
	g.static = response.Dialect == oaipmh.Static
	g.identity = profile.Identify(g.identify.element())
	g.readFormats(ctx)
	g.readLists(ctx)
	for _, p := range probes(g.evidence) {
		g.probes[p.id] = g.send(ctx, p)
	}
	g.readProfiles(ctx)
	return g.evidence
}

// note adds an exchange and its warnings to the evidence.
func (g *gatherer) note(verb, query string, response *oaipmh.Response, err error) exchange {
	x := exchange{verb: verb, query: query, url: g.client.URL(query), at: time.Now(), response: response, err: err}
	if g.static {
		x.url = g.baseURL
	}
	if response != nil {
		g.exchanges = append(g.exchanges, x)
		g.addWarnings(response.Warnings, x.url)
	}
	g.addWarnings(g.client.Warnings(), x.url)
	if err != nil && response == nil {
		g.unanswered++
	}
	if fetch.Cause(err).Kind == fetch.Deferred || err != nil && g.unanswered >= maxUnanswered {
		g.interrupt("Not asked, after an earlier request: " + err.Error())
	}
	return x
}

func (g *gatherer) addWarnings(warnings []registry.Warning, request string) {
	for _, w := range warnings {
		if _, seen := g.warned(w.Code); !seen {
			g.warnings = append(g.warnings, warning{w, request})
		}
	}
}

func (g *gatherer) interrupt(reason string) {
	if g.interrupted == nil {
		g.interrupted = notAsked(reason)
	}
}

// stopped returns the reason to ask nothing more, or nil.
func (g *gatherer) stopped() error {
	if g.session.Requests()-g.start >= maxRequests {
		g.interrupt("Not asked: the report had reached its limit of requests.")
	}
	return g.interrupted
}

func (g *gatherer) readFormats(ctx context.Context) {
	const verb = "ListMetadataFormats"
	if g.static {
		g.formats = exchange{verb: verb, url: g.baseURL, response: g.identify.response,
			err: g.identify.response.Err(verb)}
	} else {
		response, err := g.client.Ask(ctx, verb)
		g.formats = g.note(verb, oaipmh.Query(verb), response, err)
	}
	for _, format := range g.formats.element().ChildrenNamed("metadataFormat") {
		g.offered = append(g.offered, registry.Format{
			Prefix: format.ChildText("metadataPrefix"), Schema: format.ChildText("schema"),
			Namespace: format.ChildText("metadataNamespace")})
	}
}

func (g *gatherer) readLists(ctx context.Context) {
	g.sets = g.read(ctx, oaipmh.List{Verb: "ListSets", MaxPages: maxSetPages})
	for _, entry := range g.sets.entries {
		g.setList = append(g.setList, profile.Set(entry))
	}
	g.headers = g.read(ctx, oaipmh.List{Verb: "ListIdentifiers", Prefix: registry.DublinCore, MaxPages: 1 + minPages})
	g.records = g.read(ctx, oaipmh.List{Verb: "ListRecords", Prefix: registry.DublinCore, MaxPages: maxRecordPages})
	for _, record := range live(g.records.entries) {
		g.samples = append(g.samples, profile.Sample(record, registry.DublinCore))
	}
	headers := g.allHeaders()
	isLive := func(h header) bool { return !isDeleted(h.Node) && h.ChildText("identifier") != "" }
	if i := slices.IndexFunc(headers, isLive); i >= 0 {
		g.item = headers[i].Node
	}
}

// live returns the first records that are not deleted, as many as make a sample.
func live(records []*xmltree.Node) []*xmltree.Node {
	records = slices.DeleteFunc(slices.Clone(records), oaipmh.Deleted)
	return records[:min(len(records), sampleSize)]
}

// read reads a list with the harvester's pager, and then repeats the last request that had a token.
func (g *gatherer) read(ctx context.Context, request oaipmh.List) list {
	l := list{first: exchange{verb: request.Verb}, again: exchange{err: notAsked("No resumption token was followed.")}}
	l.err = g.stopped()
	if l.err != nil {
		l.first.err = l.err
		return l
	}
	if g.static {
		l.first.url = g.baseURL
	}
	request.Watch = func(token string, response *oaipmh.Response, err error) {
		if token != "" {
			l.pages = append(l.pages,
				g.note(request.Verb, oaipmh.Query(request.Verb, "resumptionToken", token), response, err))
		} else if l.first.url == "" {
			l.first = g.note(request.Verb,
				oaipmh.Query(request.Verb, "metadataPrefix", request.Prefix, "set", request.Set), response, err)
		}
	}
	liveRecords := 0
	l.Progress, l.err = g.client.Read(ctx, request, func(page oaipmh.Page) error {
		l.entries = append(l.entries, page.Entries...)
		for _, entry := range page.Entries {
			if entry.Name == "record" && !oaipmh.Deleted(entry) {
				liveRecords++
			}
		}
		if liveRecords >= sampleSize && 1+len(l.pages) >= minPages {
			return oaipmh.ErrStop
		}
		return nil
	})
	last := l.first
	if len(l.pages) > 0 {
		last = l.pages[len(l.pages)-1]
	}
	g.addWarnings(g.client.Warnings(), last.url)
	if len(l.pages) > 0 && last.err == nil {
		l.again = g.send(ctx, probe{verb: request.Verb, query: last.query})
	}
	return l
}

// send makes one request with no workaround, and repeats it only when the repository answers 429 or 503.
func (g *gatherer) send(ctx context.Context, p probe) exchange {
	method := g.client.Method()
	switch {
	case g.static:
		return exchange{err: notAsked("A static repository is one file; its gateway answers such requests.")}
	case g.identify.response.Dialect == oaipmh.Version1:
		return exchange{err: notAsked("This is a rule of version 2.0, and the repository speaks version 1.")}
	case p.impossible != "":
		return exchange{err: notAsked(p.impossible)}
	case g.stopped() != nil:
		return exchange{err: g.interrupted}
	case p.post:
		method = http.MethodPost
	}
	for waits := 0; ; waits++ {
		response, err := g.client.Send(ctx, method, p.query)
		if err == nil {
			err = response.Err(p.verb)
		}
		if cause := fetch.Cause(err); cause.Kind == fetch.Deferred || !isBusy(cause) {
			return g.note(p.verb, p.query, response, err)
		}
		if waits == maxWaits || g.session.Pause(ctx, waits) != nil {
			g.interrupt("Not answered: the repository stays busy. " + err.Error())
			return exchange{err: g.interrupted}
		}
	}
}

func isBusy(cause fetch.Error) bool {
	return cause.HTTPStatus == http.StatusServiceUnavailable || cause.HTTPStatus == http.StatusTooManyRequests
}

// readProfiles samples what the repository offers to OpenAIRE and to Europeana.
func (g *gatherer) readProfiles(ctx context.Context) {
	if guideline, prefix := openAIREOffer(g.evidence); prefix != "" {
		g.openAIRE = g.read(ctx, oaipmh.List{Verb: "ListRecords", Prefix: prefix, Set: guideline.set, MaxPages: 1})
	}
	if _, prefix := europeanaOffer(g.evidence); prefix != "" {
		g.europeana = g.read(ctx, oaipmh.List{Verb: "ListRecords", Prefix: prefix, MaxPages: 1})
	}
}

func trimmed(node *xmltree.Node) string { return strings.TrimSpace(node.AllText()) }
