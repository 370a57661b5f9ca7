package metadata

import (
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// dataCiteTerms refines a term by "attribute=value", in lower case, where the value is not itself a refinement's name.
var dataCiteTerms = map[string]Term{
	"datetype=accepted":           DateAccepted,
	"datetype=copyrighted":        DateCopyrighted,
	"datetype=submitted":          "dcterms:dateSubmitted",
	"datetype=updated":            "dcterms:modified",
	"datetype=withdrawn":          "dcterms:modified",
	"datetype=collected":          Temporal,
	"datetype=coverage":           Temporal,
	"titletype=alternativetitle":  Alternative,
	"titletype=translatedtitle":   Alternative,
	"titletype=subtitle":          Alternative,
	"titletype=other":             Alternative,
	"relationtype=ispublishedin":  IsPartOf,
	"relationtype=cites":          "dcterms:references",
	"relationtype=iscitedby":      "dcterms:isReferencedBy",
	"relationtype=isnewversionof": "dcterms:replaces",
	"relationtype=isderivedfrom":  Source,
}

// refine narrows a term by the attributes with which DataCite says what kind of title, date or relation it gives.
func refine(term Term, node *xmltree.Node) Term {
	for _, attr := range node.Attrs {
		if !strings.HasSuffix(attr.Name, "Type") {
			continue
		}
		if refined, ok := dataCiteTerms[strings.ToLower(attr.Name+"="+attr.Value)]; ok {
			return refined
		}
		if refined := termByName["dcterms:"+strings.ToLower(attr.Value)]; refined.Element() == term {
			return refined
		}
	}
	return term
}

// dataCiteName reads a creator or contributor, and reports whether the element is one.
func (r *reader) dataCiteName(node *xmltree.Node, inner scope) bool {
	whole := node.Name + "Name"
	name := plaintext.Of(node.Child(whole))
	if name == "" {
		name = join(plaintext.Of(node.Child("familyName")), ", ", plaintext.Of(node.Child("givenName")))
	}
	if name == "" {
		return false
	}
	r.addWithRest(node, inner, name, whole)
	return true
}
