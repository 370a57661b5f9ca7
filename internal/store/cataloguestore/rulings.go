package cataloguestore

import (
	"slices"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// maxJoined bounds the rulings of one join, which are one for each pair of copies.
const maxJoined = 100

// Split moves each record into a work of its own, and permanently keeps it apart from its former copies.
func (s *Store) Split(records ...catalogue.RecordID) error {
	return s.write(func(t *tx) error {
		for _, id := range records {
			row, err := t.record(id)
			if err != nil {
				return err
			}
			if row.Deleted() {
				return registry.Refuse("The record %s is deleted.", id)
			}
			work, err := t.work(row.Work)
			if err != nil {
				return dangling(row.Work, err)
			}
			if len(work.copies) == 1 {
				return registry.Refuse("The record %s is the only copy of the work %s.", id, work.id)
			}
			t.rule([]catalogue.RecordID{id}, work.copies, false)
		}
		for _, id := range records {
			// As with a record that has changed, the work's ID stays with the rest.
			if err := t.rematch(t.records[id], t.records[id]); err != nil {
				return err
			}
		}
		return nil
	})
}

// Join permanently merges several works into one, and returns its ID.
func (s *Store) Join(works ...catalogue.WorkID) (joined catalogue.WorkID, err error) {
	err = s.write(func(t *tx) error {
		var copies []catalogue.RecordID
		distinct := 0
		for _, id := range works {
			work, err := follow(id, t.work)
			if err != nil {
				return err
			}
			if !slices.Contains(copies, work.copies[0]) {
				t.rule(copies, work.copies, true)
				copies = append(copies, work.copies...)
				distinct++
			}
		}
		if distinct < 2 {
			return registry.Refuse("They are one work already.")
		}
		if len(copies) > maxJoined {
			return registry.Refuse("Together they have %d copies, and a work can have %d.", len(copies), maxJoined)
		}
		row, err := t.record(copies[0])
		if err != nil {
			return dangling(copies[0], err)
		}
		err = t.reconsider(row) // its rulings lead to all the others
		joined = row.Work
		return err
	})
	return joined, err
}

// rule stores the operator's ruling for each pair of records from the two lists, replacing any earlier ruling.
func (t *tx) rule(these, those []catalogue.RecordID, same bool) {
	t.counters.Ruled = true
	for _, a := range these {
		for _, b := range those {
			if a != b {
				t.batch.PutJSON(rulingKey(a, b), same)
				t.batch.PutJSON(rulingKey(b, a), same)
			}
		}
	}
}
