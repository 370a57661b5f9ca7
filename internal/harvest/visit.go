package harvest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/app/memlimit"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// visit is one minimal harvest under way. Its methods fail with a skipReason, the store's error or the
// context's; what goes wrong at the repository is noted in the result instead.
type visit struct {
	*run
	cpu      cpulimit.Slot
	memory   *memlimit.Account
	target   Target
	release  func() // the claim
	started  time.Time
	reported time.Time // the last Working event
	session  *fetch.Session
	client   *oaipmh.Client

	result     registry.Visit
	registered bool
	storedID   registry.ID // whose stored sets, cells and samples this visit adds to
	heldBefore bool        // the previous visit ended in a long Retry-After

	sets     []registry.Set // all that it has now, the stored ones too if ListSets broke off
	cells    map[cellKey]registry.Cell
	failures []string // sentences on what could not be had
	warnings []registry.Warning
	stopped  bool // the host will take no more requests
}

// begin claims the repository and loads what is known of it.
func (v *visit) begin(ctx context.Context) error {
	if v.target.typed() {
		if err := v.config.Store.Readmit(v.target.URL); err != nil {
			return err
		}
	}
	stored, err := v.claimAndLoad(ctx, v.target.URL)
	switch {
	case err != nil:
		return err
	case stored != nil:
		v.result.Repository, v.registered = *stored, true
		if until := v.config.Client.HeldUntil(registry.Host(stored.BaseURL)); !until.IsZero() {
			date := until.UTC().Format("2006-01-02 15:04 MST")
			return skipReason("Its host asks, by Retry-After, not to be called before " + date + ".")
		}
	case v.target.Revisit:
		return skipReason("It is not in the registry.")
	default:
		v.result.Repository = registry.Repository{ID: registry.IDFor(v.target.URL),
			BaseURL: v.target.URL, Origin: v.target.Origin}
	}
	repository := &v.result.Repository
	v.started, v.reported, v.storedID = time.Now(), time.Now(), repository.ID
	v.heldBefore, repository.NotBefore = !repository.NotBefore.IsZero(), time.Time{}
	session := v.options.Session()
	session.Typed, session.Idle, session.AroundRequest = v.typedURL(), v.idle, v.aroundRequest
	session.Memory = responseMemory{v.memory}
	v.session = v.config.Client.Session(session)
	return nil
}

// idle frees the visit's worker and CPU slot for other visits while wait runs.
func (v *visit) idle(wait func()) {
	v.cpu.WhileReleased(func() {
		<-v.workers
		defer func() { v.workers <- struct{}{} }()
		wait()
	})
}

// claimAndLoad moves the visit's claim to the repository at a URL, and returns it as stored, or nil if it is new.
func (v *visit) claimAndLoad(ctx context.Context, url string) (*registry.Repository, error) {
	for claimed := url; ; {
		v.release()
		release, err := v.claim(ctx, claimed, v.idle)
		if err != nil {
			return nil, err
		}
		v.release = release
		if removed, err := v.config.Store.Removed(url); err != nil || removed {
			return nil, cmp.Or(err, error(errRemoved))
		}
		stored, err := v.lookup(url)
		if err != nil || stored == nil || registry.Key(stored.BaseURL) == registry.Key(claimed) {
			return stored, err
		}
		claimed = stored.BaseURL
	}
}

// lookup returns nil for a URL that is not registered.
func (h *Harvester) lookup(url string) (*registry.Repository, error) {
	repository, err := h.config.Store.Lookup(url)
	if errors.Is(err, registry.ErrNotFound) {
		return nil, nil
	}
	return repository, err
}

// typedURL returns the URL whose host may be private, if any. The target of a redirect never qualifies.
func (v *visit) typedURL() string {
	switch {
	case v.target.typed():
		return v.target.URL
	case v.registered:
		return v.result.Repository.TypedURL()
	}
	return ""
}

// gather makes the visit's requests.
func (v *visit) gather(ctx context.Context) error {
	response, failure := v.identify(ctx)
	element := response.Element("Identify")
	if name := element.Child("repositoryName"); failure != nil && (name == nil || name.Cut) {
		return v.fail(failure)
	}
	if err := v.adoptAddress(ctx); err != nil {
		return err
	}
	repository := &v.result.Repository
	if failure == nil || !repository.Listed() {
		repository.Identify = new(profile.Identify(element))
		repository.Identify.Static = response.Dialect == oaipmh.Static
	}
	repository.Headers = response.HTTP.Headers()
	v.noteFailure("Identify could not be read in full.", failure)
	v.readFormats(ctx)
	if err := v.readSets(ctx); err != nil {
		return err
	}
	if err := v.sample(ctx); err != nil {
		return err
	}
	v.succeed()
	return nil
}

// identify asks at the stored URL, and if that fails, at the URL as the operator has spelt it this time.
func (v *visit) identify(ctx context.Context) (*oaipmh.Response, error) {
	repository := &v.result.Repository
	v.client = oaipmh.NewClient(v.session, repository.BaseURL)
	response, err := v.client.Identify(ctx)
	if err != nil && v.target.URL != repository.BaseURL && (v.target.typed() || !repository.Listed()) {
		other := oaipmh.NewClient(v.session, v.target.URL)
		if response, err := other.Identify(ctx); err == nil {
			v.client = other
			return response, nil
		}
	}
	return response, err
}

// adoptAddress follows a permanent move. If another entry is at the new URL, the visit goes on from that, and the
// store merges the two.
func (v *visit) adoptAddress(ctx context.Context) error {
	repository, address := &v.result.Repository, v.client.BaseURL()
	if registry.Key(address) != registry.Key(repository.BaseURL) {
		existing, err := v.claimAndLoad(ctx, address)
		if err != nil {
			return err
		}
		if existing != nil && existing.Listed() && existing.ID != repository.ID {
			v.storedID, existing.ID, existing.NotBefore = existing.ID, repository.ID, time.Time{}
			existing.FormerURLs = repository.URLs()
			*repository = *existing
		}
	}
	if address != repository.BaseURL {
		repository.FormerURLs = append(repository.FormerURLs, repository.BaseURL)
		repository.BaseURL = address
	}
	return nil
}

// noteFailure notes that something could not be had, unless cause is nil.
func (v *visit) noteFailure(sentence string, cause error) {
	if cause == nil {
		return
	}
	v.failures = append(v.failures, sentence+" "+cause.Error())
	v.stopIfRefused(cause)
}

// stopIfRefused stops the visit after a failure that every further request would meet.
func (v *visit) stopIfRefused(failure error) {
	cause := fetch.Cause(failure)
	v.stopped = v.stopped || cause.Kind == fetch.Deferred || cause.Kind == fetch.BotWall
	if cause.Kind == fetch.Deferred {
		v.result.Repository.NotBefore = cause.NotBefore.UTC()
	}
}

// warn keeps the first warning of each kind.
func (v *visit) warn(code, format string, arguments ...any) {
	if !slices.ContainsFunc(v.warnings, func(w registry.Warning) bool { return w.Code == code }) {
		v.warnings = append(v.warnings, registry.Warning{Code: code, Detail: fmt.Sprintf(format, arguments...)})
	}
}

// fail ends a visit that got no Identify. All that earlier ones found stays.
func (v *visit) fail(failure error) error {
	if cause := fetch.Cause(failure); cause.Kind == fetch.Private && !cause.Redirected && !v.registered {
		return skipReason(cause.Reason)
	}
	v.stopIfRefused(failure)
	repository := &v.result.Repository
	repository.Status, repository.Reason = oaipmh.StatusOf(failure), failure.Error()
	repository.Failures++
	if repository.FailingSince.IsZero() {
		repository.FailingSince = time.Now().UTC()
	}
	return nil
}

func (v *visit) succeed() {
	repository := &v.result.Repository
	repository.Status, repository.Reason = registry.StatusUp, ""
	repository.Failures, repository.FailingSince = 0, time.Time{}
	repository.Warnings = append(v.client.Warnings(), v.warnings...)
	if len(v.failures) > 0 {
		repository.Status, repository.Reason = registry.StatusPartial, v.failures[0]
	}
	// The last failure is the one that ended the visit, if any did.
	if last := len(v.failures) - 1; last > 0 {
		repository.Reason += fmt.Sprintf(" Of %d failures in all, the last: %s", len(v.failures), v.failures[last])
	}
}

// commit stores the result in one step, reports it, and queues the repository's links.
func (v *visit) commit(ctx context.Context) error {
	// A visit in flight may use the reserve, though not all of it.
	if err := v.awaitDisk(ctx, v.config.MinFree/2); err != nil {
		return err
	}
	repository := &v.result.Repository
	repository.LastVisit, v.result.Duration = time.Now().UTC(), time.Since(v.started)
	repository.NextVisit = nextVisit(repository, v.options.Interval, v.heldBefore)
	answered := repository.Status.Answered()
	if answered {
		if err := v.compute(v.derive); err != nil {
			return err
		}
	}
	stored, err := v.config.Store.Commit(&v.result)
	if err != nil {
		return err
	}
	if answered {
		err = cmp.Or(v.linkVersions(stored), v.follow(stored, v.target))
	}
	v.emit(v.event(stored))
	return err
}

// linkOrigin returns how the URL was found if a link named it, and not the operator or a list.
func (v *visit) linkOrigin() registry.Origin {
	origin := v.target.Origin
	if v.target.Revisit {
		origin = v.result.Repository.Origin
	}
	if !origin.Linked() {
		return registry.Origin{}
	}
	return origin
}

// aroundRequest reports progress now and then, and releases the CPU slot while the request runs.
func (v *visit) aroundRequest(request func()) {
	if v.session.Requests() > 0 && time.Since(v.reported) >= time.Second {
		v.reported = time.Now()
		v.emit(Event{
			Kind: Working, URL: v.target.URL,
			Sets: len(v.result.Sets), Cells: len(v.result.Cells), Samples: len(v.result.Samples),
			Requests: v.session.Requests(),
		})
	}
	v.cpu.WhileReleased(request)
}

func (v *visit) event(stored *registry.Repository) Event {
	event := Event{
		Kind: Visited, URL: v.target.URL, Origin: v.linkOrigin(),
		ID: stored.ID, Status: stored.Status, Reason: stored.Reason,
		Sets: len(v.result.Sets), Cells: len(v.result.Cells), Samples: len(v.result.Samples),
		Requests: v.session.Requests(), Seconds: v.result.Duration.Round(time.Millisecond).Seconds(),
	}
	if stored.Status.Answered() {
		event.Name, event.Warnings = stored.Name(), stored.Warnings
	}
	if registry.Key(stored.BaseURL) != registry.Key(v.target.URL) {
		event.MovedTo = stored.BaseURL
	}
	return event
}
