package registry

// Collection is a named group of repositories: its Members, those that its Query
// selects, and those of the collections inside it.
type Collection struct {
	Slug        string `json:"slug"` // its id in URLs, its facet value, and the last part of its setSpec
	Name        string `json:"name"`
	Description string `json:"description,omitempty"`
	Parent      string `json:"parent,omitempty"` // a slug
	Members     []ID   `json:"members,omitempty"`
	Query       string `json:"query,omitempty"` // the parameters of a search, URL-encoded
	Builtin     bool   `json:"-"`               // one platform's collection: derived, never stored
}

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
