package web

import (
	"bytes"
	"cmp"
	"context"
	"log/slog"
	"net/http"
	"net/http/cookiejar"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/admin"
	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

const (
	adminToken  = "a token that is long enough"
	endpointURL = "http://maps.example/oai"
)

// livePortal is a portal with all that people can ask of it, on a network inside the process.
type livePortal struct {
	*portal
	network  *oaitest.Network
	log      *bytes.Buffer // read it only after stop
	config   Config
	service  contribution.Config
	operator *promptOperator
	stop     func() // ends the background work
}

func newLivePortal(t *testing.T, configure ...func(*Config, *contribution.Config)) *livePortal {
	t.Helper()
	tokenFile := filepath.Join(t.TempDir(), "token")
	if err := os.WriteFile(tokenFile, []byte(adminToken+"\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	r := registrytest.New(t)
	p := &livePortal{portal: &portal{Registry: r, t: t}, network: &oaitest.Network{}, log: &bytes.Buffer{}, stop: func() {}}
	log := slog.New(slog.NewTextHandler(p.log, &slog.HandlerOptions{Level: slog.LevelDebug}))
	client := fetch.New(fetch.Config{Transport: p.network, RetryWait: time.Millisecond})
	p.config = Config{Store: r.Store, Searcher: r.Searcher, Logger: log, Collections: collection.New(r.Store.Collections(), r.Store.Curators(), r.Store, r.Searcher), Admin: must(admin.ReadAuth(tokenFile))}
	p.service = contribution.Config{Store: r.Store, Searcher: r.Searcher, Log: log, Client: client, Options: harvest.DefaultOptions()}
	p.service.Options.Delay = 0
	for _, change := range configure {
		change(&p.config, &p.service)
	}
	p.service.Harvester = must(harvest.New(harvest.Config{Store: r.Store, Client: p.service.Client}))
	p.openCatalogue()
	p.restart()
	t.Cleanup(func() { p.stop() })
	return p
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// restart keeps nothing of the service and the server but the store.
func (p *livePortal) restart() {
	p.stop()
	d := must(contribution.New(p.service))
	p.config.Contributions = d
	p.server = must(New(p.config))
	ctx, cancel := context.WithCancel(context.Background())
	var running sync.WaitGroup
	running.Go(func() { d.Run(ctx) })
	p.stop = func() { cancel(); running.Wait() }
}

func (p *livePortal) await(what string, done func() bool) {
	p.t.Helper()
	for deadline := time.Now().Add(30 * time.Second); !done(); time.Sleep(2 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.t.Fatalf("waited in vain for %s", what)
		}
	}
}

// settle waits until the visits that were asked for are over, and can be searched.
func (p *livePortal) settle() {
	p.t.Helper()
	p.await("the visits", func() bool { return len(must(store.Collect(p.Store.VisitRequests().All(), 1))) == 0 })
	p.Sync()
}

func mapLibrary(descriptions ...string) *oaitest.Repository {
	return &oaitest.Repository{
		Name: "Map <Library>", Descriptions: descriptions, Sets: oaitest.Of(oaitest.Set{Spec: "sea", Name: "Sea charts"}),
		Records: oaitest.Of(oaitest.Record{Title: "A chart", Sets: []string{"sea"}}),
	}
}

// harvested puts a repository on the network and into the registry.
func (p *livePortal) harvested(baseURL string, repository http.Handler) registry.ID {
	p.t.Helper()
	p.network.Handle(baseURL, repository)
	p.admin("POST /harvests", `{"urls": ["`+baseURL+`"]}`, http.StatusAccepted)
	p.settle()
	return must(p.Store.Lookup(baseURL)).ID
}

// admin calls the admin API with the token, and returns the answer's body.
func (p *livePortal) admin(route, body string, status int) string {
	p.t.Helper()
	method, path, _ := strings.Cut(route, " ")
	return p.do(requestWith(method, "/api/v1/admin"+path, body, "Authorization", "Bearer "+adminToken), status).Body.String()
}

// wantFound asserts how many hits a path of the API with its query has.
func (p *livePortal) wantFound(target string, total int) {
	p.t.Helper()
	if got := getJSON[api.Results[struct{}]](p.portal, "/api/v1"+target).Total; got != total {
		p.t.Errorf("%s finds %d, want %d", target, got, total)
	}
}

// tab is a browser with cookies of its own, and the page that it shows.
type tab struct {
	document
	site    *livePortal
	jar     http.CookieJar
	address *url.URL
}

func (p *livePortal) newTab(path string, status int) *tab {
	p.t.Helper()
	b := &tab{site: p, jar: must(cookiejar.New(nil)), address: must(url.Parse(cmp.Or(p.config.PublicURL, "http://example.com")))}
	return b.goTo(path, status)
}

func (b *tab) goTo(address string, status int) *tab {
	b.site.t.Helper()
	return b.load(http.MethodGet, address, nil, status)
}

// load follows redirects, and fails the test unless the last answer has the status.
func (b *tab) load(method, address string, fields url.Values, status int) *tab {
	b.site.t.Helper()
	b.address = must(b.address.Parse(address))
	b.address.Fragment = ""
	request := requestWith(method, b.address.String(), fields.Encode(), "Content-Type", "application/x-www-form-urlencoded")
	for _, cookie := range b.jar.Cookies(b.address) {
		request.AddCookie(cookie)
	}
	response := httptest.NewRecorder()
	b.site.server.ServeHTTP(response, request)
	b.jar.SetCookies(b.address, response.Result().Cookies())
	if response.Code == http.StatusSeeOther || response.Code == http.StatusTemporaryRedirect {
		return b.goTo(response.Header().Get("Location"), status)
	}
	if b.document = b.site.parse(response); response.Code != status {
		b.site.t.Fatalf("%s %s: status %d, want %d: %q", method, b.address, response.Code, status, b.texts("main"))
	}
	return b
}

// send submits the first form that a selector finds. typed are pairs of a field's name and its text.
func (b *tab) send(selector string, status int, typed ...string) *tab {
	b.site.t.Helper()
	form, fields := b.Find(selector).First(), url.Values{}
	if !form.Is("form") {
		b.site.t.Fatalf("%s has no form %s", b.address, selector)
	}
	for _, field := range form.Find(`input:not([type="checkbox"]), textarea`).EachIter() {
		fields.Set(field.AttrOr("name", ""), field.AttrOr("value", field.Text()))
	}
	for i := 0; i < len(typed); i += 2 {
		if form.Find(`[name="`+typed[i]+`"]`).Length() == 0 {
			b.site.t.Fatalf("%s has no field %s", selector, typed[i])
		}
		fields.Set(typed[i], typed[i+1])
	}
	return b.load(http.MethodPost, form.AttrOr("action", ""), fields, status)
}

// act sends the form of one of a page's actions.
func (b *tab) act(do string, status int, typed ...string) *tab {
	b.site.t.Helper()
	return b.send(`form[data-do="`+do+`"]`, status, typed...)
}

// forge posts an action for which the page offers no form.
func (b *tab) forge(do string, status int) *tab {
	b.site.t.Helper()
	return b.load(http.MethodPost, "", url.Values{"do": {do}, "sure": {"yes"}, "name": {"Forged"}, "urls": {endpointURL}}, status)
}

func (b *tab) text(selector string) string { return strings.Join(b.texts(selector), "\n") }

// wantNotLogged stops the service, and asserts that secrets are neither in the log nor among these stored values.
func (p *livePortal) wantNotLogged(stored any, secrets ...string) {
	p.t.Helper()
	p.stop()
	p.config.Logger.Info("stored", "values", stored)
	for _, secret := range secrets {
		if secret == "" || strings.Contains(p.log.String(), secret) {
			p.t.Errorf("%q is in:\n%s", secret, p.log)
		}
	}
}

// stalled never answers, and says when it has been asked.
func stalled() (http.Handler, <-chan struct{}) {
	asked := make(chan struct{})
	tell := sync.OnceFunc(func() { close(asked) })
	return http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { tell(); <-r.Context().Done() }), asked
}
