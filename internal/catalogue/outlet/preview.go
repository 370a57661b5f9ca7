package outlet

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// examplesPerKind is how many records a preview shows of those that come, that change, and that go.
const examplesPerKind = 3

// Preview says what applying a file would do.
type Preview struct {
	Name     string
	New      bool // there is no such outlet now
	Formats  []FormatPreview
	Examples []Example
}

// FormatPreview counts what would happen in one format.
type FormatPreview struct {
	Prefix            string
	Come, Change, Go  int64
	Offered, Rejected int64 // afterwards
}

// ChangeKind is what would happen to a record.
type ChangeKind string

// The kinds of change.
const (
	Comes   ChangeKind = "comes"
	Changes ChangeKind = "changes"
	Goes    ChangeKind = "goes"
)

// Example is one record before and after, as lines such as "dc:title: Tides". A side that does not exist has none.
type Example struct {
	Kind          ChangeKind
	Identifier    string // at its source
	Prefix        string
	Before, After []string
	Reason        string // why it goes
}

// previewer gathers a Preview.
type previewer struct {
	Preview
	before, after *Outlet // before is nil for a new outlet
	counts        map[string]map[ChangeKind]int64
}

// Preview evaluates every record against a file, and changes nothing that a harvester could see.
func (s *Service) Preview(ctx context.Context, file string) (Preview, error) {
	parsed, err := parse(file)
	if err != nil {
		return Preview{}, err
	}
	p := previewer{Preview: Preview{Name: parsed.name}, counts: map[string]map[ChangeKind]int64{}}
	// The present outlet catches up first, so that only the file's effect is counted.
	p.before, err = s.OpenCurrent(ctx, p.Name)
	_, p.New = errors.AsType[*registry.Refusal](err)
	if err != nil && !p.New {
		return Preview{}, err
	}
	state, err := s.stateOrNew(p.Name)
	if err != nil {
		return Preview{}, err
	}
	state.RecordCursor, state.WorkCursor = 0, 0
	if p.after, err = s.outlet(state, parsed); err != nil {
		return Preview{}, err
	}
	for more := true; more; {
		u := newUpdate(p.after)
		u.observe = func(record *catalogue.Record, prefix string, wasLive bool, after *offer) error {
			return p.observe(ctx, record, prefix, wasLive, after)
		}
		if err := errors.Join(u.run(ctx), ctx.Err()); err != nil {
			return Preview{}, err
		}
		more = u.more
	}
	for _, format := range state.Formats {
		counts := p.counts[format.Prefix]
		p.Formats = append(p.Formats, FormatPreview{
			Prefix: format.Prefix, Come: counts[Comes], Change: counts[Changes], Go: counts[Goes],
			Offered: format.Offered, Rejected: format.Rejected,
		})
	}
	return p.Preview, nil
}

func (p *previewer) observe(
	ctx context.Context, record *catalogue.Record, prefix string, wasLive bool, after *offer,
) error {
	example := Example{Kind: Changes, Identifier: record.Identifier, Prefix: prefix}
	if !wasLive {
		example.Kind = Comes
	} else if after == nil {
		example.Kind = Goes
	}
	if p.counts[prefix] == nil {
		p.counts[prefix] = map[ChangeKind]int64{}
	}
	p.counts[prefix][example.Kind]++
	if !p.wants(example) {
		return nil
	}
	example.After = linesOf(after)
	if wasLive && p.before != nil {
		before, err := p.before.offerOf(ctx, record, prefix)
		if err != nil {
			return err
		}
		example.Before = linesOf(before)
	}
	var err error
	if example.Kind == Goes {
		example.Reason, err = p.whyItGoes(ctx, record, prefix)
	}
	p.Examples = append(p.Examples, example)
	return err
}

// wants reports whether a record should be an example: a few of each kind are, each in one format.
func (p *previewer) wants(example Example) bool {
	others := slices.DeleteFunc(slices.Clone(p.Examples),
		func(other Example) bool { return other.Kind != example.Kind })
	isSame := func(other Example) bool { return other.Identifier == example.Identifier }
	return len(others) < examplesPerKind && !slices.ContainsFunc(others, isSame)
}

func (p *previewer) whyItGoes(ctx context.Context, record *catalogue.Record, prefix string) (string, error) {
	offered, err := p.after.offerOf(ctx, record, prefix)
	switch {
	case record.Deleted():
		return "it has been deleted", err
	case offered == nil:
		return "it does not pass the filter", err
	case offered.isLive():
		return "another copy of its work is given", err
	}
	var lacks []string
	for _, rule := range offered.broken {
		lacks = append(lacks, rule.Text)
	}
	return "it lacks " + strings.Join(lacks, "; "), err
}

func (o *Outlet) offerOf(ctx context.Context, record *catalogue.Record, prefix string) (*offer, error) {
	all, err := o.offersOf(ctx, []*catalogue.Record{record}, everyFormat)
	if err != nil {
		return nil, err
	}
	return all[0][prefix], nil
}

// linesOf reads back the XML that would be sent, so that an example shows what a harvester would get.
func linesOf(offered *offer) []string {
	if !offered.isLive() {
		return nil
	}
	var lines []string
	for _, spec := range offered.sets {
		lines = append(lines, "setSpec: "+spec)
	}
	for _, value := range metadata.ReadValues(xmltree.ParseString(offered.Metadata)) {
		if value.Term != "" {
			lines = append(lines, string(value.Term)+": "+value.Text)
		}
	}
	return lines
}
