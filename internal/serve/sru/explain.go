package sru

import (
	"strconv"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// writeExplain also answers an operation that does not exist. Its record is required even beside a diagnostic.
func (x *exchange) writeExplain() {
	x.openResponse("explainResponse")
	x.open("record")
	x.writeRecordData(zeeRexSpace, x.escaping(), x.writeOwnZeeRex)
	x.close("record")
	x.writeDiagnostics(x.fault)
	x.close("explainResponse")
}

func (x *exchange) writeOwnZeeRex() {
	title, description := "OAI-PMH repositories", "A record is a repository, found by its Identify, its sets and samples of its records."
	if x.target == query.Sets {
		title, description = "Sets of OAI-PMH repositories", "A record is one set of a repository."
	}
	x.open("explain", "xmlns", zeeRexSpace, "authoritative", "true")
	x.serverInfo(x.baseURL(), "SRU", version20.number, "GET POST SOAP")
	x.open("databaseInfo")
	x.element("title", title, "lang", "en", "primary", "true")
	x.element("description", description, "lang", "en", "primary", "true")
	x.open("links")
	x.element("link", x.publicURL+"/", "type", "www")
	x.close("links")
	x.implementation("oaiscout", "oaiscout")
	x.close("databaseInfo")

	x.open("indexInfo")
	for _, set := range query.ContextSets() {
		x.open("set", "name", set.Prefix, "identifier", set.URI)
		x.element("title", set.Title)
		x.close("set")
	}
	for _, index := range query.Indexes(x.target) {
		x.index(index)
	}
	x.close("indexInfo")

	x.open("schemaInfo")
	for _, s := range x.schemas() {
		x.open("schema", "name", s.name, "identifier", s.uri, "retrieve", "true", "sort", strconv.FormatBool(s == dublinCore))
		x.element("title", s.title)
		x.close("schema")
	}
	x.close("schemaInfo")
	x.configInfo()
	x.close("explain")
}

func (w *writer) index(index query.Index) {
	w.open("index", "id", index.Name(), "search", "true", "scan", strconv.FormatBool(index.Scannable()), "sort", strconv.FormatBool(index.Sort != ""))
	w.element("title", index.Title)
	w.open("map")
	w.element("name", index.Base, "set", index.Set)
	w.close("map")
	w.open("configInfo")
	w.typed("supports", "relation", index.Relations()...)
	w.typed("supports", "relationModifier", index.Modifiers()...)
	w.close("configInfo")
	w.close("index")
}

func (w *writer) configInfo() {
	w.open("configInfo")
	w.typed("default", "contextSet", query.DefaultContextSet)
	w.typed("default", "index", "cql.serverChoice")
	w.typed("default", "relation", "=")
	w.typed("default", "retrieveSchema", dublinCore.name)
	w.typed("default", "recordPacking", "xml")
	w.typed("default", "numberOfRecords", strconv.Itoa(defaultRecords))
	w.typed("default", "numberOfTerms", strconv.Itoa(defaultTerms))
	w.typed("setting", "maximumRecords", strconv.Itoa(maxRecords))
	w.typed("setting", "maximumTerms", strconv.Itoa(maxTerms))
	w.typed("supports", "maskingCharacter", "*", "?")
	w.typed("supports", "anchoring", "^")
	w.typed("supports", "booleanModifier", "distance", "unit", "ordered", "unordered")
	w.typed("supports", "sortModifier", "ascending", "descending", "ignoreCase", "ignoreAccents", "missingOmit")
	for _, feature := range []string{"proximity", "scan", "sort"} {
		w.typed("supports", feature, "true")
	}
	w.close("configInfo")
}

func (w *writer) typed(name, kind string, values ...string) {
	for _, value := range values {
		w.element(name, value, "type", kind)
	}
}
