package catalogue

import (
	"cmp"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/metadata"
)

// Work is one or more records that describe the same thing.
type Work struct {
	ID WorkID
	// Copies has the fullest first. Only in the log of changes can there be none: the work is gone, or merged.
	Copies   []*Record
	Joins    []Join
	Added    time.Time // when the first of its copies came
	Sequence uint64    // its place in the log of changed works
}

// Join says why two copies are one work.
type Join struct {
	A, B   RecordID
	Reason string // a sentence
}

// Gone reports whether the work has no copy left.
func (w *Work) Gone() bool { return len(w.Copies) == 0 }

// Lead returns the copy that stands for the work.
func (w *Work) Lead() *Record { return w.Copies[0] }

// Copy returns the copy with this ID, or nil.
func (w *Work) Copy(id RecordID) *Record {
	if i := slices.IndexFunc(w.Copies, func(r *Record) bool { return r.ID == id }); i >= 0 {
		return w.Copies[i]
	}
	return nil
}

// Changed returns when the XML of a copy last changed.
func (w *Work) Changed() time.Time {
	return slices.MaxFunc(w.Copies, func(a, b *Record) int { return a.Changed.Compare(b.Changed) }).Changed
}

// Normal merges the copies' normal forms. Subjects, languages, types and identifiers are those of all copies.
// The rest comes from the first copy that has it; link, access and licence are facts about one copy, and stay together.
func (w *Work) Normal() metadata.Normal {
	merged := w.Lead().Normal
	for _, record := range w.Copies[1:] {
		other := &record.Normal
		merged.Title = cmp.Or(merged.Title, other.Title)
		merged.Years = cmp.Or(merged.Years, other.Years)
		if len(merged.Creators) == 0 {
			merged.Creators = other.Creators
		}
		if merged.Link == "" && other.Link != "" {
			merged.Link, merged.Access, merged.Licence = other.Link, other.Access, other.Licence
		}
		merged.Subjects = union(merged.Subjects, other.Subjects)
		merged.Languages = union(merged.Languages, other.Languages)
		merged.Types = union(merged.Types, other.Types)
		merged.DOIs = union(merged.DOIs, other.DOIs)
		merged.ISBNs = union(merged.ISBNs, other.ISBNs)
		merged.Handles = union(merged.Handles, other.Handles)
	}
	return merged
}

// Values returns the lead's values, and for each element that it lacks, those of the first copy that has it.
func (w *Work) Values() metadata.Values {
	merged := slices.Clip(w.Lead().Values)
	for _, record := range w.Copies[1:] {
		present := map[metadata.Term]bool{"": true}
		for _, value := range merged {
			present[value.Term.Element()] = true
		}
		for _, value := range record.Values {
			if !present[value.Term.Element()] {
				merged = append(merged, value)
			}
		}
	}
	return merged
}

// Abstract returns the work's abstract, or else its first description, or "".
func (w *Work) Abstract() string {
	values := w.Values()
	return cmp.Or(values.First(metadata.Abstract), values.First(metadata.Description))
}

// union never writes to the arrays of its arguments.
func union(first, second []string) []string {
	first = slices.Clip(first)
	for _, value := range second {
		if !slices.Contains(first, value) {
			first = append(first, value)
		}
	}
	return first
}

// FullestFirst orders the copies of a work. The order does not depend on that of their arrival.
func FullestFirst(a, b *Record) int {
	return cmp.Or(
		cmp.Compare(len(b.Fields()), len(a.Fields())),
		cmp.Compare(len(a.Provenance), len(b.Provenance)),
		cmp.Compare(a.Repository, b.Repository),
		cmp.Compare(a.Identifier, b.Identifier),
		cmp.Compare(a.Format, b.Format),
	)
}
