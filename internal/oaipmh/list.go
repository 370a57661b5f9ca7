package oaipmh

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

const (
	maxPages     = 20_000
	maxKeyLength = 2000
	maxRestarts  = 2
	// Pages in a row that bring nothing new. Some servers filter after paging, and send dozens of empty pages.
	maxIdlePages = 300
	// Of those, the pages whose token is not new either. A server may well keep the place itself and reuse one token.
	maxEmptyLoops, maxRepeatedLoops = 50, 2
)

// List names a list to read.
type List struct {
	Verb        string // ListSets, ListRecords or ListIdentifiers
	Prefix, Set string
	MaxPages    int // stop without an error after so many; 0 leaves only the bound on endless lists
	// Watch, if set, sees the outcome of each request for a page. token is "" for the first page.
	Watch func(token string, response *Response, err error)
}

// Progress says how far a list was read.
type Progress struct {
	Complete bool   // its end was seen
	Entries  int    // distinct ones, deleted records included
	Lost     int    // entries that were too damaged to be told apart
	Pages    int    // that were read
	Claimed  int64  // the first page's completeListSize, or 0
	Token    string // the first resumption token
}

// Read hands each distinct entry of a list to take, and goes on to the next page for as long as
// take's last answer is true. An empty list is no error. After an error, the entries taken are still good.
func (c *Client) Read(ctx context.Context, list List, take func(entry *xmltree.Node) (more bool)) (Progress, error) {
	p := pager{Client: c, list: list, take: take, more: true, seen: map[string]int{}}
	if c.static != nil {
		return p.readStatic()
	}
	for p.pass = 1; ; p.pass++ {
		before, retriedBefore := p.Entries, c.retried
		err := p.readPass(ctx)
		// A server that keeps the place itself skips a page when a request is repeated.
		skipped := p.Complete && int64(p.Entries+p.Lost) < p.Claimed && c.retried > retriedBefore
		if !skipped && !p.refused || p.pass > maxRestarts || p.pass > 1 && p.Entries == before {
			p.checkSize()
			return p.Progress, err
		}
	}
}

// pager reads one list. Progress is measured in new entries, never in tokens or in what they claim.
type pager struct {
	*Client
	Progress
	list List
	take func(*xmltree.Node) bool
	more bool
	seen map[string]int // the last pass in which each entry came
	pass int            // each one starts at the first page

	refused bool // this pass ended at a token that the server refused
}

func (p *pager) readPass(ctx context.Context) error {
	p.Complete, p.Lost, p.refused = false, 0, false
	tokens := map[string]bool{}
	idle, loops := 0, 0
	for token := ""; ; {
		response, err := p.askPage(ctx, token)
		if p.list.Watch != nil {
			p.list.Watch(token, response, err)
		}
		entries, fresh := p.takePage(response.Element(p.list.Verb))
		next := p.readToken(response)
		if err = p.overlook(err, token); err != nil {
			return err
		}
		if p.Complete = next == ""; p.Complete || !p.more || p.Pages == p.list.MaxPages {
			return nil
		}
		if entries == 0 {
			p.warn(EmptyPage, "%s gives pages that hold only a resumption token.", p.list.Verb)
		}
		if idle++; fresh > 0 {
			idle, loops = 0, 0
		} else if tokens[next] {
			loops++
		}
		switch {
		case loops >= maxEmptyLoops, loops >= maxRepeatedLoops && entries > 0:
			return p.endLoop()
		case idle >= maxIdlePages:
			p.warn(TokenLoop, "The resumption tokens of %s go on without bringing anything new.", p.list.Verb)
			return &BadAnswer{Reason: fmt.Sprintf("It gives %d pages in a row with nothing new, and no end.", idle), isOAI: true}
		case p.Pages >= maxPages:
			return &BadAnswer{Reason: fmt.Sprintf("The list goes on beyond the limit of %d pages.", maxPages), isOAI: true}
		}
		token, tokens[next] = next, true
	}
}

// overlook returns nil for the errors that only say that a list is empty, or has no more.
func (p *pager) overlook(err error, token string) error {
	switch code := Code(err); {
	case token != "" && (code == NoRecordsMatch || code != "" && p.Pages > 1 && p.hasAllClaimed()):
		p.warn(TokenSurplus, "%s gives a resumption token that leads to %s.", p.list.Verb, code)
		return nil
	case code == NoRecordsMatch, code == NoSetHierarchy && p.list.Verb == "ListSets" && token == "":
		return nil
	case code != "" && token != "":
		p.refused = true
	}
	return err
}

// hasAllClaimed is the one use of completeListSize in paging: it excuses a token that leads nowhere.
func (p *pager) hasAllClaimed() bool { return p.Claimed > 0 && int64(p.Entries) == p.Claimed }

func (p *pager) endLoop() error {
	p.warn(TokenLoop, "The resumption tokens of %s lead back to pages already read.", p.list.Verb)
	if p.Complete = p.hasAllClaimed(); p.Complete {
		return nil
	}
	return &BadAnswer{Reason: "Its resumption tokens run in a loop.", isOAI: true}
}

// takePage hands on the whole entries of a page, and counts them and those that are new in this pass.
func (p *pager) takePage(page *xmltree.Node) (entries, fresh int) {
	if page != nil {
		p.Pages++
	}
	for _, entry := range page.Elements() {
		key, isEntry := keyOf(p.list.Verb, entry)
		if !isEntry || entry.Cut {
			continue
		}
		entries++
		switch pass := p.seen[key]; {
		case key == "" || len(key) > maxKeyLength:
			p.Lost++
			p.warn(BadEntry, "%s: An entry has no usable setSpec or identifier, and was skipped.", p.list.Verb)
			continue
		case pass == p.pass:
			p.warn(RepeatedEntry, "%s gives “%s” more than once.", p.list.Verb, quote(key))
			continue
		case pass == 0:
			p.Entries++
			p.more = p.take(entry)
		}
		p.seen[key] = p.pass
		fresh++
	}
	return entries, fresh
}

func keyOf(verb string, entry *xmltree.Node) (key string, isEntry bool) {
	switch verb + "/" + entry.Name {
	case "ListSets/set":
		return entry.ChildText("setSpec"), true
	case "ListRecords/record":
		return Identifier(entry), true
	case "ListSets/setSpec", "ListRecords/header": // the remains of an entry whose start tag is damaged
		return "", true
	case "ListIdentifiers/header":
		return entry.ChildText("identifier"), true
	case "ListIdentifiers/identifier": // version 1
		return strings.Clone(strings.TrimSpace(entry.AllText())), true
	}
	return "", false
}

// Identifier returns the identifier of a record element.
func Identifier(record *xmltree.Node) string { return record.Child("header").ChildText("identifier") }

// Deleted reports whether a record element is a tombstone. Version 1 says so on the record, version 2 on its header.
func Deleted(record *xmltree.Node) bool {
	return strings.EqualFold(record.Child("header").Attr("status"), "deleted") || record.Attr("status") == "deleted"
}

func (p *pager) readToken(response *Response) string {
	element := response.Token(p.list.Verb)
	token := strings.Clone(strings.TrimSpace(element.AllText()))
	if p.Token == "" && element != nil {
		p.Token = token
		if size, err := strconv.ParseInt(strings.TrimSpace(element.Attr("completeListSize")), 10, 64); err == nil {
			p.Claimed = max(size, 0)
		}
	}
	return token
}

func (p *pager) checkSize() {
	if found := int64(p.Entries + p.Lost); p.Complete && p.Claimed > 0 && p.Claimed != found {
		p.warn(WrongListSize, "%s claims %d entries, and gives %d.", p.list.Verb, p.Claimed, found)
	}
}

// readStatic takes a list from the one file of a static repository, which has no sets.
func (p *pager) readStatic() (Progress, error) {
	p.pass = 1
	for _, page := range p.static.Root.ChildrenNamed(p.list.Verb) {
		if p.list.Set == "" && strings.TrimSpace(page.Attr("metadataPrefix")) == p.list.Prefix {
			p.takePage(page)
		}
	}
	if p.Complete = !p.static.Root.Cut; !p.Complete {
		return p.Progress, p.static.Err("Identify")
	}
	return p.Progress, nil
}
