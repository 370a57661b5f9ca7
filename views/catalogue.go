package views

import (
	"context"
	"slices"
	"strconv"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Catalogue is one page of the sources, with the size of the whole.
type Catalogue struct {
	Records, Works int64
	SourceCount    int
	TroubledCount  int

	Repository   registry.ID // only its sources are listed, unless it is ""
	OnlyTroubled bool
	Sources      []catalogue.Source
	Paging       Paging
	Outlets      []Outlet
}

// SourceDetails is all that a source's page shows.
type SourceDetails struct {
	catalogue.Source
	UnreadValues   []catalogue.UnreadValue
	MissingRecords []catalogue.MissingRecord // the first few
}

// Troubled reports whether a source's last sync failed in whole or in part.
func Troubled(source catalogue.Source) bool {
	return !slices.Contains([]registry.Status{registry.StatusUp, catalogue.StatusNew}, source.Status)
}

// SourceURL returns the address of a source's page.
func (s *Site) SourceURL(id catalogue.SourceID) string {
	return s.Prefix + "/catalogue/sources/" + string(id)
}

func (c *Catalogue) address(p *Page) func(int) string {
	show := ""
	if c.OnlyTroubled {
		show = "failures"
	}
	return func(n int) string {
		return p.URL(p.Path, "repository", string(c.Repository), "show", show,
			"page", strconv.Itoa(n), "per_page", strconv.Itoa(c.Paging.PerPage))
	}
}

var fieldTitles = map[catalogue.Field]string{
	"title": "Title", "creator": "Creator", "subject": "Subject", "description": "Description", "date": "Date",
	"type": "Type", "language": "Language", "publisher": "Publisher", "identifier": "Identifier",
	"rights": "Rights", "link": "Link",
}

func completenessBars(ctx context.Context, source *catalogue.Source) []bar {
	var bars []bar
	for _, field := range source.Completeness() {
		bars = append(bars, bar{label: t(ctx, fieldTitles[field.Field]), count: int(field.Records)})
	}
	return bars
}

func syncKind(sync catalogue.Sync) string {
	if sync.Full {
		return "Full"
	}
	return "Changes"
}
