package feed

import (
	"fmt"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// NewsDescription is the description of a feed of the registry's news.
const NewsDescription = "Repositories that are new, have moved, went down or came back, " +
	"or changed their name, sets or formats."

var headlines = map[registry.ChangeKind]string{
	registry.ChangeNew:     "new",
	registry.ChangeMoved:   "moved",
	registry.ChangeDown:    "went down",
	registry.ChangeBack:    "came back",
	registry.ChangeName:    "renamed",
	registry.ChangeSets:    "sets changed",
	registry.ChangeFormats: "formats changed",
}

// NewsItems makes an item of each piece of news. pageURL returns the address of a repository's page.
func NewsItems(allNews []registry.News, pageURL func(registry.ID) string) []Item {
	items := make([]Item, len(allNews))
	for i, news := range allNews {
		item := Item{
			ID:  fmt.Sprintf("urn:oaiscout:news:%s:%d", news.Repository, news.Sequence),
			URL: pageURL(news.Repository),
			At:  news.At,
		}
		var words []string
		for _, change := range news.Changes {
			words = append(words, headlines[change.Kind])
			item.Paragraphs = append(item.Paragraphs, change.Detail)
			item.Tags = append(item.Tags, string(change.Kind))
		}
		item.Title = news.Name + ": " + strings.Join(words, ", ")
		item.Paragraphs = append(item.Paragraphs, "Base URL: "+news.BaseURL)
		items[i] = item
	}
	return items
}
