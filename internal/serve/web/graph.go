package web

import (
	"context"
	"io"
	"net/http"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/graph"
	"github.com/oaiscout/oaiscout/views"
)

const (
	graphNodes      = 61 // a centre and thirty rows
	repositoryNodes = 31
	groupsPerPage   = 30
)

func (s *Server) graphRoutes() {
	s.handle("GET /graph", s.serveGraph)
	s.handleGraphExport("graph.dot", "text/vnd.graphviz; charset=utf-8", (*graph.Graph).WriteDOT)
	s.handleGraphExport("graph.graphml", "application/graphml+xml", (*graph.Graph).WriteGraphML)
}

func (s *Server) serveGraph(w http.ResponseWriter, r *http.Request) error {
	paging, err := selectionOf(r)
	if err != nil {
		return err
	}
	g, centre, err := s.graphOf(r)
	if err != nil {
		return err
	}
	groups := g.Groups()
	first := min((paging.Page-1)*groupsPerPage, len(groups))
	network := &views.Network{
		Centre: centre, Nodes: len(g.Nodes), Edges: len(g.Edges), GroupCount: len(groups),
		Groups: groups[first:min(first+groupsPerPage, len(groups))], Page: paging.Page,
		LastPage: (len(groups) + groupsPerPage - 1) / groupsPerPage,
	}
	if centre != nil {
		network.Drawing = g.Draw(centre.ID, graph.Anywhere, graphNodes)
	} else if len(groups) > 0 {
		network.Drawing = g.Draw(groups[0].Hub.ID, graph.Anywhere, graphNodes)
	}
	return render(w, r, http.StatusOK, views.GraphPage(s.page(r, tr(r, "Graph of linked repositories")), network))
}

func (s *Server) handleGraphExport(filename, contentType string, write func(*graph.Graph, io.Writer) error) {
	s.handle("GET /"+filename, func(w http.ResponseWriter, r *http.Request) error {
		g, centre, err := s.graphOf(r)
		if err != nil {
			return err
		}
		if centre != nil {
			g = g.GroupOf(centre.ID)
		}
		return download(w, filename, contentType, func(body io.Writer) error { return write(g, body) })
	})
}

// graphOf returns the whole graph, and the repository that the around parameter names, if it names one.
func (s *Server) graphOf(r *http.Request) (g *graph.Graph, centre *registry.Summary, err error) {
	repositories, err := s.searcher.Select(r.Context(), query.Request{})
	if err != nil {
		return nil, nil, err
	}
	if id := r.URL.Query().Get("around"); id != "" {
		if centre = s.searcher.Summary(registry.ID(id)); centre == nil {
			return nil, nil, refuse(http.StatusNotFound, "No repository has the id %q.", id)
		}
	}
	return graph.New(repositories, s.searcher.Summary), centre, nil
}

// neighbourhood draws the repositories that one links to or is linked from. It returns nil if there are none.
func (s *Server) neighbourhood(ctx context.Context, repository *registry.Repository) (*graph.Drawing, error) {
	linked, err := s.searcher.Select(ctx, query.Request{
		Query: query.HasFacet{Facet: query.FacetFriend, Value: string(repository.ID)},
	})
	if err != nil {
		return nil, err
	}
	return graph.New(append(linked, repository.Summary()), s.searcher.Summary).Draw(repository.ID, 1, repositoryNodes),
		nil
}
