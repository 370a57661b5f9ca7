package harvest

import (
	"cmp"
	"iter"
	"maps"
	"slices"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// cellKey names a cell. An empty set is the whole repository.
type cellKey struct{ set, format string }

func (k cellKey) compare(other cellKey) int {
	return cmp.Or(cmp.Compare(k.set, other.set), cmp.Compare(k.format, other.format))
}

// matrix is a repository's cells, sampled or not.
type matrix struct {
	formats []string // the main one first; never empty
	sets    []registry.Set
	sampled map[cellKey]registry.Cell
}

// prefixesOf returns a repository's metadata prefixes, with oai_dc first.
func prefixesOf(repository *registry.Repository) []string {
	prefixes := repository.Prefixes()
	if i := slices.Index(prefixes, registry.DublinCore); i > 0 {
		prefixes = slices.Insert(slices.Delete(prefixes, i, i+1), 0, registry.DublinCore)
	}
	return prefixes
}

// plan yields the cells in the order in which a visit takes them: the whole repository in its main
// format, those never sampled, and then the stalest. So each visit goes on where the last one stopped.
func (m matrix) plan(budget int) iter.Seq[cellKey] {
	first := cellKey{format: m.formats[0]}
	return func(yield func(cellKey) bool) {
		// With a budget of one cell, the first would otherwise be the only one ever sampled.
		always := budget != 1
		if always && !yield(first) {
			return
		}
		old := slices.SortedFunc(maps.Keys(m.sampled), func(a, b cellKey) int {
			return cmp.Or(m.sampled[a].Visited.Compare(m.sampled[b].Visited), a.compare(b))
		})
		for key := range m.all() {
			if _, sampled := m.sampled[key]; !sampled && !yield(key) {
				return
			}
		}
		for _, key := range old {
			if (key != first || !always) && !yield(key) {
				return
			}
		}
	}
}

// all yields the whole repository in each format, and then for each format the sets. Those without
// a description come first, since a sample is all that can tell what they hold.
func (m matrix) all() iter.Seq[cellKey] {
	var bare, described []string
	for _, set := range m.sets {
		if set.Described() {
			described = append(described, set.Spec)
		} else {
			bare = append(bare, set.Spec)
		}
	}
	return func(yield func(cellKey) bool) {
		for _, specs := range [][]string{{""}, append(bare, described...)} {
			for _, format := range m.formats {
				for _, spec := range specs {
					if !yield(cellKey{spec, format}) {
						return
					}
				}
			}
		}
	}
}
