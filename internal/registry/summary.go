package registry

import (
	"time"
	"unicode/utf8"
)

// Summary is what lists show of a repository. All summaries are held in memory
// and shared, so nobody may change one.
type Summary struct {
	ID            ID
	Name          string
	BaseURL       string
	FormerURLs    []string
	Description   string // the start of its own, or ""
	Identifier    string // oai-identifier's repositoryIdentifier
	Status        Status
	Listed        bool
	SetCount      int
	DescribedSets int
	Records       Count
	Formats       []string // prefixes
	Subjects      []string // the labels of its main subjects
	Links         []Link
	FirstSeen     time.Time
	Modified      time.Time
	LastVisit     time.Time
}

// Summary returns the repository in brief.
func (r *Repository) Summary() *Summary {
	const mainSubjects, descriptionLength = 5, 240
	s := &Summary{
		ID: r.ID, Name: r.Name(), BaseURL: r.BaseURL, FormerURLs: r.FormerURLs, Status: r.Status, Listed: r.Listed(),
		SetCount: r.SetCount, DescribedSets: r.DescribedSets, Records: r.Records, Formats: r.Prefixes(), Links: r.Links,
		FirstSeen: r.FirstSeen, Modified: r.Modified, LastVisit: r.LastVisit,
	}
	if r.Listed() {
		s.Description, s.Identifier = Shorten(r.Identify.Fields().First(RoleDescription),
			descriptionLength), r.Identify.Identifier
	}
	for _, subject := range r.Profile.Subjects[:min(mainSubjects, len(r.Profile.Subjects))] {
		s.Subjects = append(s.Subjects, subject.Label)
	}
	return s
}

// Shorten cuts a text to at most n characters and an ellipsis, at a space if one is near.
func Shorten(text string, n int) string {
	if utf8.RuneCountInString(text) <= n {
		return text
	}
	runes := []rune(text)[:n+1]
	for i := n; i > n*3/4; i-- {
		if runes[i] == ' ' {
			return string(runes[:i]) + "…"
		}
	}
	return string(runes[:n]) + "…"
}
