package conformance

import (
	"fmt"
	"regexp"
	"slices"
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
		advice: "Offer the format oai_openaire for literature, " +
			"or the set openaire_data in oai_datacite for research data."},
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

// requirement is a field that a record must have: an element of one of these names, whose text or attributes match.
type requirement struct {
	label   string
	names   string
	pattern *regexp.Regexp
}

func need(label, names, pattern string) requirement {
	return requirement{label, names, regexp.MustCompile(pattern)}
}

const anything = `\S`

// offer is one way of serving OpenAIRE.
type offer struct {
	name, prefix, set string
	fields            []requirement
}

var (
	citation = []requirement{need("a title", "title", anything), need("a creator", "creator", anything),
		need("a date", "date publicationYear", anything), need("an identifier", "identifier", anything)}
	openAIREOffers = []offer{
		{"literature, version 4", "oai_openaire", "", slices.Concat(citation, []requirement{
			need("a COAR resource type", "resourceType", `purl\.org/coar/resource_type/`),
			need("a COAR access right", "rights", `purl\.org/coar/access_right/`)})},
		{"data archives", "oai_datacite", "openaire_data",
			slices.Concat(citation, []requirement{need("a publisher", "publisher", anything)})},
		{"literature, version 3", registry.DublinCore, "openaire", slices.Concat(citation, []requirement{
			need("an info:eu-repo type", "type", `info:eu-repo/semantics/`),
			need("an info:eu-repo access level", "rights", `info:eu-repo/semantics/\w+Access`)})},
	}
	europeanaRequirements = []requirement{
		need("a title or a description", "title description", anything),
		need("a subject, type or place", "subject type coverage spatial temporal", anything),
		need("a Europeana type", "type", `^(TEXT|IMAGE|SOUND|VIDEO|3D)\b`),
		need("a rights statement's URL", "rights", `creativecommons\.org|rightsstatements\.org|europeana\.eu/rights`),
		need("a dataProvider", "dataProvider", anything),
		need("a provider", "provider", anything),
		need("isShownAt or isShownBy", "isShownAt isShownBy", `https?://`),
	}
)

func openAIREOffer(e *evidence) (offer, bool) {
	for _, o := range openAIREOffers {
		_, offered := e.format(o.prefix)
		if offered &&
			(o.set == "" || slices.ContainsFunc(e.setList, func(set registry.Set) bool { return set.Spec == o.set })) {
			return o, true
		}
	}
	return offer{}, false
}

func offersOpenAIRE(e *evidence) outcome {
	switch o, found := openAIREOffer(e); {
	case found:
		return passed(e.formats.url, "It has what the guidelines for %s ask for: %s.", o.name,
			strings.TrimSuffix(o.prefix+" and the set "+o.set, " and the set "))
	case e.formats.err != nil:
		return unverified(formatsNotAvailable)
	case !e.sets.Complete:
		return unverified("It lacks the format oai_openaire, and its sets were not all read.")
	}
	return warned(e.formats.url,
		"It has neither the format oai_openaire, nor the set openaire, nor openaire_data with oai_datacite.")
}

func openAIREFields(e *evidence) outcome {
	o, _ := openAIREOffer(e)
	return hasFields(&e.openAIRE, o.fields)
}

func europeanaPrefix(e *evidence) string {
	for _, name := range []string{"edm", "ese"} {
		for _, format := range e.offered {
			if strings.TrimPrefix(strings.ToLower(format.Prefix), "oai_") == name ||
				strings.Contains(format.Namespace, "europeana.eu/schemas/"+name) {
				return format.Prefix
			}
		}
	}
	return ""
}

func offersEuropeana(e *evidence) outcome {
	if prefix := europeanaPrefix(e); prefix != "" {
		return passed(e.formats.url, "It offers %s.", quote(prefix))
	}
	if e.formats.err != nil {
		return unverified(formatsNotAvailable)
	}
	return warned(e.formats.url, "It offers neither EDM nor ESE.")
}

func europeanaFields(e *evidence) outcome { return hasFields(&e.europeana, europeanaRequirements) }

func hasFields(l *list, requirements []requirement) outcome {
	records := live(l.entries)
	switch {
	case l.first.untested():
		return unverified(l.first.err.Error())
	case len(records) == 0 && l.first.err != nil:
		return warned(l.first.url, "%v", l.first.err)
	case len(records) == 0:
		return unverified("It offers no such records.")
	}
	var gaps []string
	var example string
	for _, r := range requirements {
		lacking := slices.DeleteFunc(slices.Clone(records),
			func(record *xmltree.Node) bool { return r.metIn(record.Child("metadata")) })
		if len(lacking) > 0 {
			gaps, example = append(gaps, fmt.Sprintf("%d lack %s", len(lacking), r.label)),
				oaipmh.Identifier(lacking[0])
		}
	}
	if gaps != nil {
		return warned(l.first.url, "Of %s, %s; see %s.", registry.Counted(len(records), "record"),
			strings.Join(gaps, ", "), quote(example))
	}
	return passed(l.first.url, "The mandatory fields are in all %d records that were read.", len(records))
}

func (r requirement) metIn(node *xmltree.Node) bool {
	for _, child := range node.Elements() {
		if slices.Contains(strings.Fields(r.names), child.Name) &&
			r.pattern.MatchString(trimmed(child)+" "+child.Attr("resource")+" "+child.Attr("uri")+" "+
				""+child.Attr("rightsURI")) || r.metIn(child) {
			return true
		}
	}
	return false
}
