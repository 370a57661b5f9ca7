package oaipmh

import (
	"errors"
	"slices"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// The codes of the warnings that this package adds to those of xmltree and fetch.
const (
	WrongNamespace   = "wrong-namespace"   // missing or misspelt
	WrongStatus      = "wrong-status"      // an OAI-PMH response under a status other than 200
	WrongBaseURL     = "wrong-base-url"    // Identify claims another base URL than the one that works
	PostOnly         = "post-only"         // GET is refused
	QueryLost        = "query-lost"        // a redirect drops the request's arguments
	Retried          = "retried"           // a request failed, and then worked
	NoFormats        = "no-formats"        // ListMetadataFormats names none
	BadEntry         = "bad-entry"         // a format, set or record without its key
	RepeatedEntry    = "repeated-entry"    // in one list
	EmptyPage        = "empty-page"        // a page with a token and no entry
	WrongListSize    = "wrong-list-size"   // completeListSize disagrees with the list
	TokenRefused     = "token-refused"     // the repository refused a token of its own
	TokenWorkaround  = "token-workaround"  // tokens work only unescaped, or with a metadataPrefix
	TokenLoop        = "token-loop"        // tokens lead to pages already read
	TokenSurplus     = "token-surplus"     // the last token leads to an error
	TokenMisplaced   = "token-misplaced"   // a token stands in an attribute
	WrappedEntries   = "wrapped-entries"   // a list's entries lie inside another element
	NeedsDates       = "needs-dates"       // a list could be read only in date windows
	WrongGranularity = "wrong-granularity" // dates work only in the granularity that Identify does not declare
)

// The error codes of section 3.6 of the protocol.
const (
	BadArgument             = "badArgument"
	BadResumptionToken      = "badResumptionToken"
	BadVerb                 = "badVerb"
	CannotDisseminateFormat = "cannotDisseminateFormat"
	IDDoesNotExist          = "idDoesNotExist"
	NoRecordsMatch          = "noRecordsMatch"
	NoMetadataFormats       = "noMetadataFormats"
	NoSetHierarchy          = "noSetHierarchy"
)

var standardCodes = []string{
	BadArgument, BadResumptionToken, BadVerb, CannotDisseminateFormat,
	IDDoesNotExist, NoRecordsMatch, NoMetadataFormats, NoSetHierarchy,
}

// Error is an error element. Servers invent codes of their own.
type Error struct {
	Code, Message string
}

// Error returns a sentence.
func (e *Error) Error() string {
	if e.Message == "" {
		return "It answers with the OAI-PMH error " + e.Code + "."
	}
	return "It answers with the OAI-PMH error " + e.Code + " (“" + e.Message + "”)."
}

// Code returns the code of the *Error in err, or "".
func Code(err error) string {
	if refusal, ok := errors.AsType[*Error](err); ok {
		return refusal.Code
	}
	return ""
}

// BadAnswer is an answer that came whole by HTTP but is of no use.
type BadAnswer struct {
	Reason string // a sentence

	isOAI, transient bool
}

// Error returns the reason.
func (e *BadAnswer) Error() string { return e.Reason }

// StatusOf returns the status of a repository whose Identify fails with err. The error's text is the reason.
func StatusOf(err error) registry.Status {
	if bad, ok := errors.AsType[*BadAnswer](err); ok && !bad.isOAI {
		return registry.StatusNotOAI
	}
	cause := fetch.Cause(err)
	return cause.Status()
}

// retries says how many more tries a request that failed with err is worth.
func retries(err error) int {
	bad, isBad := errors.AsType[*BadAnswer](err)
	refusal, isRefusal := errors.AsType[*Error](err)
	if isBad && bad.transient || isRefusal && !slices.Contains(standardCodes, refusal.Code) {
		return 3
	}
	return fetch.Retries(err)
}
