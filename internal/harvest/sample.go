package harvest

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	firstCellSamples = 20
	// sparePages are what a visit may spend, beyond a page a cell, on getting past deleted records and empty pages.
	sparePages = 500
	// maxSampleBytes ends a visit's sampling. The next visit goes on from there.
	maxSampleBytes = 128 << 20
	// maxFailures in a row mean that the records cannot be had today.
	maxFailures = 3
)

// sampler fills one visit's share of the matrix.
type sampler struct {
	*visit
	first        cellKey
	done         map[cellKey]bool
	taken        map[registry.SampleID]bool
	brokenFormat map[string]bool
	pages, bytes int // spent
	failures     int // in a row
	bare         int // live records with no metadata
}

func (v *visit) sample(ctx context.Context) error {
	if err := v.loadCells(); err != nil || v.options.Samples == 0 {
		return err
	}
	s := sampler{visit: v, done: map[cellKey]bool{}, taken: map[registry.SampleID]bool{},
		brokenFormat: map[string]bool{}}
	s.tryDublinCore(ctx)
	repository := &v.result.Repository
	formats := prefixesOf(repository)
	if len(formats) == 0 {
		if !v.stopped {
			v.gaps = append(v.gaps, "It offers no usable metadata format.")
		}
		return nil
	}
	s.first = cellKey{format: formats[0]}
	for key := range (matrix{formats, v.sets, v.cells}).plan(v.options.Samples) {
		if v.stopped || ctx.Err() != nil || len(v.result.Cells) == v.options.Samples ||
			s.failures == maxFailures || s.bytes > maxSampleBytes {
			break
		}
		if !s.brokenFormat[key.format] && !s.done[key] {
			cell, err := s.read(ctx, key)
			s.addCell(key, cell, err)
		}
	}
	if s.bare > 0 {
		v.warn(warnNoMetadata, "Records that are not marked as deleted come without metadata: %d in this visit.", s.bare)
	}
	repository.Records = v.cells[s.first].Count
	return nil
}

// loadCells reads the stored cells whose set and format are still there.
func (v *visit) loadCells() error {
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
	} else if s.stopIfRefused(err); s.stopped {
		s.noteFailure("Its records could not be read.", err)
	}
}

// read samples one cell. With an error it returns what came before.
func (s *sampler) read(ctx context.Context, key cellKey) (registry.Cell, error) {
	cell := registry.Cell{Set: key.set, Format: key.format}
	wanted := s.wanted(key)
	list := oaipmh.List{Verb: "ListRecords", Prefix: key.format, Set: key.set, MaxPages: max(2, sparePages-s.pages)}
	var live int64
	progress, err := s.client.Read(ctx, list, func(page oaipmh.Page) error {
		for _, record := range page.Entries {
			if oaipmh.Deleted(record) {
				continue
			}
			live++
			cell.Identifier = cmp.Or(cell.Identifier, oaipmh.Identifier(record))
			if !hasMetadata(record) {
				s.bare++
			} else if len(cell.Samples) < wanted {
				cell.Samples = append(cell.Samples, s.keep(record, key.format))
			}
		}
		return stopIf(len(cell.Samples) == wanted)
	})
	s.pages += max(0, progress.Pages-1)
	// Not every set has records in every format, and some servers say so with the wrong code.
	if key.set != "" && progress.Pages == 0 && oaipmh.Code(err) == oaipmh.CannotDisseminateFormat {
		progress.Complete, err = true, nil
	}
	cell.Token, cell.Count, cell.Visited = progress.Token, countOf(progress, live), time.Now().UTC()
	if err != nil && key == s.first && len(cell.Samples) == 0 && oaipmh.Code(err) != oaipmh.CannotDisseminateFormat {
		s.stopIfRefused(err)
		if !s.stopped {
			s.readSingly(ctx, &cell)
		}
	}
	return cell, err
}

// readSingly fills the first cell by ListIdentifiers and GetRecord, which often work where
// one bad record, or the size of a page, makes ListRecords fail.
func (s *sampler) readSingly(ctx context.Context, cell *registry.Cell) {
	var identifiers []string
	list := oaipmh.List{Verb: "ListIdentifiers", Prefix: cell.Format, MaxPages: firstCellSamples}
	progress, err := s.client.Read(ctx, list, func(page oaipmh.Page) error {
		for _, header := range page.Entries {
			if !oaipmh.Deleted(header) {
				identifiers = append(identifiers, oaipmh.Identifier(header))
			}
		}
		return stopIf(len(identifiers) >= firstCellSamples)
	})
	s.stopIfRefused(err)
	cell.Count = countOf(progress, int64(len(identifiers)))
	failures := 0
	for _, identifier := range identifiers {
		if s.stopped || failures == maxFailures || len(cell.Samples) == firstCellSamples {
			return
		}
		response, err := s.client.Ask(ctx, "GetRecord", "identifier", identifier, "metadataPrefix", cell.Format)
		record := response.Element("GetRecord").Child("record")
		s.stopIfRefused(err)
		if err != nil || oaipmh.Identifier(record) != identifier || !hasMetadata(record) {
			failures++
			continue
		}
		cell.Identifier = cmp.Or(cell.Identifier, identifier)
		cell.Samples = append(cell.Samples, s.keep(record, cell.Format))
	}
}

func hasMetadata(record *xmltree.Node) bool {
	metadata := record.Child("metadata")
	return len(metadata.Elements()) > 0 || strings.TrimSpace(metadata.AllText()) != ""
}

func (s *sampler) wanted(key cellKey) int {
	if key == s.first {
		return firstCellSamples
	}
	return 1
}

// keep adds a record to the visit's samples, unless another cell has.
func (s *sampler) keep(record *xmltree.Node, format string) registry.SampleID {
	id := (&registry.Sample{Identifier: oaipmh.Identifier(record), Format: format}).ID()
	if !s.taken[id] {
		sample := profile.Sample(record, format)
		s.result.Samples = append(s.result.Samples, sample)
		s.taken[id] = true
		s.bytes += len(sample.XML)
	}
	return id
}

// countOf prefers our own count of live records to the server's claim, which is believed only if it can be true.
func countOf(progress oaipmh.Progress, live int64) registry.Count {
	switch {
	case progress.Complete && progress.Lost == 0:
		return registry.Count{N: live, Precision: registry.Exact}
	case progress.Claimed > 0 && progress.Claimed >= int64(progress.Entries):
		return registry.Count{N: progress.Claimed, Precision: registry.Claimed}
	case progress.Entries > 0:
		return registry.Count{N: live, Precision: registry.AtLeast}
	}
	return registry.Count{}
}

// addCell adds a cell to the result. After a failure, the stored cell fills in what is missing.
func (s *sampler) addCell(key cellKey, cell registry.Cell, failure error) {
	if failure == nil {
		s.failures = 0
	} else {
		cell = mergeCell(s.cells[key], cell, failure, s.wanted(key))
		s.noteFailure(describeCell(key)+" could not be read in full.", failure)
		switch {
		case cell.Failure == "":
		case key.set == "" && key != s.first && s.failures == 0:
			s.brokenFormat[key.format] = true // which says nothing of the other formats
		default:
			s.failures++
		}
	}
	s.cells[key], s.done[key] = cell, true
	s.result.Cells = append(s.result.Cells, cell)
}

func mergeCell(old, cell registry.Cell, failure error, wanted int) registry.Cell {
	if len(cell.Samples) == 0 {
		cell.Failure = failure.Error()
	}
	if cell.Identifier == "" {
		cell.Identifier, cell.Token = old.Identifier, old.Token
	}
	if cell.Count.Precision != registry.Claimed && old.Count.Known() && old.Count.N >= cell.Count.N {
		cell.Count = old.Count
	}
	for _, id := range old.Samples {
		if len(cell.Samples) < wanted && !slices.Contains(cell.Samples, id) {
			cell.Samples = append(cell.Samples, id)
		}
	}
	return cell
}

func describeCell(key cellKey) string {
	if key.set == "" {
		return "The records in " + fetch.Excerpt(key.format, 40)
	}
	return fmt.Sprintf("The records of the set “%s” in %s", fetch.Excerpt(key.set, 80), fetch.Excerpt(key.format, 40))
}
