package views

import (
	"net/url"

	"github.com/oaiscout/oaiscout/internal/catalogue"
)

// Outlet is an outlet of the catalogue, or the endpoint with all its records.
type Outlet struct {
	catalogue.Outlet
	BaseURL string
}

// listURL returns the request for the outlet's records in a format, and in a set unless that is "".
func (o Outlet) listURL(prefix, set string) string {
	arguments := url.Values{"verb": {"ListRecords"}, "metadataPrefix": {prefix}}
	if set != "" {
		arguments.Set("set", set)
	}
	return o.BaseURL + "?" + arguments.Encode()
}
