package sru

import (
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
	value, given = s[index.Name()]
	if given {
		return value, true
	}
	value, given = s[""]
	return value, given
}

func (x *exchange) readFacetSettings(parameter string) facetSettings {
	settings := facetSettings{}
	for item := range strings.FieldsSeq(strings.ReplaceAll(x.params.Get(parameter), ",", " ")) {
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
	limits, starts, orders := x.readFacetSettings("facetLimit"), x.readFacetSettings("facetStart"),
		x.readFacetSettings("facetSort")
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
		if order != "" && order != "recordCount" && order != "alphanumeric" {
			x.fail(badValue("facetSort", order, "recordCount or alphanumeric"))
		}
		request := query.FacetRequest{
			Facet: index.Facet, Alphabetical: order == "alphanumeric",
			Offset: x.parseInteger("facetStart", start, 1, 1) - 1,
			Limit:  x.parseInteger("facetLimit", limit, defaultFacetTerms, -1),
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
		x.Open("facetedResults")
	} else {
		// SRU 1 has no facets, but YAZ asks for them all the same.
		x.Open("extraResponseData")
		defer x.Close("extraResponseData")
		x.Open("facetedResults", "xmlns", facetSpace)
	}
	for i, c := range counts {
		if len(c.Values) > 0 {
			x.writeFacet(r.text, r.facets[i].index, c.Values)
		}
	}
	x.Close("facetedResults")
}

func (x *exchange) writeFacet(text string, index query.Index, values []query.FacetValue) {
	x.Open("facet", "xmlns", facetSpace)
	x.Element("facetDisplayLabel", x.target.FacetTitle(index.Facet))
	x.Element("index", index.Name())
	x.Open("terms")
	for _, value := range values {
		x.Open("term")
		if index.Facet == query.FacetSubject {
			value.Value = value.Label // the key is not for people, and the label selects the same
		}
		x.Element("actualTerm", value.Value)
		filter := query.Filter{Facet: index.Facet, Value: value.Value}
		if narrowed, err := query.NarrowCQL(text, x.target, filter); err == nil {
			x.Element("query", narrowed)
		}
		x.Number("count", value.Count)
		x.Close("term")
	}
	x.Close("terms")
	x.Close("facet")
}
