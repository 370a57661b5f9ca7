package zapfile

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"path/filepath"
	"sort"

	segment "github.com/blevesearch/scorch_segment_api/v2"
	"github.com/blevesearch/vellum"
	zap "github.com/blevesearch/zapx/v17"
)

// Dictionary holds the terms of one field in a segment. It is safe for concurrent
// use. It, and all that it returns, is valid for as long as the segment is open.
type Dictionary struct {
	terms     *vellum.FST
	automaton []byte // the bytes of terms
	file      []byte
	documents int
}

// readable returns a segment as a file, or says why this package cannot read its postings.
func readable(s segment.Segment) (*zap.Segment, error) {
	file, ok := s.(*zap.Segment)
	if !ok {
		return nil, fmt.Errorf("a segment is a %T, not a file", s)
	}
	if mode := file.ChunkMode(); mode != chunkMode {
		return nil, fmt.Errorf("%s has chunk mode %d; only %d can be read", filepath.Base(file.Path()), mode, chunkMode)
	}
	return file, nil
}

// Verify checks that a segment can be read, and the CRC-32 that ends its file, which Bleve writes but never reads.
// Reading the file maps its pages, which spares the first searches a fault at each. Unless keepPages, they are released.
func Verify(s segment.Segment, keepPages bool) error {
	file, err := readable(s)
	if err != nil {
		return err
	}
	if data := file.Data(); checksumOfMapped(data[:len(data)-crc32.Size], keepPages) != file.CRC() {
		return fmt.Errorf("%s is damaged", filepath.Base(file.Path()))
	}
	return nil
}

// OpenDictionary returns nil for a field with no terms. The segment must be a file that a Writer
// made or that was merged from such, or come from InMemory; its bytes are not validated.
func OpenDictionary(s segment.Segment, field string) (*Dictionary, error) {
	var file interface {
		Data() []byte
		DictAddr(field string) (uint64, error)
	}
	var err error
	if inMemory, ok := s.(*memorySegment); ok {
		file = inMemory
	} else if file, err = readable(s); err != nil {
		return nil, err
	}
	if d, err := s.Dictionary(field); err != nil || d.Cardinality() == 0 {
		return nil, err
	}
	start, err := file.DictAddr(field)
	if err != nil {
		return nil, err
	}
	rest := stream(file.Data()[start:])
	d, err := loadDictionary(rest.sized())
	d.file, d.documents = file.Data(), int(s.Count())
	return d, err
}

func loadDictionary(automaton []byte) (*Dictionary, error) {
	terms, err := vellum.Load(automaton)
	if err == nil && terms.Version() != 1 {
		err = fmt.Errorf("a dictionary has format %d; only 1 can be read", terms.Version())
	}
	return &Dictionary{terms: terms, automaton: automaton}, err
}

// Entry is a term's value in the dictionary, which locates its postings.
type Entry uint64

// Find looks a term up.
func (d *Dictionary) Find(term string) (entry Entry, found bool, err error) {
	value, found, err := d.terms.Get([]byte(term))
	return Entry(value), found, err
}

// FindAll visits those of some sorted terms that the dictionary has. It reads their common starts only once,
// and gives up on all that share a start as soon as the dictionary lacks it.
func (d *Dictionary) FindAll(terms []string, visit func(index int, entry Entry)) {
	var descend func(from, to, depth, address int, sum uint64)
	descend = func(from, to, depth, address int, sum uint64) {
		var s state
		s.read(d.automaton, address)
		for ; from < to && len(terms[from]) == depth; from++ {
			if s.final {
				visit(from, Entry(sum+s.finalOutput))
			}
		}
		for from < to && len(s.letters) > 0 {
			letter := terms[from][depth]
			end := from + sort.Search(to-from, func(i int) bool { return terms[from+i][depth] > letter })
			if next, output, ok := s.step(letter); ok {
				descend(from, end, depth+1, next, sum+output)
			}
			from = end
		}
	}
	descend(0, len(terms), 0, d.terms.Start(), 0)
}

// Each visits terms in order, until visit returns false: those that accepts does, or all if
// that is nil, from one up to but not including another, or to the end for "".
// visit must not keep the term.
func (d *Dictionary) Each(accepts vellum.Automaton, from, to string, visit func(term []byte, entry Entry) bool) error {
	var end []byte
	if to != "" {
		end = []byte(to)
	}
	terms, err := d.terms.Search(accepts, []byte(from), end)
	for ; err == nil; err = terms.Next() {
		if term, value := terms.Current(); !visit(term, Entry(value)) {
			return nil
		}
	}
	if errors.Is(err, vellum.ErrIteratorDone) {
		return nil
	}
	return err
}

// EachTermWithDocuments visits a field's terms in order, each with its documents. visit must keep neither.
func EachTermWithDocuments(s segment.Segment, field string, visit func(term []byte, documents []uint32)) error {
	d, err := OpenDictionary(s, field)
	if d == nil || err != nil {
		return err
	}
	var documents []uint32
	room, collect := new(Run), func(run []uint32) { documents = append(documents, run...) }
	return d.Each(nil, "", "", func(term []byte, entry Entry) bool {
		documents = documents[:0]
		d.List(entry).EachRun(room, collect)
		visit(term, documents)
		return true
	})
}

// stream is bytes that are read as one varint after another.
type stream []byte

func (s *stream) next() uint64 {
	n, size := binary.Uvarint(*s)
	*s = (*s)[size:]
	return n
}

// sized reads a length, and as many bytes.
func (s *stream) sized() stream {
	n := s.next()
	bytes := (*s)[:n]
	*s = (*s)[n:]
	return bytes
}

// chunk returns the data from a chunk on, given the start of the table.
func (s stream) chunk(number uint32) stream {
	start := uint64(0)
	for i := range uint32(s.next()) {
		if end := s.next(); i < number {
			start = end
		}
	}
	return s[start:]
}
