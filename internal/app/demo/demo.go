// Package demo is a small network of fictional repositories, under names that
// are reserved for examples. It lives inside the process and opens no socket.
package demo

import (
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
		{Slug: "places", Name: "Places and travel", Description: "Sources for the history of places, picked one by one.",
			Members: []registry.ID{registry.IDFor(polarURL), registry.IDFor(railwayURL)}},
		{Slug: "maps", Name: "Maps and charts", Parent: "places", Query: "q=maps+OR+cartes+OR+karten+OR+mapas+OR+χαρτες+OR+карты+OR+地図+OR+نقشه",
			Description: "Every repository that mentions maps in one of eight languages. A saved query keeps it current."},
	}
}

func (s site) repository(all []site) *oaitest.Repository {
	host := registry.Host(s.url)
	r := &oaitest.Repository{
		Name: s.name, BaseURL: s.url, Identifier: host, Friends: s.friends, Formats: s.formats, PageSize: 5,
		Descriptions: []string{`<eprints xmlns="http://www.openarchives.org/OAI/1.1/eprints"><content><text>` + html.EscapeString(s.about) +
			`</text></content><metadataPolicy/><dataPolicy/><comment>A fictional repository, made up for the demo.</comment></eprints>`},
	}
	if s.toolkit != "" {
		r.Descriptions = append(r.Descriptions, `<toolkit xmlns="http://oai.dlib.vt.edu/OAI/metadata/toolkit"><title>`+s.toolkit+`</title><author/></toolkit>`)
	}
	var sets []oaitest.Set
	var records []oaitest.Record
	add := func(from site, held set, provenance string) {
		subjects := strings.FieldsFunc(held.subjects, func(r rune) bool { return r == ';' })
		described := oaitest.Set{Spec: held.spec, Name: held.name, Description: held.description}
		if held.description != "" {
			described.Subjects = subjects
		}
		sets = append(sets, described)
		for _, title := range held.titles {
			records = append(records, oaitest.Record{
				Sets: []string{held.spec}, Provenance: provenance, Title: title, Subjects: subjects, Creator: from.name, Language: from.language,
				Date: fmt.Sprint(2001 + len(records)%20), Type: "Text", Rights: "CC0 1.0", Link: fmt.Sprintf("https://%s/items/%d", host, len(records)),
			})
		}
	}
	for _, own := range s.sets {
		add(s, own, "")
	}
	for _, source := range all {
		if slices.Contains(s.harvests, source.url) {
			add(source, source.sets[0], source.url)
		}
	}
	r.Sets, r.Records = oaitest.Of(sets...), oaitest.Of(records...)
	return r
}
