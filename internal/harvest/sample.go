package harvest

import (
	"context"
	"fmt"
	"net/http"
	"slices"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	firstCellSamples = 20
	// sparePages is the number of extra requests, beyond one a cell, for deleted records, empty pages and date windows.
	sparePages = 500
	// After maxFailures in a row, a visit checks whether lists of that kind work at all.
	maxFailures = 3
)

// sampler samples as many cells as one visit's budget allows.
type sampler struct {
	*visit
	first cellKey
	done  map[cellKey]bool
	taken map[registry.SampleID]bool
	// named holds, for each set, the records of the first cell's list whose headers name it.
	named map[string]int64
	// beforeEmpty holds the stored cells of the whole lists that had no entry in this visit.
	beforeEmpty  map[cellKey]registry.Cell
	pages, bytes int // spent
	bare         int // live records with no metadata

	worked        *cellKey       // the latest list that gave records without date windows
	datesNeedless bool           // the first cell's list did
	wholeFailures int            // in a row, of lists of the whole repository
	setFailures   map[string]int // in a row, of lists of sets, by format

	openings        map[cellKey]listOpening
	setIgnored      bool // some set's list was not selected by the set
	askedUnknownSet bool
}

func (v *visit) sample(ctx context.Context) error {
	if err := v.loadCells(ctx); err != nil || v.options.Samples == 0 {
		return err
	}
	s := sampler{
		visit: v, done: map[cellKey]bool{}, taken: map[registry.SampleID]bool{}, openings: map[cellKey]listOpening{},
		named: map[string]int64{}, beforeEmpty: map[cellKey]registry.Cell{}, setFailures: map[string]int{},
	}
	s.tryDublinCore(ctx)
	formats := prefixesOf(&v.result.Repository)
	if len(formats) == 0 {
		if !v.stopped {
			v.failures = append(v.failures, "It offers no usable metadata format.")
		}
		return nil
	}
	s.first = cellKey{format: formats[0]}
	for key := range (matrix{formats, v.sets, v.cells}).plan(v.options.Samples) {
		// When the memory for samples is spent, the next visit goes on from here.
		if v.stopped || ctx.Err() != nil || len(v.result.Cells) == v.options.Samples || s.bytes > v.limits.samples {
			break
		}
		if !s.done[key] && !s.givenUp(key) {
			cell, err := s.read(ctx, key)
			s.addCell(key, cell, err)
			s.countFailure(ctx, key, cell, err)
		}
	}
	if s.bare > 0 {
		v.warn(warnNoMetadata, "Records that are not marked as deleted come without metadata: %d in this visit.",
			s.bare)
	}
	s.doubtSetCounts()
	s.countRepository()
	return ctx.Err()
}

// loadCells reads the stored cells whose set and format are still there.
func (v *visit) loadCells(ctx context.Context) error {
	specs := map[string]bool{"": true}
	for _, set := range v.sets {
		specs[set.Spec] = true
	}
	v.cells = map[cellKey]registry.Cell{}
	for cell, err := range v.config.Store.Cells(v.storedID) {
		if err != nil {
			return err
		}
		if specs[cell.Set] && offers(v.result.Repository.Formats, cell.Format) {
			v.cells[cellKey{cell.Set, cell.Format}] = cell
			if err := v.memory.Keep(ctx, cellBytes(&cell)); err != nil {
				return err
			}
		}
	}
	return nil
}

// tryDublinCore asks for oai_dc where the list of formats leaves it out, and adds it if that works.
func (s *sampler) tryDublinCore(ctx context.Context) {
	repository := &s.result.Repository
	if s.stopped || offers(repository.Formats, registry.DublinCore) {
		return
	}
	s.first = cellKey{format: registry.DublinCore}
	cell, err := s.read(ctx, s.first)
	if len(cell.Samples) > 0 || err == nil && len(repository.Formats) == 0 {
		repository.Formats = append(repository.Formats, unlistedDublinCore())
		s.addCell(s.first, cell, err)
		return
	}
	s.stopIfRefused(err)
	if s.stopped {
		s.noteFailure("Its records could not be read.", err)
	}
}

func (s *sampler) wanted(key cellKey) int {
	if key == s.first {
		return firstCellSamples
	}
	return 1
}

// givenUp reports whether a cell is skipped after repeated failures. Those are counted for each format, and apart for
// whole lists and sets. Failures of the main format's sets end all sampling only if nothing has worked.
func (s *sampler) givenUp(key cellKey) bool {
	if key.set == "" {
		return s.wholeFailures >= maxFailures && s.worked == nil
	}
	if s.worked == nil {
		return s.setFailures[key.format] >= 2*maxFailures || s.setFailures[s.first.format] >= 2*maxFailures
	}
	return s.setFailures[key.format] >= maxFailures
}

// countFailure counts the failures that suggest a fault of the whole server. A refusal of one set does not count.
func (s *sampler) countFailure(ctx context.Context, key cellKey, cell registry.Cell, failure error) {
	failed := failure != nil && len(cell.Samples) == 0
	switch {
	case key.set == "" && failed:
		s.wholeFailures++
	case key.set == "":
		s.wholeFailures = 0
	case !failed:
		s.setFailures[key.format] = 0
	case !isRefusal(failure) || oaipmh.Code(failure) != "" && s.cells[cellKey{format: key.format}].Failure != "":
		s.setFailures[key.format]++
		if s.setFailures[key.format] == maxFailures && s.stillWorks(ctx, key.format) {
			s.setFailures[key.format] = 0
		}
	}
}

func isRefusal(failure error) bool {
	status := fetch.Cause(failure).HTTPStatus
	return oaipmh.Code(failure) != "" || status/100 == 4 && status != http.StatusTooManyRequests
}

// stillWorks asks again for a list that has worked, unless the format's own whole list has failed.
func (s *sampler) stillWorks(ctx context.Context, format string) bool {
	if s.stopped || s.worked == nil || s.worked.format != format && s.cells[cellKey{format: format}].Failure != "" {
		return false
	}
	_, err := s.client.Ask(ctx, "ListRecords", "metadataPrefix", s.worked.format, "set", s.worked.set)
	s.stopIfRefused(err)
	return err == nil
}

// addCell adds a cell to the result. After a failure, the stored cell fills in what is missing.
func (s *sampler) addCell(key cellKey, cell registry.Cell, failure error) {
	if failure != nil {
		if len(cell.Samples) == 0 {
			cell.Failure = failure.Error()
		}
		cell = mergeCell(s.cells[key], cell, s.wanted(key))
		s.noteFailure(describeCell(key)+" could not be read in full.", failure)
	}
	s.cells[key], s.done[key] = cell, true
	s.result.Cells = append(s.result.Cells, cell)
}

func mergeCell(old, cell registry.Cell, wanted int) registry.Cell {
	if cell.Identifier == "" {
		cell.Identifier, cell.Token = old.Identifier, old.Token
	}
	if cell.Count.Precision != registry.Claimed && old.Count.N > 0 && old.Count.N >= cell.Count.N {
		cell.Count = old.Count
	}
	cell.Samples = topUp(cell.Samples, old.Samples, wanted)
	return cell
}

func topUp(samples, earlier []registry.SampleID, wanted int) []registry.SampleID {
	for _, id := range earlier {
		if len(samples) < wanted && !slices.Contains(samples, id) {
			samples = append(samples, id)
		}
	}
	return samples
}

func describeCell(key cellKey) string {
	if key.set == "" {
		return "The records in " + fetch.Excerpt(key.format, 40)
	}
	return fmt.Sprintf("The records of the set “%s” in %s", fetch.Excerpt(key.set, 80), fetch.Excerpt(key.format, 40))
}
