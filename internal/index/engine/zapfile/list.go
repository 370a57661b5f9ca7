package zapfile

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"sort"

	"github.com/RoaringBitmap/roaring/v2"
	zap "github.com/blevesearch/zapx/v17"
)

// List is the postings of one term, deleted documents included. It is only a reference, and costs no allocation.
type List struct {
	dictionary *Dictionary
	entry      Entry
}

// List returns a term's postings.
func (d *Dictionary) List(entry Entry) List { return List{d, entry} }

// oneHit returns the term's only posting, if the entry itself holds it.
func (l List) oneHit() (document uint32, length uint8, ok bool) {
	if uint64(l.entry)&zap.FSTValEncodingMask != zap.FSTValEncoding1Hit {
		return 0, 0, false
	}
	d, norm := zap.FSTValDecode1Hit(uint64(l.entry))
	return uint32(d), uint8(norm), true
}

// streams returns the postings' frequencies and locations from their tables of chunks on, and their documents.
func (l List) streams() (frequencies, locations stream, documents bitmap) {
	file := l.dictionary.file
	rest := stream(file[l.entry:])
	frequencies, locations = file[rest.next():], file[rest.next():]
	return frequencies, locations, bitmap(rest.sized())
}

// Count returns the number of postings.
func (l List) Count() int {
	if _, _, ok := l.oneHit(); ok {
		return 1
	}
	_, _, documents := l.streams()
	return documents.count()
}

// Bitmap returns the documents.
func (l List) Bitmap() *roaring.Bitmap {
	documents := roaring.New()
	l.EachRun(new(Run), documents.AddMany)
	return documents
}

// RunLength is the most documents that EachRun visits at a time.
const RunLength = 256

// Run is a buffer for EachRun.
type Run [RunLength]uint32

// EachRun visits the documents in rising order, some at a time.
func (l List) EachRun(room *Run, visit func(documents []uint32)) {
	if document, _, ok := l.oneHit(); ok {
		room[0] = document
		visit(room[:1])
		return
	}
	_, _, documents := l.streams()
	documents.each(func(c container) { c.eachRun(room, visit) })
}

// AddTo sets the documents' bits.
func (l List) AddTo(words []uint64) {
	if document, _, ok := l.oneHit(); ok {
		words[document/64] |= 1 << (document % 64)
		return
	}
	_, _, documents := l.streams()
	documents.each(func(c container) { c.addTo(words[c.base/64:]) })
}

// bitmap is a roaring bitmap in its portable format (github.com/RoaringBitmap/RoaringFormatSpec), read in place.
// The library allocates several objects to open one, which is most of the time of a search for a short prefix.
type bitmap []byte

const (
	cookieWithoutRanges = 12346
	cookieWithRanges    = 12347
	mostInArray         = 4096
	bitsetBytes         = 8192
)

// container holds those documents that share their upper sixteen bits. Just one of its three forms is set.
type container struct {
	base                  uint32
	count                 int
	array, bitset, ranges []byte // ranges are pairs of a start and a length less one
}

// appendBitmap writes rising documents as a bitmap. The library allocates for each, though most hold only a few.
func appendBitmap(to []byte, documents []uint32) []byte {
	var room [8][]uint32
	containers := room[:0]
	for len(documents) > 0 {
		n, _ := slices.BinarySearch(documents, (documents[0]|0xffff)+1)
		containers, documents = append(containers, documents[:n]), documents[n:]
	}
	order := binary.LittleEndian
	to = order.AppendUint32(order.AppendUint32(to, cookieWithoutRanges), uint32(len(containers)))
	for _, c := range containers {
		to = order.AppendUint16(order.AppendUint16(to, uint16(c[0]>>16)), uint16(len(c)-1))
	}
	offset := 8 + 8*len(containers)
	for _, c := range containers {
		to = order.AppendUint32(to, uint32(offset))
		offset += min(2*len(c), bitsetBytes)
	}
	for _, c := range containers {
		to = appendContainer(to, c)
	}
	return to
}

func appendContainer(to []byte, documents []uint32) []byte {
	if len(documents) <= mostInArray {
		for _, d := range documents {
			to = binary.LittleEndian.AppendUint16(to, uint16(d))
		}
		return to
	}
	to = append(to, make([]byte, bitsetBytes)...)
	bitset := to[len(to)-bitsetBytes:]
	for _, d := range documents {
		bitset[uint16(d)/8] |= 1 << (d % 8)
	}
	return to
}

func uint16At(data []byte, i int) uint32 { return uint32(binary.LittleEndian.Uint16(data[2*i:])) }

// header returns each container's key and count less one, the bits that say which hold ranges, and their data.
func (b bitmap) header() (keysAndCounts, hasRanges, data []byte) {
	if uint16At(b, 0) != cookieWithRanges {
		n := int(binary.LittleEndian.Uint32(b[4:]))
		return b[8:][:4*n], nil, b[8+8*n:]
	}
	n := int(uint16At(b, 1)) + 1
	hasRanges, b = b[4:][:(n+7)/8], b[4+(n+7)/8:]
	if n < 4 { // so few have no table of offsets
		return b[:4*n], hasRanges, b[4*n:]
	}
	return b[:4*n], hasRanges, b[8*n:]
}

func (b bitmap) count() (total int) {
	keysAndCounts, _, _ := b.header()
	for i := range len(keysAndCounts) / 4 {
		total += int(uint16At(keysAndCounts, 2*i+1)) + 1
	}
	return total
}

func (b bitmap) each(visit func(container)) {
	keysAndCounts, hasRanges, data := b.header()
	for i := range len(keysAndCounts) / 4 {
		c := container{base: uint16At(keysAndCounts, 2*i) << 16, count: int(uint16At(keysAndCounts, 2*i+1)) + 1}
		switch {
		case hasRanges != nil && hasRanges[i/8]>>(i%8)&1 == 1:
			end := 2 + 4*uint16At(data, 0)
			c.ranges, data = data[2:end], data[end:]
		case c.count > mostInArray:
			c.bitset, data = data[:bitsetBytes], data[bitsetBytes:]
		default:
			c.array, data = data[:2*c.count], data[2*c.count:]
		}
		visit(c)
	}
}

// before returns how many of the documents are below one.
func (b bitmap) before(document uint32) (n int) {
	b.each(func(c container) {
		if c.base>>16 < document>>16 {
			n += c.count
		} else if c.base>>16 == document>>16 {
			n += c.before(document - c.base)
		}
	})
	return n
}

func (c container) before(low uint32) (n int) {
	if c.bitset != nil {
		for i := range low / 64 {
			n += bits.OnesCount64(binary.LittleEndian.Uint64(c.bitset[8*i:]))
		}
		return n + bits.OnesCount64(binary.LittleEndian.Uint64(c.bitset[8*(low/64):])&(1<<(low%64)-1))
	}
	c.eachRange(func(from, to uint32) { n += int(min(to, low) - min(from, low)) })
	return n + sort.Search(len(c.array)/2, func(i int) bool { return uint16At(c.array, i) >= low })
}

func (c container) eachRange(visit func(from, to uint32)) {
	for i := range len(c.ranges) / 4 {
		from := uint16At(c.ranges, 2*i)
		visit(from, from+uint16At(c.ranges, 2*i+1)+1)
	}
}

func (c container) addTo(words []uint64) {
	for array := c.array; len(array) >= 2; array = array[2:] {
		low := binary.LittleEndian.Uint16(array)
		words[low/64] |= 1 << (low % 64)
	}
	for i := range min(len(c.bitset)/8, len(words)) {
		words[i] |= binary.LittleEndian.Uint64(c.bitset[8*i:])
	}
	c.eachRange(func(from, to uint32) {
		for low := from; low < to; low++ {
			words[low/64] |= 1 << (low % 64)
		}
	})
}

func (c container) eachRun(room *Run, visit func([]uint32)) {
	for array := c.array; len(array) > 0; {
		run := room[:min(len(array)/2, RunLength)]
		for i := range run {
			run[i] = c.base | uint16At(array, i)
		}
		visit(run)
		array = array[2*len(run):]
	}
	n := 0
	for i := range uint32(len(c.bitset) / 8) {
		for word := binary.LittleEndian.Uint64(c.bitset[8*i:]); word != 0; word &= word - 1 {
			room[uint8(n)] = c.base + 64*i + uint32(bits.TrailingZeros64(word))
			n++
		}
		if n > RunLength-64 {
			visit(room[:n])
			n = 0
		}
	}
	if n > 0 {
		visit(room[:n])
	}
	c.eachRange(func(from, to uint32) {
		for ; from < to; from += RunLength {
			run := room[:min(to-from, RunLength)]
			for i := range run {
				run[i] = c.base + from + uint32(i)
			}
			visit(run)
		}
	})
}
