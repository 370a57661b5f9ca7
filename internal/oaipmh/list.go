package oaipmh

import (
	"context"
	"errors"
	"time"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// ErrStop ends Read without an error, if the callback returns it for a page.
var ErrStop = errors.New("stop reading the list")

// List names a list to read.
type List struct {
	Verb        string // ListSets, ListRecords or ListIdentifiers
	Prefix, Set string
	// From and Until select by datestamp, both inclusive; a zero time is no bound.
	// They are sent in the granularity that Identify declared.
	From, Until time.Time
	// Resume is the Next of a page from an earlier Read of the same list.
	// If its token has expired, the list, or its window, starts again.
	Resume Position
	// MaxPages stops Read, without an error, after it has asked for so many. 0 is no limit.
	MaxPages int

	// SplitByDates reads the list in date windows if it is refused, breaks off, or is suspiciously empty.
	SplitByDates bool
	// DoubtEnd extends SplitByDates to a list that ends without an error, but as if it was cut at a limit.
	DoubtEnd bool
	// OnGap is given each window that fails even at its narrowest. If it returns nil, Read goes on after
	// that window. If OnGap itself is nil, such a window ends Read with its error.
	OnGap func(gap Window, cause error) error
	// Watch, if set, sees the outcome of each request for a page. token is "" for a first page.
	Watch func(token string, response *Response, err error)
}

// Window is a range of datestamps, both ends included. A zero time is no bound.
type Window struct {
	From  time.Time `json:"from,omitzero"`
	Until time.Time `json:"until,omitzero"`
}

// Position is a place in a list. Its zero value is the start.
type Position struct {
	Token  string `json:"token,omitempty"`
	Window Window `json:"window,omitzero"` // set only while the list is split by dates
}

// Page holds the entries of one response. An empty list has one page, with no entries.
type Page struct {
	// Entries are whole, and have a key. Those that this Read has handed over before are left out,
	// as far as it remembers them: the latest 250,000 at least.
	Entries      []*xmltree.Node
	ResponseDate time.Time // by the server's clock; zero if it gives none
	Claimed      int64     // the completeListSize of the list, or of its window; 0 if it gives none
	Next         Position  // where to go on once this page is dealt with
}

// Progress says how far a list was read.
type Progress struct {
	Complete bool   // its end was seen, and OnGap accepted every gap
	Split    bool   // it was read in date windows
	Entries  int    // handed over, deleted records included
	Lost     int    // entries that were too damaged to be told apart
	Repeated bool   // an entry came twice, as it does when a list shifts while it is read
	Pages    int    // that were read
	Asked    int    // pages that were asked for, retries aside
	Claimed  int64  // the completeListSize of the whole list, or 0
	Token    string // the first resumption token
}

// Read hands a list to take, page by page, until the list ends or take returns an error, which Read returns unless
// it is ErrStop. An empty list is no error. After an error, the pages taken are still good.
func (c *Client) Read(ctx context.Context, list List, take func(Page) error) (Progress, error) {
	p := &pager{Client: c, list: list, take: take}
	err := p.read(ctx)
	if p.stopped != nil {
		err = p.stopped
	}
	if errors.Is(err, ErrStop) {
		err = nil
	}
	return p.Progress, err
}

// ListsUnknownSet reports whether the server gives records for a set that does not exist, as one does that
// ignores the set argument.
func (c *Client) ListsUnknownSet(ctx context.Context, prefix string) (bool, error) {
	list := List{Verb: "ListRecords", Prefix: prefix, Set: "oaiscout-no-such-set", MaxPages: 1}
	progress, err := c.Read(ctx, list, func(Page) error { return ErrStop })
	return progress.Entries > 0, err
}

// pager holds what one Read knows across restarts and windows.
type pager struct {
	*Client
	Progress
	list    List
	take    func(Page) error
	stopped error // why the caller wants no more

	pass int        // counts the times that a list or a window was started
	seen recentKeys // the last pass in which each entry came
}

func (p *pager) read(ctx context.Context) error {
	if p.static != nil {
		return p.readStatic()
	}
	if p.list.Resume.Window != (Window{}) {
		return p.newSweep().resume(ctx, p.list.Resume)
	}
	whole := &chain{pager: p, window: Window{p.list.From, p.list.Until}}
	err := whole.read(ctx, p.list.Resume.Token)
	p.Complete, p.Lost, p.Claimed = whole.complete, whole.lost, whole.claimed
	if !p.wantsWindows(whole, err) {
		return err
	}
	return p.newSweep().start(ctx, whole, err)
}

// hand gives a page to the caller.
func (p *pager) hand(page Page) {
	p.Entries += len(page.Entries)
	p.stopped = p.take(page)
}

// mayAsk reports whether the caller wants another page.
func (p *pager) mayAsk() bool {
	return p.stopped == nil && (p.list.MaxPages == 0 || p.Asked < p.list.MaxPages)
}

// readStatic takes a list from the one file of a static repository, which has no sets and ignores dates.
func (p *pager) readStatic() error {
	p.pass++
	whole := &chain{pager: p, firstPass: p.pass}
	page := Page{ResponseDate: p.static.Date()}
	for _, element := range p.static.Root.ChildrenNamed(p.list.Verb) {
		if p.list.Set == "" && trimmed(element.Attr("metadataPrefix")) == p.list.Prefix {
			p.Pages++
			page.Entries = append(page.Entries, whole.scanPage(element).unseen...)
		}
	}
	p.hand(page)
	p.Complete, p.Lost = !p.static.Root.Cut, whole.lost
	if !p.Complete {
		return p.static.Err("Identify")
	}
	return nil
}
