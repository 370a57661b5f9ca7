package duplicates

import (
	"cmp"
	"maps"
	"slices"
)

// MaxGroup is the most copies that the rules put in one work. The operator may join more.
const MaxGroup = 30

// Group is the copies of one work.
type Group struct {
	IDs   []string // sorted
	Links []Link   // the matches that joined them; one fewer than the copies
}

// Link says why two copies are in one group.
type Link struct {
	A, B   string
	Reason Reason
}

// Ruling is the operator's decision that two copies are one work, or are not.
type Ruling struct {
	A, B string
	Same bool
}

// edge is a match between two copies, of which a is the lesser.
type edge struct {
	a, b *Copy
	match
}

func newEdge(a, b *Copy, m match) edge {
	if compareCopies(a, b) > 0 {
		a, b = b, a
	}
	return edge{a, b, m}
}

// idPair is two IDs, the lesser first.
type idPair [2]string

func pairOf(a, b string) idPair { return idPair{min(a, b), max(a, b)} }

// graph is some copies with all their matches, and the pairs that the operator has split.
type graph struct {
	copies []*Copy
	edges  map[idPair]edge
	split  map[idPair]bool
}

type cluster struct {
	copies []*Copy
	links  []Link
}

// groups joins along the edges, the strongest first, unless that would bring together copies that must stay apart.
func (g *graph) groups() []Group {
	clusters := make(map[string]*cluster, len(g.copies))
	for _, c := range g.copies {
		clusters[c.ID] = &cluster{copies: []*Copy{c}}
	}
	for _, e := range g.sortedEdges() {
		into, from := clusters[e.a.ID], clusters[e.b.ID]
		if into == from || !g.mayJoin(into, from, e.strength) {
			continue
		}
		into.copies = append(into.copies, from.copies...)
		into.links = append(append(into.links, from.links...), Link{e.a.ID, e.b.ID, e.reason})
		for _, c := range from.copies {
			clusters[c.ID] = into
		}
	}
	var groups []Group
	for _, c := range slices.SortedFunc(slices.Values(g.copies), compareCopies) {
		if cluster := clusters[c.ID]; cluster.copies[0] == c {
			group := Group{Links: cluster.links}
			for _, member := range cluster.copies {
				group.IDs = append(group.IDs, member.ID)
			}
			slices.Sort(group.IDs)
			groups = append(groups, group)
		}
	}
	return groups
}

func (g *graph) sortedEdges() []edge {
	return slices.SortedFunc(maps.Values(g.edges), func(x, y edge) int {
		return cmp.Or(y.strength-x.strength, compareCopies(x.a, y.a), compareCopies(x.b, y.b))
	})
}

func (g *graph) mayJoin(one, other *cluster, strength int) bool {
	if strength >= strengthOfOperator {
		return true
	}
	if len(one.copies)+len(other.copies) > MaxGroup {
		return false
	}
	for _, a := range one.copies {
		for _, b := range other.copies {
			ids := pairOf(a.ID, b.ID)
			if g.split[ids] {
				return false
			}
			if _, matched := g.edges[ids]; !matched && strength < strengthOfOrigin && !g.excused(a, b, one, other) {
				if e := newEdge(a, b, match{}); conflict(e.a, e.b) {
					return false
				}
			}
		}
	}
	return true
}

// excused reports whether a or b is in its cluster by a ruling or by provenance. Such a copy may contradict the others,
// so its conflicts must not block the true matches of the copy that it was joined to.
func (g *graph) excused(a, b *Copy, one, other *cluster) bool {
	standsIn := func(c *Copy, within *cluster, partner *Copy) bool {
		return slices.ContainsFunc(within.copies, func(twin *Copy) bool {
			_, matched := g.edges[pairOf(twin.ID, partner.ID)]
			return matched && g.edges[pairOf(c.ID, twin.ID)].strength >= strengthOfOrigin
		})
	}
	return standsIn(a, one, b) || standsIn(b, other, a)
}
