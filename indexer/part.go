package indexer

import (
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Part is what a document is made from, and what it stores. Hit context is made from the same, so the two agree.
type Part struct {
	Key     registry.PartKey
	Name    string         // a repository's or a set's, or a sample's identifier
	Sets    []string       // the specs of the sets that a sample is in
	Records registry.Count // of a set

	fields   registry.Fields
	note     registry.Fields // the owner's
	baseURL  string          // of an Identify
	subjects []string        // of an Identify: the headings of the subject profile

	setSubjects []registry.Subject // they become facet values, and are not stored
}

func identifyPart(r *registry.Repository, notes registry.Notes) *Part {
	p := &Part{
		Key:  registry.PartKey{Repository: r.ID, Kind: registry.PartIdentify},
		Name: r.Name(), fields: r.Identify.Fields(), note: notes.On("").Fields(), baseURL: r.BaseURL,
	}
	for _, subject := range r.Profile.Subjects {
		p.subjects = append(p.subjects, subject.Label)
	}
	return p
}

func setPart(
	id registry.ID, set registry.Set, notes registry.Notes, records registry.Count, subjects *profile.SetSubjects,
) *Part {
	key := registry.PartKey{Repository: id, Kind: registry.PartSet, Name: set.Spec}
	p := &Part{Key: key, Name: set.Name, Records: records, fields: set.Fields, note: notes.On(set.Spec).Fields()}
	set.Fields = append(slices.Clip(set.Fields), p.note...)
	p.setSubjects = subjects.Of(&set)
	return p
}

func samplePart(id registry.ID, sample *registry.Sample) *Part {
	key := registry.PartKey{Repository: id, Kind: registry.PartRecord, Name: string(sample.ID())}
	return &Part{Key: key, Name: sample.Identifier, Sets: sample.Sets, fields: sample.Fields}
}

// Set returns the set that the part is, without its XML.
func (p *Part) Set() *registry.Set {
	return &registry.Set{Spec: p.Key.Name, Name: p.Name, Fields: p.fields}
}

// Title returns what people know the part by.
func (p *Part) Title() string {
	switch p.Key.Kind {
	case registry.PartSet:
		return p.Set().Title()
	case registry.PartRecord:
		return (&registry.Sample{Identifier: p.Name, Fields: p.fields}).Title()
	}
	return p.Name
}

// AppendTexts appends the part's searchable text.
func (p *Part) AppendTexts(to []engine.Text) []engine.Text {
	t := texts(to)
	switch p.Key.Kind {
	case registry.PartIdentify:
		t.add(query.IdentifyName, "name", p.Name)
		t.addFields(p, roleFields{
			query.IdentifyOther, query.IdentifySubject, query.IdentifyDescription, query.IdentifyOther,
		})
		t.add(query.IdentifyOther, "base URL", p.baseURL)
		for _, subject := range p.subjects {
			t.add(query.ProfileSubject, "subject profile", subject)
		}
	case registry.PartSet:
		t.add(query.SetName, "name", p.Title())
		t.add(query.SetSpec, "spec", p.Key.Name)
		t.addFields(p, roleFields{query.SetOther, query.SetSubject, query.SetDescription, query.SetOther})
		for _, field := range p.fields {
			t.addLanguage(field.Lang)
			if field.Role == registry.RoleLanguage {
				t.addLanguage(field.Value)
			}
		}
	case registry.PartRecord:
		t.addFields(p, roleFields{query.RecordTitle, query.RecordSubject, query.RecordDescription, query.RecordOther})
	}
	return t
}

type texts []engine.Text

// roleFields maps metadata roles to the index fields of one kind of part.
type roleFields struct{ title, subject, description, other query.Fields }

func (t *texts) addFields(p *Part, to roleFields) {
	for _, fields := range []registry.Fields{p.fields, p.note} {
		for _, field := range fields {
			switch field.Role {
			case registry.RoleTitle:
				t.add(to.title, field.Name, field.Value)
			case registry.RoleSubject:
				t.add(to.subject, field.Name, field.Value)
			case registry.RoleDescription:
				t.add(to.description, field.Name, field.Value)
			default:
				t.add(to.other, field.Name, field.Value)
			}
		}
	}
}

func (t *texts) addLanguage(given string) {
	if given == "" {
		return
	}
	code, label, _ := profile.Language(given)
	for _, value := range []string{given, code, label} {
		if !slices.Contains(*t, engine.Text{Field: query.SetLanguage, Label: "language", Value: value}) {
			t.add(query.SetLanguage, "language", value)
		}
	}
}

func (t *texts) add(field query.Fields, label, value string) {
	if value != "" {
		*t = append(*t, engine.Text{Field: field, Label: label, Value: analysis.Literal(value)})
	}
}
