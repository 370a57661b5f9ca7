package oaipmh

import (
	"bytes"
	"cmp"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Namespace is that of OAI-PMH 2.0.
const Namespace = "http://www.openarchives.org/OAI/2.0/"

var verbs = []string{"Identify", "ListMetadataFormats", "ListSets", "ListRecords", "ListIdentifiers", "GetRecord"}

// Dialect is the shape of a response.
type Dialect int

// The dialects.
const (
	NotOAI   Dialect = iota
	Version2         // the root is OAI-PMH
	Version1         // 1.0 or 1.1: the root is the verb
	Static           // a static repository: one file holds all answers
)

// Response is a server's answer to one request, whatever it is.
type Response struct {
	HTTP     *fetch.Response
	Root     *xmltree.Node // nil if the body holds no element
	Dialect  Dialect
	Errors   []*Error           // its error elements
	Warnings []registry.Warning // all that had to be repaired or overlooked to read it
}

func readResponse(answer *fetch.Response) *Response {
	document := xmltree.Parse(answer.Body, answer.Charset())
	r := &Response{HTTP: answer, Root: document.Root, Dialect: dialectOf(document.Root)}
	if r.Dialect == NotOAI {
		return r
	}
	r.Warnings = slices.Concat(answer.Warnings, document.Warnings)
	for _, element := range r.Root.ChildrenNamed("error") {
		r.Errors = append(r.Errors, &Error{Code: fetch.Excerpt(element.Attr("code"), 60),
			Message: quote(element.AllText())})
	}
	if r.Dialect == Version2 && r.Root.Space != Namespace {
		r.warn(WrongNamespace, "The response's namespace is “%s”, not %s.", quote(r.Root.Space), Namespace)
	}
	if answer.Status != http.StatusOK {
		r.warn(WrongStatus, "An OAI-PMH response comes with HTTP status %d, not 200.", answer.Status)
	}
	return r
}

func dialectOf(root *xmltree.Node) Dialect {
	switch {
	case root == nil:
		return NotOAI
	case root.Name == "OAI-PMH":
		return Version2
	case root.Name == "Repository" && root.Child("Identify") != nil:
		return Static
	case slices.Contains(verbs, root.Name):
		return Version1
	}
	return NotOAI
}

func (r *Response) warn(code, format string, arguments ...any) {
	r.Warnings = append(r.Warnings, registry.Warning{Code: code, Detail: fmt.Sprintf(format, arguments...)})
}

// Element returns the element that answers a verb, in any dialect, or nil.
func (r *Response) Element(verb string) *xmltree.Node {
	switch {
	case r == nil || r.Dialect == NotOAI:
		return nil
	case r.Root.Name == verb:
		return r.Root
	}
	return r.Root.Child(verb)
}

// Token returns the resumptionToken element of a list, or nil.
func (r *Response) Token(verb string) *xmltree.Node {
	if r == nil {
		return nil
	}
	token := cmp.Or(findToken(r.Element(verb)), findToken(r.Root))
	if token == nil || token.Cut {
		return nil
	}
	return token
}

// findToken looks among an element's children, and then deeper, though not in foreign XML.
func findToken(parent *xmltree.Node) *xmltree.Node {
	if token := parent.Child("resumptionToken"); token != nil {
		return token
	}
	for _, child := range parent.Elements() {
		if holdsForeignXML(child) {
			continue
		}
		if token := findToken(child); token != nil {
			return token
		}
	}
	return nil
}

// Err says why the response is no whole answer to a verb: a *fetch.Error, an *Error or a *BadAnswer.
// It judges by the body first and the HTTP status second, and never by the Content-Type.
func (r *Response) Err(verb string) error {
	element := r.Element(verb)
	answered := len(element.Elements()) > 0 || element != nil && len(r.Errors) == 0 && verb != "Identify"
	if answered && r.whole(element) {
		return nil
	}
	transport := r.HTTP.Err()
	switch {
	case len(r.Errors) > 0 && !answered && !r.overloaded():
		return r.Errors[0]
	case transport != nil:
		return transport
	case r.Dialect != NotOAI && r.Root.Cut:
		return &BadAnswer{Reason: "Its answer ends in the middle of the document.", isOAI: true, transient: true}
	case r.Dialect != NotOAI:
		return &BadAnswer{Reason: "Its answer holds no " + verb + ".", isOAI: true, transient: true}
	}
	return r.notOAI(verb)
}

// whole reports whether nothing of an answer is missing. What follows a list's token does not matter.
func (r *Response) whole(element *xmltree.Node) bool {
	if r.Dialect == Static {
		return !r.Root.Cut
	}
	if !element.Cut {
		return true
	}
	entries := element.Elements()
	return len(entries) > 0 && entries[len(entries)-1].Name == "resumptionToken" && !entries[len(entries)-1].Cut
}

// overloaded reports whether the status asks for patience, whatever error element comes with it.
func (r *Response) overloaded() bool {
	return r.HTTP.Status == http.StatusTooManyRequests ||
		r.HTTP.Status == http.StatusServiceUnavailable && r.HTTP.Header.Get("Retry-After") != ""
}

// lostQuery reports whether a redirect dropped the arguments of a GET.
func (r *Response) lostQuery() bool {
	return r.HTTP.Redirected && !strings.Contains(r.HTTP.URL, "verb=")
}

func (r *Response) notOAI(verb string) error {
	body := bytes.TrimSpace(r.HTTP.Body)
	head := strings.ToLower(string(body[:min(len(body), 1024)]))
	what := "something that is not XML"
	switch {
	case len(body) == 0:
		what = "an empty page"
	case strings.Contains(head, "html") && r.Root != nil || strings.Contains(head, "<br") ||
		strings.Contains(head, "<body"):
		what = "an HTML page" + r.HTTP.Titled()
	case r.Root != nil && body[0] == '<':
		what = "XML whose root is <" + r.Root.Name + ">"
	}
	// An address that has given an Identify is an endpoint, so anything else from it is likely to be temporary. So is a
	// crash of PHP.
	transient := verb != "Identify" || len(body) == 0 || strings.Contains(head, "fatal error")
	return &BadAnswer{Reason: "It answers not with OAI-PMH but with " + what + ".", transient: transient}
}

// quote makes a server's words fit for a public message.
func quote(text string) string { return registry.HideEmails(fetch.Excerpt(text, 160)) }
