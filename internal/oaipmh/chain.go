package oaipmh

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

const (
	maxKeyLength = 2000
	maxRestarts  = 2
	// The limits that end an endless list.
	maxSetPages, maxRecordPages = 20_000, 1_000_000
	// Pages in a row that bring nothing new. Some servers filter after paging, and send dozens of empty pages.
	maxIdlePages = 300
	// Of those, the pages whose token is not new either. A server may keep the position itself and reuse one token.
	maxEmptyLoops, maxRepeatedLoops = 50, 2
)

// chain follows the resumption tokens of one request: for the whole list, or for one window of it.
// It measures progress in new entries, never in tokens or in what they claim.
type chain struct {
	*pager
	window Window
	split  bool // the window is part of a sweep
	// narrowable says that a failure leads to a narrower window, which makes retries and restarts needless.
	narrowable bool

	firstPass int
	complete  bool
	pages     int
	distinct  int
	lost      int
	claimed   int64
	sawToken  bool
	resumed   bool // this pass began in the middle, so its count cannot match completeListSize
	refused   bool // this pass ended at a token that the server refused
	noMatch   bool // the server said noRecordsMatch
	strays    bool // an entry's datestamp lies outside the window

	firstSize, lastSize int  // the entries of the first and the last page that had any
	trailsOff           bool // the last token led to no entry

	pageDigests map[digest]bool // of this pass; they reveal a loop that is longer than recentKeys remembers
}

// read starts at a token, or at the first page, and starts again if the server refuses a token or skips a page.
func (c *chain) read(ctx context.Context, token string) error {
	c.firstPass = c.pass + 1
	if token != "" {
		err := c.readPass(ctx, token)
		if !c.refused || !c.mayAsk() {
			return err
		}
	}
	for restarts := 0; ; restarts++ {
		distinctBefore, retriedBefore := c.distinct, c.retried
		err := c.readPass(ctx, "")
		// A server that keeps the position itself skips a page when a request is repeated.
		skipped := c.complete && int64(c.distinct+c.lost) < c.claimed && c.retried > retriedBefore
		again := skipped || c.refused && !c.narrowable
		futile := restarts == maxRestarts || restarts > 0 && c.distinct == distinctBefore
		if !again || futile || !c.mayAsk() {
			c.checkSize()
			return err
		}
	}
}

func (c *chain) readPass(ctx context.Context, token string) error {
	c.pass++
	c.complete, c.lost, c.refused, c.resumed = false, 0, false, token != ""
	c.pageDigests = map[digest]bool{}
	tokens := map[digest]bool{}
	idle, loops := 0, 0
	for stored := c.resumed; ; stored = false {
		next, page, err := c.readPage(ctx, token, stored)
		if err != nil {
			return err
		}
		if page.entries > 0 {
			c.firstSize, c.lastSize = cmp.Or(c.firstSize, page.entries), page.entries
		}
		c.complete, c.trailsOff = next == "", page.entries == 0
		if c.complete || !c.mayAsk() {
			return nil
		}
		if page.entries == 0 {
			c.warn(EmptyPage, "%s gives pages that hold only a resumption token.", c.list.Verb)
		}
		idle++
		if page.fresh > 0 {
			idle, loops = 0, 0
		} else if tokens[digestOf(next)] {
			loops++
		}
		switch {
		case loops >= maxEmptyLoops, loops >= maxRepeatedLoops && page.entries > 0:
			return c.endLoop()
		case idle >= maxIdlePages:
			c.warn(TokenLoop, "The resumption tokens of %s go on without bringing anything new.", c.list.Verb)
			return badList("It gives %d pages in a row with nothing new, and no end.", idle)
		case c.Pages >= c.pageLimit():
			return badList("The list goes on beyond the limit of %d pages.", c.pageLimit())
		}
		token, tokens[digestOf(next)] = next, true
	}
}

func (p *pager) pageLimit() int {
	if p.list.Verb == "ListSets" {
		return maxSetPages
	}
	return maxRecordPages
}

func badList(format string, arguments ...any) error {
	return &BadAnswer{Reason: fmt.Sprintf(format, arguments...), isOAI: true}
}

// readPage asks for one page, hands over what it holds even if it is cut off, and returns the next token.
// stored says that the token is from an earlier Read.
func (c *chain) readPage(ctx context.Context, token string, stored bool) (next string, page scannedPage, err error) {
	c.Asked++
	response, err := c.askPage(ctx, token)
	if c.list.Watch != nil {
		c.list.Watch(token, response, err)
	}
	element := response.Element(c.list.Verb)
	if element != nil {
		c.pages++
		c.Pages++
	}
	page = c.scanPage(element)
	next = c.readToken(response)
	// Servers answer an expired token in every way, also as if the list had ended.
	if stored && page.entries == 0 && (next == "" || err != nil) {
		c.refused = err == nil || datesMayHelp(err)
		return "", page, err
	}
	err = c.ignoreEmptyErrors(err, token)
	if err != nil {
		next = token
	}
	if err == nil || len(page.unseen) > 0 {
		position := Position{Token: next}
		if c.split {
			position.Window = c.window
		}
		c.hand(Page{Entries: page.unseen, ResponseDate: response.Date(), Claimed: c.claimed, Next: position})
	}
	return next, page, err
}

// ignoreEmptyErrors returns nil for the errors that only say that a list is empty, or has no more.
func (c *chain) ignoreEmptyErrors(err error, token string) error {
	code := Code(err)
	switch {
	case token != "" && (code == NoRecordsMatch || code != "" && c.pages > 1 && c.hasAllClaimed()):
		c.warn(TokenSurplus, "%s gives a resumption token that leads to %s.", c.list.Verb, code)
		return nil
	case code == NoRecordsMatch, code == NoSetHierarchy && c.list.Verb == "ListSets" && token == "":
		c.noMatch = true
		return nil
	case code != "" && token != "":
		c.refused = true
	}
	return err
}

// hasAllClaimed reports whether completeListSize entries have come, in which case a failing last token is ignored.
// Paging uses that size for nothing else.
func (c *chain) hasAllClaimed() bool { return c.claimed > 0 && int64(c.distinct) == c.claimed }

// looksCut reports whether a list that ended well may have hit a limit or a timeout of the server. It ends with a
// full page, and short of its claim or with a token that led to nothing. Sound lists do that too, but seldom.
func (c *chain) looksCut() bool {
	if !c.list.DoubtEnd || !c.complete || c.lastSize == 0 || c.lastSize < c.firstSize {
		return false
	}
	if c.claimed == 0 {
		return c.trailsOff
	}
	return !c.resumed && int64(c.distinct+c.lost) < c.claimed && (c.pages > 1 || c.trailsOff)
}

func (c *chain) endLoop() error {
	c.warn(TokenLoop, "The resumption tokens of %s lead back to pages already read.", c.list.Verb)
	c.complete = c.hasAllClaimed()
	if c.complete {
		return nil
	}
	return badList("Its resumption tokens run in a loop.")
}

// scannedPage is what one page holds.
type scannedPage struct {
	entries int             // whole ones
	fresh   int             // of those, the ones that are new in this pass
	unseen  []*xmltree.Node // and the ones that are new in this Read
}

func (c *chain) scanPage(list *xmltree.Node) (page scannedPage) {
	verb := c.list.Verb
	var keys strings.Builder
	for _, entry := range c.entriesOf(verb, list) {
		page.entries++
		key, _ := keyOf(verb, entry)
		if key == "" || len(key) > maxKeyLength {
			c.lost++
			c.warn(BadEntry, "%s: An entry has no usable setSpec or identifier, and was skipped.", verb)
			continue
		}
		keys.WriteString(key + "\n")
		c.strays = c.strays || c.split && c.window.excludes(entry)
		lastPass := c.seen.mark(key, c.pass)
		if lastPass == c.pass {
			c.Repeated = true
			c.warn(RepeatedEntry, "%s gives “%s” more than once.", verb, quote(key))
			continue
		}
		page.fresh++
		if lastPass < c.firstPass {
			c.distinct++
		}
		if lastPass == 0 {
			page.unseen = append(page.unseen, entry)
		}
	}
	if pageDigest := digestOf(keys.String()); c.pageDigests[pageDigest] {
		page.fresh = 0
	} else if c.pageDigests != nil {
		c.pageDigests[pageDigest] = true
	}
	return page
}

func (c *chain) readToken(response *Response) string {
	element := response.Token(c.list.Verb)
	token := trimmed(element.AllText())
	if token == "" {
		token = tokenInAttribute(element, response)
		if token != "" {
			c.warn(TokenMisplaced, "%s gives its resumption token in an attribute.", c.list.Verb)
		}
	}
	if c.Token == "" {
		c.Token = token
	}
	if !c.sawToken && element != nil {
		c.sawToken = token != ""
		if size, err := strconv.ParseInt(trimmed(element.Attr("completeListSize")), 10, 64); err == nil {
			c.claimed = max(size, 0)
		}
	}
	return token
}

func (c *chain) checkSize() {
	found := int64(c.distinct + c.lost)
	if c.complete && !c.resumed && c.claimed > 0 && c.claimed != found {
		c.warn(WrongListSize, "%s claims %d entries, and gives %d.", c.list.Verb, c.claimed, found)
	}
}
