package xmltree

import (
	"slices"
	"strings"
)

// XML returns the element as a well-formed document of its own, with those of
// its ancestors' namespace bindings that it uses. Comments and processing
// instructions are left out. The result shares no memory with the tree.
func (n *Node) XML() string {
	if n == nil {
		return ""
	}
	var used []string
	size := 0
	use := func(prefix string) {
		if !slices.Contains(used, prefix) && n.scope.lookup(prefix) != nil {
			used = append(used, prefix)
		}
	}
	n.walk(func(node *Node) {
		size += node.size()
		if node.Name != "" {
			use(node.prefix)
		}
		for _, attr := range node.Attrs {
			if attr.prefix != "" {
				use(attr.prefix)
			}
			// The value of xsi:type is a qualified name too.
			if prefix, _, ok := strings.Cut(attr.Value, ":"); ok && attr.Name == "type" {
				use(prefix)
			}
		}
	})
	bindings := make([]*binding, len(used))
	for i, prefix := range used {
		bindings[i] = n.scope.lookup(prefix)
		size += bindings[i].size()
	}
	var out strings.Builder
	out.Grow(size)
	n.write(&out, bindings)
	return out.String()
}

// size estimates the bytes that the node takes, without its children.
func (n *Node) size() int {
	if n.Name == "" {
		return len(n.Text)
	}
	size := 2*(len(n.prefix)+len(n.Name)) + len("<:></:>")
	for _, attr := range n.Attrs {
		size += len(attr.prefix) + len(attr.Name) + len(attr.Value) + len(` :=""`)
	}
	for _, child := range n.Children {
		for b := child.scope; b != nil && b != n.scope; b = b.outer {
			size += b.size()
		}
	}
	return size
}

func (b *binding) size() int { return len(b.prefix) + len(b.uri) + len(` xmlns:=""`) }

func (n *Node) write(out *strings.Builder, declared []*binding) {
	if n.Name == "" {
		writeEscaped(out, n.Text, "&<>\r")
		return
	}
	out.WriteByte('<')
	writeName(out, n.prefix, n.Name)
	for _, b := range declared {
		if b.prefix == "" {
			writeAttr(out, "", "xmlns", b.uri)
		} else {
			writeAttr(out, "xmlns", b.prefix, b.uri)
		}
	}
	for _, attr := range n.Attrs {
		writeAttr(out, attr.prefix, attr.Name, attr.Value)
	}
	if len(n.Children) == 0 {
		out.WriteString("/>")
		return
	}
	out.WriteByte('>')
	for _, child := range n.Children {
		child.write(out, child.scope.since(n.scope))
	}
	out.WriteString("</")
	writeName(out, n.prefix, n.Name)
	out.WriteByte('>')
}

func writeName(out *strings.Builder, prefix, local string) {
	if prefix != "" {
		out.WriteString(prefix)
		out.WriteByte(':')
	}
	out.WriteString(local)
}

func writeAttr(out *strings.Builder, prefix, local, value string) {
	out.WriteByte(' ')
	writeName(out, prefix, local)
	out.WriteString(`="`)
	writeEscaped(out, value, "&<>\r\n\t\"")
	out.WriteByte('"')
}

var escapes = [256]string{'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&quot;",
	'\r': "&#13;", '\n': "&#10;", '\t': "&#9;"}

func writeEscaped(out *strings.Builder, text, special string) {
	start := 0
	for i := range len(text) {
		if c := text[i]; escapes[c] != "" && strings.IndexByte(special, c) >= 0 {
			out.WriteString(text[start:i])
			out.WriteString(escapes[c])
			start = i + 1
		}
	}
	out.WriteString(text[start:])
}
