package registry

// Identify is a repository's description of itself. Its texts are plain; only
// AdminEmails and XML hold e-mail addresses.
type Identify struct {
	Name              string        `json:"name"`
	BaseURL           string        `json:"baseURL,omitempty"` // as claimed; never fetched
	Protocol          string        `json:"protocol"`          // "2.0", "1.1" or "1.0"
	Static            bool          `json:"static,omitempty"`  // a static repository: one file
	AdminEmails       []string      `json:"adminEmails,omitempty"`
	EarliestDatestamp string        `json:"earliestDatestamp,omitempty"`
	DeletedRecord     string        `json:"deletedRecord,omitempty"` // "no", "transient", "persistent" or ""
	Granularity       string        `json:"granularity,omitempty"`
	Compression       []string      `json:"compression,omitempty"`
	Identifier        string        `json:"identifier,omitempty"` // oai-identifier's repositoryIdentifier
	SampleIdentifier  string        `json:"sampleIdentifier,omitempty"`
	Friends           []string      `json:"friends,omitempty"` // cleaned by CleanURL
	Toolkit           Toolkit       `json:"toolkit,omitzero"`
	Descriptions      []Description `json:"descriptions,omitempty"` // every container, the ones above too
	XML               string        `json:"xml"`                    // the Identify element, well-formed on its own
}

// Toolkit is the software that an Identify names.
type Toolkit struct {
	Title   string `json:"title,omitempty"`
	Version string `json:"version,omitempty"`
	Author  string `json:"author,omitempty"`
}

// Description is one description container of an Identify, as text.
type Description struct {
	Container string `json:"container"` // its element's local name, such as "eprints" or "branding"
	Namespace string `json:"namespace,omitempty"`
	Fields    Fields `json:"fields,omitempty"`
}

// Fields returns the text of all description containers.
func (i *Identify) Fields() Fields {
	var fields Fields
	for _, description := range i.Descriptions {
		fields = append(fields, description.Fields...)
	}
	return fields
}
