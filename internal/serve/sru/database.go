package sru

import (
	"context"
	"errors"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/crosswalk"
	"github.com/oaiscout/oaiscout/internal/metadata/dublincore"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Searcher evaluates queries for a database.
type Searcher interface {
	Search(ctx context.Context, request query.Request) (*query.Results, error)
	Scan(ctx context.Context, target query.Target, start query.Query, before, after int) (*query.Scan, error)
}

// Database is one SRU database: what it searches, and how a hit becomes a record.
type Database struct {
	Path string // where under the public URL its handler must be mounted

	title, description string
	target             query.Target
	searcher           Searcher
	schemas            []*schema // the default first
	hitID              func(hit *query.Hit) string
	load               func(hit *query.Hit, publicURL string) (*record, error)
}

// RegistryStore is what the registry's databases need of the store.
type RegistryStore interface {
	Repository(id registry.ID) (*registry.Repository, error)
	Notes(id registry.ID) (registry.Notes, error)
}

// Repositories returns the database whose records are repositories.
func Repositories(searcher Searcher, store RegistryStore) Database {
	return Database{
		Path:        "/sru",
		title:       "OAI-PMH repositories",
		description: "A record is a repository, found by its Identify, its sets and samples of its records.",
		target:      query.Repositories,
		searcher:    searcher,
		schemas:     []*schema{dublinCore, zeeRex},
		hitID:       func(hit *query.Hit) string { return string(hit.Repository.ID) },
		load: func(hit *query.Hit, publicURL string) (*record, error) {
			id := hit.Repository.ID
			repository, err := store.Repository(id)
			if errors.Is(err, registry.ErrNotFound) {
				return nil, diagnostic(codeRecordGone, string(id), "This repository has just been removed.")
			} else if err != nil {
				return nil, err
			}
			notes, err := store.Notes(id)
			return &record{dublincore.Repository(repository, notes.On(""), publicURL), repository}, err
		},
	}
}

// Sets returns the database whose records are the repositories' sets.
func Sets(searcher Searcher, store RegistryStore) Database {
	return Database{
		Path:        "/sru/sets",
		title:       "Sets of OAI-PMH repositories",
		description: "A record is one set of a repository.",
		target:      query.Sets,
		searcher:    searcher,
		schemas:     []*schema{dublinCore},
		hitID:       func(hit *query.Hit) string { return query.SetID(hit.Repository.ID, hit.Set.Spec) },
		load: func(hit *query.Hit, publicURL string) (*record, error) {
			notes, err := store.Notes(hit.Repository.ID)
			return &record{description: dublincore.Set(hit.Repository, hit.Set, notes.On(hit.Set.Spec), publicURL)}, err
		},
	}
}

// Works returns the database whose records are the catalogue's works.
func Works(searcher Searcher) Database {
	return Database{
		Path:        "/sru/works",
		title:       "Union catalogue",
		description: "A record is a work: what one or more harvested records say of the same thing.",
		target:      query.Works,
		searcher:    searcher,
		schemas:     []*schema{dublinCore},
		hitID:       func(hit *query.Hit) string { return hit.Work.ID.String() },
		load: func(hit *query.Hit, publicURL string) (*record, error) {
			return &record{description: describeWork(hit.Work, publicURL)}, nil
		},
	}
}

// describeWork gives the link of every copy as an identifier, and the work's page as a relation.
func describeWork(work *catalogue.Work, publicURL string) dublincore.Description {
	values := crosswalk.Prepare(registry.DublinCore, work.Values(), &work.Lead().Normal, "")
	for _, record := range work.Copies {
		values = append(values, metadata.Value{Term: metadata.Identifier, Text: record.Normal.Link})
	}
	values = append(values, metadata.Value{Term: metadata.Relation, Text: publicURL + "/works/" + work.ID.String()})
	return crosswalk.Simple(values)
}
