package oaipmh

import (
	"cmp"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// entriesOf returns the whole entries of a list's element, also those that a server has wrapped in other elements.
func (c *Client) entriesOf(verb string, list *xmltree.Node) (entries []*xmltree.Node) {
	for _, element := range list.Elements() {
		if _, isEntry := keyOf(verb, element); isEntry {
			if !element.Cut {
				entries = append(entries, element)
			}
			continue
		}
		if holdsForeignXML(element) { // the remains of a damaged entry
			continue
		}
		if wrapped := c.entriesOf(verb, element); len(wrapped) > 0 {
			c.warn(WrappedEntries, "%s wraps its entries in <%s>.", verb, quote(element.Name))
			entries = append(entries, wrapped...)
		}
	}
	return entries
}

// holdsForeignXML reports whether the names inside an element may only look like the protocol's.
func holdsForeignXML(element *xmltree.Node) bool {
	return element.Name == "metadata" || element.Name == "about" || element.Name == "setDescription"
}

func keyOf(verb string, entry *xmltree.Node) (key string, isEntry bool) {
	switch verb + "/" + entry.Name {
	case "ListMetadataFormats/metadataFormat":
		return entry.ChildText("metadataPrefix"), true
	case "ListSets/set":
		return entry.ChildText("setSpec"), entry.Child("setSpec") != nil || entry.Child("set") == nil
	case "ListRecords/record":
		return Identifier(entry), entry.Child("header") != nil || entry.Child("record") == nil
	case "ListSets/setSpec", "ListRecords/header": // the remains of an entry whose start tag is damaged
		return "", true
	case "ListIdentifiers/header":
		return entry.ChildText("identifier"), true
	case "ListIdentifiers/identifier": // version 1
		return trimmed(entry.AllText()), true
	}
	return "", false
}

// trimmed returns a copy, which does not keep the whole document in memory.
func trimmed(text string) string { return strings.Clone(strings.TrimSpace(text)) }

// header returns the header of an entry of ListRecords or ListIdentifiers.
func header(entry *xmltree.Node) *xmltree.Node { return cmp.Or(entry.Child("header"), entry) }

// Identifier returns the identifier of a record, or of an entry of ListIdentifiers.
func Identifier(entry *xmltree.Node) string {
	if entry != nil && entry.Name == "identifier" { // version 1
		return trimmed(entry.AllText())
	}
	return header(entry).ChildText("identifier")
}

// Deleted reports whether a record, or an entry of ListIdentifiers, is a tombstone.
// Version 1 says so on the record, version 2 on its header.
func Deleted(entry *xmltree.Node) bool {
	return strings.EqualFold(header(entry).Attr("status"), "deleted") || entry.Attr("status") == "deleted"
}

// SetSpecs returns the sets that the header of a record, or of an entry of ListIdentifiers, names.
func SetSpecs(entry *xmltree.Node) (specs []string) {
	for _, element := range header(entry).ChildrenNamed("setSpec") {
		if spec := trimmed(element.AllText()); spec != "" {
			specs = append(specs, spec)
		}
	}
	return specs
}

// InSet reports whether an entry's header allows that it is in a set: it names the set, a subset of it, or no set.
func InSet(entry *xmltree.Node, set string) bool {
	specs := SetSpecs(entry)
	for _, spec := range specs {
		if strings.EqualFold(spec, set) || strings.HasPrefix(spec, set+":") {
			return true
		}
	}
	return set == "" || len(specs) == 0
}

// NamesSet reports whether an entry's header names a set, or a subset of it.
func NamesSet(entry *xmltree.Node, set string) bool {
	return len(SetSpecs(entry)) > 0 && InSet(entry, set)
}
