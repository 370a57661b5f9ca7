package zapfile_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/RoaringBitmap/roaring/v2"
	segment "github.com/blevesearch/scorch_segment_api/v2"
	zap "github.com/blevesearch/zapx/v17"
	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
)

// contents is all that a segment holds.
type contents struct {
	IDs, Stored []string
	Fields      map[string]map[string][]zapfile.Posting
}

var indexed = []string{"words", "unused", "another"}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// generate makes terms from one posting up to one in each document, so from no bitmap up to several chunks.
func generate(random *rand.Rand, documents int) contents {
	c := contents{Fields: map[string]map[string][]zapfile.Posting{"words": {}, "another": {}}}
	for d := range uint32(documents) {
		c.IDs, c.Stored = append(c.IDs, fmt.Sprint(random.Uint64())), append(c.Stored, fmt.Sprint("stored ", d))
		for _, field := range []string{"words", "another"} {
			for _, term := range []string{
				"always", fmt.Sprint("часто", random.IntN(3)), fmt.Sprint("rare", random.IntN(documents)),
				fmt.Sprint("run", d/1500),
			} {
				p := zapfile.Posting{
					Document: d, Frequency: 1 + random.Uint32N(1<<random.IntN(31)),
					Length: uint8(1 + random.IntN(zapfile.MaxLength)),
				}
				for range random.IntN(6) - 3 {
					p.Locations = append(p.Locations,
						zapfile.Location{Position: random.Uint32N(300), Start: random.Uint32(), End: 2})
					p.Frequency = uint32(len(p.Locations))
				}
				c.Fields[field][term] = append(c.Fields[field][term], p)
			}
		}
	}
	return c
}

func newWriter(c contents) *zapfile.Writer {
	w := zapfile.NewWriter([]string{"first", "stored"}, indexed)
	for i, id := range c.IDs {
		w.AddDocument(id, []byte("in front"), []byte(c.Stored[i]))
	}
	for _, field := range indexed {
		terms := slices.Sorted(maps.Keys(c.Fields[field]))
		w.AddField(field, terms, func(term int) []zapfile.Posting { return c.Fields[field][terms[term]] })
	}
	return w
}

func write(t *testing.T, c contents) segment.Segment {
	s, _, err := newWriter(c).Finish(&segment.Stats{})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// read uses Bleve's own reader.
func read(t *testing.T, s segment.Segment) contents {
	c := contents{Fields: map[string]map[string][]zapfile.Posting{}}
	for d := range s.Count() {
		id := string(must(s.DocID(d)))
		if found := must(s.DocNumbers([]string{id})).ToArray(); !slices.Equal(found, []uint32{uint32(d)}) {
			t.Fatalf("document %d is found by its ID as %v", d, found)
		}
		c.IDs = append(c.IDs, id)
		if err := s.VisitStoredFields(d, func(field string, _ byte, value []byte, _ []uint64) bool {
			if field == "stored" {
				c.Stored = append(c.Stored, string(value))
			}
			return true
		}); err != nil {
			t.Fatal(err)
		}
	}
	for _, field := range indexed {
		dictionary := must(s.Dictionary(field))
		terms := dictionary.AutomatonIterator(nil, nil, nil)
		for entry := must(terms.Next()); entry != nil; entry = must(terms.Next()) {
			if c.Fields[field] == nil {
				c.Fields[field] = map[string][]zapfile.Posting{}
			}
			c.Fields[field][entry.Term] = readPostings(t,
				must(dictionary.PostingsList([]byte(entry.Term), nil, nil)), field)
		}
	}
	return c
}

func readPostings(t *testing.T, list segment.PostingsList, field string) (postings []zapfile.Posting) {
	iterator := list.Iterator(true, true, true, nil)
	for p := must(iterator.Next()); p != nil; p = must(iterator.Next()) {
		posting := zapfile.Posting{
			Document: uint32(p.Number()), Frequency: uint32(p.Frequency()),
			Length: uint8(p.(*zap.Posting).NormUint64()),
		}
		for _, l := range p.Locations() {
			if l.Field() != field {
				t.Fatalf("a location in %s names the field %s", field, l.Field())
			}
			posting.Locations = append(posting.Locations,
				zapfile.Location{Position: uint32(l.Pos()), Start: uint32(l.Start()), End: uint32(l.End())})
		}
		postings = append(postings, posting)
	}
	last := postings[len(postings)-1]
	p := must(list.Iterator(true, true, true, nil).Advance(uint64(last.Document)))
	if p.Frequency() != uint64(last.Frequency) {
		t.Fatalf("skipping to the last posting gives the frequency %d, not %d", p.Frequency(), last.Frequency)
	}
	return postings
}

// readInBulk uses our own reader, with a cursor that reads all, most or few of the postings.
func readInBulk(t *testing.T, random *rand.Rand, s segment.Segment, want contents) {
	for _, field := range indexed {
		dictionary := must(zapfile.OpenDictionary(s, field))
		if (dictionary == nil) != (len(want.Fields[field]) == 0) {
			t.Fatalf("the dictionary of %s is %v", field, dictionary)
		}
		var listed []string
		if err := zapfile.EachTermWithDocuments(s, field, func(term []byte, documents []uint32) {
			listed = append(listed, string(term))
			same := func(d uint32, p zapfile.Posting) bool { return d == p.Document }
			if !slices.EqualFunc(documents, want.Fields[field][string(term)], same) {
				t.Fatalf("%q is listed with the documents %v", term, documents)
			}
		}); err != nil || !slices.Equal(listed, slices.Sorted(maps.Keys(want.Fields[field]))) {
			t.Fatalf("the terms of %s are listed as %q, %v", field, listed, err)
		}
		for _, term := range listed {
			entry, found, err := dictionary.Find(term)
			if !found || err != nil {
				t.Fatalf("%s is not found: %v", term, err)
			}
			list, postings := dictionary.List(entry), want.Fields[field][term]
			documents, impacts, reader := list.Bitmap().ToArray(), make([]zapfile.Impact, len(postings)), list.Impacts()
			if len(documents) != len(postings) || list.Count() != len(postings) {
				t.Fatalf("%s has %d postings, want %d", term, list.Count(), len(postings))
			}
			reader.Read(impacts[:len(impacts)/2])
			reader.Read(impacts[len(impacts)/2:])
			for _, stride := range []int{1, 3, 700} {
				cursor := list.Cursor()
				for i := random.IntN(stride); i < len(postings); i += 1 + random.IntN(stride) {
					got, want := *cursor.Read(documents[i], i), postings[i]
					got.Locations = append([]zapfile.Location(nil), got.Locations...)
					class := zapfile.ClassOf(want.Length, want.Locations != nil)
					frequency := uint8(max(1, min(len(want.Locations), zapfile.MaxFrequency)))
					if !reflect.DeepEqual(got, want) || impacts[i].Class() != class ||
						impacts[i].Frequency() != frequency {
						t.Fatalf("posting %d of %s is %v with the impact %d, want %v", i, term, got, impacts[i], want)
					}
				}
			}
		}
	}
}

func open(t *testing.T, path string) segment.Segment {
	s := must(new(zap.ZapPlugin).Open(path))
	t.Cleanup(func() { _ = s.Close() })
	return s
}

// merge merges a segment with one whose documents are all dropped.
func merge(t *testing.T, random *rand.Rand, s segment.Segment) segment.Segment {
	path := filepath.Join(t.TempDir(), "merged")
	segments, drops := []segment.Segment{write(t, generate(random, 2)), s},
		[]*roaring.Bitmap{roaring.BitmapOf(0, 1), nil}
	if _, _, err := new(zap.ZapPlugin).Merge(segments, drops, path, nil, nil); err != nil {
		t.Fatal(err)
	}
	return open(t, path)
}

// checkRoundTrip has Bleve and us read a segment as it is written, and after Bleve has merged it.
func checkRoundTrip(t *testing.T, random *rand.Rand, want contents) {
	expect := func(state string, s segment.Segment) {
		if got := read(t, s); !reflect.DeepEqual(want, got) {
			t.Fatalf("%s (-want +got):\n%s", state, cmp.Diff(want, got))
		}
		readInBulk(t, random, s, want)
	}
	expect("in memory", must(newWriter(want).InMemory()))
	path := filepath.Join(t.TempDir(), "persisted")
	if err := write(t, want).(segment.UnpersistedSegment).Persist(path); err != nil {
		t.Fatal(err)
	}
	expect("persisted", open(t, path))
	expect("merged", merge(t, random, open(t, path)))
}

func TestWhatIsWrittenIsReadBackByBleveAndByUs(t *testing.T) {
	for _, documents := range []int{1, 2, 1023, 1024, 3100} {
		t.Run(fmt.Sprint(documents), func(t *testing.T) {
			random := rand.New(rand.NewPCG(1, uint64(documents)))
			checkRoundTrip(t, random, generate(random, documents))
		})
	}
}

func TestAnotherChunkModeIsRefused(t *testing.T) {
	defer func(mode uint32) { zap.DefaultChunkMode = mode }(zap.DefaultChunkMode)
	zap.DefaultChunkMode = 1025
	random := rand.New(rand.NewPCG(1, 1))
	s := merge(t, random, write(t, generate(random, 3)))
	_, err := zapfile.OpenDictionary(s, "words")
	for _, err := range []error{err, zapfile.Verify(s, false)} {
		if err == nil || !strings.Contains(err.Error(), "chunk mode 1025") {
			t.Errorf("the error is %v", err)
		}
	}
}

func TestTermsOutOfOrderAreAnError(t *testing.T) {
	w := zapfile.NewWriter([]string{"first", "stored"}, indexed)
	w.AddDocument("id", nil, nil)
	w.AddField("words", []string{"b", "a"}, func(int) []zapfile.Posting {
		return []zapfile.Posting{{Frequency: 1, Length: 1}}
	})
	if _, _, err := w.Finish(&segment.Stats{}); err == nil {
		t.Error("a segment was made")
	}
}
