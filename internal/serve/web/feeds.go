package web

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/feed"
)

func (s *Server) feedRoutes() {
	for _, format := range feed.Formats() {
		s.handle("GET "+format.Path(), func(w http.ResponseWriter, r *http.Request) error {
			f, err := s.feedOf(r)
			if err != nil {
				return err
			}
			return sendTagged(w, r, format.MediaType+"; charset=utf-8", func(out io.Writer) error {
				return format.Write(f, out)
			})
		})
	}
}

// sendTagged is send for a public document that programs ask for again and again: it has an ETag, and may be a 304.
func sendTagged(w http.ResponseWriter, r *http.Request, contentType string, write func(io.Writer) error) error {
	var body bytes.Buffer
	if err := write(&body); err != nil {
		return err
	}
	sum, header := sha256.Sum256(body.Bytes()), w.Header()
	header.Set("ETag", fmt.Sprintf(`"%x"`, sum[:12]))
	header.Set("Content-Type", contentType)
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(body.Bytes()))
	return nil
}

// topic is what a feed is about.
type topic struct {
	name         string
	page         string
	repositories map[registry.ID]bool
}

func (s *Server) feedOf(r *http.Request) (*feed.Feed, error) {
	params, err := parameters(r)
	if err != nil {
		return nil, err
	}
	selection, err := query.ParseSelection(params)
	if err != nil {
		return nil, err
	}
	selection = selection.Unpaged()
	if selection.Target == query.Works && !params.Has("bag") {
		return s.feedOfWorks(r, selection)
	}
	var about topic
	canonical := selection.Values()
	if params.Has("bag") {
		if len(canonical) > 0 {
			return nil, refuse(http.StatusBadRequest, "A bag's feed takes no search parameters.")
		}
		canonical.Set("bag", params.Get("bag"))
		about, err = s.bagTopic(bag.Share(params.Get("bag")))
	} else {
		about, err = s.selectionTopic(r.Context(), selection)
	}
	if err != nil {
		return nil, err
	}
	news, err := s.registry.News(about.repositories, feed.MaxItems)
	return &feed.Feed{
		Author: s.site.Name(), Title: s.site.Name() + ": news of " + about.name, Description: feed.NewsDescription,
		SelfURL: s.absolute(r, s.site.QueryURL(r.URL.Path, canonical)), PageURL: s.absolute(r, about.page),
		Items: feed.NewsItems(news, func(id registry.ID) string { return s.absolute(r, s.site.RepositoryURL(id)) }),
	}, err
}

func (s *Server) bagTopic(share bag.Share) (topic, error) {
	places, err := s.bags.Places(share)
	about := topic{"a harvest bag", s.site.SharedBagURL(share), map[registry.ID]bool{}}
	for place := range places {
		about.repositories[place.Repository] = true
	}
	return about, err
}

func (s *Server) selectionTopic(ctx context.Context, selection query.Selection) (topic, error) {
	about := topic{nameOfSearch(selection), s.site.QueryURL("/search", selection.Values()), map[registry.ID]bool{}}
	alone := len(selection.Values()) == 1
	if selection.Repository != "" {
		repository, err := s.registry.Repository(selection.Repository)
		if err != nil {
			return about, orMissing(err, "No repository has the id %q.", selection.Repository)
		}
		if selection.Repository = repository.ID; alone {
			about.name, about.page = repository.Name(), s.site.RepositoryURL(repository.ID)
		}
	}
	if alone && len(selection.Filters) == 1 && selection.Filters[0].Facet == query.FacetCollection {
		node, _, err := s.findCollection(ctx, selection.Filters[0].Value)
		if err != nil {
			return about, err
		}
		about.name, about.page = node.Name, s.site.CollectionURL(node.Slug)
	}
	request, err := s.searcher.RequestFor(ctx, selection)
	if err != nil {
		return about, err
	}
	repositories, err := s.searcher.Select(ctx, request)
	for _, repository := range repositories {
		about.repositories[repository.ID] = true
	}
	return about, err
}

func nameOfSearch(selection query.Selection) string {
	terms := []string{cmp.Or(selection.CQL, selection.Words), string(selection.Repository)}
	for _, filter := range selection.Filters {
		terms = append(terms, string(filter.Facet)+"="+filter.Value)
	}
	for _, name := range []string{"year_from", "year_to"} {
		if year := selection.Values().Get(name); year != "" {
			terms = append(terms, name+"="+year)
		}
	}
	if terms = slices.DeleteFunc(terms, func(term string) bool { return term == "" }); len(terms) == 0 {
		return "all " + selection.Target.String()
	}
	return "the search “" + registry.Shorten(strings.Join(terms, ", "), 120) + "”"
}
