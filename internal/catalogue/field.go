package catalogue

import (
	"slices"

	"github.com/oaiscout/oaiscout/internal/metadata"
)

// Field is something that a record can have or lack. Dates, types and languages count only if they could be read.
type Field string

// fields has, in the order in which they are shown, each field with its test.
var fields = []struct {
	name  Field
	isSet func(*Record) bool
}{
	{"title", func(r *Record) bool { return r.Normal.Title != "" }},
	{"creator", func(r *Record) bool { return len(r.Normal.Creators) > 0 }},
	{"subject", func(r *Record) bool { return len(r.Normal.Subjects) > 0 }},
	{"description", func(r *Record) bool { return r.hasElement(metadata.Description) }},
	{"date", func(r *Record) bool { return r.Normal.Years != nil }},
	{"type", func(r *Record) bool { return len(r.Normal.Types) > 0 }},
	{"language", func(r *Record) bool { return len(r.Normal.Languages) > 0 }},
	{"publisher", func(r *Record) bool { return r.hasElement(metadata.Publisher) }},
	{"identifier", func(r *Record) bool { return r.hasElement(metadata.Identifier) }},
	{"rights", func(r *Record) bool { return r.hasElement(metadata.Rights) || r.Normal.Licence != "" }},
	{"link", func(r *Record) bool { return r.Normal.Link != "" }},
}

func (r *Record) hasElement(element metadata.Term) bool {
	return slices.ContainsFunc(r.Values, func(value metadata.Value) bool { return value.Term.Element() == element })
}

// Fields lists the fields that the record has.
func (r *Record) Fields() []Field {
	present := make([]Field, 0, len(fields))
	for _, field := range fields {
		if field.isSet(r) {
			present = append(present, field.name)
		}
	}
	return present
}

// Completeness says how many of a source's records have a field.
type Completeness struct {
	Field   Field   `json:"field"`
	Records int64   `json:"records"`
	Share   float64 `json:"share"` // from 0 to 1
}

// Completeness lists every field, in the order in which to show them.
func (s *Source) Completeness() []Completeness {
	all := make([]Completeness, len(fields))
	for i, field := range fields {
		records := s.Fields[field.name]
		all[i] = Completeness{field.name, records, float64(records) / float64(max(s.Records, 1))}
	}
	return all
}
