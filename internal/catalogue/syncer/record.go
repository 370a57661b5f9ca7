package syncer

import (
	"context"

	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

// These count the failures of GetRecord in a row.
const (
	failuresBeforeCheck = 5   // that the repository is still up
	maxFailuresInARow   = 100 // after which a pass asks for no more
)

// oneByOne lists the identifiers of a window, and asks for each record that the pass has not seen.
func (j *job) oneByOne(ctx context.Context, window oaipmh.Window) error {
	progress, err := j.read(ctx, j.list("ListIdentifiers", window), func(page oaipmh.Page) error {
		var known []cataloguestore.Arrival // without a request
		for _, entry := range page.Entries {
			identifier := oaipmh.Identifier(entry)
			seen, err := j.catalogue.Seen(j.state, identifier)
			switch {
			case seen || err != nil:
			case oaipmh.Deleted(entry):
				known = append(known, cataloguestore.Withdrawn(identifier))
			case j.failuresInARow >= maxFailuresInARow:
				const reason = "GetRecord has failed too often to ask for it."
				known = append(known, cataloguestore.Unavailable(identifier, reason))
			default:
				err = j.takeRecord(ctx, identifier)
			}
			if err != nil {
				return err
			}
		}
		if len(known) == 0 {
			return nil
		}
		return j.commit(ctx, known, nil)
	})
	if err == nil && progress.Lost > 0 {
		return errDamagedEntries
	}
	return err
}

// takeRecord stores one record, or names it as missing.
func (j *job) takeRecord(ctx context.Context, identifier string) error {
	record, err := j.getRecord(ctx, identifier)
	var arrival cataloguestore.Arrival
	var advance func(*cataloguestore.Pass)
	switch {
	case err == nil:
		j.failuresInARow = 0
		j.pages++
		arrival = cataloguestore.Received(&j.state.Source, record)
		advance = func(pass *cataloguestore.Pass) { j.noteHeaders(pass, record) }
	case !isRefusal(err):
		return err
	default:
		arrival = cataloguestore.Unavailable(identifier, err.Error())
		j.failuresInARow++
		if j.failuresInARow%failuresBeforeCheck == 0 {
			if err := j.checkAlive(ctx); err != nil {
				return err
			}
		}
	}
	return j.commit(ctx, []cataloguestore.Arrival{arrival}, advance)
}

func (j *job) getRecord(ctx context.Context, identifier string) (*xmltree.Node, error) {
	response, err := j.client.Ask(ctx, "GetRecord", "identifier", identifier, "metadataPrefix", j.state.Format)
	record := response.Element("GetRecord").Child("record")
	if err == nil && (record == nil || oaipmh.Identifier(record) != identifier) {
		err = &oaipmh.BadAnswer{Reason: "Its answer to GetRecord does not hold the record."}
	}
	return record, refused(ctx, err)
}
