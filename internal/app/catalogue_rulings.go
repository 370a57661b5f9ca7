package app

import (
	"context"
	"errors"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// The commands that override the duplicate rules. Both take IDs of works or records, or identifiers at the source, and
// return those records' new works.
const (
	Split control.Command[[]string, none, []Copy] = "split"
	Join  control.Command[[]string, none, []Copy] = "join"
)

// Copy says which work a record is in.
type Copy struct {
	Record     catalogue.RecordID
	Work       catalogue.WorkID
	Identifier string
	Title      string
}

func (a *App) split(ctx context.Context, references []string, _ func(none)) ([]Copy, error) {
	records, err := a.findRecords(references)
	if err != nil {
		return nil, err
	}
	ids := make([]catalogue.RecordID, len(records))
	for i, record := range records {
		ids[i] = record.ID
	}
	if err := (catalogueOperator{app: a}).Split(ctx, ids...); err != nil {
		return nil, err
	}
	return a.copiesNow(records)
}

func (a *App) join(ctx context.Context, references []string, _ func(none)) ([]Copy, error) {
	records, err := a.findRecords(references)
	if err != nil {
		return nil, err
	}
	works := make([]catalogue.WorkID, len(records))
	for i, record := range records {
		works[i] = record.Work
	}
	if _, err := (catalogueOperator{app: a}).Join(ctx, works...); err != nil {
		return nil, err
	}
	return a.copiesNow(records)
}

func (a *App) copiesNow(records []*catalogue.Record) ([]Copy, error) {
	copies := make([]Copy, len(records))
	for i, record := range records {
		now, err := a.catalogue.Record(record.ID)
		if err != nil {
			return nil, err
		}
		copies[i] = Copy{Record: now.ID, Work: now.Work, Identifier: now.Identifier, Title: now.Normal.Title}
	}
	return copies, nil
}

func (a *App) findRecords(references []string) (all []*catalogue.Record, err error) {
	for _, reference := range references {
		records, err := a.recordsNamed(reference)
		if err != nil && !errors.Is(err, registry.ErrNotFound) {
			return nil, err
		}
		if len(records) == 0 {
			return nil, registry.Refuse("The catalogue has no work and no record %s.", reference)
		}
		all = append(all, records...)
	}
	return all, nil
}

// recordsNamed returns the copies of a work, or one live record.
func (a *App) recordsNamed(reference string) ([]*catalogue.Record, error) {
	if id, ok := catalogue.ParseWorkID(reference); ok {
		work, err := a.catalogue.Work(id)
		if err != nil {
			return nil, err
		}
		return work.Copies, nil
	}
	if id, ok := catalogue.ParseRecordID(reference); ok {
		record, err := a.catalogue.Record(id)
		if err != nil || record.Deleted() {
			return nil, err
		}
		return []*catalogue.Record{record}, nil
	}
	return a.recordByIdentifier(reference)
}

func (a *App) recordByIdentifier(identifier string) (found []*catalogue.Record, err error) {
	sources, err := a.catalogue.Sources()
	if err != nil {
		return nil, err
	}
	type scope struct { // in which an identifier is unique
		repository registry.ID
		format     string
	}
	asked := map[scope]bool{}
	for _, source := range sources {
		if asked[scope{source.Repository, source.Format}] {
			continue
		}
		asked[scope{source.Repository, source.Format}] = true
		record, err := registry.OrZero(a.catalogue.Lookup(source.Repository, source.Format, identifier))
		if err != nil {
			return nil, err
		}
		if record != nil && !record.Deleted() {
			found = append(found, record)
		}
	}
	if len(found) > 1 {
		return nil, registry.Refuse(
			"Several records have the identifier %s. Name one by its id: %s is from %s, %s from %s.",
			identifier, found[0].ID, found[0].BaseURL, found[1].ID, found[1].BaseURL)
	}
	return found, nil
}
