package indexer

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strings"

	segment "github.com/blevesearch/scorch_segment_api/v2"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/rowcodec"
)

// A document stores its keys, and its part. Reading the text of a hit from here takes a fraction of what the store needs.
const keysField, partField = "keys", "part"

// Keys is the little that work on every match needs of a document. Its slices are good until the next reading.
type Keys struct {
	Records registry.Count // of a set
	names   []byte
}

// Name returns a set's folded title.
func (k *Keys) Name() string { return string(k.names) }

// Sets returns the specs of the sets that a sample is in.
func (k *Keys) Sets() []string { return strings.Split(string(k.names), "\x00") }

var precisions = []registry.Precision{"", registry.Exact, registry.Claimed, registry.AtLeast}

func (p *Part) keys(records registry.Count) []byte {
	names := strings.Join(p.Sets, "\x00")
	if p.Key.Kind == registry.PartSet {
		names = analysis.Fold(p.Title())
	}
	keys := append(make([]byte, 0, 4+len(names)), byte(max(0, slices.Index(precisions, records.Precision))))
	keys = binary.AppendVarint(keys, records.N)
	return append(keys, names...)
}

// KeyReader reads the keys of one document after another without allocating.
type KeyReader struct {
	keys  Keys
	visit segment.StoredFieldValueVisitor
}

// Read returns the keys of a document in a segment.
func (r *KeyReader) Read(s segment.Segment, document uint64) (*Keys, error) {
	if r.visit == nil {
		r.visit = r.take
	}
	return &r.keys, s.VisitStoredFields(document, r.visit)
}

func (r *KeyReader) take(field string, _ byte, value []byte, _ []uint64) bool {
	if field != keysField {
		return true
	}
	n, size := binary.Varint(value[1:])
	r.keys = Keys{registry.Count{N: n, Precision: precisions[value[0]]}, append(r.keys.names[:0], value[1+size:]...)}
	return false
}

func (p *Part) appendTo(w rowcodec.Writer) []byte {
	w.Text(p.Name, p.baseURL)
	w.Texts(p.Sets)
	w.Texts(p.subjects)
	w.Fields(p.fields)
	w.Fields(p.note)
	return w
}

// ReadPart returns the part that a document in a segment was made from.
func ReadPart(s segment.Segment, document uint64) (*Part, error) {
	p := &Part{}
	var damage error
	err := s.VisitStoredFields(document, func(field string, _ byte, value []byte, _ []uint64) bool {
		switch field {
		case zapfile.IDField:
			p.Key = registry.ParsePartKey(string(value))
		case partField:
			r := rowcodec.NewReader(value)
			p.Name, p.baseURL, p.Sets, p.subjects, p.fields, p.note = r.Text(), r.Text(), r.Texts(), r.Texts(), r.Fields(), r.Fields()
			damage = r.Err()
		}
		return true
	})
	return p, cmp.Or(err, damage)
}
