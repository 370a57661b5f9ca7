package opensearch

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"strconv"

	"github.com/oaiscout/oaiscout/internal/index/engine"
)

// bulkBytes is the size at which a batch sends what it holds.
const bulkBytes = 4 << 20

// Batch writes to an index through the bulk API. It may be given each ID only once. After an error it is of no use.
type Batch struct {
	index   *Index
	byAlias bool
	items   [][]byte // each an action, with its document
	size    int
}

// NewBatch starts a batch for the index that the alias leads to.
func (x *Index) NewBatch() *Batch { return &Batch{index: x, byAlias: true} }

// Put adds or replaces a document. Documents that tie in all else are sorted by order, which must be distinct.
func (b *Batch) Put(ctx context.Context, d *engine.Document, order int64) error {
	document := encodeDocument(b.index.schema, d)
	document.add(orderField, strconv.FormatInt(order, 10))
	return b.add(ctx, object{"index": object{"_id": d.ID}}, document)
}

// Delete removes a document, if there is one.
func (b *Batch) Delete(ctx context.Context, id string) error {
	return b.add(ctx, object{"delete": object{"_id": id}})
}

func (b *Batch) add(ctx context.Context, lines ...any) error {
	var item bytes.Buffer
	for _, line := range lines {
		if err := json.NewEncoder(&item).Encode(line); err != nil {
			return err
		}
	}
	b.items, b.size = append(b.items, item.Bytes()), b.size+item.Len()
	if b.size < bulkBytes {
		return nil
	}
	return b.flush(ctx)
}

// Commit returns once all that the batch was given can be searched, and the index's position is recorded.
func (b *Batch) Commit(ctx context.Context, position uint64) error {
	if err := b.flush(ctx); err != nil {
		return err
	}
	return b.index.SetPosition(ctx, position)
}

// flush sends the items, and then again those that the cluster was too busy for, or had no shard for just then.
func (b *Batch) flush(ctx context.Context) error {
	for try := 1; len(b.items) > 0; try++ {
		cause, err := b.send(ctx)
		if err != nil || len(b.items) == 0 {
			return err
		}
		if try == mostTries {
			return cause.explain("keeps refusing %d documents", len(b.items))
		}
		if err := b.index.cluster.backOff(ctx, try); err != nil {
			return err
		}
	}
	return nil
}

// send reads the answer item by item, and keeps the items that are worth another try, with the cause for one.
func (b *Batch) send(ctx context.Context) (cause *failure, err error) {
	var answer struct {
		Items []map[string]struct {
			ID     string `json:"_id"`
			Status int
			Error  *failure
		}
	}
	// Without require_alias, writing to an index that has vanished would make a new one with no mapping.
	path := fmt.Sprintf("/%s/_bulk?require_alias=%t&filter_path=items.*._id,items.*.status,items.*.error",
		b.index.name, b.byAlias)
	if err := b.index.cluster.send(ctx, http.MethodPost, path, bytes.Join(b.items, nil), &answer); err != nil {
		return nil, err
	}
	if len(answer.Items) != len(b.items) {
		return nil, unavailable(nil, "answers for %d of %d documents", len(answer.Items), len(b.items))
	}
	var again [][]byte
	for i, item := range answer.Items {
		for _, result := range item {
			switch {
			case result.Error == nil: // also a deletion of what is not there
			case result.Status == http.StatusTooManyRequests || result.Status >= http.StatusInternalServerError:
				again, cause = append(again, b.items[i]), result.Error
			default:
				return nil, result.Error.explain("refuses the document %s", result.ID)
			}
		}
	}
	b.items, b.size = again, 0
	return cause, nil
}
