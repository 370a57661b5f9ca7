package sru

import (
	"cmp"
	"net/url"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

const zeeRexSpace = "http://explain.z3950.org/dtd/2.0/"

// serverInfo splits a base URL the way ZeeRex wants it.
func (w *writer) serverInfo(baseURL, protocol, version, methods string) {
	u, err := url.Parse(baseURL)
	if err != nil {
		u = &url.URL{Path: "/"}
	}
	port := "80"
	if u.Scheme == "https" {
		port = "443"
	}
	w.open("serverInfo", "protocol", protocol, "version", version, "transport", u.Scheme, "method", methods)
	w.element("host", u.Hostname())
	w.element("port", cmp.Or(u.Port(), port))
	w.element("database", strings.TrimPrefix(u.RequestURI(), "/"))
	w.close("serverInfo")
}

// repositoryZeeRex describes someone else's server, so it does not claim to be authoritative.
func (w *writer) repositoryZeeRex(r *record) {
	repository := r.repository
	protocol := "2.0" // ZeeRex would otherwise assume Z39.50's 3
	if repository.Listed() {
		protocol = cmp.Or(repository.Identify.Protocol, protocol)
	}
	w.open("explain", "xmlns", zeeRexSpace, "authoritative", "false", "id", string(repository.ID))
	w.serverInfo(repository.BaseURL, "OAI-PMH", protocol, "GET")
	w.repositoryDatabaseInfo(r)

	w.open("metaInfo")
	w.element("dateModified", repository.Modified.UTC().Format(time.RFC3339))
	w.element("aggregatedFrom", registry.RequestURL(repository.BaseURL, "Identify"))
	w.element("dateAggregated", repository.LastVisit.UTC().Format(time.RFC3339))
	w.close("metaInfo")

	if len(repository.Formats) > 0 {
		w.open("schemaInfo")
		for _, format := range repository.Formats {
			name := cmp.Or(format.Prefix, "unnamed") // the attributes are required
			w.element("schema", "", "name", name, "identifier", cmp.Or(format.Namespace, name), "location", format.Schema)
		}
		w.close("schemaInfo")
	}
	w.close("explain")
}

func (w *writer) repositoryDatabaseInfo(r *record) {
	w.open("databaseInfo")
	for _, e := range r.description { // which has them in ZeeRex's order
		switch e.Name {
		case "title", "description":
			w.element(e.Name, e.Value, "lang", e.Lang)
		case "rights":
			w.element("restrictions", e.Value, "lang", e.Lang)
		}
	}
	if codes := strings.Join(r.description.Values("language"), " "); codes != "" {
		w.element("langUsage", "", "codes", codes)
	}
	if subjects := r.description.Values("subject"); subjects != nil {
		w.open("subjects")
		for _, subject := range subjects {
			w.element("subject", subject)
		}
		w.close("subjects")
	}
	w.open("links")
	w.element("link", r.repository.BaseURL, "type", "oai")
	for _, page := range r.description.Values("relation") {
		w.element("link", page, "type", "www")
	}
	w.close("links")
	if software := r.repository.Profile.Software; software.Value != "" {
		w.implementation(software.Value, software.Label)
	}
	w.close("databaseInfo")
}

func (w *writer) implementation(identifier, title string) {
	w.open("implementation", "identifier", identifier)
	w.element("title", title)
	w.close("implementation")
}
