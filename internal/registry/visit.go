package registry

import "time"

// Visit is what one minimal harvest found. The store merges it with what earlier visits found.
type Visit struct {
	// Repository is the new state, LastVisit included. It starts as a copy of
	// the stored one, so that a failure leaves the old values in place.
	Repository Repository
	// Sets are added or updated. Only if SetsComplete are the others removed, with their cells.
	Sets         []Set
	SetsComplete bool
	// Cells replace the stored ones for the same set and format. Cells in a
	// format that Repository no longer has are removed, as are samples that no cell names.
	Cells    []Cell
	Samples  []Sample
	Duration time.Duration
}

// HistoryEntry is one line of a repository's history.
type HistoryEntry struct {
	At       time.Time     `json:"at"`
	Status   Status        `json:"status"`
	Reason   string        `json:"reason,omitempty"`
	Records  Count         `json:"records,omitzero"`
	SetCount int           `json:"setCount"`
	Duration time.Duration `json:"duration"`
}

// ChangeKind is a kind of news.
type ChangeKind string

// The kinds of news.
const (
	ChangeNew     ChangeKind = "new"
	ChangeMoved   ChangeKind = "moved"
	ChangeDown    ChangeKind = "down"
	ChangeBack    ChangeKind = "back"
	ChangeName    ChangeKind = "name"
	ChangeSets    ChangeKind = "sets"
	ChangeFormats ChangeKind = "formats"
)

// Change is one thing that a visit found to be different.
type Change struct {
	Kind   ChangeKind `json:"kind"`
	Detail string     `json:"detail"` // a sentence that says what changed
}

// News is all that one visit changed. A visit that changes nothing makes none.
type News struct {
	Sequence   uint64    `json:"sequence"` // rises with time and is never reused
	At         time.Time `json:"at"`
	Repository ID        `json:"repository"`
	Name       string    `json:"name"`
	BaseURL    string    `json:"baseURL"`
	Changes    []Change  `json:"changes"`
}
