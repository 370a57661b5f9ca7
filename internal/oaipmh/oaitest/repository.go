// Package oaitest plays OAI-PMH repositories, for tests, the demo and benchmarks.
//
// A Repository is a correct and strict OAI-PMH 2.0 provider. A Network serves
// any number of them under their own URLs, with no socket. Edit and When make a faulty one.
package oaitest

import (
	"cmp"
	"net/http"
	"strings"
	"time"
)

// Repository is an http.Handler. Its texts are plain, and escaped on the way out, unless they are said to be XML.
// Do not change it while it is serving a request.
type Repository struct {
	Name string
	// BaseURL defaults to the URL that it is asked at.
	BaseURL string
	// Identifier, if set, is declared in an oai-identifier container. It must look like a domain name.
	Identifier string
	// Descriptions are the XML of further description containers.
	Descriptions []string
	Friends      []string
	// Formats are offered after oai_dc, each for every record.
	Formats []Format
	Sets    List[Set]
	Records List[Record]
	// Members, if set, lists the indexes in Records of a set's records, and so spares a pass over all of them.
	Members func(spec string) List[int]
	// PageSize is the number of entries on a page of any list. It defaults to 100.
	PageSize int
	// SetPageSize, if set, is that of ListSets.
	SetPageSize int
}

// List is a sequence that need not be in memory. At must always give the same item for an index.
type List[T any] struct {
	Len int
	At  func(i int) T
}

// Of makes a list of the items given.
func Of[T any](items ...T) List[T] {
	return List[T]{Len: len(items), At: func(i int) T { return items[i] }}
}

// Set is one set. Its description and subjects go into a setDescription.
type Set struct {
	Spec, Name, Description string
	Subjects                []string
}

// Record is one item.
type Record struct {
	Identifier string    // defaults to oai:HOST:INDEX
	Datestamp  time.Time // defaults to a day in 2024; none may lie before 2000
	Sets       []string
	Deleted    bool
	Provenance string // the base URL that it was harvested from

	Title, Creator, Description, Language, Date, Type, Rights, Link string
	Subjects                                                        []string
}

// provider is a repository in the middle of one request.
type provider struct {
	*Repository
	baseURL, namespace string
	out                writer
}

// ServeHTTP implements http.Handler.
func (repository *Repository) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if r.Method != http.MethodGet && r.Method != http.MethodPost && r.Method != http.MethodHead {
		http.Error(w, "OAI-PMH takes GET and POST.", http.StatusMethodNotAllowed)
		return
	}
	host, _, _ := strings.Cut(r.Host, ":")
	p := provider{
		Repository: repository,
		baseURL:    cmp.Or(repository.BaseURL, cmp.Or(r.URL.Scheme, "http")+"://"+r.Host+r.URL.EscapedPath()),
		namespace:  cmp.Or(repository.Identifier, host),
	}
	request, code := readRequest(r)
	if code == "" {
		code = p.answer(request)
	}

	var head writer
	head.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<OAI-PMH xmlns="` + oaiNamespace +
		`" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"` +
		` xsi:schemaLocation="` + oaiNamespace + " " + oaiNamespace + `OAI-PMH.xsd">`)
	head.element("responseDate", time.Now().UTC().Format(time.RFC3339))
	head.element("request", p.baseURL, request.echo(code)...)
	if code != "" {
		head.element("error", "The request cannot be answered.", "code", code)
	} else {
		head.within(request.verb, func() { head.Write(p.out.Bytes()) })
	}
	head.WriteString("</OAI-PMH>\n")
	w.Header().Set("Content-Type", "text/xml; charset=UTF-8")
	_, _ = w.Write(head.Bytes()) // fails only if the client has gone
}

// answer writes the content of the verb's element, or returns an error code.
func (p *provider) answer(r request) (code string) {
	switch r.verb {
	case "Identify":
		p.identify()
		return ""
	case "ListMetadataFormats":
		return p.listFormats(r)
	case "GetRecord":
		return p.getRecord(r)
	case "ListSets":
		return p.listSets(r)
	}
	return p.listRecords(r)
}

func (p *provider) identify() {
	out := &p.out
	out.element("repositoryName", cmp.Or(p.Name, p.namespace))
	out.element("baseURL", p.baseURL)
	out.element("protocolVersion", "2.0")
	out.element("adminEmail", "admin@example.org")
	out.element("earliestDatestamp", "2000-01-01T00:00:00Z")
	out.element("deletedRecord", "persistent")
	out.element("granularity", "YYYY-MM-DDThh:mm:ssZ")
	if p.Identifier != "" {
		out.container("description", "oai-identifier", "oai-identifier", func() {
			out.element("scheme", "oai")
			out.element("repositoryIdentifier", p.Identifier)
			out.element("delimiter", ":")
			out.element("sampleIdentifier", p.defaultIdentifier(0))
		})
	}
	if len(p.Friends) > 0 {
		out.container("description", "friends", "friends/", func() { out.elements("baseURL", p.Friends...) })
	}
	for _, description := range p.Descriptions {
		out.within("description", func() { out.WriteString(description) })
	}
}

func (p *provider) listFormats(r request) (code string) {
	if identifier := r.arguments.Get("identifier"); identifier != "" {
		if _, ok := p.find(identifier); !ok {
			return "idDoesNotExist"
		}
	}
	for _, format := range p.formats() {
		p.out.within("metadataFormat", func() {
			p.out.element("metadataPrefix", format.Prefix)
			p.out.element("schema", format.Schema)
			p.out.element("metadataNamespace", format.Namespace)
		})
	}
	return ""
}
