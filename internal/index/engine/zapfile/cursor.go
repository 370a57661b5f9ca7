package zapfile

import (
	"encoding/binary"
	"math/bits"
)

// head decodes the start of a posting: a varint whose lowest bit says whether it has
// locations, and one byte of length. It is branch-free, since the branch would be unpredictable.
// It reads eight bytes ahead, for which the footer of a file always leaves room.
func head(frequencies stream) (size int, located, length uint8) {
	ahead := binary.LittleEndian.Uint64(frequencies)
	end := bits.TrailingZeros64(^ahead&0x8080808080808080) + 1 // in bits
	return end/8 + 1, uint8(ahead & 1), uint8(ahead >> (end & 63))
}

// Impact is what a score needs of a posting: its field's length, and how often the term occurs there.
type Impact uint16

// MaxFrequency is the highest frequency that an Impact can hold: what fits a varint's first byte.
const MaxFrequency = 63

// Class returns the posting's length and whether it has locations, as ClassOf does.
func (i Impact) Class() uint8 { return uint8(i) }

// Frequency returns the posting's number of locations, but at least 1 and at most MaxFrequency.
func (i Impact) Frequency() uint8 {
	first := uint8(i >> 8) // of the varint
	located := -(first & 1)
	return max(1, min(first>>1, MaxFrequency)&located)
}

// ClassOf packs a length, and whether a posting has locations, into a byte that can index a table of scores.
func ClassOf(length uint8, located bool) uint8 {
	if located {
		return length<<1 | 1
	}
	return length << 1
}

// Impacts reads those of all of a list's postings, in the order of its documents.
type Impacts struct {
	rest stream
	only Impact // of a list that has no stream
}

// Impacts starts at the first posting.
func (l List) Impacts() Impacts {
	if _, length, ok := l.oneHit(); ok {
		return Impacts{only: Impact(ClassOf(length, false))}
	}
	frequencies, _, _ := l.streams()
	return Impacts{rest: frequencies.chunk(0)} // each chunk follows on the last
}

// Read fills impacts with the next ones, of which the list must have as many.
func (r *Impacts) Read(impacts []Impact) {
	if r.rest == nil && len(impacts) > 0 {
		impacts[0] = r.only
		return
	}
	rest, at := r.rest, 0
	for i := range impacts {
		size, located, length := head(rest[at:])
		impacts[i] = Impact(rest[at])<<8 | Impact(length<<1|located)
		at += size
	}
	r.rest = rest[at:]
}

// Cursor reads some of a list's postings whole, and passes quickly over the others.
type Cursor struct {
	list struct {
		frequencies, locations stream // from their tables of chunks on
		documents              bitmap // nil for a list of one hit
		width                  uint32 // of a chunk
	}
	chunk, chunkEnd        uint32
	next                   int    // the index of the posting that frequencies starts with
	frequencies, locations stream // the latter is nil until it is needed in this chunk
	passed                 int    // postings with locations that locations is behind by
	posting                Posting
}

// Cursor starts before the first posting.
func (l List) Cursor() Cursor {
	var c Cursor
	if document, length, ok := l.oneHit(); ok {
		c.posting = Posting{Document: document, Frequency: 1, Length: length}
		return c
	}
	c.list.frequencies, c.list.locations, c.list.documents = l.streams()
	c.list.width = uint32(chunkWidth(l.dictionary.documents, c.list.documents.count()))
	return c
}

// Read returns the posting of a document that is the list's index-th, counting from 0, and
// lies behind the last one read. The posting is valid until the next reading.
func (c *Cursor) Read(document uint32, index int) *Posting {
	if c.list.documents == nil {
		return &c.posting
	}
	if document >= c.chunkEnd {
		c.enter(document / c.list.width)
	}
	at, passed := 0, 0
	for range index - c.next {
		size, located, _ := head(c.frequencies[at:])
		at, passed = at+size, passed+int(located)
	}
	c.frequencies, c.passed, c.next = c.frequencies[at:], c.passed+passed, index+1
	frequency := c.frequencies.next()
	length := uint8(c.frequencies.next())
	c.posting = Posting{document, uint32(frequency >> 1), length, c.posting.Locations[:0]}
	if frequency&1 == 1 {
		c.readLocations()
	}
	return &c.posting
}

func (c *Cursor) enter(chunk uint32) {
	c.chunk, c.chunkEnd = chunk, (chunk+1)*c.list.width
	c.frequencies, c.locations, c.next, c.passed = c.list.frequencies.chunk(chunk), nil, 0, 0
	if chunk > 0 {
		c.next = c.list.documents.before(chunk * c.list.width)
	}
}

func (c *Cursor) readLocations() {
	if c.locations == nil {
		c.locations = c.list.locations.chunk(c.chunk)
	}
	for ; c.passed > 0; c.passed-- {
		c.locations.sized()
	}
	for own := c.locations.sized(); len(own) > 0; {
		own.next() // the field
		location := Location{Position: uint32(own.next()), Start: uint32(own.next()), End: uint32(own.next())}
		own.next() // the number of array positions, which is 0
		c.posting.Locations = append(c.posting.Locations, location)
	}
}
