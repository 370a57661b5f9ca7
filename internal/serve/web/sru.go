package web

import (
	"net/http"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/serve/sru"
)

func (s *Server) sruRoutes() {
	config := sru.Config{
		Store: s.store, Searcher: s.searcher, Log: s.log,
		PublicURL: func(r *http.Request) string { return s.absolute(r, s.site.Prefix) },
	}
	for _, target := range []query.Target{query.Repositories, query.Sets} {
		handler := sru.NewHandler(target, config)
		s.mux.Handle(sru.Path(target), handler)
		s.mux.Handle(sru.Path(target)+"/{$}", handler) // some clients add a slash to a database's name
	}
}
