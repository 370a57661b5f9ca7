package search

import (
	"context"
	"encoding/binary"
	"slices"
	"sync"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

func fieldsOf(leaf query.Query) query.Fields {
	switch leaf := leaf.(type) {
	case nil, query.All, query.HasFacet, query.HasProperty, query.Range:
		return 0
	case query.Phrase:
		return leaf.Fields
	case query.Value:
		return leaf.Fields
	}
	return query.InWorks
}

// Match returns, for each record, whether it matches each of the queries on works. A nil query matches every record.
// It takes each record as a work with that one copy, indexes them in memory and searches that, so a query means just
// what it does in a search. It is quickest with hundreds of records at a time.
func (s *WorkSearcher) Match(
	ctx context.Context, queries []query.Query, records []*catalogue.Record,
) ([][]bool, error) {
	if len(records) == 0 {
		return nil, nil
	}
	var fields query.Fields // that the queries look at
	prepared := make([]query.Query, len(queries))
	for i, q := range queries {
		request, _, err := s.prepare(query.Request{Query: q})
		if err != nil {
			return nil, err
		}
		prepared[i] = request.Query
		query.Walk(request.Query, func(leaf query.Query, _ bool) { fields |= fieldsOf(leaf) })
	}
	works, matches := make([]*catalogue.Work, len(records)), make([][]bool, len(records))
	for i, record := range records {
		works[i] = &catalogue.Work{ID: record.Work, Copies: records[i : i+1], Added: record.Added}
		matches[i] = make([]bool, len(queries))
	}
	snapshot, err := indexInMemory(works, fields)
	if err != nil {
		return nil, err
	}
	for number, q := range prepared {
		e := snapshot.Evaluate(ctx)
		for i := range e.Match(q, false).EachSet() {
			matches[i][number] = true
		}
		err := e.Err()
		e.Release()
		if err != nil {
			return nil, err
		}
	}
	return matches, nil
}

var workSchema = sync.OnceValue(func() engine.Schema { return *indexer.WorkSchema(nil) })

// indexInMemory indexes some text fields of one or more works, and numbers them in their order.
func indexInMemory(works []*catalogue.Work, fields query.Fields) (*engine.Snapshot, error) {
	schema := workSchema()
	schema.Texts = func(to []engine.Text, _ string, stored []byte, _ query.Fields) ([]engine.Text, error) {
		return indexer.AppendWorkTexts(to, works[binary.BigEndian.Uint32(stored)]), nil
	}
	batch := engine.NewBatch(&schema)
	isUnwanted := func(text engine.Text) bool { return text.Field&fields == 0 }
	var document engine.Document
	for i, work := range works {
		indexer.FillWorkDocument(&document, work)
		document.Stored = binary.BigEndian.AppendUint32(document.Stored[:0], uint32(i))
		document.Texts = slices.DeleteFunc(document.Texts, isUnwanted)
		batch.Add(&document)
	}
	return batch.InMemory()
}
