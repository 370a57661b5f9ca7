package conformance

import (
	"regexp"
	"slices"

	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	oaiDCNamespace = oaipmh.Namespace + "oai_dc/"
	dcNamespace    = "http://purl.org/dc/elements/1.1/"
)

var (
	prefixSyntax  = regexp.MustCompile(`^[\w.!~*'()-]+$`)
	setSpecSyntax = regexp.MustCompile(`^[\w.!~*'()-]+(:[\w.!~*'()-]+)*$`)
)

var verbRules = []rule{
	{id: "list-formats", title: "ListMetadataFormats describes each format", section: "OAI-PMH 4.4", judge: listFormats,
		advice: "List each format once, with a metadataPrefix of URL-safe characters, " +
			"a schema and a metadataNamespace."},
	{id: "format-oai-dc", title: "It offers oai_dc", section: "OAI-PMH 3.4", judge: offersDublinCore,
		advice: "Offer unqualified Dublin Core under the prefix oai_dc, in the namespace " + oaiDCNamespace + "."},
	{id: "list-sets", title: "ListSets gives sets or noSetHierarchy", section: "OAI-PMH 4.6", judge: listSets,
		advice: "List the sets, or answer noSetHierarchy if there are none."},
	{id: "list-identifiers", title: "ListIdentifiers gives headers", section: "OAI-PMH 4.3", judge: listIdentifiers,
		advice: "Answer ListIdentifiers in oai_dc with the headers of the records."},
	{id: "list-records", title: "ListRecords gives records", section: "OAI-PMH 4.5", judge: listRecords,
		advice: "Answer ListRecords in oai_dc with the records."},
	{id: "item-formats", title: "An item's formats include oai_dc", section: "OAI-PMH 4.4", judge: itemFormats,
		advice: "Answer ListMetadataFormats with an identifier, and offer every item in oai_dc."},
	{id: "get-record", title: "GetRecord gives the record that the list names", section: "OAI-PMH 4.1",
		judge:  getRecord("get-record"),
		advice: "Give the same header as in the lists, and the record's metadata."},
	{id: "post-identify", title: "Identify works by POST", section: "OAI-PMH 3.1.1.2", judge: postIdentify,
		advice: "Read the arguments from a body of the type application/x-www-form-urlencoded too."},
	{id: "post-get-record", title: "GetRecord works by POST", section: "OAI-PMH 3.1.1.2",
		judge:  getRecord("post-get-record"),
		advice: "Read the arguments from a body of the type application/x-www-form-urlencoded too."},
}

func listFormats(e *evidence) outcome {
	if e.formats.err != nil {
		return e.formats.fault()
	}
	if len(e.offered) == 0 {
		return failed(e.formats.url, "It names no format.")
	}
	seen := map[string]bool{}
	for _, format := range e.offered {
		switch {
		case !prefixSyntax.MatchString(format.Prefix):
			return failed(e.formats.url, "The metadataPrefix %s is empty or has forbidden characters.",
				quote(format.Prefix))
		case seen[format.Prefix]:
			return failed(e.formats.url, "It names %s twice.", quote(format.Prefix))
		case format.Schema == "" || format.Namespace == "":
			return failed(e.formats.url, "The format %s lacks a schema or a namespace.", quote(format.Prefix))
		}
		seen[format.Prefix] = true
	}
	return passed(e.formats.url, "It names %s.", registry.Counted(len(e.offered), "format"))
}

func (e *evidence) format(prefix string) (registry.Format, bool) {
	if i := slices.IndexFunc(e.offered, func(f registry.Format) bool { return f.Prefix == prefix }); i >= 0 {
		return e.offered[i], true
	}
	return registry.Format{}, false
}

func offersDublinCore(e *evidence) outcome {
	switch format, offered := e.format(registry.DublinCore); {
	case e.formats.err != nil:
		return unverified(formatsNotAvailable)
	case !offered && e.static:
		return warned(e.formats.url, "oai_dc is not in the file, so its gateway has to make it from another format.")
	case !offered:
		return failed(e.formats.url, "oai_dc is not among its formats.")
	case format.Namespace != oaiDCNamespace:
		return failed(e.formats.url, "It gives oai_dc the namespace %s.", quote(format.Namespace))
	}
	return passed(e.formats.url, "oai_dc is among its formats.")
}

func listSets(e *evidence) outcome {
	switch first := e.sets.first; {
	case e.static:
		return unverified("A static repository has no sets.")
	case oaipmh.Code(first.err) == oaipmh.NoSetHierarchy:
		return passed(first.url, "It has no sets, and says so.")
	case first.err != nil:
		return first.fault()
	case len(e.sets.entries) == 0:
		return failed(first.url, "ListSets gives neither a set nor noSetHierarchy.")
	}
	return passed(e.sets.first.url, "%s read.", registry.Counted(len(e.sets.entries), "set"))
}

func listIdentifiers(e *evidence) outcome {
	if e.static {
		return unverified("A static repository's gateway makes this list.")
	}
	return itemList(&e.headers)
}

func listRecords(e *evidence) outcome {
	if _, offered := e.format(registry.DublinCore); e.static && !offered {
		return unverified("The file has no records in oai_dc.")
	}
	return itemList(&e.records)
}

// itemList only warns of an empty repository, which the protocol allows.
func itemList(l *list) outcome {
	switch {
	case oaipmh.Code(l.first.err) == oaipmh.NoRecordsMatch:
		return warned(l.first.url, "It has no records in oai_dc.")
	case l.first.err != nil:
		return l.first.fault()
	case len(l.entries) == 0:
		return failed(l.first.url, "It gives neither a record nor noRecordsMatch.")
	}
	return passed(l.first.url, "%s read.", registry.Counted(len(l.entries), l.entries[0].Name))
}

func itemFormats(e *evidence) outcome {
	x := e.probes["item-formats"]
	if x.err != nil {
		return x.fault()
	}
	for _, format := range x.element().ChildrenNamed("metadataFormat") {
		if format.ChildText("metadataPrefix") == registry.DublinCore {
			return passed(x.url, "oai_dc is among the item's formats.")
		}
	}
	return failed(x.url, "oai_dc is not among them.")
}

func getRecord(id string) func(*evidence) outcome {
	return func(e *evidence) outcome {
		x := e.probes[id]
		if x.err != nil {
			return x.fault()
		}
		record := x.element().Child("record")
		header := record.Child("header")
		switch specs := specsOf(header); {
		case header.ChildText("identifier") != e.item.ChildText("identifier"):
			return failed(x.url, "It gives the record %s.", quote(header.ChildText("identifier")))
		case len(record.Child("metadata").Elements()) == 0:
			return failed(x.url, "The record has no metadata.")
		case !fitsGranularity(header.ChildText("datestamp"), e.identity.Granularity):
			return failed(x.url, "Its datestamp, %s, is not in the declared granularity.",
				quote(header.ChildText("datestamp")))
		case slices.ContainsFunc(specsOf(e.item), func(spec string) bool { return !inSet(specs, spec) }):
			return failed(x.url, "Its header lacks a setSpec that the list gives.")
		}
		return passed(x.url, "It gives %s.", quote(header.ChildText("identifier")))
	}
}

func postIdentify(e *evidence) outcome {
	x := e.probes["post-identify"]
	if x.err != nil {
		return x.fault()
	}
	return passed(x.url, "It answers.")
}
