package web

import (
	"net/http"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/serve/feed"
)

// feedOfWorks lists the selected works that came into the catalogue last. Unlike a page it never falls back on any
// of the words, since people follow searches that find nothing yet.
func (s *Server) feedOfWorks(r *http.Request, selection query.Selection) (*feed.Feed, error) {
	request, err := selection.Request()
	if err != nil {
		return nil, err
	}
	request.Sort, request.Limit = []query.SortKey{{Attribute: query.FirstSeen, Descending: true}}, feed.MaxItems
	results, err := s.works.Search(r.Context(), request)
	if err != nil {
		return nil, err
	}
	f := &feed.Feed{
		Author: s.site.Name(), Title: s.site.Name() + ": new works", Description: feed.WorksDescription,
		SelfURL: s.absolute(r, s.site.QueryURL(r.URL.Path, selection.Values())),
		PageURL: s.absolute(r, s.site.QueryURL("/search", selection.Values())),
	}
	if len(selection.Values()) > 1 { // more than the view
		f.Title += " for " + nameOfSearch(selection)
	}
	for _, hit := range results.Hits {
		f.Items = append(f.Items, feed.WorkItem(hit.Work, s.absolute(r, s.site.WorkURL(hit.Work.ID))))
	}
	return f, nil
}
