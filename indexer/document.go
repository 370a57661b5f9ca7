package indexer

import (
	"math/bits"
	"sync"

	index "github.com/blevesearch/bleve_index_api"

	"github.com/oaiscout/oaiscout/internal/analysis"
	"github.com/oaiscout/oaiscout/internal/query"
)

// document hands a part to Bleve. Bleve's own document type would allocate
// several times for each word; this one does so a few times for each field.
type document struct {
	id   string
	size int
	// The fields lie together in memory, since Bleve goes over all documents of a batch several times.
	idField, keysField keyField
	repeats            repeatsField
	texts              []textField
}

func newDocument(p *Part) *document {
	d := &document{id: p.Key.String(), size: p.size()}
	d.idField = keyField{name: "_id", value: []byte(d.id), options: index.IndexField | index.StoreField}
	d.keysField = keyField{name: keysField, value: p.keys(), options: index.StoreField}
	var present query.Fields
	for _, text := range p.Texts {
		present |= text.Field
	}
	d.texts = make([]textField, 0, bits.OnesCount32(uint32(present)))
	for field := range present.Each() {
		d.texts = append(d.texts, textField{field: field, texts: p.Texts, length: &d.keysField.value[LengthSlot(field)]})
		if field&Prose != 0 { // a part has one such field
			d.repeats = repeatsField{name: RepeatsOf(field), of: &d.texts[len(d.texts)-1]}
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
	visit(&d.idField)
	visit(&d.keysField)
	for i := range d.texts {
		visit(&d.texts[i])
	}
	if d.repeats.of != nil {
		visit(&d.repeats) // last, as Bleve analyzes fields in this order
	}
}

// analyzed has the methods of index.Field that are the same for all our fields.
type analyzed struct{ terms index.TokenFrequencies }

func (f *analyzed) AnalyzedLength() int                              { return 1 } // the real one is among the keys
func (f *analyzed) AnalyzedTokenFrequencies() index.TokenFrequencies { return f.terms }
func (f *analyzed) ArrayPositions() []uint64                         { return nil }
func (f *analyzed) EncodedFieldType() byte                           { return 't' }
func (f *analyzed) NumPlainTextBytes() uint64                        { return 0 }

// keyField is stored as it is and, if indexed, is one term.
type keyField struct {
	analyzed
	name    string
	value   []byte
	options index.FieldIndexingOptions
}

func (f *keyField) Name() string                        { return f.name }
func (f *keyField) Value() []byte                       { return f.value }
func (f *keyField) Options() index.FieldIndexingOptions { return f.options }

func (f *keyField) Analyze() { f.terms = index.TokenFrequencies{string(f.value): once} }

// once stands for every term of which only the presence matters. Bleve does not change it.
var once = func() *index.TokenFreq {
	term := &index.TokenFreq{}
	term.SetFrequency(1)
	return term
}()

// repeatsField holds the words that another field has more than once.
type repeatsField struct {
	analyzed
	name string
	of   *textField
}

func (f *repeatsField) Name() string                        { return f.name }
func (f *repeatsField) Value() []byte                       { return nil }
func (f *repeatsField) Options() index.FieldIndexingOptions { return index.IndexField }

func (f *repeatsField) Analyze() {
	f.terms = make(index.TokenFrequencies, len(f.of.repeated))
	for _, word := range f.of.repeated {
		f.terms[word] = once
	}
}

// textField is all the values that a part has in one field.
type textField struct {
	analyzed
	field    query.Fields
	texts    []Text // of the whole part
	length   *byte  // in the document's keys
	repeated []string
}

func (f *textField) Name() string  { return f.field.String() }
func (f *textField) Value() []byte { return nil }

func (f *textField) Options() index.FieldIndexingOptions {
	return index.IndexField | index.IncludeTermVectors
}

var tokenBuffers = sync.Pool{New: func() any { return new([]analysis.Token) }}

func (f *textField) Analyze() {
	buffer := tokenBuffers.Get().(*[]analysis.Token)
	defer tokenBuffers.Put(buffer)
	value, words := 0, 0
	for _, text := range f.texts {
		if text.Field == f.field {
			*buffer = analysis.AppendTokens((*buffer)[:0], text.Value)
			f.addValue(value, *buffer)
			value, words = value+1, words+len(*buffer)
		}
	}
	*f.length = byte(lengthOf(max(words, 1))) // 0 is for a field with no value
}

func (f *textField) addValue(value int, tokens []analysis.Token) {
	if f.terms == nil {
		f.terms = make(index.TokenFrequencies, len(tokens))
	}
	unused := make([]index.TokenFreq, len(tokens))
	for i, token := range tokens {
		term := f.terms[token.Term]
		if term == nil {
			term = &unused[i]
			f.terms[token.Term] = term
		}
		if addPlace(term, PlaceOf(token, value, tokens)); len(term.Locations) == 2 {
			f.repeated = append(f.repeated, token.Term)
		}
	}
}
