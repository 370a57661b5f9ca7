package registry

// Profile is what is derived from a repository's answers. An empty value means unknown.
type Profile struct {
	Software     Finding   `json:"software,omitzero"` // Value is a slug, such as "dspace"
	Country      Finding   `json:"country,omitzero"`  // Value is an ISO 3166-1 code in upper case
	Aggregator   Finding   `json:"aggregator,omitzero"`
	Website      Finding   `json:"website,omitzero"` // Value is an http or https URL
	Organisation Finding   `json:"organisation,omitzero"`
	Languages    []Finding `json:"languages,omitempty"`   // Value is an ISO 639 code; commonest first
	Conventions  []Finding `json:"conventions,omitempty"` // set conventions that it claims, such as "openaire"
	Namespaces   []string  `json:"namespaces,omitempty"`
	Identifiers  []string  `json:"identifiers,omitempty"` // repository identifiers seen in its records
	Subjects     []Subject `json:"subjects,omitempty"`    // weightiest first
}

// Finding is a derived fact with the reason to believe it.
type Finding struct {
	Value    string `json:"value"`
	Label    string `json:"label"`    // the same for every repository with this Value
	Evidence string `json:"evidence"` // a short sentence
}

// Subject is one heading of a repository's subject profile.
type Subject struct {
	Key    string  `json:"key"` // the subject facet's value: a concept's ID, or a heading in a normal form
	Label  string  `json:"label"`
	Weight float64 `json:"weight"`          // in (0, 1], relative to the repository's main subject
	Dewey  string  `json:"dewey,omitempty"` // its Dewey class, such as "510", where a ddc: set gave one
	// The evidence: how many sets and samples gave it.
	Sets    int `json:"sets,omitempty"`
	Samples int `json:"samples,omitempty"`
}
