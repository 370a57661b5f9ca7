package conformance

import (
	"errors"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// evidence is all that was asked of a repository, and its answers.
type evidence struct {
	baseURL  string // as it was given, cleaned
	movedTo  string // the same, or where permanent redirects lead
	static   bool
	warnings []warning

	identify exchange
	identity registry.Identify
	formats  exchange
	offered  []registry.Format

	sets, headers, records list
	setList                []registry.Set
	samples                []registry.Sample // live records in oai_dc
	openAIRE, europeana    list

	item      *xmltree.Node       // the header of the live record that single requests ask for, or nil
	probes    map[string]exchange // single requests, by the id of the rule that judges them
	exchanges []exchange          // every one that was answered, in order

	interrupted error // why the repository could not be asked everything
}

// exchange is one request and what came of it.
type exchange struct {
	verb     string
	query    string
	url      string // of the same request as a GET
	at       time.Time
	response *oaipmh.Response
	err      error // why it is no answer to the verb; an OAI-PMH error counts
}

func (x exchange) element() *xmltree.Node { return x.response.Element(x.verb) }

// repaired returns what the response's warning with this code says, if it has one.
func (x exchange) repaired(code string) (detail string, found bool) {
	for _, w := range x.response.Warnings {
		if w.Code == code {
			return w.Detail, true
		}
	}
	return "", false
}

// notAsked is the error of a request that could not be made, with the reason.
type notAsked string

func (n notAsked) Error() string { return string(n) }

// untested reports whether an exchange shows nothing of how the repository follows the protocol.
func (x exchange) untested() bool {
	_, skipped := errors.AsType[notAsked](x.err)
	return skipped || fetch.Cause(x.err).Kind == fetch.Deferred
}

// fault is the outcome of an exchange that should have been answered and was not.
func (x exchange) fault() outcome {
	if x.untested() {
		return unverified(x.err.Error())
	}
	return failed(x.url, "%v", x.err)
}

// list is what was read of one list.
type list struct {
	oaipmh.Progress
	first   exchange
	pages   []exchange // that a token was sent for, answered or not
	entries []*xmltree.Node
	again   exchange // the last of those requests, repeated
	err     error
}

// warning is one of the harvester's, with the request during which it arose.
type warning struct {
	registry.Warning
	request string
}

// warned returns the first warning that has one of the codes.
func (e *evidence) warned(codes ...string) (warning, bool) {
	for _, w := range e.warnings {
		for _, code := range codes {
			if w.Code == code {
				return w, true
			}
		}
	}
	return warning{}, false
}

func (e *evidence) lists() []*list { return []*list{&e.sets, &e.headers, &e.records} }

// allHeaders returns the headers from both list verbs, each with the request for its list.
func (e *evidence) allHeaders() []header {
	var headers []header
	for _, entry := range e.headers.entries {
		headers = append(headers, header{entry, e.headers.first.url})
	}
	for _, entry := range e.records.entries {
		headers = append(headers, header{entry.Child("header"), e.records.first.url})
	}
	return headers
}

type header struct {
	*xmltree.Node
	request string
}

func isDeleted(header *xmltree.Node) bool { return header.Attr("status") == "deleted" }

func specsOf(header *xmltree.Node) []string {
	var specs []string
	for _, spec := range header.ChildrenNamed("setSpec") {
		specs = append(specs, trimmed(spec))
	}
	return specs
}
