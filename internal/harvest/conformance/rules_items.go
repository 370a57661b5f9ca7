package conformance

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

var (
	uriSyntax  = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9+.-]*:[^\s<>"]+$`)
	dcElements = strings.Fields(`title creator subject description publisher contributor date type format identifier
		source language relation coverage rights`)
)

var itemRules = []rule{
	{id: "set-spec", title: "Set specs have the right syntax", section: "OAI-PMH 2.6", judge: setSpecs,
		advice: "Use only A-Z, a-z, 0-9 and - _ . ! ~ * ' ( ) in a setSpec, with colons between the levels."},
	{id: "header-sets", title: "Headers name only sets that ListSets gives", section: "OAI-PMH 2.6", judge: headerSets,
		advice: "List every set that a record is in, or leave it out of the headers."},
	{id: "identifier-syntax", title: "Identifiers are URIs", section: "OAI-PMH 2.4",
		judge:  everyHeader(identifierFault),
		advice: "Use a URI such as oai:example.org:1234, and escape spaces in it."},
	{id: "datestamp", title: "Datestamps are in the declared granularity", section: "OAI-PMH 3.3.2",
		judge:  everyHeader(datestampFault),
		advice: "Write every datestamp in UTC, in the granularity that Identify declares."},
	{id: "datestamp-range", title: "No datestamp is before earliestDatestamp", section: "OAI-PMH 4.2",
		judge:  datestampRange,
		advice: "Move earliestDatestamp back: harvesters that start from it miss older records."},
	{id: "deleted-status", title: "Deletions follow the declared policy", section: "OAI-PMH 2.5.1",
		judge: deletedStatus,
		advice: "Give deleted records no metadata and all others some. " +
			"Declare transient or persistent if you show deletions."},
	{id: "oai-dc-valid", title: "Records in oai_dc are unqualified Dublin Core", section: "OAI-PMH 5",
		judge: validDublinCore,
		advice: "Put only the 15 Dublin Core elements, with plain text, in oai_dc:dc. " +
			"Offer richer metadata as another format."},
}

// everyHeader fails on the first header for which fault returns a message.
func everyHeader(fault func(*evidence, *xmltree.Node) string) func(*evidence) outcome {
	return func(e *evidence) outcome {
		headers := e.allHeaders()
		if len(headers) == 0 {
			return unverified("No record was read.")
		}
		for _, h := range headers {
			if text := fault(e, h.Node); text != "" {
				return failed(h.request, "The record %s %s.", quote(h.ChildText("identifier")), text)
			}
		}
		return passed(headers[0].request, "True of the %s read.", registry.Counted(len(headers), "header"))
	}
}

func identifierFault(_ *evidence, header *xmltree.Node) string {
	if !uriSyntax.MatchString(header.ChildText("identifier")) {
		return "has an identifier that is not a URI"
	}
	return ""
}

func datestampFault(e *evidence, header *xmltree.Node) string {
	if datestamp := header.ChildText("datestamp"); !fitsGranularity(datestamp, e.identity.Granularity) {
		return fmt.Sprintf("has the datestamp %s, and the granularity is %s", quote(datestamp),
			quote(e.identity.Granularity))
	}
	return ""
}

func datestampRange(e *evidence) outcome {
	earliest, valid := parseDatestamp(e.identity.EarliestDatestamp)
	if !valid {
		return unverified("There is no valid earliestDatestamp.")
	}
	return everyHeader(func(_ *evidence, header *xmltree.Node) string {
		if date, valid := parseDatestamp(header.ChildText("datestamp")); valid && date.Before(earliest) {
			return "has the datestamp " + header.ChildText("datestamp") + ", before " + e.identity.EarliestDatestamp
		}
		return ""
	})(e)
}

func setSpecs(e *evidence) outcome {
	seen := 0
	for _, set := range e.setList {
		seen++
		if !setSpecSyntax.MatchString(set.Spec) {
			return failed(e.sets.first.url, "It lists the set %s.", quote(set.Spec))
		}
	}
	for _, h := range e.allHeaders() {
		for _, spec := range specsOf(h.Node) {
			seen++
			if !setSpecSyntax.MatchString(spec) {
				return failed(h.request, "A header names the set %s.", quote(spec))
			}
		}
	}
	if seen == 0 {
		return unverified("No set was seen.")
	}
	return passed(e.sets.first.url, "Every setSpec that was seen is valid.")
}

func headerSets(e *evidence) outcome {
	headers := e.allHeaders()
	if !e.sets.Complete || len(headers) == 0 {
		return unverified("It needs the whole list of sets, and some records.")
	}
	listed := map[string]bool{}
	for _, set := range e.setList {
		listed[set.Spec] = true
	}
	for _, h := range headers {
		for _, spec := range specsOf(h.Node) {
			if !listed[spec] && !isDeleted(h.Node) {
				return warned(h.request, "The record %s is in the unlisted set %s.", quote(h.ChildText("identifier")),
					quote(spec))
			}
		}
	}
	return passed(headers[0].request, "True of the %s read.", registry.Counted(len(headers), "header"))
}

func deletedStatus(e *evidence) outcome {
	for _, record := range e.records.entries {
		if deleted := oaipmh.Deleted(record); deleted == (record.Child("metadata") != nil) {
			what := "has no metadata, though it is not deleted"
			if deleted {
				what = "is deleted, but has metadata"
			}
			return failed(e.records.first.url, "The record %s %s.", quote(oaipmh.Identifier(record)), what)
		}
	}
	return everyHeader(func(e *evidence, header *xmltree.Node) string {
		switch status := header.Attr("status"); {
		case status != "" && status != "deleted":
			return "has the status " + quote(status)
		case status != "" && e.identity.DeletedRecord == "no":
			return "is marked as deleted, though deletedRecord is no"
		}
		return ""
	})(e)
}

func validDublinCore(e *evidence) outcome {
	records, request := live(e.records.entries), e.records.first.url
	if len(records) == 0 {
		return unverified("No live record was read.")
	}
	found := passed(request, "True of the %s read.", registry.Counted(len(records), "record"))
	for _, record := range records {
		dc, name := record.Child("metadata").Child("dc"), quote(oaipmh.Identifier(record))
		if dc == nil || dc.Space != oaiDCNamespace {
			return failed(request, "The record %s holds no dc element in the namespace %s.", name, oaiDCNamespace)
		}
		for _, element := range dc.Elements() {
			if element.Space != dcNamespace || !slices.Contains(dcElements, element.Name) {
				return failed(request, "The record %s has the element <%s> in the namespace %s.", name, element.Name,
					quote(element.Space))
			}
			if inner := element.Elements(); len(inner) > 0 {
				return failed(request, "The record %s has the element <%s> inside <%s>.", name, inner[0].Name,
					element.Name)
			}
		}
		if dc.Attr("schemaLocation") == "" {
			found = warned(request, "The record %s has no xsi:schemaLocation on its dc element.", name)
		}
	}
	return found
}
