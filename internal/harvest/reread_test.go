package harvest

import (
	"log/slog"
	"testing"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

func TestRenewedProfilesComeFromRepairedText(t *testing.T) {
	log := slog.New(slog.DiscardHandler)
	s, err := store.Open(t.TempDir(), log)
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	sample := registry.Sample{
		Identifier: "1", Format: "oai_dc",
		Fields: registry.Fields{{Role: registry.RoleSubject, Name: "subject", Value: "FaÃ§ades"}},
		XML:    "<record><metadata><dc><subject>FaÃ§ades</subject></dc></metadata></record>",
	}
	stored, err := s.Commit(&registry.Visit{
		Repository: registry.Repository{
			BaseURL: "http://a.example/oai", Status: registry.StatusUp, Identify: &registry.Identify{Name: "Archive"},
		},
		Cells:   []registry.Cell{{Format: "oai_dc", Samples: []registry.SampleID{sample.ID()}}},
		Samples: []registry.Sample{sample},
	})
	if err != nil {
		t.Fatal(err)
	}
	if err := RenewProfiles(t.Context(), s, log); err != nil {
		t.Fatal(err)
	}
	renewed, err := s.Repository(stored.ID)
	if err != nil {
		t.Fatal(err)
	}
	if subjects := renewed.Profile.Subjects; len(subjects) != 1 || subjects[0].Label != "Façades" {
		t.Errorf("the subjects are %+v", subjects)
	}
}
