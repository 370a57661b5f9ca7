package registry

import "cmp"

// The limits of a Note.
const (
	MaxNoteDescription = 2000 // characters
	MaxNoteSubjects    = 20
)

// Note is what a repository's owner adds to its entry, or to one of its sets.
type Note struct {
	Repository  ID       `json:"repository"`
	Set         string   `json:"set,omitempty"`
	Description string   `json:"description,omitempty"`
	Subjects    []string `json:"subjects,omitempty"`
	// Only a note on the repository itself has these.
	Website      string `json:"website,omitempty"` // an http or https URL
	Organisation string `json:"organisation,omitempty"`
}

// Fields returns the note as text that is labelled as the owner's.
func (n Note) Fields() Fields {
	var fields Fields
	if n.Description != "" {
		fields = append(fields, Field{Role: RoleDescription, Name: "owner's description", Value: n.Description})
	}
	for _, subject := range n.Subjects {
		fields = append(fields, Field{Role: RoleSubject, Name: "owner's subject", Value: subject})
	}
	if n.Organisation != "" {
		fields = append(fields, Field{Name: "owner's organisation", Value: n.Organisation})
	}
	if n.Website != "" {
		fields = append(fields, Field{Name: "owner's website", Value: n.Website})
	}
	return fields
}

// Website returns the one that the owner's note gives, or else the derived one, or "".
func (r *Repository) Website(note Note) string { return cmp.Or(note.Website, r.Profile.Website.Value) }

// Organisation returns the one that the owner's note gives, or else the derived one, or "".
func (r *Repository) Organisation(note Note) string {
	return cmp.Or(note.Organisation, r.Profile.Organisation.Label)
}

// Part names the part that the note is searched with.
func (n Note) Part() PartKey {
	if n.Set == "" {
		return PartKey{Repository: n.Repository, Kind: PartIdentify}
	}
	return PartKey{Repository: n.Repository, Kind: PartSet, Name: n.Set}
}

// Notes are all notes on one repository.
type Notes []Note

// On returns the note on a set, or for "" the one on the repository. It is empty if there is none.
func (notes Notes) On(spec string) Note {
	for _, note := range notes {
		if note.Set == spec {
			return note
		}
	}
	return Note{}
}
