package syncer

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

const (
	historyLength = 20
	namedRecords  = 10 // of the missing ones, in a source's reason
)

// noteUnreachable ends a sync that got no Identify.
func (j *job) noteUnreachable(started time.Time, cause error) error {
	return j.update(func(state *cataloguestore.SourceState) {
		status := oaipmh.StatusOf(cause)
		if state.Pass != nil {
			state.Pass.Status = status
		}
		state.Failures++
		j.note(state, catalogue.Sync{Full: j.options.Full, Started: started, Status: status, Reason: cause.Error()})
	})
}

// noteBreak ends a sync whose list broke off. The pass stays, for the next sync to go on with.
func (j *job) noteBreak(cause error) error {
	return j.update(func(state *cataloguestore.SourceState) {
		pass := state.Pass
		pass.Status = registry.StatusPartial
		pass.Reason = fmt.Sprintf("Its list broke off after %s. %v", registry.Counted(pass.Listed, "record"), cause)
		if j.pages == 0 && !pass.ListEnded {
			failure := fetch.Cause(cause)
			pass.Status, pass.Reason = failure.Status(), "Its list cannot be had. "+cause.Error()
		}
		state.Failures++
		j.note(state, pass.Sync)
		pass.Counts, pass.Reason = catalogue.Counts{}, ""
	})
}

// noteEnd ends a sync whose list has ended, and only that moves the bookmark.
func (j *job) noteEnd(ctx context.Context, held losses) error {
	setIgnored, err := j.ignoresSet(ctx)
	if err != nil {
		return err
	}
	missing, err := j.catalogue.Missing(j.state.ID, namedRecords)
	if err != nil {
		return err
	}
	return j.update(func(state *cataloguestore.SourceState) {
		pass := state.Pass
		state.Pass, state.Bookmark, state.Gaps = nil, pass.Bookmark, pass.Gaps
		state.Bookmarked, state.Headers = pass.Begun, pass.Headers
		var problems []string
		if pass.Full {
			state.LastFull, state.Losses = time.Now().UTC(), held.records
		}
		if held.records > 0 {
			problems = append(problems, held.reason+" They are kept until you sync with --accept-losses.")
		}
		if state.Missing > 0 {
			problems = append(problems, describeMissing(missing, state.Missing))
		}
		if len(state.Gaps) > 0 {
			problems = append(problems, describeGaps(state.Gaps))
		}
		if setIgnored {
			problems = append(problems, reasonSetIgnored)
		}
		pass.Status = registry.StatusUp
		if len(problems) > 0 {
			pass.Status = registry.StatusPartial
		}
		if !setIgnored && pass.Headers.Members && pass.Headers.Strays {
			problems = append(problems, reasonSetDoubted)
		}
		pass.Reason = strings.Join(problems, " ")
		j.note(state, pass.Sync)
	})
}

func (j *job) note(state *cataloguestore.SourceState, sync catalogue.Sync) {
	sync.Ended = time.Now().UTC()
	state.Status, state.Reason, state.LastSync = sync.Status, sync.Reason, sync.Ended
	state.Syncs = append([]catalogue.Sync{sync}, state.Syncs[:min(len(state.Syncs), historyLength-1)]...)
	state.Totals, j.counts = state.Totals.Plus(sync.Counts), j.counts.Plus(sync.Counts)
}

func describeMissing(first []catalogue.MissingRecord, all int64) string {
	identifiers := make([]string, len(first))
	for i, record := range first {
		identifiers[i] = record.Identifier
	}
	named := strings.Join(identifiers, ", ")
	if more := all - int64(len(first)); more > 0 {
		named += " and " + registry.Number(more) + " more"
	}
	return fmt.Sprintf("%s cannot be had: %s. %s", registry.Counted(all, "record"), named, first[0].Reason)
}

func describeGaps(gaps []oaipmh.Window) string {
	dates := make([]string, len(gaps))
	for i, gap := range gaps {
		dates[i] = gap.From.Format(time.RFC3339)
	}
	return "It fails to list the records with these datestamps, so a full sync removes nothing: " +
		strings.Join(dates, ", ") + "."
}
