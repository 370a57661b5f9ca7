package profile

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	maxSubjects = 30
	// maxConcepts is the lowest rank at which a concept is kept, if sets are named after it or several describe it.
	maxConcepts = 150
	// minWholeClassification is the number of classes from which a repository is taken to list them all, used or not.
	minWholeClassification = 40
)

// Rules names the rules by which profiles, and the subjects of sets, are derived.
// Raise its number with any change that should reach what is already stored.
func Rules() string { return fmt.Sprintf("5-%d-%s", metadata.Version, thesaurus.Fingerprint()) }

// candidate is a subject with the evidence for it.
type candidate struct {
	clue          // with the sum of the scores
	sets, samples int
	labels        map[string]int // a heading's spellings, and how often each came
}

// subjectTally sums up clues by their key.
type subjectTally map[string]*candidate

func (t subjectTally) add(clues []clue, kind registry.PartKind) {
	for _, given := range clues {
		c := t[given.key]
		if c == nil {
			c = &candidate{clue: clue{key: given.key, label: given.label}}
			t[given.key] = c
		}
		c.dewey = cmp.Or(c.dewey, given.dewey)
		if given.score == scoreListed { // a division weighs the same however finely the list divides it
			c.score = max(c.score, scoreListed)
		} else {
			c.score += given.score
		}
		c.addLabel(given)
		switch kind {
		case registry.PartSet:
			c.sets++
		case registry.PartRecord:
			c.samples++
		}
	}
}

func (c *candidate) addLabel(given clue) {
	switch {
	case given.isConcept:
		c.isConcept, c.label = true, given.label
	case c.labels == nil:
		c.labels = map[string]int{given.label: 1}
	default:
		c.labels[given.label]++
	}
}

// ranked returns the candidates, the best first. Among equals the broader subject says more.
func (t subjectTally) ranked() []*candidate {
	breadth := func(c *candidate) int {
		if c.isConcept {
			return 1
		}
		return -strings.Count(c.key, " ")
	}
	return slices.SortedFunc(maps.Values(t), func(a, b *candidate) int {
		return cmp.Or(b.score-a.score, breadth(b)-breadth(a), strings.Compare(a.key, b.key))
	})
}

func (c *candidate) subject(topScore int) registry.Subject {
	s := registry.Subject{Key: c.key, Label: c.label, Dewey: c.dewey, Sets: c.sets, Samples: c.samples}
	s.Weight = max(0.001, math.Round(1000*float64(c.score)/float64(topScore))/1000)
	if !c.isConcept {
		s.Label = commonestLabel(c.labels)
	}
	return s
}

func subjects(v visit, emptySets []string) []registry.Subject {
	reader, tally := newClueReader(), subjectTally{}
	reader.nameHeadings = true
	tally.add(reader.ofIdentify(v.identify), registry.PartIdentify)
	unused, empty := unusedClasses(v), map[string]bool{}
	for _, spec := range emptySets {
		empty[spec] = true
	}
	for i := range v.sets {
		set := &v.sets[i]
		if class, caption, ok := eprintsSubject(set.Name); ok {
			reader.captions[class] = caption
		}
		switch {
		case empty[set.Spec]:
		case unused[set.Spec]:
			tally.add(reader.ofListedClass(set.Spec), registry.PartSet)
		default:
			tally.add(reader.ofSet(set), registry.PartSet)
		}
	}
	for _, record := range v.records {
		tally.add(reader.ofRecord(record.sets, record.fields), registry.PartRecord)
	}
	return tally.profile()
}

// profile returns the top subjects, the concepts of sets, and one for every other Dewey division, so that browsing
// misses little.
func (t subjectTally) profile() []registry.Subject {
	// If hundreds of set names occur once each, keeping thirty of them would be arbitrary.
	if len(t) > maxSubjects {
		maps.DeleteFunc(t, func(_ string, c *candidate) bool {
			return c.score <= scoreName && !c.isConcept && c.dewey == ""
		})
	}
	var best []registry.Subject
	ranked, divisions := t.ranked(), map[string]bool{"": true}
	for i, c := range ranked {
		namesSets := i < maxConcepts && c.isConcept && c.sets > 0 && c.score >= scoreName
		if i < maxSubjects || namesSets || !divisions[c.dewey] {
			best, divisions[c.dewey] = append(best, c.subject(ranked[0].score)), true
		}
	}
	return best
}

// unusedClasses returns the specs of the classes in which no sample lies, if the repository lists a
// whole classification. Such a list is the same at every site, and says nothing of this one.
func unusedClasses(v visit) map[string]bool {
	unused := map[string]bool{}
	for i := range v.sets {
		set := &v.sets[i]
		if _, _, eprints := eprintsSubject(set.Name); eprints || deweyOf(set.Spec) != "" {
			unused[set.Spec] = true
		}
	}
	if len(unused) < minWholeClassification {
		return nil
	}
	for _, record := range v.records {
		for _, spec := range record.sets {
			delete(unused, spec)
		}
	}
	return unused
}

// commonestLabel picks the most used spelling that is not all in capitals, and capitalises its first letter.
func commonestLabel(labels map[string]int) string {
	uses := func(label string) int {
		if label == strings.ToUpper(label) {
			return 0
		}
		return labels[label]
	}
	label := slices.MaxFunc(slices.Collect(maps.Keys(labels)), func(a, b string) int {
		return cmp.Or(uses(a)-uses(b), len(a)-len(b), strings.Compare(a, b))
	})
	if label != strings.ToLower(label) {
		return label
	}
	return thesaurus.Capitalized(label)
}
