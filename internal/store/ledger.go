package store

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
	"github.com/oaiscout/oaiscout/internal/store/ledger"
)

// prefixLedgerIndex holds the ledger's lists by datestamp. They are derived from its items.
const prefixLedgerIndex = "ledger-index/"

// Ledger holds the items of the registry's own OAI-PMH interface.
func (s *Store) Ledger() *ledger.Ledger {
	return ledger.New(s.db, prefixLedger, prefixLedgerIndex)
}

// LedgerStart returns the earliest datestamp that the ledger can hold, or the zero time if it was never started.
func (s *Store) LedgerStart() (time.Time, error) {
	return registry.OrZero(kv.Get(s.db, keyLedgerStart, kv.FromJSON[time.Time]))
}

// StartLedger sets what LedgerStart returns.
func (s *Store) StartLedger(earliest time.Time) error {
	return s.write(func(w *writer) error {
		w.batch.PutJSON(keyLedgerStart, earliest)
		return nil
	})
}
