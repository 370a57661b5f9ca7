package opensearch

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// layoutVersion rises with any change to this file. An index of another version is rebuilt.
const layoutVersion = 2

// Each text field is indexed in four ways, under these prefixes. All but the last also go into a field of all text.
const (
	textPrefix = "text_" // the words in order, with markers around each value
	// joinedPrefix has the same positions, with a word such as "womens" at the first of its pieces and endOfJoined
	// at the last. The cluster's own analyzers cannot put two words at one position.
	joinedPrefix = "joined_"
	wordsPrefix  = "words_" // the distinct words, joined ones too
	valuePrefix  = "value_" // each whole value, folded

	allText = "all"
)

// Each facet is indexed in three ways.
const (
	facetPrefix  = "facet_"  // values
	labelPrefix  = "label_"  // values, each with labelSeparator and its label
	foldedPrefix = "folded_" // values and labels, folded

	labelSeparator = "\x00"
)

const (
	keyPrefix        = "key_" // in hexadecimal, which keeps the order of bytes
	idField          = "id"
	orderField       = "order" // breaks ties
	joinedWordsField = "joined"
	// twiceField adds the weighty fields to all the text once more. Its name sorts behind
	// textPrefix, so it comes last, and shifts no position against joinedPrefix.
	twiceField = "twice"
	longField  = "long" // the names of the fields that have a value too long for a mask to be matched against
)

// The markers. No word holds an underscore.
const (
	startOfValue = "_b"
	endOfValue   = "_e"
	betweenValue = "_s"
	endOfJoined  = "_j"
	filler       = "_f"
)

// mostTermBytes is below Lucene's limit. The cluster refuses a document with a longer facet value.
const mostTermBytes = 32_000

func mappings(schema *engine.Schema) object {
	keyword := func(docValues bool) object { return object{"type": "keyword", "doc_values": docValues} }
	text := func() object { return object{"type": "text", "analyzer": "whitespace", "position_increment_gap": 0} }
	fields := object{
		idField: keyword(true), orderField: object{"type": "long"},
		joinedWordsField: keyword(true), longField: keyword(false),
		textPrefix + allText: text(), joinedPrefix + allText: text(), wordsPrefix + allText: keyword(true),
	}
	fields[twiceField] = object{"type": "text", "index": false, "copy_to": textPrefix + allText}
	for _, field := range schema.Fields {
		ways := map[string]object{textPrefix: text(), joinedPrefix: text(), wordsPrefix: keyword(true)}
		for prefix, mapping := range ways {
			mapping["copy_to"] = prefix + allText
			fields[prefix+field.ID.String()] = mapping
		}
		fields[valuePrefix+field.ID.String()] = keyword(false)
	}
	for _, facet := range schema.Facets {
		for _, prefix := range []string{facetPrefix, labelPrefix, foldedPrefix} {
			fields[prefix+string(facet)] = keyword(prefix != foldedPrefix)
		}
	}
	for _, attribute := range schema.Keys {
		fields[keyField(attribute)] = keyword(true)
	}
	return object{"dynamic": "strict", "_source": object{"enabled": false}, "properties": fields}
}

func keyField(attribute query.Attribute) string { return keyPrefix + string(attribute) }

// wholeValue returns the term for a folded value.
func wholeValue(folded string) string {
	if len(folded) > mostTermBytes {
		sum := sha256.Sum256([]byte(folded))
		return hex.EncodeToString(sum[:])
	}
	return folded
}

// source is a document as the cluster takes it.
type source map[string][]string

func (s source) add(field string, values ...string) { s[field] = append(s[field], values...) }

func encodeDocument(schema *engine.Schema, d *engine.Document) source {
	s := source{idField: {d.ID}}
	for _, text := range d.Texts {
		s.addText(text)
	}
	for _, field := range schema.Fields {
		if texts := s[textPrefix+field.ID.String()]; texts != nil && field.Weight >= 1.5 {
			s.add(twiceField, texts...)
		}
	}
	hasJoined := len(s[joinedWordsField]) > 0
	for field, values := range s {
		if strings.HasPrefix(field, wordsPrefix) {
			slices.Sort(values)
			s[field] = slices.Compact(values)
		} else if !hasJoined && strings.HasPrefix(field, joinedPrefix) {
			delete(s, field)
		}
	}
	for _, v := range d.Facets {
		if v.Value == "" {
			continue
		}
		s.add(facetPrefix+string(v.Facet), v.Value)
		s.add(labelPrefix+string(v.Facet), v.Value+labelSeparator+v.Label)
		s.add(foldedPrefix+string(v.Facet), analysis.Fold(v.Value))
		if v.Label != "" {
			s.add(foldedPrefix+string(v.Facet), analysis.Fold(v.Label))
		}
	}
	for _, key := range d.Keys {
		if key.Value != "" {
			s.add(keyField(key.Attribute), hex.EncodeToString([]byte(key.Value)))
		}
	}
	return s
}

func (s source) addText(text engine.Text) {
	name, folded := text.Field.String(), analysis.Fold(text.Value)
	s.add(valuePrefix+name, wholeValue(folded))
	if len(folded) > mostTermBytes {
		s.add(longField, name)
	}
	pieces, joined := []string{startOfValue}, []string{filler}
	for _, token := range analysis.Tokens(text.Value) {
		s.add(wordsPrefix+name, token.Term)
		if token.Width == 1 {
			pieces, joined = append(pieces, token.Term), append(joined, filler)
			continue
		}
		joined[1+token.Position], joined[token.Position+token.Width] = token.Term, endOfJoined
		s.add(joinedWordsField, token.Term)
	}
	s.add(textPrefix+name, strings.Join(append(pieces, endOfValue, betweenValue), " "))
	s.add(joinedPrefix+name, strings.Join(append(joined, filler, filler), " "))
}
