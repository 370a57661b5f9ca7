package app

import (
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest/conformance"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const picturesOutlet = `name: pictures
filter: dc.type = image
sets: [{spec: "places:harbours", filter: dc.subject = harbours}]
modifiers: [{default: "edm:provider", value: Hub}]
`

// archive is a repository on loopback whose records a test can change.
type archive struct {
	url     string
	mu      sync.Mutex
	records []oaitest.Record
}

// newArchive has n pictures, and one text.
func newArchive(t *testing.T, n int) *archive {
	a := &archive{}
	for i := range n {
		a.records = append(a.records, oaitest.Record{
			Identifier: fmt.Sprint("oai:archive.example:", i), Title: fmt.Sprint("Hafen & Kai ", i), Type: "Photograph",
			Subjects: []string{"Harbours"}, Rights: "CC BY 4.0", Link: fmt.Sprint("https://archive.example/", i),
		})
	}
	a.records = append(a.records, oaitest.Record{Identifier: "oai:archive.example:essay", Title: "Essay", Type: "Text"})
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		a.mu.Lock()
		defer a.mu.Unlock()
		(&oaitest.Repository{Name: "Archive", Records: oaitest.Of(a.records...)}).ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	a.url = server.URL + "/oai"
	return a
}

func (a *archive) change(i int, edit func(*oaitest.Record)) {
	a.mu.Lock()
	defer a.mu.Unlock()
	edit(&a.records[i])
	a.records[i].Datestamp = time.Now()
}

// hub is an oaiscout that serves on loopback.
type hub struct {
	*App
	t   *testing.T
	url string
}

func startHub(t *testing.T, config Config) hub {
	ctx, stop := context.WithCancel(context.Background())
	a, err := Own(ctx, config)
	check(t, err)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	served := make(chan error)
	go func() { served <- a.Serve(listener, ServeConfig{Harvest: demoOptions()}) }()
	t.Cleanup(func() {
		stop()
		check(t, <-served)
		check(t, a.Close())
	})
	return hub{a, t, "http://" + listener.Addr().String()}
}

// startHubOf starts a hub that has synced one source.
func startHubOf(t *testing.T, baseURL, format string) hub {
	h := startHub(t, testConfig(t))
	h.addSource(baseURL, format)
	h.sync()
	return h
}

func (h hub) addSource(baseURL, format string) {
	h.t.Helper()
	wanted := syncer.Wanted{URL: baseURL, Format: format, Origin: registry.Origin{Kind: registry.OriginOperator}}
	additions, err := h.syncer.Add(h.t.Context(), []syncer.Wanted{wanted}, demoOptions())
	check(h.t, err)
	if additions[0].Refusal != "" {
		h.t.Fatal(additions[0].Refusal)
	}
}

func (h hub) sync() {
	h.t.Helper()
	sources, err := h.catalogue.Sources()
	check(h.t, err)
	summary, err := h.syncSources(h.t.Context(), sources,
		syncer.Options{Harvest: demoOptions(), FullInterval: time.Hour}, nil)
	if err != nil || summary.Failed > 0 {
		h.t.Fatalf("the sync gives %+v, %v", summary, err)
	}
}

func (h hub) apply(file string) {
	h.t.Helper()
	_, err := h.outlets.Apply(h.t.Context(), file)
	check(h.t, err)
}

func (h hub) get(path string) string {
	h.t.Helper()
	status, body := h.getAny(path)
	if status != http.StatusOK {
		h.t.Fatalf("%s gives %d: %.300s", path, status, body)
	}
	return body
}

func (h hub) getAny(path string) (status int, body string) {
	h.t.Helper()
	response, err := http.Get(h.url + path)
	check(h.t, err)
	defer response.Body.Close()
	content, err := io.ReadAll(response.Body)
	check(h.t, err)
	return response.StatusCode, string(content)
}

func TestOutletsPassTheConformanceCheck(t *testing.T) {
	h := startHubOf(t, newArchive(t, 205).url, "") // more than a page
	h.apply(picturesOutlet)
	h.apply("name: plain")
	for path, alsoPasses := range map[string]string{
		"/oai/records": "select-set", "/oai/outlets/pictures": "europeana-fields",
		"/oai/outlets/plain": "error-no-sets",
	} {
		session := h.client.Session(fetch.Options{Typed: h.url + path})
		report, err := conformance.Check(t.Context(), session, h.url+path)
		check(t, err)
		for _, c := range report.Checks {
			faulty := c.Group == conformance.Protocol && (c.Result == registry.Fail || c.Result == registry.Warn)
			if faulty || (c.ID == alsoPasses || c.ID == "token-records") && c.Result != registry.Pass {
				t.Errorf("%s: %s is %s: %s", path, c.ID, c.Result, c.Detail)
			}
		}
	}
}

func TestOneOaiscoutStaysInStepWithAnothersOutlet(t *testing.T) {
	source := newArchive(t, 4)
	first := startHubOf(t, source.url, "")
	first.apply(picturesOutlet)
	second := startHubOf(t, first.url+"/oai/outlets/pictures", "edm")
	expect := func(want ...string) {
		t.Helper()
		var got []string
		for record, err := range second.catalogue.Records(0) {
			check(t, err)
			got = append(got,
				strings.TrimPrefix(record.Provenance[0].Identifier, "oai:archive.example:")+" "+record.Normal.Title)
		}
		slices.Sort(got)
		if !slices.Equal(got, want) {
			t.Errorf("the second hub holds %q, want %q", got, want)
		}
	}
	expect("0 Hafen & Kai 0", "1 Hafen & Kai 1", "2 Hafen & Kai 2", "3 Hafen & Kai 3")

	source.change(0, func(r *oaitest.Record) { r.Title = "Quay" })
	source.change(1, func(r *oaitest.Record) { r.Deleted = true })
	source.change(2, func(r *oaitest.Record) { r.Type = "Text" })
	first.sync()
	second.sync()
	expect("0 Quay", "3 Hafen & Kai 3")

	first.apply(strings.Replace(picturesOutlet, "[{default",
		`[{replace: "dc:title", pattern: Hafen, with: Port}, {default`, 1))
	second.sync()
	expect("0 Quay", "3 Port & Kai 3")

	passedOn := second.get("/oai/records?verb=ListRecords&metadataPrefix=edm")
	chain := regexp.MustCompile(`/oai/outlets/pictures</baseURL>.*<originDescription[^>]*><baseURL>` + source.url)
	if !chain.MatchString(passedOn) {
		t.Errorf("the provenance is not nested:\n%s", passedOn)
	}
}

func TestABackupKeepsOutletsWithTheirDatestamps(t *testing.T) {
	source := newArchive(t, 3)
	h := startHubOf(t, source.url, "")
	h.apply(picturesOutlet)
	source.change(1, func(r *oaitest.Record) { r.Deleted = true })
	h.sync()
	file, config := filepath.Join(t.TempDir(), "backup.gz"), testConfig(t)
	check(t, Backup(t.Context(), h.config, file))
	time.Sleep(time.Second) // so that a new datestamp would differ
	check(t, Restore(t.Context(), config, file))
	restored := startHub(t, config)
	for _, path := range []string{"/oai/outlets/pictures", "/oai/records"} {
		_, before, _ := strings.Cut(h.get(path+"?verb=ListRecords&metadataPrefix=oai_dc"), "</request>")
		_, after, _ := strings.Cut(restored.get(path+"?verb=ListRecords&metadataPrefix=oai_dc"), "</request>")
		if after != before || !strings.Contains(after, `status="deleted"`) {
			t.Errorf("%s was\n%s\nand is\n%s", path, before, after)
		}
	}
}

func TestOutletsHavePages(t *testing.T) {
	source := newArchive(t, 2)
	source.change(1, func(r *oaitest.Record) { r.Link, r.Title = "", "<b>Pier" })
	h := startHubOf(t, source.url, "")
	h.apply(picturesOutlet)
	for path, wants := range map[string][]string{
		"/catalogue": {h.url + "/oai/records", `href="/catalogue/outlets/pictures"`},
		"/catalogue/outlets/pictures": {
			h.url + "/oai/outlets/pictures", "places:harbours",
			`<bdi>1 record</bdi> without <span lang="en">a web address`,
			"oai:archive.example:1", "to: &#34;edm:isShownAt&#34;",
		},
	} {
		page := h.get(path)
		for _, want := range wants {
			if !strings.Contains(page, want) {
				t.Errorf("%s lacks %s", path, want)
			}
		}
	}
}
