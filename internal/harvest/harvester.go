// Package harvest visits repositories, many at once, and commits what it finds to the store.
//
// A visit is one minimal harvest: Identify, the formats, all sets, and samples.
// A run is a queue of visits that grows as friends and provenance are followed.
// The package also works out when each repository is due again.
package harvest

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/oaiscout/oaiscout/internal/app/cpulimit"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// DefaultMinFree leaves room for the visits in flight, and for Pebble and the index to merge their files.
const DefaultMinFree = 512 << 20

// Config is what a Harvester works with.
type Config struct {
	Store  *store.Store
	Client *fetch.Client
	// CPUs bounds the visits that compute at once. It defaults to a new pool.
	CPUs cpulimit.Pool
	// FreeSpace returns the bytes free on the store's disk; see FreeSpaceIn. If it is nil, runs never pause.
	FreeSpace func() (uint64, error)
	// MinFree is the free space below which no visit starts. It defaults to DefaultMinFree.
	MinFree uint64
	// DiskPoll is how often a paused run looks at the disk. It defaults to five seconds.
	DiskPoll time.Duration
}

// Harvester runs all of a process's visits. It is safe for concurrent use.
type Harvester struct {
	config Config

	mu       sync.Mutex
	visiting map[registry.ID]*claim // by the ID of the URL being asked
	queued   int
	paused   int // runs

	savingHolds sync.Mutex
	savedHolds  map[registry.Hold]bool
}

// claim is a lock on a repository, held by one visit.
type claim struct {
	Running
	released chan struct{}
}

// New returns a harvester, and tells the client of the hosts that earlier processes were asked to leave alone.
func New(config Config) (*Harvester, error) {
	config.MinFree = cmp.Or(config.MinFree, DefaultMinFree)
	if config.CPUs == nil {
		config.CPUs = cpulimit.NewPool()
	}
	holds := config.Store.Holds()
	for hold, err := range holds.All() {
		if err == nil && time.Now().After(hold.Until) {
			err = holds.Delete(hold.Host)
		}
		if err != nil {
			return nil, fmt.Errorf("reading the hosts on hold: %w", err)
		}
		config.Client.Hold(hold.Host, hold.Until)
	}
	return &Harvester{config: config, visiting: map[registry.ID]*claim{}}, nil
}

// SaveHolds stores the long Retry-Afters that the client has met, in whatever work, so that they outlast
// the process. Every visit calls it; call it once more before closing the store.
func (h *Harvester) SaveHolds() error {
	h.savingHolds.Lock()
	defer h.savingHolds.Unlock()
	current, unsaved := map[registry.Hold]bool{}, map[string]registry.Hold{}
	for _, hold := range h.config.Client.Holds() {
		current[hold] = true
		if !h.savedHolds[hold] {
			unsaved[hold.Host] = hold
		}
	}
	if len(unsaved) > 0 {
		if err := h.config.Store.Holds().PutAll(unsaved); err != nil {
			return err
		}
	}
	h.savedHolds = current
	return nil
}

// Activity is what all runs together are doing.
type Activity struct {
	Queued  int       `json:"queued"`
	Running []Running `json:"running"` // oldest first
	Paused  bool      `json:"paused"`  // for lack of disk space
}

// Running is a visit under way.
type Running struct {
	URL     string    `json:"url"`
	Started time.Time `json:"started"`
}

// Activity returns a snapshot.
func (h *Harvester) Activity() Activity {
	h.mu.Lock()
	defer h.mu.Unlock()
	activity := Activity{Queued: h.queued, Paused: h.paused > 0, Running: make([]Running, 0, len(h.visiting))}
	for _, claim := range h.visiting {
		activity.Running = append(activity.Running, claim.Running)
	}
	slices.SortFunc(activity.Running, func(a, b Running) int { return a.Started.Compare(b.Started) })
	return activity
}

func (h *Harvester) count(counter *int, change int) {
	h.mu.Lock()
	defer h.mu.Unlock()
	*counter += change
}

// claim waits, inside idle, until no other visit has the repository at this URL.
func (h *Harvester) claim(ctx context.Context, url string, idle func(wait func())) (release func(), err error) {
	id, own := registry.IDFor(url), &claim{released: make(chan struct{})}
	for ctx.Err() == nil {
		h.mu.Lock()
		other := h.visiting[id]
		if other == nil {
			own.Running = Running{URL: url, Started: time.Now().UTC()}
			h.visiting[id] = own
		}
		h.mu.Unlock()
		if other == nil {
			return sync.OnceFunc(func() {
				h.mu.Lock()
				defer h.mu.Unlock()
				delete(h.visiting, id)
				close(own.released)
			}), nil
		}
		idle(func() {
			select {
			case <-other.released:
			case <-ctx.Done():
			}
		})
	}
	return nil, ctx.Err()
}
