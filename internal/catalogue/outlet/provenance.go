package outlet

import (
	"strconv"
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmlwriter"
)

const (
	provenanceNamespace = "http://www.openarchives.org/OAI/2.0/provenance"
	secondLayout        = "2006-01-02T15:04:05Z"
)

// provenance says where a record was harvested, with the provenance that it came with nested inside.
func provenance(record *catalogue.Record, altered bool) string {
	harvested := record.Changed.UTC().Format(secondLayout)
	origins := append([]metadata.Origin{{
		BaseURL: record.BaseURL, Identifier: record.Identifier, Datestamp: record.Datestamp,
		Namespace: record.Namespace, HarvestDate: harvested, Altered: altered,
	}}, record.Provenance...)

	var w xmlwriter.Writer
	w.Grow(600 * len(origins))
	w.Open("provenance",
		xmlwriter.SchemaLocation(provenanceNamespace, provenanceNamespace+".xsd", "xmlns", provenanceNamespace)...)
	for _, origin := range origins {
		harvested = validDate(origin.HarvestDate, harvested)
		w.Open("originDescription", "harvestDate", harvested, "altered", strconv.FormatBool(origin.Altered))
		w.Element("baseURL", origin.BaseURL)
		w.Element("identifier", origin.Identifier)
		w.Element("datestamp", validDate(origin.Datestamp, harvested))
		w.Element("metadataNamespace", origin.Namespace)
	}
	for range origins {
		w.Close("originDescription")
	}
	w.Close("provenance")
	return w.String()
}

// validDate returns a date in a form that the schema takes. The schema demands one, so for a text that
// holds none it returns latest, which is the nearest that is known: the time when the record was next harvested.
func validDate(text, latest string) string {
	if t, err := time.Parse(time.RFC3339, text); err == nil && t.Year() > 1 {
		return t.UTC().Format(secondLayout)
	}
	day := text[:min(len(text), len(time.DateOnly))]
	if t, err := time.Parse(time.DateOnly, day); err == nil && t.Year() > 0 {
		return day
	}
	return latest
}
