package cql

import (
	"encoding/xml"
	"slices"
	"strconv"
	"strings"
)

// XCQL returns the query as an xcql element of the OASIS schema, which SRU 2.0 uses.
//
// That schema has prefixes only at the top, so those of a [Scope] move there
// under new names, and the names that used them follow. It also wants a modifier
// on every sort key, so a key without one gets sort.ascending, the default.
// A character that XML cannot carry becomes U+FFFD.
func (q *Query) XCQL() string {
	h := hoister{stem: unusedStem(q), prefixes: slices.Clone(q.Prefixes)}
	root := h.node(q.Root)

	w := xcqlWriter{boolean: "Boolean"}
	w.WriteString(`<xcql xmlns="http://docs.oasis-open.org/ns/search-ws/xcql">`)
	w.prefixes(h.prefixes, "")
	if clause, ok := root.(*Clause); ok {
		w.element("triple", "", func() { w.operand(clause, "") })
	} else {
		w.operand(root, "")
	}
	w.sortKeys(q.SortKeys)
	w.WriteString("</xcql>")
	return w.String()
}

// XCQL1 returns the query in the older schema of SRU 1.1 and 1.2, as the content
// of an xQuery element: a prefixes element if there are any, then a searchClause
// or a triple. That schema has no place for sort keys, so they are left out.
func (q *Query) XCQL1() string {
	w := xcqlWriter{boolean: "boolean"}
	w.operand(&Scope{Prefixes: q.Prefixes, Node: q.Root}, ` xmlns="http://www.loc.gov/zing/cql/xcql/"`)
	return w.String()
}

type xcqlWriter struct {
	strings.Builder
	boolean string // the schemas spell this element differently
}

// operand writes a node. The outermost elements get attrs.
func (w *xcqlWriter) operand(node Node, attrs string) {
	var prefixes []Prefix
	for scope, ok := node.(*Scope); ok; scope, ok = node.(*Scope) {
		prefixes, node = append(prefixes, scope.Prefixes...), scope.Node
	}
	w.prefixes(prefixes, attrs)
	switch n := node.(type) {
	case *Clause:
		w.element("searchClause", attrs, func() {
			w.text("index", n.Index)
			w.modified("relation", n.Relation, n.Modifiers)
			w.text("term", n.Term)
		})
	case *Boolean:
		w.element("triple", attrs, func() {
			w.modified(w.boolean, string(n.Op), n.Modifiers)
			w.element("leftOperand", "", func() { w.operand(n.Left, "") })
			w.element("rightOperand", "", func() { w.operand(n.Right, "") })
		})
	}
}

func (w *xcqlWriter) prefixes(prefixes []Prefix, attrs string) {
	writeList(w, "prefixes", attrs, "prefix", prefixes, func(prefix Prefix) {
		w.text("name", prefix.Name)
		w.text("identifier", prefix.URI)
	})
}

func (w *xcqlWriter) sortKeys(keys []SortKey) {
	writeList(w, "sortKeys", "", "key", keys, func(key SortKey) {
		if len(key.Modifiers) == 0 {
			key.Modifiers = []Modifier{{Name: "sort.ascending"}}
		}
		w.text("index", key.Index)
		w.modifiers(key.Modifiers)
	})
}

func (w *xcqlWriter) modified(name, value string, modifiers []Modifier) {
	w.element(name, "", func() {
		w.text("value", value)
		w.modifiers(modifiers)
	})
}

func (w *xcqlWriter) modifiers(modifiers []Modifier) {
	writeList(w, "modifiers", "", "modifier", modifiers, func(modifier Modifier) {
		w.text("type", modifier.Name)
		if modifier.Comparison != "" {
			w.text("comparison", modifier.Comparison)
			w.text("value", modifier.Value)
		}
	})
}

// writeList writes nothing for no items, because neither schema allows an empty list.
func writeList[T any](w *xcqlWriter, name, attrs, itemName string, items []T, content func(T)) {
	if len(items) == 0 {
		return
	}
	w.element(name, attrs, func() {
		for _, item := range items {
			w.element(itemName, "", func() { content(item) })
		}
	})
}

func (w *xcqlWriter) text(name, text string) {
	w.element(name, "", func() {
		_ = xml.EscapeText(w, []byte(text)) // a strings.Builder never fails
	})
}

func (w *xcqlWriter) element(name, attrs string, content func()) {
	w.WriteString("<" + name + attrs + ">")
	content()
	w.WriteString("</" + name + ">")
}

// hoister copies a tree without its scopes, and collects their prefixes under names of their own.
type hoister struct {
	stem     string
	prefixes []Prefix
	renamed  []renaming // those in force, innermost last
}

type renaming struct{ from, to string }

// unusedStem returns the start of names that the query cannot hold already.
func unusedStem(q *Query) string {
	text := strings.ToLower(q.String())
	stem := "scope"
	for n := 1; strings.Contains(text, stem); n++ {
		stem = "scope" + strconv.Itoa(n) + "_"
	}
	return stem
}

func (h *hoister) node(node Node) Node {
	switch n := node.(type) {
	case *Clause:
		return &Clause{
			Index: h.qualify(n.Index, true), Relation: h.qualify(n.Relation, false),
			Modifiers: h.modifiers(n.Modifiers), Term: n.Term,
		}
	case *Boolean:
		return &Boolean{Op: n.Op, Modifiers: h.modifiers(n.Modifiers), Left: h.node(n.Left), Right: h.node(n.Right)}
	case *Scope:
		outer := len(h.renamed)
		for _, prefix := range n.Prefixes {
			name := h.stem + strconv.Itoa(len(h.prefixes)+1)
			h.prefixes = append(h.prefixes, Prefix{Name: name, URI: prefix.URI})
			h.renamed = append(h.renamed, renaming{prefix.Name, name})
		}
		node = h.node(n.Node)
		h.renamed = h.renamed[:outer]
	}
	return node
}

func (h *hoister) modifiers(modifiers []Modifier) []Modifier {
	modifiers = slices.Clone(modifiers)
	for i := range modifiers {
		modifiers[i].Name = h.qualify(modifiers[i].Name, false)
	}
	return modifiers
}

// qualify gives a name its new prefix. Of the names without one, only indexes belong to an assigned set.
func (h *hoister) qualify(name string, isIndex bool) string {
	prefix, base, found := strings.Cut(name, ".")
	if !found {
		prefix, base = "", name
	}
	for _, r := range slices.Backward(h.renamed) {
		if (found || isIndex) && strings.EqualFold(r.from, prefix) {
			return r.to + "." + base
		}
	}
	return name
}
