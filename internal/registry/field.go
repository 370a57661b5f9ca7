package registry

// Role is what a piece of metadata means, whatever format it came in.
type Role string

// The roles. They are named after the Dublin Core elements.
const (
	RoleTitle       Role = "title"
	RoleSubject     Role = "subject"
	RoleDescription Role = "description"
	RoleLanguage    Role = "language"
	RoleCreator     Role = "creator"
	RoleDate        Role = "date"
	RoleType        Role = "type"
	RoleRights      Role = "rights"
	RoleIdentifier  Role = "identifier"
	RoleOther       Role = ""
)

// Field is one value out of some XML, as plain text with single spaces.
type Field struct {
	Role  Role   `json:"role,omitempty"`
	Name  string `json:"name"` // a label for people: the role, or else the element's name
	Value string `json:"value"`
	Lang  string `json:"lang,omitempty"` // xml:lang, as given
}

// Fields is the text of a record or a description, in document order.
type Fields []Field

// Values returns the values that have this role.
func (fields Fields) Values(role Role) []string {
	var values []string
	for _, field := range fields {
		if field.Role == role {
			values = append(values, field.Value)
		}
	}
	return values
}

// First returns the first value that has this role, or "".
func (fields Fields) First(role Role) string {
	for _, field := range fields {
		if field.Role == role {
			return field.Value
		}
	}
	return ""
}
