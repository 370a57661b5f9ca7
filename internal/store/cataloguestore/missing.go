package cataloguestore

import (
	"errors"
	"iter"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

type missingRow struct {
	catalogue.MissingRecord
	Pass uint64 `json:"pass"` // the last that tried it
}

func missingKey(source catalogue.SourceID, identifier string) string {
	return sourcePrefix(prefixMissing, source) + identifier
}

func (s *Store) missingRows(id catalogue.SourceID) iter.Seq2[missingRow, error] {
	return kv.Scan(s.DB(), kv.Under(sourcePrefix(prefixMissing, id)), kv.FromJSON[missingRow])
}

// Missing returns up to limit records that a source lists but fails to deliver, by identifier.
func (s *Store) Missing(id catalogue.SourceID, limit int) ([]catalogue.MissingRecord, error) {
	span := kv.Under(sourcePrefix(prefixMissing, id))
	return kv.Collect(kv.Scan(s.DB(), span, kv.FromJSON[catalogue.MissingRecord]), limit)
}

// Untried yields the identifiers of the missing records that the source's pass has not met.
func (s *Store) Untried(state *SourceState) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		for row, err := range s.missingRows(state.ID) {
			if (err != nil || row.Pass < state.Pass.Number) && !yield(row.Identifier, err) {
				return
			}
		}
	}
}

func (t *tx) noteMissing(state *SourceState, identifier, reason string) error {
	key := missingKey(state.ID, identifier)
	row, err := kv.Get(t.batch, key, kv.FromJSON[missingRow])
	if errors.Is(err, registry.ErrNotFound) {
		state.Missing++
		row.Identifier, row.Since = identifier, t.now
	} else if err != nil {
		return err
	}
	row.Reason, row.Pass = reason, state.Pass.Number
	t.batch.PutJSON(key, row)
	return nil
}

func (t *tx) forgetMissing(state *SourceState, identifier string) error {
	if state.Missing == 0 {
		return nil
	}
	key := missingKey(state.ID, identifier)
	row, err := registry.OrZero(kv.Get(t.batch, key, kv.FromJSON[*missingRow]))
	if row != nil {
		state.Missing--
		t.batch.Delete(key)
	}
	return err
}
