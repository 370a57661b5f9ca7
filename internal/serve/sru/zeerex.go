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
	w.Open("serverInfo", "protocol", protocol, "version", version, "transport", u.Scheme, "method", methods)
	w.Element("host", u.Hostname())
	w.Element("port", cmp.Or(u.Port(), port))
	w.Element("database", strings.TrimPrefix(u.RequestURI(), "/"))
	w.Close("serverInfo")
}

// repositoryZeeRex describes someone else's server, so it does not claim to be authoritative.
func (w *writer) repositoryZeeRex(r *record) {
	repository := r.repository
	protocol := "2.0" // ZeeRex would otherwise assume Z39.50's 3
	if repository.Listed() {
		protocol = cmp.Or(repository.Identify.Protocol, protocol)
	}
	w.Open("explain", "xmlns", zeeRexSpace, "authoritative", "false", "id", string(repository.ID))
	w.serverInfo(repository.BaseURL, "OAI-PMH", protocol, "GET")
	w.repositoryDatabaseInfo(r)

	w.Open("metaInfo")
	w.Element("dateModified", repository.Modified.UTC().Format(time.RFC3339))
	w.Element("aggregatedFrom", registry.RequestURL(repository.BaseURL, "Identify"))
	w.Element("dateAggregated", repository.LastVisit.UTC().Format(time.RFC3339))
	w.Close("metaInfo")

	if len(repository.Formats) > 0 {
		w.Open("schemaInfo")
		for _, format := range repository.Formats {
			name := cmp.Or(format.Prefix, "unnamed") // the attributes are required
			w.Element("schema", "", "name", name, "identifier", cmp.Or(format.Namespace, name), "location",
				format.Schema)
		}
		w.Close("schemaInfo")
	}
	w.Close("explain")
}

func (w *writer) repositoryDatabaseInfo(r *record) {
	w.Open("databaseInfo")
	for _, e := range r.description { // which has them in ZeeRex's order
		switch e.Name {
		case "title", "description":
			w.Element(e.Name, e.Value, "lang", e.Lang)
		case "rights":
			w.Element("restrictions", e.Value, "lang", e.Lang)
		}
	}
	if codes := strings.Join(r.description.Values("language"), " "); codes != "" {
		w.Element("langUsage", "", "codes", codes)
	}
	if subjects := r.description.Values("subject"); subjects != nil {
		w.Open("subjects")
		for _, subject := range subjects {
			w.Element("subject", subject)
		}
		w.Close("subjects")
	}
	w.Open("links")
	w.Element("link", r.repository.BaseURL, "type", "oai")
	for _, page := range r.description.Values("relation") {
		w.Element("link", page, "type", "www")
	}
	w.Close("links")
	if software := r.repository.Profile.Software; software.Value != "" {
		w.implementation(software.Value, software.Label)
	}
	w.Close("databaseInfo")
}

func (w *writer) implementation(identifier, title string) {
	w.Open("implementation", "identifier", identifier)
	w.Element("title", title)
	w.Close("implementation")
}
