package bag

import (
	"errors"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Total is the number of records that harvesting a bag should give. As in the
// protocol, one item in two formats makes two records. The precision is Claimed
// for any estimate, and AtLeast if something was not counted to its end.
type Total struct {
	registry.Count
	Uncounted int `json:"uncounted"` // items of which no number is known
}

// count prefers the cell's own number. That of another format is only an estimate.
func (b *Bags) count(source *registry.Repository, set, format string) (registry.Count, error) {
	cell, err := b.registry.Cell(source.ID, set, format)
	if cell.Count.Known() || err != nil && !errors.Is(err, registry.ErrNotFound) {
		return cell.Count, err
	}
	if set == "" {
		return estimate(source.Records), nil
	}
	count, err := b.registry.SetRecords(source.ID, set)
	return estimate(count), err
}

func estimate(count registry.Count) registry.Count {
	if count.Precision == registry.Exact {
		count.Precision = registry.Claimed
	}
	return count
}

func complete(count registry.Count) bool {
	return count.Precision == registry.Exact || count.Precision == registry.Claimed
}

// sum is as precise as the less precise of its terms.
func sum(a, b registry.Count) registry.Count {
	total := registry.Count{N: a.N + b.N, Precision: registry.Exact}
	if !complete(a) || !complete(b) {
		total.Precision = registry.AtLeast
	} else if a.Precision == registry.Claimed || b.Precision == registry.Claimed {
		total.Precision = registry.Claimed
	}
	return total
}

// total counts a covered item only as a lower bound for the item that covers it.
// Sets of one repository may overlap, so their sum is an estimate, and no larger than the repository.
func (b *Bags) total(items []Item, covers map[int]int) (Total, error) {
	floors := map[int]int64{}
	for covered, wider := range covers {
		floors[wider] = max(floors[wider], items[covered].Records.N)
	}
	total := Total{Count: registry.Count{Precision: registry.Exact}}
	subtotals := map[cell]registry.Count{}
	for i, item := range items {
		if _, covered := covers[i]; covered || item.Lapsed() {
			continue
		}
		count := item.Records
		if !count.Known() {
			total.Uncounted++
		}
		if !complete(count) {
			count = registry.Count{N: max(count.N, floors[i]), Precision: registry.AtLeast}
		}
		if item.warned(warnRepeats) {
			count = estimate(count)
		}
		whole := cell{repository: item.Repository, format: item.Format}
		if siblings, ok := subtotals[whole]; ok {
			most, err := b.count(item.Source, "", item.Format)
			if err != nil {
				return total, err
			}
			count = estimate(sum(siblings, count))
			if complete(most) && count.N > most.N {
				count = estimate(most)
			}
		}
		subtotals[whole] = count
	}
	for _, subtotal := range subtotals {
		total.Count = sum(total.Count, subtotal)
	}
	return total, nil
}

// Expected describes a number of records in a bag, where Claimed stands for any estimate.
func Expected(c registry.Count) string {
	switch {
	case c.Precision == registry.Claimed:
		return "about " + registry.Counted(c.N, "record")
	case !c.Known() || c.Precision == registry.AtLeast && c.N == 0:
		return "an unknown number of records"
	}
	return c.Words()
}
