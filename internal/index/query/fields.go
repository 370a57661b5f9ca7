package query

import (
	"iter"
	"math/bits"
	"strings"
)

// Fields is a set of text fields. An index's schema says which of them it has.
type Fields uint64

// The registry's fields, each of one kind of part. An owner's note counts as description and subject.
const (
	IdentifyName Fields = 1 << iota
	IdentifyDescription
	IdentifySubject
	IdentifyOther  // the rest of Identify, and the base URL
	ProfileSubject // the headings of the subject profile; in the Identify part, but not Identify's own text
	SetName
	SetSpec
	SetDescription
	SetSubject
	SetOther    // the rest of a setDescription
	SetLanguage // the codes and English names of the languages that a setDescription names or is in
	RecordTitle
	RecordSubject
	RecordDescription
	RecordOther
)

// MaxFields is how many single fields a Fields can hold.
const MaxFields = 64

// The text of each kind of part, as a repository gave it.
const (
	InIdentify = IdentifyName | IdentifyDescription | IdentifySubject | IdentifyOther
	InSets     = SetName | SetSpec | SetDescription | SetSubject | SetOther
	InRecords  = RecordTitle | RecordSubject | RecordDescription | RecordOther
	Anywhere   = InIdentify | InSets | InRecords
)

var fieldNames = [MaxFields]string{
	"identify.name", "identify.description", "identify.subject", "identify.other", "profile.subject",
	"set.name", "set.spec", "set.description", "set.subject", "set.other", "set.language",
	"record.title", "record.subject", "record.description", "record.other",
}

// Each yields the single fields of the set.
func (f Fields) Each() iter.Seq[Fields] {
	return func(yield func(Fields) bool) {
		for rest := f; rest != 0; rest &= rest - 1 {
			if lowest := rest & -rest; !yield(lowest) {
				return
			}
		}
	}
}

// Number returns a single field's place, below MaxFields.
func (f Fields) Number() int { return bits.TrailingZeros64(uint64(f)) }

// String returns a single field's name in the index, and for several a short form for people.
func (f Fields) String() string {
	switch f {
	case Anywhere:
		return "any"
	case InIdentify:
		return "identify"
	case InSets:
		return "sets"
	case InRecords:
		return "records"
	case InWorks:
		return "work"
	}
	if bits.OnesCount64(uint64(f)) == 1 && f&InWorks != 0 {
		return workFieldNames[f.Number()-firstWorkField]
	}
	if bits.OnesCount64(uint64(f)) == 1 {
		return fieldNames[f.Number()]
	}
	var names []string
	for field := range f.Each() {
		names = append(names, field.String())
	}
	return strings.Join(names, "+")
}
