package views

import (
	"context"
	"net/url"
	"strconv"
	"time"

	"github.com/oaiscout/oaiscout/internal/serve/i18n"
)

// Form is how the last form that was sent from a page has fared.
type Form struct {
	Status  int // of the response
	Done    Done
	Problem string     // why it was refused
	Typed   url.Values // its fields, if it was refused
}

// value returns what was typed into a refused form's field, or else what is stored.
func (f Form) value(name, stored string) string {
	if f.Typed.Has(name) {
		return f.Typed.Get(name)
	}
	return stored
}

// Done names what a form has done. It travels in the address, so a page shows only these fixed sentences for it.
type Done string

// The things done.
const (
	Saved        Done = "saved"
	Claimed      Done = "claimed"
	VisitQueued  Done = "visit"
	VisitsQueued Done = "visits"
	Approved     Done = "approved"
	Rejected     Done = "rejected"
	Merged       Done = "merged"
	Removed      Done = "removed"
	Readmitted   Done = "readmitted"
	Disowned     Done = "disowned"
	Created      Done = "created"
	Revoked      Done = "revoked"

	BagRun        Done = "run"
	SyncBegun     Done = "sync"
	SourceRemoved Done = "source-removed"
	CopySplit     Done = "split"
	WorksJoined   Done = "joined"
)

func (d Done) sentence() string {
	return map[Done]string{
		Saved:        "Saved. The change is public, and can be searched.",
		VisitQueued:  "The visit is queued. It usually takes a few minutes.",
		VisitsQueued: "The visits are queued.",
		Approved:     "Approved. Its first visit is queued.",
		Rejected:     "The suggestion is rejected.",
		Merged:       "Merged. The duplicate’s id and URLs now lead to this repository.",
		Removed:      "Removed. It stays out until you readmit it.",
		Readmitted:   "Readmitted. A visit is queued.",
		Disowned:     "The claim is ended, and the owner’s notes are deleted.",
		Created:      "The collection is made, and is public.",
		Revoked:      "Revoked. The curator’s secret opens nothing now.",

		BagRun:        "The bag’s items are sources now, and their sync has begun.",
		SyncBegun:     "The sync has begun.",
		SourceRemoved: "The source is removed, with the records that no other source brings.",
		CopySplit:     "The copy is a work of its own now.",
		WorksJoined:   "The works are joined.",
	}[d]
}

// Paging says which part of a list a page shows.
type Paging struct {
	Page, PerPage, Total int
}

// Offset is the number of items before the page.
func (g Paging) Offset() int { return (g.Page - 1) * g.PerPage }

func (g Paging) last() int { return (g.Total + g.PerPage - 1) / g.PerPage }

func (g Paging) address(p *Page) func(int) string {
	return func(n int) string { return p.URL(p.Path, "page", strconv.Itoa(n), "per_page", strconv.Itoa(g.PerPage)) }
}

func minute(ctx context.Context, at time.Time) string {
	return t(ctx, "{0}, {1} UTC", day(ctx, at), clock(ctx, at))
}

func clock(ctx context.Context, at time.Time) string {
	return i18n.From(ctx).Digits(at.UTC().Format("15:04"))
}

func since(t time.Time) string { return time.Since(t).Round(time.Second).String() }
