package registry

import "time"

// Subscription is a list of endpoints at a URL, which the schedule reads again for new ones.
type Subscription struct {
	URL      string    `json:"url"`
	LastRead time.Time `json:"lastRead"`
	Entries  int       `json:"entries"`           // when it was last read well
	Failure  string    `json:"failure,omitempty"` // of the last reading
}
