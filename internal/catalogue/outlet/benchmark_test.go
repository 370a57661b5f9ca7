package outlet_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

// BenchmarkOutlets works on a catalogue of 10,000 records. tools/bench measures a large one from outside.
func BenchmarkOutlets(b *testing.B) {
	f, g := newFixture(b), generator{rand.New(rand.NewPCG(1, 2))}
	a := f.addDC("a.example")
	for page := range 20 {
		var arrivals []cataloguestore.Arrival
		for i := range 500 {
			name := fmt.Sprint(page, "-", i)
			arrivals = append(arrivals,
				a.arrival(name, picture(name, "description", strings.Repeat(g.words(), 30)), ""))
		}
		a.commit(arrivals...)
	}
	f.apply(pictures)
	for name, outlet := range map[string]string{"all records": catalogue.AllRecords, "an outlet": "out"} {
		b.Run("judging "+name, func(b *testing.B) {
			for b.Loop() {
				f.release += "."
				_, err := f.service.OpenCurrent(b.Context(), outlet)
				f.ok(err)
			}
		})
		b.Run("a page of "+name, func(b *testing.B) {
			for b.Loop() {
				f.answer(outlet, "verb=ListRecords&metadataPrefix=oai_dc")
			}
		})
	}
}
