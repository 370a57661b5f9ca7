package cataloguestore

import (
	"cmp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

const maxUnreadLength = 200

// count adds a record to the figures of its sources, or with a change of -1 takes it out of them.
func (t *tx) count(row *recordRow, change int64) error {
	if row.Deleted() {
		return nil
	}
	t.counters.Records += change
	fields := row.Fields()
	for _, id := range row.Sources {
		source, err := t.source(id)
		if err != nil {
			return err
		}
		source.Records += change
		if source.Fields == nil {
			source.Fields = map[catalogue.Field]int64{}
		}
		for _, field := range fields {
			source.Fields[field] += change
		}
		for _, unread := range row.Normal.Unread {
			text := registry.Shorten(unread.Text, maxUnreadLength)
			t.unread[sourcePrefix(prefixUnread, id)+string(unread.Element)+"\x00"+text] += change
		}
	}
	return nil
}

func (t *tx) flushUnread() error {
	for key, change := range t.unread {
		if change == 0 {
			continue
		}
		stored, err := registry.OrZero(kv.Get(t.batch, key, decodeNumber[uint64]))
		if err != nil {
			return err
		}
		if records := int64(stored) + change; records > 0 {
			t.putNumber(key, uint64(records))
		} else {
			t.batch.Delete(key)
		}
	}
	return nil
}

// Unread returns the commonest of a source's values that have no normal form, up to limit of them.
func (s *Store) Unread(id catalogue.SourceID, limit int) ([]catalogue.UnreadValue, error) {
	prefix := sourcePrefix(prefixUnread, id)
	decode := func(entry kv.Entry) (catalogue.UnreadValue, error) {
		element, text, _ := strings.Cut(string(entry.Key[len(prefix):]), "\x00")
		records, err := decodeNumber[uint64](entry.Value)
		return catalogue.UnreadValue{Element: metadata.Term(element), Text: text, Records: int64(records)}, err
	}
	var commonest []catalogue.UnreadValue
	trim := func() {
		slices.SortStableFunc(commonest, func(a, b catalogue.UnreadValue) int {
			return cmp.Compare(b.Records, a.Records)
		})
		commonest = commonest[:min(limit, len(commonest))]
	}
	for value, err := range kv.ScanEntries(s.DB(), kv.Under(prefix), decode) {
		if err != nil {
			return nil, err
		}
		commonest = append(commonest, value)
		if len(commonest) > 2*limit {
			trim()
		}
	}
	trim()
	return commonest, nil
}
