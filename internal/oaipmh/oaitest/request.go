package oaitest

import (
	"encoding/base64"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"time"
)

var (
	listArguments = []string{"metadataPrefix", "set", "from", "until", "resumptionToken"}
	verbArguments = map[string][]string{
		"Identify": nil, "ListMetadataFormats": {"identifier"}, "ListSets": {"resumptionToken"},
		"GetRecord": {"identifier", "metadataPrefix"}, "ListRecords": listArguments, "ListIdentifiers": listArguments,
	}
	syntax = map[string]*regexp.Regexp{
		"metadataPrefix": regexp.MustCompile(`^[\w.!~*'()-]+$`),
		"set":            regexp.MustCompile(`^[\w.!~*'()-]+(:[\w.!~*'()-]+)*$`),
	}
)

// request is a valid request.
type request struct {
	verb        string
	sent        url.Values
	arguments   url.Values // those sent, or those that a token stands for
	offset      int
	from, until time.Time
}

// readRequest returns the error code that a malformed request earns, if any.
func readRequest(from *http.Request) (r request, code string) {
	err := from.ParseForm()
	r = request{verb: from.Form.Get("verb"), sent: from.Form, arguments: from.Form}
	if _, known := verbArguments[r.verb]; !known || len(r.sent["verb"]) > 1 {
		return r, "badVerb"
	}
	if err != nil || !r.valid() {
		return r, "badArgument"
	}
	if token := r.sent.Get("resumptionToken"); token != "" && !r.resume(token) {
		return r, "badResumptionToken"
	}
	return r, ""
}

func (r *request) valid() bool {
	allowed := verbArguments[r.verb]
	for name, values := range r.arguments {
		if name != "verb" && !slices.Contains(allowed, name) || len(values) > 1 || values[0] == "" ||
			syntax[name] != nil && !syntax[name].MatchString(values[0]) {
			return false
		}
	}
	if r.arguments.Has("resumptionToken") {
		return len(r.arguments) == 2
	}
	return r.readDates() && r.arguments.Has("metadataPrefix") == slices.Contains(allowed, "metadataPrefix") &&
		(r.verb != "GetRecord" || r.arguments.Has("identifier"))
}

func (r *request) readDates() bool {
	from, until := r.arguments.Get("from"), r.arguments.Get("until")
	var fromOK, untilOK bool
	r.from, fromOK = readDate(from, "T00:00:00Z")
	r.until, untilOK = readDate(until, "T23:59:59Z")
	return fromOK && untilOK && (from == "" || until == "" || len(from) == len(until) && from <= until)
}

func readDate(text, timeOfDay string) (date time.Time, ok bool) {
	if len(text) == len(time.DateOnly) {
		text += timeOfDay
	}
	date, err := time.Parse("2006-01-02T15:04:05Z", text)
	return date, text == "" || err == nil
}

// token stands for the same request from another offset on.
func (r *request) token(offset int) string {
	arguments := maps.Clone(r.arguments)
	arguments.Set("offset", strconv.Itoa(offset))
	return base64.RawURLEncoding.EncodeToString([]byte(arguments.Encode()))
}

func (r *request) resume(token string) bool {
	query, err := base64.RawURLEncoding.DecodeString(token)
	if err != nil {
		return false
	}
	r.arguments, err = url.ParseQuery(string(query))
	if err != nil {
		return false
	}
	r.offset, err = strconv.Atoi(r.arguments.Get("offset"))
	r.arguments.Del("offset")
	return err == nil && r.offset > 0 && r.arguments.Get("verb") == r.verb && r.valid()
}

// echo returns the attributes of the request element, which a malformed request must not have.
func (r *request) echo(code string) (attributes []string) {
	if code == "badVerb" || code == "badArgument" {
		return nil
	}
	for _, name := range slices.Sorted(maps.Keys(r.sent)) {
		attributes = append(attributes, name, r.sent.Get(name))
	}
	return attributes
}
