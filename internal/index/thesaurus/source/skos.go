package source

import (
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	rdf    = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	skos   = "http://www.w3.org/2004/02/skos/core#"
	skosXL = "http://www.w3.org/2008/05/skos-xl#"
	owl    = "http://www.w3.org/2002/07/owl#"
)

// object is the object of an RDF statement: a resource, or else a literal.
type object struct {
	resource                 string
	text, language, datatype string
}

// graph keeps those statements of an RDF file that say something of concepts.
type graph struct {
	resources map[string]*resource
	order     []string
	labels    int
	blanks    int
}

type resource struct {
	preferred, other []object // literals, or the resources of SKOS-XL labels
	literalForm      object   // if it is such a label
	broader, related []string
	dewey            string
	excluded         bool // a scheme, a collection or a deprecated concept
}

func newGraph() *graph { return &graph{resources: map[string]*resource{}} }

// newBlank returns a name that neither syntax can spell.
func (g *graph) newBlank() string {
	g.blanks++
	return "_: " + strconv.Itoa(g.blanks)
}

func (g *graph) resource(id string) *resource {
	r := g.resources[id]
	if r == nil {
		r = &resource{}
		g.resources[id], g.order = r, append(g.order, id)
	}
	return r
}

var (
	deweyClassURI = regexp.MustCompile(`dewey\.info/class/(\d{3}(?:\.\d+)?)`)
	deweyDatatype = regexp.MustCompile(`(?i)dewey|ddc`)
)

func (g *graph) add(subject, predicate string, o object) error {
	switch predicate {
	case skos + "prefLabel", skosXL + "prefLabel":
		r := g.resource(subject)
		r.preferred, g.labels = append(r.preferred, o), g.labels+1
	case skos + "altLabel", skos + "hiddenLabel", skosXL + "altLabel", skosXL + "hiddenLabel":
		r := g.resource(subject)
		r.other, g.labels = append(r.other, o), g.labels+1
	case skosXL + "literalForm":
		g.resource(subject).literalForm = o
	case skos + "broader":
		link(&g.resource(subject).broader, o.resource)
	case skos + "narrower":
		link(&g.resource(o.resource).broader, subject)
	case skos + "related":
		link(&g.resource(subject).related, o.resource)
		link(&g.resource(o.resource).related, subject)
	case skos + "notation":
		if deweyDatatype.MatchString(o.datatype) && deweyNumber.MatchString(o.text) {
			g.resource(subject).dewey = o.text
		}
	case skos + "exactMatch", skos + "closeMatch":
		if class := deweyClassURI.FindStringSubmatch(o.resource); class != nil {
			g.resource(subject).dewey = class[1]
		}
	case rdf + "type":
		switch o.resource {
		case skos + "ConceptScheme", skos + "Collection", skos + "OrderedCollection":
			g.resource(subject).excluded = true
		}
	case owl + "deprecated":
		if o.text == "true" {
			g.resource(subject).excluded = true
		}
	}
	if g.labels > 2*maxLabels { // a file may give each label both plainly and in SKOS-XL
		return errTooManyLabels
	}
	return nil
}

func link(ids *[]string, id string) { *ids = append(*ids, id) }

// concepts returns the resources that have labels, in the order of the file.
func (g *graph) concepts() []registry.Concept {
	var concepts []registry.Concept
	for _, id := range g.order {
		r := g.resources[id]
		c := registry.Concept{ID: id, Dewey: r.dewey, Broader: distinct(r.broader), Related: distinct(r.related)}
		seen := map[registry.Label]bool{}
		for _, o := range slices.Concat(r.preferred, r.other) {
			if labelResource := g.resources[o.resource]; o.resource != "" && labelResource != nil {
				o = labelResource.literalForm
			}
			if label, ok := newLabel(o.text, o.language); ok && !seen[label] {
				seen[label], c.Labels = true, append(c.Labels, label)
			}
		}
		if len(c.Labels) > 0 && !r.excluded {
			concepts = append(concepts, c)
		}
	}
	return concepts
}

func distinct(ids []string) []string {
	slices.Sort(ids)
	return slices.Compact(ids)
}

// resolve makes a relative reference absolute, so that two spellings name one resource.
func resolve(base, reference string) string {
	if base == "" || strings.Contains(reference, "://") {
		return reference
	}
	from, err := url.Parse(base)
	if err != nil {
		return base + reference
	}
	resolved, err := from.Parse(reference)
	if err != nil {
		return base + reference
	}
	if strings.HasSuffix(reference, "#") { // net/url drops an empty fragment
		return strings.TrimSuffix(resolved.String(), "#") + "#"
	}
	return resolved.String()
}
