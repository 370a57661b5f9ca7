package indexer

import (
	index "github.com/blevesearch/bleve_index_api"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// batch is one atomic change of the index: parts that leave it, and one new segment.
// Documents keep the order that they were added in, so a repository's parts lie in a row.
type batch struct {
	changes  *index.Batch
	file     *zapfile.Writer
	fields   [query.FieldCount]inversion
	presence inversion
	size     int // bytes of text, about

	// Reused from one part to the next.
	texts   []Text
	tokens  []analysis.Token
	encoded []byte
}

func newBatch() *batch {
	return &batch{changes: index.NewBatch(), file: zapfile.NewWriter([]string{keysField, partField}, indexedFields())}
}

// remove takes out what earlier batches hold under a key. It returns false if this batch has done so already.
func (b *batch) remove(key registry.PartKey) bool {
	id := key.String()
	if _, removed := b.changes.IndexOps[id]; removed {
		return false
	}
	b.changes.Delete(id)
	b.size += len(id)
	return true
}

// add takes a part that the index does not hold, or that this batch removes. records are those of a set.
func (b *batch) add(p *Part, records registry.Count) {
	document := uint32(b.file.Count())
	var values [query.FieldCount]int
	b.texts = p.AppendTexts(b.texts[:0])
	for _, text := range b.texts {
		field := text.Field.Number()
		b.tokens = analysis.AppendTokens(b.tokens[:0], text.Value)
		for _, token := range b.tokens {
			b.fields[field].add(token.Term, document, PlaceOf(token, values[field], b.tokens))
		}
		if values[field]++; values[field] == 1 {
			b.presence.add(text.Field.String(), document, Place{End: 1})
		}
	}
	id := p.Key.String()
	b.encoded = p.appendTo(b.encoded[:0])
	b.file.AddDocument(id, p.keys(records), b.encoded)
	b.size += len(id) + len(b.encoded)
}

// end writes the postings. No part can be added afterwards.
func (b *batch) end() error {
	for field := range query.Every.Each() {
		b.fields[field.Number()].writeTo(b.file, field.String())
	}
	b.presence.writeTo(b.file, PresenceField)
	return b.file.Err()
}
