// Package feed writes a list of items as RSS, Atom and JSON Feed.
//
// The same items always give the same bytes, so a hash of them serves as an ETag.
package feed

import (
	"cmp"
	"encoding/json"
	"encoding/xml"
	"html"
	"io"
	"strings"
	"time"

	"github.com/gorilla/feeds"
)

// MaxItems is the most items that a feed holds.
const MaxItems = 100

// Feed is what a feed says, in any format. Its URLs are absolute, and its texts are plain.
type Feed struct {
	Title       string
	Description string
	SelfURL     string
	Author      string // the name of the site
	PageURL     string // of the page that shows the same selection
	Items       []Item // newest first
}

// Item is one entry of a feed.
type Item struct {
	ID         string // a URN that holds no address, so that it outlives a move of the site
	Title      string
	URL        string
	At         time.Time
	Paragraphs []string
	Tags       []string // only JSON Feed has them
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

// generic returns the feed as the library takes it.
func (f *Feed) generic() *feeds.Feed {
	feed := &feeds.Feed{
		Title: f.Title, Description: f.Description, Link: &feeds.Link{Href: f.PageURL}, Updated: time.Unix(0, 0).UTC(),
	}
	for _, item := range f.Items {
		var body strings.Builder
		for _, paragraph := range item.Paragraphs {
			body.WriteString("<p>" + html.EscapeString(paragraph) + "</p>")
		}
		feed.Add(&feeds.Item{
			Id: item.ID, IsPermaLink: "false", Title: item.Title, Link: &feeds.Link{Href: item.URL},
			Created: item.At.UTC(), Description: body.String(),
		})
		if item.At.After(feed.Updated) {
			feed.Updated = item.At.UTC()
		}
	}
	return feed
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

// atomFeed adds a second link to the library's feed, which has only one.
type atomFeed struct {
	XMLName xml.Name         `xml:"feed"`
	Links   []feeds.AtomLink `xml:"link"`
	*feeds.AtomFeed
}

// FeedXml implements feeds.XmlFeed.
func (a atomFeed) FeedXml() any { return a } //nolint:revive // the library's name

func (f *Feed) writeAtom(w io.Writer) error {
	feed := f.generic()
	feed.Author = &feeds.Author{Name: cmp.Or(f.Author, "oaiscout")}
	atom := (&feeds.Atom{Feed: feed}).AtomFeed()
	atom.Id = f.SelfURL
	links := []feeds.AtomLink{{Rel: "alternate", Href: f.PageURL}, {Rel: "self", Href: f.SelfURL}}
	return feeds.WriteXML(atomFeed{AtomFeed: atom, Links: links}, w)
}

func (f *Feed) writeJSON(w io.Writer) error {
	feed := (&feeds.JSON{Feed: f.generic()}).JSONFeed()
	feed.FeedUrl = f.SelfURL
	for i, item := range feed.Items {
		item.ContentHTML, item.Summary = item.Summary, "" // a summary is plain text here
		item.ContentText = strings.Join(f.Items[i].Paragraphs, "\n")
		item.Tags = f.Items[i].Tags
	}
	// The format requires items, and the library leaves out an empty list.
	return json.NewEncoder(w).Encode(struct {
		*feeds.JSONFeed
		Items []*feeds.JSONItem `json:"items"`
	}{feed, append([]*feeds.JSONItem{}, feed.Items...)})
}
