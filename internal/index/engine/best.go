package engine

import "slices"

// Best keeps the first n of a stream under a total order, in time that is linear
// in the stream however large n is, so the last page costs about as much as the first.
type Best[T any] struct {
	n       int
	compare func(a, b T) int
	items   []T
	full    bool // items[n-1] was the nth best when the items were last cut
}

// NewBest keeps the n least items by compare.
func NewBest[T any](n int, compare func(a, b T) int) *Best[T] {
	return &Best[T]{n: n, compare: compare}
}

// Threshold returns an item that anything still to be kept must beat, once there is one.
func (b *Best[T]) Threshold() (item T, ok bool) {
	if !b.full {
		return item, false
	}
	return b.items[b.n-1], true
}

// Add offers an item.
func (b *Best[T]) Add(item T) {
	if b.n == 0 || b.full && b.compare(item, b.items[b.n-1]) >= 0 {
		return
	}
	b.items = append(b.items, item)
	if len(b.items) >= 2*b.n {
		b.cut()
	}
}

func (b *Best[T]) cut() {
	if b.n > 0 && len(b.items) >= b.n {
		partition(b.items, b.n-1, b.compare)
		b.items, b.full = b.items[:b.n], true
	}
}

// From returns the kept items from an offset on, in order.
func (b *Best[T]) From(offset int) []T {
	b.cut()
	if offset >= len(b.items) {
		return nil
	}
	partition(b.items, offset, b.compare)
	page := b.items[offset:]
	slices.SortFunc(page, b.compare)
	return page
}

// partition puts the kth item in its place, with no greater one before it
// and no lesser one behind (Hoare's selection).
func partition[T any](items []T, k int, compare func(a, b T) int) {
	for low, high := 0, len(items)-1; low < high; {
		pivot := items[low+(high-low)/2]
		i, j := low, high
		for i <= j {
			for compare(items[i], pivot) < 0 {
				i++
			}
			for compare(items[j], pivot) > 0 {
				j--
			}
			if i <= j {
				items[i], items[j] = items[j], items[i]
				i, j = i+1, j-1
			}
		}
		if j < k {
			low = i
		}
		if k < i {
			high = j
		}
	}
}
