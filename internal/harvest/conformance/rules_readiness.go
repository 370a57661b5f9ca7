package conformance

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	dini                = "DINI Certificate, OAI interface guidelines"
	minBatch, maxBatch  = 100, 500
	minTokenLife        = 23 * time.Hour // a day, less the error of two clocks
	setsNotReadInFull   = "No such set was among those read, but only a part of the list was read."
	formatsNotAvailable = "The formats could not be listed."
)

var readinessRules = []rule{
	{id: "dini-open-access", title: "DINI: a set open_access", section: dini, judge: hasConvention("open_access"),
		advice: "Put every document whose full text is free in the set open_access, even if that is all of them."},
	{id: "dini-ddc", title: "DINI: sets by Dewey class", section: dini, judge: hasConvention("ddc"),
		advice: "Put each document in a set for its subject group, such as ddc:510."},
	{id: "dini-doc-type", title: "DINI: sets by document type", section: dini, judge: hasConvention("doc-type"),
		advice: "Put each document in a set for its type, such as doc-type:article."},
	{id: "dini-deletions", title: "DINI: deletions are reported", section: dini, judge: reportsDeletions,
		advice: "Keep the headers of deleted records, and declare deletedRecord as persistent or transient."},
	{id: "dini-batch-size", title: "DINI: 100 to 500 records a page", section: dini, judge: batchSize,
		advice: "Set the page size of ListRecords to between 100 and 500."},
	{id: "dini-token-life", title: "DINI: tokens last a day", section: dini, judge: tokenLife,
		advice: "Let resumption tokens last for at least 24 hours."},
	{id: "openaire-offer", title: "OpenAIRE: its format or set", section: "OpenAIRE Guidelines", judge: offersOpenAIRE,
		advice: "For literature, offer the OpenAIRE format, preferably as oai_openaire. " +
			"For research data, offer DataCite, preferably with a set openaire_data."},
	{id: "openaire-fields", title: "OpenAIRE: its mandatory fields",
		section: "OpenAIRE Guidelines, application profile", judge: openAIREFields,
		advice: "Give every record each mandatory field, " +
			"with the types and access rights of the guidelines' vocabularies."},
	{id: "europeana-format", title: "Europeana: EDM or ESE", section: "Europeana Data Model", judge: offersEuropeana,
		advice: "Offer the format edm, or ask your aggregator which format it converts."},
	{id: "europeana-fields", title: "Europeana: its mandatory fields", section: "Europeana Data Model; ESE 3.4",
		judge: europeanaFields,
		advice: "Give every record each mandatory field, " +
			"with a rights statement from Creative Commons or RightsStatements.org."},
}

func (e *evidence) setOf(convention string) string {
	for _, set := range e.setList {
		if meaning, _ := profile.Explain(set.Spec); meaning.Convention == convention {
			return set.Spec
		}
	}
	return ""
}

func hasConvention(convention string) func(*evidence) outcome {
	return func(e *evidence) outcome {
		if spec := e.setOf(convention); spec != "" {
			return passed(e.sets.first.url, "It has the set %s.", quote(spec))
		}
		if !e.sets.Complete {
			return unverified(setsNotReadInFull)
		}
		return warned(e.sets.first.url, "It has no such set.")
	}
}

func reportsDeletions(e *evidence) outcome {
	if policy := e.identity.DeletedRecord; policy == "persistent" || policy == "transient" {
		return passed(e.identify.url, "deletedRecord is %s.", policy)
	}
	return warned(e.identify.url, "deletedRecord is neither persistent nor transient.")
}

func batchSize(e *evidence) outcome {
	first := e.records.first
	switch n := len(keys(first.element())); {
	case n > maxBatch || n < minBatch && e.records.Token != "":
		return warned(first.url, "The first page has %s.", registry.Counted(n, "record"))
	case n < minBatch:
		return unverified("There are too few records to show the size of a page.")
	default:
		return passed(first.url, "The first page has %d records.", n)
	}
}

func tokenLife(e *evidence) outcome {
	first := e.records.first
	expires, err := time.Parse(time.RFC3339, first.response.Token(first.verb).Attr("expirationDate"))
	if err != nil {
		return unverified("ListRecords gives no token that states when it expires.")
	}
	life := expires.Sub(first.at).Round(time.Minute)
	if life < minTokenLife {
		return warned(first.url, "The token lasts %v.", life)
	}
	return passed(first.url, "The token lasts %v.", life)
}

// hasFields warns of the records in a list for which lacks returns a missing field.
func hasFields(l *list, lacks func(record *xmltree.Node) []string) outcome {
	records := live(l.entries)
	switch {
	case l.first.untested():
		return unverified(l.first.err.Error())
	case len(records) == 0 && l.first.err != nil:
		return warned(l.first.url, "%v", l.first.err)
	case len(records) == 0:
		return unverified("It offers no such records.")
	}
	var missing []string
	var example string
	counts := map[string]int{}
	for _, record := range records {
		for _, field := range lacks(record) {
			if counts[field] == 0 {
				missing = append(missing, field)
			}
			counts[field]++
			example = cmp.Or(example, oaipmh.Identifier(record))
		}
	}
	total := registry.Counted(len(records), "record")
	if missing == nil {
		return passed(l.first.url, "The mandatory fields are in the %s read.", total)
	}
	for i, field := range missing {
		missing[i] = fmt.Sprintf("%s (%d)", field, counts[field])
	}
	return warned(l.first.url, "Missing in the %s read: %s. See %s.", total, strings.Join(missing, "; "),
		quote(example))
}
