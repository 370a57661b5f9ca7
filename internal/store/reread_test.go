package store

import (
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/registry"
)

func TestRereadRepairsStoredText(t *testing.T) {
	s := newStore(t)
	visit := visitTo(urlA, "a", "b", "c")
	visit.Repository.Identify.AdminEmails = []string{"jo@a.example"}
	padding := strings.Repeat(" ", rereadBytes) // so that each row takes a write of its own
	for i := range visit.Sets {
		visit.Sets[i].Name = "CafÃ©"
		visit.Sets[i].XML = "<set><setName>CafÃ©</setName></set>"
		visit.Samples[i].XML = `<record><metadata><dc><title>G\"odel, jo@a.example</title></dc></metadata>` +
			padding + "</record>"
	}
	repository := must(s.Commit(visit))
	id := repository.ID
	takePending(t, s)
	news := len(must(s.News(nil, 10)))

	check(t, s.Reread(t.Context(), repository))
	for _, set := range must(Collect(s.Sets(id), NoLimit)) {
		if set.Name != "Café" || set.Spec == "" {
			t.Errorf("the set %q is named %q", set.Spec, set.Name)
		}
	}
	for _, sample := range must(Collect(s.Samples(id), NoLimit)) {
		title := sample.Fields.First(registry.RoleTitle)
		if title != "Gödel, [address hidden]" || len(sample.Sets) != 1 {
			t.Errorf("a sample in %v has the title %q", sample.Sets, title)
		}
	}
	if parts := takePending(t, s); parts != 6 || len(must(s.News(nil, 10))) != news {
		t.Errorf("%d parts wait for the index, want 6 and no news", parts)
	}
	check(t, s.Reread(t.Context(), repository))
	if parts := takePending(t, s); parts != 0 {
		t.Errorf("a second pass changed %d parts", parts)
	}
}
