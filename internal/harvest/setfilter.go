package harvest

import (
	"cmp"
	"context"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// This file finds out whether a server selects by the set argument.

// listOpening is enough of a list's first page to recognise the list.
type listOpening struct {
	identifier string // of its first entry
	size       int64  // of the whole list; 0 if it is unknown
}

func openingOf(page oaipmh.Page) listOpening {
	opening := listOpening{oaipmh.Identifier(page.Entries[0]), page.Claimed}
	if page.Next == (oaipmh.Position{}) {
		opening.size = int64(len(page.Entries))
	}
	return opening
}

// checkFilter looks at each page of a cell before its records are taken.
func (r *cellReader) checkFilter(ctx context.Context, page oaipmh.Page) {
	if len(page.Entries) == 0 || r.unfiltered {
		return
	}
	if r.opening == (listOpening{}) {
		r.opening = openingOf(page)
		r.openings[r.key] = r.opening
	}
	if r.key.set != "" && r.looksUnfiltered(ctx, page.Entries) {
		r.unfiltered, r.setIgnored = true, true
		r.warn(warnSetIgnored, "ListRecords for the set “%s” gives records that their headers do not put in it. "+
			"The server seems to ignore the set argument, so only the headers were believed.",
			fetch.Excerpt(r.key.set, 80))
	}
}

// looksUnfiltered compares a page of a set with its headers. Many sound servers leave some sets, or all, out of
// their headers, so a page on which no header names the set counts only if the list opens as the whole one does.
func (r *cellReader) looksUnfiltered(ctx context.Context, records []*xmltree.Node) bool {
	members, strays := 0, 0
	for _, record := range records {
		switch {
		case oaipmh.Deleted(record): // tombstones often lack some of their sets
		case oaipmh.NamesSet(record, r.key.set):
			members++
		case !oaipmh.InSet(record, r.key.set):
			strays++
		}
	}
	if members > 0 || r.named[r.key.set] > 0 {
		return strays > 0
	}
	if !r.opensAsWhole(r.key) {
		return false
	}
	return r.setIgnored || strays > 0 && r.opening.size > 0 || r.listsUnknownSet(ctx)
}

func (s *sampler) opensAsWhole(key cellKey) bool {
	whole := cmp.Or(s.openings[cellKey{format: key.format}], s.openings[s.first])
	return whole != listOpening{} && s.openings[key] == whole
}

// listsUnknownSet asks, once in a visit, for the records of a set that does not exist.
func (s *sampler) listsUnknownSet(ctx context.Context) bool {
	if s.askedUnknownSet {
		return false // or setIgnored would be true
	}
	s.askedUnknownSet = true
	lists, err := s.client.ListsUnknownSet(ctx, s.first.format)
	s.stopIfRefused(err)
	return lists
}

// doubtSetCounts is for the set that happens to hold the first page of the whole list. Its own page
// looks right, but if the server ignores the set argument, the size that it claims is the whole list's.
func (s *sampler) doubtSetCounts() {
	for i, cell := range s.result.Cells {
		key := cellKey{cell.Set, cell.Format}
		if s.setIgnored && key.set != "" && cell.Count.Precision == registry.Claimed && s.opensAsWhole(key) {
			cell.Count = atLeast(int64(len(cell.Samples)))
			s.cells[key], s.result.Cells[i] = cell, cell
		}
	}
}
