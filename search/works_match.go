package search

import (
	"context"
	"encoding/binary"
	"errors"
	"slices"

	"github.com/oaiscout/oaiscout/indexer"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// RecordMatcher tests records against queries on works. It takes each record as a work with that one copy, indexes
// them in memory and searches that, so a query means just what it does in a search. It is safe for concurrent use.
type RecordMatcher struct {
	queries []query.Query
	fields  query.Fields // that the queries look at
	err     error        // the thesauri could not be read
}

// Matcher returns a matcher for queries on works. A nil query matches every record.
func (s *WorkSearcher) Matcher(queries []query.Query) *RecordMatcher {
	m := &RecordMatcher{}
	for _, q := range queries {
		request, _, err := s.prepare(query.Request{Query: q})
		m.err = errors.Join(m.err, err)
		m.queries = append(m.queries, request.Query)
		query.Walk(request.Query, func(leaf query.Query, _ bool) { m.fields |= fieldsOf(leaf) })
	}
	return m
}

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

// Match returns, for each record, whether it matches each of the queries.
// It is quickest with hundreds of records at a time.
func (m *RecordMatcher) Match(ctx context.Context, records []*catalogue.Record) ([][]bool, error) {
	if len(records) == 0 || m.err != nil {
		return nil, m.err
	}
	works, matches := make([]*catalogue.Work, len(records)), make([][]bool, len(records))
	for i, record := range records {
		works[i] = &catalogue.Work{ID: record.Work, Copies: records[i : i+1], Added: record.Added}
		matches[i] = make([]bool, len(m.queries))
	}
	snapshot, err := indexInMemory(works, m.fields)
	if err != nil {
		return nil, err
	}
	for number, q := range m.queries {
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

// indexInMemory indexes some text fields of one or more works, and numbers them in their order.
func indexInMemory(works []*catalogue.Work, fields query.Fields) (*engine.Snapshot, error) {
	schema := indexer.WorkSchema(nil)
	schema.Texts = func(to []engine.Text, _ string, stored []byte, _ query.Fields) ([]engine.Text, error) {
		return indexer.AppendWorkTexts(to, works[binary.BigEndian.Uint32(stored)]), nil
	}
	batch := engine.NewBatch(schema)
	var document engine.Document
	for i, work := range works {
		indexer.FillWorkDocument(&document, work)
		document.Stored = binary.BigEndian.AppendUint32(document.Stored[:0], uint32(i))
		document.Texts = slices.DeleteFunc(document.Texts, func(text engine.Text) bool { return text.Field&fields == 0 })
		batch.Add(&document)
	}
	return batch.InMemory()
}
