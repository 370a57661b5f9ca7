package search

import "slices"

// best keeps the first n of a stream under a total order, in time that is linear
// in the stream however large n is, so the last page costs about as much as the first.
type best[T any] struct {
	n       int
	compare func(a, b T) int
	items   []T
	full    bool // items[n-1] was the nth best when the items were last cut
}

func newBest[T any](n int, compare func(a, b T) int) *best[T] {
	return &best[T]{n: n, compare: compare}
}

// bar returns an item that anything still to be kept must beat, once there is one.
func (b *best[T]) bar() (item T, ok bool) {
	if !b.full {
		return item, false
	}
	return b.items[b.n-1], true
}

func (b *best[T]) add(item T) {
	if b.n == 0 || b.full && b.compare(item, b.items[b.n-1]) >= 0 {
		return
	}
	if b.items = append(b.items, item); len(b.items) >= 2*b.n {
		b.cut()
	}
}

func (b *best[T]) cut() {
	if b.n > 0 && len(b.items) >= b.n {
		partition(b.items, b.n-1, b.compare)
		b.items, b.full = b.items[:b.n], true
	}
}

// from returns the kept items from an offset on, in order.
func (b *best[T]) from(offset int) []T {
	b.cut()
	if offset >= len(b.items) {
		return nil
	}
	partition(b.items, offset, b.compare)
	page := b.items[offset:]
	slices.SortFunc(page, b.compare)
	return page
}

// partition puts the kth item in its place, with no greater one before it and no lesser one behind (Hoare's selection).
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
