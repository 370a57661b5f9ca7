package api

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// WorkSummary has the normal forms that both a hit and a whole work give.
type WorkSummary struct {
	ID        catalogue.WorkID `json:"id"`
	Title     string           `json:"title"`
	Creators  []string         `json:"creators"`
	Years     *normal.Years    `json:"years,omitempty"`
	Types     []string         `json:"types"`
	Languages []string         `json:"languages"`
	Access    string           `json:"access,omitempty"`
	Licence   string           `json:"licence,omitempty"`
	Link      string           `json:"link,omitempty"`
}

// CopyReference names one record of a work.
type CopyReference struct {
	ID             catalogue.RecordID `json:"id"`
	BaseURL        string             `json:"baseURL"`
	Identifier     string             `json:"identifier"`
	Repository     registry.ID        `json:"repository"`
	RepositoryName string             `json:"repositoryName"`
	Link           string             `json:"link,omitempty"`
}

// WorkResults is one page of a search for works.
type WorkResults struct {
	Results[WorkHit]
	Years []query.YearCount `json:"years"`
}

// WorkHit is a work that a search found.
type WorkHit struct {
	WorkSummary
	Matches []WorkMatch     `json:"matches"`
	Copies  []CopyReference `json:"copies"`
	Score   *query.Score    `json:"score,omitempty"`
}

// WorkMatch is one text of a work in which a search's words were found.
type WorkMatch struct {
	Field     string           `json:"field"`
	Fragments []query.Fragment `json:"fragments"`
}

// Work is all that is known of a work.
type Work struct {
	WorkSummary
	Subjects []string  `json:"subjects"`
	DOIs     []string  `json:"dois"`
	ISBNs    []string  `json:"isbns"`
	Handles  []string  `json:"handles"`
	Added    time.Time `json:"added"`
	Copies   []Copy    `json:"copies"`
	Joins    []Join    `json:"joins"`
}

// Copy is one record of a work, with what it says.
type Copy struct {
	CopyReference
	Format    string               `json:"format"`
	Datestamp string               `json:"datestamp"`
	Sets      []string             `json:"sets"`
	Sources   []catalogue.SourceID `json:"sources"`
	Values    []Value              `json:"values"`
	XML       string               `json:"xml"`
}

// Value is one statement of a record.
type Value struct {
	Term metadata.Term `json:"term,omitempty"`
	Text string        `json:"text"`
	Lang string        `json:"lang,omitempty"`
}

// Join says why two copies are one work.
type Join struct {
	Copies [2]catalogue.RecordID `json:"copies"`
	Reason string                `json:"reason"`
}

// NewWorkResults presents a search for works.
func NewWorkResults(results *query.Results) WorkResults {
	return WorkResults{Results: newResults(results, newWorkHit), Years: list(results.Years)}
}

func newWorkHit(hit query.Hit) WorkHit {
	forms := hit.Work.Normal()
	return WorkHit{
		WorkSummary: newWorkSummary(hit.Work.ID, &forms), Copies: convert(hit.Work.Copies, newCopyReference),
		Score: hit.Score,
		Matches: convert(hit.Matches, func(c query.Context) WorkMatch {
			return WorkMatch{Field: c.Field, Fragments: list(c.Fragments)}
		}),
	}
}

// NewWork presents a work.
func NewWork(work *catalogue.Work) Work {
	forms := work.Normal()
	return Work{
		WorkSummary: newWorkSummary(work.ID, &forms),
		Subjects:    list(forms.Subjects), DOIs: list(forms.DOIs),
		ISBNs: list(forms.ISBNs), Handles: list(forms.Handles),
		Added: work.Added, Copies: convert(work.Copies, newCopy),
		Joins: convert(work.Joins, func(join catalogue.Join) Join {
			return Join{Copies: [2]catalogue.RecordID{join.A, join.B}, Reason: join.Reason}
		}),
	}
}

func newWorkSummary(id catalogue.WorkID, forms *metadata.Normal) WorkSummary {
	return WorkSummary{
		ID: id, Title: forms.Title,
		Creators: convert(forms.Creators, func(name normal.Name) string { return name.Text }),
		Years:    forms.Years, Types: list(forms.Types), Languages: list(forms.Languages),
		Access: forms.Access, Licence: forms.Licence, Link: forms.Link,
	}
}

func newCopyReference(record *catalogue.Record) CopyReference {
	return CopyReference{
		ID: record.ID, BaseURL: record.BaseURL, Identifier: record.Identifier,
		Repository: record.Repository, RepositoryName: record.RepositoryName, Link: record.Normal.Link,
	}
}

func newCopy(record *catalogue.Record) Copy {
	return Copy{
		CopyReference: newCopyReference(record),
		Format:        record.Format, Datestamp: record.Datestamp, Sets: list(record.Sets), Sources: record.Sources,
		Values: convert(record.Values, func(value metadata.Value) Value {
			return Value{Term: value.Term, Text: value.Text, Lang: value.Lang}
		}),
		XML: record.XML(),
	}
}
