package api

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Repository is all that is known of one endpoint, apart from its sets and samples.
type Repository struct {
	Reference
	Website      string          `json:"website,omitempty"`      // the owner's, or else the profile's
	Organisation string          `json:"organisation,omitempty"` // likewise
	FormerURLs   []string        `json:"formerURLs"`
	Origin       registry.Origin `json:"origin"`

	Status       registry.Status    `json:"status"`
	Reason       string             `json:"reason"`
	FailingSince time.Time          `json:"failingSince,omitzero"`
	Warnings     []registry.Warning `json:"warnings"`
	Verdict      registry.Result    `json:"verdict,omitempty"`

	SetCount      int               `json:"setCount"`
	DescribedSets int               `json:"describedSets"`
	Records       registry.Count    `json:"records,omitzero"`
	Formats       []registry.Format `json:"formats"`
	Cells         []Cell            `json:"cells"` // of the whole repository
	Links         []Link            `json:"links"`

	Identify *registry.Identify `json:"identify,omitempty"` // absent if the URL never gave one
	Headers  []registry.Header  `json:"headers"`
	Profile  registry.Profile   `json:"profile"`
	Note     Note               `json:"ownerNote,omitzero"`

	FirstSeen time.Time `json:"firstSeen"`
	Modified  time.Time `json:"modified,omitzero"`
	LastVisit time.Time `json:"lastVisit"`
	NextVisit time.Time `json:"nextVisit,omitzero"`
}

// Link is a repository's mention of another.
type Link struct {
	registry.Link
	ID registry.ID `json:"id,omitempty"` // of the other, if that is registered
}

// Note is what the owner says of a repository or a set.
type Note struct {
	Description  string   `json:"description,omitempty"`
	Subjects     []string `json:"subjects,omitempty"`
	Website      string   `json:"website,omitempty"`
	Organisation string   `json:"organisation,omitempty"`
}

func newNote(n registry.Note) Note {
	return Note{Description: n.Description, Subjects: n.Subjects, Website: n.Website, Organisation: n.Organisation}
}

// History is a repository's latest visits, oldest first.
type History struct {
	Visits []Visit `json:"visits"`
}

// Visit is one line of a History.
type Visit struct {
	At       time.Time       `json:"at"`
	Status   registry.Status `json:"status"`
	Reason   string          `json:"reason,omitempty"`
	Records  registry.Count  `json:"records,omitzero"`
	SetCount int             `json:"setCount"`
	Seconds  float64         `json:"seconds"`
}

// NewRepository presents a repository. linked holds the IDs of those that it links to, by URL.
func NewRepository(
	r *registry.Repository, cells []registry.Cell, note registry.Note, linked map[string]registry.ID,
) Repository {
	return Repository{
		Reference: Reference{r.ID, r.Name(), r.BaseURL}, FormerURLs: list(r.FormerURLs), Origin: r.Origin,
		Website: r.Website(note), Organisation: r.Organisation(note),
		Status: r.Status, Reason: r.Reason, FailingSince: r.FailingSince, Warnings: list(r.Warnings),
		Verdict:  r.Verdict,
		SetCount: r.SetCount, DescribedSets: r.DescribedSets, Records: r.Records, Formats: list(r.Formats),
		Cells:    convert(cells, newCell),
		Links:    convert(r.Links, func(link registry.Link) Link { return Link{link, linked[link.BaseURL]} }),
		Identify: r.Identify, Headers: list(r.Headers), Profile: r.Profile, Note: newNote(note),
		FirstSeen: r.FirstSeen, Modified: r.Modified, LastVisit: r.LastVisit, NextVisit: r.NextVisit,
	}
}

// NewHistory presents a repository's visits.
func NewHistory(visits []registry.HistoryEntry) History {
	return History{convert(visits, func(v registry.HistoryEntry) Visit {
		return Visit{
			At: v.At, Status: v.Status, Reason: v.Reason, Records: v.Records, SetCount: v.SetCount,
			Seconds: v.Duration.Round(time.Millisecond).Seconds(),
		}
	})}
}
