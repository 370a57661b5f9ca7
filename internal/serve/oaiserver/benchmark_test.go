package oaiserver

import (
	"io"
	"testing"
)

// BenchmarkListRecords times the first page of a harvest of 5,000 repositories.
func BenchmarkListRecords(b *testing.B) {
	f := newFixture(b, numbered(5000)...)
	f.ask(listAll)
	b.Run("unchanged", func(b *testing.B) {
		for b.Loop() {
			f.ok(Answer(b.Context(), io.Discard, f.endpoint, Site{URL: siteURL}, RegistryPath, listAll))
		}
	})
	b.Run("after a visit", func(b *testing.B) {
		for b.Loop() {
			b.StopTimer()
			f.Add(visit("a.example", ""))
			b.StartTimer()
			f.ok(Answer(b.Context(), io.Discard, f.endpoint, Site{URL: siteURL}, RegistryPath, listAll))
		}
	})
}
