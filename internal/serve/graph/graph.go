// Package graph turns the links between repositories into a graph, picks the
// part of it that one drawing can show, lays that out, and exports DOT and GraphML.
//
// It does no I/O of its own, and equal input gives equal output.
package graph

import (
	"cmp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Node is a repository, or a URL that one names and the registry does not hold.
type Node struct {
	ID      registry.ID
	Name    string
	BaseURL string
	Status  registry.Status // "" if it is not registered
}

// Registered reports whether the node has a page.
func (n Node) Registered() bool { return n.Status != "" }

// Edge is one node's mention of another. From and To are places among the nodes.
type Edge struct {
	From, To int
	Kind     registry.LinkKind
}

// Graph holds only nodes that have a link, in the order of their names.
type Graph struct {
	Nodes []Node
	Edges []Edge

	neighbours [][]int // of each node, either way, the best connected first
}

// New gathers the links of some repositories. find returns the repository that
// has a URL with this registry.IDFor, or nil.
func New(repositories []*registry.Summary, find func(registry.ID) *registry.Summary) *Graph {
	var nodes []Node
	var edges []Edge
	byID, byURL := map[registry.ID]int{}, map[string]int{}
	place := func(n Node) int {
		if _, ok := byID[n.ID]; !ok {
			byID[n.ID], nodes = len(nodes), append(nodes, n)
		}
		return byID[n.ID]
	}
	for _, r := range repositories {
		for _, link := range r.Links {
			to, ok := byURL[link.BaseURL]
			if !ok {
				to = place(nodeAt(link.BaseURL, find))
				byURL[link.BaseURL] = to
			}
			if from := place(nodeOf(r)); from != to {
				edges = append(edges, Edge{from, to, link.Kind})
			}
		}
	}
	return assemble(nodes, edges)
}

func nodeOf(r *registry.Summary) Node { return Node{r.ID, r.Name, r.BaseURL, r.Status} }

func nodeAt(baseURL string, find func(registry.ID) *registry.Summary) Node {
	id := registry.IDFor(baseURL)
	if r := find(id); r != nil {
		return nodeOf(r)
	}
	return Node{ID: id, Name: baseURL, BaseURL: baseURL}
}

// assemble makes a graph of the edges and of the nodes that they touch, each once and in a fixed order.
func assemble(nodes []Node, edges []Edge) *Graph {
	var used []int
	place := map[int]int{}
	for _, e := range edges {
		for _, n := range [...]int{e.From, e.To} {
			if _, ok := place[n]; !ok {
				place[n], used = 0, append(used, n)
			}
		}
	}
	slices.SortFunc(used, func(a, b int) int {
		return cmp.Or(strings.Compare(nodes[a].Name, nodes[b].Name), cmp.Compare(nodes[a].ID, nodes[b].ID))
	})
	g := &Graph{}
	for _, n := range used {
		place[n], g.Nodes = len(g.Nodes), append(g.Nodes, nodes[n])
	}
	for _, e := range edges {
		g.Edges = append(g.Edges, Edge{place[e.From], place[e.To], e.Kind})
	}
	slices.SortFunc(g.Edges, compareEdges)
	g.Edges = slices.Compact(g.Edges)
	g.findNeighbours()
	return g
}

func compareEdges(a, b Edge) int {
	return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To), cmp.Compare(a.Kind, b.Kind))
}

func (g *Graph) findNeighbours() {
	g.neighbours = make([][]int, len(g.Nodes))
	for _, e := range g.Edges {
		g.neighbours[e.From] = append(g.neighbours[e.From], e.To)
		g.neighbours[e.To] = append(g.neighbours[e.To], e.From)
	}
	for n, list := range g.neighbours {
		slices.Sort(list)
		g.neighbours[n] = slices.Compact(list)
	}
	for _, list := range g.neighbours {
		slices.SortFunc(list, g.byProminence)
	}
}

// byProminence puts registered nodes first, and of those the best connected.
func (g *Graph) byProminence(a, b int) int {
	if registered := g.Nodes[a].Registered(); registered != g.Nodes[b].Registered() {
		if registered {
			return -1
		}
		return 1
	}
	return cmp.Or(cmp.Compare(len(g.neighbours[b]), len(g.neighbours[a])), cmp.Compare(a, b))
}

func (g *Graph) find(id registry.ID) (place int, ok bool) {
	place = slices.IndexFunc(g.Nodes, func(n Node) bool { return n.ID == id })
	return place, place >= 0
}

// step is a node as a breadth-first walk reaches it.
type step struct {
	node, via int // via is the place of the step before, among the steps
	distance  int
}

// walk returns the nodes that lie at most so many links from a start, nearest first, and marks them as seen.
func (g *Graph) walk(start, distance int, seen []bool) []step {
	steps := []step{{node: start, via: -1}}
	seen[start] = true
	for i := 0; i < len(steps) && steps[i].distance < distance; i++ {
		for _, n := range g.neighbours[steps[i].node] {
			if !seen[n] {
				seen[n], steps = true, append(steps, step{n, i, steps[i].distance + 1})
			}
		}
	}
	return steps
}

// Group is a connected component: nodes that links join, directly or through others.
type Group struct {
	Hub  Node // its best connected repository
	Size int
}

// Groups lists the graph's groups, the largest first.
func (g *Graph) Groups() []Group {
	var groups []Group
	seen := make([]bool, len(g.Nodes))
	for n := range g.Nodes {
		if !seen[n] {
			steps := g.walk(n, len(g.Nodes), seen)
			hub := slices.MinFunc(steps, func(a, b step) int { return g.byProminence(a.node, b.node) })
			groups = append(groups, Group{g.Nodes[hub.node], len(steps)})
		}
	}
	slices.SortStableFunc(groups, func(a, b Group) int { return cmp.Compare(b.Size, a.Size) })
	return groups
}

// GroupOf returns the group that a node is in, as a graph. It is empty if the node has no links.
func (g *Graph) GroupOf(id registry.ID) *Graph {
	seen := make([]bool, len(g.Nodes))
	if start, ok := g.find(id); ok {
		g.walk(start, len(g.Nodes), seen)
	}
	return assemble(g.Nodes, slices.DeleteFunc(slices.Clone(g.Edges), func(e Edge) bool { return !seen[e.From] }))
}
