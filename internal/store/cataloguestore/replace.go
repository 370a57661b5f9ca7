package cataloguestore

import (
	"slices"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
)

// replace is the only function that changes a record. It also updates all that is derived from it: its sources'
// statistics, its keys, its work and the logs. before may be a deleted record, or the bare ID of a new one.
func (t *tx) replace(before, after *recordRow) error {
	calendar, err := t.calendarOf(after)
	if err != nil {
		return err
	}
	if calendar != after.calendar {
		after.calendar = calendar
		after.normalise()
	}
	after.Work, after.Sequence = before.Work, before.Sequence
	t.records[after.ID], t.changedRecords[after.ID] = after, true
	if err := t.count(before, -1); err != nil {
		return err
	}
	if err := t.count(after, 1); err != nil {
		return err
	}
	if err := t.rematch(before, after); err != nil {
		return err
	}
	if after.Deleted() {
		after.Work = 0
	}
	return nil
}

// calendarOf returns the first calendar that one of a record's sources names.
func (t *tx) calendarOf(row *recordRow) (normal.Calendar, error) {
	for _, id := range row.Sources {
		source, err := t.source(id)
		if err != nil {
			return "", err
		}
		if source.Calendar != "" {
			return source.Calendar, nil
		}
	}
	return "", nil
}

func withSource(sources []catalogue.SourceID, id catalogue.SourceID) []catalogue.SourceID {
	at, found := slices.BinarySearch(sources, id)
	if found {
		return sources
	}
	return slices.Insert(slices.Clone(sources), at, id)
}

// join adds a live record to a source. The caller marks it as seen.
func (t *tx) join(state *SourceState, row *recordRow) error {
	if slices.Contains(row.Sources, state.ID) {
		return nil
	}
	return t.setSources(row, withSource(row.Sources, state.ID))
}

// leave takes a record out of a source, and deletes it if it is in no other.
func (t *tx) leave(state *SourceState, row *recordRow) error {
	others := slices.DeleteFunc(slices.Clone(row.Sources), func(id catalogue.SourceID) bool { return id == state.ID })
	return t.setSources(row, others)
}

func (t *tx) setSources(before *recordRow, sources []catalogue.SourceID) error {
	for _, id := range before.Sources {
		if !slices.Contains(sources, id) {
			t.batch.Delete(memberKey(id, before.ID))
		}
	}
	after := *before
	after.Sources = sources
	if after.Deleted() {
		after = recordRow{Record: catalogue.Record{
			ID: before.ID, Repository: before.Repository, Format: before.Format, Added: before.Added, Changed: t.now,
		}}
		after.Identifier = before.Identifier
	}
	return t.replace(before, &after)
}
