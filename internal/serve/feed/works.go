package feed

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// WorksDescription says what a feed of works holds.
const WorksDescription = "The works that came into the catalogue last."

// WorkItem presents a work that is shown at this address.
func WorkItem(work *catalogue.Work, address string) Item {
	const longestTitle, longestLine, longestAbstract = 300, 300, 1000
	forms := work.Normal()
	var creators []string
	for _, creator := range forms.Creators {
		creators = append(creators, creator.Label)
	}
	facts := []string{registry.Shorten(strings.Join(creators, "; "), longestLine)}
	if forms.Years != nil {
		facts = append(facts, forms.Years.String())
	}
	facts = append(facts, work.Lead().RepositoryName)
	paragraphs := []string{strings.Join(withoutEmpty(facts), " · "), registry.Shorten(work.Abstract(), longestAbstract)}

	// The earliest copy names the item: a work's own ID is unique only within one catalogue.
	first := slices.MinFunc(work.Copies, func(a, b *catalogue.Record) int { return cmp.Compare(a.ID, b.ID) })
	return Item{
		ID:    fmt.Sprintf("urn:oaiscout:%s:record:%s", first.Repository, url.QueryEscape(first.Identifier)),
		Title: cmp.Or(registry.Shorten(forms.Title, longestTitle), "Untitled"), URL: address, At: work.Added,
		Paragraphs: withoutEmpty(paragraphs), Tags: forms.Types,
	}
}

func withoutEmpty(texts []string) []string {
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}
