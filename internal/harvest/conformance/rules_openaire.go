package conformance

import (
	"regexp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// requirement is a field that a record must have: an element of one of these names, whose text or attributes match.
type requirement struct {
	label   string
	names   string
	pattern *regexp.Regexp
}

func need(label, names, pattern string) requirement {
	return requirement{label, names, regexp.MustCompile(pattern)}
}

func (r requirement) metIn(node *xmltree.Node) bool {
	for _, child := range node.Elements() {
		values := []string{trimmed(child), child.Attr("resource"), child.Attr("uri"), child.Attr("rightsURI")}
		named := slices.Contains(strings.Fields(r.names), child.Name)
		if named && slices.ContainsFunc(values, r.pattern.MatchString) || r.metIn(child) {
			return true
		}
	}
	return false
}

// unmet returns a function that names the requirements which a record does not meet.
func unmet(requirements []requirement) func(*xmltree.Node) []string {
	return func(record *xmltree.Node) []string {
		var labels []string
		for _, r := range requirements {
			if !r.metIn(record.Child("metadata")) {
				labels = append(labels, r.label)
			}
		}
		return labels
	}
}

const (
	anything = `\S`
	// publicationTypes are version 3's. Other info:eu-repo/semantics terms, such as publishedVersion, are not types.
	publicationTypes = "article|bachelorThesis|masterThesis|doctoralThesis|book|bookPart|review|conferenceObject|" +
		"lecture|workingPaper|preprint|report|annotation|contributionToPeriodical|patent|other"
)

var (
	citationFields = []requirement{
		need("a title", "title", anything),
		need("a creator", "creator", anything),
		need("a date", "date", anything),
		need("an identifier", "identifier", anything),
	}
	literature4Fields = slices.Concat(citationFields, []requirement{
		need("a COAR resource type", "resourceType", `purl\.org/coar/resource_type/`),
		need("a COAR access right", "rights", `purl\.org/coar/access_right/`),
	})
	literature3Fields = slices.Concat(citationFields, []requirement{
		need("an info:eu-repo publication type", "type", `^info:eu-repo/semantics/(`+publicationTypes+`)$`),
		need("an info:eu-repo access level", "rights",
			`^info:eu-repo/semantics/(open|embargoed|restricted|closed)Access$`),
	})
	dataFields = slices.Concat(citationFields, []requirement{
		need("a publisher", "publisher", anything),
		need("a publicationYear", "publicationYear", anything),
	})
)

// guideline is one way of serving OpenAIRE. A format is known by its namespace, since prefixes are only recommended.
type guideline struct {
	name      string
	namespace *regexp.Regexp
	set       string // that must exist; "" for the whole repository
	fields    []requirement
}

var dataCite = regexp.MustCompile(`datacite\.org/(schema/kernel|oai/oai-)`)

// guidelines are in the order of how clearly a repository means to follow them.
var guidelines = []guideline{
	{"literature, version 4", regexp.MustCompile(`namespace\.openaire\.eu/schema/oaire`), "", literature4Fields},
	{"data archives", dataCite, "openaire_data", dataFields},
	{"literature, version 3", regexp.MustCompile(`/OAI/2\.0/oai_dc`), "openaire", literature3Fields},
	{"data archives", dataCite, "", dataFields},
}

// openAIREOffer returns the guideline that a repository follows, and the prefix of its format, which is "" for none.
func openAIREOffer(e *evidence) (guideline, string) {
	for _, g := range guidelines {
		if g.set != "" && !slices.ContainsFunc(e.setList, func(set registry.Set) bool { return set.Spec == g.set }) {
			continue
		}
		for _, format := range e.offered {
			if g.namespace.MatchString(format.Namespace) {
				return g, format.Prefix
			}
		}
	}
	return guideline{}, ""
}

func offersOpenAIRE(e *evidence) outcome {
	g, prefix := openAIREOffer(e)
	switch {
	case prefix != "" && g.set != "":
		return passed(e.formats.url, "It offers %s and the set %s, as the guidelines for %s ask.", quote(prefix),
			g.set, g.name)
	case prefix != "":
		return passed(e.formats.url, "It offers %s, as the guidelines for %s ask.", quote(prefix), g.name)
	case e.formats.err != nil:
		return unverified(formatsNotAvailable)
	case !e.sets.Complete:
		return unverified("No format has the namespace of OpenAIRE or DataCite, and its sets were not all read.")
	}
	return warned(e.formats.url, "No format has the namespace of OpenAIRE or DataCite, and there is no set openaire.")
}

func openAIREFields(e *evidence) outcome {
	g, _ := openAIREOffer(e)
	return hasFields(&e.openAIRE, unmet(g.fields))
}
