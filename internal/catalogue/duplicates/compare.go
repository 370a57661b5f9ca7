package duplicates

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/normal"
)

// Reason says why two copies are one work.
type Reason string

// The reasons.
const (
	ByOperator   Reason = "operator"
	ByRecord     Reason = "record"
	ByProvenance Reason = "provenance"
	ByIdentifier Reason = "identifier"
	ByDOI        Reason = "doi"
	ByHandle     Reason = "handle"
	ByISBN       Reason = "isbn"
	ByCitation   Reason = "citation"
	ByIssue      Reason = "issue"
	ByJournal    Reason = "journal"
	ByTitle      Reason = "title"
	ByLikeTitle  Reason = "like-title"
	ByTitleAlone Reason = "title-year"
	ByUndated    Reason = "title-creators"
)

var sentences = map[Reason]string{
	ByOperator:   "The operator joined them.",
	ByRecord:     "They are one record in two formats.",
	ByProvenance: "Their provenance shows that they come from one record.",
	ByIdentifier: "They have the same OAI identifier and a like title.",
	ByDOI:        "They have the same DOI and a like title.",
	ByHandle:     "They have the same handle and a like title.",
	ByISBN:       "They have the same ISBN and a like title.",
	ByCitation:   "They have the same volume and first page, and a like title.",
	ByIssue:      "They have the same title and creators, and are in the same issue.",
	ByJournal:    "They have the same title, creators and journal, a year apart.",
	ByTitle:      "They have the same title, creators and year.",
	ByLikeTitle:  "They have the same creators and year, and nearly the same title.",
	ByTitleAlone: "They have the same long title and year; one names no creator.",
	ByUndated:    "They have the same long title and creators; a year is missing.",
}

// Sentence gives the reason for people to read.
func (r Reason) Sentence() string { return sentences[r] }

// The strengths of a match. Stronger matches are joined first; evidence adds up to less than the step between two.
const (
	strengthOfTitle      = 0
	strengthOfIdentifier = 100
	strengthOfOrigin     = 200 // from this strength on, conflicts are ignored
	strengthOfOperator   = 300
)

type match struct {
	reason   Reason
	strength int
}

// pair is two copies and what has been found out about them.
type pair struct {
	a, b                 *Copy
	titles               likeness
	creators             agreement
	citationA, citationB citation
}

func newPair(a, b *Copy, titles likeness) pair {
	return pair{a, b, titles, agreementOf(a.creators, b.creators), parseCitation(a.sources), parseCitation(b.sources)}
}

// compare says why two copies are one work, or gives no reason. It is symmetric.
func compare(a, b *Copy) match {
	if compareCopies(a, b) > 0 {
		a, b = b, a
	}
	switch {
	case a.item == b.item:
		return match{ByRecord, strengthOfOrigin + 1}
	case len(a.origins)+len(b.origins) > 0 && shares(a.items(), b.items()):
		return match{ByProvenance, strengthOfOrigin}
	}
	identifier := sharedIdentifier(a, b)
	if identifier == "" && sharesRepository(a, b) {
		return match{} // a repository that lists a title twice has two things
	}
	titles := a.title.likeness(b.title)
	if titles == unlike {
		return match{}
	}
	p := newPair(a, b, titles)
	if p.titlesContradict() {
		return match{}
	}
	if identifier != "" && p.trusts(identifier) {
		return match{identifier, strengthOfIdentifier + p.evidence()}
	}
	return match{p.byDescription(), strengthOfTitle + p.evidence()}
}

func shares[T comparable](a, b []T) bool {
	return slices.ContainsFunc(a, func(value T) bool { return slices.Contains(b, value) })
}

// sharesRepository reports whether one repository has both copies, or passed them on. Otherwise an aggregator's
// copies would join the records that their repository keeps apart.
func sharesRepository(a, b *Copy) bool {
	others := b.items()
	return slices.ContainsFunc(a.items(), func(own item) bool {
		return slices.ContainsFunc(others, func(other item) bool { return own.repository == other.repository })
	})
}

func sharedIdentifier(a, b *Copy) Reason {
	switch {
	case shares(a.handles, b.handles):
		return ByHandle
	case shares(a.dois, b.dois):
		return ByDOI
	case shares(a.isbns, b.isbns):
		return ByISBN
	case a.item.identifier == b.item.identifier && isGlobal(a.item.identifier):
		return ByIdentifier
	}
	return ""
}

// titlesContradict makes an exception for the same people on the same page: there a "[comment]" or a letter's number
// in one title is only a database's addition.
func (p pair) titlesContradict() bool {
	found := p.a.title.contradiction(p.b.title)
	samePiece := p.citationA.confirms(p.citationB) && p.creators.agree() && p.creators.shared == p.creators.fewer
	return found == twoSided || found == oneSided && !samePiece
}

// trusts reports whether a shared identifier names these two items, and not a volume or collection that holds both.
func (p pair) trusts(identifier Reason) bool {
	oneRepository := sharesRepository(p.a, p.b)
	switch {
	case areWholeAndPart(p.a.types, p.b.types) || hasSiblingDOI(p.a, p.b):
		return false
	case p.a.isPicture && p.b.isPicture && oneRepository && identifier != ByHandle:
		return false
	case p.titles == similar:
		return p.creators.agree() && !oneRepository && identifier != ByISBN && p.isRewording()
	case p.titles == identical && p.a.title.isDistinctive() && identifier != ByIdentifier:
		return true
	case p.a.title.isGeneric() && identifier == ByIdentifier: // many servers keep their software's default identifiers
		return p.creators.agree()
	}
	return !p.creators.disjoint() && !p.citationA.contradicts(p.citationB)
}

// isRewording reports whether one title only adds words to the other. Chapters of a volume swap one for another.
func (p pair) isRewording() bool {
	a, b := p.a.title.words, p.b.title.words
	extra := significant(a) - significant(b)
	return max(len(a), len(b)) <= maxAlignedWords && differences(a, b).unmatched <= max(extra, -extra)
}

// byDescription judges copies that share no identifier.
func (p pair) byDescription() Reason {
	if p.a.isPicture || p.b.isPicture || p.disagree() {
		return ""
	}
	bothDated := p.a.years != nil && p.b.years != nil
	sameYear := bothDated && yearsApart(p.a, p.b) == 0
	sameTitle, distinctive := p.titles >= misspelt, p.a.title.isDistinctive() && p.b.title.isDistinctive()
	switch {
	case p.citationA.confirms(p.citationB) && (p.creators.agree() || sameTitle && distinctive):
		return ByCitation
	case p.citationA.sameIssue(p.citationB) && sameTitle && p.creators.complete():
		return ByIssue
	case p.a.title.isGeneric() || p.b.title.isGeneric() || p.titles == similar && !p.isCloseRewording():
		return ""
	case p.creators.fewer == 0:
		return reasonIf(sameYear && sameTitle && distinctive && p.creators.more > 0, ByTitleAlone)
	case !p.creators.agree() && (p.creators.disjoint() || !sameTitle || !distinctive):
		return ""
	case !bothDated:
		return reasonIf(sameTitle && distinctive && p.creators.complete(), ByUndated)
	case !sameYear: // a paper may be online the year before it gets its volume
		inPrint := p.citationA.volume+p.citationB.volume > 0 && p.citationA.sameVenue(p.citationB)
		return reasonIf(inPrint && sameTitle && distinctive && p.creators.complete(), ByJournal)
	case !distinctive && !p.isPublication():
		return ""
	case p.titles == identical:
		return ByTitle
	}
	return reasonIf(sameTitle || p.creators.shared == p.creators.fewer, ByLikeTitle)
}

func reasonIf(holds bool, reason Reason) Reason {
	if holds {
		return reason
	}
	return ""
}

// isCloseRewording accepts words left out of a long title, or its end cut off, where two publications
// have all the same creators.
func (p pair) isCloseRewording() bool {
	const wordsForEach = 4
	if !p.creators.complete() || len(p.citationA.venue) == 0 || len(p.citationB.venue) == 0 || !p.isRewording() {
		return false
	}
	a, b := p.a.title, p.b.title
	return a.isStartOf(b) || b.isStartOf(a) ||
		differences(a.words, b.words).unmatched*wordsForEach <= max(significant(a.words), significant(b.words))
}

// isPublication tells a short title from a caption on a picture that has no type.
func (p pair) isPublication() bool {
	return p.creators.shared > 1 || len(p.a.types)+len(p.b.types) > 0 || len(p.a.isbns)+len(p.b.isbns) > 0 ||
		len(p.citationA.venue) > 0 && len(p.citationB.venue) > 0 || len(p.a.title.words) > 2
}

// disagree reports whether anything but the titles and creators shows two different things.
func (p pair) disagree() bool {
	return sharesRepository(p.a, p.b) || yearsApart(p.a, p.b) > 1 || hasSiblingDOI(p.a, p.b) ||
		areOfDifferentKinds(p.a.types, p.b.types) || p.citationA.contradicts(p.citationB)
}

// conflict reports whether two copies that do not match each other must not be joined by way of a third.
func conflict(a, b *Copy) bool {
	p := newPair(a, b, a.title.likeness(b.title))
	return p.disagree() || p.titles < extended && !p.isRewording() && !p.citationA.confirms(p.citationB) ||
		p.titlesContradict()
}

// evidence scores a match among others of its kind. It decides when a copy matches two copies that conflict.
func (p pair) evidence() int {
	points := 4 * int(p.titles)
	for _, sign := range []bool{
		p.creators.complete(), p.creators.agree(), p.a.years != nil && p.b.years != nil && yearsApart(p.a, p.b) == 0,
		p.citationA.sameVenue(p.citationB), p.citationA.samePages(p.citationB), p.citationA.confirms(p.citationB),
		p.citationA.volume > 0 && p.citationA.volume == p.citationB.volume, p.a.title.hadNotes == p.b.title.hadNotes,
	} {
		if sign {
			points += 5
		}
	}
	return points
}

// yearsApart is 0 if the years overlap or either is unknown.
func yearsApart(a, b *Copy) int {
	if a.years == nil || b.years == nil {
		return 0
	}
	return max(0, a.years.From-b.years.To, b.years.From-a.years.To)
}

// hasSiblingDOI reports whether one registrant gave the two different DOIs. Those of different registrants
// say nothing, since a repository may mint its own for a published paper.
func hasSiblingDOI(a, b *Copy) bool {
	for _, doi := range a.dois {
		prefix, _, _ := strings.Cut(doi, "/")
		isSibling := func(other string) bool {
			return strings.HasPrefix(other, prefix+"/") && !slices.Contains(a.dois, other)
		}
		if !slices.Contains(b.dois, doi) && slices.ContainsFunc(b.dois, isSibling) {
			return true
		}
	}
	return false
}

// kindOf gathers the types that repositories give to one and the same thing. Plain "text" may be any of them.
func kindOf(kind string) string {
	switch kind {
	case "article", "conference-paper", "chapter", "report", "manuscript":
		return "paper"
	}
	return kind
}

func areOfDifferentKinds(a, b []string) bool {
	isPlainText := func(types []string) bool { return len(types) == 1 && types[0] == "text" }
	for _, x := range a {
		for _, y := range b {
			// Reports and theses are often catalogued as books.
			isLoose := isPlainText(a) || isPlainText(b) || (x == "book" || y == "book") && !areWholeAndPart(a, b)
			if x != "text" && kindOf(x) == kindOf(y) || isLoose && normal.IsText(x) && normal.IsText(y) {
				return false
			}
		}
	}
	return len(a) > 0 && len(b) > 0
}

func areWholeAndPart(a, b []string) bool {
	wholes, parts := []string{"book", "periodical"}, []string{"chapter", "article"}
	return !shares(a, b) && (shares(a, wholes) && shares(b, parts) || shares(b, wholes) && shares(a, parts))
}
