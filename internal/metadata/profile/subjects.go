package profile

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	maxSubjects = 30
	// maxScanBytes is how far into a description topics are looked for; later words stray from the subject.
	maxScanBytes = 600
	// minWholeClassification is the number of classes from which a repository is taken to list its classification whole, used or not.
	minWholeClassification = 40
)

// What one set or record adds to a heading's score. Whole numbers keep sums independent of order.
const (
	scoreListed  = 1 // a Dewey division is only listed, with all the others
	scoreMention = 2 // a topic occurs in a name or a description
	scoreName    = 3 // it is what a set's name comes down to
	scoreRecord  = 4
	scoreClass   = 5 // a set of a classification
	scoreStated  = 8 // a set's description gives it as a subject
)

// candidate is a heading with the evidence for it.
type candidate struct {
	registry.Subject
	score  int
	labels map[string]int // spellings, and how often each came
	source int            // the last set or record that gave it; each counts once
}

type subjectCounter struct {
	keys       keyMaker
	candidates map[string]*candidate
	captions   map[string]string // of EPrints' classes, by the form that records give: "QA Mathematics"
	source     int
	inRecord   bool
}

func subjects(v visit) []registry.Subject {
	t := subjectCounter{keys: keyMaker{}, candidates: map[string]*candidate{}, captions: map[string]string{}}
	unused := unusedClasses(v)
	for i := range v.sets {
		t.source++
		set := &v.sets[i]
		if class, caption, ok := eprintsSubject(set.Name); ok {
			t.captions[class] = caption
		}
		if unused[set.Spec] {
			t.addListed(set.Spec)
		} else {
			t.addSet(set)
		}
	}
	t.inRecord = true
	for _, record := range v.records {
		t.source++
		for _, spec := range record.sets {
			t.addDewey(spec, scoreRecord)
		}
		for _, value := range record.fields.Values(registry.RoleSubject) {
			t.addSubject(cmp.Or(t.captions[value], value), scoreRecord)
		}
	}
	return t.best()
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

// addListed keeps an unused Dewey division for browsing by class. It weighs the same however finely the list divides it.
func (t *subjectCounter) addListed(spec string) {
	if c := t.addDewey(spec, 0); c != nil {
		c.score = max(c.score, scoreListed)
	}
}

// addSet goes from the strongest evidence to the weakest, since only the first for a heading counts.
func (t *subjectCounter) addSet(set *registry.Set) {
	for _, value := range set.Fields.Values(registry.RoleSubject) {
		t.addSubject(value, scoreStated)
	}
	if _, conventional := Explain(set.Spec); conventional {
		t.addDewey(set.Spec, scoreClass)
		return
	}
	if _, caption, ok := eprintsSubject(set.Name); ok {
		t.addSubject(caption, scoreClass)
	} else if !strings.Contains(set.Name, " = ") {
		t.add(t.keys.nameTerm(set.Name), scoreName)
	}
	t.addMentions(set.Name)
	t.addMentions(set.Description())
}

func (t *subjectCounter) addSubject(value string, score int) {
	if t.addDewey(value, score) != nil {
		return
	}
	for _, term := range subjectTerms(value) {
		t.add(term, score)
	}
}

func (t *subjectCounter) addDewey(text string, score int) *candidate {
	division := deweyOf(text)
	if division == "" {
		return nil
	}
	name := DeweyName(division)
	c := t.add(name, score)
	if c != nil {
		c.Dewey, c.Label = division, name
	}
	return c
}

// addMentions finds the topics of one or two words in running text, the longer first.
func (t *subjectCounter) addMentions(text string) {
	known := topics()
	words := t.keys.words(plaintext.Truncate(text, maxScanBytes))
	for i := 0; i < len(words); i++ {
		if i+1 < len(words) {
			if label, ok := known[words[i]+" "+words[i+1]]; ok {
				t.add(label, scoreMention)
				i++
				continue
			}
		}
		if label, ok := known[words[i]]; ok {
			t.add(label, scoreMention)
		}
	}
}

func (t *subjectCounter) add(term string, score int) *candidate {
	key, label := t.keys.heading(term)
	if key == "" {
		return nil
	}
	c := t.candidates[key]
	if c == nil {
		c = &candidate{Subject: registry.Subject{Key: key}, labels: map[string]int{}}
		t.candidates[key] = c
	}
	if c.source == t.source {
		return c
	}
	c.source, c.score = t.source, c.score+score
	c.labels[label]++
	if t.inRecord {
		c.Samples++
	} else {
		c.Sets++
	}
	return c
}

// best returns the top headings and every Dewey division, so that browsing by class misses no repository.
func (t *subjectCounter) best() []registry.Subject {
	ranked := t.ranked()
	var best []registry.Subject
	for i, c := range ranked {
		if i < maxSubjects || c.Dewey != "" {
			c.Label = cmp.Or(c.Label, topics()[c.Key], commonestLabel(c.labels))
			c.Weight = max(0.001, math.Round(1000*float64(c.score)/float64(ranked[0].score))/1000)
			best = append(best, c.Subject)
		}
	}
	return best
}

func (t *subjectCounter) ranked() []*candidate {
	known := topics()
	ranked := slices.Collect(maps.Values(t.candidates))
	// Of hundreds of set names that occur once, any thirty would be an arbitrary few.
	if len(ranked) > maxSubjects {
		ranked = slices.DeleteFunc(ranked, func(c *candidate) bool { return c.score <= scoreName && known[c.Key] == "" && c.Dewey == "" })
	}
	slices.SortFunc(ranked, func(a, b *candidate) int {
		if a.score != b.score {
			return b.score - a.score
		}
		// Among equals the broader heading says more of a whole repository.
		return cmp.Or(min(len(known[b.Key]), 1)-min(len(known[a.Key]), 1),
			strings.Count(a.Key, " ")-strings.Count(b.Key, " "), strings.Compare(a.Key, b.Key))
	})
	return ranked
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
	first, size := utf8.DecodeRuneInString(label)
	return string(unicode.ToTitle(first)) + label[size:]
}
