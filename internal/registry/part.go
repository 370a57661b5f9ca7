package registry

// PartKind says which piece of a repository a part is.
type PartKind byte

// The kinds of part. Their values are stored, and sort in the order in which hits show them.
const (
	PartIdentify PartKind = '1'
	PartSet      PartKind = '2'
	PartRecord   PartKind = '3'
)

// String returns the kind's name in JSON.
func (k PartKind) String() string {
	switch k {
	case PartIdentify:
		return "identify"
	case PartSet:
		return "set"
	default:
		return "record"
	}
}

// PartKey names one searchable piece of a repository.
type PartKey struct {
	Repository ID
	Kind       PartKind
	Name       string // a set's spec or a sample's ID; "" for Identify
}

// String returns the form that ParsePartKey reads.
func (k PartKey) String() string {
	return string(k.Repository) + string(k.Kind) + k.Name
}

// ParsePartKey undoes PartKey.String.
func ParsePartKey(s string) PartKey {
	return PartKey{Repository: ID(s[:IDLength]), Kind: PartKind(s[IDLength]), Name: s[IDLength+1:]}
}
