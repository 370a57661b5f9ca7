package outlet

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/metadata/europeana"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
	"github.com/oaiscout/oaiscout/internal/store/ledger"
)

// How long a request waits for the ledgers to catch up.
const (
	// A ledger that only lags may be served: the changes that it lacks get datestamps after the response.
	lagWait = 2 * time.Second
	// A ledger that is being built must not be served: its lists would look complete.
	buildWait = 20 * time.Second
)

// Outlet is one outlet as it was when it was opened. It serves one request, or one update.
type Outlet struct {
	service    *Service
	state      *cataloguestore.OutletState
	definition *definition // nil for catalogue.AllRecords
	idPrefix   string
	ownFormats map[catalogue.SourceID]string // remembers ownFormat
}

// identifier returns a record's OAI identifier. It names no host and no source, so it survives a move of either.
func (o *Outlet) identifier(id catalogue.RecordID) string { return o.idPrefix + id.String() }

// Refresh lets the ledgers catch up, unless a list is only being resumed, and returns the responseDate.
func (o *Outlet) Refresh(ctx context.Context, resumed bool) (time.Time, error) {
	if !resumed || o.state.Building {
		wait := lagWait
		if o.state.Building {
			wait = buildWait
		}
		limited, cancel := context.WithTimeout(ctx, wait)
		defer cancel()
		if err := o.service.catchUp(limited, o.state.Name); err != nil && !errors.Is(err, context.DeadlineExceeded) {
			return time.Time{}, err
		}
	}
	now := o.service.clock.Now()
	current, err := o.service.Open(o.state.Name)
	if err != nil {
		return time.Time{}, err
	}
	*o = *current
	if o.state.Building {
		return time.Time{}, registry.Overloaded("This outlet is being built.", time.Minute)
	}
	return now, nil
}

// Ledger returns what the outlet has shown in one format.
func (o *Outlet) Ledger(prefix string) *ledger.Ledger {
	return o.service.store.OutletLedger(o.state.Name, prefix)
}

// Records returns the records of items that are live in a ledger. One that has gone since has no Metadata.
func (o *Outlet) Records(ctx context.Context, prefix string, identifiers []string) ([]catalogue.OutletRecord, error) {
	records := make([]*catalogue.Record, len(identifiers))
	for i, identifier := range identifiers {
		id, _ := catalogue.ParseRecordID(strings.TrimPrefix(identifier, o.idPrefix))
		var err error
		if records[i], err = o.service.store.Record(id); err != nil {
			return nil, fmt.Errorf("the record %s: %w", identifier, err)
		}
	}
	all, err := o.offersOf(ctx, records, func(other string) bool { return other == prefix })
	contents := make([]catalogue.OutletRecord, len(all))
	for i, offered := range all {
		if offered[prefix].isLive() {
			contents[i] = offered[prefix].OutletRecord
		}
	}
	return contents, err
}

// Formats lists the formats.
func (o *Outlet) Formats() []registry.Format {
	formats := make([]registry.Format, len(o.state.Formats))
	for i, format := range o.state.Formats {
		formats[i] = format.Format
	}
	return formats
}

// Describe returns what the outlet is and offers, with a few examples for each rule that records break.
func (o *Outlet) Describe(examples int) (catalogue.Outlet, error) {
	described := catalogue.Outlet{
		Name: o.state.Name, Created: o.state.Created, Building: o.state.Building, File: o.state.File,
	}
	if p := o.definition; p != nil {
		described.Title, described.Description = p.title, p.description
		described.Filter, described.DropDuplicates = p.filter.text, p.dropDuplicates
	}
	var err error
	if described.Sets, err = o.sets(); err != nil {
		return described, err
	}
	for _, format := range o.state.Formats {
		rules, err := o.brokenRules(format, examples)
		if err != nil {
			return described, err
		}
		described.Formats = append(described.Formats, catalogue.OutletFormat{
			Format: format.Format, Offered: format.Offered, Rejected: format.Rejected, Rules: rules,
		})
	}
	return described, nil
}

func (o *Outlet) sets() ([]catalogue.OutletSet, error) {
	var sets []catalogue.OutletSet
	if o.definition != nil {
		for _, set := range o.definition.sets {
			sets = append(sets, set.OutletSet)
		}
		return sets, nil
	}
	sources, err := o.service.store.Sources()
	for _, source := range sources {
		what := "The records of " + source.BaseURL
		if source.Set != "" {
			what = "The set " + source.Set + " of " + source.BaseURL
		}
		sets = append(sets, catalogue.OutletSet{
			Spec: string(source.ID), Name: cmp.Or(source.Label(), source.BaseURL),
			Description: what + ", harvested in " + source.Format + ".",
		})
	}
	return sets, err
}

func (o *Outlet) brokenRules(format cataloguestore.OutletFormat, examples int) ([]catalogue.BrokenRule, error) {
	var rules []catalogue.BrokenRule
	for _, rule := range europeana.Rules(europeana.Model(format.Prefix)) {
		broken := catalogue.BrokenRule{ID: rule.ID, Lack: rule.Text, Mend: rule.Mend, Records: format.Broken[rule.ID]}
		if broken.Records == 0 {
			continue
		}
		for record, err := range o.Rejected(format.Prefix, rule.ID) {
			if err != nil {
				return nil, err
			}
			if len(broken.Examples) == examples {
				break
			}
			broken.Examples = append(broken.Examples, record)
		}
		rules = append(rules, broken)
	}
	slices.SortStableFunc(rules, func(a, b catalogue.BrokenRule) int { return cmp.Compare(b.Records, a.Records) })
	return rules, nil
}

// Rejected yields all records that one rule keeps out of a format.
func (o *Outlet) Rejected(prefix, rule string) iter.Seq2[catalogue.RejectedRecord, error] {
	return func(yield func(catalogue.RejectedRecord, error) bool) {
		rejection := cataloguestore.Rejection{Prefix: prefix, Rule: rule}
		for record, err := range o.service.store.RejectedRecords(o.state.Name, rejection) {
			if err != nil {
				yield(catalogue.RejectedRecord{}, err)
				return
			}
			rejected := catalogue.RejectedRecord{
				Identifier: record.Identifier, Repository: record.RepositoryName,
				Title: record.Normal.Title, Work: record.Work,
			}
			if !record.Deleted() && !yield(rejected, nil) {
				return
			}
		}
	}
}
