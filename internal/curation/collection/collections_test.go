package collection

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

const (
	atlas = "http://maps.example/oai"
	music = "http://music.example/oai"
)

func setUp(t *testing.T) (*registrytest.Registry, *Collections) {
	r := registrytest.New(t)
	dspace := registrytest.Visit(music, "Music")
	dspace.Repository.Identify.Toolkit.Title = "DSpace"
	r.Add(registrytest.Visit(atlas, "Old maps"), dspace)
	c := New(r.Store.Collections(), r.Store.Curators(), r.Store, r.Searcher)
	ok(t, c.Create(t.Context(), registry.Collection{Slug: "arts", Name: "Arts"}))
	ok(t, c.Create(t.Context(), registry.Collection{
		Slug: "maps", Name: "Maps", Parent: "arts", Query: "https://registry.example/search?q=maps&page=3#results",
	}))
	return r, c
}

func ok(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func expect(t *testing.T, r *registrytest.Registry, want ...string) {
	t.Helper()
	tree, err := ReadTree(t.Context(), r.Searcher)
	ok(t, err)
	var got []string
	for _, node := range tree {
		got = append(got, fmt.Sprint(node.SetSpec(), " ", node.Size))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("tree (-want +got):\n%s", diff)
	}
}

func TestLifeOfACollection(t *testing.T) {
	r, c := setUp(t)
	ctx := t.Context()
	expect(t, r, "arts 1", "arts:maps 1", "platform-dspace 1")

	ok(t, c.AddMembers(ctx, "arts", "https://www.music.example/oai/", string(registry.IDFor(music))))
	r.Add(registrytest.Visit("http://more.example/oai", "More maps"))
	expect(t, r, "arts 3", "arts:maps 2", "platform-dspace 1")

	ok(t, c.Change(ctx, "maps", func(c *registry.Collection) { c.Parent = "" }))
	expect(t, r, "arts 1", "platform-dspace 1", "maps 2")

	ok(t, c.RemoveMembers(ctx, "arts", music))
	ok(t, c.Delete(ctx, "maps"))
	expect(t, r, "arts 0", "platform-dspace 1")
}

func TestMergedAndRemovedMembersCanBeTakenOut(t *testing.T) {
	r, c := setUp(t)
	const gone = "http://gone.example/oai"
	r.Add(registrytest.Visit(gone, "Gone"))
	ok(t, c.AddMembers(t.Context(), "arts", music, gone))
	ok(t, r.Store.Merge(registry.IDFor(music), registry.IDFor(atlas)))
	ok(t, r.Store.Remove(registry.IDFor(gone), ""))
	ok(t, c.RemoveMembers(t.Context(), "arts", atlas, gone))
	if arts, err := r.Store.Collections().Get("arts"); err != nil || len(arts.Members) > 0 {
		t.Errorf("members left: %v, %v", arts.Members, err)
	}
}

func TestRefusals(t *testing.T) {
	r, c := setUp(t)
	ctx := t.Context()
	create := func(slug, name, parent, query string) error {
		return c.Create(ctx, registry.Collection{Slug: slug, Name: name, Parent: parent, Query: query})
	}
	for want, err := range map[string]error{
		"already a collection":        create("arts", "A", "", ""),
		"“a:b” cannot be a slug":      create("a:b", "A", "", ""),
		"“URL” cannot be a slug":      create("URL", "A", "", ""),
		"kept for the platforms":      create("platform-x", "A", "", ""),
		"needs a name":                create("a", " \n", "", ""),
		"at most 200":                 create("a", strings.Repeat("é", 201), "", ""),
		"no collection “absent”":      create("a", "A", "absent", ""),
		"can hold no other":           create("a", "A", "platform-dspace", ""),
		"“old maps” is no parameter":  create("a", "A", "", "old maps"),
		"“fromat” is no parameter":    create("a", "A", "", "q=why?&fromat=mods"),
		"cannot select by collection": create("a", "A", "", "collection=arts"),
		"inside itself":               c.Change(ctx, "arts", func(c *registry.Collection) { c.Parent = "maps" }),
		"inside it: maps":             c.Delete(ctx, "arts"),
		"cannot be changed":           c.AddMembers(ctx, "platform-dspace", atlas),
		"no repository “nowhere”":     c.AddMembers(ctx, "arts", music, "nowhere"),
		"was not picked":              c.RemoveMembers(ctx, "maps", atlas),
	} {
		if !errors.As(err, new(*registry.Refusal)) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a refusal with %q", err, want)
		}
	}
	if err := c.Delete(ctx, "absent"); !errors.Is(err, registry.ErrNotFound) {
		t.Errorf("Delete(absent) = %v, want ErrNotFound", err)
	}
	expect(t, r, "arts 1", "arts:maps 1", "platform-dspace 1")
}
