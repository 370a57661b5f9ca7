package query

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
)

const (
	quotes   = "\"“”„«»「」『』＂"
	brackets = "()[]{}（）"
)

// Box is what someone typed into the search box.
type Box struct {
	wanted   []Or // each must match, by one of its alternatives
	unwanted []Query
	address  string // the text is one URL
	signs    bool   // there were no words, but more than white space and stars
}

// ParseBox reads words, "a phrase", prefix*, -without, AND, OR and NOT, to be looked for in
// fields. It makes sense of anything else, and fails only past a limit.
func ParseBox(text string, fields Fields) (Box, error) {
	if err := CheckLength(text); err != nil {
		return Box{}, err
	}
	var box Box
	shouted, mayJoin := text == strings.ToUpper(text), map[int]bool{}
	items, clauses, alternative := splitBox(analysis.Literal(text)), 0, false
	negated := false // by a NOT before the item
	for _, item := range items {
		if len(items) > 1 && item.isOperator() {
			alternative = item.text == "OR" && len(box.wanted) > 0
			negated = item.text == "NOT"
			continue
		}
		words := item.phrases(fields)
		clauses += len(words)
		switch {
		case len(words) == 0:
			continue
		case item.negated || negated || item.inNegatedGroup:
			box.unwanted = append(box.unwanted, allOf(words))
		case alternative:
			last := &box.wanted[len(box.wanted)-1]
			*last = append(*last, allOf(words))
		default:
			box.wanted = append(box.wanted, Or{allOf(words)})
			if !item.quoted && (shouted || !isAcronym(item.text)) {
				mayJoin[len(box.wanted)-1] = true
			}
		}
		alternative, negated = false, false
	}
	if clauses > MaxClauses {
		return Box{}, tooManyClauses("words")
	}
	box.findStopWords(mayJoin)
	box.signs = clauses == 0 && strings.Trim(strings.TrimSpace(text), "* ") != ""
	if url := strings.TrimSpace(text); fields&IdentifyOther != 0 && oneURL.MatchString(url) {
		box.address = analysis.Literal(url)
	}
	return box, nil
}

var oneURL = regexp.MustCompile(`^(?i:https?)://\S+$`)

// Query selects the items in which one part holds all the words. A URL, however
// it is spelt and whatever request it holds, also selects the repository that is there.
func (b Box) Query() Query {
	if len(b.wanted) == 0 {
		return b.Scattered()
	}
	inOnePart := OnePart{b.allWords(true)}
	if b.address != "" {
		return Or{inOnePart, HasProperty{PropertyBaseURL, b.address}}
	}
	return inOnePart
}

// Scattered selects the items that hold all the words, in whichever parts.
func (b Box) Scattered() Query { return b.allWords(false) }

func (b Box) allWords(withStopWords bool) Query {
	var all And
	for _, alternatives := range b.wanted {
		if _, optional := alternatives[0].(Optional); withStopWords || !optional {
			all = append(all, joined[Or](alternatives...))
		}
	}
	for _, unwanted := range b.unwanted {
		all = append(all, Not{unwanted})
	}
	switch {
	case b.signs:
		return Or{}
	case len(all) == 0:
		return All{}
	case len(all) == 1:
		return all[0]
	}
	return all
}

func allOf(phrases []Phrase) Query {
	if len(phrases) == 1 {
		return phrases[0]
	}
	all := make(And, len(phrases))
	for i, phrase := range phrases {
		all[i] = phrase
	}
	return all
}

type boxItem struct {
	text            string
	quoted, negated bool
	inNegatedGroup  bool // between the brackets of NOT (…) or -(…)
}

func (item boxItem) isOperator() bool { return !item.quoted && !item.negated && isOperator(item.text) }

var starAfterWord = regexp.MustCompile(`([\p{L}\p{N}\p{M}])\*+`)

func (item boxItem) phrases(fields Fields) []Phrase {
	text := starAfterWord.ReplaceAllString(item.text, "${1}"+analysis.AnyRun)
	if !item.quoted {
		words := Words(fields, text, Forms)
		for i := range words {
			words[i].Related = !item.negated // "-maps" must not also shut out everything related to maps
		}
		return words
	}
	if phrase := NewPhrase(fields, text, Exact); phrase.Len() > 0 {
		return []Phrase{phrase}
	}
	return nil
}

// negatedGroup follows the parentheses after NOT or a dash, so that all the words in them are unwanted.
type negatedGroup struct{ depth int }

func (g *negatedGroup) meet(r rune, afterNot bool) {
	switch {
	case r == '(' && (afterNot || g.depth > 0):
		g.depth++
	case r == ')' && g.depth > 0:
		g.depth--
	}
}

// splitBox takes a quote with no partner, and any other bracket, for a space.
func splitBox(text string) []boxItem {
	ends := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(quotes+brackets, r) }
	var items []boxItem
	var group negatedGroup
	for text != "" {
		item := boxItem{inNegatedGroup: group.depth > 0}
		if rest, ok := strings.CutPrefix(text, "-"); ok && !strings.HasPrefix(rest, "-") {
			text, item.negated = rest, true
		}
		first, size := utf8.DecodeRuneInString(text)
		closing := strings.IndexAny(text[size:], quotes)
		switch {
		case strings.ContainsRune(quotes, first) && closing >= 0:
			item.text, item.quoted, text = text[size:size+closing], true, text[size+closing:]
			_, size = utf8.DecodeRuneInString(text)
			text = text[size:]
		case ends(first):
			group.meet(first, item.negated || len(items) > 0 && items[len(items)-1] == boxItem{text: "NOT"})
			text = text[size:]
			continue
		default:
			end := strings.IndexFunc(text, ends)
			if end < 0 {
				end = len(text)
			}
			item.text, text = text[:end], text[end:]
		}
		items = append(items, item)
		// A dash right behind a bracket or a quote joins words, as in "(un)-known".
		if r, size := utf8.DecodeRuneInString(text); !item.quoted && strings.ContainsRune(")]}", r) {
			group.meet(r, false)
			text = strings.TrimPrefix(text[size:], "-")
		}
	}
	return items
}
