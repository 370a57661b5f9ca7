package registry

import "time"

// Bag is one person's list of things to harvest, as stored.
type Bag struct {
	Key     string    `json:"key"` // a hash, which reveals neither its secret nor its share link
	Items   []BagItem `json:"items,omitempty"`
	Serial  int       `json:"serial,omitempty"` // the ID of the last item added
	Created time.Time `json:"created"`
	Used    time.Time `json:"used"` // to the day
}

// BagItem is a repository, or one of its sets, in one format.
type BagItem struct {
	ID         int    `json:"id"`
	Repository ID     `json:"repository"` // may since have been merged into another, or removed
	Set        string `json:"set,omitempty"`
	Format     string `json:"format"`
	BaseURL    string `json:"baseURL"` // when it was added; all that is left of a removed repository
}
