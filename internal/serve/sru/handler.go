// Package sru serves the registry by SRU 1.1, 1.2 and 2.0, over GET, POST and SOAP.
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
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/search"
)

// Config is what a handler needs. All of it is required.
type Config struct {
	Store    *store.Store
	Searcher *search.Searcher
	// PublicURL returns the address at which a request's sender reaches the portal. It may have a path.
	PublicURL func(*http.Request) string
	Log       *slog.Logger
}

// Path returns where under the public URL a target's handler must be mounted.
func Path(target query.Target) string {
	if target == query.Sets {
		return "/sru/sets"
	}
	return "/sru"
}

// NewHandler returns the SRU database whose records are the target's. Its POSTs change nothing.
func NewHandler(target query.Target, config Config) http.Handler {
	return &handler{Config: config, target: target}
}

type handler struct {
	Config
	target query.Target
}

// exchange is one request and its response in the making.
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
	x := exchange{handler: h, request: readRequest(w, r), writer: newWriter(), ctx: r.Context(), publicURL: strings.TrimSuffix(h.PublicURL(r), "/")}
	defer x.release()

	status := http.StatusOK
	x.raw(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	if x.soap != nil {
		status = x.writeEnvelope()
	} else {
		x.writeStylesheet()
		x.writeResponse()
	}
	x.raw("\n")

	header := w.Header()
	header.Set("Content-Type", x.mediaType(r.Header.Get("Accept"))+"; charset=utf-8")
	header.Set("Content-Length", strconv.Itoa(len(x.buffer)))
	header.Add("Vary", "Accept")
	w.WriteHeader(status)
	_, _ = w.Write(x.buffer) // it fails only if the client has gone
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
		x.raw(`<?xml-stylesheet type="text/xsl" href="`)
		x.escaped(href)
		x.raw("\"?>\n")
	}
}

// openResponse starts the response of any operation but 2.0's scan.
func (x *exchange) openResponse(name string) {
	x.open(name, "xmlns", x.version.responseSpace)
	x.element("version", x.version.number)
}

func (x *exchange) baseURL() string { return x.publicURL + Path(x.target) }

// diagnose says what a client may know of an error.
func (x *exchange) diagnose(err error) *query.Error {
	var fault *query.Error
	switch {
	case errors.As(err, &fault):
		return fault
	case errors.Is(err, search.ErrStarting):
		return diagnostic(codeUnavailable, "", "The index is not ready yet. Try again shortly.")
	case x.ctx.Err() != nil:
		return diagnostic(codeUnavailable, "", "The request was cut short.")
	}
	x.Log.Error("SRU request failed", "operation", x.operation, "error", err)
	return diagnostic(codeInternal, "", "The server failed; the cause is in its log.")
}
