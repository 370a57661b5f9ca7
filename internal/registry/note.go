package registry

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
	return fields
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
