package profile

import (
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// isDSpaceField recognises DIM and XOAI, which name their fields in attributes.
func isDSpaceField(node *xmltree.Node) bool {
	return node.Name == "field" && node.Attr("element") != "" || node.Name == "element" && node.Attr("name") != ""
}

func (e *extractor) dspace(node *xmltree.Node) {
	if node.Name == "element" {
		e.xoai(node, nil)
		return
	}
	role := dspaceRole(node.Attr("element"), node.Attr("qualifier"))
	e.add(role, node.Attr("element"), valueOf(node, role), node.Attr("lang"))
}

// xoai descends through schema, element, optional qualifier and language to the values.
func (e *extractor) xoai(element *xmltree.Node, path []string) {
	path = append(path, element.Attr("name"))
	for _, child := range element.Elements() {
		switch {
		case child.Name == "element":
			e.xoai(child, path)
		case child.Attr("name") == "value" && len(path) >= 3:
			role := dspaceRole(path[1], strings.Join(path[2:len(path)-1], "."))
			lang := path[len(path)-1]
			if lang == "none" {
				lang = ""
			}
			e.add(role, path[1], valueOf(child, role), lang)
		default:
			e.add(registry.RoleOther, child.Attr("name"), plainText(child), "")
		}
	}
}

func dspaceRole(element, qualifier string) registry.Role {
	switch element + "." + qualifier {
	case "contributor.author":
		return registry.RoleCreator
	case "description.provenance", "date.accessioned", "date.available":
		return registry.RoleOther
	}
	return roles[strings.ToLower(element)]
}
