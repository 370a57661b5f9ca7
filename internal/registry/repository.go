package registry

import (
	"slices"
	"time"
)

// Status says how the last visit to a repository went.
type Status string

// The statuses, spelled as in JSON and in the status facet.
const (
	StatusUp      Status = "up"      // the visit got all it asked for, repairs included
	StatusPartial Status = "partial" // Identify answered, but a list could not be read in full
	StatusDown    Status = "down"    // no answer, or an HTTP or TLS failure
	StatusBlocked Status = "blocked" // a bot wall, or it wants credentials
	StatusNotOAI  Status = "not-oai" // something else answers there
)

// Answered reports whether a visit with this status got an Identify.
func (s Status) Answered() bool { return s == StatusUp || s == StatusPartial }

// Repository is one endpoint and what the visits to it have found, apart from its sets, cells and samples.
type Repository struct {
	ID         ID       `json:"id"`
	BaseURL    string   `json:"baseURL"`
	FormerURLs []string `json:"formerURLs,omitempty"`
	Origin     Origin   `json:"origin"`

	Status       Status    `json:"status"`
	Reason       string    `json:"reason,omitempty"`      // a sentence, for every status but up
	Warnings     []Warning `json:"warnings,omitempty"`    // of the last visit that answered
	FailingSince time.Time `json:"failingSince,omitzero"` // the first of the unanswered visits in a row
	Failures     int       `json:"failures,omitempty"`    // unanswered visits in a row

	Identify *Identify `json:"identify,omitempty"` // nil if the URL never gave one
	Headers  []Header  `json:"headers,omitempty"`  // of the answer to Identify
	Formats  []Format  `json:"formats,omitempty"`
	Records  Count     `json:"records,omitzero"` // of the whole repository, in its first format
	Links    []Link    `json:"links,omitempty"`
	Profile  Profile   `json:"profile,omitzero"`

	LastVisit time.Time `json:"lastVisit"`
	NextVisit time.Time `json:"nextVisit,omitzero"`
	NotBefore time.Time `json:"notBefore,omitzero"` // the end of a Retry-After; nothing may ask its host sooner

	// The store keeps the rest, and ignores what a visit says of them.
	SetCount      int       `json:"setCount"`
	DescribedSets int       `json:"describedSets"`
	FirstSeen     time.Time `json:"firstSeen"`
	Modified      time.Time `json:"modified"`          // when its description last changed, not each visit
	Verdict       Result    `json:"verdict,omitempty"` // of the latest conformance report
	Checked       time.Time `json:"checked,omitzero"`  // the date of that report
}

// Listed reports whether the repository ever gave an Identify. One that did not
// appears only under the status facet and in a lookup.
func (r *Repository) Listed() bool { return r.Identify != nil }

// Name returns the repository's own name, or else its base URL.
func (r *Repository) Name() string {
	if r.Identify == nil || r.Identify.Name == "" {
		return r.BaseURL
	}
	return r.Identify.Name
}

// URLs lists the repository's former base URLs, then its present one.
func (r *Repository) URLs() []string {
	return append(slices.Clone(r.FormerURLs), r.BaseURL)
}

// TypedURL returns the base URL if the operator chose its host, which may then be private, and otherwise "".
func (r *Repository) TypedURL() string {
	elsewhere := func(former string) bool { return Host(former) != Host(r.BaseURL) }
	if r.Origin.Kind != OriginOperator || slices.ContainsFunc(r.FormerURLs, elsewhere) {
		return ""
	}
	return r.BaseURL
}

// Prefixes lists the metadata prefixes that the repository offers.
func (r *Repository) Prefixes() []string {
	prefixes := make([]string, len(r.Formats))
	for i, format := range r.Formats {
		prefixes[i] = format.Prefix
	}
	return prefixes
}

// Warning names one thing that was repaired or worked round.
type Warning struct {
	Code   string `json:"code"` // stable, such as "control-character"
	Detail string `json:"detail"`
}

// Header is one HTTP response header.
type Header struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// DublinCore is the metadata prefix that every repository must offer.
const DublinCore = "oai_dc"

// Format is one entry of ListMetadataFormats.
type Format struct {
	Prefix    string `json:"prefix"`
	Schema    string `json:"schema,omitempty"`
	Namespace string `json:"namespace,omitempty"`
}

// LinkKind says how one repository names another.
type LinkKind string

// The kinds of link.
const (
	LinkFriend     LinkKind = "friend"     // in a friends container
	LinkProvenance LinkKind = "provenance" // as the origin of a record
	LinkVersion    LinkKind = "version"    // the same repository under another protocol version
)

// Link is a repository's mention of another, which need not be registered.
type Link struct {
	Kind    LinkKind `json:"kind"`
	BaseURL string   `json:"baseURL"` // cleaned by CleanURL
}

// OriginKind says who or what named a URL first.
type OriginKind string

// The ways into the registry.
const (
	OriginOperator   OriginKind = "operator" // typed, or read from a local list; only these may be private addresses
	OriginList       OriginKind = "list"     // a list fetched from a URL
	OriginFriend     OriginKind = "friend"
	OriginProvenance OriginKind = "provenance"
	OriginSuggestion OriginKind = "suggestion"
)

// Origin records how a repository was found.
type Origin struct {
	Kind   OriginKind `json:"kind"`
	Source string     `json:"source,omitempty"` // the list's URL, or the base URL of the repository that named it
	Depth  int        `json:"depth,omitempty"`  // links followed to reach it
}

// Linked reports whether another repository named it, and no person or list.
func (o Origin) Linked() bool { return o.Kind == OriginFriend || o.Kind == OriginProvenance }

// Removal keeps a removed repository out, whoever names it again.
type Removal struct {
	ID      ID        `json:"id"`
	BaseURL string    `json:"baseURL"`
	Origin  Origin    `json:"origin,omitzero"`
	Reason  string    `json:"reason,omitempty"`
	At      time.Time `json:"at"`
}
