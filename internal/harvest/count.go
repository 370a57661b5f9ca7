package harvest

import (
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// countOf prefers our own count of live records to completeListSize, which is used only if it is plausible.
func countOf(progress oaipmh.Progress, live int64) registry.Count {
	// A list shorter than its completeListSize may have a token that we could not find. Many sizes are one too high.
	endsEarly := progress.Claimed > int64(progress.Entries)+1
	switch {
	case progress.Complete && progress.Lost == 0 && !endsEarly:
		return registry.Count{N: live, Precision: registry.Exact}
	case progress.Claimed > 0 && progress.Claimed >= int64(progress.Entries) && (!progress.Complete || !endsEarly):
		return registry.Count{N: progress.Claimed, Precision: registry.Claimed}
	}
	return atLeast(live)
}

// atLeast returns an unknown count for 0, since "at least 0" says nothing.
func atLeast(n int64) registry.Count {
	if n == 0 {
		return registry.Count{}
	}
	return registry.Count{N: n, Precision: registry.AtLeast}
}

// countRepository sets the repository's number of records: that of its main format, unless that has none to show.
func (s *sampler) countRepository() {
	s.doubtEmptyLists()
	records := s.cells[s.first].Count
	if records.N == 0 {
		var wholeLists []registry.Cell
		for key, cell := range s.cells {
			if key.set == "" {
				wholeLists = append(wholeLists, cell)
			}
		}
		if other := registry.Records(wholeLists); other.N > 0 {
			records = other
		} else if inSets := s.largestSet(""); inSets > 0 {
			records = atLeast(inSets)
		} else if len(wholeLists) < len(s.result.Repository.Formats) || slices.ContainsFunc(wholeLists, uncounted) {
			records = registry.Count{}
		}
	}
	s.result.Repository.Records = records
}

func uncounted(cell registry.Cell) bool { return !cell.Count.Known() }

// largestSet returns the most records that a set is known to have in a format, or for "" in any.
func (s *sampler) largestSet(format string) (most int64) {
	for key, cell := range s.cells {
		if key.set != "" && (format == "" || key.format == format) {
			most = max(most, cell.Count.N)
		}
	}
	return most
}

// doubtEmptyLists handles an empty list of the whole repository that the visit's other answers contradict: its cell
// keeps what earlier visits found.
func (s *sampler) doubtEmptyLists() {
	for i, cell := range s.result.Cells {
		key := cellKey{cell.Set, cell.Format}
		old, wasEmpty := s.beforeEmpty[key]
		if !wasEmpty {
			continue
		}
		inSets := s.largestSet(key.format)
		reason := s.contradiction(key, inSets)
		if reason == "" {
			continue
		}
		cell.Count, cell.Failure = atLeast(inSets), "Its list of records is empty, although "+reason+"."
		s.warn(warnEmptyList, "The list of all records in %s is empty, although %s.",
			fetch.Excerpt(key.format, 40), reason)
		cell = mergeCell(old, cell, s.wanted(key))
		s.cells[key], s.result.Cells[i] = cell, cell
	}
}

// contradiction returns the evidence that the repository is not empty, or "".
func (s *sampler) contradiction(key cellKey, inSets int64) string {
	earliest := oaipmh.ParseDatestamp(s.result.Repository.Identify.EarliestDatestamp)
	notCounted := func(set registry.Set) bool { return uncounted(s.cells[cellKey{set.Spec, key.format}]) }
	switch {
	case inSets > 0:
		return "its sets have records"
	case key != s.first: // a repository need not have records in each of its other formats
		return ""
	// An empty repository has no earliest record, and most then give the time of the request.
	case !earliest.IsZero() && time.Since(earliest) > 48*time.Hour:
		return "Identify dates its earliest record " + earliest.Format(time.DateOnly)
	case slices.ContainsFunc(s.sets, notCounted):
		return "it has sets that may hold records"
	}
	return ""
}
