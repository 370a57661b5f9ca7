package registry

import "time"

// MaxSuggestionNote bounds a Suggestion's note, in characters.
const MaxSuggestionNote = 1000

// Suggestion is an endpoint that a visitor has named, and that waits for the operator.
type Suggestion struct {
	ID      ID        `json:"id"` // IDFor its base URL
	BaseURL string    `json:"baseURL"`
	Name    string    `json:"name"`           // from its Identify
	Note    string    `json:"note,omitempty"` // the visitor's words for the operator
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

// Finished reports whether the check has ended, well or badly.
func (c *LiveCheck) Finished() bool { return c.Report != nil || c.Failure != "" }

// SuggestionState says what has become of a suggestion.
type SuggestionState string

// The states, spelled as in JSON.
const (
	SuggestionWaiting    SuggestionState = "waiting"    // for the operator's approval
	SuggestionQueued     SuggestionState = "queued"     // for its first visit
	SuggestionRegistered SuggestionState = "registered" // it was in the registry already
)

// Receipt answers a suggestion that was not refused.
type Receipt struct {
	State   SuggestionState `json:"state"`
	BaseURL string          `json:"baseURL"`
	Name    string          `json:"name"`
	ID      ID              `json:"id,omitempty"` // if it is SuggestionRegistered
}

// Challenge is what a claimant must publish.
type Challenge struct {
	Token   string
	FileURL string // where it may stand, if not in Identify
}

// TokenPlace says where a token was published.
type TokenPlace string

// The places.
const (
	TokenInIdentify TokenPlace = "identify"
	TokenInFile     TokenPlace = "file"
)

// CheckProgress is a check that may still be running.
type CheckProgress struct {
	LiveCheck
	Requests int // sent so far, while it runs
}

// Workload is what the harvester is doing, and what it has been asked to do through the portal.
type Workload struct {
	Queued    int            `json:"queued"`
	Running   []RunningVisit `json:"running"`   // oldest first
	Paused    bool           `json:"paused"`    // for lack of disk space
	Requested []VisitRequest `json:"requested"` // those that are not running yet, oldest first
}

// RunningVisit is a visit under way.
type RunningVisit struct {
	URL     string    `json:"url"`
	Started time.Time `json:"started"`
}
