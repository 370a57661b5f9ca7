package store

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Ledger holds the items of the registry's own OAI-PMH interface by identifier.
func (s *Store) Ledger() Table[registry.LedgerItem] {
	return Table[registry.LedgerItem]{s, prefixLedger}
}

// LedgerStart returns the earliest datestamp that the ledger can hold, or the zero time if it was never started.
func (s *Store) LedgerStart() (time.Time, error) {
	return registry.OrZero(get(s.db, keyLedgerStart, fromJSON[time.Time]))
}

// StartLedger sets what LedgerStart returns.
func (s *Store) StartLedger(earliest time.Time) error {
	return s.write(func(w *writer) error {
		w.putJSON(keyLedgerStart, earliest)
		return nil
	})
}
