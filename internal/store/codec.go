package store

import (
	"encoding/binary"
	"errors"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Sets, samples and pending work come by the million and are read for every
// hit, so they are not JSON but a row of length-prefixed strings and lists. A
// later release may append to a row: a reader ignores what follows the end.

var errDamaged = errors.New("it is damaged")

type rowWriter []byte

func (w *rowWriter) count(n int) { *w = binary.AppendUvarint(*w, uint64(n)) }

func (w *rowWriter) text(values ...string) {
	for _, s := range values {
		w.count(len(s))
		*w = append(*w, s...)
	}
}

func (w *rowWriter) list(values []string) {
	w.count(len(values))
	w.text(values...)
}

func (w *rowWriter) fields(fields registry.Fields) {
	w.count(len(fields))
	for _, f := range fields {
		w.text(string(f.Role), f.Name, f.Value, f.Lang)
	}
}

// rowReader copies the value once; the strings that it returns share that copy.
type rowReader struct {
	rest string
	err  error
}

func (r *rowReader) count() int {
	n, size := binary.Uvarint([]byte(r.rest[:min(len(r.rest), binary.MaxVarintLen64)]))
	if size <= 0 || n > uint64(len(r.rest)-size) {
		r.rest, r.err = "", errDamaged
		return 0
	}
	r.rest = r.rest[size:]
	return int(n)
}

func (r *rowReader) text() string {
	n := r.count()
	s := r.rest[:n]
	r.rest = r.rest[n:]
	return s
}

func readList[T any](r *rowReader, item func() T) []T {
	n := r.count()
	if n == 0 {
		return nil
	}
	list := make([]T, n)
	for i := range list {
		list[i] = item()
	}
	return list
}

func (r *rowReader) list() []string { return readList(r, r.text) }

func (r *rowReader) fields() registry.Fields {
	return readList(r, func() registry.Field {
		return registry.Field{Role: registry.Role(r.text()), Name: r.text(), Value: r.text(), Lang: r.text()}
	})
}

func encodeSet(set *registry.Set) []byte {
	var w rowWriter
	w.text(set.Spec, set.Name)
	w.fields(set.Fields)
	w.text(set.XML)
	return w
}

func decodeSet(value []byte) (registry.Set, error) {
	r := rowReader{rest: string(value)}
	set := registry.Set{Spec: r.text(), Name: r.text(), Fields: r.fields(), XML: r.text()}
	return set, r.err
}

func encodeSample(sample *registry.Sample) []byte {
	var w rowWriter
	w.text(sample.Identifier, sample.Format, sample.Datestamp)
	w.list(sample.Sets)
	w.fields(sample.Fields)
	w.list(sample.Namespaces)
	w.list(sample.Sources)
	w.text(sample.XML)
	return w
}

func decodeSample(value []byte) (registry.Sample, error) {
	r := rowReader{rest: string(value)}
	sample := registry.Sample{
		Identifier: r.text(), Format: r.text(), Datestamp: r.text(),
		Sets: r.list(), Fields: r.fields(), Namespaces: r.list(), Sources: r.list(), XML: r.text(),
	}
	return sample, r.err
}

func encodePending(id registry.ID, parts []registry.PartKey) []byte {
	var w rowWriter
	w.text(string(id))
	w.count(len(parts))
	for _, part := range parts {
		w.text(string(part.Kind), part.Name)
	}
	return w
}

func decodePending(value []byte) (Pending, error) {
	r := rowReader{rest: string(value)}
	id := registry.ID(r.text())
	parts := readList(&r, func() registry.PartKey {
		part := registry.PartKey{Repository: id}
		if kind := r.text(); kind != "" {
			part.Kind = registry.PartKind(kind[0])
		}
		part.Name = r.text()
		return part
	})
	return Pending{Repository: id, Parts: parts}, r.err
}
