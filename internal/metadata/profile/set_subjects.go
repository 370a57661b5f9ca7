package profile

import (
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	maxSetSubjects = 8
	// maxSetCandidates bounds the memory that the samples of one set can take.
	maxSetCandidates = 64
)

// SetSubjects derives the subjects of each of one repository's sets. Give it the samples first.
type SetSubjects struct {
	reader  *clueReader
	records map[string]bool // a record counts once, however many formats it came in
	bySet   map[string]subjectTally
}

// NewSetSubjects returns one that has seen no sample.
func NewSetSubjects() *SetSubjects {
	return &SetSubjects{reader: newClueReader(), records: map[string]bool{}, bySet: map[string]subjectTally{}}
}

// AddSample counts a sample's subjects, and the concepts in its title, for some of the sets that it is in.
func (s *SetSubjects) AddSample(sample *registry.Sample, specs []string) {
	if len(specs) == 0 || s.records[sample.Identifier] {
		return
	}
	s.reader.ofRecord(nil, sample.Fields)
	s.reader.addMentions(sample.Fields.First(registry.RoleTitle), scoreRecord, false)
	clues := s.reader.clues[:min(len(s.reader.clues), maxSetSubjects)]
	if len(clues) == 0 {
		return
	}
	s.records[sample.Identifier] = true
	for i := range clues {
		clues[i].score = scoreMention // one record says less of a set than its name does
	}
	for _, spec := range specs {
		if s.bySet[spec] == nil {
			s.bySet[spec] = subjectTally{}
		}
		if len(s.bySet[spec]) < maxSetCandidates {
			s.bySet[spec].add(clues, registry.PartRecord)
		}
	}
}

// Of returns a set's subjects, the best first. Call it once for each set.
// A set's name gives only concepts: most names are one of a kind, and would each be a facet value.
func (s *SetSubjects) Of(set *registry.Set) []registry.Subject {
	tally := s.bySet[set.Spec]
	delete(s.bySet, set.Spec)
	clues := s.reader.ofSet(set)
	if tally == nil && len(clues) == 0 {
		return nil
	}
	if tally == nil {
		tally = subjectTally{}
	}
	tally.add(clues, registry.PartSet)
	var subjects []registry.Subject
	ranked := tally.ranked()
	for _, c := range ranked[:min(len(ranked), maxSetSubjects)] {
		subjects = append(subjects, c.subject(ranked[0].score))
	}
	return subjects
}
