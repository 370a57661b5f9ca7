package indexer

import (
	"slices"

	"github.com/oaiscout/oaiscout/internal/analysis"
	"github.com/oaiscout/oaiscout/internal/profile"
	"github.com/oaiscout/oaiscout/internal/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store"
)

// Part is the searchable text of one part. The index is made from it, and so is hit context, so the two agree.
type Part struct {
	Key        registry.PartKey
	Title      string
	Texts      []Text
	Set        *registry.Set // if it is one
	Identifier string        // a sample's
	Sets       []string      // the specs of the sets that a sample is in

	records registry.Count // of a set; LoadPart leaves it out
}

// Text is one value in one field.
type Text struct {
	Field query.Fields
	Label string
	Value string
}

// LoadPart reads a part from the store. It fails with registry.ErrNotFound if the part is gone.
func LoadPart(s *store.Store, key registry.PartKey) (*Part, error) {
	if key.Kind == registry.PartRecord {
		sample, err := s.Sample(key.Repository, registry.SampleID(key.Name))
		if err != nil {
			return nil, err
		}
		return samplePart(key.Repository, &sample), nil
	}
	notes, err := s.Notes(key.Repository)
	if err != nil {
		return nil, err
	}
	if key.Kind == registry.PartSet {
		set, err := s.Set(key.Repository, key.Name)
		if err != nil {
			return nil, err
		}
		return setPart(key.Repository, &set, notes), nil
	}
	repository, err := s.Repository(key.Repository)
	if err != nil {
		return nil, err
	}
	if repository.ID != key.Repository || !repository.Listed() { // it may have been merged into another
		return nil, registry.ErrNotFound
	}
	return identifyPart(repository, notes), nil
}

func identifyPart(r *registry.Repository, notes registry.Notes) *Part {
	p := &Part{Key: registry.PartKey{Repository: r.ID, Kind: registry.PartIdentify}, Title: r.Name()}
	p.add(query.IdentifyName, "name", r.Name())
	p.addFields(slices.Concat(r.Identify.Fields(), notes.On("").Fields()),
		roleFields{title: query.IdentifyOther, subject: query.IdentifySubject, description: query.IdentifyDescription, other: query.IdentifyOther})
	p.add(query.IdentifyOther, "base URL", r.BaseURL)
	for _, subject := range r.Profile.Subjects {
		p.add(query.ProfileSubject, "subject profile", subject.Label)
	}
	return p
}

func setPart(id registry.ID, set *registry.Set, notes registry.Notes) *Part {
	p := &Part{Key: registry.PartKey{Repository: id, Kind: registry.PartSet, Name: set.Spec}, Title: set.Title(), Set: set}
	p.Texts = make([]Text, 0, 2+len(set.Fields))
	p.add(query.SetName, "name", set.Title())
	p.add(query.SetSpec, "spec", set.Spec)
	roles := roleFields{title: query.SetOther, subject: query.SetSubject, description: query.SetDescription, other: query.SetOther}
	p.addFields(set.Fields, roles)
	p.addFields(notes.On(set.Spec).Fields(), roles)
	for _, field := range set.Fields {
		p.addLanguage(field.Lang)
		if field.Role == registry.RoleLanguage {
			p.addLanguage(field.Value)
		}
	}
	return p
}

func samplePart(id registry.ID, sample *registry.Sample) *Part {
	p := &Part{Key: registry.PartKey{Repository: id, Kind: registry.PartRecord, Name: string(sample.ID())}, Title: sample.Title(), Identifier: sample.Identifier, Sets: sample.Sets}
	p.Texts = make([]Text, 0, len(sample.Fields))
	p.addFields(sample.Fields, roleFields{title: query.RecordTitle, subject: query.RecordSubject, description: query.RecordDescription, other: query.RecordOther})
	return p
}

// roleFields says where a kind of part keeps each role.
type roleFields struct{ title, subject, description, other query.Fields }

func (p *Part) addFields(fields registry.Fields, to roleFields) {
	for _, field := range fields {
		switch field.Role {
		case registry.RoleTitle:
			p.add(to.title, field.Name, field.Value)
		case registry.RoleSubject:
			p.add(to.subject, field.Name, field.Value)
		case registry.RoleDescription:
			p.add(to.description, field.Name, field.Value)
		default:
			p.add(to.other, field.Name, field.Value)
		}
	}
}

func (p *Part) addLanguage(given string) {
	if given == "" {
		return
	}
	code, label, _ := profile.Language(given)
	for _, value := range []string{given, code, label} {
		if !slices.Contains(p.Texts, Text{query.SetLanguage, "language", value}) {
			p.add(query.SetLanguage, "language", value)
		}
	}
}

func (p *Part) add(field query.Fields, label, value string) {
	if value != "" {
		p.Texts = append(p.Texts, Text{field, label, analysis.Literal(value)})
	}
}

func (p *Part) size() int {
	size := 32 // an empty document costs something too
	for _, text := range p.Texts {
		size += len(text.Value)
	}
	return size
}
