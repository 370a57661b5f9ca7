package profile

import (
	"cmp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Limits on one record or description. Fields with no role may use up only
// half of each, so that a scanned book's text cannot crowd out its title.
const (
	maxFields     = 2000
	maxTotalBytes = 512 << 10
)

// roles gives the role of an element by "parent/name" or else by name, in lower case. Namespaces
// are ignored, because servers get them wrong and formats agree on what a title is called.
var roles = byName(map[registry.Role]string{
	registry.RoleTitle: `title alternative titleinfo unittitle entry_title titl article-title collection/name resourcename`,
	registry.RoleSubject: `subject subjects keyword keywords kwd topic topcclas classification categories
		subjectterm iso_topic_category`,
	registry.RoleDescription: `description abstract tableofcontents summary scopecontent descriptivenote mods/note`,
	registry.RoleLanguage:    `language languageterm languagecode data_set_language`,
	registry.RoleCreator:     `creator creatorname author authenty mods/name`,
	registry.RoleDate:        `date issued created dateissued datecreated copyrightdate publicationyear unitdate year`,
	registry.RoleType:        `type genre typeofresource resourcetype`,
	registry.RoleRights:      `rights accessrights accesscondition license licence licensecondition`,
	registry.RoleIdentifier:  `identifier alternateidentifier isshownat isshownby doi location/url`,
})

var (
	// carriers hold the value of the element around them.
	carriers = wordSet(`langstring string value text term para p name label preflabel`)
	// asides describe something else than the record's own resource.
	asides = wordSet(`relateditem relateditems recordinfo fundingreferences amdsec metshdr filesec structmap metametadata
		ref-list contributor contributors`)
	// compounds are values that come in pieces, listed in reading order.
	compounds = map[string][]string{
		"titleinfo": {"nonSort", "title", "subTitle", "partNumber", "partName"},
		"name":      {"namePart"},
		"author":    {"forenames", "keyname", "suffix"},
	}
	// valueAttributes stand in for the text of an empty element.
	valueAttributes = []string{"resource", "href", "rightsURI", "resourceTypeGeneral", "code"}
)

func byName(names map[registry.Role]string) map[string]registry.Role {
	roles := map[string]registry.Role{}
	for role, list := range names {
		for name := range strings.FieldsSeq(list) {
			roles[name] = role
		}
	}
	return roles
}

// scope is what an element inherits from those around it.
type scope struct {
	parent string
	lang   string
	role   registry.Role
	fixed  bool // the role holds for everything inside
}

func (s scope) enter(node *xmltree.Node) scope {
	name := strings.ToLower(node.Name)
	inner := scope{parent: name, lang: cmp.Or(node.Attr("lang"), s.lang), role: s.role, fixed: s.fixed}
	if s.fixed {
		return inner
	}
	role, known := roles[s.parent+"/"+name]
	if !known {
		role, known = roles[name]
	}
	switch {
	case asides[name]:
		inner.role, inner.fixed = registry.RoleOther, true
	case node.Name == "Description" && strings.Contains(node.Space, "rdf-syntax"):
		inner.role = registry.RoleOther
	case known:
		inner.role, inner.fixed = role, role == registry.RoleSubject
	case !carriers[name]:
		inner.role = registry.RoleOther
	}
	return inner
}

// extractor gathers the fields of one record or description.
type extractor struct {
	fields registry.Fields
	bytes  int
}

func (e *extractor) add(role registry.Role, name, value, lang string) {
	share := 1
	if role == registry.RoleOther {
		share = 2
	}
	if value == "" || len(e.fields) >= maxFields/share || e.bytes >= maxTotalBytes/share {
		return
	}
	e.bytes += len(value)
	if role != registry.RoleOther {
		name = string(role)
	}
	e.fields = append(e.fields, registry.Field{Role: role, Name: strings.Clone(name), Value: value, Lang: strings.Clone(lang)})
}

// walk takes the text of an element in any format.
func (e *extractor) walk(node *xmltree.Node, outer scope) {
	inner := outer.enter(node)
	switch {
	case isMARC(node):
		e.marc(node)
	case isDSpaceField(node):
		e.dspace(node)
	case isValue(node):
		e.add(inner.role, node.Name, valueOf(node, inner.role), inner.lang)
	case inner.role != registry.RoleOther && compounds[inner.parent] != nil:
		e.compound(node, inner)
	default:
		e.children(node, inner)
	}
}

// children walks what an element holds. Text between its elements makes a field of its own.
func (e *extractor) children(node *xmltree.Node, inner scope) {
	loose := &xmltree.Node{Name: node.Name}
	for _, child := range node.Children {
		if child.Name == "" || isHTML(child.Name) && isValue(child) {
			loose.Children = append(loose.Children, child)
		} else {
			e.walk(child, inner)
		}
	}
	e.add(inner.role, node.Name, plainText(loose), inner.lang)
}

func (e *extractor) compound(node *xmltree.Node, inner scope) {
	names := compounds[inner.parent]
	var value string
	for _, name := range names {
		for _, piece := range node.ChildrenNamed(name) {
			separator := " "
			if name == "subTitle" {
				separator = ": "
			}
			value = joinPieces(value, separator, plainText(piece))
		}
	}
	if value == "" {
		e.children(node, inner)
		return
	}
	e.add(inner.role, node.Name, value, inner.lang)
	for _, child := range node.Elements() {
		if !slices.Contains(names, child.Name) {
			e.walk(child, scope{lang: inner.lang, fixed: true})
		}
	}
}

func joinPieces(first, separator, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	return first + separator + second
}

// isValue reports whether an element holds one value, perhaps with inline markup, and no further fields.
func isValue(node *xmltree.Node) bool {
	mixed := hasOwnText(node)
	for _, child := range node.Children {
		if child.Name == "" || isHTML(child.Name) {
			continue
		}
		if _, hasRole := roles[strings.ToLower(child.Name)]; !mixed || hasRole || !hasOwnText(child) && len(child.Elements()) > 0 {
			return false
		}
	}
	return true
}

func valueOf(node *xmltree.Node, role registry.Role) string {
	if role == registry.RoleIdentifier {
		return cmp.Or(squash(flatten(node)), attributeValue(node))
	}
	if value := plainText(node); value != "" || role == registry.RoleOther {
		return value
	}
	return attributeValue(node)
}

func attributeValue(node *xmltree.Node) string {
	for _, name := range valueAttributes {
		if value := squash(truncate(node.Attr(name), maxValueBytes)); value != "" {
			return value
		}
	}
	return ""
}
