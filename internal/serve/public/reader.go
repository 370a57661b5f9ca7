// Package public reads the registry as visitors may see it. It is the one place that hides e-mail
// addresses and the operator's list URLs, so pages, the API, feeds and bags all read through it.
package public

import (
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// Reader reads repositories, with their sets, samples and history. It is safe for concurrent use.
// Its methods fail with registry.ErrNotFound for what is not there.
type Reader struct {
	store      *store.Store
	showEmails bool
}

// NewReader returns a reader that hides e-mail addresses unless showEmails is set.
func NewReader(s *store.Store, showEmails bool) *Reader {
	return &Reader{store: s, showEmails: showEmails}
}

func (r *Reader) hide(text *string) {
	if !r.showEmails {
		*text = registry.HideEmails(*text)
	}
}

// Repository returns a repository. After a merge, its ID differs from the one asked for.
func (r *Reader) Repository(id registry.ID) (*registry.Repository, error) {
	return r.redacted(r.store.Repository(id))
}

// Lookup returns the repository at any spelling of a base URL.
func (r *Reader) Lookup(url string) (*registry.Repository, error) {
	return r.redacted(r.store.Lookup(url))
}

// Find is Repository or Lookup, whichever fits the text.
func (r *Reader) Find(idOrURL string) (*registry.Repository, error) {
	return r.redacted(r.store.Find(idOrURL))
}

func (r *Reader) redacted(repository *registry.Repository, err error) (*registry.Repository, error) {
	if err != nil {
		return nil, err
	}
	if repository.Origin.Kind == registry.OriginList {
		// A list's URL may hold the operator's key to it.
		repository.Origin.Source = registry.Host(repository.Origin.Source)
	}
	r.hide(&repository.Reason)
	for i := range repository.Headers {
		r.hide(&repository.Headers[i].Value)
	}
	for i := range repository.Warnings {
		r.hide(&repository.Warnings[i].Detail)
	}
	if repository.Listed() && !r.showEmails {
		repository.Identify.AdminEmails = nil
		r.hide(&repository.Identify.XML)
	}
	return repository, nil
}

// Set returns one set.
func (r *Reader) Set(id registry.ID, spec string) (registry.Set, error) {
	set, err := r.store.Set(id, spec)
	r.hide(&set.XML)
	return set, err
}

// Sample returns one sample.
func (r *Reader) Sample(id registry.ID, sampleID registry.SampleID) (registry.Sample, error) {
	sample, err := r.store.Sample(id, sampleID)
	r.hide(&sample.XML)
	return sample, err
}

// History returns a repository's latest visits, oldest first.
func (r *Reader) History(id registry.ID) ([]registry.HistoryEntry, error) {
	history, err := r.store.History(id)
	for i := range history {
		r.hide(&history[i].Reason)
	}
	return history, err
}

// Report returns a repository's latest conformance report.
func (r *Reader) Report(id registry.ID) (*registry.Report, error) {
	report, err := r.store.Report(id)
	if err != nil {
		return nil, err
	}
	for i := range report.Checks {
		r.hide(&report.Checks[i].Detail)
	}
	return report, nil
}

// News returns the latest news of the wanted repositories, newest first.
func (r *Reader) News(wanted map[registry.ID]bool, limit int) ([]registry.News, error) {
	news, err := r.store.News(wanted, limit)
	for _, item := range news {
		for i := range item.Changes {
			r.hide(&item.Changes[i].Detail)
		}
	}
	return news, err
}

// Notes returns what a repository's owner has written. That is meant for the public, so nothing is hidden.
func (r *Reader) Notes(id registry.ID) (registry.Notes, error) { return r.store.Notes(id) }

// Cells returns the cells of one set, or for "" those of the whole repository.
func (r *Reader) Cells(id registry.ID, spec string) ([]registry.Cell, error) {
	return store.Collect(r.store.CellsOf(id, spec), store.NoLimit)
}

// Cell returns one cell.
func (r *Reader) Cell(id registry.ID, spec, format string) (registry.Cell, error) {
	return r.store.Cell(id, spec, format)
}

// SetRecords returns the number of records in a set, as far as it is known.
func (r *Reader) SetRecords(id registry.ID, spec string) (registry.Count, error) {
	return r.store.SetRecords(id, spec)
}
