package store

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// historyLength is two years of weekly visits.
const historyLength = 104

// ErrRemoved reports a visit to a repository that has been removed. See Readmit.
var ErrRemoved = errors.New("it was removed from the registry")

// Commit merges a visit into the registry, with its history, its news and the
// indexer's work, and returns the repository as stored.
//
// A visit without an ID gets the one of its base URL. If a repository has moved
// to the URL of another that is listed, it is merged into that one: both IDs go
// on working, and the result has the other's. Administrators' addresses are hidden, in the visit itself.
func (s *Store) Commit(visit *registry.Visit) (*registry.Repository, error) {
	visit.HideAdminEmails()
	after := visit.Repository
	if after.ID == "" {
		after.ID = registry.IDFor(after.BaseURL)
	}
	err := s.write(func(w *writer) error {
		if kept, err := w.mergedInto(visit.Repository.ID); err != nil {
			return err
		} else if kept != nil {
			after = *kept // the visit was to the duplicate, so its result is dropped
			return nil
		}
		before, err := w.resolveIdentity(&after)
		if err != nil {
			return err
		}
		c := commit{writer: w, visit: visit, after: &after, parts: map[registry.PartKey]bool{}}
		if before != nil {
			after.FirstSeen, after.Modified = before.FirstSeen, before.Modified
			after.Verdict, after.Checked = before.Verdict, before.Checked
		} else {
			after.FirstSeen = after.LastVisit
		}
		if before != nil && registry.Site(before.BaseURL) != registry.Site(after.BaseURL) {
			if err := c.setNotesAside(); err != nil {
				return err
			}
		}
		if err := c.mergeHoldings(); err != nil {
			return err
		}
		return c.writeRepository(before)
	})
	if err != nil {
		return nil, err
	}
	return &after, nil
}

// mergedInto returns the listed repository that another was merged into while its visit ran, or nil.
func (w *writer) mergedInto(id registry.ID) (*registry.Repository, error) {
	kept, err := registry.OrZero(w.Repository(id))
	if kept == nil || kept.ID == id || !kept.Listed() {
		return nil, err
	}
	return kept, nil
}

// resolveIdentity decides which stored repository after replaces, if any, and keeps all its URLs leading to it.
func (w *writer) resolveIdentity(after *registry.Repository) (*registry.Repository, error) {
	for _, id := range []registry.ID{after.ID, registry.IDFor(after.BaseURL)} {
		if removal, err := registry.OrZero(w.removals().Get(string(id))); err != nil {
			return nil, err
		} else if removal.ID != "" {
			return nil, ErrRemoved
		}
	}
	before, err := registry.OrZero(w.Repository(after.ID))
	if err != nil {
		return nil, err
	}
	if before != nil && before.ID != after.ID {
		after.BaseURL = before.BaseURL // a move or a merge made while the visit ran stands
	}
	existing, err := registry.OrZero(w.Lookup(after.BaseURL))
	if err != nil {
		return nil, err
	}
	if existing != nil && (before == nil || existing.ID != before.ID) {
		// The entry at that URL stays, or a stranger could take an entry over by redirecting to it.
		if existing.Listed() || before == nil {
			before, existing = existing, before
		}
		if existing != nil {
			after.FormerURLs = slices.Concat(after.FormerURLs, existing.URLs())
			if err := w.erase(existing); err != nil {
				return nil, err
			}
			w.alias(existing.ID, before.ID)
		}
	}
	if before != nil {
		if after.ID != before.ID {
			after.ID, after.Origin = before.ID, before.Origin
		}
		after.FormerURLs = slices.Concat(before.URLs(), after.FormerURLs)
	}
	w.aliasURLs(after)
	return before, nil
}

// aliasURLs tidies the list of former URLs, and makes every URL lead to the repository.
func (w *writer) aliasURLs(repository *registry.Repository) {
	var former []string
	for _, url := range repository.URLs() {
		if url != repository.BaseURL && !slices.Contains(former, url) {
			former = append(former, url)
		}
		w.alias(registry.IDFor(url), repository.ID)
	}
	repository.FormerURLs = former
}

func (w *writer) alias(from, to registry.ID) {
	if from != to {
		w.batch.Put(prefixAlias+string(from), []byte(to))
	}
}

// commit holds the state of one visit while it is written to a batch.
type commit struct {
	*writer
	visit *registry.Visit
	after *registry.Repository
	parts map[registry.PartKey]bool // to index again
	sets  registry.SetChanges
}

func (c *commit) markPart(kind registry.PartKind, name string) {
	c.parts[registry.PartKey{Repository: c.after.ID, Kind: kind, Name: name}] = true
}

func (c *commit) writeRepository(before *registry.Repository) error {
	after := c.after
	history, err := c.History(after.ID)
	if err != nil {
		return err
	}
	history = append(history, registry.HistoryEntry{
		At: after.LastVisit, Status: after.Status, Reason: after.Reason,
		Records: after.Records, SetCount: after.SetCount, Duration: c.visit.Duration,
	})
	c.batch.PutJSON(prefixHistory+string(after.ID), history[max(0, len(history)-historyLength):])

	described := before == nil || selfDescription(before) != selfDescription(after)
	if described && after.Listed() {
		c.markPart(registry.PartIdentify, "")
	}
	changes := registry.Changes(before, after, c.sets)
	if described || len(changes) > 0 {
		after.Modified = after.LastVisit
	}
	if len(changes) > 0 {
		err := c.addNews(registry.News{
			At: after.LastVisit, Repository: after.ID, Name: after.Name(), BaseURL: after.BaseURL, Changes: changes,
		})
		if err != nil {
			return err
		}
	}
	c.batch.PutJSON(prefixRepository+string(after.ID), after)
	c.markPending(after.ID, slices.Collect(maps.Keys(c.parts)))
	return nil
}

// selfDescription is equal for two states whose Identify parts have the same
// text. It leaves out the XML, where some servers put the time of the request.
func selfDescription(r *registry.Repository) string {
	if !r.Listed() {
		return ""
	}
	text := []string{r.BaseURL, r.Identify.Name, r.Identify.Identifier}
	for _, field := range r.Identify.Fields() {
		text = append(text, string(field.Role), field.Name, field.Value)
	}
	for _, subject := range r.Profile.Subjects {
		text = append(text, subject.Label)
	}
	for _, language := range r.Profile.Languages {
		text = append(text, language.Value)
	}
	joined, _ := json.Marshal(text) // strings always marshal
	return string(joined)
}
