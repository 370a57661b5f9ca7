package sru

import (
	"cmp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

const (
	defaultFacetTerms = 10
	maxFacetTerms     = 100
	facetSpace        = oasis + "facetedResults"
)

// facet is a facet as it was asked for.
type facet struct {
	query.FacetRequest
	index query.Index
}

// facetSettings is a parameter such as "10,5:dc.subject", by the name of the index. The key "" is for all others.
type facetSettings map[string]string

func (s facetSettings) of(index query.Index) (value string, given bool) {
	if value, given = s[index.Name()]; given {
		return value, true
	}
	value, given = s[""]
	return value, given
}

func (x *exchange) readFacetSettings(parameter string) facetSettings {
	settings := facetSettings{}
	for item := range strings.FieldsFuncSeq(x.params.Get(parameter), func(r rune) bool { return r == ',' || r == ' ' }) {
		value, name, _ := strings.Cut(item, ":")
		if name != "" {
			index, err := query.FindIndex(name, x.target)
			if err == nil && index.Facet == "" {
				err = diagnostic(codeIndex, name, "%s is not a facet, as oai.subject and oai.format are.", index.Name())
			}
			if err != nil {
				x.fail(err)
			}
			name = index.Name()
		}
		if _, repeated := settings[name]; repeated {
			x.fail(badValue(parameter, x.params.Get(parameter), "a list with one value for each index"))
		}
		settings[name] = value
	}
	return settings
}

func (x *exchange) readFacets() []facet {
	limits, starts, orders := x.readFacetSettings("facetLimit"), x.readFacetSettings("facetStart"), x.readFacetSettings("facetSort")
	if len(limits) == 0 {
		return nil
	}
	var facets []facet
	for _, index := range query.Indexes(x.target) {
		// A general limit leaves out the dc indexes, which would repeat two facets of the oai set.
		_, named := limits[index.Name()]
		limit, given := limits.of(index)
		if index.Facet == "" || !given || !named && index.Set != "oai" {
			continue
		}
		start, _ := starts.of(index)
		order, _ := orders.of(index)
		if order = cmp.Or(order, "recordCount"); order != "recordCount" && order != "alphanumeric" {
			x.fail(badValue("facetSort", order, "recordCount or alphanumeric"))
		}
		request := query.FacetRequest{
			Facet: index.Facet, Alphabetical: order == "alphanumeric",
			Offset: x.parseInteger("facetStart", start, 1, 1) - 1, Limit: x.parseInteger("facetLimit", limit, defaultFacetTerms, -1),
		}
		if request.Limit < 0 || request.Limit > maxFacetTerms { // -1 asks for all
			request.Limit = maxFacetTerms
		}
		if request.Limit > 0 {
			facets = append(facets, facet{request, index})
		}
	}
	return facets
}

// writeFacets leaves out facets without terms, which the schema forbids.
func (x *exchange) writeFacets(r retrieval, counts []query.FacetCounts) {
	if !slices.ContainsFunc(counts, func(c query.FacetCounts) bool { return len(c.Values) > 0 }) {
		return
	}
	if x.version == version20 {
		x.open("facetedResults")
	} else {
		// SRU 1 has no facets, but YAZ asks for them all the same.
		x.open("extraResponseData")
		defer x.close("extraResponseData")
		x.open("facetedResults", "xmlns", facetSpace)
	}
	for i, c := range counts {
		if len(c.Values) > 0 {
			x.writeFacet(r.text, r.facets[i].index, c.Values)
		}
	}
	x.close("facetedResults")
}

func (x *exchange) writeFacet(text string, index query.Index, values []query.FacetValue) {
	x.open("facet", "xmlns", facetSpace)
	x.element("facetDisplayLabel", index.Facet.Title())
	x.element("index", index.Name())
	x.open("terms")
	for _, value := range values {
		x.open("term")
		if index.Facet == query.FacetSubject {
			value.Value = value.Label // which selects the same, while a subject's key is not for reading
		}
		x.element("actualTerm", value.Value)
		if narrowed, err := query.NarrowCQL(text, x.target, query.Filter{Facet: index.Facet, Value: value.Value}); err == nil {
			x.element("query", narrowed)
		}
		x.number("count", value.Count)
		x.close("term")
	}
	x.close("terms")
	x.close("facet")
}
