package sru

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// The parameters of all versions together: clients mix them, and only recordPacking differs in meaning.
var (
	commonParameters = []string{
		"version", "operation", "stylesheet", "renderedBy", "httpAccept", "responseType", "extraRequestData",
	}
	operationParameters = map[string][]string{
		opExplain: {"recordPacking", "recordXMLEscaping"},
		opScan:    {"scanClause", "queryType", "responsePosition", "maximumTerms"},
		opSearch: {
			"query", "queryType", "startRecord", "maximumRecords", "recordSchema", "recordPacking", "recordXMLEscaping",
			"recordXPath", "resultSetTTL", "sortKeys", "facetLimit", "facetStart", "facetSort",
		},
	}
)

var mediaTypes = []string{"application/sru+xml", "application/xml", "text/xml", "application/soap+xml"}

// checkParameters looks for the faults that any operation can have.
func (r *request) checkParameters() {
	own, ok := operationParameters[r.operation]
	if !ok {
		r.fail(diagnostic(codeOperation, r.operation,
			"The operations are searchRetrieve, scan and explain, not %.100q.", r.operation))
	}
	for _, name := range slices.Sorted(maps.Keys(r.params)) {
		switch values := r.params[name]; {
		case strings.HasPrefix(name, "x-"): // extensions may be ignored
		case !slices.Contains(own, name) && !slices.Contains(commonParameters, name):
			r.fail(diagnostic(codeUnknownParameter, name, "%s has no parameter %.100q.", r.operation, name))
		case len(slices.Compact(values)) > 1:
			r.fail(diagnostic(query.CodeBadParameter, name, "%s is given more than once.", name))
		case !utf8.ValidString(values[0]):
			r.fail(badValue(name, values[0], "in UTF-8"))
		}
	}
	if r.soap != nil && r.params.Get("stylesheet") != "" || r.oneOf("renderedBy", "client", "server") == "server" {
		r.fail(diagnostic(codeStylesheet, "stylesheet",
			"A stylesheet can only be applied by the client, and not over SOAP."))
	}
	if value := r.params.Get("responseType"); value != "" {
		r.fail(badValue("responseType", value, "left out"))
	}
	r.oneOf("httpAccept", mediaTypes...)
}

// oneOf returns a parameter that must have one of these values, or be absent.
func (r *request) oneOf(name string, allowed ...string) string {
	value := strings.ReplaceAll(r.params.Get(name), " ", "+") // as in an unescaped media type
	if value != "" && !slices.Contains(allowed, value) {
		r.fail(badValue(name, value, "one of "+strings.Join(allowed, ", ")))
		return ""
	}
	return value
}

func (r *request) required(name string) string {
	value := r.params.Get(name)
	if strings.TrimSpace(value) == "" {
		r.fail(diagnostic(codeMissingParameter, name, "%s needs the parameter %s, in CQL.", r.operation, name))
	}
	return value
}

// integer reads a parameter that may not be below least.
func (r *request) integer(name string, usual, least int) int {
	return r.parseInteger(name, r.params.Get(name), usual, least)
}

// parseInteger lowers a huge number to one that is still past every end, and safe to add to.
func (r *request) parseInteger(name, text string, usual, least int) int {
	text = strings.TrimSpace(text)
	if text == "" {
		return usual
	}
	n, err := strconv.ParseInt(text, 10, 30)
	if err != nil && !errors.Is(err, strconv.ErrRange) {
		r.fail(badValue(name, text, "a whole number"))
	} else if int(n) < least {
		r.fail(badValue(name, text, "at least "+strconv.Itoa(least)))
	}
	return max(int(n), least)
}

// escaping returns "xml" or "string". In 2.0 recordPacking has two new values, which leave our records as they are.
func (r *request) escaping() string {
	escaping := "xml"
	for _, name := range []string{"recordPacking", "recordXMLEscaping"} {
		switch value := r.params.Get(name); {
		case value == "xml" || value == "string":
			escaping = value
		case value == "":
		case r.version == version20 && name == "recordPacking" && (value == "packed" || value == "unpacked"):
		default:
			r.fail(diagnostic(codePacking, value, "%s must be xml or string, not %.100q.", name, value))
		}
	}
	return escaping
}

// mediaType chooses the Content-Type. A client that accepts plain XML gets that,
// because a browser would not display SRU 2.0's own type.
func (r *request) mediaType(accept string) string {
	switch asked := r.oneOf("httpAccept", mediaTypes...); {
	case r.soap != nil:
		return r.soap.mediaType
	case asked != "":
		return asked
	case r.version != version20 || strings.Contains(accept, "text/xml"):
		return "text/xml"
	case strings.Contains(accept, "application/xml"):
		return "application/xml"
	}
	return "application/sru+xml"
}
