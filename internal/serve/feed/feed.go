// Package feed writes the registry's news as RSS, Atom and JSON Feed.
//
// The same news always gives the same bytes, so a hash of them serves as an ETag.
package feed

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"html"
	"io"
	"strings"
	"time"

	"github.com/gorilla/feeds"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// MaxItems is how much of the latest news a feed holds.
const MaxItems = 100

// Feed is the news of some repositories. Its URLs are absolute.
type Feed struct {
	Title   string
	SelfURL string
	PageURL string          // of the page that shows the same repositories
	News    []registry.News // newest first
	// RepositoryURL returns the address of a repository's page.
	RepositoryURL func(registry.ID) string
}

// Format is one way to write a feed.
type Format struct {
	Extension string
	Label     string
	MediaType string
	Write     func(*Feed, io.Writer) error
}

// Path returns the place of the feeds in this format, under the portal's address.
func (f Format) Path() string { return "/feeds/changes." + f.Extension }

// Formats lists the ways to write a feed.
func Formats() []Format {
	return []Format{
		{"atom", "Atom", "application/atom+xml", (*Feed).writeAtom},
		{"rss", "RSS", "application/rss+xml", (*Feed).writeRSS},
		{"json", "JSON Feed", "application/feed+json", (*Feed).writeJSON},
	}
}

func (f *Feed) generic() *feeds.Feed {
	feed := &feeds.Feed{
		Title: f.Title, Link: &feeds.Link{Href: f.PageURL}, Updated: time.Unix(0, 0).UTC(),
		Description: "Repositories that are new, have moved, went down or came back, or changed their name, sets or formats.",
	}
	for _, news := range f.News {
		feed.Add(&feeds.Item{
			// No address is in the id, so that it outlives a move of the registry itself.
			Id: fmt.Sprintf("urn:oaiscout:news:%s:%d", news.Repository, news.Sequence), IsPermaLink: "false",
			Title: title(news), Link: &feeds.Link{Href: f.RepositoryURL(news.Repository)}, Created: news.At.UTC(),
			Description: "<p>" + strings.Join(paragraphs(news, html.EscapeString), "</p><p>") + "</p>",
		})
		if news.At.After(feed.Updated) {
			feed.Updated = news.At.UTC()
		}
	}
	return feed
}

var headlines = map[registry.ChangeKind]string{
	registry.ChangeNew: "new", registry.ChangeMoved: "moved", registry.ChangeDown: "went down", registry.ChangeBack: "came back",
	registry.ChangeName: "renamed", registry.ChangeSets: "sets changed", registry.ChangeFormats: "formats changed",
}

func title(news registry.News) string {
	words := make([]string, len(news.Changes))
	for i, change := range news.Changes {
		words[i] = headlines[change.Kind]
	}
	return news.Name + ": " + strings.Join(words, ", ")
}

func paragraphs(news registry.News, escape func(string) string) []string {
	var texts []string
	for _, change := range news.Changes {
		texts = append(texts, escape(change.Detail))
	}
	return append(texts, escape("Base URL: "+news.BaseURL))
}

func (f *Feed) writeRSS(w io.Writer) error {
	// RSS does not say whether a title is text or HTML, and readers differ. With no < it is safe as either.
	harmless := strings.NewReplacer("<", "‹", ">", "›").Replace
	feed := f.generic()
	feed.Title = harmless(feed.Title)
	for _, item := range feed.Items {
		item.Title = harmless(item.Title)
	}
	return feed.WriteRss(w)
}

// atomFeed has room for a second link, which the library's has not.
type atomFeed struct {
	XMLName xml.Name         `xml:"feed"`
	Links   []feeds.AtomLink `xml:"link"`
	*feeds.AtomFeed
}

// FeedXml implements feeds.XmlFeed.
func (a atomFeed) FeedXml() any { return a } //nolint:revive // the library's name

func (f *Feed) writeAtom(w io.Writer) error {
	feed := f.generic()
	feed.Author = &feeds.Author{Name: "oaiscout"}
	atom := (&feeds.Atom{Feed: feed}).AtomFeed()
	atom.Id = f.SelfURL
	return feeds.WriteXML(atomFeed{AtomFeed: atom, Links: []feeds.AtomLink{{Rel: "alternate", Href: f.PageURL}, {Rel: "self", Href: f.SelfURL}}}, w)
}

func (f *Feed) writeJSON(w io.Writer) error {
	feed := (&feeds.JSON{Feed: f.generic()}).JSONFeed()
	feed.FeedUrl = f.SelfURL
	for i, item := range feed.Items {
		item.ContentHTML, item.Summary = item.Summary, "" // a summary is plain text here
		item.ContentText = strings.Join(paragraphs(f.News[i], strings.TrimSpace), "\n")
		for _, change := range f.News[i].Changes {
			item.Tags = append(item.Tags, string(change.Kind))
		}
	}
	// The format requires items, and the library leaves out an empty list.
	return json.NewEncoder(w).Encode(struct {
		*feeds.JSONFeed
		Items []*feeds.JSONItem `json:"items"`
	}{feed, append([]*feeds.JSONItem{}, feed.Items...)})
}
