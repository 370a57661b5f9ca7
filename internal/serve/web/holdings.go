package web

import (
	"errors"
	"iter"
	"net/http"
	"slices"

	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/views"
)

const (
	setsPerPage = 50
	deepestSet  = 16 // the levels of a spec in which ancestors are looked for
	sampleSets  = 30 // the sets of one sample that are looked up
)

func (s *Server) serveSet(w http.ResponseWriter, r *http.Request, repository *registry.Repository) error {
	set, err := s.setOf(r, repository.ID)
	if err != nil {
		return err
	}
	entry := &views.SetEntry{Repository: repository, Set: set}
	entry.Meaning, _ = profile.Explain(set.Spec)
	if entry.Ancestors, err = s.listedSets(repository.ID, ancestorSpecs(set.Spec)); err != nil {
		return err
	}
	if entry.Holdings, err = s.holdings(repository.ID, set.Spec); err != nil {
		return err
	}
	if entry.Tree, err = s.setTree(repository.ID, s.store.SetsUnder(repository.ID, set.Spec)); err != nil {
		return err
	}
	entry.Tree.Top = len(entry.Ancestors) + 1
	page := s.page(r, set.Title()+" · "+repository.Name())
	page.Summary = registry.Shorten(set.Description(), 240)
	return render(w, r, http.StatusOK, views.SetPage(page, entry))
}

func (s *Server) serveSetXML(w http.ResponseWriter, r *http.Request, repository *registry.Repository) error {
	set, err := s.setOf(r, repository.ID)
	if err != nil {
		return err
	}
	return downloadXML(w, string(repository.ID)+"-set.xml", set.XML)
}

func (s *Server) serveSample(w http.ResponseWriter, r *http.Request, repository *registry.Repository) error {
	sample, err := s.sampleOf(r, repository.ID)
	if err != nil {
		return err
	}
	listed, err := s.listedSets(repository.ID, sample.Sets[:min(sampleSets, len(sample.Sets))])
	if err != nil {
		return err
	}
	page := s.page(r, registry.Shorten(sample.Title(), 120)+" · "+repository.Name())
	page.NoIndex = true // the record's home is its repository
	return render(w, r, http.StatusOK, views.SamplePage(page, repository, &sample, listed))
}

func (s *Server) serveSampleXML(w http.ResponseWriter, r *http.Request, repository *registry.Repository) error {
	sample, err := s.sampleOf(r, repository.ID)
	if err != nil {
		return err
	}
	return downloadXML(w, string(sample.ID())+".xml", sample.XML)
}

// holdings reads the cells, samples and note of one set, or for "" of the whole repository.
func (s *Server) holdings(id registry.ID, spec string) (h views.Holdings, err error) {
	notes, err := s.store.Notes(id)
	if err != nil {
		return h, err
	}
	h.Note = notes.On(spec)
	if h.Cells, err = store.Collect(s.store.CellsOf(id, spec), store.NoLimit); err != nil {
		return h, err
	}
	for _, cell := range h.Cells {
		for _, sampleID := range cell.Samples {
			// A visit may have replaced the sample since the cell was read.
			if sample, err := s.store.Sample(id, sampleID); err == nil {
				h.Samples = append(h.Samples, sample)
			} else if !errors.Is(err, registry.ErrNotFound) {
				return h, err
			}
		}
	}
	return h, nil
}

// setTree takes one page of sets from a sequence in tree order.
func (s *Server) setTree(id registry.ID, sequence iter.Seq2[registry.Set, error]) (tree views.SetTree, err error) {
	sets, err := store.Collect(sequence, setsPerPage+1)
	if err != nil || len(sets) == 0 {
		return tree, err
	}
	if len(sets) > setsPerPage {
		sets, tree.Next = sets[:setsPerPage], sets[setsPerPage].Spec
	}
	// In tree order, a set's ancestors are either on the page or ancestors of the page's first set too.
	above, err := s.listedSets(id, ancestorSpecs(sets[0].Spec))
	if err != nil {
		return tree, err
	}
	for _, set := range sets {
		row := views.SetRow{Set: set}
		if row.Cells, err = store.Collect(s.store.CellsOf(id, set.Spec), store.NoLimit); err != nil {
			return tree, err
		}
		ancestors := ancestorSpecs(set.Spec)
		above = slices.DeleteFunc(above, func(other registry.Set) bool { return !slices.Contains(ancestors, other.Spec) })
		row.Depth, above = len(above), append(above, set)
		tree.Rows = append(tree.Rows, row)
	}
	return tree, nil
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

// listedSets returns those of the sets that the repository lists.
func (s *Server) listedSets(id registry.ID, specs []string) ([]registry.Set, error) {
	var sets []registry.Set
	for _, spec := range specs {
		if set, err := s.store.Set(id, spec); err == nil {
			sets = append(sets, set)
		} else if !errors.Is(err, registry.ErrNotFound) {
			return nil, err
		}
	}
	return sets, nil
}
