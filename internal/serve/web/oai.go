package web

import (
	"cmp"
	"errors"
	"io"
	"net/http"
	"strings"

	"github.com/oaiscout/oaiscout/internal/curation/bag/export"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/oaiserver"
	"github.com/oaiscout/oaiscout/views"
)

const (
	xmlType = "text/xml; charset=utf-8"
	// maxSmallBody bounds a request that carries a few arguments and no file.
	maxSmallBody = 64 << 10
)

func (s *Server) oaiRoutes() {
	s.handle("GET "+oaiserver.RegistryPath, s.serveOAI)
	s.handle("POST "+oaiserver.RegistryPath, s.serveOAI)
	s.handleList("/listfriends.xml", export.WriteListFriends)
	s.handleList("/friends.xml", export.WriteFriends)
	s.handle("GET /resolve", s.serveResolve)
	s.handle("GET /resolve/{identifier...}", s.serveResolve)
}

func (s *Server) serveOAI(w http.ResponseWriter, r *http.Request) error {
	return s.answerOAI(w, r, s.provider, oaiserver.RegistryPath)
}

func (s *Server) answerOAI(w http.ResponseWriter, r *http.Request, endpoint oaiserver.Endpoint, path string) error {
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxSmallBody))
	if err != nil {
		return unreadable(err)
	}
	site := oaiserver.Site{
		Name: s.site.Own.Name, URL: s.absolute(r, s.site.Prefix), Contact: s.config.Contact, Version: s.config.Version,
	}
	arguments := r.URL.RawQuery + "&" + strings.TrimSpace(string(body))
	return send(w, http.StatusOK, xmlType, func(out io.Writer) error {
		return oaiserver.Answer(r.Context(), out, endpoint, site, path, arguments)
	})
}

// unreadable reports a body that cannot be read or decoded as the client's error, not the server's.
func unreadable(err error) error {
	if errors.As(err, new(*http.MaxBytesError)) {
		return err
	}
	return refuse(http.StatusBadRequest, "The request's body cannot be read: %v.", err)
}

func (s *Server) handleList(path string, write func(io.Writer, []*registry.Summary) error) {
	s.handle("GET "+path, func(w http.ResponseWriter, r *http.Request) error {
		request, err := s.requestOf(r)
		if err != nil {
			return err
		}
		repositories, err := s.searcher.Select(r.Context(), request)
		if err != nil {
			return err
		}
		return sendTagged(w, r, xmlType, func(out io.Writer) error { return write(out, repositories) })
	})
}

// keepingIdentifiers escapes the slashes in an identifier to resolve.
// Cleaning the path would make oai:a:http:/b of oai:a:http://b.
func keepingIdentifiers(next http.Handler) http.Handler {
	const start = "/resolve/oai:"
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if prefix, rest, ok := strings.Cut(r.URL.EscapedPath(), start); ok {
			r = r.Clone(r.Context())
			r.URL.RawPath = prefix + start + strings.ReplaceAll(rest, "/", "%2F")
		}
		next.ServeHTTP(w, r)
	})
}

func (s *Server) serveResolve(w http.ResponseWriter, r *http.Request) error {
	params, err := parameters(r)
	if err != nil {
		return err
	}
	choice := &views.Resolution{
		Identifier: strings.TrimSpace(cmp.Or(r.PathValue("identifier"), params.Get("identifier"))),
	}
	claimants, err := s.provider.Claimants(r.Context(), choice.Identifier)
	status := http.StatusMultipleChoices
	switch {
	case choice.Identifier == "":
		status = http.StatusOK
	case errors.Is(err, oaiserver.ErrNoOAIIdentifier):
		status, choice.Fault = http.StatusBadRequest,
			"That is not an OAI identifier. One has three parts, as in oai:repository.example.org:123."
	case err != nil:
		return err
	case len(claimants) == 0:
		status, choice.Fault = http.StatusNotFound,
			"No repository in the registry is known to give identifiers like this one."
	case len(claimants) == 1:
		http.Redirect(w, r, oaiserver.RecordURL(claimants[0].BaseURL, choice.Identifier), http.StatusFound)
		return nil
	}
	for _, claimant := range claimants {
		choice.Claims = append(choice.Claims, views.Claim{
			Repository: claimant, RecordURL: oaiserver.RecordURL(claimant.BaseURL, choice.Identifier),
		})
	}
	page := s.page(r, tr(r, "Find a record by its identifier"))
	page.NoIndex = true
	return render(w, r, status, views.ResolvePage(page, choice))
}
