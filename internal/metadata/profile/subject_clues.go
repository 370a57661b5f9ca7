package profile

import (
	"cmp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// maxScanBytes is how far into a description concepts are looked for; later words stray from the subject.
const maxScanBytes = 600

// What one set or record adds to a subject's score. Whole numbers keep sums independent of order.
const (
	scoreListed  = 1 // a Dewey division is only listed, with all the others
	scoreMention = 2 // a description names the concept
	scoreName    = 3 // a set's name holds the concept, or comes down to the heading
	scoreRecord  = 4
	scoreClass   = 5 // a set of a classification
	scoreStated  = 8 // a set's description gives it as a subject, or the repository's name holds it
)

// clue says that one set, record or Identify is about one subject.
type clue struct {
	key, label string
	dewey      string // the division, if a Dewey number gave it
	isConcept  bool
	score      int
}

// clueReader finds the subjects in a repository's texts. It reads the strongest
// evidence first, since only the first clue to a subject counts.
type clueReader struct {
	keys     keyMaker
	captions map[string]string // of EPrints' classes, by the form that records give: "QA Mathematics"
	clues    []clue
	// nameHeadings makes a heading of what is left of a set's name.
	nameHeadings bool
}

func newClueReader() *clueReader { return &clueReader{keys: keyMaker{}, captions: map[string]string{}} }

// ofIdentify, like ofSet and ofRecord, returns a list that is valid until the next call of one of them.
func (r *clueReader) ofIdentify(identify *registry.Identify) []clue {
	r.clues = r.clues[:0]
	fields := identify.Fields()
	r.addSubjects(fields, scoreStated)
	// In the name of an institution an adjective, as in "Baptist University", is rarely the subject.
	marksInstitution := func(word string) bool { return institutionWords[word] }
	isInstitution := slices.ContainsFunc(r.keys.words(identify.Name), marksInstitution)
	r.addMentions(identify.Name, scoreStated, !isInstitution)
	r.addMentions(fields.First(registry.RoleDescription), scoreRecord, false)
	return r.clues
}

func (r *clueReader) ofSet(set *registry.Set) []clue {
	r.clues = r.clues[:0]
	r.addSubjects(set.Fields, scoreStated)
	if _, conventional := Explain(set.Spec); conventional {
		r.addDewey(deweyNumberOf(set.Spec), scoreClass)
		return r.clues
	}
	_, caption, isClass := eprintsSubject(set.Name)
	switch facet, _, isFacet := strings.Cut(set.Name, " = "); {
	case isClass:
		r.addSubject(caption, scoreClass)
		r.addMentions(set.Name, scoreMention, true)
	case strings.HasPrefix(set.Spec, "type:"), isFacet && r.keys.isDocumentKind(facet), r.keys.isDocumentKind(set.Name):
		return r.clues
	default:
		r.addMentions(set.Name, scoreName, true)
		if r.nameHeadings && !isFacet {
			r.addHeading(r.keys.nameTerm(set.Name), scoreName)
		}
	}
	r.addMentions(set.Description(), scoreMention, false)
	return r.clues
}

func (r *clueReader) ofRecord(specs []string, fields registry.Fields) []clue {
	r.clues = r.clues[:0]
	for _, spec := range specs {
		r.addDewey(deweyNumberOf(spec), scoreRecord)
	}
	r.addSubjects(fields, scoreRecord)
	return r.clues
}

// ofListedClass gives the division of a ddc: set that is only listed.
func (r *clueReader) ofListedClass(spec string) []clue {
	r.clues = r.clues[:0]
	r.addDewey(deweyOf(spec), scoreListed)
	return r.clues
}

func (r *clueReader) addSubjects(fields registry.Fields, score int) {
	for _, field := range fields {
		if field.Role == registry.RoleSubject {
			r.addSubject(cmp.Or(r.captions[field.Value], field.Value), score)
		}
	}
}

func (r *clueReader) addSubject(value string, score int) {
	if number := deweyNumberOf(value); number != "" {
		r.addDewey(number, score)
		return
	}
	for _, term := range subjectTerms(value) {
		r.addHeading(term, score)
	}
}

// addDewey takes the concept of a number, or else that of its division, or else the division's name.
func (r *clueReader) addDewey(number string, score int) {
	if number == "" {
		return
	}
	division := deweyDivision(number)
	concept := thesaurus.Builtin().Classed(number)
	if concept == nil || deweyDivision(concept.Dewey) != division {
		concept = thesaurus.Builtin().Classed(division)
	}
	c := clue{dewey: division, score: score}
	if concept != nil {
		c.key, c.label, c.isConcept = concept.ID, concept.Heading("en"), true
	} else {
		c.key, c.label, _ = r.keys.heading(DeweyName(division))
	}
	r.add(c)
}

// addHeading takes the concept that a term names, or else the term itself.
func (r *clueReader) addHeading(term string, score int) {
	key, label, natural := r.keys.heading(term)
	if key == "" {
		return
	}
	if concept := thesaurus.Builtin().Named(natural); concept != nil {
		r.addConcept(concept, score)
	} else {
		r.add(clue{key: key, label: label, score: score})
	}
}

// addMentions finds concepts in a text. Their adjectives and synonyms are common in prose that is about something
// else ("for educational use"), so these count only if anyLabel is true.
func (r *clueReader) addMentions(text string, score int, anyLabel bool) {
	for _, mention := range thesaurus.Builtin().Mentions(plaintext.Truncate(text, maxScanBytes)) {
		if anyLabel || mention.ByName {
			r.addConcept(mention.Concept, score)
		}
	}
}

func (r *clueReader) addConcept(concept *thesaurus.Concept, score int) {
	if !documentConcepts[concept.ID] {
		r.add(clue{key: concept.ID, label: concept.Heading("en"), isConcept: true, score: score})
	}
}

func (r *clueReader) add(c clue) {
	const maxClues = 200 // some records have thousands of subjects
	switch i := slices.IndexFunc(r.clues, func(other clue) bool { return other.key == c.key }); {
	case i >= 0:
		r.clues[i].dewey = cmp.Or(r.clues[i].dewey, c.dewey)
	case len(r.clues) < maxClues:
		r.clues = append(r.clues, c)
	}
}
