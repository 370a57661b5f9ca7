// Package admin carries out the operator's requests, from the admin pages, the admin API and the command line.
package admin

import (
	"context"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/curation/secret"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

const maxURLs = 10_000 // in one request

// Operator changes the registry on the operator's behalf. A repository is named by its ID or by any of its URLs.
// Searches see a change once its method returns.
type Operator struct {
	config *contribution.Config
	visits *contribution.VisitQueue
}

// NewOperator returns an operator that shares the service's store and its queue of visits.
func NewOperator(service *contribution.Service) *Operator {
	return &Operator{config: service.Config, visits: service.Visits}
}

// Add queues visits to URLs, which count as typed by the operator, and counts them. If one is
// malformed, or was removed and has not been readmitted, none is queued.
func (o *Operator) Add(typed []string) (int, error) {
	if len(typed) > maxURLs {
		return 0, registry.Refuse("Give at most %d URLs at once. The command “oaiscout harvest --list” takes more.",
			maxURLs)
	}
	var targets []harvest.Target
	seen := map[registry.ID]bool{}
	for i, text := range typed {
		if strings.TrimSpace(text) == "" {
			continue
		}
		target, err := o.target(i+1, text)
		if err != nil {
			return 0, err
		}
		if id := registry.IDFor(target.URL); !seen[id] {
			seen[id], targets = true, append(targets, target)
		}
	}
	if len(targets) == 0 {
		return 0, registry.Refuse("Give at least one URL.")
	}
	return len(targets), o.visits.Add(targets...)
}

// target parses the nth entry of a list. The harvester readmits any URL that the operator types, but a pasted list must
// not undo an owner's withdrawal, whether made earlier or while the list is queued.
func (o *Operator) target(n int, typed string) (harvest.Target, error) {
	url, err := registry.CleanURL(typed)
	if err != nil {
		return harvest.Target{}, registry.Refuse("Entry %d is %v. Nothing was queued.", n, err)
	}
	removed, err := o.config.Store.Removed(url)
	if err != nil {
		return harvest.Target{}, err
	}
	if removed {
		return harvest.Target{}, registry.Refuse(
			"Entry %d, %s, was removed from the registry. Readmit it, or leave it out. Nothing was queued.", n, url)
	}
	known, err := registry.OrZero(o.config.Store.Lookup(url))
	if known != nil && known.Listed() && known.BaseURL == url {
		return harvest.Target{URL: url, Revisit: true}, nil
	}
	return harvest.Target{URL: url, Origin: registry.Origin{Kind: registry.OriginOperator}}, err
}

// Find fails with a Refusal if there is no such repository.
func (o *Operator) Find(name string) (*registry.Repository, error) {
	repository, err := registry.OrZero(o.config.Store.Find(strings.TrimSpace(name)))
	if err == nil && repository == nil {
		return nil, registry.Refuse("The registry has no repository with the id or URL “%s”.",
			registry.Shorten(name, 200))
	}
	return repository, err
}

// Revisit queues a visit to a registered repository. That gives it no access to private addresses.
func (o *Operator) Revisit(name string) error {
	repository, err := o.Find(name)
	if err != nil {
		return err
	}
	return o.visits.Add(harvest.Target{URL: repository.BaseURL, Revisit: true})
}

// Merge drops a duplicate, whose ID and URLs then lead to the kept repository.
func (o *Operator) Merge(ctx context.Context, duplicateName, keptName string) error {
	duplicate, err := o.Find(duplicateName)
	if err != nil {
		return err
	}
	kept, err := o.Find(keptName)
	switch {
	case err != nil:
		return err
	case duplicate.ID == kept.ID:
		return registry.Refuse("Both name the same repository.")
	case duplicate.Listed() && !kept.Listed():
		return registry.Refuse("%s has never answered as an OAI-PMH repository, so the merge would keep nothing. "+
			"Merge them the other way round.", kept.BaseURL)
	}
	if err := o.config.Store.Merge(duplicate.ID, kept.ID); err != nil {
		return err
	}
	o.config.Log.Info("a repository was merged into another", "duplicate", duplicate.BaseURL, "kept", kept.BaseURL)
	return o.config.Searcher.Sync(ctx)
}

// Remove deletes a repository, keeps it out until it is readmitted, and returns it as it was.
func (o *Operator) Remove(ctx context.Context, name, reason string) (*registry.Repository, error) {
	repository, err := o.Find(name)
	if err != nil {
		return nil, err
	}
	return repository, o.config.Remove(ctx, repository, reason)
}

// Readmit lifts a removal, and queues a visit.
// The repository gets its old origin, and so no new right to private addresses.
func (o *Operator) Readmit(typed string) error {
	url, err := contribution.CleanURL(typed)
	if err != nil {
		return err
	}
	removals, err := o.Removals()
	if err != nil {
		return err
	}
	id := registry.IDFor(url)
	i := slices.IndexFunc(removals, func(removal registry.Removal) bool {
		return registry.IDFor(removal.BaseURL) == id
	})
	if i < 0 {
		return registry.Refuse("%s is not among the removed repositories.", url)
	}
	origin := removals[i].Origin
	if origin.Kind == registry.OriginOperator && id != removals[i].ID {
		origin.Kind = registry.OriginSuggestion // the operator typed only its first URL, not the one it moved to
	}
	if err := o.config.Store.Readmit(url); err != nil {
		return err
	}
	return o.visits.Add(harvest.Target{URL: removals[i].BaseURL, Origin: origin})
}

// Disown ends the claim on an entry, and deletes all that owners have added to it.
func (o *Operator) Disown(ctx context.Context, name string) error {
	repository, err := o.Find(name)
	if err != nil {
		return err
	}
	// Deleting the claim would make the token of the first claim valid again. A random hash does not.
	ended := registry.Claim{Repository: repository.ID, Hash: secret.Hash(secret.New())}
	if err := o.config.Store.Claims().Put(string(repository.ID), ended); err != nil {
		return err
	}
	if err := o.config.Store.ReinstateNotes(repository.ID); err != nil { // so that suspended notes go too
		return err
	}
	notes, err := o.config.Store.Notes(repository.ID)
	if err != nil {
		return err
	}
	for _, note := range notes {
		if err := o.config.Store.SaveNote(registry.Note{Repository: repository.ID, Set: note.Set}); err != nil {
			return err
		}
	}
	return o.config.Searcher.Sync(ctx)
}

// Workload returns a snapshot of the running and the queued visits.
func (o *Operator) Workload() (registry.Workload, error) {
	requested, err := store.Collect(o.config.Store.VisitRequests().All(), store.NoLimit)
	activity := o.config.Harvester.Activity()
	work := registry.Workload{
		Paused: activity.Paused, Running: []registry.RunningVisit{}, Requested: []registry.VisitRequest{},
	}
	running := map[string]bool{}
	for _, visit := range activity.Running {
		running[registry.Key(visit.URL)] = true
		work.Running = append(work.Running, registry.RunningVisit{URL: visit.URL, Started: visit.Started})
	}
	for _, request := range requested {
		if !running[registry.Key(request.URL)] {
			work.Requested = append(work.Requested, request)
		}
	}
	work.Queued = max(activity.Queued, len(work.Requested)) // the harvester knows only of those that a run has taken
	return work, err
}

// Failures returns one page of the repositories that are not up, the latest visit first, and their total.
func (o *Operator) Failures(ctx context.Context, offset, limit int) ([]*registry.Repository, int, error) {
	var failed query.Filters
	for _, status := range registry.Statuses()[1:] { // all but up
		failed = failed.With(query.Filter{Facet: query.FacetStatus, Value: string(status)})
	}
	all, err := o.config.Searcher.Select(ctx, query.Request{Filters: failed})
	if err != nil {
		return nil, 0, err
	}
	slices.SortStableFunc(all, func(a, b *registry.Summary) int { return b.LastVisit.Compare(a.LastVisit) })
	var failures []*registry.Repository
	for _, summary := range all[min(offset, len(all)):min(offset+limit, len(all))] {
		repository, err := registry.OrZero(o.config.Store.Repository(summary.ID))
		if err != nil {
			return nil, 0, err
		}
		if repository != nil {
			failures = append(failures, repository)
		}
	}
	return failures, len(all), nil
}

// Removals lists the URLs that are kept out, the latest removal first.
func (o *Operator) Removals() ([]registry.Removal, error) {
	removals, err := store.Collect(o.config.Store.Removals(), store.NoLimit)
	slices.SortStableFunc(removals, func(a, b registry.Removal) int { return b.At.Compare(a.At) })
	return removals, err
}
