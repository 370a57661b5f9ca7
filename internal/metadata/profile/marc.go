package profile

import (
	"cmp"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// marcRule says which subfields of a MARC 21 field have a role.
type marcRule struct {
	role  registry.Role
	codes string
}

var marcRules = func() map[string]marcRule {
	rules := map[string]marcRule{}
	for tags, rule := range map[string]marcRule{
		"245 246":                         {registry.RoleTitle, "abnp"},
		"100 110 111 700 710 711 720":     {registry.RoleCreator, "abcq"},
		"600 610 611 630 648 650 651 653": {registry.RoleSubject, "abtvxyz"},
		"500 505 520":                     {registry.RoleDescription, "abt"},
		"041":                             {registry.RoleLanguage, "a"},
		"260 264":                         {registry.RoleDate, "c"},
		"336 655":                         {registry.RoleType, "a"},
		"506 540":                         {registry.RoleRights, "afu"},
		"020 022 024":                     {registry.RoleIdentifier, "a"},
		"856":                             {registry.RoleIdentifier, "u"},
	} {
		for tag := range strings.FieldsSeq(tags) {
			rules[tag] = rule
		}
	}
	return rules
}()

func isMARC(node *xmltree.Node) bool {
	return node.Name == "record" && node.Child("datafield") != nil || node.Name == "oai_marc"
}

// marc takes a MARCXML record, or one in the older oai_marc, which only spells things differently.
func (e *extractor) marc(record *xmltree.Node) {
	for _, field := range record.Elements() {
		switch tag := cmp.Or(field.Attr("tag"), field.Attr("id")); {
		case field.Name == "datafield" || field.Name == "varfield":
			e.marcField(field, tag)
		case tag == "008":
			e.marcLanguage(field.AllText())
		case tag == "001":
			e.add(registry.RoleOther, "MARC 001", plainText(field), "")
		}
	}
}

// marcLanguage takes the language from positions 35 to 37 of field 008.
func (e *extractor) marcLanguage(fixed string) {
	if len(fixed) < 38 {
		return
	}
	if _, _, ok := Language(fixed[35:38]); ok {
		e.add(registry.RoleLanguage, "", squash(fixed[35:38]), "")
	}
}

func (e *extractor) marcField(field *xmltree.Node, tag string) {
	rule := marcRules[tag]
	var value, rest []string
	for _, subfield := range field.Elements() {
		code := cmp.Or(subfield.Attr("code"), subfield.Attr("label"))
		switch {
		case code == "" || !strings.Contains(rule.codes, code):
			rest = append(rest, plainText(subfield))
		case len(rule.codes) == 1 || tag == "653": // each is a value of its own
			e.add(rule.role, "", valueOf(subfield, rule.role), "")
		case rule.role == registry.RoleSubject && code >= "v" && len(value) > 0:
			value = append(value, "--", plainText(subfield))
		default:
			value = append(value, plainText(subfield))
		}
	}
	// Cataloguers end a subfield with the punctuation that introduces the next.
	e.add(rule.role, "", strings.TrimRight(joinValues(value), " /:;,="), "")
	e.add(registry.RoleOther, "MARC "+tag, joinValues(rest), "")
}

func joinValues(values []string) string {
	return squash(truncate(strings.Join(values, " "), maxValueBytes))
}
