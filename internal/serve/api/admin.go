package api

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Failures is one page of the repositories whose last visit went wrong.
type Failures struct {
	Total    int       `json:"total"`
	Failures []Failure `json:"failures"`
}

// Failure says how a repository's last visit went wrong.
type Failure struct {
	Reference
	Status       registry.Status `json:"status"`
	Reason       string          `json:"reason"`
	FailingSince time.Time       `json:"failingSince,omitzero"`
	LastVisit    time.Time       `json:"lastVisit"`
	NextVisit    time.Time       `json:"nextVisit,omitzero"`
}

// NewFailures presents a page of failures.
func NewFailures(repositories []*registry.Repository, total int) Failures {
	page := Failures{Total: total, Failures: []Failure{}}
	for _, r := range repositories {
		page.Failures = append(page.Failures, Failure{Reference{r.ID, r.Name(), r.BaseURL}, r.Status, r.Reason,
			r.FailingSince, r.LastVisit, r.NextVisit})
	}
	return page
}

// Suggestions is one page of those that wait for approval.
type Suggestions struct {
	Total       int                   `json:"total"`
	Suggestions []registry.Suggestion `json:"suggestions"`
}

// Removals is one page of the URLs that are kept out.
type Removals struct {
	Total    int                `json:"total"`
	Removals []registry.Removal `json:"removals"`
}

// Queued counts the visits that a request has queued.
type Queued struct {
	Queued int `json:"queued"`
}

// Delegation is what a new curator needs.
type Delegation struct {
	Secret string `json:"secret"`
	Page   string `json:"page"` // where to sign in with it
}

// HarvestRequest names URLs to visit.
type HarvestRequest struct {
	URLs []string `json:"urls"`
}

// RevisitRequest names a registered repository, by its ID or a URL.
type RevisitRequest struct {
	Repository string `json:"repository"`
}

// MergeRequest names a repository to drop, and the one that takes its place.
type MergeRequest struct {
	Duplicate string `json:"duplicate"`
	Kept      string `json:"kept"`
}

// RemoveRequest names a repository to take out for good.
type RemoveRequest struct {
	Repository string `json:"repository"`
	Reason     string `json:"reason"`
}

// ReadmitRequest names a URL that is kept out.
type ReadmitRequest struct {
	URL string `json:"url"`
}
