package registry

import (
	"strings"
	"time"
)

// Set is one entry of ListSets.
type Set struct {
	Spec   string // verbatim but for outer white space; may break the protocol's syntax
	Name   string
	Fields Fields // the text of its setDescriptions
	XML    string // the set element, well-formed on its own
}

// Title returns the set's name, or else its spec.
func (s *Set) Title() string {
	if s.Name == "" {
		return s.Spec
	}
	return s.Name
}

// Description returns the set's descriptions as one text, or "" if it has none.
func (s *Set) Description() string {
	return strings.Join(s.Fields.Values(RoleDescription), " ")
}

// Described reports whether the set says more of itself than its name.
func (s *Set) Described() bool {
	for _, field := range s.Fields {
		if (field.Role == RoleDescription || field.Role == RoleSubject) && field.Value != s.Name {
			return true
		}
	}
	return false
}

// Precision says how far a Count can be trusted.
type Precision string

// The precisions. The zero value means that nothing was counted.
const (
	Exact   Precision = "exact"    // we saw the end of the list
	Claimed Precision = "claimed"  // by completeListSize
	AtLeast Precision = "at-least" // we saw this many, and the list went on
)

// Count is a number of records.
type Count struct {
	N         int64     `json:"n"`
	Precision Precision `json:"precision"`
}

// Known reports whether anything was counted.
func (c Count) Known() bool { return c.Precision != "" }

// Empty reports whether there are known to be no records.
func (c Count) Empty() bool { return c.N == 0 && c.Known() && c.Precision != AtLeast }

// Cell is one pair of set and format, as last sampled.
type Cell struct {
	Set        string     `json:"set,omitempty"` // "" is the whole repository
	Format     string     `json:"format"`
	Count      Count      `json:"count,omitzero"`
	Identifier string     `json:"identifier,omitempty"` // of its first live record
	Token      string     `json:"token,omitempty"`      // a resumption token that it gave
	Samples    []SampleID `json:"samples,omitempty"`
	Failure    string     `json:"failure,omitempty"` // why the last try failed; the rest is then from an earlier one
	Visited    time.Time  `json:"visited"`
}

// Records returns the number of records in a set: the largest that one of its cells knows.
func Records(cells []Cell) Count {
	var most Count
	for _, cell := range cells {
		// Between equal numbers the choice must not hang on the order of the cells.
		if c := cell.Count; c.Known() &&
			(!most.Known() || c.N > most.N || c.N == most.N && c.Precision > most.Precision) {
			most = c
		}
	}
	return most
}

// SampleID names a sample within its repository, and is safe in a URL.
type SampleID string

// Sample is one record in one format. Several cells may share it.
type Sample struct {
	Identifier string
	Format     string
	Datestamp  string   // as given
	Sets       []string // from its header; the store adds the sets of the cells that hold it
	Fields     Fields
	Namespaces []string // used in its metadata
	Sources    []string // base URLs from its provenance, cleaned by CleanURL
	XML        string   // the record element, well-formed on its own
}

// ID is the same on every visit that finds this record in this format.
func (s *Sample) ID() SampleID {
	return SampleID(digest(s.Format + "\x00" + s.Identifier))
}

// Title returns the record's first title, or else its identifier.
func (s *Sample) Title() string {
	if title := s.Fields.First(RoleTitle); title != "" {
		return title
	}
	return s.Identifier
}
