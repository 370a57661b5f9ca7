package profile

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Meaning is what a conventional setSpec claims. It is a claim by name, not proof of compliance.
type Meaning struct {
	Convention string // a Value of Profile.Conventions, such as "ddc" or "openaire"
	Label      string // the convention's name
	Text       string // a sentence on what the set should hold
	Dewey      string // the division, for a ddc: set
}

var conventionLabels = map[string]string{
	"ddc":           "Dewey classes (DINI)",
	"doc-type":      "Document types (DINI)",
	"status-type":   "Publication status (DINI)",
	"open_access":   "Open access (DINI)",
	"driver":        "DRIVER",
	"openaire":      "OpenAIRE literature",
	"openaire_data": "OpenAIRE data",
	"openaire_cris": "OpenAIRE CRIS",
}

// documentTypes holds both generations of DINI's vocabulary, in lower case.
var documentTypes = map[string]string{
	"preprint": "preprints", "workingpaper": "working papers", "article": "articles", "periodical": "periodicals",
	"contributiontoperiodical": "contributions to periodicals", "periodicalpart": "issues of periodicals",
	"book": "books", "bookpart": "parts of books", "manuscript": "manuscripts", "studythesis": "student papers",
	"bachelorthesis": "bachelor's theses", "masterthesis": "master's theses", "doctoralthesis": "doctoral theses",
	"phdthesis": "doctoral theses", "habilitation": "habilitation theses",
	"conferenceobject": "conference contributions", "lecture": "lectures", "review": "reviews",
	"recension": "reviews", "annotation": "annotations", "patent": "patents", "report": "reports",
	"musicalnotation": "sheet music", "sound": "sound recordings", "image": "images",
	"movingimage": "films and videos", "stillimage": "still images", "coursematerial": "course materials",
	"website": "websites", "software": "software", "cartographicmaterial": "maps",
	"researchdata": "research data", "text": "texts", "other": "documents of no other type",
}

// Explain says what a setSpec means under the DINI and OpenAIRE conventions, if it follows one.
func Explain(spec string) (Meaning, bool) {
	var m Meaning
	lower := strings.ToLower(spec)
	prefix, term, _ := strings.Cut(lower, ":")
	switch {
	case prefix == "ddc":
		m.Dewey = deweyOf(lower)
		if m.Dewey != "" {
			m.Convention, m.Text = prefix, fmt.Sprintf("Works in Dewey class %s, %s.", m.Dewey, DeweyName(m.Dewey))
		}
	case prefix == "doc-type" && term != "":
		m.Convention, m.Text = prefix, "Documents of one type: "+cmp.Or(documentTypes[term], term)+"."
	case prefix == "status-type" && term != "":
		m.Convention, m.Text = prefix, "Documents at one stage of publication: "+strings.TrimSuffix(term, "version")+"."
	case lower == "open_access":
		m.Convention, m.Text = lower, "Documents whose full text is free to read."
	case lower == "driver":
		m.Convention, m.Text = lower, "Open full texts, under the DRIVER guidelines that came before OpenAIRE's."
	case lower == "openaire":
		m.Convention, m.Text = lower, "Open or publicly funded publications, offered to OpenAIRE."
	case lower == "ec_fundedresources":
		m.Convention = "openaire"
		m.Text = "Publications funded by the European Commission, under OpenAIRE's early guidelines."
	case lower == "openaire_data":
		m.Convention, m.Text = lower, "Research data, offered to OpenAIRE."
	case strings.HasPrefix(lower, "openaire_cris_"):
		m.Convention = "openaire_cris"
		m.Text = "Research information, offered to OpenAIRE: " + strings.TrimPrefix(lower, "openaire_cris_") + "."
	}
	m.Label = conventionLabels[m.Convention]
	return m, m.Convention != ""
}

func conventions(v visit) []registry.Finding {
	evidence := map[string]string{}
	for i := range v.sets {
		if meaning, ok := Explain(v.sets[i].Spec); ok && evidence[meaning.Convention] == "" {
			evidence[meaning.Convention] = "It has the set " + v.sets[i].Spec + "."
		}
	}
	// Version 4 of the guidelines asks for a format and no set.
	if slices.Contains(v.repository.Prefixes(), "oai_openaire") {
		evidence["openaire"] = "It offers the format oai_openaire."
	}
	var findings []registry.Finding
	for _, value := range slices.Sorted(maps.Keys(evidence)) {
		label := conventionLabels[value]
		findings = append(findings, registry.Finding{Value: value, Label: label, Evidence: evidence[value]})
	}
	return findings
}
