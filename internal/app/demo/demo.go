// Package demo is a small network of fictional repositories, under names that
// are reserved for examples. It lives inside the process and opens no socket.
package demo

import (
	"cmp"
	"fmt"
	"html"
	"net/http"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// site is one fictional repository.
type site struct {
	url, name, about string
	language         string
	toolkit          string // the software that it names, if any
	formats          []oaitest.Format
	friends          []string
	harvests         []string // base URLs whose first set it repeats, with provenance
	faults           []oaitest.Fault
	sets             []set
	works            []work // records of those sets, before the ones that have only a title
}

type set struct {
	spec, name, description string
	subjects                string // separated by semicolons; its records have them too
	titles                  []string
}

func sites() []site {
	return slices.Concat(mapSites(), scriptSites(), researchSites(), troubledSites())
}

// Network returns a transport that reaches only the fictional repositories, and their base URLs.
func Network() (http.RoundTripper, []string) {
	network, all := &oaitest.Network{}, sites()
	var urls []string
	for _, s := range all {
		network.Handle(s.url, oaitest.With(s.repository(all), s.faults...))
		urls = append(urls, s.url)
	}
	return network, urls
}

// Collections returns the collections that the demo starts with, parents first.
func Collections() []registry.Collection {
	return []registry.Collection{
		{Slug: "places", Name: "Places and travel",
			Description: "Sources for the history of places, picked one by one.",
			Members:     []registry.ID{registry.IDFor(polarURL), registry.IDFor(railwayURL)}},
		{Slug: "maps", Name: "Maps and charts", Parent: "places",
			Query:       "q=maps+OR+cartes+OR+karten+OR+mapas+OR+χαρτες+OR+карты+OR+地図+OR+نقشه",
			Description: "Every repository that mentions maps in one of eight languages. A saved query keeps it current."},
	}
}

func (s site) repository(all []site) *oaitest.Repository {
	host := registry.Host(s.url)
	r := &oaitest.Repository{
		Name: s.name, BaseURL: s.url, Identifier: host, Friends: s.friends, Formats: s.formats, PageSize: 5,
		Descriptions: []string{`<eprints xmlns="http://www.openarchives.org/OAI/1.1/eprints"><content><text>` +
			html.EscapeString(s.about) +
			`</text></content><metadataPolicy/><dataPolicy/><comment>A fictional repository, made up for the demo.</comment></eprints>`},
	}
	if s.toolkit != "" {
		r.Descriptions = append(r.Descriptions, `<toolkit xmlns="http://oai.dlib.vt.edu/OAI/metadata/toolkit"><title>`+
			s.toolkit+`</title><author/></toolkit>`)
	}
	sets, records := s.holdings()
	for _, source := range all {
		if !slices.Contains(s.harvests, source.url) {
			continue
		}
		theirSets, theirRecords := source.holdings()
		sets = append(sets, theirSets[0])
		for _, record := range theirRecords {
			if record.Sets[0] == theirSets[0].Spec {
				record.Provenance = source.url
				records = append(records, record)
			}
		}
	}
	r.Sets, r.Records = oaitest.Of(sets...), oaitest.Of(records...)
	return r
}

// holdings returns the site's own sets and records.
func (s site) holdings() (sets []oaitest.Set, records []oaitest.Record) {
	host := registry.Host(s.url)
	for _, held := range s.sets {
		subjects := strings.FieldsFunc(held.subjects, func(r rune) bool { return r == ';' })
		described := oaitest.Set{Spec: held.spec, Name: held.name, Description: held.description}
		if held.description != "" {
			described.Subjects = subjects
		}
		sets = append(sets, described)

		works := slices.DeleteFunc(slices.Clone(s.works), func(w work) bool { return w.set != held.spec })
		for _, title := range held.titles {
			year := fmt.Sprint(2001 + (len(records)+len(works))%20)
			works = append(works, work{title: title, creator: s.name, date: year, kind: "Text", rights: "CC0 1.0"})
		}
		for _, w := range works {
			record := w.record()
			record.Identifier = fmt.Sprintf("oai:%s:%d", host, len(records))
			record.Link = cmp.Or(record.Link, fmt.Sprintf("https://%s/items/%d", host, len(records)))
			record.Sets, record.Subjects, record.Language = []string{held.spec}, subjects, s.language
			records = append(records, record)
		}
	}
	return sets, records
}
