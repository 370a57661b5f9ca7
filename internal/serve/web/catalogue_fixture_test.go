package web

import (
	"context"
	"errors"
	"net/http"
	"path"
	"testing"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
	"github.com/oaiscout/oaiscout/search"
)

// promptOperator runs the real syncer and store as the app does, but ends a sync before it returns.
type promptOperator struct {
	*syncer.Syncer
	portal *livePortal
	store  *cataloguestore.Store
	index  *search.EmbeddedWorks
}

// openCatalogue gives the portal a catalogue that has no source yet.
func (p *livePortal) openCatalogue() {
	store := must(cataloguestore.Open(p.t.TempDir(), p.config.Logger))
	x := indexer.NewWorks(p.t.TempDir(), store, p.config.Logger)
	index := search.NewEmbeddedWorks(store, x)
	p.t.Cleanup(func() {
		if err := errors.Join(index.Close(), x.Close(), store.Close()); err != nil {
			p.t.Error(err)
		}
	})
	p.operator = &promptOperator{portal: p, store: store, index: index, Syncer: syncer.New(syncer.Config{
		Registry: p.Store, Catalogue: store, Harvester: p.service.Harvester, Client: p.service.Client,
		CPUs: cpulimit.NewPool(), Reserve: harvest.Reserve{FreeSpace: func() (uint64, error) { return 1 << 40, nil }},
	})}
	p.config.Catalogue, p.config.CatalogueOperator = store, p.operator
	p.config.Works = search.NewWorkSearcher(index, store)
}

func (o *promptOperator) catchUp(err error) error {
	o.portal.Sync()
	return errors.Join(err, o.index.Sync(o.portal.t.Context()))
}

func (o *promptOperator) AddBag(ctx context.Context, link string, _ []byte) ([]syncer.Addition, error) {
	contents, err := o.portal.server.bags.Contents(bag.Share(path.Base(link)))
	if err != nil {
		return nil, err
	}
	var wanted []syncer.Wanted
	for _, item := range contents.Items {
		wanted = append(wanted, syncer.Wanted{URL: item.BaseURL, Set: item.Set, Format: item.Format})
	}
	return o.Add(ctx, wanted, o.portal.service.Options)
}

func (o *promptOperator) SyncSoon(acceptLosses bool, ids ...catalogue.SourceID) error {
	var sources []catalogue.Source
	for _, id := range ids {
		sources = append(sources, must(o.store.Source(id)))
	}
	options := syncer.Options{Harvest: o.portal.service.Options, Full: true, AcceptLosses: acceptLosses}
	_, err := o.Run(o.portal.t.Context(), sources, options, nil)
	return o.catchUp(err)
}

func (o *promptOperator) RemoveSource(ctx context.Context, id catalogue.SourceID) error {
	return o.catchUp(o.store.RemoveSource(ctx, id))
}

func (o *promptOperator) Split(_ context.Context, ids ...catalogue.RecordID) error {
	return o.catchUp(o.store.Split(ids...))
}

func (o *promptOperator) Join(_ context.Context, ids ...catalogue.WorkID) (catalogue.WorkID, error) {
	joined, err := o.store.Join(ids...)
	return joined, o.catchUp(err)
}

// catalogued makes a source of a repository that is on the network, and syncs it.
func (p *livePortal) catalogued(baseURL, set string) catalogue.SourceID {
	p.t.Helper()
	wanted := syncer.Wanted{URL: baseURL, Set: set, Origin: registry.Origin{Kind: registry.OriginOperator}}
	addition := must(p.operator.Add(p.t.Context(), []syncer.Wanted{wanted}, p.service.Options))[0]
	if addition.Refusal != "" {
		p.t.Fatal(addition.Refusal)
	}
	if err := p.operator.SyncSoon(false, addition.Source.ID); err != nil {
		p.t.Fatal(err)
	}
	return addition.Source.ID
}

// workPath returns the page of the work that a record is in.
func (p *livePortal) workPath(baseURL, identifier string) string {
	record := must(p.operator.store.Lookup(registry.IDFor(baseURL), registry.DublinCore, identifier))
	return "/works/" + record.Work.String()
}

const (
	tidesURL   = "http://tides.example/oai"
	scholarURL = "http://scholar.example/oai"
	persian    = "نقشهٔ قنات"
)

// union is a catalogue of two repositories, which share one paper.
type union struct {
	*livePortal
	tides, scholar catalogue.SourceID
}

func newUnion(t *testing.T) union {
	t.Helper()
	p := newLivePortal(t)
	paper := oaitest.Record{
		Identifier: "paper", Title: "Smugglers' routes on old charts", Creator: "Quayle, Morwenna", Date: "2019-05-02",
		Type: "article", Language: "eng", Link: "https://doi.org/10.5555/tides.14",
		Rights:      "https://creativecommons.org/licenses/by/4.0/",
		Description: "Pencil marks show where brandy was landed.", Subjects: []string{"Smuggling"},
	}
	p.network.Handle(tidesURL, &oaitest.Repository{Name: "Tides", Records: oaitest.Of(
		paper,
		oaitest.Record{Identifier: "salt", Title: "Salt and herring", Creator: "Morwenna Quayle", Date: "2014"},
		oaitest.Record{Identifier: "chart", Title: "Old charts of the estuary", Date: "1745", Type: "Map"},
		oaitest.Record{Identifier: "undated", Title: "A harbour", Date: "in the old days", Rights: "Ask " + adminEmail},
	)})
	deposit := oaitest.Record{
		Identifier: "deposit", Title: "Smugglers’ Routes on Old Charts", Creator: "Morwenna Quayle", Date: "2019",
		Link: paper.Link,
	}
	p.network.Handle(scholarURL, oaitest.With(&oaitest.Repository{Name: "Scholar", Records: oaitest.Of(
		deposit,
		oaitest.Record{Identifier: "qanats", Title: persian, Date: "1933", Language: "fa", Type: "Map"},
		oaitest.Record{Identifier: "lost", Title: "Unobtainable"},
	)}, oaitest.FailOn("Unobtainable", http.StatusInternalServerError)))
	return union{p, p.catalogued(tidesURL, ""), p.catalogued(scholarURL, "")}
}
