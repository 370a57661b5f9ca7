package oaiserver

import (
	"encoding/base64"
	"fmt"
	"maps"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// The protocol's error codes, but for two that cannot happen here.
const (
	badArgument             = "badArgument"
	badResumptionToken      = "badResumptionToken"
	badVerb                 = "badVerb"
	cannotDisseminateFormat = "cannotDisseminateFormat"
	idDoesNotExist          = "idDoesNotExist"
	noRecordsMatch          = "noRecordsMatch"
)

// fault is an error of the protocol.
type fault struct {
	Code    string `xml:"code,attr"`
	Message string `xml:",chardata"`
}

func (f *fault) Error() string { return f.Message }

func faultf(code, format string, args ...any) error {
	return &fault{code, registry.Shorten(fmt.Sprintf(format, args...), 300)}
}

// request is a request of legal syntax, in the form of the element that repeats it.
type request struct {
	Verb       string `xml:"verb,attr,omitempty"`
	Identifier string `xml:"identifier,attr,omitempty"`
	Prefix     string `xml:"metadataPrefix,attr,omitempty"`
	From       string `xml:"from,attr,omitempty"`
	Until      string `xml:"until,attr,omitempty"`
	Set        string `xml:"set,attr,omitempty"`
	Token      string `xml:"resumptionToken,attr,omitempty"`
	BaseURL    string `xml:",chardata"`

	from, until time.Time // inclusive
}

const unreserved = `[A-Za-z0-9_.!~*'()-]+`

var (
	prefixSyntax = regexp.MustCompile(`^` + unreserved + `$`)
	specSyntax   = regexp.MustCompile(`^` + unreserved + `(:` + unreserved + `)*$`)
	// uriSyntax is a part of anyURI that every validator takes, and that holds all our identifiers.
	uriSyntax = regexp.MustCompile(`^([A-Za-z][A-Za-z0-9+.-]*:(//([\w.-]+|\[[0-9a-f:.]+\])(:\d{1,5})?([/?]` + uriCharacter + `*)?|\w` + uriCharacter + `*)|[\w.-]+)$`)
)

const uriCharacter = `([\w.~!$&'()*+,;=:@/?-]|%[0-9A-Fa-f]{2})`

// signature lists a verb's arguments. A resumptionToken stands alone, in place of the required ones.
func signature(verb string) (required, optional []string, ok bool) {
	switch verb {
	case "Identify":
	case "ListMetadataFormats":
		optional = []string{"identifier"}
	case "ListSets":
		optional = []string{"resumptionToken"}
	case "GetRecord":
		required = []string{"identifier", "metadataPrefix"}
	case "ListIdentifiers", "ListRecords":
		required, optional = []string{"metadataPrefix"}, []string{"from", "until", "set", "resumptionToken"}
	default:
		return nil, nil, false
	}
	return required, optional, true
}

// parseRequest fails with badVerb or badArgument.
func parseRequest(arguments url.Values) (request, error) {
	if err := checkArguments(arguments); err != nil {
		return request{}, err
	}
	r := request{
		Verb: arguments.Get("verb"), Identifier: arguments.Get("identifier"), Prefix: arguments.Get("metadataPrefix"),
		From: arguments.Get("from"), Until: arguments.Get("until"), Set: arguments.Get("set"), Token: arguments.Get("resumptionToken"),
	}
	switch {
	case r.Prefix != "" && !prefixSyntax.MatchString(r.Prefix):
		return request{}, faultf(badArgument, "%q has not the syntax of a metadataPrefix.", r.Prefix)
	case r.Set != "" && !specSyntax.MatchString(r.Set):
		return request{}, faultf(badArgument, "%q has not the syntax of a setSpec.", r.Set)
	}
	if err := r.parseDates(); err != nil {
		return request{}, err
	}
	return r, nil
}

func checkArguments(arguments url.Values) error {
	verb := arguments.Get("verb")
	required, optional, ok := signature(verb)
	if !ok || len(arguments["verb"]) > 1 {
		return faultf(badVerb, "Give one verb: Identify, ListMetadataFormats, ListSets, ListIdentifiers, ListRecords or GetRecord.")
	}
	for _, name := range slices.Sorted(maps.Keys(arguments)) {
		switch {
		case name != "verb" && !slices.Contains(required, name) && !slices.Contains(optional, name):
			return faultf(badArgument, "%s takes no argument %q.", verb, name)
		case len(arguments[name]) > 1:
			return faultf(badArgument, "The argument %s is repeated.", name)
		case arguments.Get(name) == "":
			return faultf(badArgument, "The argument %s is empty.", name)
		}
	}
	if arguments.Has("resumptionToken") {
		if len(arguments) > 2 {
			return faultf(badArgument, "A resumptionToken takes no other argument beside it.")
		}
		return nil
	}
	for _, name := range required {
		if !arguments.Has(name) {
			return faultf(badArgument, "%s needs the argument %s.", verb, name)
		}
	}
	return nil
}

const secondLayout = "2006-01-02T15:04:05Z"

func (r *request) parseDates() (err error) {
	if r.from, err = parseDate("from", r.From); err != nil {
		return err
	}
	if r.until, err = parseDate("until", r.Until); err != nil {
		return err
	}
	if len(r.Until) == len(time.DateOnly) {
		r.until = r.until.Add(24*time.Hour - time.Second)
	}
	switch {
	case r.From == "" || r.Until == "":
	case len(r.From) != len(r.Until):
		return faultf(badArgument, "from and until must have the same granularity.")
	case r.from.After(r.until):
		return faultf(badArgument, "from is later than until.")
	}
	return nil
}

func parseDate(name, text string) (time.Time, error) {
	if text == "" {
		return time.Time{}, nil
	}
	for _, layout := range []string{time.DateOnly, secondLayout} {
		// Parse alone would take fractions of a second, an hour of one digit, and the year 0.
		if t, err := time.Parse(layout, text); err == nil && t.Format(layout) == text && t.Year() > 0 {
			return t, nil
		}
	}
	return time.Time{}, faultf(badArgument, "%s must be a date like 2025-03-04 or 2025-03-04T12:00:00Z, not %q.", name, text)
}

func (r *request) selects(i *item) bool {
	return !i.Datestamp.Before(r.from) && (r.Until == "" || !i.Datestamp.After(r.until)) &&
		(r.Set == "" || slices.ContainsFunc(i.Sets, func(spec string) bool { return within(spec, r.Set) }))
}

// position is a place in a list. It goes by identifier, not by offset, so
// that items which come or go meanwhile make no other be skipped or repeated.
type position struct {
	request        // that began the list
	after   string // the last identifier given
	cursor  int
}

func (p position) token() string {
	arguments := url.Values{"verb": {p.Verb}, "metadataPrefix": {p.Prefix}, "from": {p.From}, "until": {p.Until}, "set": {p.Set}}
	maps.DeleteFunc(arguments, func(_ string, values []string) bool { return values[0] == "" })
	arguments.Set("after", p.after)
	arguments.Set("cursor", strconv.Itoa(p.cursor))
	return base64.RawURLEncoding.EncodeToString([]byte(arguments.Encode()))
}

// positionOf returns where a list request starts.
func positionOf(r request) (position, error) {
	if r.Token == "" {
		return position{request: r}, nil
	}
	// Whatever fails here makes a position that gives another token.
	text, _ := base64.RawURLEncoding.DecodeString(r.Token)
	arguments, _ := url.ParseQuery(string(text))
	cursor, _ := strconv.ParseUint(arguments.Get("cursor"), 10, 30)
	p := position{after: arguments.Get("after"), cursor: int(cursor)}
	arguments.Del("after")
	arguments.Del("cursor")
	p.request, _ = parseRequest(arguments)
	if p.token() != r.Token || p.Verb != r.Verb || p.Prefix != registry.DublinCore {
		return p, faultf(badResumptionToken, "This is no resumptionToken of ours for %s.", r.Verb)
	}
	return p, nil
}
