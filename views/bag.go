package views

import (
	"context"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
)

const bagItemsPerPage = 100

// VisitorBag is what every page knows of the visitor's bag.
type VisitorBag struct {
	Places map[bag.Place]int // how many items each has
	Back   string            // the page's own address, to come back to after a change
}

func (b VisitorBag) size() int {
	n := 0
	for _, items := range b.Places {
		n += items
	}
	return n
}

// Bag is a bag on its own page.
type Bag struct {
	*bag.Contents
	Share      bag.Share // "" if the visitor has no bag yet
	ShareURL   string    // absolute
	ReadOnly   bool      // it was opened by its share link
	Page       int       // from 1
	OnlyWarned bool      // list only the items with a warning

	Added       *bag.Tally    // what a search matched, if that has just been added
	Imported    *api.Addition // what came of the import that this page answers
	ImportFault string        // or why nothing did
}

// Places counts the bag's items by place.
func (b *Bag) Places() map[bag.Place]int {
	places := map[bag.Place]int{}
	for _, item := range b.Items {
		places[bag.Place{Repository: item.Repository, Set: item.Set}]++
	}
	return places
}

// SharedBagURL returns the address of a bag's read-only page.
func (s *Site) SharedBagURL(share bag.Share) string { return s.URL("/bag/shared/" + string(share)) }

// exportURL goes by the read-only id, so that the secret never stands in a page or in a browser's history.
func (b *Bag) exportURL(site *Site, kind string) string {
	return site.URL(api.Root + "/shared-bags/" + string(b.Share) + "/export/" + kind)
}

func (b *Bag) address(site *Site, onlyWarned bool, page int) string {
	path, show, number := "/bag", "", ""
	if b.ReadOnly {
		path += "/shared/" + string(b.Share)
	}
	if onlyWarned {
		show = "warnings"
	}
	if page > 1 {
		number = strconv.Itoa(page)
	}
	return site.URL(path, "show", show, "page", number)
}

func (b *Bag) warned() []bag.Item {
	return slices.DeleteFunc(slices.Clone(b.Items), func(item bag.Item) bool { return len(item.Warnings) == 0 })
}

// listed returns one page of items. Removing the last of a page, or of the warned ones, leads to others.
func (b *Bag) listed() (items []bag.Item, page, last int) {
	items = b.Items
	if warned := b.warned(); b.OnlyWarned && len(warned) > 0 {
		items = warned
	}
	last = max(1, (len(items)+bagItemsPerPage-1)/bagItemsPerPage)
	page = min(b.Page, last)
	return items[(page-1)*bagItemsPerPage : min(page*bagItemsPerPage, len(items))], page, last
}

func (b *Bag) repositories() int {
	ids := map[registry.ID]bool{}
	for _, item := range b.Items {
		ids[item.Repository] = true
	}
	return len(ids)
}

// expected describes a count in a bag, where Claimed stands for any estimate.
func expected(ctx context.Context, c registry.Count) string {
	switch {
	case c.Precision == registry.Claimed:
		return t(ctx, "about {0}", counted(ctx, c.N, "record"))
	case c.Precision == registry.AtLeast && c.N == 0:
		return t(ctx, "an unknown number of records")
	}
	return records(ctx, c)
}

// AdditionSentence says what came of adding to the visitor's bag.
func AdditionSentence(ctx context.Context, a api.Addition) string {
	sentences := []string{t(ctx, "Nothing was added.")}
	if a.Added == 1 && a.Present == 0 {
		sentences[0] = t(ctx, "Added to your bag.")
	} else if a.Added > 0 {
		sentences[0] = t(ctx, "Added {0} to your bag.", counted(ctx, a.Added, "item"))
	}
	if a.Present > 0 {
		sentences = append(sentences, t(ctx, "It already had {0}.", counted(ctx, a.Present, "item")))
	}
	if len(a.Refused) > 0 {
		sentences = append(sentences, t(ctx, "{0} had to be left out.", counted(ctx, len(a.Refused), "item")))
	}
	return strings.Join(sentences, " ")
}

// placeAnchor is an element id for a place, whatever its set's spec holds.
func placeAnchor(place bag.Place) string {
	h := fnv.New64a()
	h.Write([]byte(place.Set))
	var digits [16]byte
	return "bag-" + string(place.Repository) + "-" + string(strconv.AppendUint(digits[:0], h.Sum64(), 16))
}

// toggleURL returns the address that takes a place out of the bag if it is held, and else puts it in.
func (s *Site) toggleURL(place bag.Place, held bool, format string) string {
	if held {
		return s.URL("/bag/remove", "repository", string(place.Repository), "set", place.Set)
	}
	return s.URL("/bag/add", "repository", string(place.Repository), "set", place.Set, "format", format)
}
