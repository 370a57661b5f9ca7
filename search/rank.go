package search

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// sortKeys are the attributes that are a record's own, not its repository's.
type sortKeys struct {
	name    string // folded
	records registry.Count
}

type candidate struct {
	record uint32
	score  float32
	entry  *entry
	keys   *sortKeys // only if asked for
}

func (e *evaluation) candidate(record uint32, withKeys bool) candidate {
	c := candidate{record: record, entry: e.entries[e.repositoryOf(record)]}
	if withKeys && e.target == query.Repositories {
		c.keys = &c.entry.keys
	} else if withKeys {
		keys := e.keys(record)
		c.keys = &sortKeys{keys.Name(), keys.Records}
	}
	return c
}

// rank returns one page of the records, in order.
func (e *evaluation) rank(records *bitset.BitSet, order []query.SortKey, offset, limit int) []candidate {
	order = append(slices.Clone(order), query.SortKey{Attribute: query.Relevance, Descending: true})
	withKeys := slices.ContainsFunc(order, func(key query.SortKey) bool {
		return key.Attribute == query.Name || key.Attribute == query.RecordCount
	})
	e.score()
	places := e.places()
	best := newBest(offset+limit, func(a, b candidate) int { return e.compare(a, b, order, places) })
	// In an order by score alone, most records fall below the bar without being compared in full.
	byScore := order[0] == order[len(order)-1] && len(order) <= 2
	barScore, barPlace := float32(-1), uint32(0)
	scored := e.setScores(records, &barScore)
	if e.target == query.Repositories {
		scored = e.repositoryScores(records)
	}
	for record, score := range scored {
		if score < barScore || score == barScore && places[e.repositoryOf(record)] > barPlace {
			continue
		}
		c := e.candidate(record, withKeys)
		c.score = score
		best.add(c)
		if bar, ok := best.bar(); ok && byScore {
			barScore, barPlace = bar.score, places[e.repositoryOf(bar.record)]
		}
	}
	return best.from(offset)
}

// compare ends with what never changes between views, so that pages fetched one by one fit together.
func (e *evaluation) compare(a, b candidate, order []query.SortKey, places []uint32) int {
	for _, key := range order {
		var c int
		switch key.Attribute {
		case query.Relevance:
			c = cmp.Compare(a.score, b.score)
		case query.Name:
			c = strings.Compare(a.keys.name, b.keys.name)
		default:
			m, aKnown := a.number(key.Attribute)
			n, bKnown := b.number(key.Attribute)
			if aKnown && !bKnown {
				return -1
			} else if bKnown && !aKnown {
				return 1
			}
			c = cmp.Compare(m, n)
		}
		if key.Descending {
			c = -c
		}
		if c != 0 {
			return c
		}
	}
	if a.entry != b.entry {
		return cmp.Compare(places[e.repositoryOf(a.record)], places[e.repositoryOf(b.record)])
	}
	if a.record == b.record {
		return 0
	}
	return strings.Compare(e.specs[e.specOf[a.record]].value, e.specs[e.specOf[b.record]].value)
}
