// Package xmltree reads XML, however damaged, into a tree. It is the one place
// where bad XML is repaired, and it names each repair in a warning.
//
// It loads nothing from outside the document, and bounds the depth and size of
// the tree. The strings in a tree share the memory of the whole document, so
// clone those that are kept for long.
package xmltree

import "strings"

// Node is an element or a run of text. All its methods accept a nil receiver.
type Node struct {
	Space    string // namespace URI
	Name     string // local name; "" for text
	Text     string // of a text node, with references resolved
	Attrs    []Attr // without namespace declarations
	Children []*Node
	Cut      bool // the document ended inside this element

	prefix string
	scope  *binding
}

// Attr is an attribute. xml:lang has the Name "lang".
type Attr struct {
	Space, Name, Value string

	prefix string
}

// Child returns the first child element with this local name, or nil.
func (n *Node) Child(name string) *Node {
	for _, child := range n.children() {
		if child.Name == name {
			return child
		}
	}
	return nil
}

// ChildrenNamed returns the child elements with this local name.
func (n *Node) ChildrenNamed(name string) []*Node {
	var named []*Node
	for _, child := range n.children() {
		if child.Name == name {
			named = append(named, child)
		}
	}
	return named
}

// Elements returns the children that are not text.
func (n *Node) Elements() []*Node {
	var elements []*Node
	for _, child := range n.children() {
		if child.Name != "" {
			elements = append(elements, child)
		}
	}
	return elements
}

func (n *Node) children() []*Node {
	if n == nil {
		return nil
	}
	return n.Children
}

// Attr returns the value of the first attribute with this local name, or "".
func (n *Node) Attr(name string) string {
	if n == nil {
		return ""
	}
	for _, attr := range n.Attrs {
		if attr.Name == name {
			return attr.Value
		}
	}
	return ""
}

// AllText returns the text of all descendants, as it is.
func (n *Node) AllText() string {
	switch {
	case n == nil:
		return ""
	case n.Name == "":
		return n.Text
	case len(n.Children) == 1:
		return n.Children[0].AllText()
	}
	var text strings.Builder
	n.walk(func(node *Node) { text.WriteString(node.Text) })
	return text.String()
}

// ChildText returns a copy of the text of the first child with this name, without outer white space.
func (n *Node) ChildText(name string) string {
	return strings.Clone(strings.TrimSpace(n.Child(name).AllText()))
}

// walk visits n and its descendants in document order.
func (n *Node) walk(visit func(*Node)) {
	visit(n)
	for _, child := range n.Children {
		child.walk(visit)
	}
}
