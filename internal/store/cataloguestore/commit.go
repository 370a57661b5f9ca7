package cataloguestore

import (
	"errors"
	"slices"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// Arrival is one entry that a sync got from a source. Make it with Received, Withdrawn or Unavailable.
type Arrival struct {
	identifier string
	row        *recordRow // nil unless it was received
	failure    string     // why it is unavailable
}

// Received reads a record element, which may be that of a deleted record.
// It does the costly part of a commit, and needs no lock.
func Received(source *catalogue.Source, element *xmltree.Node) Arrival {
	identifier := oaipmh.Identifier(element)
	if oaipmh.Deleted(element) {
		return Withdrawn(identifier)
	}
	row := &recordRow{calendar: source.Calendar}
	row.Metadata = contentXML(element.Child("metadata"))
	if row.Metadata == "" {
		return Unavailable(identifier, "It comes without metadata.")
	}
	for _, about := range element.ChildrenNamed("about") {
		if content := contentXML(about); content != "" {
			row.About = append(row.About, content)
		}
	}
	row.Repository, row.BaseURL, row.Format = source.Repository, source.BaseURL, source.Format
	row.Record.Record = metadata.Read(element)
	row.Identifier = identifier
	row.normalise()
	return Arrival{identifier: identifier, row: row}
}

// Withdrawn says that the source no longer has a record.
func Withdrawn(identifier string) Arrival { return Arrival{identifier: identifier} }

// Unavailable says, with a sentence for the reason, that a record could not be had. What is stored of it stays.
func Unavailable(identifier, reason string) Arrival {
	return Arrival{identifier: identifier, failure: reason}
}

func contentXML(container *xmltree.Node) (xml string) {
	for _, element := range container.Elements() {
		xml += element.XML()
	}
	return xml
}

// normalise derives the normal forms and matching keys from the record's values.
func (row *recordRow) normalise() {
	row.Normal = row.Normalise(row.calendar)
	row.keys = matchKeys(row)
}

var errNoPass = errors.New("no sync of the source is under way")

// Commit stores arrivals as part of a source's pass, and returns the source's new state.
// advance, which may be nil, changes the pass in the same write as the last of them.
func (s *Store) Commit(id catalogue.SourceID, arrivals []Arrival, advance func(*Pass)) (state *SourceState, err error) {
	for last := false; !last && err == nil; {
		batch := arrivals[:min(len(arrivals), batchSize)]
		arrivals = arrivals[len(batch):]
		last = len(arrivals) == 0
		err = s.write(func(t *tx) (err error) {
			if state, err = t.source(id); err != nil {
				return err
			}
			if state.Pass == nil {
				return errNoPass
			}
			for _, arrival := range batch {
				if err := t.apply(state, arrival); err != nil {
					return err
				}
			}
			if last && advance != nil {
				advance(state.Pass)
			}
			return nil
		})
	}
	return state, err
}

func (t *tx) apply(state *SourceState, arrival Arrival) error {
	stored, err := t.lookup(state.Repository, state.Format, arrival.identifier)
	if err != nil {
		return err
	}
	isMember := stored != nil && slices.Contains(stored.Sources, state.ID)
	if arrival.failure != "" {
		if isMember {
			t.markSeen(state, stored.ID)
		}
		state.Pass.Listed++
		return t.noteMissing(state, arrival.identifier, arrival.failure)
	}
	if err := t.forgetMissing(state, arrival.identifier); err != nil {
		return err
	}
	if arrival.row != nil {
		return t.receive(state, stored, arrival.row)
	}
	state.Pass.Listed++
	if !isMember {
		return nil
	}
	state.Pass.Deleted++
	// Some servers mark a record as deleted in a set that it has only left. The list of the whole repository wins.
	if state.Set == "" {
		return t.setSources(stored, nil)
	}
	return t.leave(state, stored)
}

// lookup returns nil for a record that was never stored.
func (t *tx) lookup(repository registry.ID, format, identifier string) (*recordRow, error) {
	key := identityKey(repository, format, identifier)
	id, err := registry.OrZero(getFiltered(t, key, decodeNumber[catalogue.RecordID]))
	if id == 0 {
		return nil, err
	}
	row, err := t.record(id)
	return row, dangling(id, err)
}

func (t *tx) putIdentity(state *SourceState, identifier string, id catalogue.RecordID) {
	key := identityKey(state.Repository, state.Format, identifier)
	t.store.filter.add(key)
	t.putNumber(key, uint64(id))
}

func (t *tx) markSeen(state *SourceState, id catalogue.RecordID) {
	t.putNumber(memberKey(state.ID, id), state.Passes)
}

// receive takes a live record. stored is nil if it is new.
func (t *tx) receive(state *SourceState, stored, received *recordRow) error {
	if stored == nil {
		stored = &recordRow{Record: catalogue.Record{ID: catalogue.RecordID(t.nextID()), Added: t.now}}
		t.putIdentity(state, received.Identifier, stored.ID)
	}
	if err := t.keepOtherSets(state, stored, received); err != nil {
		return err
	}
	isMember, same := slices.Contains(stored.Sources, state.ID), sameContent(stored, received)
	repeated := false
	if isMember {
		seen, err := kv.Get(t.batch, memberKey(state.ID, stored.ID), decodeNumber[uint64])
		if err != nil {
			return dangling(stored.ID, err)
		}
		repeated = seen >= state.Pass.Number
	}
	if !repeated {
		state.Pass.Listed++
		t.markSeen(state, stored.ID)
	}
	switch {
	case !isMember:
		state.Pass.Added++
	case !same:
		state.Pass.Changed++
	case !repeated:
		state.Pass.Unchanged++
	}
	if same {
		return t.join(state, stored)
	}
	received.ID, received.Added, received.Changed = stored.ID, stored.Added, t.now
	received.Repository, received.Sources = state.Repository, withSource(stored.Sources, state.ID)
	return t.replace(stored, received)
}

// keepOtherSets is for servers whose headers name only the set asked for: one source must not remove another's set.
func (t *tx) keepOtherSets(state *SourceState, stored, received *recordRow) error {
	for _, id := range stored.Sources {
		other, err := t.source(id)
		if err != nil {
			return err
		}
		kept := id != state.ID && state.Set != "" && slices.Contains(stored.Sets, other.Set)
		if kept && !slices.Contains(received.Sets, other.Set) {
			received.Sets = append(received.Sets, other.Set)
		}
	}
	return nil
}

// sameContent ignores the datestamp, which some servers change without cause, and the order of the sets.
func sameContent(a, b *recordRow) bool {
	return a.Metadata == b.Metadata && slices.Equal(a.About, b.About) &&
		slices.Equal(slices.Sorted(slices.Values(a.Sets)), slices.Sorted(slices.Values(b.Sets)))
}

// Seen reports whether the source's pass has met a record.
func (s *Store) Seen(state *SourceState, identifier string) (bool, error) {
	missing, err := registry.OrZero(kv.Get(s.DB(), missingKey(state.ID, identifier), kv.FromJSON[missingRow]))
	if err != nil || missing.Pass >= state.Pass.Number {
		return err == nil, err
	}
	key := identityKey(state.Repository, state.Format, identifier)
	id, err := registry.OrZero(kv.Get(s.DB(), key, decodeNumber[catalogue.RecordID]))
	if id == 0 {
		return false, err
	}
	seen, err := registry.OrZero(kv.Get(s.DB(), memberKey(state.ID, id), decodeNumber[uint64]))
	return seen >= state.Pass.Number, err
}
