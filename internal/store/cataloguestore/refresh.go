package cataloguestore

import (
	"bytes"
	"context"
	"fmt"
	"slices"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/duplicates"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
	"github.com/oaiscout/oaiscout/internal/store/rowcodec"
)

// Refresh updates the records of a stale source for its calendar and its repository, and logs them all as changed. No
// sync of it may be running. If a merge has made it a duplicate of another source, that one takes its records, and it
// is removed.
func (s *Store) Refresh(ctx context.Context, id catalogue.SourceID) error {
	state, err := s.SourceState(id)
	if err != nil || !state.Stale {
		return err
	}
	if err := s.eachMember(ctx, id, everyMember, (*tx).refresh); err != nil {
		return err
	}
	all, err := s.SourceStates()
	if err != nil {
		return err
	}
	// Of two stale duplicates only the second is removed, so that they cannot remove each other.
	if twin := findTwin(all, &state.Source); twin != nil && !twin.Stale {
		err := s.eachMember(ctx, id, everyMember, func(t *tx, _ *SourceState, row *recordRow) error {
			return t.handOver(twin.ID, row)
		})
		if err != nil {
			return err
		}
		return s.RemoveSource(ctx, id)
	}
	_, err = s.UpdateSource(id, func(now *SourceState) {
		now.Stale = now.Calendar != state.Calendar || now.BaseURL != state.BaseURL || now.Name != state.Name
	})
	return err
}

// refresh moves a record to its source's repository, unless that has it already.
func (t *tx) refresh(state *SourceState, row *recordRow) error {
	if row.Repository != state.Repository {
		resident, err := t.lookup(state.Repository, row.Format, row.Identifier)
		if err != nil {
			return err
		}
		if resident != nil && !resident.Deleted() {
			if err := t.handOver(state.ID, resident); err != nil {
				return err
			}
			return t.leave(state, row)
		}
		t.batch.Delete(identityKey(row.Repository, row.Format, row.Identifier))
		t.putIdentity(state, row.Identifier, row.ID)
	}
	after := *row
	after.Repository, after.BaseURL = state.Repository, state.BaseURL
	after.normalise()
	return t.replace(row, &after)
}

// handOver adds a live record to another source, until a full sync shows that it does not belong there.
func (t *tx) handOver(id catalogue.SourceID, row *recordRow) error {
	state, err := t.source(id)
	if err != nil {
		return err
	}
	t.markSeen(state, row.ID)
	return t.join(state, row)
}

// Rederive applies this release's rules to the stored XML: those for reading it, for normal forms and for duplicates.
// It changes only what comes out differently.
func (s *Store) Rederive(ctx context.Context) error {
	if err := s.eachRecord(ctx, (*tx).reread); err != nil {
		return err
	}
	if err := s.eachRecord(ctx, (*tx).reconsider); err != nil || !s.Exists() {
		return err
	}
	return s.write(func(t *tx) error {
		t.batch.PutJSON(keyRules, rules())
		return nil
	})
}

func rules() string {
	return fmt.Sprintf("metadata %d, duplicates %d", metadata.Version, duplicates.Version)
}

// Outdated reports whether the records were read or matched by other rules than this release's; see Rederive.
func (s *Store) Outdated() (bool, error) {
	stored, err := registry.OrZero(kv.Get(s.DB(), keyRules, kv.FromJSON[string]))
	return s.Exists() && stored != rules(), err
}

func (t *tx) reread(row *recordRow) error {
	after := *row
	after.Record.Record = metadata.Read(xmltree.Parse([]byte(row.XML()), "").Root)
	after.Identifier = row.Identifier
	after.normalise()
	var was, is rowcodec.Writer
	encodeContent(&was, &row.Record)
	encodeContent(&is, &after.Record)
	if bytes.Equal(was, is) && slices.Equal(row.keys, after.keys) {
		return nil
	}
	return t.replace(row, &after)
}

// eachRecord changes every live record, a batch in each write.
func (s *Store) eachRecord(ctx context.Context, change func(*tx, *recordRow) error) error {
	for next := catalogue.RecordID(0); ctx.Err() == nil; {
		span := kv.Under(prefixRecord).From(numberKey(prefixRecord, next))
		ids, err := kv.Collect(kv.ScanEntries(s.DB(), span, recordIDIn), batchSize)
		if len(ids) == 0 {
			return err
		}
		err = s.write(func(t *tx) error {
			for _, id := range ids {
				row, err := t.record(id)
				if err == nil && !row.Deleted() {
					err = change(t, row)
				}
				if err != nil {
					return err
				}
			}
			return nil
		})
		if err != nil {
			return err
		}
		next = ids[len(ids)-1] + 1
	}
	return ctx.Err()
}
