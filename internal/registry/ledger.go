package registry

import "time"

// LedgerItem is one item of an OAI-PMH endpoint of ours, as harvesters were last
// told of it. It stays for good, since deletions there are persistent.
type LedgerItem struct {
	Identifier string    `json:"identifier"`
	Repository ID        `json:"repository,omitempty"` // that it describes, in the registry's own endpoint
	Sets       []string  `json:"sets"`                 // setSpecs, without those that another implies
	Digest     string    `json:"digest"`               // changes whenever the item's record does
	Datestamp  time.Time `json:"datestamp"`
	Deleted    bool      `json:"deleted,omitempty"`
}

// LedgerRange selects the items of a list request.
type LedgerRange struct {
	Set         string    // with the sets below it; "" for all items
	From, Until time.Time // inclusive
}

// LedgerPosition is a place in a ledger, whose order is by datestamp and then by identifier.
// The zero value comes before every item.
type LedgerPosition struct {
	Datestamp  time.Time
	Identifier string
}
