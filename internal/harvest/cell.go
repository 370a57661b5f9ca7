package harvest

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// maxUseless is how many records without metadata, or of other sets, one cell reads past in search of a sample.
const maxUseless = 200

// emptySetCodes are the wrong errors with which servers say that a set has no records in a format.
var emptySetCodes = []string{oaipmh.CannotDisseminateFormat, oaipmh.IDDoesNotExist, oaipmh.NoMetadataFormats}

// cellReader samples one cell.
type cellReader struct {
	*sampler
	key  cellKey
	cell registry.Cell

	opening    listOpening
	live       int64
	bare       int     // live records with no metadata
	strays     int     // records of other sets
	unfiltered bool    // the server has not applied the set argument
	gapCauses  []error // of the date windows that failed
}

// read samples one cell. With an error it returns what came before.
func (s *sampler) read(ctx context.Context, key cellKey) (registry.Cell, error) {
	r := cellReader{sampler: s, key: key, cell: registry.Cell{Set: key.set, Format: key.format}}
	list := oaipmh.List{
		Verb: "ListRecords", Prefix: key.format, Set: key.set,
		MaxPages: max(2, sparePages-s.pages), SplitByDates: !s.datesNeedless,
	}
	if key == s.first {
		list.OnGap = r.passGap
	}
	progress, err := s.client.Read(ctx, list, func(page oaipmh.Page) error { return r.takePage(ctx, page) })
	if len(r.gapCauses) > 0 {
		progress.Complete, err = false, cmp.Or(err, r.gapCauses[0])
	}
	s.pages += max(0, progress.Asked-1)
	s.bare += r.bare
	if key.set != "" && progress.Pages == 0 && slices.Contains(emptySetCodes, oaipmh.Code(err)) {
		progress.Complete, err = true, nil
	}
	if progress.Entries > 0 && !progress.Split {
		s.worked = &key
		s.datesNeedless = s.datesNeedless || key == s.first
	}
	r.cell.Token, r.cell.Count, r.cell.Visited = progress.Token, r.count(progress), time.Now().UTC()

	gaveNothing := err != nil || progress.Entries == 0 || r.bare > 0
	if key == s.first && gaveNothing && len(r.cell.Samples) == 0 && oaipmh.Code(err) != oaipmh.CannotDisseminateFormat {
		s.stopIfRefused(err)
		r.readSingly(ctx)
	}
	if key.set == "" && err == nil && progress.Complete && progress.Entries == 0 && r.cell.Count.N == 0 {
		s.beforeEmpty[key] = s.cells[key]
	}
	// Metadata that is missing today, or beyond the pages that were read, is no reason to lose good samples.
	if err == nil && (r.bare > 0 || !progress.Complete && !r.unfiltered) {
		r.cell.Samples = topUp(r.cell.Samples, s.cells[key].Samples, s.wanted(key))
	}
	return r.cell, err
}

// passGap lets a list continue past a few failed windows, such as the day of a bulk import at a server that refuses
// long lists.
func (r *cellReader) passGap(_ oaipmh.Window, cause error) error {
	r.gapCauses = append(r.gapCauses, cause)
	if len(r.gapCauses) == maxFailures {
		return cause
	}
	return nil
}

func (r *cellReader) takePage(ctx context.Context, page oaipmh.Page) error {
	r.checkFilter(ctx, page)
	wanted := r.wanted(r.key)
	for _, record := range page.Entries {
		if r.unfiltered && !oaipmh.NamesSet(record, r.key.set) {
			r.strays++
			continue
		}
		if oaipmh.Deleted(record) {
			continue
		}
		r.live++
		r.cell.Identifier = cmp.Or(r.cell.Identifier, oaipmh.Identifier(record))
		if r.key == r.first {
			for _, spec := range oaipmh.SetSpecs(record) {
				r.named[spec]++
			}
		}
		if !hasMetadata(record) {
			r.bare++
		} else if len(r.cell.Samples) < wanted {
			if err := r.keep(ctx, record); err != nil {
				return err
			}
		}
	}
	return stopIf(len(r.cell.Samples) == wanted || r.bare+r.strays >= maxUseless)
}

func (r *cellReader) count(progress oaipmh.Progress) registry.Count {
	count := countOf(progress, r.live)
	if r.unfiltered && (count.Precision != registry.Exact || r.live == 0) {
		count = atLeast(r.live) // completeListSize is that of another list
	}
	if named := r.named[r.key.set]; r.key.format == r.first.format && count.N == 0 && named > 0 {
		count = atLeast(named)
	}
	return count
}

// readSingly fills the first cell by ListIdentifiers and GetRecord, which often work where
// one bad record, or the size of a page, makes ListRecords fail.
func (r *cellReader) readSingly(ctx context.Context) {
	if r.stopped || r.result.Repository.Identify.Static {
		return
	}
	var identifiers []string
	list := oaipmh.List{Verb: "ListIdentifiers", Prefix: r.key.format, MaxPages: firstCellSamples}
	progress, err := r.client.Read(ctx, list, func(page oaipmh.Page) error {
		for _, header := range page.Entries {
			if !oaipmh.Deleted(header) {
				identifiers = append(identifiers, oaipmh.Identifier(header))
			}
		}
		return stopIf(len(identifiers) >= firstCellSamples)
	})
	r.stopIfRefused(err)
	if progress.Entries > 0 && r.live == 0 {
		r.cell.Count = countOf(progress, int64(len(identifiers)))
	}
	failures := 0
	for _, identifier := range identifiers {
		if r.stopped || failures == maxFailures || len(r.cell.Samples) == firstCellSamples {
			return
		}
		response, err := r.client.Ask(ctx, "GetRecord", "identifier", identifier, "metadataPrefix", r.key.format)
		r.stopIfRefused(err)
		record := response.Element("GetRecord").Child("record")
		if err != nil || oaipmh.Identifier(record) != identifier || !hasMetadata(record) || r.keep(ctx, record) != nil {
			failures++
			continue
		}
		r.cell.Identifier = cmp.Or(r.cell.Identifier, identifier)
	}
}

func hasMetadata(record *xmltree.Node) bool { return hasContent(record.Child("metadata")) }

// hasContent is false for empty elements, such as an oai_dc:dc with nothing in it.
func hasContent(node *xmltree.Node) bool {
	return node != nil && (strings.TrimSpace(node.Text) != "" ||
		slices.ContainsFunc(node.Attrs, holdsValue) || slices.ContainsFunc(node.Children, hasContent))
}

func holdsValue(attr xmltree.Attr) bool {
	return !slices.Contains([]string{"schemaLocation", "noNamespaceSchemaLocation", "lang", "version"}, attr.Name)
}

// keep adds a record to the cell, and to the visit's samples unless another cell has.
func (r *cellReader) keep(ctx context.Context, record *xmltree.Node) error {
	id := (&registry.Sample{Identifier: oaipmh.Identifier(record), Format: r.key.format}).ID()
	r.cell.Samples = append(r.cell.Samples, id)
	size := cellBytes(&r.cell)
	if !r.taken[id] {
		sample := profile.Sample(record, r.key.format)
		r.result.Samples = append(r.result.Samples, sample)
		r.taken[id] = true
		size += sampleBytes(&sample)
	}
	r.bytes += size
	return r.memory.Keep(ctx, size)
}
