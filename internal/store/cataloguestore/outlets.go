package cataloguestore

import (
	"crypto/rand"
	"errors"
	"iter"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
	"github.com/oaiscout/oaiscout/internal/store/ledger"
)

// The outlets' keys. An outlet's name, a metadata prefix and a rule's ID hold no slash.
const (
	keyCatalogueName = "outlet/catalogue" // string; see CatalogueName

	prefixOutlet      = "outlet/state/"      // name → OutletState
	prefixOutletItems = "outlet/items/"      // name, "/", prefix, "/" → a ledger's items
	prefixOutletIndex = "outlet/index/"      // name, "/", prefix, "/" → that ledger's lists
	prefixRejections  = "outlet/rejections/" // name, "/", RecordID → []Rejection
	prefixRejected    = "outlet/rejected/"   // name, "/", prefix, "/", rule, "/", RecordID → nothing
)

// OutletState is an outlet's file, and how far its ledgers have followed the catalogue.
type OutletState struct {
	Name    string    `json:"name"`
	File    string    `json:"file,omitempty"`
	Removed bool      `json:"removed,omitempty"` // its ledgers stay, in case it comes back
	Created time.Time `json:"created"`
	Stamped time.Time `json:"stamped"` // the latest datestamp

	// Version names the code and data that have judged the records up to the cursors.
	Version string `json:"version"`
	// Building says that the ledgers do not yet agree with the file.
	Building     bool   `json:"building,omitempty"`
	RecordCursor uint64 `json:"recordCursor"` // a sequence in the log of changed records
	WorkCursor   uint64 `json:"workCursor"`   // and in that of changed works

	Formats []OutletFormat `json:"formats"` // one for each ledger; none is ever taken away
}

// OutletFormat is one format of an outlet, with its counts.
type OutletFormat struct {
	registry.Format
	SourcePrefix string           `json:"sourcePrefix,omitempty"` // of the sources that send it; "" for a crosswalk
	Offered      int64            `json:"offered"`
	Rejected     int64            `json:"rejected,omitempty"`
	Broken       map[string]int64 `json:"broken,omitempty"` // records, by the ID of a rule
}

// Rejection says that a record breaks a rule of a format.
type Rejection struct {
	Prefix string `json:"prefix"`
	Rule   string `json:"rule"`
}

// RejectionChange replaces the rejections of one record.
type RejectionChange struct {
	Record   catalogue.RecordID
	Old, New []Rejection
}

// Outlet returns an outlet's state, even if it has been removed.
func (s *Store) Outlet(name string) (*OutletState, error) {
	return kv.Get(s.DB(), prefixOutlet+name, kv.FromJSON[*OutletState])
}

// Outlets returns the states of all outlets by name, removed ones too.
func (s *Store) Outlets() ([]*OutletState, error) {
	return kv.Collect(kv.Scan(s.DB(), kv.Under(prefixOutlet), kv.FromJSON[*OutletState]), kv.NoLimit)
}

// OutletLedger returns what an outlet has shown in one format.
func (s *Store) OutletLedger(name, prefix string) *ledger.Ledger {
	place := name + "/" + prefix + "/"
	return ledger.New(s.DB(), prefixOutletItems+place, prefixOutletIndex+place)
}

func rejectionsKey(name string, id catalogue.RecordID) string {
	return numberKey(prefixRejections+name+"/", id)
}

func rejectedPrefix(name string, rejection Rejection) string {
	return prefixRejected + name + "/" + rejection.Prefix + "/" + rejection.Rule + "/"
}

// Rejections returns the rules that keep a record out of an outlet's formats.
func (s *Store) Rejections(name string, id catalogue.RecordID) ([]Rejection, error) {
	return registry.OrZero(kv.Get(s.DB(), rejectionsKey(name, id), kv.FromJSON[[]Rejection]))
}

// RejectedRecords yields the records of an outlet that break one rule.
func (s *Store) RejectedRecords(name string, rejection Rejection) iter.Seq2[*catalogue.Record, error] {
	read := func(entry kv.Entry) (*catalogue.Record, error) {
		return s.Record(lastNumber[catalogue.RecordID](entry.Key))
	}
	return kv.ScanEntries(s.DB(), kv.Under(rejectedPrefix(name, rejection)), read)
}

// SaveOutlet stores an outlet's state together with the changes to its ledgers, which are by metadata prefix.
// The catalogue must exist.
func (s *Store) SaveOutlet(state *OutletState, ledgers map[string][]ledger.Change, rejections []RejectionChange) error {
	return s.DB().Write(func(batch *kv.Batch) error {
		batch.PutJSON(prefixOutlet+state.Name, state)
		for prefix, changes := range ledgers {
			s.OutletLedger(state.Name, prefix).Apply(batch, changes)
		}
		for _, change := range rejections {
			for _, rejection := range change.Old {
				batch.Delete(numberKey(rejectedPrefix(state.Name, rejection), change.Record))
			}
			for _, rejection := range change.New {
				batch.Put(numberKey(rejectedPrefix(state.Name, rejection), change.Record), nil)
			}
			if len(change.New) == 0 {
				batch.Delete(rejectionsKey(state.Name, change.Record))
			} else {
				batch.PutJSON(rejectionsKey(state.Name, change.Record), change.New)
			}
		}
		return nil
	})
}

// CatalogueName returns ten random characters that tell this catalogue's OAI identifiers from those of any other.
// They are made at the first call, and a backup keeps them. The name is "" while there is no catalogue.
func (s *Store) CatalogueName() (string, error) {
	read := func() (string, error) { return kv.Get(s.DB(), keyCatalogueName, kv.FromJSON[string]) }
	name, err := read()
	if !errors.Is(err, registry.ErrNotFound) {
		return name, err
	}
	if !s.Exists() {
		return "", nil
	}
	err = s.DB().Write(func(batch *kv.Batch) error {
		name, err = read()
		if !errors.Is(err, registry.ErrNotFound) {
			return err
		}
		name = strings.ToLower(rand.Text()[:10])
		batch.PutJSON(keyCatalogueName, name)
		return nil
	})
	return name, err
}
