package sru

import (
	"strconv"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// writeExplain also answers an operation that does not exist. Its record is required even beside a diagnostic.
func (x *exchange) writeExplain() {
	x.openResponse("explainResponse")
	x.Open("record")
	x.writeRecordData(zeeRexSpace, x.escaping(), x.writeOwnZeeRex)
	x.Close("record")
	x.writeDiagnostics(x.fault)
	x.Close("explainResponse")
}

func (x *exchange) writeOwnZeeRex() {
	x.Open("explain", "xmlns", zeeRexSpace, "authoritative", "true")
	x.serverInfo(x.baseURL(), "SRU", version20.number, "GET POST SOAP")
	x.Open("databaseInfo")
	title := x.title
	if x.SiteName != "" {
		title = x.SiteName + ": " + title
	}
	x.Element("title", title, "lang", "en", "primary", "true")
	x.Element("description", x.description, "lang", "en", "primary", "true")
	x.Open("links")
	x.Element("link", x.publicURL+"/", "type", "www")
	x.Close("links")
	x.implementation("oaiscout", "oaiscout")
	x.Close("databaseInfo")

	x.Open("indexInfo")
	for _, set := range query.ContextSets() {
		x.Open("set", "name", set.Prefix, "identifier", set.URI)
		x.Element("title", set.Title)
		x.Close("set")
	}
	for _, index := range query.Indexes(x.target) {
		x.index(index)
	}
	x.Close("indexInfo")

	x.Open("schemaInfo")
	for _, s := range x.schemas {
		x.Open("schema", "name", s.name, "identifier", s.uri, "retrieve", "true",
			"sort", strconv.FormatBool(s == dublinCore))
		x.Element("title", s.title)
		x.Close("schema")
	}
	x.Close("schemaInfo")
	x.configInfo()
	x.Close("explain")
}

func (w *writer) index(index query.Index) {
	w.Open("index", "id", index.Name(), "search", "true",
		"scan", strconv.FormatBool(index.Scannable()), "sort", strconv.FormatBool(index.Sort != ""))
	w.Element("title", index.Title)
	w.Open("map")
	w.Element("name", index.Base, "set", index.Set)
	w.Close("map")
	w.Open("configInfo")
	w.typed("supports", "relation", index.Relations()...)
	w.typed("supports", "relationModifier", index.Modifiers()...)
	w.Close("configInfo")
	w.Close("index")
}

func (w *writer) configInfo() {
	w.Open("configInfo")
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
	w.Close("configInfo")
}

func (w *writer) typed(name, kind string, values ...string) {
	for _, value := range values {
		w.Element(name, value, "type", kind)
	}
}
