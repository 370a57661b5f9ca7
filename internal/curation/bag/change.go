package bag

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// ItemRequest names something to put in a bag.
type ItemRequest struct {
	Repository string `json:"repository"` // an ID, or any spelling of a base URL
	Set        string `json:"set"`
	// Format "" means any format in which the bag has this already. Failing that
	// it means oai_dc, or the repository's first format if it lacks oai_dc.
	Format string `json:"format"`
}

// Checked is a valid ItemRequest. Checking is a step of its own, so that a refused request creates no bag.
type Checked struct {
	item      registry.BagItem
	anyFormat bool
}

// Check fails with a Refusal unless the repository is listed and has the set and the format.
func (b *Bags) Check(request ItemRequest) (Checked, error) {
	if request.Repository == "" {
		return Checked{}, registry.Refuse("Name a repository, by its id or its base URL.")
	}
	repository, err := b.registry.Find(request.Repository)
	switch {
	case errors.Is(err, registry.ErrNotFound):
		return Checked{}, registry.Refuse("The registry has no repository %s.", quoted(request.Repository))
	case err != nil:
		return Checked{}, err
	case !repository.Listed():
		return Checked{}, registry.Refuse("%s has never answered as an OAI-PMH repository.", repository.BaseURL)
	}
	if request.Set != "" {
		if _, err := b.registry.Set(repository.ID, request.Set); errors.Is(err, registry.ErrNotFound) {
			return Checked{}, registry.Refuse("%s has no set %s.", repository.Name(), quoted(request.Set))
		} else if err != nil {
			return Checked{}, err
		}
	}
	return inFormat(repository.Summary(), request.Set, request.Format)
}

func inFormat(repository *registry.Summary, set, format string) (Checked, error) {
	checked := Checked{registry.BagItem{Repository: repository.ID, Set: set, Format: format,
		BaseURL: repository.BaseURL}, format == ""}
	switch formats := offered(repository.Formats); {
	case format == "" && slices.Contains(formats, registry.DublinCore):
		checked.item.Format = registry.DublinCore
	case format == "":
		checked.item.Format = formats[0]
	case !slices.Contains(formats, format):
		return Checked{}, registry.Refuse("%s does not offer the format %s. It offers %s.", repository.Name,
			quoted(format), strings.Join(formats, ", "))
	}
	return checked, nil
}

// offered returns a repository's formats. If ListMetadataFormats failed, it assumes oai_dc, which is mandatory.
func offered(prefixes []string) []string {
	if len(prefixes) == 0 {
		return []string{registry.DublinCore}
	}
	return prefixes
}

func quoted(text string) string { return "“" + registry.Shorten(text, 200) + "”" }

// CheckEach checks many requests. It returns the valid ones, and the reason for each that is not.
func (b *Bags) CheckEach(requests []ItemRequest) (accepted []Checked, refused []string, err error) {
	if len(requests) > MaxItems {
		return nil, nil, tooMany(len(requests))
	}
	for _, request := range requests {
		var refusal *registry.Refusal
		switch checked, err := b.Check(request); {
		case errors.As(err, &refusal):
			refused = append(refused, refusal.Message)
		case err != nil:
			return nil, nil, err
		default:
			accepted = append(accepted, checked)
		}
	}
	return accepted, refused, nil
}

func tooMany(n int) error {
	return registry.Refuse("That would make %d items or more, and a bag holds at most %d. "+
		"Choose fewer, or whole repositories in place of their sets.", n, MaxItems)
}

// Add puts in all that is not there already, and counts it. If that would
// overfill the bag, it adds nothing and fails with a Refusal.
func (b *Bags) Add(secret Secret, requests ...Checked) (added int, err error) {
	err = b.update(secret.Share(), func(bag *registry.Bag) error {
		held := map[Place][]string{}
		for _, item := range bag.Items {
			place := b.place(item)
			held[place] = append(held[place], item.Format)
		}
		for _, request := range requests {
			item, place := request.item, b.place(request.item)
			if request.anyFormat && len(held[place]) > 0 || slices.Contains(held[place], item.Format) {
				continue
			}
			added++
			bag.Serial++
			item.ID = bag.Serial
			bag.Items, held[place] = append(bag.Items, item), append(held[place], item.Format)
		}
		if len(bag.Items) > MaxItems {
			return tooMany(len(bag.Items))
		}
		return nil
	})
	if err != nil {
		return 0, err
	}
	return added, nil
}

func indexOf(bag *registry.Bag, id string) (int, error) {
	i := slices.IndexFunc(bag.Items, func(item registry.BagItem) bool { return strconv.Itoa(item.ID) == id })
	if i < 0 {
		return 0, ErrNoItem
	}
	return i, nil
}

// SetFormat changes an item's format to another that its repository offers.
func (b *Bags) SetFormat(secret Secret, itemID, format string) error {
	return b.update(secret.Share(), func(bag *registry.Bag) error {
		i, err := indexOf(bag, itemID)
		if err != nil {
			return err
		}
		if format == "" {
			return registry.Refuse("Name a format.")
		}
		item := bag.Items[i]
		if _, err := b.Check(ItemRequest{Repository: string(item.Repository), Format: format}); err != nil {
			return err
		}
		if slices.ContainsFunc(bag.Items, func(other registry.BagItem) bool {
			return other.ID != item.ID && other.Format == format && b.place(other) == b.place(item)
		}) {
			return registry.Refuse("The bag already holds this in the format %s.", quoted(format))
		}
		bag.Items[i].Format = format
		return nil
	})
}

// Remove takes one item out.
func (b *Bags) Remove(secret Secret, itemID string) error {
	return b.update(secret.Share(), func(bag *registry.Bag) error {
		i, err := indexOf(bag, itemID)
		if err == nil {
			bag.Items = slices.Delete(bag.Items, i, i+1)
		}
		return err
	})
}

// RemovePlace takes a repository or a set out, in all formats, if it is there.
func (b *Bags) RemovePlace(secret Secret, place Place) error {
	return b.update(secret.Share(), func(bag *registry.Bag) error {
		bag.Items = slices.DeleteFunc(bag.Items, func(item registry.BagItem) bool { return b.place(item) == place })
		return nil
	})
}

// RemoveCovered removes the items whose records all come with another item.
func (b *Bags) RemoveCovered(secret Secret) error {
	contents, err := b.Contents(secret.Share())
	if err != nil {
		return err
	}
	covered := map[string]bool{}
	for _, item := range contents.Items {
		covered[item.ID] = item.Covered()
	}
	return b.update(secret.Share(), func(bag *registry.Bag) error {
		bag.Items = slices.DeleteFunc(bag.Items, func(item registry.BagItem) bool {
			return covered[strconv.Itoa(item.ID)]
		})
		return nil
	})
}

// Empty takes everything out. The secret and the share link go on working.
func (b *Bags) Empty(secret Secret) error {
	return b.update(secret.Share(), func(bag *registry.Bag) error {
		bag.Items = nil
		return nil
	})
}
