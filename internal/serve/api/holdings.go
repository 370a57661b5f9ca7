package api

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// SetPage is one page of one repository's sets, in tree order.
type SetPage struct {
	Total int    `json:"total"`
	Sets  []Set  `json:"sets"`
	Next  string `json:"next,omitempty"` // the from parameter that gives the next page
}

// Set is one set with its counts.
type Set struct {
	Spec        string          `json:"spec"`
	Name        string          `json:"name"`
	Description string          `json:"description"`
	Fields      registry.Fields `json:"fields"`
	Cells       []Cell          `json:"cells"`
	Note        Note            `json:"ownerNote,omitzero"`
	XML         string          `json:"xml,omitempty"`
}

// Cell is what a set, or a whole repository, holds in one format.
type Cell struct {
	Format     string              `json:"format"`
	Count      registry.Count      `json:"count,omitzero"`
	Identifier string              `json:"identifier,omitempty"`
	Token      string              `json:"token,omitempty"`
	Samples    []registry.SampleID `json:"samples"`
	Failure    string              `json:"failure,omitempty"`
	Visited    time.Time           `json:"visited"`
}

// Sample is one record in one format.
type Sample struct {
	ID         registry.SampleID `json:"id"`
	Identifier string            `json:"identifier"`
	Format     string            `json:"format"`
	Datestamp  string            `json:"datestamp"`
	Sets       []string          `json:"sets"`
	Fields     registry.Fields   `json:"fields"`
	Sources    []string          `json:"sources"`
	XML        string            `json:"xml"`
}

// NewSet presents a set.
func NewSet(set registry.Set, cells []registry.Cell, note registry.Note) Set {
	return Set{
		Spec: set.Spec, Name: set.Name, Description: set.Description(), Fields: list(set.Fields),
		Cells: convert(cells, newCell), Note: newNote(note), XML: set.XML,
	}
}

// NewSample presents a sample.
func NewSample(s registry.Sample) Sample {
	return Sample{
		ID: s.ID(), Identifier: s.Identifier, Format: s.Format, Datestamp: s.Datestamp,
		Sets: list(s.Sets), Fields: list(s.Fields), Sources: list(s.Sources), XML: s.XML,
	}
}

func newCell(c registry.Cell) Cell {
	return Cell{
		Format: c.Format, Count: c.Count, Identifier: c.Identifier, Token: c.Token, Samples: list(c.Samples),
		Failure: c.Failure, Visited: c.Visited,
	}
}
