package syncer

import (
	"context"

	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

// This file finds out whether a server selects by the source's set. No record is dropped for its header,
// since many sound servers leave sets out of their headers.

const (
	reasonSetIgnored = "It seems to ignore the set argument: it gives records whose headers name only other sets, " +
		"and records for a set that does not exist. All that it gives are kept, so some may not be in the set."
	reasonSetDoubted = "Some of its records' headers name the set, and some only other sets. " +
		"All are kept, since the headers may be incomplete."
)

// noteHeaders adds what the headers of records say of the source's set to the pass.
func (j *job) noteHeaders(pass *cataloguestore.Pass, records ...*xmltree.Node) {
	if j.state.Set == "" {
		return
	}
	for _, record := range records {
		switch {
		case oaipmh.Deleted(record): // tombstones often lack some of their sets
		case oaipmh.NamesSet(record, j.state.Set):
			pass.Headers.Members = true
		case !oaipmh.InSet(record, j.state.Set):
			pass.Headers.Strays = true
		}
	}
}

// ignoresSet tests the server if headers have contradicted the set. A server that fails the request is not
// ignoring the argument, so the only error is the context's.
func (j *job) ignoresSet(ctx context.Context) (bool, error) {
	if !j.state.Pass.Headers.Strays {
		return false, nil
	}
	lists, _ := j.client.ListsUnknownSet(ctx, j.state.Format)
	return lists, ctx.Err()
}
