package engine

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"hash/maphash"
	"slices"
)

// lexicon is a hash table that numbers terms as they come. A Go map of strings would cause one more cache miss at each
// word, and give the garbage collector two pointers for each term.
type lexicon struct {
	slots []slot // by hash, and then the next free one; at most three quarters are used
	text  []byte
	ends  []uint32 // of each term in text
}

// slot is free if its length is 0. It tells most terms apart, and orders them, without their text.
type slot struct {
	head           uint64 // the first headBytes, padded with zeros
	length, number uint32
}

const headBytes = 8

var seed = maphash.MakeSeed()

func (l *lexicon) count() int { return len(l.ends) }

func (l *lexicon) term(s slot) []byte { return l.text[l.ends[s.number]-s.length : l.ends[s.number]] }

// number returns the number of a term, which must not be empty.
func (l *lexicon) number(term string) uint32 {
	if 4*l.count() >= 3*len(l.slots) {
		l.grow()
	}
	var padded [headBytes]byte
	copy(padded[:], term)
	head, length, mask := binary.BigEndian.Uint64(padded[:]), uint32(len(term)), uint64(len(l.slots)-1)
	for i := maphash.String(seed, term); ; i++ {
		s := &l.slots[i&mask]
		if s.length == 0 {
			*s = slot{head, length, uint32(l.count())}
			l.text = append(l.text, term...)
			l.ends = append(l.ends, uint32(len(l.text)))
			return s.number
		}
		if s.head == head && s.length == length && (length <= headBytes || string(l.term(*s)) == term) {
			return s.number
		}
	}
}

func (l *lexicon) grow() {
	old := l.slots
	l.slots = make([]slot, max(16, 2*len(old)))
	mask := uint64(len(l.slots) - 1)
	for _, s := range old {
		if s.length > 0 {
			i := maphash.Bytes(seed, l.term(s))
			for l.slots[i&mask].length > 0 {
				i++
			}
			l.slots[i&mask] = s
		}
	}
}

// inOrder returns the slots of all terms, by term. No term can be numbered afterwards.
func (l *lexicon) inOrder() []slot {
	used := slices.DeleteFunc(l.slots, func(s slot) bool { return s.length == 0 })
	l.slots = nil
	slices.SortFunc(used, func(a, b slot) int {
		if a.head != b.head {
			return cmp.Compare(a.head, b.head)
		}
		return bytes.Compare(l.term(a), l.term(b))
	})
	return used
}
