package oaipmh

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
)

// epoch is where a sweep starts if Identify gives no usable earliestDatestamp.
var epoch = time.Unix(0, 0).UTC()

// sweep reads a list in date windows, from the oldest to the newest. It narrows a window that fails, and
// widens the next after a success. Neighbours share their boundary, since some servers take until as exclusive.
type sweep struct {
	*pager
	// The range in which the repository says that its datestamps lie, within the list's own bounds.
	first, last time.Time
	found, gaps int // entries in the windows that were read, and windows that could not be
}

// wantsWindows reports whether a list that was asked for whole is worth a sweep.
func (p *pager) wantsWindows(whole *chain, err error) bool {
	switch {
	case !p.list.SplitByDates || p.list.Verb == "ListSets" || p.dates.useless || !p.mayAsk():
		return false
	case err != nil:
		return datesMayHelp(err)
	}
	empty := whole.complete && whole.distinct+whole.lost == 0
	// noRecordsMatch is the usual answer for a set or for recent changes, but not for a whole repository.
	expected := whole.noMatch && !p.dates.needed && (p.list.Set != "" || whole.window != Window{})
	return empty && !expected || whole.looksCut()
}

// datesMayHelp tells the failures of one request from those of the host, the format or the set.
func datesMayHelp(err error) bool {
	if code := Code(err); code != "" {
		return !slices.Contains([]string{CannotDisseminateFormat, NoSetHierarchy, BadVerb}, code)
	}
	if _, isBad := errors.AsType[*BadAnswer](err); isBad {
		return true
	}
	cause := fetch.Cause(err)
	return !cause.Invited && cause.HTTPStatus != http.StatusTooManyRequests &&
		slices.Contains([]fetch.Kind{fetch.BadStatus, fetch.Timeout, fetch.Dropped, fetch.TooLarge}, cause.Kind)
}

func refusesArguments(err error) bool {
	status := fetch.Cause(err).HTTPStatus
	return Code(err) == BadArgument || status == http.StatusBadRequest || status == http.StatusUnprocessableEntity
}

func (p *pager) newSweep() *sweep {
	s := &sweep{pager: p, first: p.list.From, last: cmp.Or(p.list.Until, p.dates.now())}
	if s.first.IsZero() {
		s.first = p.dates.earliest.Truncate(day)
		// Some servers give the time of the request as their earliestDatestamp.
		if s.first.Before(epoch) || s.last.Sub(s.first) < 2*day {
			s.first = epoch
		}
	}
	return s
}

// start sweeps the whole list if dates help at all. Otherwise the outcome of asking for it whole stands.
func (s *sweep) start(ctx context.Context, whole *chain, wholeErr error) error {
	if !s.takesDates(ctx) {
		return cmp.Or(ctx.Err(), wholeErr)
	}
	s.Complete, s.Lost = false, 0
	first := Window{From: s.first, Until: s.last}
	if s.list.From.IsZero() && s.first.After(epoch) {
		first = Window{Until: s.first}
	}
	err := s.resume(ctx, Position{Window: first})
	if s.Entries > whole.distinct {
		s.dates.needed = s.dates.needed || wholeErr == nil && whole.distinct == 0
		s.warn(NeedsDates, "%s gives its records only when from and until narrow the list.", s.list.Verb)
	}
	if outOfPages := err == nil && !s.Complete && s.stopped == nil; outOfPages && s.Entries == whole.distinct {
		return wholeErr
	}
	// A server whose date filter is broken answers every window well, with too little.
	found := s.found + s.Lost
	short := found < whole.distinct || int64(found)*10 < whole.claimed*9 || found == 0 && !refusesArguments(wholeErr)
	if wholeErr != nil && s.Complete && s.gaps == 0 && short {
		s.Complete = false
		return wholeErr
	}
	return err
}

// takesDates asks for the narrowest window at either end of the range. That spares a server which fails
// whatever it is asked the many requests of a sweep.
func (s *sweep) takesDates(ctx context.Context) bool {
	for _, moment := range []time.Time{s.last, s.first} {
		probe := chain{pager: s.pager, window: Window{moment, moment}, narrowable: true}
		s.Asked++
		_, err := probe.askFirstPage(ctx)
		if answersList(err) {
			return true
		}
		if !datesMayHelp(err) || fetch.Cause(err).Kind == fetch.Timeout {
			break
		}
	}
	return false
}

// resume reads from a position to the end of the list.
func (s *sweep) resume(ctx context.Context, at Position) error {
	s.Split = true
	window, token := at.Window, at.Token
	var failed Window // the latest that did
	for failures := 0; s.mayAsk(); token = "" {
		narrower, narrowable := s.narrow(window, failures)
		part := &chain{pager: s.pager, window: window, split: true, narrowable: narrowable}
		err := part.read(ctx, token)
		switch {
		case err == nil && !part.complete, err != nil && s.stopped != nil:
			return nil
		case part.looksCut() && part.strays: // it ignores dates, so there is no more to be had
			s.dates.useless, s.Complete = true, true
			return nil
		case part.looksCut() && narrowable:
			failed, window = window, narrower
			failures++
			continue
		case err == nil:
			s.Lost += part.lost
			s.found += part.distinct
		case part.strays:
			s.dates.useless = true
			return err
		case !datesMayHelp(err):
			return err
		case s.outside(window) && part.pages == 0 && (!narrowable || refusesArguments(err) && !window.From.IsZero()):
			// The server refuses dates outside the range that it declares.
			if !window.Until.IsZero() {
				window.Until = s.first
			}
		case narrowable:
			failed, window = window, narrower
			failures++
			continue
		case s.list.OnGap == nil:
			return err
		default:
			if err := s.list.OnGap(window, err); err != nil {
				return err
			}
			s.gaps++
		}
		next, more := s.after(window, failed, part.distinct == 0)
		if !more {
			s.Complete = true
			return nil
		}
		window, failures = next, 0
	}
	return nil
}

// outside reports whether a window lies before the earliest datestamp or in the future. Records do turn up there.
func (s *sweep) outside(w Window) bool {
	early := s.list.From.IsZero() && s.first.After(epoch) && w.From.Before(s.first) && !w.Until.After(s.first)
	return early || w.Until.IsZero()
}

// narrow returns the first part of a window that has failed: half, or less if its wider forms failed too.
func (s *sweep) narrow(w Window, failures int) (narrower Window, ok bool) {
	switch {
	case w.Until.IsZero():
		return w, false
	case w.From.IsZero():
		return Window{From: epoch, Until: w.Until}, true
	}
	unit := s.dates.unit()
	width := w.Until.Truncate(unit).Sub(w.From.Truncate(unit))
	parts := time.Duration(2)
	if failures > 1 {
		parts = 4
	}
	return Window{From: w.From, Until: w.From.Add((width / parts).Truncate(unit))}, width > 0
}

// after returns the window that follows one that is done.
func (s *sweep) after(done, failed Window, wasEmpty bool) (next Window, more bool) {
	unit := s.dates.unit()
	switch {
	case done.Until.IsZero():
		return Window{}, false
	case !done.Until.Truncate(unit).Before(s.last.Truncate(unit)):
		return Window{From: s.last}, s.list.Until.IsZero()
	case s.outside(done) && done.Until.Equal(s.first):
		return Window{From: s.first, Until: s.last}, true
	}
	next.From = done.Until
	width := done.Until.Sub(done.From)
	if width < unit {
		next.From, width = done.Until.Add(unit), unit
	}
	// Widen only after passing the window that failed.
	if !next.From.Before(failed.Until) {
		width *= 2
		if wasEmpty {
			width *= 2
		}
	}
	next.Until = next.From.Add(width)
	if next.Until.After(s.last) {
		next.Until = s.last
	}
	return next, true
}
