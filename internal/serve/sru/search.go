package sru

import (
	"strconv"

	"github.com/oaiscout/oaiscout/cql"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

const (
	defaultRecords = 10
	// maxRecords is generous, because some clients take a page shorter than they asked for as the last.
	maxRecords = 1000
)

// retrieval is a parsed searchRetrieve request.
type retrieval struct {
	text     string // the query, as CQL
	start    int    // from 1
	count    int
	schema   *schema
	escaping string
	facets   []facet
}

func (x *exchange) readRetrieval() retrieval {
	r := retrieval{
		text:     x.required("query"),
		start:    x.integer("startRecord", 1, 1),
		count:    min(x.integer("maximumRecords", defaultRecords, 0), maxRecords),
		schema:   x.readSchema(),
		escaping: x.escaping(),
		facets:   x.readFacets(),
	}
	if x.oneOf("queryType", "cql", "searchTerms") == "searchTerms" {
		r.text = (&cql.Clause{Index: cql.ServerChoice, Relation: "all", Term: cql.Escape(r.text)}).String()
	}
	x.integer("resultSetTTL", 0, 0) // checked, but ignored, as the protocol allows
	if x.params.Get("recordXPath") != "" {
		x.fail(diagnostic(codeXPath, "recordXPath", "Records come whole; recordXPath is not supported."))
	}
	return r
}

func (x *exchange) search(r retrieval) (*query.Results, error) {
	if x.fault != nil {
		return nil, x.fault
	}
	q, order, err := query.ParseSortedCQL(r.text, x.params.Get("sortKeys"), x.target)
	if err != nil {
		return nil, err
	}
	request := query.Request{Target: x.target, Query: q, Sort: order, Offset: r.start - 1, Limit: r.count}
	for _, facet := range r.facets {
		request.Facets = append(request.Facets, facet.FacetRequest)
	}
	return x.searcher.Search(x.ctx, request)
}

func (x *exchange) writeSearch() {
	r := x.readRetrieval()
	results, err := x.search(r)
	if err != nil {
		results = &query.Results{}
	} else if r.start > max(results.Total, 1) { // clients ask for position 1 before they know of any hit
		err = diagnostic(codeStartRecord, strconv.Itoa(results.Total),
			"startRecord lies beyond the last hit, which is number %d.", results.Total)
	}

	x.openResponse("searchRetrieveResponse")
	x.Number("numberOfRecords", results.Total)
	if len(results.Hits) > 0 {
		x.Open("records")
		for i := range results.Hits {
			x.writeHit(&results.Hits[i], r.start+i, r)
		}
		x.Close("records")
		if next := r.start + len(results.Hits); next <= results.Total {
			x.Number("nextRecordPosition", next)
		}
	}
	x.writeDiagnostics(err)
	if x.version == version20 && err == nil {
		x.Element("resultCountPrecision", "info:srw/vocabulary/resultCountPrecision/1/exact")
	}
	x.writeFacets(r, results.Facets)
	x.Close("searchRetrieveResponse")
}
