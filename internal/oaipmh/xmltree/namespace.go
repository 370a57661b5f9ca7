package xmltree

import (
	"net/url"
	"slices"
)

const (
	xmlNamespace   = "http://www.w3.org/XML/1998/namespace"
	xmlnsNamespace = "http://www.w3.org/2000/xmlns/"
)

// usualNamespaces are given to prefixes that are used but never declared.
var usualNamespaces = map[string]string{
	"oai":      "http://www.openarchives.org/OAI/2.0/",
	"oai_dc":   "http://www.openarchives.org/OAI/2.0/oai_dc/",
	"dc":       "http://purl.org/dc/elements/1.1/",
	"dcterms":  "http://purl.org/dc/terms/",
	"dct":      "http://purl.org/dc/terms/",
	"xsi":      "http://www.w3.org/2001/XMLSchema-instance",
	"xlink":    "http://www.w3.org/1999/xlink",
	"rdf":      "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
	"marc":     "http://www.loc.gov/MARC21/slim",
	"mods":     "http://www.loc.gov/mods/v3",
	"mets":     "http://www.loc.gov/METS/",
	"datacite": "http://datacite.org/schema/kernel-4",
}

// binding is one namespace declaration, and through outer all that are in scope with it.
type binding struct {
	prefix, uri string
	outer       *binding
	count       int // of this one and the outer ones
}

func (b *binding) lookup(prefix string) *binding {
	for b != nil && b.prefix != prefix {
		b = b.outer
	}
	return b
}

// since lists the declarations made after outer, in document order.
func (b *binding) since(outer *binding) []*binding {
	var declared []*binding
	for ; b != nil && b != outer; b = b.outer {
		declared = append(declared, b)
	}
	slices.Reverse(declared)
	return declared
}

// bind declares a prefix on an element, and reports whether there was room for it.
func (p *parser) bind(n *Node, prefix, uri string) bool {
	count := 1
	if n.scope != nil {
		count += n.scope.count
	}
	if count > maxBindings {
		return false
	}
	p.size++
	n.scope = &binding{prefix: prefix, uri: uri, outer: n.scope, count: count}
	return true
}

// resolveNames takes in a new element's declarations, and gives it and its attributes their namespaces.
func (p *parser) resolveNames(n *Node, attrs []Attr) {
	for _, attr := range attrs {
		if prefix, ok := declaredPrefix(attr); ok && mayBind(prefix, attr.Value) {
			p.bind(n, prefix, attr.Value)
		}
	}
	n.prefix, n.Space = p.namespace(n, n.prefix)
	for _, attr := range attrs {
		if _, ok := declaredPrefix(attr); ok {
			continue
		}
		if attr.prefix != "" {
			attr.prefix, attr.Space = p.namespace(n, attr.prefix)
			if attr.prefix == "" {
				continue
			}
		}
		if slices.ContainsFunc(n.Attrs, func(a Attr) bool { return a.Name == attr.Name && a.Space == attr.Space }) {
			p.warn(BrokenTag, "The attribute %s stands twice on <%s>; the first was kept.", attr.Name, n.Name)
			continue
		}
		n.Attrs = append(n.Attrs, attr)
	}
	p.size += len(n.Attrs)
}

func declaredPrefix(attr Attr) (prefix string, ok bool) {
	if attr.prefix == "xmlns" {
		return attr.Name, true
	}
	return "", attr.prefix == "" && attr.Name == "xmlns"
}

// mayBind applies section 3 of Namespaces in XML 1.0.
func mayBind(prefix, uri string) bool {
	return prefix != "xml" && prefix != "xmlns" && uri != xmlNamespace && uri != xmlnsNamespace &&
		(prefix == "" || uri != "") && len(uri) <= maxNamespaceLength
}

// namespace resolves a prefix, declaring it on n if need be. It drops a prefix that cannot be declared.
func (p *parser) namespace(n *Node, prefix string) (kept, uri string) {
	if b := n.scope.lookup(prefix); b != nil {
		return prefix, b.uri
	}
	switch prefix {
	case "":
		return "", ""
	case "xml":
		return prefix, xmlNamespace
	}
	p.warn(UndeclaredPrefix, "The namespace prefix %s is used but not declared.", prefix)
	uri, usual := usualNamespaces[prefix]
	if !usual {
		uri = "urn:undeclared:" + url.PathEscape(prefix)
	}
	if prefix == "xmlns" || !p.bind(n, prefix, uri) {
		return p.namespace(n, "")
	}
	return prefix, uri
}
