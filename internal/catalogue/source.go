// Package catalogue defines the types of the union catalogue: sources, syncs, records and works.
//
// It does no I/O. The JSON names of its types are part of the store's format, so add fields freely and rename none.
package catalogue

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// SourceID is a source's permanent ID, even if its repository moves. It is safe in a URL and as a setSpec.
type SourceID string

// StatusNew is the status of a source that no sync has tried yet. The others are those of visits.
const StatusNew registry.Status = "new"

// Source is a repository, or one of its sets, in one format, that the operator harvests in full.
type Source struct {
	ID         SourceID        `json:"id"`
	Repository registry.ID     `json:"repository"`
	BaseURL    string          `json:"baseURL"`
	Name       string          `json:"name"` // the repository's
	Set        string          `json:"set"`  // "" for the whole repository
	SetName    string          `json:"setName,omitempty"`
	Format     string          `json:"format"` // the metadata prefix
	Namespace  string          `json:"namespace,omitempty"`
	Schema     string          `json:"schema,omitempty"`
	Calendar   normal.Calendar `json:"calendar,omitempty"` // of the years that name none
	Added      time.Time       `json:"added"`

	Records int64           `json:"records"`
	Fields  map[Field]int64 `json:"fields,omitempty"` // how many of the records have each

	Status   registry.Status `json:"status"`
	Reason   string          `json:"reason"`            // sentences; up has one only for a doubt about the set
	Missing  int64           `json:"missing,omitempty"` // records that cannot be had
	Losses   int64           `json:"losses,omitempty"`  // records whose removal waits for the operator
	LastSync time.Time       `json:"lastSync,omitzero"` // when the last one ended, however it went
	LastFull time.Time       `json:"lastFull,omitzero"` // when the last full list was read to its end
	Syncs    []Sync          `json:"syncs,omitempty"`   // the last few, newest first
	Totals   Counts          `json:"totals"`            // of all its syncs
	Failures int64           `json:"failures"`          // of all its syncs, those that failed
}

// Label names the source for people.
func (s *Source) Label() string {
	switch {
	case s.Set == "":
		return s.Name
	case s.SetName == "":
		return s.Name + ": " + s.Set
	}
	return s.Name + ": " + s.SetName
}

// Sync is one harvest of a source: its changes, or all of it.
type Sync struct {
	Full    bool      `json:"full,omitempty"`
	Started time.Time `json:"started"`
	Ended   time.Time `json:"ended,omitzero"`
	Counts
	Status registry.Status `json:"status,omitempty"`
	Reason string          `json:"reason,omitempty"`
}

// Counts say what happened to a source's records.
type Counts struct {
	Added     int64 `json:"added"`
	Changed   int64 `json:"changed"`
	Deleted   int64 `json:"deleted"`
	Unchanged int64 `json:"unchanged"`
}

// Plus returns the sums.
func (c Counts) Plus(other Counts) Counts {
	return Counts{
		Added: c.Added + other.Added, Changed: c.Changed + other.Changed,
		Deleted: c.Deleted + other.Deleted, Unchanged: c.Unchanged + other.Unchanged,
	}
}

// MissingRecord is a record that a source lists but fails to deliver. Each sync tries it again.
type MissingRecord struct {
	Identifier string    `json:"identifier"`
	Reason     string    `json:"reason"`
	Since      time.Time `json:"since"`
}

// UnreadValue is a value that no rule could give a normal form, and how many of a source's records have it.
type UnreadValue struct {
	Element metadata.Term `json:"element"`
	Text    string        `json:"text"`
	Records int64         `json:"records"`
}
