package search

import (
	"cmp"
	"errors"
	"slices"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// partsShown is how many of a hit's matching parts get context.
const partsShown = 3

func (e *evaluation) hits(page []engine.Ranked, explained bool) []query.Hit {
	matching := e.matchingParts(page)
	hits := make([]query.Hit, len(page))
	if e.target == query.Repositories {
		e.inParallel(len(page), func(e *evaluation, i int) { hits[i] = e.hit(page[i], matching[i]) })
	} else {
		for i, c := range page { // a set is one part, which takes less time to read than a goroutine takes to start
			hits[i] = e.hit(c, matching[i])
		}
	}
	for i, c := range page {
		if explained && len(matching[i]) > 0 {
			hits[i].Score = e.explain(c, e.bestParts(matching[i])[0])
		}
	}
	return hits
}

func (e *evaluation) hit(c engine.Ranked, matching []uint32) query.Hit {
	repository := e.entries[e.repositoryOf(c.Item)].Summary
	hit := query.Hit{Repository: repository, Records: repository.Records, MatchCount: len(matching)}
	var own *indexer.Part
	if e.target == query.Sets {
		own = e.part(c.Item)
		hit.Set, hit.Records = own.Set(), own.Records
	} else {
		hit.Evidence = e.evidenceOf(repository, matching)
	}
	best := e.bestParts(matching)
	shown := make([]*indexer.Part, 0, partsShown)
	hit.Matches = slices.Grow(hit.Matches, len(best))
	for _, d := range best {
		part := own
		if own == nil || d != c.Item {
			part = e.part(d)
		}
		if !slices.ContainsFunc(shown, func(other *indexer.Part) bool { return sameRecord(part, other) }) {
			shown, hit.Matches = append(shown, part), e.appendContexts(hit.Matches, part, hit.Set)
		}
	}
	return hit
}

// sameRecord is true of the samples that one record gives in its several formats.
func sameRecord(a, b *indexer.Part) bool {
	return a.Key.Kind == registry.PartRecord && b.Key.Kind == registry.PartRecord && a.Name == b.Name
}

// matchingParts returns, for each item of a page, the documents of the evidence that belong to it.
func (e *evaluation) matchingParts(page []engine.Ranked) [][]uint32 {
	evidence := e.evidence
	if e.target == query.Sets {
		evidence = e.identifies // a set's other parts are known without a search
	}
	byRepository := map[uint32][]uint32{}
	if evidence != nil {
		shown := e.noRepositories()
		for _, c := range page {
			shown.Set(uint(e.repositoryOf(c.Item)))
		}
		e.eachRun(func(from, to uint, repository uint32) {
			if shown.Test(uint(repository)) {
				parts := e.ListBetween(evidence, from, to)
				if earlier := byRepository[repository]; earlier != nil {
					parts = slices.Concat(earlier, parts)
				}
				byRepository[repository] = parts
			}
		})
	}
	matching := make([][]uint32, len(page))
	for i, c := range page {
		matching[i] = byRepository[e.repositoryOf(c.Item)]
		if e.target == query.Sets {
			parts := slices.Concat(matching[i], e.samplesIn[c.Item])
			if e.evidence.Test(uint(c.Item)) {
				parts = append(parts, c.Item)
			}
			slices.Sort(parts)
			matching[i] = slices.Compact(parts)
		}
	}
	return matching
}

// bestParts returns the best few, but gives the last place to a sample, or to a
// set, if none is among them: it shows more than a third match of the same kind.
func (e *evaluation) bestParts(parts []uint32) []uint32 {
	compare := func(a, b uint32) int {
		if c := cmp.Compare(e.scores.Of(b), e.scores.Of(a)); c != 0 || a == b {
			return c
		}
		if e.sets.Test(uint(a)) && e.sets.Test(uint(b)) {
			return e.compareSpecs(a, b)
		}
		keyA, errA := e.ID(a)
		keyB, errB := e.ID(b)
		e.Fail(errors.Join(errA, errB))
		return cmp.Compare(keyA, keyB)
	}
	samples, others := engine.NewBest(partsShown, compare), engine.NewBest(partsShown, compare)
	var least float32 // that one of the others needs; a large repository has thousands
	for _, d := range parts {
		if e.samples.Test(uint(d)) {
			samples.Add(d)
		} else if e.scores.Of(d) >= least {
			others.Add(d)
			if worst, full := others.Threshold(); full {
				least = e.scores.Of(worst)
			}
		}
	}
	a, b := samples.From(0), others.From(0)
	if len(a) > 0 && len(b) > 0 {
		a, b = a[:min(len(a), partsShown-1)], b[:min(len(b), partsShown-1)]
	}
	best := slices.Concat(a, b)
	slices.SortFunc(best, compare)
	return best[:min(len(best), partsShown)]
}

// appendContexts says where a part lies, and shows its matching text. For a sample it prefers the set that is the hit.
func (e *evaluation) appendContexts(contexts []query.Context, part *indexer.Part, within *registry.Set) []query.Context {
	where := query.Context{Part: part.Key}
	var set *registry.Set
	switch part.Key.Kind {
	case registry.PartSet:
		set = part.Set()
	case registry.PartRecord:
		where.Title, set = part.Title(), within
		if set == nil && len(part.Sets) > 0 {
			set, where.SetSpec = e.listedSet(part), part.Sets[0]
		}
	}
	if set != nil {
		where.SetSpec, where.SetName = set.Spec, set.Title()
	}
	for _, text := range e.Excerpts(part.AppendTexts(e.NoTexts())) {
		where.Field, where.Fragments = text.Label, text.Fragments
		contexts = append(contexts, where)
	}
	return contexts
}

// listedSet returns the last of a sample's sets that its repository lists,
// as headers tend to go from wide to narrow.
func (e *evaluation) listedSet(sample *indexer.Part) *registry.Set {
	for _, spec := range slices.Backward(sample.Sets) {
		set, err := e.store.Set(sample.Key.Repository, spec)
		if !errors.Is(err, registry.ErrNotFound) && !e.Fail(err) {
			return &set
		}
	}
	return nil
}
