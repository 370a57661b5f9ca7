package cataloguestore

import (
	"slices"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/duplicates"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// copyOf returns nil for a deleted record.
func copyOf(row *recordRow) *duplicates.Copy {
	if row.Deleted() {
		return nil
	}
	return duplicates.NewCopy(row.ID.String(), row.BaseURL, &row.Record.Record, &row.Normal)
}

func matchKeys(row *recordRow) []matchKey {
	keys := duplicates.NewCopy("", row.BaseURL, &row.Record.Record, &row.Normal).Keys()
	hashes := make([]matchKey, len(keys))
	for i, key := range keys {
		hashes[i] = hashKey(key)
	}
	return hashes
}

// rematch regroups a record that has changed, and all records that the change affects.
func (t *tx) rematch(before, after *recordRow) error {
	shared, err := t.rekey(after.ID, before.keys, after.keys)
	if err != nil {
		return err
	}
	if isNew := before.Sequence == 0 && before.Deleted(); isNew && !shared {
		return t.settle([]group{{rows: []*recordRow{after}}}, after)
	}
	groups, err := t.regroup(before, after)
	if err != nil {
		return err
	}
	return t.settle(groups, after)
}

// reconsider finds the work of a record again, after a ruling or under new rules.
func (t *tx) reconsider(row *recordRow) error {
	groups, err := t.regroup(row, row)
	if err != nil {
		return err
	}
	return t.settle(groups, nil)
}

// regroup returns the groups that a change affects. Older rules may have made the present works, so it also regroups
// those of their copies that the present rules do not reach from the change.
func (t *tx) regroup(before, after *recordRow) ([]group, error) {
	placed := map[catalogue.RecordID]bool{}
	groups, err := t.groupsAround(copyOf(before), copyOf(after), placed)
	if err != nil {
		return nil, err
	}
	rows := []*recordRow{after}
	for _, group := range groups {
		rows = append(rows, group.rows...)
	}
	for i := 0; i < len(rows); i++ { // the list grows meanwhile
		mates, err := t.mates(rows[i])
		if err != nil {
			return nil, err
		}
		for _, mate := range mates {
			if placed[mate.ID] {
				continue
			}
			unchanged := copyOf(mate)
			more, err := t.groupsAround(unchanged, unchanged, placed)
			if err != nil {
				return nil, err
			}
			for _, group := range more {
				groups, rows = append(groups, group), append(rows, group.rows...)
			}
		}
	}
	return groups, nil
}

// mates returns the live copies of a record's present work.
func (t *tx) mates(row *recordRow) (mates []*recordRow, err error) {
	if row.Work == 0 {
		return nil, nil
	}
	work, err := t.work(row.Work)
	if err != nil {
		return nil, dangling(row.Work, err)
	}
	for _, id := range work.copies {
		mate, err := t.record(id)
		if err != nil {
			return nil, dangling(id, err)
		}
		if !mate.Deleted() {
			mates = append(mates, mate)
		}
	}
	return mates, nil
}

// groupsAround calls duplicates.Regroup, drops the records that are in placed, and adds the others to it.
func (t *tx) groupsAround(before, after *duplicates.Copy, placed map[catalogue.RecordID]bool) ([]group, error) {
	found, err := duplicates.Regroup(matchIndex{t}, before, after)
	if err != nil {
		return nil, err
	}
	var groups []group
	for _, members := range found {
		var g group
		for _, name := range members.IDs {
			if id := recordNamed(name); !placed[id] {
				placed[id] = true
				g.rows = append(g.rows, t.records[id]) // the index has read it
			}
		}
		for _, link := range members.Links {
			join := catalogue.Join{A: recordNamed(link.A), B: recordNamed(link.B), Reason: link.Reason.Sentence()}
			if slices.Contains(g.rows, t.records[join.A]) && slices.Contains(g.rows, t.records[join.B]) {
				g.joins = append(g.joins, join)
			}
		}
		if len(g.rows) > 0 {
			groups = append(groups, g)
		}
	}
	return groups, nil
}

// recordNamed parses the ID of a duplicates.Copy.
func recordNamed(name string) catalogue.RecordID {
	id, _ := catalogue.ParseRecordID(name)
	return id
}

// matchIndex implements duplicates.Index over a transaction.
type matchIndex struct{ *tx }

func (x matchIndex) WithKey(key string, limit int) ([]string, error) {
	ids, err := x.withKey(hashKey(key), limit)
	names := make([]string, len(ids))
	for i, id := range ids {
		names[i] = id.String()
	}
	return names, err
}

func (x matchIndex) Copy(name string) (*duplicates.Copy, error) {
	id := recordNamed(name)
	row, err := x.record(id)
	if err != nil {
		return nil, dangling(id, err)
	}
	return copyOf(row), nil
}

func (x matchIndex) Rulings(name string) ([]duplicates.Ruling, error) {
	if !x.counters.Ruled {
		return nil, nil
	}
	decode := func(entry kv.Entry) (duplicates.Ruling, error) {
		same, err := kv.FromJSON[bool](entry.Value)
		return duplicates.Ruling{A: name, B: lastNumber[catalogue.RecordID](entry.Key).String(), Same: same}, err
	}
	span := kv.Under(numberKey(prefixRuling, recordNamed(name)))
	return kv.Collect(kv.ScanEntries(x.batch, span, decode), kv.NoLimit)
}
