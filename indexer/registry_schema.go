package indexer

import (
	"encoding/binary"
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/rowcodec"
)

// FacetSampleSet is the column that holds the specs of the sets that a sample is in.
const FacetSampleSet query.Facet = "sample.set"

// In the registry's index one document is one part, and its ID is the part's key.
var registrySchema = &engine.Schema{
	Version: 4, // raise it with any change to this file, part.go or rowcodec
	Fields: []engine.Field{
		{ID: query.IdentifyName, Weight: 3.3, UsualLength: 5},
		{ID: query.IdentifyDescription, Weight: 1.5, UsualLength: 40, Prose: true},
		{ID: query.IdentifySubject, Weight: 2, UsualLength: 10},
		{ID: query.IdentifyOther, Weight: 0.7, UsualLength: 40},
		{ID: query.ProfileSubject, Weight: 1, UsualLength: 60},
		{ID: query.SetName, Weight: 3, UsualLength: 5},
		{ID: query.SetSpec, Weight: 0.7, UsualLength: 3},
		{ID: query.SetDescription, Weight: 1.1, UsualLength: 50, Prose: true},
		{ID: query.SetSubject, Weight: 1.6, UsualLength: 10},
		{ID: query.SetOther, Weight: 0.7, UsualLength: 30},
		{ID: query.SetLanguage, Weight: 0.5, UsualLength: 3},
		{ID: query.RecordTitle, Weight: 1.1, UsualLength: 10},
		{ID: query.RecordSubject, Weight: 1.1, UsualLength: 12},
		{ID: query.RecordDescription, Weight: 0.5, UsualLength: 100, Prose: true},
		{ID: query.RecordOther, Weight: 0.35, UsualLength: 50},
	},
	Facets:  []query.Facet{FacetSampleSet, query.FacetSubject, query.FacetArea, query.FacetDewey},
	Keys:    []query.Attribute{query.Name, query.RecordCount}, // of sets
	Scoring: engine.BestField,
	Texts: func(to []engine.Text, id string, stored []byte, _ query.Fields) ([]engine.Text, error) {
		part, err := DecodePart(id, stored)
		return part.AppendTexts(to), err
	},
}

// fill makes a document of the part, and reuses that document's slices.
func (p *Part) fill(d *engine.Document) {
	d.ID, d.Texts, d.Stored = p.Key.String(), p.AppendTexts(d.Texts[:0]), p.encode(d.Stored[:0])
	d.Facets, d.Keys = d.Facets[:0], d.Keys[:0]
	for _, spec := range p.Sets {
		d.Facets = append(d.Facets, engine.FacetValue{Facet: FacetSampleSet, Value: spec})
	}
	EachSubjectValue(p.setSubjects, func(facet query.Facet, value, label string) {
		if given := (engine.FacetValue{Facet: facet, Value: value, Label: label}); !slices.Contains(d.Facets, given) {
			d.Facets = append(d.Facets, given)
		}
	})
	if p.Key.Kind == registry.PartSet {
		d.Keys = append(d.Keys, engine.Key{Attribute: query.Name, Value: analysis.Fold(p.Title())})
	}
	if p.Records.Known() {
		d.Keys = append(d.Keys, engine.NumberKey(query.RecordCount, p.Records.N))
	}
}

var precisions = []registry.Precision{"", registry.Exact, registry.Claimed, registry.AtLeast}

// encode returns the bytes that a document stores. Reading a hit's text from them is much faster than from the store.
func (p *Part) encode(to []byte) []byte {
	to = append(to, byte(max(0, slices.Index(precisions, p.Records.Precision))))
	w := rowcodec.Writer(binary.AppendVarint(to, p.Records.N))
	w.Text(p.Name, p.baseURL)
	w.Texts(p.Sets)
	w.Texts(p.subjects)
	w.Fields(p.fields)
	w.Fields(p.note)
	return w
}

// DecodePart returns the part that a document was made from. It is not nil even with an error.
func DecodePart(id string, stored []byte) (*Part, error) {
	records, size := binary.Varint(stored[1:])
	p := &Part{Key: registry.ParsePartKey(id), Records: registry.Count{N: records, Precision: precisions[stored[0]]}}
	r := rowcodec.NewReader(stored[1+size:])
	p.Name, p.baseURL = r.Text(), r.Text()
	p.Sets, p.subjects = r.Texts(), r.Texts()
	p.fields, p.note = r.Fields(), r.Fields()
	return p, r.Err()
}
