package app

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/outlet"
	"github.com/oaiscout/oaiscout/internal/metadata"
)

// The commands on outlets.
const (
	// ApplyOutlet takes an outlet's file.
	ApplyOutlet control.Command[string, none, catalogue.Outlet] = "outlet-apply"
	// PreviewOutlet takes an outlet's file, and changes nothing.
	PreviewOutlet control.Command[string, none, outlet.Preview] = "outlet-preview"
	// Outlets gives all outlets.
	Outlets control.Command[none, none, []catalogue.Outlet] = "outlets"
	// ShowOutlet takes an outlet's name.
	ShowOutlet control.Command[string, none, catalogue.Outlet] = "outlet-show"
	// RemoveOutlet takes an outlet's name.
	RemoveOutlet control.Command[string, none, none] = "outlet-remove"
	// ReportOutlet sends the report in pieces, since it may name millions of records.
	ReportOutlet control.Command[ReportRequest, ReportEvent, none] = "outlet-report"
)

// ReportRequest asks which records an outlet's formats reject.
type ReportRequest struct {
	Name   string
	Prefix string // "" for all formats
	Limit  int    // of the records named for each rule; 0 for all
}

// ReportEvent has one field set. A format comes before its rules, and a rule before its records.
type ReportEvent struct {
	Format  *catalogue.OutletFormat    `json:",omitempty"`
	Rule    *catalogue.BrokenRule      `json:",omitempty"`
	Records []catalogue.RejectedRecord `json:",omitempty"`
}

func (a *App) newOutlets() *outlet.Service {
	return outlet.New(outlet.Config{
		Store:   a.catalogue,
		Match:   a.works.Match,
		Version: a.outputVersion(),
	})
}

// outputVersion returns a function that names what outlets depend on, other than their files and the records.
// It reads the operator's thesauri, which a filter may ask for, only when they have changed.
func (a *App) outputVersion() func() (string, error) {
	var mu sync.Mutex
	var version string
	var changesSeen uint64
	return func() (string, error) {
		mu.Lock()
		defer mu.Unlock()
		changes := a.searcher.Thesauri().Version()
		if version != "" && changes == changesSeen {
			return version, nil
		}
		current := fmt.Sprint(a.config.Version, " ", metadata.Version)
		for added, err := range a.store.Thesauri().All() {
			if err != nil {
				return "", err
			}
			current += fmt.Sprint(" ", added.Name, "@", added.Added.UnixNano())
		}
		version, changesSeen = current, changes
		return version, nil
	}
}

// withCPUSlot runs background work while holding a slot of the CPU pool.
func (a *App) withCPUSlot(work func() error) error {
	return (&cpulimit.Slot{Pool: a.cpus}).Compute(work)
}

func (a *App) handleOutletCommands(mux *http.ServeMux) {
	ApplyOutlet.Handle(mux, func(ctx context.Context, file string, _ func(none)) (catalogue.Outlet, error) {
		name, err := a.outlets.Apply(ctx, file)
		if err != nil {
			return catalogue.Outlet{}, err
		}
		return a.outlets.Describe(name, 0)
	})
	PreviewOutlet.Handle(mux, func(ctx context.Context, file string, _ func(none)) (outlet.Preview, error) {
		return a.outlets.Preview(ctx, file)
	})
	Outlets.Handle(mux, func(context.Context, none, func(none)) ([]catalogue.Outlet, error) { return a.outlets.List() })
	ShowOutlet.Handle(mux, func(_ context.Context, name string, _ func(none)) (catalogue.Outlet, error) {
		return a.outlets.Describe(name, 0)
	})
	RemoveOutlet.Handle(mux, func(ctx context.Context, name string, _ func(none)) (none, error) {
		return none{}, a.outlets.Remove(ctx, name)
	})
	ReportOutlet.Handle(mux, func(ctx context.Context, request ReportRequest, send func(ReportEvent)) (none, error) {
		return none{}, a.reportOutlet(ctx, request, send)
	})
}

func (a *App) reportOutlet(ctx context.Context, request ReportRequest, send func(ReportEvent)) error {
	opened, err := a.outlets.OpenCurrent(ctx, request.Name)
	if err != nil {
		return err
	}
	described, err := opened.Describe(0)
	if err != nil {
		return err
	}
	var prefixes []string
	for _, format := range described.Formats {
		prefixes = append(prefixes, format.Prefix)
	}
	if request.Prefix != "" && !slices.Contains(prefixes, request.Prefix) {
		return fmt.Errorf("the format must be one of %s, not %q", strings.Join(prefixes, ", "), request.Prefix)
	}
	for _, format := range described.Formats {
		if request.Prefix != "" && format.Prefix != request.Prefix {
			continue
		}
		send(ReportEvent{Format: &format})
		for _, rule := range format.Rules {
			send(ReportEvent{Rule: &rule})
			if err := sendRejected(ctx, opened, format.Prefix, rule.ID, request.Limit, send); err != nil {
				return err
			}
		}
	}
	return nil
}

func sendRejected(
	ctx context.Context, opened *outlet.Outlet, prefix, rule string, limit int, send func(ReportEvent),
) error {
	const recordsPerEvent = 500
	var records []catalogue.RejectedRecord
	count := 0
	for record, err := range opened.Rejected(prefix, rule) {
		if err != nil {
			return err
		}
		records = append(records, record)
		count++
		if count == limit || ctx.Err() != nil {
			break
		}
		if len(records) == recordsPerEvent {
			send(ReportEvent{Records: records})
			records = nil
		}
	}
	send(ReportEvent{Records: records})
	return ctx.Err()
}
