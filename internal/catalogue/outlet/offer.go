package outlet

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/crosswalk"
	"github.com/oaiscout/oaiscout/internal/metadata/dublincore"
	"github.com/oaiscout/oaiscout/internal/metadata/europeana"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

// offer is a record as an outlet serves it in one format, or the rules that keep it out of that format.
type offer struct {
	catalogue.OutletRecord
	sets   []string
	broken []europeana.Rule
}

// offers holds a record's offers by metadata prefix.
type offers map[string]*offer

// isLive reports whether the record is given in the format. It accepts a nil receiver.
func (o *offer) isLive() bool { return o != nil && len(o.broken) == 0 }

// digest changes whenever the record's content does.
func (o *offer) digest() string {
	content := append(make([]byte, 0, 4<<10), o.Metadata...) // most fit, and then stay on the stack
	for _, xml := range o.About {
		content = append(content, xml...)
	}
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:8])
}

// offersOf returns for each record its offers in the wanted formats, or nil if the record is deleted or
// does not pass the filter. It does not look at a record's duplicates.
func (o *Outlet) offersOf(
	ctx context.Context, records []*catalogue.Record, wanted func(prefix string) bool,
) ([]offers, error) {
	matches, err := o.match(ctx, records)
	if err != nil {
		return nil, err
	}
	all := make([]offers, len(records))
	for i, record := range records {
		switch {
		case record.Deleted():
		case o.definition == nil:
			if all[i], err = o.offersAsReceived(record, wanted); err != nil {
				return nil, err
			}
		case o.definition.filter.holds(matches[i]):
			all[i] = o.offersByFile(record, matches[i], wanted)
		}
	}
	return all, nil
}

func everyFormat(string) bool { return true }

func (o *Outlet) match(ctx context.Context, records []*catalogue.Record) ([][]bool, error) {
	if o.definition == nil || len(o.definition.queries) == 0 {
		return make([][]bool, len(records)), nil
	}
	return o.service.config.Match(ctx, o.definition.queries, records)
}

func (o *Outlet) offersByFile(record *catalogue.Record, matches []bool, wanted func(string) bool) offers {
	sets, about := o.definition.specsOf(matches), []string{provenance(record, true)}
	all := offers{}
	for _, format := range o.state.Formats {
		if !wanted(format.Prefix) {
			continue
		}
		made := &offer{OutletRecord: catalogue.OutletRecord{About: about}, sets: sets}
		values := o.definition.modify(valuesOf(record, format.Prefix), format.Prefix, matches)
		made.Metadata, made.broken = crosswalk.Write(format.Prefix, o.identifier(record.ID), values)
		all[format.Prefix] = made
	}
	return all
}

func valuesOf(record *catalogue.Record, prefix string) metadata.Values {
	return crosswalk.Prepare(prefix, record.Values, &record.Normal, record.RepositoryName)
}

// offersAsReceived is for the endpoint with all records, which has each in its own format and in oai_dc.
func (o *Outlet) offersAsReceived(record *catalogue.Record, wanted func(string) bool) (offers, error) {
	own, err := o.ownFormat(record)
	if err != nil {
		return nil, err
	}
	all := offers{}
	for _, format := range o.state.Formats {
		made := &offer{}
		switch {
		case !wanted(format.Prefix):
			continue
		case format.Prefix == own || format.Prefix == registry.DublinCore && isOAIDC(record):
			made.OutletRecord = asReceived(record)
		case format.Prefix == registry.DublinCore:
			made.Metadata, _ = crosswalk.Write(format.Prefix, "", valuesOf(record, format.Prefix)) // it has no rules
			made.About = []string{provenance(record, true)}
		default:
			continue
		}
		for _, source := range record.Sources {
			made.sets = append(made.sets, string(source))
		}
		all[format.Prefix] = made
	}
	return all, nil
}

func isOAIDC(record *catalogue.Record) bool { return record.Namespace == dublincore.Format.Namespace }

// asReceived keeps a record's other about containers too, such as a statement of rights in the metadata.
func asReceived(record *catalogue.Record) catalogue.OutletRecord {
	received := catalogue.OutletRecord{Metadata: record.Metadata, About: []string{provenance(record, false)}}
	for _, about := range record.About {
		if !strings.Contains(about, "originDescription") {
			received.About = append(received.About, about)
		}
	}
	return received
}

// ownFormat returns the prefix under which a record is offered as received, or "" if it came as oai_dc or its
// source has just gone. It adds a format that is new to the outlet's state.
//
// A prefix is each repository's own choice. If two use one for different namespaces, the later gets mods_2.
func (o *Outlet) ownFormat(record *catalogue.Record) (string, error) {
	if record.Format == registry.DublinCore {
		return "", nil
	}
	id := record.Sources[0]
	if prefix, known := o.ownFormats[id]; known {
		return prefix, nil
	}
	source, err := o.service.store.Source(id)
	if errors.Is(err, registry.ErrNotFound) {
		return "", nil
	} else if err != nil {
		return "", err
	}
	o.ownFormats[id] = o.formatFor(&source, record)
	return o.ownFormats[id], nil
}

func (o *Outlet) formatFor(source *catalogue.Source, record *catalogue.Record) string {
	namespace := cmp.Or(source.Namespace, record.Namespace, "urn:oaiscout:no-namespace")
	for _, format := range o.state.Formats {
		same := strings.EqualFold(strings.TrimRight(format.Namespace, "/#"), strings.TrimRight(namespace, "/#"))
		if format.SourcePrefix == source.Format && same {
			return format.Prefix
		}
	}
	stem := notInPrefix.ReplaceAllString(source.Format, "_")
	prefix := stem
	isTaken := func(format cataloguestore.OutletFormat) bool { return format.Prefix == prefix }
	for n := 2; slices.ContainsFunc(o.state.Formats, isTaken); n++ {
		prefix = stem + "_" + strconv.Itoa(n)
	}
	o.state.Formats = append(o.state.Formats, cataloguestore.OutletFormat{
		Format:       registry.Format{Prefix: prefix, Namespace: namespace, Schema: cmp.Or(source.Schema, namespace)},
		SourcePrefix: source.Format,
	})
	return prefix
}

var notInPrefix = regexp.MustCompile(`[^\w.!~*'()-]`)
