package metadata

import (
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// dspaceTerms holds the qualified fields that are not named after a term. Those of the deposit have none.
var dspaceTerms = map[string]Term{
	"contributor.author":      Creator,
	"date.copyright":          DateCopyrighted,
	"date.accessioned":        "",
	"date.updated":            "",
	"description.provenance":  "",
	"identifier.citation":     Citation,
	"relation.ispartofseries": IsPartOf,
}

// isDSpaceField recognises DIM and XOAI, which name their fields in attributes.
func isDSpaceField(node *xmltree.Node) bool {
	return node.Name == "field" && node.Attr("element") != "" || node.Name == "element" && node.Attr("name") != ""
}

func (r *reader) dspace(node *xmltree.Node) {
	if node.Name == "element" {
		r.xoai(node, nil)
		return
	}
	r.dspaceValue(node, node.Attr("element"), node.Attr("qualifier"), node.Attr("lang"))
}

// xoai descends through schema, element, optional qualifier and language to the values.
func (r *reader) xoai(element *xmltree.Node, path []string) {
	path = append(path, element.Attr("name"))
	for _, child := range element.Elements() {
		switch {
		case child.Name == "element":
			r.xoai(child, path)
		case child.Attr("name") == "value" && len(path) >= 3:
			lang := path[len(path)-1]
			if lang == "none" {
				lang = ""
			}
			r.dspaceValue(child, path[1], strings.Join(path[2:len(path)-1], "."), lang)
		default:
			r.add(Value{Text: plaintext.Of(child), Name: child.Attr("name")})
		}
	}
}

func (r *reader) dspaceValue(node *xmltree.Node, element, qualifier, lang string) {
	term, listed := dspaceTerms[element+"."+qualifier]
	if !listed {
		term = termsByElement[strings.ToLower(element)]
		if refined := termByName["dcterms:"+strings.ToLower(qualifier)]; refined.Element() == term && term != "" {
			term = refined
		}
	}
	value := Value{Term: term, Text: textOf(node, term), Lang: lang, Name: element}
	if term == Identifier || term == Subject {
		value.Scheme = qualifier
	}
	r.add(value)
}
