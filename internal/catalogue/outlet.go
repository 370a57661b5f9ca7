package catalogue

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// AllRecords stands for an outlet's name where the endpoint with every record is meant.
const AllRecords = ""

// Outlet is an OAI-PMH endpoint over the catalogue, with what it offers at the moment.
type Outlet struct {
	Name           string         `json:"name"`
	Title          string         `json:"title"`
	Description    string         `json:"description,omitempty"`
	Filter         string         `json:"filter,omitempty"` // CQL
	DropDuplicates bool           `json:"dropDuplicates,omitempty"`
	Sets           []OutletSet    `json:"sets,omitempty"` // by spec
	Formats        []OutletFormat `json:"formats"`
	Created        time.Time      `json:"created"`            // no datestamp is earlier
	Building       bool           `json:"building,omitempty"` // a new file is being applied; the counts may change
	File           string         `json:"file,omitempty"`     // the YAML
}

// OutletPath returns the place of an outlet's base URL under the site's.
func OutletPath(name string) string {
	if name == AllRecords {
		return "/oai/records"
	}
	return "/oai/outlets/" + name
}

// OutletSet is one of an outlet's sets.
type OutletSet struct {
	Spec        string `json:"spec"`
	Name        string `json:"name"`
	Description string `json:"description,omitempty"`
	Filter      string `json:"filter,omitempty"` // CQL; "" for a set that only holds others
}

// OutletFormat says how the records that pass an outlet's filter fare in one format.
type OutletFormat struct {
	registry.Format
	Offered  int64        `json:"offered"`
	Rejected int64        `json:"rejected"`
	Rules    []BrokenRule `json:"rules,omitempty"` // the most often broken first
}

// BrokenRule is a requirement of a format that some records fail, which keeps them out of it.
type BrokenRule struct {
	ID       string           `json:"id"`
	Lack     string           `json:"lack"` // what those records lack
	Mend     string           `json:"mend"` // a modifier that would mend them
	Records  int64            `json:"records"`
	Examples []RejectedRecord `json:"examples,omitempty"`
}

// RejectedRecord names a record that breaks a rule.
type RejectedRecord struct {
	Identifier string `json:"identifier"` // at its source
	Repository string `json:"repository"` // the name
	Title      string `json:"title,omitempty"`
	Work       WorkID `json:"work"`
}

// OutletRecord is the content of a record in an outlet, as XML.
type OutletRecord struct {
	Metadata string
	About    []string // the provenance first
}
