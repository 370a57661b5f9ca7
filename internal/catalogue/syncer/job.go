package syncer

import (
	"context"
	"errors"
	"time"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/app/memlimit"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

// overlap is how far before the bookmark changes are asked for. Servers show a record long after its datestamp,
// and call their local time UTC.
const overlap = 48 * time.Hour

// job is the sync of one source.
type job struct {
	*run
	catalogue *cataloguestore.Store
	state     *cataloguestore.SourceState // as last stored
	cpu       cpulimit.Slot
	memory    *memlimit.Account
	client    *oaipmh.Client
	identify  *oaipmh.Response

	counts           catalogue.Counts // of its passes together
	listed, expected int64
	pages            int // that this pass has had
	failuresInARow   int // of GetRecord
}

// refusal is a failure of the repository. Any other error is the store's or the context's, and ends the run.
type refusal struct{ error }

func (r refusal) Unwrap() error { return r.error }

var errNoDates = errors.New("it gives no list of changes")

func isRefusal(err error) bool {
	_, ok := errors.AsType[refusal](err)
	return ok
}

// refused wraps an error of the client in a refusal, unless the context has ended.
func refused(ctx context.Context, err error) error {
	if ctx.Err() != nil || err == nil {
		return ctx.Err()
	}
	return refusal{err}
}

func newJob(r *run, source catalogue.Source) *job {
	return &job{
		run: r, catalogue: r.config.Catalogue, state: &cataloguestore.SourceState{Source: source},
		cpu: cpulimit.Slot{Pool: r.config.CPUs},
	}
}

func (j *job) event(kind EventKind) Event {
	return Event{Kind: kind, Source: j.state.ID, URL: j.state.BaseURL, Set: j.state.Set, Format: j.state.Format}
}

func (j *job) sync(ctx context.Context) error {
	if err := j.awaitDisk(ctx); err != nil {
		return err
	}
	j.emit(j.event(Started), nil)
	j.memory = j.budget.Open(j.cpu.WhileReleased)
	defer j.memory.Close()
	started := time.Now().UTC()
	if err := j.connect(ctx); isRefusal(err) {
		return j.noteUnreachable(started, err)
	} else if err != nil {
		return err
	}
	return j.cpu.Compute(func() error { return j.makePasses(ctx) })
}

// connect sends Identify to the repository's present address. If that has moved, it first updates the registry.
func (j *job) connect(ctx context.Context) error {
	for revisited := false; ; revisited = true {
		repository, err := j.locate(ctx)
		if err != nil {
			return err
		}
		session := j.options.Harvest.Session()
		session.Typed, session.Memory = repository.TypedURL(), harvest.ResponseMemory(j.memory)
		session.AroundRequest, session.Idle = j.cpu.WhileReleased, j.cpu.WhileReleased
		j.client = oaipmh.NewClient(j.config.Client.Session(session), repository.BaseURL)
		if j.identify, err = j.client.Identify(ctx); err != nil {
			return refused(ctx, err)
		}
		if revisited || j.client.BaseURL() == repository.BaseURL {
			return nil
		}
		moved := []harvest.Target{{URL: repository.BaseURL, Revisit: true}}
		if _, err := j.visit(ctx, moved, j.options.Harvest); err != nil {
			return err
		}
	}
}

// locate loads the source, and updates it and its records if the repository has moved or been renamed.
func (j *job) locate(ctx context.Context) (*registry.Repository, error) {
	if err := j.reload(); err != nil {
		return nil, err
	}
	repository, err := j.follow(&j.state.Source)
	if err != nil {
		return nil, err
	}
	if repository == nil {
		return nil, refusal{registry.Refuse("Its repository was removed from the registry. "+
			"To remove its records too, run 'oaiscout catalogue remove %s'.", j.state.ID)}
	}
	if err := j.catalogue.Refresh(ctx, j.state.ID); err != nil {
		return nil, err
	}
	return repository, j.reload()
}

func (j *job) reload() error { return j.adopt(j.catalogue.SourceState(j.state.ID)) }

func (j *job) update(change func(*cataloguestore.SourceState)) error {
	return j.adopt(j.catalogue.UpdateSource(j.state.ID, change))
}

func (j *job) adopt(state *cataloguestore.SourceState, err error) error {
	if errors.Is(err, registry.ErrNotFound) {
		return errRemoved
	} else if err == nil {
		j.state = state
	}
	return err
}

// makePasses finishes the pass that an earlier sync left, and then asks for what has changed since that began.
func (j *job) makePasses(ctx context.Context) error {
	full := j.options.Full
	// A requested full sync resumes an earlier pass only if that was an interrupted full one.
	if left := j.state.Pass; left != nil && (!full || left.Full && left.Status == "") {
		err := j.pass(ctx, func(state *cataloguestore.SourceState) { state.Pass.Status = "" })
		switch {
		case err == nil && left.Full && j.state.Losses > 0:
			return nil
		case err == nil:
			full = false
		case !isRefusal(err):
			return err
		case j.state.Pass.Listed > left.Listed:
			return nil
		default: // it is stuck, and must not block a new pass
			full = left.Full
		}
	}
	err := j.newPass(ctx, full || j.needsFull())
	if errors.Is(err, errNoDates) {
		err = j.newPass(ctx, true)
	}
	if isRefusal(err) {
		return nil
	}
	return err
}

// needsFull reports whether an incremental sync is not enough. A source that is empty, or whose deletions await the
// operator, may have been down for repairs and come back with old datestamps.
func (j *job) needsFull() bool {
	state, interval := j.state, j.options.FullInterval
	return state.Bookmark.IsZero() || state.Records == 0 || state.Losses > 0 || j.identify.Dialect == oaipmh.Static ||
		interval > 0 && time.Since(state.LastFull) >= interval
}

func (j *job) newPass(ctx context.Context, full bool) error {
	left := j.state.Pass
	err := j.pass(ctx, func(state *cataloguestore.SourceState) {
		state.Passes++
		state.Pass = &cataloguestore.Pass{Number: state.Passes, Begun: time.Now().UTC(), Before: state.Records}
		state.Pass.Full = full
		if !full {
			// From midnight, so that the client can also ask by the day.
			state.Pass.From = j.lastRead().Add(-overlap).Truncate(24 * time.Hour)
			state.Pass.Headers = state.Headers
		}
	})
	if !isRefusal(err) || j.pages > 0 {
		return err
	}
	// This pass read nothing, so keep the position of the earlier one.
	if failure := j.update(func(state *cataloguestore.SourceState) { state.Pass = left }); failure != nil {
		return failure
	}
	return err
}

// lastRead returns the bookmark, or an earlier time if the server's clock has been set back since.
func (j *job) lastRead() time.Time {
	if j.state.Bookmark.After(j.state.Bookmarked.AddDate(1, 0, 0)) {
		return j.state.Bookmarked // no datestamp comes from such a clock, and asking early loses nothing
	}
	now := j.identify.Date()
	if then := now.Add(-time.Since(j.state.Bookmarked)); !now.IsZero() && then.Before(j.state.Bookmark) {
		return then
	}
	return j.state.Bookmark
}

// refusesDates reports whether an incremental pass failed where a full list might work: its dates were refused, or the
// previous sync got no page either.
func (j *job) refusesDates(failure error) bool {
	if j.state.Pass.Full || j.state.Pass.Listed > 0 || j.pages > 0 {
		return false
	}
	failedBefore := len(j.state.Syncs) > 0 && !j.state.Syncs[0].Status.Answered()
	return failedBefore || oaipmh.Code(failure) == oaipmh.BadArgument
}

// pass calls begin to start or resume the source's pass, reads the list, and stores the outcome.
func (j *job) pass(ctx context.Context, begin func(*cataloguestore.SourceState)) error {
	j.pages, j.failuresInARow = 0, 0
	err := j.update(func(state *cataloguestore.SourceState) {
		begin(state)
		state.Pass.Started = time.Now().UTC()
	})
	if err == nil {
		err = j.readList(ctx)
	}
	var held losses
	if err == nil && j.state.Pass.Full {
		held, err = j.removeUnseen(ctx)
	} else if err == nil {
		err = j.retry(ctx)
	}
	switch {
	case err == nil:
		return j.noteEnd(ctx, held)
	case isRefusal(err) && j.refusesDates(err):
		return refusal{errNoDates}
	case isRefusal(err):
		if failure := j.noteBreak(err); failure != nil {
			return failure
		}
	}
	return err
}
