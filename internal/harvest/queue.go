package harvest

import (
	"cmp"
	"container/heap"
	"context"
	"sync"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// queue holds a run's targets by host, and hands out one of a host at a time.
//
// A host's requests cannot overlap, so a run lasts at least as long as its
// busiest host. The hosts with the most repositories therefore go first, and keep that place to their last one.
//
// Among equals, revisits come last and keep their order. The others go by ID, as the store's keys
// do, so that a long list is written nearly in order and Pebble need not sort it in again and again.
type queue struct {
	mu      sync.Mutex
	seen    map[registry.ID]bool
	hosts   map[string]*hostQueue // those that are ready or busy
	ready   hostHeap
	waiting int // targets
	open    int // visits that may still add targets
	changed chan struct{}
}

type hostQueue struct {
	name    string
	targets []Target
	weight  int         // targets ever added
	place   registry.ID // that of its first target, or lastPlace for a revisit
	arrival int
	index   int // in the heap; -1 while it is busy
}

const lastPlace registry.ID = "\xff"

func newQueue() *queue {
	return &queue{seen: map[registry.ID]bool{}, hosts: map[string]*hostQueue{}, changed: make(chan struct{}, 1)}
}

// admit reports whether this is the first time that the run meets the URL, in any spelling.
func (q *queue) admit(url string) bool {
	id := registry.IDFor(url)
	q.mu.Lock()
	defer q.mu.Unlock()
	first := !q.seen[id]
	q.seen[id] = true
	return first
}

func (q *queue) push(target Target) {
	name := registry.Host(target.URL)
	q.change(func() {
		host := q.hosts[name]
		if host == nil {
			host = &hostQueue{name: name, place: lastPlace, arrival: len(q.seen)}
			if !target.Revisit {
				host.place = registry.IDFor(target.URL)
			}
			q.hosts[name] = host
			heap.Push(&q.ready, host)
		}
		host.targets = append(host.targets, target)
		host.weight++
		q.waiting++
		if host.index >= 0 {
			heap.Fix(&q.ready, host.index)
		}
	})
}

// wait returns true once pop has something to give, and false when the run is over.
func (q *queue) wait(ctx context.Context) bool {
	for ctx.Err() == nil {
		q.mu.Lock()
		ready, over := len(q.ready) > 0, q.open == 0
		q.mu.Unlock()
		if ready || over {
			return ready
		}
		select {
		case <-q.changed:
		case <-ctx.Done():
		}
	}
	return false
}

// pop takes the next target. Its visit must call freeHost when it has made its last request, and then finish.
func (q *queue) pop() (target Target, freeHost func()) {
	q.mu.Lock()
	defer q.mu.Unlock()
	host := heap.Pop(&q.ready).(*hostQueue)
	target, host.targets = host.targets[0], host.targets[1:]
	q.waiting--
	q.open++
	return target, func() {
		q.change(func() {
			if len(host.targets) > 0 {
				heap.Push(&q.ready, host)
			} else {
				delete(q.hosts, host.name)
			}
		})
	}
}

func (q *queue) finish() { q.change(func() { q.open-- }) }

func (q *queue) change(apply func()) {
	q.mu.Lock()
	defer q.mu.Unlock()
	apply()
	select {
	case q.changed <- struct{}{}:
	default:
	}
}

// hostHeap implements heap.Interface.
type hostHeap []*hostQueue

func (h hostHeap) Len() int { return len(h) }

func (h hostHeap) Less(i, j int) bool {
	return cmp.Or(h[j].weight-h[i].weight, cmp.Compare(h[i].place, h[j].place), h[i].arrival-h[j].arrival) < 0
}

func (h hostHeap) Swap(i, j int) {
	h[i], h[j] = h[j], h[i]
	h[i].index, h[j].index = i, j
}

func (h *hostHeap) Push(x any) {
	host := x.(*hostQueue)
	host.index = len(*h)
	*h = append(*h, host)
}

func (h *hostHeap) Pop() any {
	host := (*h)[len(*h)-1]
	host.index = -1
	*h = (*h)[:len(*h)-1]
	return host
}
