package search_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	rt "github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

const registryFields = query.Anywhere | query.ProfileSubject | query.SetLanguage

// plainRegistry is a registry, and beside it the same repositories and sets as plain items.
type plainRegistry struct {
	*rt.Registry
	generator
	repositories map[int]*plainItem
	sets         map[int][]*plainItem
}

func newPlainRegistry(t *testing.T, seed uint64) *plainRegistry {
	return &plainRegistry{rt.New(t), newGenerator(seed, registryFields), map[int]*plainItem{}, map[int][]*plainItem{}}
}

// randomFields makes up to two values for each role, and adds them to a part: titles, subjects, descriptions, the rest.
func (r *plainRegistry) randomFields(part *plainPart, into ...query.Fields) (fields registry.Fields) {
	for i, role := range []registry.Role{registry.RoleTitle, registry.RoleSubject, registry.RoleDescription, ""} {
		for range r.IntN(4) - 1 {
			value := r.text(pick(r.generator, 2, 9))
			fields = append(fields, registry.Field{Role: role, Name: "field", Value: value})
			part.add(into[i], value)
		}
	}
	return fields
}

// visit replaces all that a repository holds.
func (r *plainRegistry) visit(number, sets int) *registry.Visit {
	visit := rt.Visit(fmt.Sprintf("http://r%d.example/oai", number), r.text(3))
	repository := &visit.Repository
	var identify plainPart
	identify.add(query.IdentifyName, repository.Identify.Name)
	identify.add(query.IdentifyOther, repository.BaseURL)
	repository.Identify.Descriptions = []registry.Description{{Fields: r.randomFields(&identify,
		query.IdentifyOther, query.IdentifySubject, query.IdentifyDescription, query.IdentifyOther)}}
	subject := r.text(2)
	repository.Profile.Subjects = []registry.Subject{{Key: subject, Label: subject, Weight: 1}}
	identify.add(query.ProfileSubject, subject)

	// A few formats are common, and most are too rare to be counted as bit sets.
	formats := []string{registry.DublinCore, fmt.Sprint("common", r.IntN(3)), fmt.Sprint("rare", r.IntN(90))}
	for _, prefix := range formats[1:] {
		repository.Formats = append(repository.Formats, registry.Format{Prefix: prefix})
	}
	item := &plainItem{
		name: repository.BaseURL, title: repository.Identify.Name, parts: []plainPart{identify},
		facets:  map[query.Facet][]string{query.FacetFormat: formats},
		numbers: map[query.Attribute]int64{query.SetCount: int64(sets)},
	}
	r.repositories[number], r.sets[number] = item, nil
	for i := range sets {
		set := r.addSet(visit, fmt.Sprint(r.words(1, false)[0], ":", i))
		set.facets[query.FacetFormat], set.numbers[query.SetCount] = formats, int64(sets)
		item.parts = append(item.parts, set.parts...)
		item.facets[query.FacetSet] = append(item.facets[query.FacetSet], set.facets[query.FacetSet]...)
		set.parts = append(set.parts, identify)
		r.sets[number] = append(r.sets[number], set)
	}
	return visit
}

func (r *plainRegistry) addSet(visit *registry.Visit, spec string) *plainItem {
	set := registry.Set{Spec: spec, Name: r.text(3)}
	var part plainPart
	part.add(query.SetName, set.Name)
	part.add(query.SetSpec, spec)
	set.Fields = r.randomFields(&part, query.SetOther, query.SetSubject, query.SetDescription, query.SetOther)
	if len(set.Fields) > 0 && r.IntN(2) == 0 {
		set.Fields[0].Lang = "ko"
		part.add(query.SetLanguage, "ko", "Korean")
	}
	item := &plainItem{
		name: visit.Repository.BaseURL + " " + spec, title: set.Name, parts: []plainPart{part},
		facets: map[query.Facet][]string{query.FacetSet: {spec}}, numbers: map[query.Attribute]int64{},
	}
	cell := registry.Cell{Set: spec, Format: registry.DublinCore, Visited: rt.Day}
	if r.IntN(3) == 0 {
		var part plainPart
		sample := registry.Sample{Identifier: "oai:" + spec, Format: registry.DublinCore, Fields: r.randomFields(&part,
			query.RecordTitle, query.RecordSubject, query.RecordDescription, query.RecordOther)}
		cell.Samples, cell.Count = []registry.SampleID{sample.ID()},
			registry.Count{N: r.Int64N(9), Precision: registry.Exact}
		visit.Samples = append(visit.Samples, sample)
		item.parts, item.numbers[query.RecordCount] = append(item.parts, part), cell.Count.N
	}
	visit.Sets, visit.Cells = append(visit.Sets, set), append(visit.Cells, cell)
	return item
}

func (r *plainRegistry) oracle(t *testing.T, target query.Target) *oracle {
	o := &oracle{
		generator: r.generator, t: t, search: r.Searcher.Search, target: target,
		facets: []query.Facet{query.FacetFormat, query.FacetSet},
		sorts:  []query.Attribute{query.Name, query.RecordCount, query.SetCount},
		nameOf: func(hit query.Hit) string {
			if hit.Set == nil {
				return hit.Repository.BaseURL
			}
			return hit.Repository.BaseURL + " " + hit.Set.Spec
		},
	}
	for _, number := range slices.Sorted(maps.Keys(r.repositories)) {
		if target == query.Sets {
			o.items = append(o.items, r.sets[number]...)
		} else {
			o.items = append(o.items, r.repositories[number])
		}
	}
	return o
}

func TestRegistryAgreesWithPlainReading(t *testing.T) {
	for name, size := range map[string]struct{ repositories, visits, mostSets, requests int }{
		"many queries":                {8, 20, 9, 250},
		"rare and common facet value": {200, 240, 3, 30},
		"postings of several chunks":  {3, 4, 1500, 12},
	} {
		t.Run(name, func(t *testing.T) {
			r := newPlainRegistry(t, 7)
			// visits that overwrite each other leave several segments, with deleted documents
			for i := range size.visits {
				_, err := r.Store.Commit(r.visit(i%size.repositories, size.mostSets/2+r.IntN(size.mostSets/2+1)))
				if err != nil {
					t.Fatal(err)
				}
				if i%max(1, size.visits/10) == 0 {
					r.Sync()
				}
			}
			r.Sync()
			r.oracle(t, query.Repositories).checkRandom(size.requests)
			r.oracle(t, query.Sets).checkRandom(size.requests)
			if _, err := r.Indexer.Rebuild(t.Context()); err != nil {
				t.Fatal(err)
			}
			r.oracle(t, query.Repositories).checkRandom(size.requests)
			r.oracle(t, query.Sets).checkRandom(size.requests)
		})
	}
}
