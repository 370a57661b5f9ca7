package public

import (
	"slices"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

// Catalogue reads sources and works, hiding what a Reader hides. It reads as empty while there is no catalogue.
type Catalogue struct {
	store  *cataloguestore.Store
	reader *Reader
}

// Catalogue returns a reader of this catalogue.
func (r *Reader) Catalogue(s *cataloguestore.Store) *Catalogue {
	return &Catalogue{store: s, reader: r}
}

// Exists reports whether a source has ever been added.
func (c *Catalogue) Exists() bool { return c.store.Exists() }

// Holds reports whether the catalogue has records of a repository.
func (c *Catalogue) Holds(id registry.ID) (bool, error) {
	if c.store.RepositoryName(id) == "" { // it has never been a source, which is known without reading them
		return false, nil
	}
	sources, err := c.store.Sources()
	hasRecords := func(source catalogue.Source) bool { return source.Repository == id && source.Records > 0 }
	return slices.ContainsFunc(sources, hasRecords), err
}

// Size counts the live records and the works.
func (c *Catalogue) Size() (records, works int64, err error) {
	size, err := c.store.Size()
	return size.Records, size.Works, err
}

// Sources returns all sources, by name.
func (c *Catalogue) Sources() ([]catalogue.Source, error) {
	sources, err := c.store.Sources()
	for i := range sources {
		c.redact(&sources[i])
	}
	return sources, err
}

// Source returns one source.
func (c *Catalogue) Source(id catalogue.SourceID) (catalogue.Source, error) {
	source, err := c.store.Source(id)
	c.redact(&source)
	return source, err
}

func (c *Catalogue) redact(source *catalogue.Source) {
	c.reader.hide(&source.Reason)
	for i := range source.Syncs {
		c.reader.hide(&source.Syncs[i].Reason)
	}
}

// Unread returns the commonest of a source's values that have no normal form.
func (c *Catalogue) Unread(id catalogue.SourceID, limit int) ([]catalogue.UnreadValue, error) {
	values, err := c.store.Unread(id, limit)
	for i := range values {
		c.reader.hide(&values[i].Text)
	}
	return values, err
}

// Missing returns the first records that a source lists but fails to deliver.
func (c *Catalogue) Missing(id catalogue.SourceID, limit int) ([]catalogue.MissingRecord, error) {
	records, err := c.store.Missing(id, limit)
	for i := range records {
		c.reader.hide(&records[i].Reason)
	}
	return records, err
}

// Work returns a work. After a merge, its ID differs from the one asked for.
func (c *Catalogue) Work(id catalogue.WorkID) (*catalogue.Work, error) {
	work, err := c.store.Work(id)
	if err != nil {
		return nil, err
	}
	for _, record := range work.Copies {
		c.reader.hide(&record.Metadata)
		for i := range record.About {
			c.reader.hide(&record.About[i])
		}
	}
	return work, nil
}
