package engine

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/bits-and-blooms/bitset"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

const (
	textsShown   = 3   // of one document
	excerptRunes = 190 // of one text
	leadRunes    = 50  // of those, before the first mark
)

// mark is a range of bytes that one of the query's clauses matched.
type mark struct{ start, end, clause int }

type markedText struct {
	Text
	marks   []mark // by start
	clauses bitset.BitSet
}

// Excerpt is a piece of one of a document's texts, with the query's matches marked.
type Excerpt struct {
	Label     string
	Fragments []query.Fragment
}

// Excerpts shows where the wanted clauses match in one document's texts. It reorders and overwrites the list.
func (e *Evaluation) Excerpts(texts []Text) []Excerpt {
	var excerpts []Excerpt
	for _, text := range e.markedTexts(texts) {
		excerpts = append(excerpts, Excerpt{text.Label, text.excerpt()})
	}
	return excerpts
}

// Marked returns a whole text with the matches of the wanted clauses marked, or nil if it has none.
func (e *Evaluation) Marked(text Text) []query.Fragment {
	m := e.markText(text)
	if m == nil {
		return nil
	}
	var out fragments
	m.appendRange(&out, 0, len(m.Value))
	return out
}

// markedTexts returns the fewest texts that between them show every clause that matches,
// and of those the ones in the weightiest fields.
func (e *Evaluation) markedTexts(texts []Text) []*markedText {
	var fields query.Fields
	for _, c := range e.clauses {
		for _, p := range c.phrases {
			fields |= p.fields
		}
		for _, labels := range c.labels {
			fields |= labels.fields
		}
	}
	texts = slices.DeleteFunc(texts, func(text Text) bool { return text.Field&fields == 0 })
	slices.SortStableFunc(texts, func(a, b Text) int {
		return cmp.Compare(e.models[b.Field.Number()].weight, e.models[a.Field.Number()].weight)
	})
	var marked []*markedText
	for _, text := range texts {
		m := e.markText(text)
		if m == nil {
			continue
		}
		if int(m.clauses.Count()) == len(e.clauses) {
			return []*markedText{m} // no other shows more, and none that follows weighs more
		}
		marked = append(marked, m)
	}
	var chosen []*markedText
	var shown bitset.BitSet
	for len(marked) > 0 && len(chosen) < textsShown {
		next := slices.MaxFunc(marked, func(a, b *markedText) int {
			return cmp.Compare(a.clauses.DifferenceCardinality(&shown), b.clauses.DifferenceCardinality(&shown))
		})
		if next.clauses.DifferenceCardinality(&shown) == 0 {
			break
		}
		shown.InPlaceUnion(&next.clauses)
		chosen = append(chosen, next)
	}
	return chosen
}

// markText returns nil if nothing in the text matches.
func (e *Evaluation) markText(text Text) *markedText {
	e.tokens = analysis.AppendTokens(e.tokens[:0], text.Value)
	tokens := e.tokens
	occurrencesOf := func(w *word) (found []occurrence) {
		for _, token := range tokens {
			if w.has(token.Term) {
				found = append(found, occurrence{place: placeOf(token, 0, tokens)})
			}
		}
		return found
	}
	var m *markedText
	for i, c := range e.clauses {
		phrases := slices.Clip(c.phrases)
		for _, labels := range c.labels {
			phrases = labels.appendStarting(phrases, tokens)
		}
		for _, p := range phrases {
			if p.fields&text.Field == 0 {
				continue
			}
			for _, o := range p.find(occurrencesOf) {
				if m == nil {
					m = &markedText{Text: text}
				}
				m.marks = append(m.marks, mark{tokenAt(tokens, o.Start).Start, tokenAt(tokens, o.End-1).End, i})
				m.clauses.Set(uint(i))
			}
		}
	}
	if m != nil {
		slices.SortFunc(m.marks, func(a, b mark) int { return cmp.Compare(a.start, b.start) })
	}
	return m
}

func tokenAt(tokens []analysis.Token, position uint32) analysis.Token {
	i := int(position) // joined tokens can only have pushed it further on
	for tokens[i].Position != int(position) || tokens[i].Width > 1 {
		i++
	}
	return tokens[i]
}

// excerpt returns the text around the marks that show the most clauses,
// and around one mark of each clause that lies elsewhere.
func (m *markedText) excerpt() []query.Fragment {
	if len(m.Value) <= excerptRunes {
		out := make(fragments, 0, 2*len(m.marks)+1)
		m.appendRange(&out, 0, len(m.Value))
		return out
	}
	type window struct{ start, end int }
	var windows []window
	var shown bitset.BitSet
	for runes := excerptRunes; len(windows) < textsShown && shown.Count() < m.clauses.Count(); runes = excerptRunes / 2 {
		anchor := m.richestMark(&shown)
		start := back(m.Value, anchor.start, leadRunes*runes/excerptRunes)
		end := max(anchor.end, forward(m.Value, start, runes))
		if end == len(m.Value) {
			start = min(start, back(m.Value, end, runes))
		}
		for _, k := range m.marks {
			if start <= k.start && k.start < end {
				shown.Set(uint(k.clause))
				end = max(end, k.end)
			}
		}
		windows = append(windows, window{start, end})
	}
	slices.SortFunc(windows, func(a, b window) int { return cmp.Compare(a.start, b.start) })

	var out fragments
	at := 0
	for _, w := range windows {
		if w.start > at && at > 0 {
			out.add(" … ", false)
		} else if w.start > at {
			out.add("… ", false)
		}
		at = m.appendRange(&out, max(at, w.start), w.end)
	}
	if at < len(m.Value) {
		out.add(" …", false)
	}
	return out
}

// appendRange adds the text from one offset to another, or to the end of a mark there, and returns where it ended.
func (m *markedText) appendRange(out *fragments, at, end int) int {
	for _, k := range m.marks {
		if k.end > at && k.start < end {
			out.add(m.Value[at:max(at, k.start)], false)
			out.add(m.Value[max(at, k.start):k.end], true)
			at = k.end
		}
	}
	out.add(m.Value[at:max(at, end)], false)
	return max(at, end)
}

// richestMark returns the first of the marks not yet shown that has the most other clauses close behind it.
func (m *markedText) richestMark(shown *bitset.BitSet) mark {
	var richest mark
	var most uint
	for i, k := range m.marks {
		if shown.Test(uint(k.clause)) {
			continue
		}
		var near bitset.BitSet
		for _, other := range m.marks[i:] {
			if other.start-k.start > excerptRunes-leadRunes {
				break
			}
			near.Set(uint(other.clause))
		}
		if n := near.DifferenceCardinality(shown); n > most {
			richest, most = k, n
		}
	}
	return richest
}

// back returns the offset at most n characters before another, at the start of a word if there is one.
func back(text string, from, n int) int {
	at := from
	for ; at > 0 && n > 0; n-- {
		_, size := utf8.DecodeLastRuneInString(text[:at])
		at -= size
	}
	if space := strings.IndexByte(text[at:from], ' '); at > 0 && space >= 0 {
		return at + space + 1
	}
	return at
}

// forward returns the offset at most n characters behind another, at the end of a word if one is near.
func forward(text string, from, n int) int {
	at := from
	for ; at < len(text) && n > 0; n-- {
		_, size := utf8.DecodeRuneInString(text[at:])
		at += size
	}
	if space := strings.LastIndexByte(text[from:at], ' '); at < len(text) && space > (at-from)/2 {
		return from + space
	}
	return at
}

type fragments []query.Fragment

func (f *fragments) add(text string, match bool) {
	if last := len(*f) - 1; last >= 0 && (*f)[last].Match == match {
		(*f)[last].Text += text
	} else if text != "" {
		*f = append(*f, query.Fragment{Text: text, Match: match})
	}
}
