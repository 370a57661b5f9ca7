package rowcodec

import "encoding/binary"

// Uint writes each of the numbers.
func (w *Writer) Uint(values ...uint64) {
	for _, n := range values {
		*w = binary.AppendUvarint(*w, n)
	}
}

// Int writes a number that may be negative.
func (w *Writer) Int(n int64) { *w = binary.AppendVarint(*w, n) }

// Bool writes a flag.
func (w *Writer) Bool(flag bool) {
	if flag {
		w.Uint(1)
	} else {
		w.Uint(0)
	}
}

// Uint reads a number.
func (r *Reader) Uint() uint64 {
	n, size := binary.Uvarint([]byte(r.rest[:min(len(r.rest), binary.MaxVarintLen64)]))
	if size <= 0 {
		r.rest, r.err = "", ErrDamaged
		return 0
	}
	r.rest = r.rest[size:]
	return n
}

// Int reads a number that may be negative.
func (r *Reader) Int() int64 {
	zigzag := r.Uint()
	return int64(zigzag>>1) ^ -int64(zigzag&1)
}

// Bool reads a flag.
func (r *Reader) Bool() bool { return r.Uint() != 0 }
