// Package bag keeps harvest bags: lists of repositories and sets that people mean to harvest.
//
// A bag has no account behind it. Whoever knows its Secret can change it, and
// whoever knows its Share can read it. Each is a hash of the one before, and the
// store's key is a hash of the Share, so a copy of the store opens no bag.
package bag

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"iter"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// The limits of a bag.
const (
	MaxItems = 10_000
	MaxIdle  = 366 * day // without a read or a change, after which it may be deleted
)

const day = 24 * time.Hour

// The things that may not be found. Both are also a registry.ErrNotFound.
var (
	ErrNoBag  = fmt.Errorf("bag %w", registry.ErrNotFound)
	ErrNoItem = fmt.Errorf("item %w", registry.ErrNotFound)
)

// Secret opens a bag for reading and writing.
type Secret string

// Share opens a bag for reading only.
type Share string

// Share returns the bag's read-only id.
func (s Secret) Share() Share { return Share(hash("share", string(s))) }

func (s Share) key() string { return hash("key", string(s)) }

func hash(purpose, text string) string {
	sum := sha256.Sum256([]byte(purpose + "\x00" + text))
	return hex.EncodeToString(sum[:16])
}

// Registry is what bags read of repositories.
type Registry interface {
	Repository(id registry.ID) (*registry.Repository, error)
	Find(idOrURL string) (*registry.Repository, error)
	Set(id registry.ID, spec string) (registry.Set, error)
	Cell(id registry.ID, spec, format string) (registry.Cell, error)
	SetRecords(id registry.ID, spec string) (registry.Count, error)
}

// Searcher is what bags need of the index.
type Searcher interface {
	Search(ctx context.Context, request query.Request) (*query.Results, error)
	SetsIn(ctx context.Context, request query.Request, repositories []*registry.Summary) iter.Seq2[query.Hit, error]
	Summary(id registry.ID) *registry.Summary
}

// Bags is all bags of one registry. It is safe for concurrent use.
type Bags struct {
	table    registry.Table[registry.Bag]
	registry Registry
	searcher Searcher
	now      func() time.Time
}

// New returns the bags that a table holds.
func New(table registry.Table[registry.Bag], repositories Registry, searcher Searcher) *Bags {
	return &Bags{table: table, registry: repositories, searcher: searcher, now: time.Now}
}

// Create makes an empty bag. Its secret is not stored.
func (b *Bags) Create() (Secret, error) {
	secret, now := Secret(strings.ToLower(rand.Text())), b.now().UTC()
	key := secret.Share().key()
	return secret, b.table.Put(key, registry.Bag{Key: key, Created: now, Used: now})
}

// read also updates the time of last use, at most once a day.
func (b *Bags) read(share Share) (registry.Bag, error) {
	bag, err := b.table.Get(share.key())
	switch {
	case errors.Is(err, registry.ErrNotFound):
		return bag, ErrNoBag
	case err == nil && b.now().Sub(bag.Used) > day:
		err = b.update(share, func(*registry.Bag) error { return nil })
	}
	return bag, err
}

func (b *Bags) update(share Share, change func(*registry.Bag) error) error {
	found := false
	err := b.table.Update(share.key(), func(bag *registry.Bag) error {
		found, bag.Used = true, b.now().UTC()
		return change(bag)
	})
	if !found && errors.Is(err, registry.ErrNotFound) {
		return ErrNoBag
	}
	return err
}

// Place is a repository, or one of its sets, in whatever format.
type Place struct {
	Repository registry.ID
	Set        string
}

// place follows a merge without reading the store.
func (b *Bags) place(item registry.BagItem) Place {
	if summary := b.searcher.Summary(item.Repository); summary != nil {
		return Place{summary.ID, item.Set}
	}
	return Place{item.Repository, item.Set}
}

// Places counts a bag's items by place. Unlike Contents, it costs one read of the store.
func (b *Bags) Places(share Share) (map[Place]int, error) {
	bag, err := b.read(share)
	places := make(map[Place]int, len(bag.Items))
	for _, item := range bag.Items {
		places[b.place(item)]++
	}
	return places, err
}
