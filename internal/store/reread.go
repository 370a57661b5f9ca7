package store

import (
	"context"
	"slices"

	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// rereadBytes bounds the rows that one write reads again, and so the time that other writes wait.
const rereadBytes = 2 << 20

// Reread derives the text of a repository's sets and samples again from their stored XML, by this release's rules.
// It writes only what comes out differently, and makes no news, since the repository has not changed.
func (s *Store) Reread(ctx context.Context, repository *registry.Repository) error {
	if err := s.rereadRows(ctx, repository, prefixSet, rereadSet); err != nil {
		return err
	}
	return s.rereadRows(ctx, repository, prefixSample, rereadSample)
}

// rereader returns a row's new value and the part that it is, or nil if the row stays.
type rereader func(repository *registry.Repository, value []byte) ([]byte, registry.PartKey, error)

func (s *Store) rereadRows(ctx context.Context, repository *registry.Repository, prefix string, reread rereader) error {
	prefix += string(repository.ID)
	for next := prefix; next != "" && ctx.Err() == nil; {
		err := s.write(func(w *writer) (err error) {
			next, err = w.rereadSome(repository, kv.Under(prefix).From(next), reread)
			return err
		})
		if err != nil {
			return err
		}
	}
	return ctx.Err()
}

// rereadSome returns the key to go on from, or "" at the end of the span.
func (w *writer) rereadSome(repository *registry.Repository, span kv.Span, reread rereader) (next string, err error) {
	var changed []registry.PartKey
	bytes := 0
	for entry, err := range kv.Entries(w.db, span) {
		if err != nil {
			return "", err
		}
		if bytes >= rereadBytes {
			next = string(entry.Key)
			break
		}
		bytes += len(entry.Value)
		value, part, err := reread(repository, entry.Value)
		if err != nil {
			return "", err
		}
		if value != nil {
			w.batch.Put(string(entry.Key), value)
			changed = append(changed, part)
		}
	}
	if len(changed) > 0 {
		w.markPending(repository.ID, changed)
	}
	return next, nil
}

func rereadSet(repository *registry.Repository, value []byte) ([]byte, registry.PartKey, error) {
	set, err := decodeSet(value)
	root := xmltree.ParseString(set.XML)
	if err != nil || root == nil {
		return nil, registry.PartKey{}, err
	}
	visit := registry.Visit{Repository: *repository, Sets: []registry.Set{profile.Set(root)}}
	visit.HideAdminEmails()
	again := visit.Sets[0]
	if again.Name == set.Name && slices.Equal(again.Fields, set.Fields) {
		return nil, registry.PartKey{}, nil
	}
	set.Name, set.Fields = again.Name, again.Fields
	return encodeSet(&set), registry.PartKey{Kind: registry.PartSet, Name: set.Spec}, nil
}

func rereadSample(repository *registry.Repository, value []byte) ([]byte, registry.PartKey, error) {
	sample, err := decodeSample(value)
	root := xmltree.ParseString(sample.XML)
	if err != nil || root == nil {
		return nil, registry.PartKey{}, err
	}
	visit := registry.Visit{Repository: *repository, Samples: []registry.Sample{profile.Sample(root, sample.Format)}}
	visit.HideAdminEmails()
	fields := visit.Samples[0].Fields
	if slices.Equal(fields, sample.Fields) {
		return nil, registry.PartKey{}, nil
	}
	sample.Fields = fields
	return encodeSample(&sample), registry.PartKey{Kind: registry.PartRecord, Name: string(sample.ID())}, nil
}
