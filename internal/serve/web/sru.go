package web

import (
	"net/http"

	"github.com/oaiscout/oaiscout/internal/serve/sru"
)

func (s *Server) sruRoutes() {
	s.mountSRU(sru.Repositories(s.config.Searcher, s.config.Store))
	s.mountSRU(sru.Sets(s.config.Searcher, s.config.Store))
	s.mountSRU(sru.Works(s.config.Works))
}

func (s *Server) mountSRU(database sru.Database) {
	handler := sru.NewHandler(database, sru.Config{
		PublicURL: func(r *http.Request) string { return s.absolute(r, s.site.Prefix) },
		SiteName:  s.site.Own.Name,
		Log:       s.log,
	})
	s.mux.Handle(database.Path, handler)
	s.mux.Handle(database.Path+"/{$}", handler) // some clients add a slash to a database's name
}
