package web

import (
	"net/http"
	"net/url"
	"strings"
)

// parameters reads a request's query. URL.Query would drop a malformed
// parameter, and with it a search's words, so that the search selected everything.
func parameters(r *http.Request) (url.Values, error) {
	params, err := url.ParseQuery(strings.ReplaceAll(r.URL.RawQuery, ";", "%3B"))
	if err != nil {
		return nil, refuse(http.StatusBadRequest, "The address has a malformed parameter: %v.", err)
	}
	for _, values := range params {
		for i, value := range values {
			values[i] = strings.ToValidUTF8(value, "\uFFFD")
		}
	}
	return params, nil
}

// flagOf reads a parameter that is true or false. An absent one is false.
func flagOf(r *http.Request, name string) (bool, error) {
	switch value := r.URL.Query().Get(name); value {
	case "", "false":
		return false, nil
	case "true":
		return true, nil
	default:
		return false, refuse(http.StatusBadRequest, "%s must be true or false, not %q.", name, value)
	}
}
