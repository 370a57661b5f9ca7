package store

import (
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/rowcodec"
)

// Sets, samples and pending work come by the million, so they use the binary encoding of rowcodec, not JSON.

func encodeSet(set *registry.Set) []byte {
	var w rowcodec.Writer
	w.Text(set.Spec, set.Name)
	w.Fields(set.Fields)
	w.Text(set.XML)
	return w
}

func decodeSet(value []byte) (registry.Set, error) {
	r := rowcodec.NewReader(value)
	set := registry.Set{Spec: r.Text(), Name: r.Text(), Fields: r.Fields(), XML: r.Text()}
	return set, r.Err()
}

func encodeSample(sample *registry.Sample) []byte {
	var w rowcodec.Writer
	w.Text(sample.Identifier, sample.Format, sample.Datestamp)
	w.Texts(sample.Sets)
	w.Fields(sample.Fields)
	w.Texts(sample.Namespaces)
	w.Texts(sample.Sources)
	w.Text(sample.XML)
	return w
}

func decodeSample(value []byte) (registry.Sample, error) {
	r := rowcodec.NewReader(value)
	sample := registry.Sample{
		Identifier: r.Text(), Format: r.Text(), Datestamp: r.Text(),
		Sets: r.Texts(), Fields: r.Fields(), Namespaces: r.Texts(), Sources: r.Texts(), XML: r.Text(),
	}
	return sample, r.Err()
}

func encodePending(id registry.ID, parts []registry.PartKey) []byte {
	var w rowcodec.Writer
	w.Text(string(id))
	w.Count(len(parts))
	for _, part := range parts {
		w.Text(string(part.Kind), part.Name)
	}
	return w
}

func decodePending(value []byte) (Pending, error) {
	r := rowcodec.NewReader(value)
	id := registry.ID(r.Text())
	parts := rowcodec.List(r, func() registry.PartKey {
		part := registry.PartKey{Repository: id}
		if kind := r.Text(); kind != "" {
			part.Kind = registry.PartKind(kind[0])
		}
		part.Name = r.Text()
		return part
	})
	return Pending{Repository: id, Parts: parts}, r.Err()
}
