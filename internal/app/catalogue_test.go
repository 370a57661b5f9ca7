package app

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

var byOperator = registry.Origin{Kind: registry.OriginOperator}

func TestOurOwnShareLinkIsReadFromTheStore(t *testing.T) {
	network := &oaitest.Network{}
	const baseURL = "http://archive.example/oai"
	network.Handle(baseURL, &oaitest.Repository{Name: "Archive", Records: oaitest.Of(oaitest.Record{Title: "Tides"})})
	config := testConfig(t)
	config.Transport = network // in which the link's host does not exist
	h := startHub(t, config)
	visit := HarvestRequest{Targets: harvest.Targets(byOperator, baseURL), Options: demoOptions()}
	_, err := h.harvest(t.Context(), visit, nil)
	check(t, err)
	item, err := h.bags().Check(bag.ItemRequest{Repository: string(registry.IDFor(baseURL))})
	check(t, err)
	secret, err := h.bags().Create()
	check(t, err)
	_, err = h.bags().Add(secret, item)
	check(t, err)

	add := func(share string) ([]syncer.Addition, error) {
		return h.addSources(t.Context(), AddSourcesRequest{Share: share, Options: demoOptions()}, nil)
	}
	code := string(secret.Share())
	for _, share := range []string{
		"https://hub.example/bag/shared/" + code,
		" https://hub.example/scout/bag/shared/" + code + "?lang=de\n",
		"https://hub.example/api/v1/shared-bags/" + code + "/export/xml",
		code,
	} {
		additions, err := add(share)
		if err != nil || len(additions) != 1 || additions[0].Refusal != "" {
			t.Errorf("%q gives %+v, %v", share, additions, err)
		}
	}
	sources, err := h.catalogue.Sources()
	if err != nil || len(sources) != 1 || sources[0].BaseURL != baseURL {
		t.Errorf("the sources are %+v, %v", sources, err)
	}
	for share, want := range map[string]string{
		"https://hub.example/bag":                "not the share link",
		"https://hub.example/bag/shared/unknown": "not in this registry",
		"unknown":                                "no bag with that share code",
	} {
		if _, err := add(share); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", share, err, want)
		}
	}
}

func TestASyncUsesCredentialsAndDoesNotKeepThem(t *testing.T) {
	isStranger := func(r *http.Request) bool {
		user, password, _ := r.BasicAuth()
		return user != "reader" || password != "sesame"
	}
	repository := &oaitest.Repository{Name: "Locked", Records: oaitest.Of(oaitest.Record{Title: "Tides"})}
	refuse := oaitest.When(isStranger, oaitest.Respond(http.StatusUnauthorized, ""))
	server := httptest.NewServer(oaitest.With(repository, refuse))
	t.Cleanup(server.Close)
	baseURL := server.URL + "/oai"
	withPassword := demoOptions()
	withPassword.Credentials = fetch.Credentials{{URL: baseURL, User: "reader", Password: "sesame"}}

	h := startHub(t, testConfig(t))
	request := AddSourcesRequest{Wanted: []syncer.Wanted{{URL: baseURL, Origin: byOperator}}, Options: withPassword}
	_, err := h.addSources(t.Context(), request, nil)
	check(t, err)
	sync := func(options harvest.Options) syncer.Summary {
		summary, err := h.App.sync(t.Context(), SyncRequest{Options: syncer.Options{Harvest: options}}, nil)
		check(t, err)
		return summary
	}
	if summary := sync(withPassword); summary.Failed != 0 || summary.Counts.Added != 1 {
		t.Errorf("with the password the sync gives %+v", summary)
	}
	if summary := sync(demoOptions()); summary.Failed != 1 || summary.Counts.Deleted != 0 {
		t.Errorf("without it the sync gives %+v", summary)
	}
}
