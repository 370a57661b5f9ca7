package metadata

import (
	"cmp"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// contextClasses are the things that an EDM record describes beside its object.
var contextClasses = plaintext.WordSet(`Agent Concept Place TimeSpan Organization License Service EuropeanaAggregation`)

// rdf reads an RDF document such as EDM. A reference to a thing that the document labels gives that label.
func (r *reader) rdf(root *xmltree.Node, inner scope) {
	things := root.Elements()
	r.labels = map[string]string{}
	for _, thing := range things {
		if uri := thing.Attr("about"); uri != "" && contextClasses[thing.Name] {
			r.labels[uri] = labelOf(thing)
		}
	}
	for _, thing := range things {
		if contextClasses[thing.Name] {
			r.walk(thing, scope{lang: inner.lang, fixed: true})
		} else {
			r.walk(thing, inner)
		}
	}
}

// labelOf names a thing. A span of time without a label is named by its ends.
func labelOf(thing *xmltree.Node) string {
	label := plaintext.Of(cmp.Or(thing.Child("prefLabel"), thing.Child("name")))
	if label == "" && thing.Name == "TimeSpan" {
		return strings.Trim(plaintext.Of(thing.Child("begin"))+"/"+plaintext.Of(thing.Child("end")), "/")
	}
	return label
}
