package store

import (
	"cmp"
	"slices"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/kv"
)

// newsKept is how many items each repository keeps. No feed shows more.
const newsKept = 100

// newsRef names one item of news.
type newsRef struct {
	sequence   uint64
	repository registry.ID
}

func (r newsRef) key() string { return sequenceKey(prefixNews, r.sequence) + string(r.repository) }

func (r newsRef) indexKey() string {
	return sequenceKey(prefixNewsOf+string(r.repository), r.sequence)
}

func newsRefIn(key []byte) newsRef {
	return newsRef{sequenceIn(key, prefixNews), registry.ID(key[len(key)-registry.IDLength:])}
}

// News returns the latest news of these repositories, newest first.
func (s *Store) News(repositories map[registry.ID]bool, limit int) ([]registry.News, error) {
	refs, found, err := s.scanLatestNews(repositories, limit)
	if err == nil && !found {
		refs, err = s.lookUpNews(repositories, limit)
	}
	if err != nil {
		return nil, err
	}
	var all []registry.News
	for _, ref := range refs {
		news, err := registry.OrZero(kv.Get(s.db, ref.key(), kv.FromJSON[*registry.News]))
		if err != nil {
			return nil, err
		}
		if news != nil { // it may have been deleted meanwhile
			all = append(all, *news)
		}
	}
	return all, nil
}

// scanLatestNews reads all news from the newest on, which suits a large selection.
// It gives up once looking up each repository would have been cheaper.
func (s *Store) scanLatestNews(repositories map[registry.ID]bool, limit int) (refs []newsRef, found bool, err error) {
	const stepsPerLookup = 20
	steps := stepsPerLookup * len(repositories)
	for entry, err := range kv.Entries(s.db, kv.Under(prefixNews).Backwards()) {
		if err != nil || steps == 0 || len(refs) == limit {
			return refs, len(refs) == limit, err
		}
		steps--
		if ref := newsRefIn(entry.Key); repositories[ref.repository] {
			refs = append(refs, ref)
		}
	}
	return refs, true, nil
}

func (s *Store) lookUpNews(repositories map[registry.ID]bool, limit int) (refs []newsRef, err error) {
	for id, wanted := range repositories {
		if !wanted {
			continue
		}
		own, err := s.newsOf(id)
		if err != nil {
			return nil, err
		}
		refs = append(refs, own...)
	}
	slices.SortFunc(refs, func(a, b newsRef) int { return cmp.Compare(b.sequence, a.sequence) })
	return refs[:min(len(refs), limit)], nil
}

// newsOf lists one repository's news, oldest first.
func (s *Store) newsOf(id registry.ID) ([]newsRef, error) {
	prefix := prefixNewsOf + string(id)
	return kv.Collect(kv.ScanEntries(s.db, kv.Under(prefix), func(entry kv.Entry) (newsRef, error) {
		return newsRef{sequenceIn(entry.Key, prefix), id}, nil
	}), kv.NoLimit)
}

// addNews gives an item its sequence number, and deletes the repository's oldest beyond newsKept.
func (w *writer) addNews(news registry.News) error {
	if err := w.pruneNews(news.Repository, newsKept-1); err != nil {
		return err
	}
	news.Sequence = w.nextSequence()
	ref := newsRef{news.Sequence, news.Repository}
	w.batch.PutJSON(ref.key(), news)
	w.batch.Put(ref.indexKey(), nil)
	w.batch.PutJSON(keyNewsIndexed, ref.sequence)
	return nil
}

func (w *writer) pruneNews(id registry.ID, keep int) error {
	refs, err := w.newsOf(id)
	for _, ref := range refs[:max(0, len(refs)-keep)] {
		w.batch.Delete(ref.key())
		w.batch.Delete(ref.indexKey())
	}
	return err
}

// indexNews indexes by repository the news that a release without that index has written.
func (s *Store) indexNews() error {
	indexed, err := registry.OrZero(kv.Get(s.db, keyNewsIndexed, kv.FromJSON[uint64]))
	if err != nil {
		return err
	}
	newer := kv.Under(prefixNews)
	newer.Lower = sequenceKey(prefixNews, indexed+1)
	refs, err := kv.Collect(kv.ScanEntries(s.db, newer, func(entry kv.Entry) (newsRef, error) {
		return newsRefIn(entry.Key), nil
	}), kv.NoLimit)
	if err != nil || len(refs) == 0 {
		return err
	}
	return s.db.Write(func(batch *kv.Batch) error {
		for _, ref := range refs {
			batch.Put(ref.indexKey(), nil)
		}
		batch.PutJSON(keyNewsIndexed, refs[len(refs)-1].sequence)
		return nil
	})
}
