package store

import (
	"slices"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// mergeHoldings writes only the sets, cells and samples that differ from the
// stored ones, and marks only those whose searchable text differs.
func (c *commit) mergeHoldings() error {
	gone, err := c.mergeSets()
	if err != nil {
		return err
	}
	holders, err := c.mergeCells(gone)
	if err != nil {
		return err
	}
	return c.mergeSamples(holders)
}

// mergeSets returns the specs of the sets that it removed.
func (c *commit) mergeSets() (gone map[string]bool, err error) {
	id := c.after.ID
	unstored := make(map[string]*registry.Set, len(c.visit.Sets))
	for i := range c.visit.Sets {
		unstored[c.visit.Sets[i].Spec] = &c.visit.Sets[i]
	}
	c.after.SetCount, c.after.DescribedSets = 0, 0
	gone = map[string]bool{}
	for old, err := range c.Sets(id) {
		if err != nil {
			return nil, err
		}
		set := unstored[old.Spec]
		delete(unstored, old.Spec)
		switch {
		case set == nil && c.visit.SetsComplete:
			gone[old.Spec] = true
			c.batch.Delete(setKey(id, old.Spec))
			c.markPart(registry.PartSet, old.Spec)
			c.sets.Removed = append(c.sets.Removed, old.Title())
			continue
		case set == nil:
			set = &old
		case set.Name != old.Name || !slices.Equal(set.Fields, old.Fields):
			c.batch.Put(setKey(id, set.Spec), encodeSet(set))
			c.markPart(registry.PartSet, set.Spec)
			c.sets.Changed = append(c.sets.Changed, set.Title())
		case set.XML != old.XML:
			c.batch.Put(setKey(id, set.Spec), encodeSet(set))
		}
		c.countSet(set)
	}
	for i := range c.visit.Sets {
		if set := &c.visit.Sets[i]; unstored[set.Spec] == set {
			c.batch.Put(setKey(id, set.Spec), encodeSet(set))
			c.markPart(registry.PartSet, set.Spec)
			c.sets.Added = append(c.sets.Added, set.Title())
			c.countSet(set)
		}
	}
	return gone, nil
}

func (c *commit) countSet(set *registry.Set) {
	c.after.SetCount++
	if set.Described() {
		c.after.DescribedSets++
	}
}

// mergeCells returns, for each sample that is still wanted, the sets whose cells hold it.
func (c *commit) mergeCells(gone map[string]bool) (holders map[registry.SampleID][]string, err error) {
	id, prefixes := c.after.ID, c.after.Prefixes()
	holders = map[registry.SampleID][]string{}
	before, after := map[string][]registry.Cell{}, map[string][]registry.Cell{} // by set
	hold := func(cell registry.Cell) {
		after[cell.Set] = append(after[cell.Set], cell)
		for _, sample := range cell.Samples {
			holders[sample] = append(holders[sample], cell.Set)
		}
	}
	fresh := map[string]bool{}
	for _, cell := range c.visit.Cells {
		key := cellKey(id, cell.Set, cell.Format)
		fresh[key] = true
		c.batch.PutJSON(key, cell)
		hold(cell)
	}
	for cell, err := range c.Cells(id) {
		if err != nil {
			return nil, err
		}
		before[cell.Set] = append(before[cell.Set], cell)
		switch key := cellKey(id, cell.Set, cell.Format); {
		case fresh[key]:
		case gone[cell.Set] || len(prefixes) > 0 && !slices.Contains(prefixes, cell.Format):
			c.batch.Delete(key)
		default:
			hold(cell)
		}
	}
	// The index sorts and selects sets by their number of records.
	for _, cells := range []map[string][]registry.Cell{before, after} {
		for spec := range cells {
			if spec != "" && registry.Records(before[spec]) != registry.Records(after[spec]) {
				c.markPart(registry.PartSet, spec)
			}
		}
	}
	return holders, nil
}

func (c *commit) mergeSamples(holders map[registry.SampleID][]string) error {
	id := c.after.ID
	for entry, err := range kv.Entries(c.db, kv.Under(prefixSample+string(id))) {
		if err != nil {
			return err
		}
		if name := entry.Key[len(sampleKey(id, "")):]; holders[registry.SampleID(name)] == nil {
			old, err := decodeSample(entry.Value)
			if err != nil {
				return err
			}
			c.batch.Delete(string(entry.Key))
			c.markSample(registry.SampleID(name), old.Sets)
		}
	}
	for _, sample := range c.visit.Samples {
		name := sample.ID()
		sets := holders[name]
		if sets == nil {
			continue
		}
		delete(holders, name) // the visit may have met it in several cells
		sample.Sets = withSets(sample.Sets, sets)
		old, err := registry.OrZero(c.Sample(id, name))
		if err != nil {
			return err
		}
		changed := old.ID() != name || !slices.Equal(old.Fields, sample.Fields) || !slices.Equal(old.Sets, sample.Sets)
		if changed {
			c.markSample(name, slices.Concat(old.Sets, sample.Sets))
		}
		if changed || old.XML != sample.XML {
			c.batch.Put(sampleKey(id, name), encodeSample(&sample))
		}
	}
	return nil
}

// markSample marks a sample's sets too, since their subjects come partly from it.
func (c *commit) markSample(name registry.SampleID, sets []string) {
	c.markPart(registry.PartRecord, string(name))
	for _, spec := range sets {
		c.markPart(registry.PartSet, spec)
	}
}

// withSets adds the sets of a sample's cells to those that its header names, which some servers leave out.
func withSets(named, holding []string) []string {
	sets := slices.Clone(named)
	for _, spec := range slices.Sorted(slices.Values(holding)) {
		if spec != "" && !slices.Contains(sets, spec) {
			sets = append(sets, spec)
		}
	}
	return sets
}
