package harvest

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"github.com/oaiscout/oaiscout/internal/app/memlimit"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Target is a URL to visit.
type Target struct {
	URL string `json:"url"` // as people write it
	// Origin is recorded if the repository is new. Only a URL from the operator
	// may be private, or bring back a repository that was removed.
	Origin registry.Origin `json:"origin,omitzero"`
	// Revisit is for a registered repository, which keeps its stored origin. It is skipped if it has gone meanwhile.
	Revisit bool `json:"revisit,omitempty"`
}

// Targets gives URLs one origin.
func Targets(origin registry.Origin, urls ...string) []Target {
	targets := make([]Target, len(urls))
	for i, url := range urls {
		targets[i] = Target{URL: url, Origin: origin}
	}
	return targets
}

func (t Target) typed() bool { return t.Origin.Kind == registry.OriginOperator && !t.Revisit }

// AllSamples is the value of Options.Samples that samples every cell.
const AllSamples = -1

// Options govern one run. Start from DefaultOptions.
type Options struct {
	Samples      int               `json:"samples"` // cells per visit; 0 takes no records
	Workers      int               `json:"workers"` // visits at once, not counting those that wait for a host
	Delay        time.Duration     `json:"delay"`   // between requests to one host
	Timeout      time.Duration     `json:"timeout"` // for one whole request
	Interval     time.Duration     `json:"interval"`
	Memory       memlimit.Size     `json:"memory,omitempty"`   // for the run and its indexing; 0 is DefaultMemory
	NoFollow     bool              `json:"noFollow,omitempty"` // record links, and do not visit them
	AllowPrivate bool              `json:"allowPrivate,omitempty"`
	Credentials  fetch.Credentials `json:"credentials,omitempty"`
}

// The default and the least value of Options.Memory.
const (
	DefaultMemory = memlimit.GB
	minMemory     = 256 * memlimit.MB
)

// DefaultOptions returns the defaults of the command line.
func DefaultOptions() Options {
	return Options{
		Samples: 50, Workers: 64, Memory: DefaultMemory,
		Delay: fetch.DefaultDelay, Timeout: fetch.DefaultTimeout, Interval: DefaultInterval,
	}
}

func (o Options) memory() memlimit.Size { return cmp.Or(o.Memory, DefaultMemory) }

// LimitHeap holds the garbage collector to the options' memory, until stop is called. Call it around a run
// and its indexing. The rest of the memory is outside Go's heap: Pebble's cache, and the index's mapped files.
func (o Options) LimitHeap() (stop func()) { return memlimit.LimitHeap(o.HeapBytes()) }

// HeapBytes is the part of the options' memory that is for Go's heap.
func (o Options) HeapBytes() int {
	const outsideHeap = 128 * memlimit.MB
	return int((o.memory() - outsideHeap) / 5 * 4)
}

// Session returns the options of a session that makes requests as a visit does.
func (o Options) Session() fetch.Options {
	return fetch.Options{Delay: o.Delay, Timeout: o.Timeout, Credentials: o.Credentials, AllowPrivate: o.AllowPrivate}
}

// Validate names the first option that is out of range.
func (o Options) Validate() error {
	switch {
	case o.Samples < AllSamples:
		return errors.New("the number of samples must not be negative")
	case o.Workers < 1 || o.Workers > 10_000:
		return errors.New("the number of workers must be from 1 to 10000")
	case o.memory() < minMemory:
		return fmt.Errorf("the memory must be at least %v", minMemory)
	case o.Delay < 0:
		return errors.New("the delay must not be negative")
	case o.Timeout <= 0:
		return errors.New("the timeout must be above zero")
	case o.Interval <= 0:
		return errors.New("the interval between visits must be above zero")
	}
	return nil
}
