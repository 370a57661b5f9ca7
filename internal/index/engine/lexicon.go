package engine

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"hash/maphash"
	"math/bits"
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
)

// lexicon is a hash table that numbers terms as they come. A Go map of strings would cause one more cache miss at each
// word, and give the garbage collector two pointers for each term.
type lexicon struct {
	slots []slot // by hash, and then the next free one; at most three quarters are used
	text  []byte
	ends  []uint32 // of each term in text

	buffer []uint64
	read   uint32 // keeps the compiler from dropping numberAll's first reading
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
	l.makeRoom(1)
	return l.find(term, maphash.String(seed, term))
}

// numberAll returns the numbers of the tokens' terms, which are valid until the next call. It first reads each term's
// slot in a tight loop, so that the processor waits for those cache misses all at once.
func (l *lexicon) numberAll(tokens []analysis.Token) []uint64 {
	l.makeRoom(len(tokens))
	hashes := zeroed(&l.buffer, len(tokens))
	for i := range tokens {
		hashes[i] = maphash.String(seed, tokens[i].Term)
	}
	mask, read := uint64(len(l.slots)-1), uint32(0)
	for _, hash := range hashes {
		read += l.slots[hash&mask].length
	}
	l.read = read
	numbers := hashes
	for i, hash := range hashes {
		numbers[i] = uint64(l.find(tokens[i].Term, hash))
	}
	return numbers
}

// find returns a term's number, and adds the term if it is new.
func (l *lexicon) find(term string, hash uint64) uint32 {
	head, length, mask := headOf(term), uint32(len(term)), uint64(len(l.slots)-1)
	for i := hash; ; i++ {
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

// makeRoom makes sure that so many more terms fit. It enters the terms anew in the order of their text.
func (l *lexicon) makeRoom(more int) {
	needed := (l.count()+more)*4/3 + 1
	if needed <= len(l.slots) {
		return
	}
	l.slots = make([]slot, 1<<bits.Len(uint(needed)))
	mask, start := uint64(len(l.slots)-1), uint32(0)
	for number, end := range l.ends {
		term := l.text[start:end]
		i := maphash.Bytes(seed, term)
		for l.slots[i&mask].length > 0 {
			i++
		}
		l.slots[i&mask], start = slot{headOf(term), end - start, uint32(number)}, end
	}
}

func headOf[T string | []byte](term T) uint64 {
	var padded [headBytes]byte
	copy(padded[:], term)
	return binary.BigEndian.Uint64(padded[:])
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
