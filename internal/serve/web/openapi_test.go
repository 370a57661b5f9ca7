package web

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/app/demo"
	"github.com/oaiscout/oaiscout/internal/curation/bag/export"
	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest/conformance"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/serve/ratelimit"
)

func TestOpenAPIDescribesEveryRoute(t *testing.T) {
	p := newLivePortal(t)
	served := slices.DeleteFunc(slices.Clone(p.server.patterns), func(pattern string) bool { return !strings.Contains(pattern, api.Root) })
	slices.Sort(served)
	if diff := cmp.Diff(served, slices.Sorted(maps.Keys(newContract(p.portal).operations()))); diff != "" {
		t.Errorf("routes (-served +documented):\n%s", diff)
	}
}

func TestOpenAPIListsWhatTheCodeKnows(t *testing.T) {
	paths := newContract(newPortal(t, Config{})).document.Paths
	selection := paths.Value("/repositories").Parameters
	works := paths.Value("/works").Parameters
	filters := func(parameters openapi3.Parameters) (names []string) {
		for _, parameter := range parameters {
			if parameter.Value.Schema.Value.Type.Is("array") {
				names = append(names, parameter.Value.Name)
			}
		}
		return names
	}
	onlyOfWorks := slices.DeleteFunc(query.Works.Facets(), func(facet query.Facet) bool { return facet.Title() != "" })
	var kinds []string
	for _, kind := range export.Kinds() {
		kinds = append(kinds, kind.Name)
	}
	choices := func(parameters openapi3.Parameters, in, name string) []any {
		return parameters.GetByInAndName(in, name).Schema.Value.Enum
	}
	for what, lists := range map[string][2]any{
		"filters":          {query.Facets(), filters(selection)},
		"filters of works": {query.Works.Facets(), filters(works)},
		"orders of works":  {query.Works.SortOrders(), choices(works, "query", "sort")},
		"facets": {
			append(query.Facets(), onlyOfWorks...), choices(paths.Value("/facets/{facet}").Get.Parameters, "path", "facet"),
		},
		"orders":  {query.Repositories.SortOrders(), choices(selection, "query", "sort")},
		"exports": {kinds, choices(paths.Value("/bags/{id}/export/{kind}").Parameters, "path", "kind")},
	} {
		if known, documented := fmt.Sprint(lists[0]), fmt.Sprint(lists[1]); known != documented {
			t.Errorf("the %s are %s, but documented as %s", what, known, documented)
		}
	}
}

func TestOpenAPINamesItsServer(t *testing.T) {
	p := newPortal(t, Config{PublicURL: "https://library.example/registry"})
	document := getJSON[struct{ Servers []struct{ URL string } }](p, p.open("/registry/").href(`footer a[href$="openapi.json"]`))
	if got := fmt.Sprint(document.Servers); got != "[{https://library.example/registry/api/v1}]" {
		t.Errorf("servers: %s", got)
	}
}

func TestOpenAPIHoldsForRealAnswers(t *testing.T) {
	openapi3filter.RegisterBodyDecoder("application/xml", openapi3filter.PlainBodyDecoder)
	network, urls := demo.Network()
	p := newLivePortal(t, func(c *Config, d *contribution.Config) {
		c.ShowEmails, d.Client = true, fetch.New(fetch.Config{Transport: network, RetryWait: time.Millisecond})
	})
	c := newContract(p.portal)
	c.suggest(urls[0], urls[1])
	c.call("POST /admin/harvests", `{"urls": `+string(must(json.Marshal(urls)))+`}`, http.StatusAccepted)
	c.call("GET /admin/status", "", http.StatusOK)
	p.settle()

	first := registry.IDFor(urls[0])
	errs := []error{
		p.Store.SaveReport(first, new(must(conformance.Check(t.Context(), p.service.Client.Session(fetch.Options{}), urls[0])))),
		p.Store.SaveNote(registry.Note{Repository: first, Description: "Ours.", Subjects: []string{"Maps"}}),
	}
	for _, collection := range demo.Collections() {
		errs = append(errs, p.config.Collections.Create(t.Context(), collection))
	}
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
	p.Sync()

	c.search()
	c.readCatalogue(p)
	for _, baseURL := range urls {
		c.readRepository(baseURL)
	}
	c.call("GET /repositories/"+string(first)+"/report", "", http.StatusOK)
	c.useBag(urls[0])
	c.administer(urls[0], urls[1])
	c.failEverywhere()
	for pattern, operation := range c.operations() {
		if !c.succeeded[operation] || !c.failed[operation] {
			t.Errorf("%s was not called both with success and with an error", pattern)
		}
	}
}

func decoded[T any](body []byte) (value T) {
	err := json.Unmarshal(body, &value)
	return must(value, err)
}

func (c *contract) suggest(approved, rejected string) {
	c.call("POST /suggestions", `{"url": "`+approved+`"}`, http.StatusAccepted)
	c.call("POST /suggestions", `{"url": "`+rejected+`"}`, http.StatusAccepted)
	c.call("POST /suggestions", `{"url": "no URL"}`, http.StatusUnprocessableEntity)
	c.call("POST /suggestions", `{"address": ""}`, http.StatusBadRequest)
	c.call("GET /admin/suggestions?page=1&per_page=5", "", http.StatusOK)
	c.call("POST /admin/suggestions/"+string(registry.IDFor(approved))+"/approval", "", http.StatusAccepted)
	c.call("DELETE /admin/suggestions/"+string(registry.IDFor(rejected)), "", http.StatusNoContent)
}

func (c *contract) search() {
	for _, path := range []string{"/repositories", "/sets", "/facets/subject"} {
		for _, parameters := range []string{"", "q=maps+OR+archive", "q=maps&in=records&format=mods&format=marcxml&sort=name&page=1&per_page=5", "cql=nowhere"} {
			c.call("GET "+path+"?"+parameters, "", http.StatusOK)
		}
		c.call("GET "+path+"?cql=a+and+)", "", http.StatusBadRequest)
	}
	c.call("GET /facets/subject?view=sets&contains=a&order=name&from=b", "", http.StatusOK)
	c.call("GET /facets/colour", "", http.StatusNotFound)
	c.call("GET /repositories?q=old+Karten&explain=true", "", http.StatusOK)
	c.call("GET /sets?q=maps&expand=false&explain=true", "", http.StatusOK)
	c.call("GET /completions?q=ma", "", http.StatusOK)
	c.call("GET /completions?q="+strings.Repeat("a", 2001), "", http.StatusBadRequest)
	c.call("GET /repositories?q=lighthuose&fallback=true", "", http.StatusOK)
	c.call("GET /lookup", "", http.StatusBadRequest)
	c.call("GET /collections", "", http.StatusOK)
	c.call("GET /collections/maps", "", http.StatusOK)
	c.call("GET /openapi.json", "", http.StatusOK)
}

func (c *contract) readCatalogue(p *livePortal) {
	for _, item := range demo.Bag() {
		p.catalogued(item.Repository, item.Set)
	}
	for _, hit := range decoded[api.WorkResults](c.call("GET /works?per_page=100", "", http.StatusOK)).Hits {
		c.call("GET /works/"+hit.ID.String(), "", http.StatusOK)
	}
	c.call("GET /works?q=old+maps&explain=true&match=any&type=map&year_from=1700&year_to=1800&sort=year", "", http.StatusOK)
	c.call("GET /works?year_from=soon", "", http.StatusBadRequest)
	c.call("GET /facets/creator?view=works", "", http.StatusOK)
}

func (c *contract) readRepository(baseURL string) {
	repository := decoded[api.Repository](c.call("GET /lookup?url="+url.QueryEscape(baseURL), "", http.StatusOK))
	get := "GET " + repositoryPath(repository.ID)
	c.call(get, "", http.StatusOK)
	c.call(get+"/history", "", http.StatusOK)
	for _, set := range decoded[api.SetPage](c.call(get+"/sets?from=a", "", http.StatusOK)).Sets {
		c.call(get+"/set?spec="+url.QueryEscape(set.Spec), "", http.StatusOK)
	}
	for _, cell := range repository.Cells {
		for _, sample := range cell.Samples {
			c.call(get+"/samples/"+string(sample), "", http.StatusOK)
		}
	}
}

func (c *contract) useBag(baseURL string) {
	made := decoded[api.Bag](c.call("POST /bags", "", http.StatusCreated))
	own, shared := "/bags/"+string(made.ID), "/shared-bags/"+string(made.Share)
	request := `{"repository": "` + baseURL + `", "set": "maps", "format": "mods"}`
	c.call("POST "+own+"/items", request, http.StatusCreated)
	c.call("POST "+own+"/items", request, http.StatusOK)
	c.call("POST "+own+"/items", `{"repository": "unknown"}`, http.StatusUnprocessableEntity)
	c.call("POST "+own+"/results?view=sets&q=maps", "", http.StatusCreated)
	c.call("POST "+own+"/results?q=archive&matched=true", "", http.StatusCreated)
	for _, path := range []string{own, shared} {
		c.call("GET "+path, "", http.StatusOK)
		for _, kind := range export.Kinds() {
			c.call("GET "+path+"/export/"+kind.Name+"?schedule=daily&harvester=catmandu", "", http.StatusOK)
		}
		c.call("GET "+path+"/export/crontab?schedule=never", "", http.StatusUnprocessableEntity)
	}
	c.call("PATCH "+own+"/items/1", `{"format": "marcxml"}`, http.StatusNoContent)
	c.call("PATCH "+own+"/items/1", `{"format": "unknown"}`, http.StatusUnprocessableEntity)
	file := string(c.call("GET "+own+"/export/xml", "", http.StatusOK))
	c.call("DELETE "+own+"/items/1", "", http.StatusNoContent)
	c.call("DELETE "+own+"/items", "", http.StatusNoContent)
	c.call("POST "+own+"/import", strings.ReplaceAll(file, "marcxml", "unknown"), http.StatusCreated)
	c.call("POST "+own+"/import", "<damaged", http.StatusUnprocessableEntity)
	c.call("POST /bags/unknown/results?q=maps", "", http.StatusNotFound)
}

func (c *contract) administer(kept, duplicate string) {
	c.call("GET /admin/failures", "", http.StatusOK)
	c.call("GET /admin/failures?page=0", "", http.StatusBadRequest)
	c.call("POST /admin/curators/maps", "", http.StatusCreated)
	c.call("DELETE /admin/curators/maps", "", http.StatusNoContent)
	c.call("DELETE /admin/claims/"+string(registry.IDFor(kept)), "", http.StatusNoContent)
	c.call("POST /admin/merges", `{"duplicate": "`+duplicate+`", "kept": "`+kept+`"}`, http.StatusNoContent)
	c.call("POST /admin/removals", `{"repository": "`+kept+`", "reason": "Asked for."}`, http.StatusNoContent)
	c.call("GET /admin/removals", "", http.StatusOK)
	c.call("POST /admin/revisits", `{"repository": "`+kept+`"}`, http.StatusUnprocessableEntity)
	c.call("POST /admin/readmissions", `{"url": "`+kept+`"}`, http.StatusAccepted)
	c.call("POST /admin/revisits", `{"repository": "https://polar.example.org/oai"}`, http.StatusAccepted)
}

// failEverywhere calls each operation with a wrong token, or for a thing that does not exist, or else once too often.
func (c *contract) failEverywhere() {
	placeholder := regexp.MustCompile(`\{\w+\}`)
	var limited []string
	for pattern, operation := range c.operations() {
		route := placeholder.ReplaceAllString(strings.Replace(pattern, api.Root, "", 1), "unknown")
		switch {
		case operation.Security != nil:
			c.callWith("wrong", route, "", http.StatusUnauthorized)
		case c.failed[operation]:
		case strings.Contains(route, "unknown"):
			c.call(route, "", http.StatusNotFound)
		default:
			limited = append(limited, route)
		}
	}
	c.server.limits.requests = limit{ratelimit.New(1, time.Hour), "1 request an hour"}
	c.call("GET /collections", "", http.StatusOK)
	for _, route := range limited {
		c.call(route, "", http.StatusTooManyRequests)
	}
}
