package zapfile_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
)

// fromScript reads a segment's contents from arbitrary bytes. Each six give one term
// a run of postings, so that a short script reaches lists of several chunks.
func fromScript(script []byte, documents uint32) contents {
	c := contents{Fields: map[string]map[string][]zapfile.Posting{}}
	for d := range documents {
		c.IDs, c.Stored = append(c.IDs, fmt.Sprint("id", d)),
			append(c.Stored, string(script[:min(int(d%9), len(script))]))
	}
	for ; len(script) >= 6; script = script[6:] {
		field, term := indexed[int(script[0])%len(indexed)], string(script[1:2+script[0]>>6])
		if c.Fields[field] == nil {
			c.Fields[field] = map[string][]zapfile.Posting{}
		}
		postings, d := c.Fields[field][term], uint32(script[2])%documents
		if len(postings) > 0 {
			d += postings[len(postings)-1].Document + 1
		}
		for left := 1 << (script[3] % 13); left > 0 && d < documents; left-- {
			p := zapfile.Posting{
				Document: d, Frequency: 1 << (script[4] % 31), Length: 1 + (script[5]+uint8(d))%zapfile.MaxLength,
			}
			for i := range uint32(script[4]/3) * (d % 3) / 2 {
				p.Locations = append(p.Locations, zapfile.Location{Position: i << (script[5] % 24), Start: d, End: i})
				p.Frequency = i + 1
			}
			postings, d = append(postings, p), d+1+uint32(script[3]>>6)
		}
		c.Fields[field][term] = postings
	}
	return c
}

func FuzzWriterAgainstReaders(f *testing.F) {
	f.Add([]byte{}, uint16(0))
	f.Add([]byte{0, 'a', 0, 0, 0, 0}, uint16(0))
	f.Add([]byte{0, 0, 3, 12, 255, 23, 66, 0xff, 0, 75, 2, 126}, uint16(1100))
	f.Add([]byte("\x00a\x00\x0a\x07\x01\x00a\x09\x0b\x1e\x00\xc2long\x04"), uint16(3071))
	f.Fuzz(func(t *testing.T, script []byte, documents uint16) {
		want := fromScript(script[:min(len(script), 120)], 1+uint32(documents)%4096)
		checkRoundTrip(t, rand.New(rand.NewPCG(1, uint64(documents))), want)
	})
}
