package indexer

import (
	"math/bits"
	"sync"

	index "github.com/blevesearch/bleve_index_api"

	"github.com/oaiscout/oaiscout/internal/analysis"
	"github.com/oaiscout/oaiscout/internal/query"
)

// document hands a part to Bleve, already analyzed. Bleve's own document type would
// allocate several times for each word, and scatter a batch all over memory.
type document struct {
	id     string
	size   int
	fields []field
}

func newDocument(p *Part) *document {
	d := &document{id: p.Key.String(), size: p.size()}
	var present query.Fields
	for _, text := range p.Texts {
		present |= text.Field
	}
	keys := p.keys()
	d.fields = append(make([]field, 0, 3+bits.OnesCount32(uint32(present))),
		field{name: "_id", value: []byte(d.id), options: index.IndexField | index.StoreField, terms: index.TokenFrequencies{d.id: once}},
		field{name: keysField, value: keys, options: index.StoreField})
	for name := range present.Each() {
		terms, repeats, words := analyze(name, p.Texts)
		keys[LengthSlot(name)] = byte(lengthOf(max(words, 1))) // 0 is for a field with no value
		d.fields = append(d.fields, field{name: name.String(), options: index.IndexField | index.IncludeTermVectors, terms: terms})
		if repeats != nil {
			d.fields = append(d.fields, field{name: RepeatsOf(name), options: index.IndexField, terms: repeats})
		}
	}
	return d
}

func (d *document) ID() string                                 { return d.id }
func (d *document) Size() int                                  { return d.size }
func (d *document) NumPlainTextBytes() uint64                  { return uint64(d.size) }
func (d *document) StoredFieldsBytes() uint64                  { return 0 }
func (d *document) Indexed() bool                              { return true }
func (d *document) HasComposite() bool                         { return false }
func (d *document) VisitComposite(index.CompositeFieldVisitor) {}
func (d *document) AddIDField()                                {} // it has one from the start

func (d *document) VisitFields(visit index.FieldVisitor) {
	for i := range d.fields {
		visit(&d.fields[i])
	}
}

type field struct {
	name    string
	options index.FieldIndexingOptions
	value   []byte // if it is stored
	terms   index.TokenFrequencies
}

func (f *field) Name() string                                     { return f.name }
func (f *field) Options() index.FieldIndexingOptions              { return f.options }
func (f *field) Value() []byte                                    { return f.value }
func (f *field) Analyze()                                         {}
func (f *field) AnalyzedTokenFrequencies() index.TokenFrequencies { return f.terms }
func (f *field) AnalyzedLength() int                              { return 1 } // the real one is among the keys
func (f *field) ArrayPositions() []uint64                         { return nil }
func (f *field) EncodedFieldType() byte                           { return 't' }
func (f *field) NumPlainTextBytes() uint64                        { return 0 }

// once stands for every term of which only the presence matters. Bleve does not change it.
var once = func() *index.TokenFreq {
	term := &index.TokenFreq{}
	term.SetFrequency(1)
	return term
}()

var tokenBuffers = sync.Pool{New: func() any { return new([]analysis.Token) }}

// analyze returns the terms of all of a field's values, and for prose those that stand there more than once.
func analyze(name query.Fields, texts []Text) (terms, repeats index.TokenFrequencies, words int) {
	buffer := tokenBuffers.Get().(*[]analysis.Token)
	defer tokenBuffers.Put(buffer)
	value := 0
	for _, text := range texts {
		if text.Field != name {
			continue
		}
		tokens := analysis.AppendTokens((*buffer)[:0], text.Value)
		if terms == nil {
			terms = make(index.TokenFrequencies, len(tokens))
		}
		unused := make([]index.TokenFreq, len(tokens))
		for i, token := range tokens {
			term := terms[token.Term]
			if term == nil {
				term = &unused[i]
				terms[token.Term] = term
			} else if name&Prose != 0 {
				if repeats == nil {
					repeats = index.TokenFrequencies{}
				}
				repeats[token.Term] = once
			}
			addPlace(term, PlaceOf(token, value, tokens))
		}
		*buffer, value, words = tokens, value+1, words+len(tokens)
	}
	return terms, repeats, words
}
