package bag

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Contents is a bag as the registry sees it today. It holds neither of the bag's ids.
type Contents struct {
	Items   []Item `json:"items"` // in the order added
	Records Total  `json:"records"`
}

// Item is one thing to harvest.
type Item struct {
	ID         string             `json:"id"`
	Repository registry.ID        `json:"repository"`
	Name       string             `json:"name"`
	BaseURL    string             `json:"baseURL"`
	Set        string             `json:"set,omitempty"`
	SetName    string             `json:"setName,omitempty"`
	Format     string             `json:"format"`
	Formats    []string           `json:"formats"` // that it can be changed to
	Records    registry.Count     `json:"records,omitzero"`
	Warnings   []registry.Warning `json:"warnings"`

	// Source is nil if the repository has been removed.
	Source *registry.Repository `json:"-"`
}

// Title names the item for people.
func (i *Item) Title() string {
	if i.Set == "" {
		return i.Name
	}
	return i.Name + ": " + i.SetTitle()
}

// SetTitle returns the name of the item's set, or else its spec.
func (i *Item) SetTitle() string { return cmp.Or(i.SetName, i.Set) }

// Contents reads a bag, with present names and URLs, warnings and counts.
func (b *Bags) Contents(share Share) (*Contents, error) {
	bag, err := b.read(share)
	if err != nil {
		return nil, err
	}
	return b.contentsOf(bag.Items)
}

// Preview returns the contents of a bag that held just these items. It stores nothing.
func (b *Bags) Preview(requests []Checked) (*Contents, error) {
	items := make([]registry.BagItem, len(requests))
	for i, request := range requests {
		items[i] = request.item
		items[i].ID = i + 1
	}
	return b.contentsOf(items)
}

// Tally sums up some items.
type Tally struct {
	Sets, Whole int // the items that are sets, and those that are whole repositories
	Records     Total
}

// Tally sums up the contents.
func (c *Contents) Tally() Tally {
	tally := Tally{Records: c.Records}
	for _, item := range c.Items {
		if item.Set == "" {
			tally.Whole++
		} else {
			tally.Sets++
		}
	}
	return tally
}

func (b *Bags) contentsOf(all []registry.BagItem) (*Contents, error) {
	var err error
	items, sources := make([]Item, len(all)), map[registry.ID]*registry.Repository{}
	for i, stored := range all {
		source, known := sources[stored.Repository]
		if !known {
			if source, err = b.source(stored.Repository); err != nil {
				return nil, err
			}
			sources[stored.Repository] = source
		}
		if items[i], err = b.item(stored, source); err != nil {
			return nil, err
		}
	}
	covers := warnOfCovered(items)
	warnOfRepeats(items)
	total, err := b.total(items, covers)
	return &Contents{Items: items, Records: total}, err
}

func (b *Bags) source(id registry.ID) (*registry.Repository, error) {
	repository, err := b.registry.Repository(id)
	if errors.Is(err, registry.ErrNotFound) {
		return nil, nil
	}
	return repository, err
}

func (b *Bags) item(stored registry.BagItem, source *registry.Repository) (Item, error) {
	item := Item{
		ID: strconv.Itoa(stored.ID), Repository: stored.Repository, Name: stored.BaseURL, BaseURL: stored.BaseURL,
		Set: stored.Set, Format: stored.Format, Formats: []string{}, Warnings: []registry.Warning{}, Source: source,
	}
	if source == nil {
		item.warn(warnRemoved, "The repository has been removed from the registry.")
		return item, nil
	}
	item.Repository, item.Name, item.BaseURL, item.Formats = source.ID, source.Name(), source.BaseURL,
		offered(source.Prefixes())
	if !source.Status.Answered() {
		item.warn(warnDown, downSentence(source))
	}
	if sentence := protocolSentence(source); sentence != "" {
		item.warn(warnProtocol, sentence)
	}
	if item.Set != "" {
		set, err := b.registry.Set(source.ID, item.Set)
		if errors.Is(err, registry.ErrNotFound) {
			item.warn(warnSetGone, "The repository no longer lists this set.")
		} else if err != nil {
			return item, err
		}
		item.SetName = set.Name
	}
	if !slices.Contains(item.Formats, item.Format) {
		item.warn(warnFormatGone, "The repository no longer offers the format "+quoted(item.Format)+".")
	}
	if item.Lapsed() {
		return item, nil
	}
	var err error
	item.Records, err = b.count(source, item.Set, item.Format)
	return item, err
}
