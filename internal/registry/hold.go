package registry

import "time"

// Hold is a host's request, by Retry-After, to be left alone for a long time.
type Hold struct {
	Host  string    `json:"host"`
	Until time.Time `json:"until"`
}
