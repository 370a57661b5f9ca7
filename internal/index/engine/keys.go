package engine

import (
	"fmt"
	"sort"
	"strings"

	"github.com/bits-and-blooms/bitset"
	segment "github.com/blevesearch/scorch_segment_api/v2"

	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// ByID is a key that every document has: its ID.
const ByID query.Attribute = zapfile.IDField

// keyColumn holds one attribute of a segment's documents.
type keyColumn struct {
	ordinals []uint32 // of each document's value, counting from 1 in the order of values; 0 if it has none
	text     string   // all distinct values, in order
	ends     []uint32 // of each value in text, by ordinal
}

func lazyKeyColumns(file segment.Segment, attributes []query.Attribute) map[query.Attribute]*lazy[*keyColumn] {
	column := func(field string) *lazy[*keyColumn] {
		return newLazy(func() (*keyColumn, error) { return readKeyColumn(file, field) })
	}
	columns := map[query.Attribute]*lazy[*keyColumn]{ByID: column(zapfile.IDField)}
	for _, attribute := range attributes {
		columns[attribute] = column(keyField(attribute))
	}
	return columns
}

func readKeyColumn(file segment.Segment, field string) (*keyColumn, error) {
	c := &keyColumn{ordinals: make([]uint32, file.Count()), ends: []uint32{0}}
	var text []byte
	err := zapfile.EachTermWithDocuments(file, field, func(term []byte, documents []uint32) {
		for _, d := range documents {
			c.ordinals[d] = uint32(len(c.ends))
		}
		text = append(text, term...)
		c.ends = append(c.ends, uint32(len(text)))
	})
	c.text = string(text)
	return c, err
}

// count returns the number of distinct values, which is the highest ordinal.
func (c *keyColumn) count() int { return len(c.ends) - 1 }

// value returns "" for the ordinal 0.
func (c *keyColumn) value(ordinal uint32) string {
	if ordinal == 0 {
		return ""
	}
	return c.text[c.ends[ordinal-1]:c.ends[ordinal]]
}

// firstOrdinal returns the first whose value passes a test that all later ones pass too, or one past the last.
func (c *keyColumn) firstOrdinal(test func(value string) bool) uint32 {
	return 1 + uint32(sort.Search(c.count(), func(i int) bool { return test(c.value(uint32(i + 1))) }))
}

// Keys reads one attribute of a snapshot's documents. It is quickest with documents in rising
// order, and is not safe for concurrent use.
type Keys struct {
	snapshot *Snapshot
	columns  []*keyColumn // by segment

	// The segment that was read last.
	column    *keyColumn
	base, end uint32
}

// Keys returns a reader of an attribute. It first reads that column of any segment where it has not been used yet.
func (s *Snapshot) Keys(attribute query.Attribute) (*Keys, error) {
	if attribute != ByID && !s.schema.HasKey(attribute) {
		return nil, fmt.Errorf("engine: the index has no key %q", attribute)
	}
	columns, err := loadColumns(s, func(segment *Segment) *lazy[*keyColumn] { return segment.keys[attribute] })
	return &Keys{snapshot: s, columns: columns}, err
}

// Value returns a document's key, or "" if it has none.
func (k *Keys) Value(document uint32) string {
	ordinal := k.ordinal(document)
	return k.column.value(ordinal)
}

// ordinal also makes the document's column the present one.
func (k *Keys) ordinal(document uint32) uint32 {
	if document < k.base || document >= k.end {
		i := k.snapshot.segmentOf(document)
		k.column, k.base, k.end = k.columns[i], k.snapshot.segments[i].Base, k.snapshot.segments[i].End
	}
	return k.column.ordinals[document-k.base]
}

// Number returns the number in a document's NumberKey, if it has one.
func (k *Keys) Number(document uint32) (n int64, known bool) {
	key := k.Value(document)
	if key == "" {
		return 0, false
	}
	return decodeNumber(key), true
}

// Each visits the keys of all documents, deleted ones too, in no order and perhaps repeatedly.
func (k *Keys) Each(visit func(value string)) {
	for _, column := range k.columns {
		for i := range column.count() {
			visit(column.value(uint32(i + 1)))
		}
	}
}

// Comparison orders documents by the key, with those that have none last.
func (k *Keys) Comparison(descending bool) Comparison {
	first, second := *k, *k // each stays in its own segment
	var bar pivot
	return func(a, b uint32) int {
		ordinal, y := first.ordinal(a), second.Value(b)
		return Direct(bar.compare(first.column, ordinal, b, y), ordinal != 0, y != "", descending)
	}
}

// pivot compares a column's values with one other value. A search for the first page compares millions with the same
// one, and then needs only their ordinals, not their texts.
type pivot struct {
	column   *keyColumn
	document uint32 // that has the value
	uses     int
	from, to uint32 // the column's ordinals that equal it, once it has been used often
}

func (p *pivot) compare(column *keyColumn, ordinal, document uint32, value string) int {
	const often = 32 // about what the two binary searches cost
	if p.column != column || p.document != document {
		*p = pivot{column: column, document: document}
	}
	p.uses++
	if p.uses == often {
		p.from = column.firstOrdinal(func(own string) bool { return own >= value })
		p.to = column.firstOrdinal(func(own string) bool { return own > value })
	}
	switch {
	case p.uses < often || ordinal == 0:
		return strings.Compare(column.value(ordinal), value)
	case ordinal < p.from:
		return -1
	case ordinal >= p.to:
		return 1
	}
	return 0
}

// Tally returns how many of the documents have each number.
func (k *Keys) Tally(documents []uint32) map[int64]int {
	tally := map[int64]int{}
	k.snapshot.bySegment(documents, func(i int, base uint32, documents []uint32) {
		column := k.columns[i]
		counts := make([]uint32, column.count()+1)
		for _, d := range documents {
			counts[column.ordinals[d-base]]++
		}
		for ordinal := 1; ordinal < len(counts); ordinal++ {
			if counts[ordinal] > 0 {
				tally[decodeNumber(column.value(uint32(ordinal)))] += int(counts[ordinal])
			}
		}
	})
	return tally
}

func (e *Evaluation) matchRange(test query.Range) *bitset.BitSet {
	documents := e.NoDocuments()
	keys, err := e.Keys(test.Attribute)
	if e.Fail(err) || test.Min > test.Max {
		return documents
	}
	least, most, words := encodeNumber(test.Min), encodeNumber(test.Max), documents.Words()
	for i, column := range keys.columns {
		from := column.firstOrdinal(func(value string) bool { return value >= least })
		to := column.firstOrdinal(func(value string) bool { return value > most })
		for local, ordinal := range column.ordinals {
			if d := e.segments[i].Base + uint32(local); ordinal-from < to-from {
				words[d/64] |= 1 << (d % 64)
			}
		}
	}
	return documents
}
