package app

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// The commands on thesauri.
const (
	// AddThesaurus stores a thesaurus, in place of any other of its name.
	AddThesaurus control.Command[registry.Thesaurus, none, ThesaurusSummary] = "thesaurus-add"
	// RemoveThesaurus takes a name.
	RemoveThesaurus control.Command[string, none, none] = "thesaurus-remove"
	// Thesauri lists them all, the built-in one first.
	Thesauri control.Command[none, none, []ThesaurusSummary] = "thesaurus-list"
	// Meanings gives what the words of a search stand for.
	Meanings control.Command[string, none, []thesaurus.Description] = "thesaurus-show"
)

// ThesaurusSummary is a thesaurus in brief.
type ThesaurusSummary struct {
	Name      string    `json:"name"`
	Concepts  int       `json:"concepts"`
	Labels    int       `json:"labels"`
	Languages []string  `json:"languages"`
	Added     time.Time `json:"added,omitzero"`
	Replaced  bool      `json:"replaced,omitempty"` // it replaced another of the same name
}

func summarize(t *thesaurus.Thesaurus, added time.Time) ThesaurusSummary {
	summary := ThesaurusSummary{Name: t.Name, Concepts: len(t.Concepts), Languages: t.Languages(), Added: added}
	for _, concept := range t.Concepts {
		summary.Labels += len(concept.Labels)
	}
	return summary
}

// BuiltinThesauri is what Thesauri gives where there is no registry.
func BuiltinThesauri() []ThesaurusSummary {
	return []ThesaurusSummary{summarize(thesaurus.Builtin(), time.Time{})}
}

func (a *App) handleThesauri(mux *http.ServeMux) {
	AddThesaurus.Handle(mux, a.addThesaurus)
	RemoveThesaurus.Handle(mux, a.removeThesaurus)
	Thesauri.Handle(mux, a.listThesauri)
	Meanings.Handle(mux, a.meanings)
}

func (a *App) addThesaurus(ctx context.Context, added registry.Thesaurus, _ func(none)) (ThesaurusSummary, error) {
	if added.Name == "" || added.Name == thesaurus.BuiltinName {
		return ThesaurusSummary{}, fmt.Errorf("a thesaurus cannot be named %q; use --name", added.Name)
	}
	old, err := registry.OrZero(a.store.Thesauri().Get(added.Name))
	if err != nil {
		return ThesaurusSummary{}, err
	}
	added.Added = time.Now().UTC()
	if err := a.store.Thesauri().Put(added.Name, added); err != nil {
		return ThesaurusSummary{}, err
	}
	summary := summarize(thesaurus.New(added.Name, added.Concepts), added.Added)
	summary.Replaced = old.Name != ""
	return summary, a.thesauriChanged(ctx)
}

func (a *App) removeThesaurus(ctx context.Context, name string, _ func(none)) (none, error) {
	if name == thesaurus.BuiltinName {
		return none{}, errors.New("the built-in thesaurus cannot be removed; search with expand=false")
	}
	if _, err := a.store.Thesauri().Get(name); errors.Is(err, registry.ErrNotFound) {
		return none{}, fmt.Errorf("there is no thesaurus named %q; 'oaiscout thesaurus list' names them", name)
	}
	if err := a.store.Thesauri().Delete(name); err != nil {
		return none{}, err
	}
	return none{}, a.thesauriChanged(ctx)
}

// thesauriChanged returns once searches, saved queries and outlets use the stored thesauri.
func (a *App) thesauriChanged(ctx context.Context) error {
	a.searcher.Thesauri().Changed()
	if a.searcher.Ready() {
		if err := a.searcher.Sync(ctx); err != nil {
			return err
		}
	}
	return a.catchUpCatalogue(ctx)
}

func (a *App) listThesauri(context.Context, none, func(none)) ([]ThesaurusSummary, error) {
	summaries := BuiltinThesauri()
	for stored, err := range a.store.Thesauri().All() {
		if err != nil {
			return nil, err
		}
		summaries = append(summaries, summarize(thesaurus.New(stored.Name, stored.Concepts), stored.Added))
	}
	return summaries, nil
}

func (a *App) meanings(_ context.Context, words string, _ func(none)) ([]thesaurus.Description, error) {
	return a.searcher.Thesauri().Describe(words)
}
