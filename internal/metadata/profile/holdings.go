package profile

import (
	"iter"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// knownDescriptions are the roots under which a field with no role is known not to be a description.
var knownDescriptions = wordSet(`dc qualifieddc qdc nsdl_dc olac mods record resource branding rightsmanifest`)

// Set reads a set element. Bare text or unknown XML in a setDescription counts as a description.
func Set(set *xmltree.Node) registry.Set {
	var e extractor
	for _, description := range set.ChildrenNamed("setDescription") {
		start := len(e.fields)
		e.walk(description, scope{})
		if !slices.ContainsFunc(description.Elements(), isKnownDescription) {
			describe(e.fields[start:])
		}
	}
	return registry.Set{Spec: set.ChildText("setSpec"), Name: plainText(set.Child("setName")), Fields: e.fields, XML: set.XML()}
}

func isKnownDescription(root *xmltree.Node) bool {
	return knownDescriptions[strings.ToLower(root.Name)] || strings.Contains(root.Space, "purl.org/dc/")
}

// describe makes descriptions of the fields that have words but no role.
func describe(fields registry.Fields) {
	for i, field := range fields {
		if field.Role == registry.RoleOther && hasLetter(field.Value) && !isURL(field.Value) {
			fields[i].Role, fields[i].Name = registry.RoleDescription, string(registry.RoleDescription)
		}
	}
}

// Sample reads a record element whose metadata is in any format.
func Sample(record *xmltree.Node, format string) registry.Sample {
	header := record.Child("header")
	sample := registry.Sample{
		Identifier: header.ChildText("identifier"),
		Format:     format,
		Datestamp:  header.ChildText("datestamp"),
		XML:        record.XML(),
	}
	for _, spec := range header.ChildrenNamed("setSpec") {
		sample.Sets = appendNew(sample.Sets, literalText(spec))
	}
	if metadata := record.Child("metadata"); metadata != nil {
		var e extractor
		e.walk(metadata, scope{})
		sample.Fields, sample.Namespaces = e.fields, namespaces(metadata)
	}
	for _, about := range record.ChildrenNamed("about") {
		for node := range descendants(about) {
			if node.Name == "originDescription" {
				sample.Sources = appendURL(sample.Sources, node.Child("baseURL"))
			}
		}
	}
	return sample
}

func namespaces(metadata *xmltree.Node) []string {
	var spaces []string
	for node := range descendants(metadata) {
		// An element that declares no namespace inherits the envelope's, which says nothing of it.
		if node.Space != metadata.Space && !slices.Contains(spaces, node.Space) {
			spaces = appendNew(spaces, strings.Clone(node.Space))
		}
	}
	slices.Sort(spaces)
	return spaces
}

// descendants yields the elements below a node, in document order.
func descendants(node *xmltree.Node) iter.Seq[*xmltree.Node] {
	return func(yield func(*xmltree.Node) bool) { yieldDescendants(node, yield) }
}

func yieldDescendants(node *xmltree.Node, yield func(*xmltree.Node) bool) bool {
	for _, child := range node.Children {
		if child.Name != "" && (!yield(child) || !yieldDescendants(child, yield)) {
			return false
		}
	}
	return true
}

// appendNew adds a value unless it is empty, is there already, or the list is absurdly long.
func appendNew(values []string, value string) []string {
	const maxValues = 10000
	if value == "" || len(values) >= maxValues || slices.Contains(values, value) {
		return values
	}
	return append(values, value)
}

func appendURL(urls []string, node *xmltree.Node) []string {
	url, err := registry.CleanURL(literalText(node))
	if err != nil {
		return urls
	}
	return appendNew(urls, url)
}
