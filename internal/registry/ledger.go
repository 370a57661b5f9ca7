package registry

import "time"

// LedgerItem is one item of the registry's own OAI-PMH interface, as harvesters
// were last told of it. It stays for good, since deletions there are persistent.
type LedgerItem struct {
	Identifier string    `json:"identifier"`
	Repository ID        `json:"repository"`
	Sets       []string  `json:"sets"`   // setSpecs
	Digest     string    `json:"digest"` // changes whenever the item's record does
	Datestamp  time.Time `json:"datestamp"`
	Deleted    bool      `json:"deleted,omitempty"`
}
