package engine

import (
	index "github.com/blevesearch/bleve_index_api"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// Batch is one atomic change of an index: documents that leave it, and one new segment.
// Documents keep the order in which they were added, also through merges.
type Batch struct {
	schema  *Schema
	changes *index.Batch
	file    *zapfile.Writer
	size    int

	fields   [query.MaxFields]inversion
	presence inversion
	facets   map[query.Facet]*inversion
	keys     map[query.Attribute]*inversion
	tokens   []analysis.Token // reused from one text to the next
}

// NewBatch returns an empty batch.
func NewBatch(schema *Schema) *Batch {
	b := &Batch{
		schema: schema, changes: index.NewBatch(),
		file:   zapfile.NewWriter([]string{storedField}, schema.indexedFields()),
		facets: map[query.Facet]*inversion{}, keys: map[query.Attribute]*inversion{},
	}
	for _, facet := range schema.Facets {
		b.facets[facet] = &inversion{}
	}
	for _, attribute := range schema.Keys {
		b.keys[attribute] = &inversion{}
	}
	return b
}

// Count returns the number of documents added.
func (b *Batch) Count() int { return b.file.Count() }

// Size returns about how many bytes of text the batch holds.
func (b *Batch) Size() int { return b.size }

// Remove takes out what earlier batches hold under an ID. It returns false if this batch has done so already.
func (b *Batch) Remove(id string) bool {
	if _, removed := b.changes.IndexOps[id]; removed {
		return false
	}
	b.changes.Delete(id)
	b.size += len(id)
	return true
}

// Add takes a document that the index does not hold, or that this batch removes.
// Its fields, facets and keys must be the schema's. The caller may reuse its slices afterwards.
func (b *Batch) Add(d *Document) {
	number := uint32(b.file.Count())
	var values [query.MaxFields]int32 // seen so far, by field
	size := 0
	for _, text := range d.Texts {
		size += len(text.Value)
		field := text.Field.Number()
		if values[field] == 0 {
			b.presence.addValue(number, text.Field.String())
		}
		b.tokens = analysis.AppendTokens(b.tokens[:0], text.Value)
		b.fields[field].addText(number, int(values[field]), b.tokens)
		values[field]++
	}
	for _, value := range d.Facets {
		if value.Value != "" {
			b.facets[value.Facet].addValue(number, value.term())
		}
	}
	for _, key := range d.Keys {
		if key.Value != "" {
			b.keys[key.Attribute].addValue(number, key.Value)
		}
	}
	b.file.AddDocument(d.ID, d.Stored)
	b.size += len(d.ID) + max(size, len(d.Stored))
}

// Finish writes the postings, which is most of a batch's work. No document can be added afterwards.
func (b *Batch) Finish() error {
	size := 0
	for i := range b.fields {
		size += b.fields[i].likelySize()
	}
	for _, values := range b.facets {
		size += values.likelySize()
	}
	for _, values := range b.keys {
		size += values.likelySize()
	}
	b.file.Grow(size + 32*b.Count()) // each document has an ID and an offset
	for _, field := range b.schema.Fields {
		b.fields[field.ID.Number()].writeTo(b.file, field.ID.String())
	}
	for _, facet := range b.schema.Facets {
		b.facets[facet].writeTo(b.file, facetField(facet))
	}
	for _, attribute := range b.schema.Keys {
		b.keys[attribute].writeTo(b.file, keyField(attribute))
	}
	b.presence.writeTo(b.file, presenceField)
	return b.file.Err()
}
