package web

import (
	"io"
	"net/http"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/i18n"
	"github.com/oaiscout/oaiscout/internal/serve/sitefiles"
	"github.com/oaiscout/oaiscout/views"
)

// anyRequest is the catch-all pattern.
const anyRequest = "/"

func (s *Server) siteRoutes() {
	s.handle(anyRequest, s.serveUnrouted)
	s.handle("GET /static/{name}", s.serveAsset)
	s.handle("GET "+sitefiles.PagesPath+"{slug}", s.serveOwnPage)
	s.handle("GET "+sitefiles.ImagesPath+"{name}", s.serveOwnImage)
	s.handle("GET /favicon.ico", s.serveFavicon)
	s.handle("GET /healthz", s.serveHealth)
	s.mux.Handle("GET /metrics", s.metrics)
}

// serveUnrouted tells an unknown address from a wrong method.
func (s *Server) serveUnrouted(w http.ResponseWriter, r *http.Request) error {
	var allowed []string
	probe := *r
	for _, method := range []string{http.MethodGet, http.MethodHead, http.MethodPost, http.MethodPut, http.MethodPatch,
		http.MethodDelete} {
		probe.Method = method
		if s.routed(&probe) {
			allowed = append(allowed, method)
		}
	}
	if allowed == nil {
		return registry.ErrNotFound
	}
	w.Header().Set("Allow", strings.Join(allowed, ", "))
	return refuse(http.StatusMethodNotAllowed, "This address takes only %s.", strings.Join(allowed, ", "))
}

func (s *Server) serveAsset(w http.ResponseWriter, r *http.Request) error {
	if !s.assets.Serve(w, r, r.PathValue("name")) {
		return registry.ErrNotFound
	}
	return nil
}

func (s *Server) serveOwnPage(w http.ResponseWriter, r *http.Request) error {
	own := s.site.Own.Page(r.PathValue("slug"), i18n.From(r.Context()).Code)
	if own == nil {
		return registry.ErrNotFound
	}
	return render(w, r, http.StatusOK, views.OwnPage(s.page(r, own.Title), own))
}

func (s *Server) serveOwnImage(w http.ResponseWriter, r *http.Request) error {
	image, ok := s.site.Own.Images[r.PathValue("name")]
	if !ok {
		return registry.ErrNotFound
	}
	w.Header().Set("Cache-Control", "public, max-age=31536000, immutable") // its name holds a hash of it
	w.Header().Set("Content-Security-Policy", xmlPolicy)                   // an SVG may have styles, but runs no script
	return send(w, http.StatusOK, image.Type, func(body io.Writer) error {
		_, err := body.Write(image.Data)
		return err
	})
}

func (s *Server) serveFavicon(w http.ResponseWriter, r *http.Request) error {
	http.Redirect(w, r, s.site.AssetURL("icon.svg"), http.StatusFound)
	return nil
}

func (s *Server) serveHealth(w http.ResponseWriter, _ *http.Request) error {
	w.Header().Set("Cache-Control", "no-store")
	if !s.searcher.Ready() {
		return sendText(w, http.StatusServiceUnavailable, "starting\n")
	}
	return sendText(w, http.StatusOK, "ok\n")
}
