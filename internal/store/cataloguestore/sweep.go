package cataloguestore

import (
	"context"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// Unseen counts the source's records that no pass has seen since the one with this number began. It also returns their
// identifiers, or an evenly spread sample of limit of them.
func (s *Store) Unseen(id catalogue.SourceID, pass uint64, limit int) (count int64, identifiers []string, err error) {
	var sample []catalogue.RecordID
	stride := int64(1)
	for member, err := range kv.ScanEntries(s.DB(), kv.Under(sourcePrefix(prefixMember, id)), decodeMember) {
		if err != nil {
			return 0, nil, err
		}
		if member.seen >= pass {
			continue
		}
		if count%stride == 0 {
			sample = append(sample, member.record)
		}
		if len(sample) > limit {
			sample, stride = everyOther(sample), 2*stride
		}
		count++
	}
	for _, id := range sample {
		record, err := s.Record(id)
		if err != nil {
			return 0, nil, dangling(id, err)
		}
		identifiers = append(identifiers, record.Identifier)
	}
	return count, identifiers, nil
}

func everyOther(ids []catalogue.RecordID) (kept []catalogue.RecordID) {
	for i := 0; i < len(ids); i += 2 {
		kept = append(kept, ids[i])
	}
	return kept
}

// Sweep removes from a source the records that its pass has not seen, and counts them as the pass's deletions. Unseen
// missing records are no longer retried.
func (s *Store) Sweep(ctx context.Context, state *SourceState) error {
	unseen := func(m member) bool { return m.seen < state.Pass.Number }
	err := s.eachMember(ctx, state.ID, unseen, func(t *tx, state *SourceState, row *recordRow) error {
		state.Pass.Deleted++
		return t.leave(state, row)
	})
	for err == nil {
		var identifiers []string
		identifiers, err = kv.Collect(s.Untried(state), batchSize)
		if len(identifiers) == 0 {
			break
		}
		forgotten := make([]Arrival, len(identifiers))
		for i, identifier := range identifiers {
			forgotten[i] = Withdrawn(identifier)
		}
		_, err = s.Commit(state.ID, forgotten, nil)
	}
	return err
}
