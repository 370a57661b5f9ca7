// Package sru serves a database by SRU 1.1, 1.2 and 2.0, over GET, POST and SOAP.
//
// Whatever is wrong with a request is answered under HTTP 200 by a numbered
// diagnostic, in the response of the operation and the version that were asked
// for, because that is the only place where clients look.
package sru

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// Config is what a handler needs. All of it is required.
type Config struct {
	// PublicURL returns the address at which a request's sender reaches the portal. It may have a path.
	PublicURL func(*http.Request) string
	SiteName  string // the operator's, for explain; may be ""
	Log       *slog.Logger
}

// NewHandler returns the server of a database. Its POSTs change nothing.
func NewHandler(database Database, config Config) http.Handler {
	return &handler{Config: config, Database: database}
}

type handler struct {
	Config
	Database
}

// exchange is one request, and the writer of its response.
type exchange struct {
	*handler
	*request
	*writer
	ctx       context.Context
	publicURL string
}

func (h *handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if r.Method != http.MethodGet && r.Method != http.MethodHead && r.Method != http.MethodPost {
		w.Header().Set("Allow", "GET, HEAD, POST")
		http.Error(w, "SRU takes GET and POST.", http.StatusMethodNotAllowed)
		return
	}
	x := exchange{
		handler: h, request: readRequest(w, r), writer: newWriter(),
		ctx: r.Context(), publicURL: strings.TrimSuffix(h.PublicURL(r), "/"),
	}
	defer x.release()

	status := http.StatusOK
	x.Declaration()
	if x.soap != nil {
		status = x.writeEnvelope()
	} else {
		x.writeStylesheet()
		x.writeResponse()
	}
	x.Raw("\n")

	header := w.Header()
	header.Set("Content-Type", x.mediaType(r.Header.Get("Accept"))+"; charset=utf-8")
	header.Set("Content-Length", strconv.Itoa(len(x.Bytes())))
	header.Add("Vary", "Accept")
	w.WriteHeader(status)
	_, _ = w.Write(x.Bytes()) // it fails only if the client has gone
}

func (x *exchange) writeResponse() {
	switch x.operation {
	case opSearch:
		x.writeSearch()
	case opScan:
		x.writeScan()
	default:
		x.writeExplain()
	}
}

func (x *exchange) writeStylesheet() {
	if href := x.params.Get("stylesheet"); href != "" {
		x.Raw(`<?xml-stylesheet type="text/xsl" href="`)
		x.Text(href)
		x.Raw("\"?>\n")
	}
}

// openResponse starts the response of any operation but 2.0's scan.
func (x *exchange) openResponse(name string) {
	x.Open(name, "xmlns", x.version.responseSpace)
	x.Element("version", x.version.number)
}

func (x *exchange) baseURL() string { return x.publicURL + x.Path }

// diagnose turns an error into a diagnostic. The cause of an internal error goes only to the log.
func (x *exchange) diagnose(err error) *query.Error {
	var fault *query.Error
	var unavailable *query.Unavailable
	switch {
	case errors.As(err, &fault):
		return fault
	case errors.Is(err, query.ErrStarting):
		return diagnostic(codeUnavailable, "", "The index is not ready yet. Try again shortly.")
	case errors.As(err, &unavailable):
		x.Log.Warn("SRU request failed", "operation", x.operation, "error", err)
		return diagnostic(codeUnavailable, "", "%s", unavailable.Public())
	case x.ctx.Err() != nil:
		return diagnostic(codeUnavailable, "", "The request was cut short.")
	}
	x.Log.Error("SRU request failed", "operation", x.operation, "error", err)
	return diagnostic(codeInternal, "", "The server failed; the cause is in its log.")
}
