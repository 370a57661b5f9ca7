package cataloguestore

import (
	"cmp"
	"errors"
	"maps"
	"slices"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// group is records that are to be one work.
type group struct {
	rows  []*recordRow
	joins []catalogue.Join
}

// claim says how many copies of a former work a group holds.
type claim struct {
	work   catalogue.WorkID
	group  int
	copies int // not counting the record that changed
	oldest catalogue.RecordID
}

// settle turns groups into works. The groups must hold all live copies of the works that their records were in.
//
// A work's ID goes to the group with most of its copies, not counting the changed record (which may be nil). A group
// that wins several IDs keeps the oldest, and the others redirect to that.
func (t *tx) settle(groups []group, changed *recordRow) error {
	ids := make([]catalogue.WorkID, len(groups))
	heirs := map[catalogue.WorkID]int{}
	for _, claim := range strongestClaims(groups, changed) {
		heirs[claim.work] = claim.group
		ids[claim.group] = cmp.Or(ids[claim.group], claim.work)
	}
	for i, group := range groups {
		var err error
		if ids[i] == 0 {
			if ids[i], err = t.newWork(group); err != nil {
				return err
			}
		}
		if err := t.fill(ids[i], group); err != nil {
			return err
		}
	}
	for former, heir := range heirs {
		if former != ids[heir] {
			if err := t.empty(former, ids[heir]); err != nil {
				return err
			}
		}
	}
	if changed == nil || changed.Work == 0 {
		return nil
	}
	if _, inherited := heirs[changed.Work]; changed.Deleted() && !inherited {
		return t.empty(changed.Work, 0)
	}
	if !changed.Deleted() {
		t.changedWorks[changed.Work] = true
	}
	return nil
}

// strongestClaims returns the winning claim to each former work, in the order in which a group prefers them.
func strongestClaims(groups []group, changed *recordRow) []claim {
	strongest := map[catalogue.WorkID]claim{}
	for i, group := range groups {
		claims := map[catalogue.WorkID]claim{}
		for _, row := range group.rows {
			c := cmp.Or(claims[row.Work], claim{work: row.Work, group: i, oldest: row.ID})
			if row != changed {
				c.copies++
			}
			c.oldest = min(c.oldest, row.ID)
			claims[row.Work] = c
		}
		delete(claims, 0)
		for work, c := range claims {
			rival, contested := strongest[work]
			if !contested || cmp.Or(cmp.Compare(c.copies, rival.copies), cmp.Compare(rival.oldest, c.oldest)) > 0 {
				strongest[work] = c
			}
		}
	}
	return slices.SortedFunc(maps.Values(strongest), func(a, b claim) int {
		return cmp.Or(cmp.Compare(min(b.copies, 1), min(a.copies, 1)), cmp.Compare(a.work, b.work))
	})
}

// newWork gives a group the number of its oldest record, if no live work has that. So a record that comes back, or is
// split off again, gets its former work ID.
func (t *tx) newWork(group group) (catalogue.WorkID, error) {
	oldest := slices.MinFunc(group.rows, func(a, b *recordRow) int { return cmp.Compare(a.ID, b.ID) })
	id := catalogue.WorkID(oldest.ID)
	if oldest.Sequence != 0 || t.works[id] != nil { // or else the store cannot know the number
		row, err := t.work(id)
		switch {
		case errors.Is(err, registry.ErrNotFound):
		case err != nil:
			return 0, err
		case len(row.copies) == 0:
			return id, nil
		default:
			id = catalogue.WorkID(t.nextID())
		}
	}
	t.works[id] = &workRow{id: id}
	return id, nil
}

// fill makes a group the copies of a work.
func (t *tx) fill(id catalogue.WorkID, group group) error {
	work, err := t.work(id)
	if err != nil {
		return dangling(id, err)
	}
	slices.SortFunc(group.rows, func(a, b *recordRow) int { return catalogue.FullestFirst(&a.Record, &b.Record) })
	copies := make([]catalogue.RecordID, len(group.rows))
	for i, row := range group.rows {
		copies[i] = row.ID
	}
	if slices.Equal(copies, work.copies) && slices.Equal(group.joins, work.joins) {
		return nil
	}
	for i, row := range group.rows {
		if row.Work != id || (i == 0) != (len(work.copies) > 0 && work.copies[0] == row.ID) {
			row.Work, t.changedRecords[row.ID] = id, true
		}
	}
	if len(work.copies) == 0 {
		t.counters.Works++
	}
	work.copies, work.joins, work.mergedInto = copies, group.joins, 0
	t.changedWorks[id] = true
	return nil
}

// empty removes all copies of a work. Its ID then redirects to heir, unless that is 0.
func (t *tx) empty(id, heir catalogue.WorkID) error {
	work, err := t.work(id)
	if err != nil {
		return dangling(id, err)
	}
	t.counters.Works--
	work.copies, work.joins, work.mergedInto = nil, nil, heir
	t.changedWorks[id] = true
	return nil
}
