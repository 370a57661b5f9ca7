package oaiserver

import (
	"context"
	"errors"
	"io"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

const pageSize = 200

// Answer writes an endpoint's response to a request whose arguments are still URL-encoded. path is the
// endpoint's place under the site's URL. A bad request is no error: it gets the protocol's own.
func Answer(ctx context.Context, out io.Writer, endpoint Endpoint, site Site, path, arguments string) error {
	x := exchange{endpoint: endpoint, site: site, baseURL: site.URL + path, date: time.Now()}
	body, err := x.answer(ctx, arguments)
	if refused, ok := errors.AsType[*protocolError](err); ok {
		body = refused.write
	} else if err != nil {
		return err
	}
	return x.writeResponse(out, body)
}

// exchange is one request, and what its response needs.
type exchange struct {
	endpoint Endpoint
	site     Site
	baseURL  string
	request  request   // zero if the request's syntax is wrong
	date     time.Time // the responseDate
}

func (x *exchange) answer(ctx context.Context, encoded string) (body, error) {
	arguments, err := url.ParseQuery(strings.ReplaceAll(encoded, ";", "%3B"))
	if err != nil && arguments.Has("verb") {
		return nil, refuse(badArgument, "The arguments are not properly URL-encoded: %v.", err)
	}
	if x.request, err = parseRequest(arguments); err != nil {
		return nil, err
	}
	if x.date, err = x.endpoint.Refresh(ctx, x.request.token != ""); err != nil {
		return nil, err
	}
	switch x.request.verb {
	case "Identify":
		return x.identify()
	case "ListMetadataFormats":
		return x.listFormats()
	case "ListSets":
		return x.listSets()
	case "GetRecord":
		return x.getRecord(ctx)
	default:
		return x.listItems(ctx)
	}
}

func (x *exchange) identify() (body, error) {
	identity, err := x.endpoint.Identity(x.site)
	return x.identifyBody(identity), err
}

// requestedItem returns the formats in which the request's item has been shown, with its entry for each.
func (x *exchange) requestedItem() ([]registry.Format, []registry.LedgerItem, error) {
	var formats []registry.Format
	var items []registry.LedgerItem
	for _, format := range x.endpoint.Formats() {
		item, err := x.endpoint.Ledger(format.Prefix).Item(x.request.identifier)
		if err == nil {
			formats, items = append(formats, format), append(items, item)
		} else if !errors.Is(err, registry.ErrNotFound) {
			return nil, nil, err
		}
	}
	if formats == nil {
		return nil, nil, refuse(idDoesNotExist, "No item has the identifier %q.", x.request.identifier)
	}
	return formats, items, nil
}

func (x *exchange) listFormats() (body, error) {
	if x.request.identifier == "" {
		return formatsBody(x.endpoint.Formats()), nil
	}
	formats, items, err := x.requestedItem()
	var live []registry.Format
	for i, item := range items {
		if !item.Deleted {
			live = append(live, formats[i])
		}
	}
	if live == nil { // GetRecord gives a deleted header in each of them
		live = formats
	}
	return formatsBody(live), err
}

func findFormat(formats []registry.Format, prefix string) (int, error) {
	prefixes := make([]string, len(formats))
	for i, format := range formats {
		prefixes[i] = format.Prefix
	}
	i := slices.Index(prefixes, prefix)
	if i < 0 {
		return i,
			refuse(cannotDisseminateFormat, "%s is not offered; ask for %s.", prefix, strings.Join(prefixes, ", "))
	}
	return i, nil
}

var errNoSets = refuse(noSetHierarchy, "This endpoint has no sets.")

func (x *exchange) listSets() (body, error) {
	if x.request.token != "" {
		return nil, refuse(badResumptionToken, "ListSets gives all sets at once, and so takes no resumptionToken.")
	}
	sets, err := x.endpoint.Sets()
	if err == nil && len(sets) == 0 {
		return nil, errNoSets
	}
	return setsBody(sets), err
}

func (x *exchange) getRecord(ctx context.Context) (body, error) {
	formats, items, err := x.requestedItem()
	if err != nil {
		return nil, err
	}
	i, err := findFormat(formats, x.request.prefix)
	if err != nil {
		return nil, err
	}
	records, err := x.load(ctx, x.request.prefix, items[i:i+1])
	return itemsBody("GetRecord", items[i:i+1], records, nil), err
}

func (x *exchange) listItems(ctx context.Context) (body, error) {
	at, err := positionOf(x.request)
	if err != nil {
		return nil, err
	}
	items, token, err := x.page(at)
	if err != nil {
		return nil, err
	}
	var records []Record
	if at.verb == "ListRecords" {
		records, err = x.load(ctx, at.prefix, items)
	}
	return itemsBody(at.verb, items, records, token), err
}

// page returns the items from a position on, and a token unless the whole list is one page.
func (x *exchange) page(at position) ([]registry.LedgerItem, *resumptionToken, error) {
	if _, err := findFormat(x.endpoint.Formats(), at.prefix); err != nil && x.request.token != "" {
		return nil, nil, errBadToken(x.request)
	} else if err != nil {
		return nil, nil, err
	}
	ledger := x.endpoint.Ledger(at.prefix)
	items, err := ledger.List(at.selection, at.after, pageSize+1)
	switch {
	case err != nil:
		return nil, nil, err
	case len(items) == 0:
		return nil, nil, x.explainEmptyList()
	case len(items) <= pageSize && x.request.token == "":
		return items, nil, nil
	case len(items) <= pageSize:
		return items, &resumptionToken{size: at.cursor + len(items), cursor: at.cursor}, nil
	}
	if at.size == 0 {
		if at.size, err = ledger.Count(at.selection); err != nil {
			return nil, nil, err
		}
	}
	next, last := at, items[pageSize-1]
	next.after = registry.LedgerPosition{Datestamp: last.Datestamp, Identifier: last.Identifier}
	next.cursor += pageSize
	next.size = max(at.size, next.cursor+1) // the list may have grown since it was counted
	return items[:pageSize], &resumptionToken{text: next.encode(), size: next.size, cursor: at.cursor}, nil
}

func (x *exchange) explainEmptyList() error {
	if x.request.selection.Set != "" {
		sets, err := x.endpoint.Sets()
		if err != nil {
			return err
		}
		if len(sets) == 0 {
			return errNoSets
		}
	}
	return refuse(noRecordsMatch, "No record matches this set and these dates.")
}

// load returns a record for each item. It marks as deleted an item that has gone since it was listed.
func (x *exchange) load(ctx context.Context, prefix string, items []registry.LedgerItem) ([]Record, error) {
	live := slices.DeleteFunc(slices.Clone(items), func(item registry.LedgerItem) bool { return item.Deleted })
	loaded, err := x.endpoint.Records(ctx, x.site, prefix, live)
	if err != nil {
		return nil, err
	}
	records := make([]Record, len(items))
	for i := range items {
		if !items[i].Deleted {
			records[i], loaded = loaded[0], loaded[1:]
			items[i].Deleted = records[i].Metadata == ""
		}
	}
	return records, nil
}
