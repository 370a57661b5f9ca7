package profile

import (
	"iter"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// knownDescriptions are the roots under which a field with no role is known not to be a description.
var knownDescriptions = plaintext.WordSet(`dc qualifieddc qdc nsdl_dc olac mods record resource
	branding rightsmanifest`)

// Set reads a set element. Bare text or unknown XML in a setDescription counts as a description.
func Set(set *xmltree.Node) registry.Set {
	var all registry.Fields
	for _, description := range set.ChildrenNamed("setDescription") {
		fields := fieldsOf(metadata.ReadValues(description))
		if !slices.ContainsFunc(description.Elements(), isKnownDescription) {
			markAsDescriptions(fields)
		}
		all = append(all, fields...)
	}
	name := plaintext.Of(set.Child("setName"))
	return registry.Set{Spec: set.ChildText("setSpec"), Name: name, Fields: all, XML: set.XML()}
}

func isKnownDescription(root *xmltree.Node) bool {
	return knownDescriptions[strings.ToLower(root.Name)] || strings.Contains(root.Space, "purl.org/dc/")
}

// markAsDescriptions makes descriptions of the fields that have words but no role.
func markAsDescriptions(fields registry.Fields) {
	for i, field := range fields {
		if field.Role == registry.RoleOther && plaintext.HasLetter(field.Value) && !plaintext.IsURL(field.Value) {
			fields[i].Role, fields[i].Name = registry.RoleDescription, string(registry.RoleDescription)
		}
	}
}

// Sample reads a record element whose metadata is in any format.
func Sample(element *xmltree.Node, format string) registry.Sample {
	record := metadata.Read(element)
	sample := registry.Sample{
		Identifier: record.Identifier,
		Format:     format,
		Datestamp:  record.Datestamp,
		Sets:       record.Sets,
		Fields:     fieldsOf(record.Values),
		XML:        element.XML(),
	}
	if content := element.Child("metadata"); content != nil {
		sample.Namespaces = namespaces(content)
	}
	for _, origin := range record.Provenance {
		sample.Sources = appendURL(sample.Sources, origin.BaseURL)
	}
	return sample
}

func namespaces(content *xmltree.Node) []string {
	var spaces []string
	for node := range descendants(content) {
		// An element that declares no namespace inherits the envelope's, which says nothing of it.
		if node.Space != content.Space && !slices.Contains(spaces, node.Space) {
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

func appendURL(urls []string, text string) []string {
	url, err := registry.CleanURL(text)
	if err != nil {
		return urls
	}
	return appendNew(urls, url)
}
