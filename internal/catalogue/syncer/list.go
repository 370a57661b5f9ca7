package syncer

import (
	"cmp"
	"context"
	"errors"
	"strconv"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

// maxGaps is the number of failed date windows at which the whole repository counts as failing.
const maxGaps = 20

var errDamagedEntries = refusal{&oaipmh.BadAnswer{Reason: "Its list has entries too damaged to be told apart."}}

// readList stores every record of the pass's list, or names it as missing, or notes its datestamp as a gap.
// What ListRecords will not give is asked for record by record.
func (j *job) readList(ctx context.Context) error {
	pass := j.state.Pass
	if pass.ListEnded {
		return nil
	}
	whole := oaipmh.Window{From: pass.From}
	list := j.list("ListRecords", whole)
	list.Resume, list.DoubtEnd = pass.Position, true
	list.OnGap = func(gap oaipmh.Window, cause error) error { return j.fillGap(ctx, gap, cause) }
	claimed, first := pass.Claimed, pass.Bookmark.IsZero()
	list.Watch = func(_ string, response *oaipmh.Response, _ error) {
		if first {
			claimed, first = claimOf(response), false
		}
	}
	j.expect(claimed - pass.Listed)
	progress, err := j.read(ctx, list, func(page oaipmh.Page) error {
		if j.state.Pass.Bookmark.IsZero() {
			j.expect(claimed)
		}
		return j.commit(ctx, j.arrivals(page), func(pass *cataloguestore.Pass) {
			pass.Position, pass.Claimed = page.Next, claimed
			j.noteHeaders(pass, page.Entries...)
			pass.Bookmark = cmp.Or(pass.Bookmark, page.ResponseDate, time.Now().UTC())
		})
	})
	if err == nil && progress.Lost > 0 {
		err = errDamagedEntries
	}
	// Some servers refuse the format for a whole page if one of its records does not have it.
	code := oaipmh.Code(err)
	switch {
	case isRefusal(err) && (j.pages > 0 || code == "" || code == oaipmh.CannotDisseminateFormat):
		if other := j.oneByOne(ctx, whole); !isRefusal(other) && (other != nil || j.state.Pass.Listed > 0) {
			err = other
		}
	case err == nil && (j.state.Pass.Listed < claimed || progress.Repeated || pass.Listed > 0 && pass.Full):
		// A list that shifts while it is read, or between two processes, skips records. But completeListSize is often
		// wrong.
		if other := j.oneByOne(ctx, whole); !isRefusal(other) {
			err = other
		}
	}
	if err != nil {
		return err
	}
	return j.update(func(state *cataloguestore.SourceState) {
		state.Pass.ListEnded = true
		state.Pass.Bookmark = cmp.Or(state.Pass.Bookmark, j.identify.Date(), time.Now().UTC())
	})
}

func claimOf(response *oaipmh.Response) int64 {
	size := strings.TrimSpace(response.Token("ListRecords").Attr("completeListSize"))
	claimed, _ := strconv.ParseInt(size, 10, 64) // 0 if it claims nothing
	return claimed
}

func (j *job) list(verb string, window oaipmh.Window) oaipmh.List {
	return oaipmh.List{
		Verb: verb, Prefix: j.state.Format, Set: j.state.Set,
		From: window.From, Until: window.Until, SplitByDates: true,
	}
}

// read wraps the client's Read. It turns an incomplete list into a refusal, and passes on the callbacks' errors.
func (j *job) read(ctx context.Context, list oaipmh.List, take func(oaipmh.Page) error) (oaipmh.Progress, error) {
	var own error
	if onGap := list.OnGap; onGap != nil {
		list.OnGap = func(gap oaipmh.Window, cause error) error {
			own = onGap(gap, cause)
			return own
		}
	}
	progress, err := j.client.Read(ctx, list, func(page oaipmh.Page) error {
		own = take(page)
		return own
	})
	if own != nil {
		return progress, own
	}
	if err == nil && !progress.Complete {
		err = &oaipmh.BadAnswer{Reason: "Its list has no end."}
	}
	return progress, refused(ctx, err)
}

func (j *job) arrivals(page oaipmh.Page) []cataloguestore.Arrival {
	j.pages++
	arrivals := make([]cataloguestore.Arrival, len(page.Entries))
	for i, entry := range page.Entries {
		arrivals[i] = cataloguestore.Received(&j.state.Source, entry)
		j.cpu.Yield()
	}
	return arrivals
}

// commit stores arrivals. It releases the CPU slot meanwhile, since writes wait for each other and for the disk.
func (j *job) commit(
	ctx context.Context, arrivals []cataloguestore.Arrival, advance func(*cataloguestore.Pass),
) (err error) {
	before := j.state.Pass.Listed
	j.cpu.WhileReleased(func() {
		if err = j.awaitDisk(ctx); err == nil {
			err = j.adopt(j.catalogue.Commit(j.state.ID, arrivals, advance))
		}
	})
	listed := j.state.Pass.Listed - before
	j.listed += listed
	j.emit(j.event(Page), func() { j.run.listed += listed })
	return err
}

// expect adds to the number of records that the run's progress expects.
func (j *job) expect(records int64) {
	j.reporting.Lock()
	defer j.reporting.Unlock()
	j.expected += max(records, 0)
	j.run.expected += max(records, 0)
}

// fillGap fetches, record by record, a window for which ListRecords fails. If ListIdentifiers fails too, the window is
// stored as a gap.
func (j *job) fillGap(ctx context.Context, gap oaipmh.Window, cause error) error {
	err := j.oneByOne(ctx, gap)
	if !isRefusal(err) {
		return err
	}
	isSpot := !gap.From.IsZero() && !gap.Until.IsZero() && len(j.state.Pass.Gaps) < maxGaps
	if !isSpot || j.checkAlive(ctx) != nil {
		return refused(ctx, cause)
	}
	return j.update(func(state *cataloguestore.SourceState) { state.Pass.Gaps = append(state.Pass.Gaps, gap) })
}

func (j *job) checkAlive(ctx context.Context) error {
	_, err := j.client.Ask(ctx, "Identify")
	return refused(ctx, err)
}

// retry asks again for what earlier passes could not get.
func (j *job) retry(ctx context.Context) error {
	for _, gap := range j.state.Gaps {
		list := j.list("ListRecords", gap)
		list.SplitByDates = false
		_, err := j.read(ctx, list, func(page oaipmh.Page) error { return j.commit(ctx, j.arrivals(page), nil) })
		if isRefusal(err) {
			err = j.fillGap(ctx, gap, errors.Unwrap(err))
		}
		if err != nil {
			return err
		}
	}
	for identifier, err := range j.catalogue.Untried(j.state) {
		if err == nil {
			err = j.takeRecord(ctx, identifier)
		}
		if err != nil || j.failuresInARow >= maxFailuresInARow {
			return err
		}
	}
	return nil
}
