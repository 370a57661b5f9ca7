package search

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// vocabulary numbers the values of one of the repositories' facets.
type vocabulary struct {
	engine.Vocabulary
	facet uint32 // tells it from the other facets' vocabularies
}

type vocabularies map[query.Facet]*vocabulary

func newVocabularies() vocabularies {
	all := vocabularies{}
	for number, facet := range query.Facets() {
		all[facet] = &vocabulary{facet: uint32(number)}
	}
	return all
}

// lazyFacet lists the repositories that have each value of a facet, from when that is first needed.
type lazyFacet struct {
	index func() *engine.FacetIndex
	built atomic.Bool
}

func newLazyFacet(build func() *engine.FacetIndex) *lazyFacet {
	f := &lazyFacet{}
	f.index = sync.OnceValue(func() *engine.FacetIndex {
		defer f.built.Store(true)
		return build()
	})
	return f
}

// keepFacets reuses the last view's facet indexes that have not changed. Most visits change no facet value of a listed
// repository, and so cause no rebuild.
func (v *view) keepFacets(old *view, vocabularies vocabularies) {
	if old == nil || len(old.entries) != len(v.entries) {
		return
	}
	changed := map[uint32]bool{}
	for i, after := range v.entries {
		if before := old.entries[i]; before != after {
			before.markMissing(after, changed)
			after.markMissing(before, changed)
			sameLabel := func(a, b weightedSubject) bool { return a.label == b.label }
			if !slices.EqualFunc(before.subjects, after.subjects, sameLabel) {
				changed[vocabularies[query.FacetSubject].facet] = true
			}
		}
	}
	for facet, vocabulary := range vocabularies {
		same := !changed[vocabulary.facet]
		switch facet {
		case query.FacetFriend, query.FacetCollection:
			same = false
		case query.FacetSet:
			same = v.snapshot.Same(old.snapshot) && v.listed.Equal(old.listed)
		}
		if same && old.facets[facet].built.Load() {
			v.facets[facet] = old.facets[facet]
		}
	}
	if v.facets[query.FacetSet] == old.facets[query.FacetSet] {
		v.specIndex = old.specIndex
	}
}

// markMissing marks the facets in which the entry has a value that another lacks.
func (e *entry) markMissing(other *entry, facets map[uint32]bool) {
	for _, value := range e.values {
		if !slices.Contains(other.values, value) {
			facets[value.facet] = true
		}
	}
}

func (v *view) indexFacet(facet query.Facet, values *vocabulary) *engine.FacetIndex {
	switch facet {
	case query.FacetFriend:
		return v.indexGroups(v.friendGroups())
	case query.FacetSet:
		return engine.NewFacetIndex(&values.Vocabulary, len(v.entries), func(yield func(value, repository uint32) bool) {
			for d := range v.sets.EachSet() {
				if !yield(v.specOf[d], v.owner(uint32(d))) {
					return
				}
			}
		})
	}
	index := engine.NewFacetIndex(&values.Vocabulary, len(v.entries), func(yield func(value, repository uint32) bool) {
		for repository, e := range v.entries {
			for _, has := range e.values {
				if has.facet == values.facet && !yield(has.value, uint32(repository)) {
					return
				}
			}
		}
	})
	if facet == query.FacetSubject {
		v.labelSubjects(index)
	}
	return index
}

// labelSubjects gives each heading the spelling that most of its repositories have now.
func (v *view) labelSubjects(index *engine.FacetIndex) {
	index.Terms = slices.Clone(index.Terms)
	uses := map[string]int{}
	for _, value := range index.Commonest {
		clear(uses)
		best := ""
		for _, repository := range index.Members(value) {
			label := v.entries[repository].subject(value).label.Value()
			uses[label]++
			tied := label != best && uses[label] == uses[best]
			if uses[label] > uses[best] || tied && engine.CompareLabels(label, best) < 0 {
				best = label
			}
		}
		if term := &index.Terms[value]; best != term.Label {
			*term = engine.NewTerm(term.Value, best)
		}
	}
}

// group is a facet value that exists only in one view.
type group struct {
	value, label string
	members      []uint32
}

func (v *view) indexGroups(groups []group) *engine.FacetIndex {
	values := &engine.Vocabulary{}
	for _, g := range groups {
		values.Add(g.value, g.label)
	}
	return engine.NewFacetIndex(values, len(v.entries), func(yield func(value, repository uint32) bool) {
		for value, g := range groups {
			for _, repository := range g.members {
				if !yield(uint32(value), repository) {
					return
				}
			}
		}
	})
}

// friendGroups gives each listed repository the listed ones that it links to or is linked from.
func (v *view) friendGroups() []group {
	friends := map[uint32][]uint32{}
	for from := range v.listed.EachSet() {
		for _, id := range v.entries[from].linked {
			if to, ok := v.find(id); ok && to != uint32(from) && v.listed.Test(uint(to)) {
				friends[to] = append(friends[to], uint32(from))
				friends[uint32(from)] = append(friends[uint32(from)], to)
			}
		}
	}
	var groups []group
	for repository, members := range friends {
		slices.Sort(members)
		e := v.entries[repository]
		groups = append(groups, group{string(e.ID), e.Name, slices.Compact(members)})
	}
	return groups
}

// countFacets counts each facet within the selection as it would be without that facet's own filters.
func (e *evaluation) countFacets(selected *engine.Selection, requests []query.FacetRequest) []query.FacetCounts {
	setCounts := sync.OnceValue(func() []uint32 { return e.countByRepository(selected.Items) })
	counts := make([]query.FacetCounts, len(requests))
	for i, request := range requests {
		items := selected.Without(request.Facet)
		switch facet := e.facets[request.Facet]; {
		case facet == nil || e.Stopped():
			counts[i].Facet = request.Facet
		case request.Facet == query.FacetSet:
			counts[i] = e.countSpecs(request, items)
		case e.target == query.Repositories:
			counts[i] = facet.index().Count(request, items)
		case e.isOwn(request.Facet):
			counts[i] = e.CountFacet(request, e.List(items))
		case items == selected.Items:
			counts[i] = countSets(request, facet.index(), setCounts())
		default:
			counts[i] = countSets(request, facet.index(), e.countByRepository(items))
		}
	}
	return counts
}

// countSets counts a facet of repositories among sets, given how many of those each repository has.
func countSets(request query.FacetRequest, facet *engine.FacetIndex, sets []uint32) query.FacetCounts {
	return facet.CountBy(request, func(value uint32) (count int) {
		for _, repository := range facet.Members(value) {
			count += int(sets[repository])
		}
		return count
	})
}
