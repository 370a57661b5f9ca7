package registry

import "time"

// Suggestion is an endpoint that a visitor has named, and that waits for the operator.
type Suggestion struct {
	ID      ID        `json:"id"` // IDFor its base URL
	BaseURL string    `json:"baseURL"`
	Name    string    `json:"name"` // from its Identify
	At      time.Time `json:"at"`
}

// VisitRequest is a visit that was asked for through the portal, and is not over yet.
type VisitRequest struct {
	Key     string    `json:"key"` // sorts by the time of asking
	URL     string    `json:"url"`
	Origin  Origin    `json:"origin,omitzero"`
	Revisit bool      `json:"revisit,omitempty"`
	At      time.Time `json:"at"`
}

// Claim is somebody's proof of owning an entry. It holds only while the entry is at BaseURL.
type Claim struct {
	Repository ID        `json:"repository"`
	BaseURL    string    `json:"baseURL,omitempty"` // "" once the operator has ended the claim
	Hash       string    `json:"hash"`              // of the owner's secret
	Proved     time.Time `json:"proved,omitzero"`
	AskedVisit time.Time `json:"askedVisit,omitzero"`
}

// Curator is whoever the operator has delegated a collection to.
type Curator struct {
	Slug  string    `json:"slug"`
	Hash  string    `json:"hash"` // of the curator's secret
	Since time.Time `json:"since"`
}

// LiveCheck is a conformance check that a visitor has asked for.
type LiveCheck struct {
	ID      string    `json:"id"` // sorts by the time of asking, and cannot be guessed
	URL     string    `json:"url"`
	At      time.Time `json:"at"`
	Report  *Report   `json:"report,omitempty"`
	Failure string    `json:"failure,omitempty"` // why there will be no report
	Entry   ID        `json:"entry,omitempty"`   // the repository whose latest report this became
}

// Over reports whether the check has ended, well or badly.
func (c *LiveCheck) Over() bool { return c.Report != nil || c.Failure != "" }
