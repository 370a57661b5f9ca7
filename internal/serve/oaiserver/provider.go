// Package oaiserver makes the registry itself harvestable by OAI-PMH 2.0, and finds
// the repository behind an OAI identifier. Its records describe repositories.
package oaiserver

import (
	"context"
	"errors"
	"io"
	"net/url"
	"regexp"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/bag/export"
	"github.com/oaiscout/oaiscout/internal/metadata/dublincore"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/search"
)

// Path is the interface's place under the portal's address.
const Path = "/oai"

const (
	pageSize   = 200
	maxFriends = 10_000 // keeps Identify under a megabyte
)

// Config is what a Provider needs. Contact and Version may be empty.
type Config struct {
	Store    *store.Store
	Searcher *search.Searcher
	Contact  string // the operator's e-mail address
	Version  string
}

// Provider answers OAI-PMH requests. It is safe for concurrent use, and a store must have only one.
type Provider struct {
	config Config
	ledger *ledger
}

// New returns a provider that costs nothing until its first request.
func New(config Config) *Provider {
	return &Provider{config, &ledger{store: config.Store, searcher: config.Searcher, now: time.Now}}
}

// Answer writes the response to a request whose arguments are still URL-encoded. siteURL is the
// portal's address, with no slash at its end. A bad request is no error: it gets the protocol's.
func (p *Provider) Answer(ctx context.Context, w io.Writer, siteURL, arguments string) error {
	a := answer{Provider: p, siteURL: siteURL, now: p.ledger.now()}
	if err := a.fill(ctx, arguments); err != nil && !errors.As(err, &a.Fault) {
		return err
	}
	a.SchemaLocation, a.Date = export.Locate(oaiNamespace, oaiSchema), a.now.UTC().Format(secondLayout)
	a.Request.BaseURL = siteURL + Path
	if !uriSyntax.MatchString(a.Request.Identifier) {
		a.Request.Identifier = "" // repeating it would break the schema
	}
	return export.WriteDocument(w, &a.response, " ")
}

// answer is one response in the making.
type answer struct {
	*Provider
	response
	siteURL string
	edition *edition
	now     time.Time
}

func (a *answer) fill(ctx context.Context, encoded string) error {
	arguments, err := url.ParseQuery(strings.ReplaceAll(encoded, ";", "%3B"))
	if err != nil && arguments.Has("verb") {
		return faultf(badArgument, "The arguments are not properly URL-encoded: %v.", err)
	}
	if a.Request, err = parseRequest(arguments); err != nil {
		return err
	}
	// A list under way may lag: what it misses will be stamped later than its start.
	if a.edition = a.ledger.latest.Load(); a.edition == nil || a.Request.Token == "" {
		if a.edition, a.now, err = a.ledger.reconcile(ctx); err != nil {
			return err
		}
	}
	switch a.Request.Verb {
	case "Identify":
		a.Identify = a.identify()
	case "ListMetadataFormats":
		a.ListMetadataFormats, err = a.listFormats()
	case "ListSets":
		a.ListSets, err = a.listSets()
	case "GetRecord":
		a.GetRecord, err = a.getRecord()
	case "ListIdentifiers":
		a.ListIdentifiers, err = a.list(a.addHeader)
	case "ListRecords":
		a.ListRecords, err = a.list(a.addRecord)
	}
	return err
}

func (a *answer) identify() *identify {
	name := "oaiscout at " + registry.Host(a.siteURL)
	about := inDublinCore(dublincore.Description{
		{Name: "title", Value: name},
		{Name: "description", Value: "A registry of OAI-PMH repositories. Each record describes one repository by what it holds.", Lang: "en"},
		{Name: "identifier", Value: a.siteURL + "/"},
	})
	software := &toolkit{SchemaLocation: export.Locate(toolkitNamespace, toolkitNamespace+".xsd"), Title: "oaiscout", Version: a.config.Version}
	friends := export.NewFriends(a.edition.repositories[:min(len(a.edition.repositories), maxFriends)])
	return &identify{
		Name: name, BaseURL: a.siteURL + Path, Protocol: "2.0", AdminEmail: a.adminEmail(), Earliest: a.edition.earliest.Format(secondLayout),
		DeletedRecord: "persistent", Granularity: "YYYY-MM-DDThh:mm:ssZ", Compression: "gzip",
		Descriptions: []description{*about, {Toolkit: software}, {Friends: friends}},
	}
}

var emailAddress = regexp.MustCompile(`[\w.+'-]+@([\w-]+\.)+[A-Za-z][\w-]+`)

// adminEmail falls back on the address that every mail domain must have, since the protocol demands one.
func (a *answer) adminEmail() string {
	for _, candidate := range []string{a.config.Contact, "postmaster@" + registry.Host(a.siteURL)} {
		if address := emailAddress.FindString(candidate); address != "" {
			return address
		}
	}
	return "postmaster@oaiscout.invalid"
}

func (a *answer) requestedItem() (*item, error) {
	i, ok := a.edition.find(a.Request.Identifier)
	if !ok {
		return nil, faultf(idDoesNotExist, "No item has the identifier %q.", a.Request.Identifier)
	}
	return a.edition.items[i], nil
}

func checkFormat(prefix string) error {
	if prefix != registry.DublinCore {
		return faultf(cannotDisseminateFormat, "The only format is oai_dc, not %s.", prefix)
	}
	return nil
}

func (a *answer) listFormats() (*formatList, error) {
	if a.Request.Identifier != "" {
		if _, err := a.requestedItem(); err != nil {
			return nil, err
		}
	}
	return &formatList{registry.DublinCore, dcSchema, dcNamespace}, nil
}

func (a *answer) listSets() (*setList, error) {
	if a.Request.Token != "" {
		return nil, faultf(badResumptionToken, "ListSets gives all sets at once, and so takes no resumptionToken.")
	}
	list := &setList{}
	add := func(spec, name, about string) {
		s := set{Spec: spec, Name: name}
		if about != "" {
			s.Description = inDublinCore(dublincore.Description{{Name: "description", Value: about}})
		}
		list.Sets = append(list.Sets, s)
	}
	add(setURL, "Repositories by base URL", "One record for each repository, identified by its base URL.")
	add(setID, "Repositories by repository identifier", "One record for each repository identifier that exactly one repository declares.")
	for _, node := range a.edition.collections {
		add(node.SetSpec(), node.Name, node.Description)
	}
	return list, nil
}

func (a *answer) getRecord() (*itemList, error) {
	requested, err := a.requestedItem()
	if err != nil {
		return nil, err
	}
	if err := checkFormat(a.Request.Prefix); err != nil {
		return nil, err
	}
	list := &itemList{}
	return list, a.addRecord(list, requested)
}

func (a *answer) list(add func(*itemList, *item) error) (*itemList, error) {
	at, err := positionOf(a.Request)
	if err != nil {
		return nil, err
	}
	if err := checkFormat(at.Prefix); err != nil {
		return nil, err
	}
	start, seen := a.edition.find(at.after)
	if seen {
		start++
	}
	list, next, left := &itemList{}, at, 0
	for _, i := range a.edition.items[start:] {
		if !at.selects(i) {
			continue
		}
		if left++; left <= pageSize {
			if err := add(list, i); err != nil {
				return nil, err
			}
			next.after, next.cursor = i.Identifier, next.cursor+1
		}
	}
	switch {
	case left == 0:
		return nil, faultf(noRecordsMatch, "No record matches this set and these dates.")
	case left > pageSize:
		list.Token = &resumptionToken{next.token(), at.cursor + left, at.cursor}
	case a.Request.Token != "":
		list.Token = &resumptionToken{"", at.cursor + left, at.cursor}
	}
	return list, nil
}

func (a *answer) addHeader(list *itemList, i *item) error {
	list.Headers = append(list.Headers, headerOf(i))
	return nil
}

func (a *answer) addRecord(list *itemList, i *item) error {
	r := record{Header: headerOf(i)}
	if !i.Deleted {
		described, err := a.describe(i.Repository)
		if errors.Is(err, registry.ErrNotFound) {
			r.Header.Status = statusDeleted // since this edition was made
		} else if err != nil {
			return err
		}
		r.Metadata = described
	}
	list.Records = append(list.Records, r)
	return nil
}

func (a *answer) describe(id registry.ID) (*description, error) {
	repository, err := a.config.Store.Repository(id)
	if err != nil {
		return nil, err
	}
	notes, err := a.config.Store.Notes(repository.ID)
	return inDublinCore(dublincore.Repository(repository, notes.On(""), a.siteURL)), err
}
