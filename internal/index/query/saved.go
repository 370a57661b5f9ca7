package query

import (
	"net/url"
	"slices"
)

// ParseSaved reads the saved query of a collection. It may not itself select by
// collection, which could define one in a circle. Its error is an *Error.
func ParseSaved(parameters string) (Request, error) {
	params, err := url.ParseQuery(parameters)
	if err != nil {
		return Request{}, badParameter("query", "A saved query must be URL parameters, such as q=maps&format=mods.")
	}
	selection, err := ParseSelection(params)
	if err != nil {
		return Request{}, err
	}
	if selection.Target == Works {
		return Request{}, WrongTarget(Works)
	}
	request, err := selection.Request()
	if err == nil && request.Tests(FacetCollection) {
		err = badParameter("collection",
			"A saved query cannot select by collection; put one collection inside the other instead.")
	}
	return request, err
}

// Tests reports whether the request's query or filters look at a facet.
func (r Request) Tests(facet Facet) bool {
	found := slices.ContainsFunc(r.Filters, func(filter Filter) bool { return filter.Facet == facet })
	Walk(r.Query, func(leaf Query, _ bool) {
		test, ok := leaf.(HasFacet)
		found = found || ok && test.Facet == facet
	})
	return found
}
