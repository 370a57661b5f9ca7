package engine

import (
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// impliedPhrases returns phrases that every value which fits a whole-value pattern must hold.
//
// A mask may stand for spaces, so the pattern is cut at its masks, and a word at
// a cut keeps its mask. A word that starts with a mask needs a walk through the
// whole dictionary, so it is used only if there is no other.
func impliedPhrases(fields query.Fields, pattern string) []query.Phrase {
	pieces := strings.Split(strings.ReplaceAll(pattern, analysis.AnyOne, analysis.AnyRun), analysis.AnyRun)
	var quick, slow []query.Phrase
	for i, piece := range pieces {
		first, last := i == 0, i == len(pieces)-1
		if len(analysis.Tokens(piece)) == 0 {
			continue
		}
		if !last {
			piece += analysis.AnyRun
		}
		if !first {
			piece = analysis.AnyRun + piece
		}
		var words []string
		for _, token := range analysis.Tokens(piece) {
			if token.Width == 1 && token.Term != analysis.AnyRun {
				words = append(words, token.Term)
			}
		}
		open := strings.HasPrefix(words[0], analysis.AnyRun)
		if open && len(words) > 1 {
			words, open = words[1:], false
		}
		phrase := query.Phrase{Fields: fields, Spellings: [][]string{words}, First: first, Last: last}
		if open {
			slow = append(slow, phrase)
		} else {
			quick = append(quick, phrase)
		}
	}
	if len(quick) > 0 {
		return quick
	}
	return slow
}
