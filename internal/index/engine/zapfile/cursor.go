package zapfile

import (
	"encoding/binary"
	"math/bits"
)

// loadBytes is how far ahead head looks. In a file the footer always leaves it that room.
const loadBytes = 8

// head decodes the start of a posting: a varint whose lowest bit says whether it has
// locations, and one byte of length. It has no branch, since the sizes cannot be guessed.
func head(frequencies stream) (size int, located, length uint8) {
	ahead := binary.LittleEndian.Uint64(frequencies)
	end := bits.TrailingZeros64(^ahead&0x8080808080808080) + 1 // in bits
	return end/8 + 1, uint8(ahead & 1), uint8(ahead >> (end & 63))
}

// Gist is what a score needs of a posting.
type Gist uint8

// GistOf returns the gist of a posting with this length, and with or without locations.
func GistOf(length uint8, located bool) Gist {
	if located {
		return Gist(length<<1 | 1)
	}
	return Gist(length << 1)
}

// Gists reads those of all of a list's postings, in the order of its documents.
type Gists struct{ rest stream }

// Gists starts at the first posting.
func (l *List) Gists() Gists { return Gists{l.frequencies.chunk(0)} } // each chunk follows on the last

// Read fills gists with the next ones, of which the list must have as many.
func (g *Gists) Read(gists []Gist) {
	rest, at := g.rest, 0
	for i := range gists {
		size, located, length := head(rest[at:])
		gists[i], at = Gist(length<<1|located), at+size
	}
	g.rest = rest[at:]
}

// Cursor reads some of a list's postings whole, and passes quickly over the others.
type Cursor struct {
	list                   *List
	chunk, chunkEnd        uint32
	next                   int    // the index of the posting that frequencies starts with
	frequencies, locations stream // the latter is nil until it is needed in this chunk
	passed                 int    // postings with locations that locations is behind by
	posting                Posting
}

// Cursor starts before the first posting.
func (l *List) Cursor() *Cursor { return &Cursor{list: l} }

// Read returns the posting of a document that is the list's index-th, counting from 0, and
// lies behind the last one read. The posting is good until the next reading.
func (c *Cursor) Read(document uint32, index int) *Posting {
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
	c.posting = Posting{Document: document, Frequency: uint32(frequency >> 1), Length: uint8(c.frequencies.next()), Locations: c.posting.Locations[:0]}
	if frequency&1 == 1 {
		c.readLocations()
	}
	return &c.posting
}

func (c *Cursor) enter(chunk uint32) {
	c.chunk, c.chunkEnd = chunk, (chunk+1)*c.list.width
	c.frequencies, c.locations, c.next, c.passed = c.list.frequencies.chunk(chunk), nil, 0, 0
	if chunk > 0 {
		c.next = int(c.list.Documents.Rank(chunk*c.list.width - 1))
	}
}

func (c *Cursor) readLocations() {
	if c.locations == nil {
		c.locations = c.list.locations.chunk(c.chunk)
	}
	for ; c.passed > 0; c.passed-- {
		c.locations.sized()
	}
	for own := c.locations.sized(); len(own) > 0; own.next() /* no array positions */ {
		own.next() // the field
		c.posting.Locations = append(c.posting.Locations, Location{Position: uint32(own.next()), Start: uint32(own.next()), End: uint32(own.next())})
	}
}
