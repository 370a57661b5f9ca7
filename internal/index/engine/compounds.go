package engine

import (
	"bytes"
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// endingBytes is the length of the shortest last part of a compound.
const endingBytes = 4

// longWords lists a segment's words that may be compounds, by their last letters; each has a space in place of
// those. A dictionary can only be searched by a word's start. The list is made when it is first needed and is not
// stored, so it costs an index neither time nor disk.
type longWords map[[endingBytes]byte][]byte

func (s *Segment) readLongWords() (longWords, error) {
	words := longWords{}
	for _, dictionary := range s.dictionaries {
		if dictionary == nil {
			continue
		}
		err := dictionary.Each(nil, "a", "{" /* follows z */, func(term []byte, _ zapfile.Entry) bool {
			if analysis.MayBeCompound(term) {
				ending := [endingBytes]byte(term[len(term)-endingBytes:])
				words[ending] = append(append(words[ending], term[:len(term)-endingBytes]...), ' ')
			}
			return true
		})
		if err != nil {
			return nil, err
		}
	}
	for ending, list := range words {
		words[ending] = bytes.Clone(list) // without the spare capacity
	}
	return words, nil
}

// LoadCompounds reads what the first query for word forms would otherwise wait for, within its time limit.
func (s *Snapshot) LoadCompounds(q query.Query) error {
	if !slices.ContainsFunc(s.segments, func(placed PlacedSegment) bool { return !placed.longWords.loaded.Load() }) {
		return nil
	}
	needed := false
	query.Walk(q, func(leaf query.Query, _ bool) {
		phrase, _ := leaf.(query.Phrase)
		_, widened := leaf.(query.Alternatives)
		endsCompounds := func(word string) bool { return phrase.LastPartsOf(word) != nil }
		needed = needed || widened || slices.ContainsFunc(slices.Concat(phrase.Spellings...), endsCompounds)
	})
	if !needed {
		return nil
	}
	_, err := loadColumns(s, func(segment *Segment) *lazy[longWords] { return segment.longWords })
	return err
}

// compoundsIn returns a segment's words that end in one of the last parts, once for each field that has them.
func (e *Evaluation) compoundsIn(s *Segment, lastParts []string) []string {
	if len(lastParts) == 0 {
		return nil
	}
	words, err := s.longWords.read()
	e.Fail(err)
	var compounds []string
	for _, last := range lastParts {
		front, ending := last[:len(last)-endingBytes], last[len(last)-endingBytes:]
		list, sought := words[[endingBytes]byte([]byte(ending))], []byte(front+" ")
		for at := bytes.Index(list, sought); at >= 0; at = bytes.Index(list, sought) {
			start, end := bytes.LastIndexByte(list[:at], ' ')+1, at+len(sought)
			if word := string(list[start:end-1]) + ending; analysis.IsCompoundOf(word, last) {
				compounds = append(compounds, word)
			}
			list = list[end:]
		}
	}
	return compounds
}
