package zapfile

import (
	zap "github.com/blevesearch/zapx/v17"
)

// Posting says that a term stands in a document.
type Posting struct {
	Document  uint32
	Frequency uint32 // not 0
	Length    uint8  // of the field in that document: from 1 to MaxLength
	Locations []Location
}

// Location is one place of a term.
type Location struct{ Position, Start, End uint32 }

// MaxLength keeps a length within one byte of a varint.
const MaxLength = 127

// chunkMode tells a reader that a term's postings are cut as chunkWidth says.
const chunkMode = 1026

// chunkWidth returns how many documents each chunk of a term's postings spans.
func chunkWidth(documents, postings int) int { return documents / (postings/1024 + 1) }

// postingsBuffers are reused from one term to the next.
type postingsBuffers struct {
	frequencies, locations chunks
	documents              []uint32
	located                []byte
	serialized             []byte
}

// addPostings writes a term's postings, which are in the order of their documents,
// and returns its value in the dictionary.
func (w *Writer) addPostings(field int, postings []Posting) uint64 {
	if first := postings[0]; len(postings) == 1 && first.Frequency == 1 && len(first.Locations) == 0 {
		return zap.FSTValEncode1Hit(uint64(first.Document), uint64(first.Length))
	}
	width := chunkWidth(len(w.ids), len(postings))
	w.documents = w.documents[:0]
	w.frequencies.reset()
	w.locations.reset()
	for chunk := range (len(w.ids)-1)/width + 1 {
		for ; len(postings) > 0 && int(postings[0].Document) < (chunk+1)*width; postings = postings[1:] {
			w.addPosting(field, &postings[0])
		}
		w.frequencies.endChunk()
		w.locations.endChunk()
	}
	frequencies, locations := w.addChunks(&w.frequencies), w.addChunks(&w.locations)

	w.serialized = appendBitmap(w.serialized[:0], w.documents)
	start := w.offset()
	w.out = append(appendUvarints(w.out, frequencies, locations, uint64(len(w.serialized))), w.serialized...)
	return start
}

func (w *Writer) addPosting(field int, p *Posting) {
	w.documents = append(w.documents, p.Document)
	hasLocations := uint64(min(len(p.Locations), 1))
	w.frequencies.data = appendUvarints(w.frequencies.data, uint64(p.Frequency)<<1|hasLocations, uint64(p.Length))
	if len(p.Locations) == 0 {
		return
	}
	w.located = w.located[:0]
	for _, l := range p.Locations {
		const arrays = 0
		w.located = appendUvarints(w.located, uint64(field), uint64(l.Position), uint64(l.Start), uint64(l.End), arrays)
	}
	w.locations.data = append(appendUvarints(w.locations.data, uint64(len(w.located))), w.located...)
}

// chunks is a stream of numbers that a reader can enter at the start of any chunk.
type chunks struct {
	data []byte
	ends []uint64
}

func (c *chunks) reset()    { c.data, c.ends = c.data[:0], c.ends[:0] }
func (c *chunks) endChunk() { c.ends = append(c.ends, uint64(len(c.data))) }

// addChunks returns where it has written a stream, or 0 for an empty one.
func (w *Writer) addChunks(c *chunks) uint64 {
	if len(c.data) == 0 {
		return 0
	}
	start := w.offset()
	w.out = appendUvarints(w.out, uint64(len(c.ends)))
	w.out = append(appendUvarints(w.out, c.ends...), c.data...)
	return start
}
