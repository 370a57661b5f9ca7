package thesaurus

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

const (
	// maxMeanings is how many concepts the same words can stand for.
	maxMeanings = 6
	// maxWidened is how many labels of one query are widened. The words after them match in their own forms.
	maxWidened = 16
	// apartWeight is the weight of a label's typed words where they are not adjacent.
	apartWeight = 0.8
)

// Meaning is what some words of a query stand for.
type Meaning struct {
	Words    string // folded
	Language string // of the label that they are
	Concepts []*Concept
}

// Widen returns a query that also finds the concepts named by its Related phrases, and says which those are.
// Phrases that follow each other in an And may be one label; the longest wins.
func (s Set) Widen(q query.Query) (query.Query, []Meaning) {
	w := widening{thesauri: s}
	return w.widen(q), w.meanings
}

type widening struct {
	thesauri Set
	meanings []Meaning
}

func (w *widening) widen(q query.Query) query.Query {
	switch q := q.(type) {
	case query.And:
		return query.And(w.widenRow(q))
	case query.Or:
		widened := make(query.Or, len(q))
		for i, operand := range q {
			widened[i] = w.widen(operand)
		}
		return widened
	case query.Not:
		return query.Not{Query: w.widen(q.Query)}
	case query.OnePart:
		return query.OnePart{Query: w.widen(q.Query)}
	case query.Phrase:
		row := w.widenRow([]query.Query{q})
		if len(row) == 1 {
			return row[0]
		}
		return query.OnePart{Query: query.And(row)}
	}
	return q
}

func (w *widening) widenRow(operands []query.Query) []query.Query {
	var widened []query.Query
	for len(operands) > 0 {
		phrases := leadingPhrases(operands)
		if len(phrases) == 0 {
			operand := operands[0]
			if _, isPhrase := operand.(query.Phrase); !isPhrase {
				operand = w.widen(operand)
			}
			widened, operands = append(widened, operand), operands[1:]
			continue
		}
		n, meaning := w.longestLabel(phrases)
		if n == 0 {
			widened, operands = append(widened, w.widenInside(operands[0])...), operands[1:]
			continue
		}
		widened, operands = append(widened, w.alternatives(operands[:n], phrases[:n], meaning)), operands[n:]
	}
	return widened
}

// leadingPhrases returns the phrases at the start of a sequence that ask for the thesaurus, in the same fields.
func leadingPhrases(operands []query.Query) []query.Phrase {
	var phrases []query.Phrase
	for _, operand := range operands {
		phrase, _ := operand.(query.Phrase)
		if optional, ok := operand.(query.Optional); ok {
			phrase = optional.Phrase
		}
		if !phrase.Related || phrase.Len() == 0 || len(phrases) > 0 && phrase.Fields != phrases[0].Fields {
			break
		}
		phrases = append(phrases, phrase)
	}
	return phrases
}

// longestLabel returns how many whole phrases at the start of a sequence are a label.
func (w *widening) longestLabel(phrases []query.Phrase) (int, Meaning) {
	var words []string
	var ends []int
	for _, phrase := range phrases {
		words = append(words, phrase.Spellings[0]...)
		ends = append(ends, len(words))
	}
	for len(words) > 0 && len(w.meanings) < maxWidened {
		length, meaning := w.thesauri.longest(words)
		if length == 0 {
			break
		}
		if i := slices.Index(ends, length); i >= 0 {
			return i + 1, meaning
		}
		words = words[:length-1]
	}
	return 0, Meaning{}
}

func (w *widening) alternatives(operands []query.Query, phrases []query.Phrase, meaning Meaning) query.Query {
	w.meanings = append(w.meanings, meaning)
	typed := phrases[0]
	for _, phrase := range phrases[1:] {
		typed.Spellings, typed.Last = [][]string{slices.Concat(typed.Spellings[0], phrase.Spellings[0])}, phrase.Last
	}
	alternatives := query.Alternatives{{Query: typed, Weight: 1}}
	if len(operands) > 1 {
		apart := slices.DeleteFunc(slices.Clone(operands), func(q query.Query) bool {
			_, optional := q.(query.Optional)
			return optional
		})
		if len(apart) > 0 {
			alternatives = append(alternatives, query.Alternative{Query: query.And(apart), Weight: apartWeight})
		}
	}
	labels := query.Labels{Set: labelSetOf(meaning.Concepts), Fields: typed.Fields}
	labels.First, labels.Last = typed.First, typed.Last
	return append(alternatives, query.Alternative{Query: labels, Weight: 1})
}

// widenInside finds labels within one phrase, such as "l'histoire" or a run of Chinese. Its pieces then need not
// follow each other, but rank higher where they do.
func (w *widening) widenInside(operand query.Query) []query.Query {
	phrase, required := operand.(query.Phrase)
	if !required || phrase.Len() == 1 || phrase.First || phrase.Last {
		return []query.Query{operand}
	}
	piece := func(words []string) query.Phrase {
		p := phrase
		p.Spellings = [][]string{words}
		return p
	}
	known := len(w.meanings)
	var pieces []query.Query
	var plain []string
	sound := true
	endPlain := func() {
		switch joined := strings.Join(plain, ""); {
		case plain == nil, analysis.IsStopWordAnywhere(joined), len(joined) == 1:
		case len(plain) == 1 && isTooShort(joined):
			sound = false // one character is more likely a piece of another word
		default:
			pieces = append(pieces, piece(plain))
		}
		plain = nil
	}
	for words := phrase.Spellings[0]; len(words) > 0; {
		length, meaning := w.thesauri.longest(words)
		if length == 0 || len(w.meanings) == maxWidened {
			plain, words = append(plain, words[0]), words[1:]
			continue
		}
		endPlain()
		label := piece(words[:length])
		pieces = append(pieces, w.alternatives([]query.Query{label}, []query.Phrase{label}, meaning))
		words = words[length:]
	}
	endPlain()
	if !sound || len(w.meanings) == known {
		w.meanings = w.meanings[:known]
		return []query.Query{operand}
	}
	// The phrase may match in its joined spelling, in which no piece stands alone.
	return []query.Query{query.OnePart{Query: query.Or{phrase, query.And(pieces)}}}
}

// longest returns the length of the longest label of any thesaurus at the start of the words, and its meaning.
func (s Set) longest(words []string) (length int, meaning Meaning) {
	for _, t := range s {
		for _, m := range t.index().longest(words) {
			if m.length > length {
				length, meaning = m.length, Meaning{Words: strings.Join(words[:m.length], " "), Language: m.Language}
			}
			if m.length == length {
				meaning.add(m.concept)
			}
		}
	}
	// Concepts of two thesauri with the same English name count as one, so that the labels of both are used.
	for _, c := range meaning.Concepts {
		for _, t := range s {
			if name := c.nameIn("en"); t != c.Thesaurus && name != "" {
				if same := t.Named(name); same != nil && strings.EqualFold(same.nameIn("en"), name) {
					meaning.add(same)
				}
			}
		}
	}
	return length, meaning
}

func (m *Meaning) add(c *Concept) {
	if len(m.Concepts) < maxMeanings && !slices.Contains(m.Concepts, c) {
		m.Concepts = append(m.Concepts, c)
	}
}
