package query

// Subject is a concept that some words of a query stand for. Its names are in the language of those words.
type Subject struct {
	Words    string      `json:"words"` // folded
	Name     string      `json:"name"`
	Concepts []ConceptID `json:"concepts"`
	Labels   []string    `json:"alsoSearched"` // the first of many
	Broader  []string    `json:"broader,omitempty"`
	Narrower []string    `json:"narrower,omitempty"` // searched for too, as the related ones are
	Related  []string    `json:"related,omitempty"`
}

// ConceptID names a concept of a thesaurus.
type ConceptID struct {
	Thesaurus string `json:"thesaurus"`
	ID        string `json:"id"`
}

// WithoutThesaurus returns a query in which no phrase asks for the thesaurus.
func WithoutThesaurus(q Query) Query {
	each := func(operands []Query) []Query {
		plain := make([]Query, len(operands))
		for i, operand := range operands {
			plain[i] = WithoutThesaurus(operand)
		}
		return plain
	}
	switch q := q.(type) {
	case And:
		return And(each(q))
	case Or:
		return Or(each(q))
	case Not:
		return Not{WithoutThesaurus(q.Query)}
	case OnePart:
		return OnePart{WithoutThesaurus(q.Query)}
	case Phrase:
		q.Related = false
		return q
	}
	return q
}
