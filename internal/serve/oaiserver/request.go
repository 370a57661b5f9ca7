package oaiserver

import (
	"cmp"
	"fmt"
	"maps"
	"net/url"
	"regexp"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// The protocol's error codes, but for one that cannot happen here.
const (
	badArgument             = "badArgument"
	badResumptionToken      = "badResumptionToken"
	badVerb                 = "badVerb"
	cannotDisseminateFormat = "cannotDisseminateFormat"
	idDoesNotExist          = "idDoesNotExist"
	noRecordsMatch          = "noRecordsMatch"
	noSetHierarchy          = "noSetHierarchy"
)

// protocolError is one of the errors that OAI-PMH defines.
type protocolError struct{ code, message string }

func (e *protocolError) Error() string { return e.message }

func refuse(code, format string, args ...any) error {
	return &protocolError{code, registry.Shorten(fmt.Sprintf(format, args...), 300)}
}

// request is a request of legal syntax.
type request struct {
	verb, identifier, prefix, token string
	from, until                     string // as given
	selection                       registry.LedgerRange
}

const unreserved = `[A-Za-z0-9_.!~*'()-]+`

var (
	prefixSyntax = regexp.MustCompile(`^` + unreserved + `$`)
	specSyntax   = regexp.MustCompile(`^` + unreserved + `(:` + unreserved + `)*$`)
	// uriSyntax is a part of anyURI that every validator takes, and that holds all our identifiers.
	uriSyntax = regexp.MustCompile(`^([A-Za-z][A-Za-z0-9+.-]*:(` + uriWithHost + `|\w` + uriCharacter + `*)|[\w.-]+)$`)
)

const (
	uriCharacter = `([\w.~!$&'()*+,;=:@/?-]|%[0-9A-Fa-f]{2})`
	uriWithHost  = `//([\w.-]+|\[[0-9a-f:.]+\])(:\d{1,5})?([/?]` + uriCharacter + `*)?`
)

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
		verb: arguments.Get("verb"), identifier: arguments.Get("identifier"), prefix: arguments.Get("metadataPrefix"),
		token: arguments.Get("resumptionToken"), from: arguments.Get("from"), until: arguments.Get("until"),
		selection: registry.LedgerRange{Set: arguments.Get("set")},
	}
	switch {
	case r.prefix != "" && !prefixSyntax.MatchString(r.prefix):
		return request{}, refuse(badArgument, "%q is not a valid metadataPrefix.", r.prefix)
	case r.selection.Set != "" && !specSyntax.MatchString(r.selection.Set):
		return request{}, refuse(badArgument, "%q is not a valid setSpec.", r.selection.Set)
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
		return refuse(badVerb,
			"Give one verb: Identify, ListMetadataFormats, ListSets, ListIdentifiers, ListRecords or GetRecord.")
	}
	for _, name := range slices.Sorted(maps.Keys(arguments)) {
		switch {
		case name != "verb" && !slices.Contains(required, name) && !slices.Contains(optional, name):
			return refuse(badArgument, "%s takes no argument %q.", verb, name)
		case len(arguments[name]) > 1:
			return refuse(badArgument, "The argument %s is repeated.", name)
		case arguments.Get(name) == "":
			return refuse(badArgument, "The argument %s is empty.", name)
		}
	}
	if arguments.Has("resumptionToken") {
		if len(arguments) > 2 {
			return refuse(badArgument, "A resumptionToken takes no other argument beside it.")
		}
		return nil
	}
	for _, name := range required {
		if !arguments.Has(name) {
			return refuse(badArgument, "%s needs the argument %s.", verb, name)
		}
	}
	return nil
}

const secondLayout = "2006-01-02T15:04:05Z"

func (r *request) parseDates() error {
	from, err := parseDate("from", r.from)
	if err != nil {
		return err
	}
	end := cmp.Or(r.until, "9999-12-31")
	until, err := parseDate("until", end)
	if err != nil {
		return err
	}
	if len(end) == len(time.DateOnly) {
		until = until.Add(24*time.Hour - time.Second)
	}
	switch {
	case r.from != "" && r.until != "" && len(r.from) != len(r.until):
		return refuse(badArgument, "from and until must have the same granularity.")
	case from.After(until):
		return refuse(badArgument, "from is later than until.")
	}
	r.selection.From, r.selection.Until = from, until
	return nil
}

func parseDate(name, text string) (time.Time, error) {
	if text == "" {
		return time.Time{}, nil
	}
	for _, layout := range []string{time.DateOnly, secondLayout} {
		// Parse alone would take fractions of a second, an hour of one digit, and the year 0.
		t, err := time.Parse(layout, text)
		if err == nil && t.Format(layout) == text && t.Year() > 0 {
			return t, nil
		}
	}
	return time.Time{}, refuse(badArgument,
		"%s must be a date like 2025-03-04 or 2025-03-04T12:00:00Z, not %q.", name, text)
}
