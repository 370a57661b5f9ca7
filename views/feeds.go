package views

import (
	"net/url"

	"github.com/oaiscout/oaiscout/internal/serve/feed"
)

// Feeds lists the feeds of the repositories that these parameters select.
func (s *Site) Feeds(params url.Values) []Alternate {
	var feeds []Alternate
	for _, format := range feed.Formats() {
		feeds = append(feeds, Alternate{
			Title: format.Label, Type: format.MediaType, URL: s.QueryURL(format.Path(), params),
		})
	}
	return feeds
}
