package dublincore_test

import (
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/metadata/dublincore"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const publicURL = "https://example.org/registry"

func atlas() *registry.Repository {
	return &registry.Repository{
		ID: "abcdefghijkm", BaseURL: "https://atlas.example/oai",
		Modified: time.Date(2025, time.March, 4, 12, 0, 0, 0, time.UTC),
		Identify: &registry.Identify{
			Name: "Atlas", Identifier: "atlas.example", AdminEmails: []string{"admin@atlas.example"},
			Descriptions: []registry.Description{{Fields: registry.Fields{
				{Role: registry.RoleSubject, Value: "maps", Lang: "not a tag"},
				{Role: registry.RoleDescription, Value: "Alte Karten", Lang: "de_AT"},
				{Role: registry.RoleOther, Value: "oai"},
			}}},
		},
		Formats: []registry.Format{{Prefix: "oai_dc"}, {Prefix: "mods"}},
		Profile: registry.Profile{Subjects: []registry.Subject{{Label: "Maps"}, {Label: "Rivers"}},
			Languages: []registry.Finding{{Value: "de"}}},
	}
}

func TestRepository(t *testing.T) {
	got := dublincore.Repository(atlas(), registry.Note{Description: "Ask desk@atlas.example"}, publicURL)
	want := dublincore.Description{
		{Name: "title", Value: "Atlas"},
		{Name: "identifier", Value: "https://atlas.example/oai"},
		{Name: "identifier", Value: "atlas.example"},
		{Name: "description", Value: "Alte Karten", Lang: "de-AT"},
		{Name: "description", Value: "Ask [address hidden]"},
		{Name: "subject", Value: "maps"},
		{Name: "subject", Value: "Rivers"},
		{Name: "language", Value: "de"},
		{Name: "format", Value: "oai_dc"},
		{Name: "format", Value: "mods"},
		{Name: "date", Value: "2025-03-04"},
		{Name: "type", Value: "Service"},
		{Name: "relation", Value: publicURL + "/repositories/abcdefghijkm"},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestRepositoryThatNeverAnswered(t *testing.T) {
	got := dublincore.Repository(&registry.Repository{BaseURL: "https://gone.example/oai"}, registry.Note{}, publicURL)
	if diff := cmp.Diff([]string{"https://gone.example/oai"}, got.Values("title")); diff != "" {
		t.Error(diff)
	}
}

func TestSet(t *testing.T) {
	set := &registry.Set{Spec: "a:b&c", Fields: registry.Fields{
		{Role: registry.RoleTitle, Value: "Not its name"},
		{Role: registry.RoleDescription, Value: "Kept by desk@atlas.example"},
	}}
	got := dublincore.Set(atlas().Summary(), set, registry.Note{Subjects: []string{"Coasts"}}, publicURL)
	want := dublincore.Description{
		{Name: "title", Value: "a:b&c"},
		{Name: "identifier", Value: "a:b&c"},
		{Name: "description", Value: "Kept by [address hidden]"},
		{Name: "subject", Value: "Coasts"},
		{Name: "publisher", Value: "Atlas"},
		{Name: "source", Value: "https://atlas.example/oai"},
		{Name: "date", Value: "2025-03-04"},
		{Name: "type", Value: "Collection"},
		{Name: "relation", Value: publicURL + "/repositories/abcdefghijkm/set?spec=a%3Ab%26c"},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
