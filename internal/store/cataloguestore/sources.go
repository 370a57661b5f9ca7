package cataloguestore

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// SourceState is a source with what its syncs must remember.
type SourceState struct {
	catalogue.Source
	// Bookmark is the server's time up to which changes have been harvested. It is zero until a full list has ended.
	Bookmark time.Time `json:"bookmark,omitzero"`
	// Bookmarked is the same moment by our clock, or a little before.
	Bookmarked time.Time `json:"bookmarked,omitzero"`
	// Gaps are the datestamps before the bookmark whose records could not even be listed.
	Gaps   []oaipmh.Window `json:"gaps,omitempty"`
	Passes uint64          `json:"passes"`         // begun so far
	Pass   *Pass           `json:"pass,omitempty"` // the one under way, or broken off
	// Stale says that the records must be read again, for a new calendar, name or address; see Refresh.
	Stale bool `json:"stale,omitempty"`
	// Headers covers the last full pass and those since.
	Headers SetHeaders `json:"headers,omitzero"`
}

// SetHeaders is what the headers of a source's live records have said of its set.
type SetHeaders struct {
	Members bool `json:"members,omitempty"` // some name it
	Strays  bool `json:"strays,omitempty"`  // some name only other sets
}

// Pass is one reading of a list. It is stored with each page, so that another process can go on with it.
type Pass struct {
	catalogue.Sync
	Number    uint64          `json:"number"`            // marks the records that it has seen
	Begun     time.Time       `json:"begun"`             // Started is when it was last taken up
	Before    int64           `json:"before"`            // the source's records when it began
	From      time.Time       `json:"from,omitzero"`     // as asked
	Bookmark  time.Time       `json:"bookmark,omitzero"` // the responseDate of its first page
	Position  oaipmh.Position `json:"position"`
	Gaps      []oaipmh.Window `json:"gaps,omitempty"`
	Headers   SetHeaders      `json:"headers,omitzero"`
	Claimed   int64           `json:"claimed,omitempty"`   // the list's completeListSize
	Listed    int64           `json:"listed"`              // entries so far, deleted ones included
	ListEnded bool            `json:"listEnded,omitempty"` // what is left is to retry, or to remove what was not seen
}

// repositoryRow is kept after a repository's sources are removed, since its deleted records still refer to it.
type repositoryRow struct {
	ID      registry.ID `json:"id"`
	BaseURL string      `json:"baseURL"`
	Name    string      `json:"name"`
}

// SourceStates returns all sources, by name.
func (s *Store) SourceStates() ([]*SourceState, error) { return sourceStates(s.DB()) }

func sourceStates(from kv.Reader) ([]*SourceState, error) {
	states, err := kv.Collect(kv.Scan(from, kv.Under(prefixSource), kv.FromJSON[*SourceState]), kv.NoLimit)
	slices.SortStableFunc(states, func(a, b *SourceState) int {
		return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.BaseURL, b.BaseURL), cmp.Compare(a.Set, b.Set))
	})
	return states, err
}

// SourceState returns one source.
func (s *Store) SourceState(id catalogue.SourceID) (*SourceState, error) {
	return kv.Get(s.DB(), prefixSource+string(id), kv.FromJSON[*SourceState])
}

// Sources returns all sources, by name.
func (s *Store) Sources() ([]catalogue.Source, error) {
	states, err := s.SourceStates()
	sources := make([]catalogue.Source, len(states))
	for i, state := range states {
		sources[i] = state.Source
	}
	return sources, err
}

// Source returns one source.
func (s *Store) Source(id catalogue.SourceID) (catalogue.Source, error) {
	return kv.Get(s.DB(), prefixSource+string(id), kv.FromJSON[catalogue.Source])
}

// AddSources stores sources and assigns their IDs, and creates the catalogue if need be. If a source with the same
// repository, set and format is stored, that one is returned instead, with the new calendar if one is given. The result
// says which sources are new.
func (s *Store) AddSources(sources ...*catalogue.Source) (added []bool, err error) {
	if len(sources) == 0 {
		return nil, nil
	}
	if err := s.Create(); err != nil {
		return nil, err
	}
	err = s.write(func(t *tx) error {
		all, err := sourceStates(t.batch)
		for _, source := range sources {
			state := findTwin(all, source)
			added = append(added, state == nil)
			if state == nil {
				source.ID, source.Added, source.Status = newSourceID(all, source), t.now, catalogue.StatusNew
				state = &SourceState{Source: *source}
				all = append(all, state)
				t.putRepository(repositoryRow{source.Repository, source.BaseURL, source.Name})
			} else if source.Calendar != "" && source.Calendar != state.Calendar {
				state.Calendar, state.Stale = source.Calendar, true
			}
			t.sources[state.ID], *source = state, state.Source
		}
		return err
	})
	return added, err
}

// putRepository shows the row to readers a moment before it is committed. They would see it soon anyway.
func (t *tx) putRepository(row repositoryRow) {
	t.batch.PutJSON(prefixRepository+string(row.ID), row)
	t.store.repositories.Store(row.ID, row)
}

// findTwin returns another source with the same repository, set and format, or nil.
func findTwin(states []*SourceState, source *catalogue.Source) *SourceState {
	for _, other := range states {
		same := other.Repository == source.Repository && other.Set == source.Set && other.Format == source.Format
		if same && other.ID != source.ID {
			return other
		}
	}
	return nil
}

// newSourceID derives an ID that is the same in every catalogue, unless a source that has since moved holds it.
func newSourceID(others []*SourceState, source *catalogue.Source) catalogue.SourceID {
	for attempt := 0; ; attempt++ {
		name := fmt.Appendf(nil, "%s\x00%s\x00%s\x00%d", source.Repository, source.Set, source.Format, attempt)
		sum := sha256.Sum256(name)
		id := catalogue.SourceID(hex.EncodeToString(sum[:4]))
		if !slices.ContainsFunc(others, func(other *SourceState) bool { return other.ID == id }) {
			return id
		}
	}
}

// Follow updates a repository's sources with its present ID, address and name. A change marks them as stale.
func (s *Store) Follow(former registry.ID, repository *registry.Repository) error {
	now := repositoryRow{repository.ID, repository.BaseURL, repository.Name()}
	return s.write(func(t *tx) error {
		t.putRepository(now)
		states, err := sourceStates(t.batch)
		for _, state := range states {
			concerned := state.Repository == former || state.Repository == now.ID
			if concerned && now != (repositoryRow{state.Repository, state.BaseURL, state.Name}) {
				state.Repository, state.BaseURL, state.Name, state.Stale = now.ID, now.BaseURL, now.Name, true
				t.sources[state.ID] = state
			}
		}
		return err
	})
}

// UpdateSource changes what is known of a source, with no other write in between, and returns the result.
func (s *Store) UpdateSource(id catalogue.SourceID, change func(*SourceState)) (state *SourceState, err error) {
	err = s.write(func(t *tx) error {
		if state, err = t.source(id); err == nil {
			change(state)
		}
		return err
	})
	return state, err
}

// RemoveSource deletes a source, and the records that no other brings. No sync of it may be running.
// If it is interrupted, the source stays, and its next sync is a full one.
func (s *Store) RemoveSource(ctx context.Context, id catalogue.SourceID) error {
	_, err := s.UpdateSource(id, func(state *SourceState) { state.Bookmark, state.Pass = time.Time{}, nil })
	if err != nil {
		return err
	}
	if err := s.eachMember(ctx, id, everyMember, (*tx).leave); err != nil {
		return err
	}
	return s.write(func(t *tx) error {
		t.batch.Delete(prefixSource + string(id))
		for _, prefix := range []string{prefixMissing, prefixUnread} {
			t.batch.DeleteUnder(sourcePrefix(prefix, id))
		}
		return nil
	})
}

// member is the row that links a source to one of its records.
type member struct {
	record catalogue.RecordID
	seen   uint64 // the number of the last pass that saw it
}

func everyMember(member) bool { return true }

func decodeMember(entry kv.Entry) (member, error) {
	seen, err := decodeNumber[uint64](entry.Value)
	return member{lastNumber[catalogue.RecordID](entry.Key), seen}, err
}

// eachMember changes those of a source's records that wanted accepts, a batch in each write.
func (s *Store) eachMember(
	ctx context.Context, id catalogue.SourceID,
	wanted func(member) bool, change func(*tx, *SourceState, *recordRow) error,
) error {
	for next := catalogue.RecordID(0); ; {
		var ids []catalogue.RecordID
		span := kv.Under(sourcePrefix(prefixMember, id)).From(memberKey(id, next))
		for member, err := range kv.ScanEntries(s.DB(), span, decodeMember) {
			if err != nil {
				return err
			}
			if wanted(member) {
				ids = append(ids, member.record)
			}
			if len(ids) == batchSize {
				break
			}
		}
		if len(ids) == 0 {
			return nil
		}
		err := s.write(func(t *tx) error { return t.changeMembers(id, ids, change) })
		if err := errors.Join(err, ctx.Err()); err != nil {
			return err
		}
		next = ids[len(ids)-1] + 1
	}
}

func (t *tx) changeMembers(
	id catalogue.SourceID, records []catalogue.RecordID, change func(*tx, *SourceState, *recordRow) error,
) error {
	state, err := t.source(id)
	if err != nil {
		return err
	}
	for _, record := range records {
		row, err := t.record(record)
		if err != nil {
			return dangling(record, err)
		}
		if !slices.Contains(row.Sources, id) { // another source has reported its deletion meanwhile
			continue
		}
		if err := change(t, state, row); err != nil {
			return err
		}
	}
	return nil
}
