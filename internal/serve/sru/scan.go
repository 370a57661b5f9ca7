package sru

import (
	"math"
	"strconv"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

const (
	defaultTerms = 20
	maxTerms     = 1000
)

func (x *exchange) scan() (*query.Scan, error) {
	clause := x.required("scanClause")
	count, position := x.integer("maximumTerms", defaultTerms, 1), x.integer("responsePosition", 1, math.MinInt)
	x.oneOf("queryType", "cql")
	switch {
	case x.fault != nil:
		return nil, x.fault
	case count > maxTerms:
		return nil, diagnostic(codeTooManyTerms, strconv.Itoa(maxTerms), "maximumTerms may be at most %d.", maxTerms)
	case position < 0 || position > count+1:
		return nil, diagnostic(codeResponsePosition, "responsePosition",
			"responsePosition must lie between 0 and %d, which is one more than maximumTerms.", count+1)
	}
	start, term, err := query.ParseScanClause(clause, x.target)
	if err != nil {
		return nil, err
	}
	before := max(position-1, 0)
	scan, err := x.searcher.Scan(x.ctx, x.target, start, before, count+1-position)
	if err != nil {
		return nil, err
	}
	// Position 0 puts the start term just before the list. One term too many was asked for, in case it exists.
	if position == 0 && len(scan.Terms) > 0 && analysis.Fold(scan.Terms[0].Value) == term {
		scan.Terms, scan.AtStart = scan.Terms[1:], false
	} else if len(scan.Terms) > count {
		scan.Terms, scan.AtEnd = scan.Terms[:count], false
	}
	return scan, nil
}

func (x *exchange) writeScan() {
	if x.version == version20 {
		x.Open("scanResponse", "xmlns", oasis+"scan")
	} else {
		x.openResponse("scanResponse")
	}
	scan, err := x.scan()
	if err == nil && len(scan.Terms) > 0 {
		x.Open("terms")
		for i, term := range scan.Terms {
			x.Open("term")
			x.Element("value", term.Value)
			x.Number("numberOfRecords", term.Count)
			x.Optional("displayTerm", term.Label)
			x.Element("whereInList", whereInList(scan.AtStart && i == 0, scan.AtEnd && i == len(scan.Terms)-1))
			x.Close("term")
		}
		x.Close("terms")
	}
	x.writeDiagnostics(err)
	x.Close("scanResponse")
}

func whereInList(first, last bool) string {
	switch {
	case first && last:
		return "only"
	case first:
		return "first"
	case last:
		return "last"
	}
	return "inner"
}
