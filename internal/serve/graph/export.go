package graph

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmlwriter"
)

const unregistered = "unregistered"

// WriteDOT writes the graph in the language of Graphviz.
func (g *Graph) WriteDOT(w io.Writer) error {
	// Graphviz reads both backslash escapes and HTML entities in a label.
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;", "\n", " ", "\r", " ").Replace
	out := bufio.NewWriter(w)
	fmt.Fprintln(out, "digraph repositories {")
	for _, n := range g.Nodes {
		fmt.Fprintf(out, "  \"%s\" [label=\"%s\", URL=\"%s\", status=\"%s\"];\n", n.ID, escape(n.Name),
			escape(n.BaseURL), cmp.Or(n.Status, unregistered))
	}
	for _, e := range g.Edges {
		fmt.Fprintf(out, "  \"%s\" -> \"%s\" [label=\"%s\"];\n", g.Nodes[e.From].ID, g.Nodes[e.To].ID, e.Kind)
	}
	fmt.Fprintln(out, "}")
	return out.Flush()
}

// WriteGraphML writes the graph as GraphML, which Gephi, Cytoscape and NetworkX read.
func (g *Graph) WriteGraphML(out io.Writer) error {
	w := xmlwriter.NewIndented("  ")
	w.Declaration()
	w.Open("graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns")
	for _, key := range [][2]string{{"label", "node"}, {"baseURL", "node"}, {"status", "node"}, {"kind", "edge"}} {
		w.Element("key", "", "id", key[0], "for", key[1], "attr.name", key[0], "attr.type", "string")
	}
	w.Open("graph", "edgedefault", "directed")
	for _, n := range g.Nodes {
		w.Open("node", "id", string(n.ID))
		w.Element("data", n.Name, "key", "label")
		w.Element("data", n.BaseURL, "key", "baseURL")
		w.Element("data", string(cmp.Or(n.Status, unregistered)), "key", "status")
		w.Close("node")
	}
	for _, e := range g.Edges {
		w.Open("edge", "source", string(g.Nodes[e.From].ID), "target", string(g.Nodes[e.To].ID))
		w.Element("data", string(e.Kind), "key", "kind")
		w.Close("edge")
	}
	w.Close("graph")
	w.Close("graphml")
	return w.Finish(out)
}
