package views

import (
	"cmp"
	"context"
	"net/url"
	"slices"
	"strconv"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/citation"
	"github.com/oaiscout/oaiscout/internal/serve/i18n"
)

// WorkDetails is all that a work's page shows.
type WorkDetails struct {
	*catalogue.Work
	Sources map[catalogue.SourceID]catalogue.Source // those that bring its copies
}

// WorkURL returns the address of a work's page.
func (s *Site) WorkURL(id catalogue.WorkID) string { return s.Prefix + "/works/" + id.String() }

func (s *Site) citationURL(id catalogue.WorkID, format citation.Format) string {
	return s.WorkURL(id) + "/citation." + format.Extension
}

// CitationLinks lists the files that cite a work.
func (s *Site) CitationLinks(id catalogue.WorkID) []Alternate {
	var links []Alternate
	for _, format := range citation.Formats() {
		links = append(links, Alternate{Title: format.Label, Type: format.MediaType, URL: s.citationURL(id, format)})
	}
	return links
}

// worksURL returns the address of the search for the works that have one value of a facet.
func (s *Site) worksURL(facet query.Facet, value string) string {
	return s.URL("/search", "view", "works", string(facet), value)
}

// WorkTitle returns a title that is never empty, and short enough for a heading.
func WorkTitle(ctx context.Context, title string) string {
	const longest = 300
	if short := registry.Shorten(title, longest); short != "" {
		return short
	}
	return i18n.From(ctx).Text("Untitled")
}

// fieldsOf orders values as Dublin Core does, each refinement after its element and all else at the end.
func fieldsOf(values metadata.Values) registry.Fields {
	place := func(value metadata.Value) int {
		if at := slices.Index(metadata.Elements, value.Term.Element()); at >= 0 {
			return at
		}
		return len(metadata.Elements)
	}
	sorted := slices.Clone(values)
	slices.SortStableFunc(sorted, func(a, b metadata.Value) int { return place(a) - place(b) })
	fields := make(registry.Fields, len(sorted))
	for i, value := range sorted {
		fields[i] = registry.Field{Name: cmp.Or(value.Term.Name(), value.Name), Value: value.Text, Lang: value.Lang}
	}
	return fields
}

// copyNumber is a copy's place on the page, from 1.
func (w *WorkDetails) copyNumber(id catalogue.RecordID) int {
	return slices.IndexFunc(w.Copies, func(record *catalogue.Record) bool { return record.ID == id }) + 1
}

// normalLine is one normal form of a work. Each value leads to the works that share it, or to its resolver.
type normalLine struct {
	label  string
	values []choice
}

func (s *Site) normalLines(ctx context.Context, forms *metadata.Normal) []normalLine {
	var lines []normalLine
	add := func(label string, values []string, describe func(string) choice) {
		line := normalLine{label: label}
		for _, value := range values {
			if value != "" {
				line.values = append(line.values, describe(value))
			}
		}
		if line.values != nil {
			lines = append(lines, line)
		}
	}
	filter := func(facet query.Facet, label func(string) string) func(string) choice {
		return func(value string) choice {
			return choice{label: facetLabel(ctx, facet, value, label(value)), address: s.worksURL(facet, value)}
		}
	}
	resolver := func(prefix string) func(string) choice {
		return func(value string) choice { return choice{label: value, address: prefix + escapePath(value)} }
	}
	if forms.Years != nil {
		add("Year", []string{spanLabel(ctx, forms.Years.From, forms.Years.To)}, func(label string) choice {
			return choice{label: label, address: s.yearsURL(*forms.Years)}
		})
	}
	add("Type", forms.Types, filter(query.FacetType, normal.TypeLabel))
	add("Language", forms.Languages, filter(query.FacetLanguage, normal.LanguageName))
	add("Access", []string{forms.Access}, filter(query.FacetAccess, accessLabel))
	add("Licence", []string{forms.Licence}, func(uri string) choice {
		return choice{label: t(ctx, normal.LicenceLabel(uri)), address: uri}
	})
	add("DOI", forms.DOIs, resolver("https://doi.org/"))
	add("Handle", forms.Handles, resolver("https://hdl.handle.net/"))
	add("ISBN", forms.ISBNs, func(isbn string) choice { return choice{label: isbn} })
	return lines
}

func (s *Site) yearsURL(years normal.Years) string {
	return s.URL("/search", "view", "works", "year_from", strconv.Itoa(years.From), "year_to", strconv.Itoa(years.To))
}

// escapePath keeps the slashes of a DOI or a handle, and escapes its ? and #.
func escapePath(text string) string { return (&url.URL{Path: text}).EscapedPath() }

func accessLabel(access string) string {
	return map[string]string{
		normal.Open:       "Open access",
		normal.Embargoed:  "Under embargo",
		normal.Restricted: "Restricted access",
		normal.Closed:     "Closed access",
	}[access]
}

func accessTone(access string) string {
	if access == normal.Open {
		return "good"
	}
	return "neutral"
}
