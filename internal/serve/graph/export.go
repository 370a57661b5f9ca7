package graph

import (
	"bufio"
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
)

const unregistered = "unregistered"

// WriteDOT writes the graph in the language of Graphviz.
func (g *Graph) WriteDOT(w io.Writer) error {
	// Graphviz reads both backslash escapes and HTML entities in a label.
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;", "\n", " ", "\r", " ").Replace
	out := bufio.NewWriter(w)
	fmt.Fprintln(out, "digraph repositories {")
	for _, n := range g.Nodes {
		fmt.Fprintf(out, "  \"%s\" [label=\"%s\", URL=\"%s\", status=\"%s\"];\n", n.ID, escape(n.Name), escape(n.BaseURL), cmp.Or(n.Status, unregistered))
	}
	for _, e := range g.Edges {
		fmt.Fprintf(out, "  \"%s\" -> \"%s\" [label=\"%s\"];\n", g.Nodes[e.From].ID, g.Nodes[e.To].ID, e.Kind)
	}
	fmt.Fprintln(out, "}")
	return out.Flush()
}

type graphML struct {
	XMLName xml.Name     `xml:"http://graphml.graphdrawing.org/xmlns graphml"`
	Keys    []graphMLKey `xml:"key"`
	Graph   struct {
		Direction string        `xml:"edgedefault,attr"`
		Nodes     []graphMLNode `xml:"node"`
		Edges     []graphMLEdge `xml:"edge"`
	} `xml:"graph"`
}

type graphMLKey struct {
	ID   string `xml:"id,attr"`
	For  string `xml:"for,attr"`
	Name string `xml:"attr.name,attr"`
	Type string `xml:"attr.type,attr"`
}

type graphMLNode struct {
	ID   string        `xml:"id,attr"`
	Data []graphMLData `xml:"data"`
}

type graphMLEdge struct {
	Source string      `xml:"source,attr"`
	Target string      `xml:"target,attr"`
	Data   graphMLData `xml:"data"`
}

type graphMLData struct {
	Key   string `xml:"key,attr"`
	Value string `xml:",chardata"`
}

// WriteGraphML writes the graph as GraphML, which Gephi, Cytoscape and NetworkX read.
func (g *Graph) WriteGraphML(w io.Writer) error {
	key := func(name, of string) graphMLKey { return graphMLKey{name, of, name, "string"} }
	document := graphML{Keys: []graphMLKey{key("label", "node"), key("baseURL", "node"), key("status", "node"), key("kind", "edge")}}
	document.Graph.Direction = "directed"
	for _, n := range g.Nodes {
		data := []graphMLData{{"label", n.Name}, {"baseURL", n.BaseURL}, {"status", string(cmp.Or(n.Status, unregistered))}}
		document.Graph.Nodes = append(document.Graph.Nodes, graphMLNode{string(n.ID), data})
	}
	for _, e := range g.Edges {
		edge := graphMLEdge{string(g.Nodes[e.From].ID), string(g.Nodes[e.To].ID), graphMLData{"kind", string(e.Kind)}}
		document.Graph.Edges = append(document.Graph.Edges, edge)
	}
	if _, err := io.WriteString(w, xml.Header); err != nil {
		return err
	}
	encoder := xml.NewEncoder(w)
	encoder.Indent("", "  ")
	return encoder.Encode(document)
}
