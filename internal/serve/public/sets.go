package public

import (
	"errors"
	"iter"
	"slices"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// deepestSet bounds the levels of a spec in which ancestors are looked for.
const deepestSet = 16

// SetTree returns up to limit of a repository's sets in tree order, from a spec on.
func (r *Reader) SetTree(id registry.ID, from string, limit int) (registry.SetTree, error) {
	tree, err := r.tree(id, r.store.SetsFrom(id, from), limit)
	if err != nil || from == "" {
		return tree, err
	}
	before, err := store.Collect(r.store.SetsBefore(id, from), limit)
	if len(before) > 0 {
		tree.Previous = before[len(before)-1].Spec
	}
	return tree, err
}

// Subtree returns up to limit of a set's descendants in tree order.
func (r *Reader) Subtree(id registry.ID, spec string, limit int) (registry.SetTree, error) {
	return r.tree(id, r.store.SetsUnder(id, spec), limit)
}

func (r *Reader) tree(id registry.ID, sequence iter.Seq2[registry.Set, error], limit int) (registry.SetTree, error) {
	var tree registry.SetTree
	sets, err := store.Collect(sequence, limit+1)
	if err != nil || len(sets) == 0 {
		return tree, err
	}
	if len(sets) > limit {
		sets, tree.Next = sets[:limit], sets[limit].Spec
	}
	// In tree order, a set's ancestors are either on the page or ancestors of the page's first set too.
	above, err := r.Ancestors(id, sets[0].Spec)
	if err != nil {
		return tree, err
	}
	for _, set := range sets {
		set.XML = ""
		cells, err := r.Cells(id, set.Spec)
		if err != nil {
			return tree, err
		}
		ancestors := ancestorSpecs(set.Spec)
		above = slices.DeleteFunc(above, func(s registry.Set) bool { return !slices.Contains(ancestors, s.Spec) })
		tree.Nodes = append(tree.Nodes, registry.SetNode{Set: set, Depth: len(above), Cells: cells})
		above = append(above, set)
	}
	return tree, nil
}

// Ancestors returns the sets above a spec that the repository lists, the widest first.
func (r *Reader) Ancestors(id registry.ID, spec string) ([]registry.Set, error) {
	return r.ListedSets(id, ancestorSpecs(spec))
}

// ancestorSpecs returns "a" and "a:b" for "a:b:c".
func ancestorSpecs(spec string) []string {
	var specs []string
	for i := 1; i < len(spec) && len(specs) < deepestSet; i++ {
		if spec[i] == ':' {
			specs = append(specs, spec[:i])
		}
	}
	return specs
}

// ListedSets returns the sets of those specs that the repository lists.
func (r *Reader) ListedSets(id registry.ID, specs []string) ([]registry.Set, error) {
	var sets []registry.Set
	for _, spec := range specs {
		if set, err := r.Set(id, spec); err == nil {
			sets = append(sets, set)
		} else if !errors.Is(err, registry.ErrNotFound) {
			return nil, err
		}
	}
	return sets, nil
}

// Holdings reads the cells, samples and note of one set, or for "" of the whole repository.
func (r *Reader) Holdings(id registry.ID, spec string) (registry.Holdings, error) {
	notes, notesErr := r.Notes(id)
	cells, cellsErr := r.Cells(id, spec)
	holdings := registry.Holdings{Cells: cells, Note: notes.On(spec)}
	for _, cell := range cells {
		for _, sampleID := range cell.Samples {
			// A visit may have replaced the sample since the cell was read.
			if sample, err := r.Sample(id, sampleID); err == nil {
				holdings.Samples = append(holdings.Samples, sample)
			} else if !errors.Is(err, registry.ErrNotFound) {
				return holdings, err
			}
		}
	}
	return holdings, errors.Join(notesErr, cellsErr)
}
