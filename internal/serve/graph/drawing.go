package graph

import (
	"math"
	"slices"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Anywhere is a distance that reaches a whole group.
const Anywhere = math.MaxInt

const (
	// Width is that of every drawing. What the ring leaves free on either side is for labels.
	Width = 1000

	ringRadius   = 215 // across; its height grows with the nodes
	ringArc      = 0.9 // the share of the ring's height that nodes stand on, as labels would collide at its poles
	rowHeight    = 24  // the least between two nodes on one side
	sparseHeight = 84  // the most
	margin       = 54
	mostLines    = 120 // beyond which lines hide each other
)

// Point is a position in a drawing.
type Point struct{ X, Y float64 }

// Vertex is a node with its position.
type Vertex struct {
	Node
	Point
	Distance int // links from the centre
}

// Line stands for an edge, or for two of one kind that run both ways. From and To are places among the vertices.
type Line struct {
	Edge
	Mutual bool
}

// Drawing shows the surroundings of one node. That stands in the middle and the others on a
// ring, each in a row of its own, so that unlike in a force-directed layout no two labels can overlap.
type Drawing struct {
	Height   float64
	Vertices []Vertex // the centre first, then by distance
	Lines    []Line   // those of the centre first
	// What lies within the distance asked for, or runs between the vertices, but was left out for want of room.
	HiddenNodes, HiddenLines int
}

// Draw lays out up to limit nodes that lie within a distance of a centre, the nearest
// and best connected first. It returns nil if the centre has no links.
func (g *Graph) Draw(centre registry.ID, distance, limit int) *Drawing {
	start, ok := g.find(centre)
	if !ok {
		return nil
	}
	steps := g.walk(start, distance, make([]bool, len(g.Nodes)))
	d := &Drawing{HiddenNodes: max(0, len(steps)-limit)}
	steps = steps[:len(steps)-d.HiddenNodes]
	for _, s := range steps {
		d.Vertices = append(d.Vertices, Vertex{Node: g.Nodes[s.node], Distance: s.distance})
	}
	d.arrange(ringOrder(steps, 0))
	d.Lines = g.linesBetween(steps)
	if all := len(d.Lines); all > mostLines {
		d.Lines = slices.DeleteFunc(d.Lines, func(l Line) bool {
			return steps[l.From].via != l.To && steps[l.To].via != l.From
		})
		d.HiddenLines = all - len(d.Lines)
	}
	return d
}

// ringOrder lists the steps beyond one, each right before those reached through it, which keeps lines short.
func ringOrder(steps []step, from int) []int {
	var order []int
	for i, s := range steps {
		if s.via == from {
			order = append(append(order, i), ringOrder(steps, i)...)
		}
	}
	return order
}

// arrange goes round clockwise: down the right side and up the left.
func (d *Drawing) arrange(ring []int) {
	rows := (len(ring) + 1) / 2
	const roomy = 400 // the height that few nodes may spread over
	span := float64(max(rows-1, 0)) * max(rowHeight, min(sparseHeight, roomy/float64(max(rows, 1))))
	d.Height = span + 2*margin
	middle := Point{Width / 2, d.Height / 2}
	d.Vertices[0].Point = middle
	for i, vertex := range ring {
		side, row, count := 1.0, i, rows
		if i >= rows {
			side, row, count = -1, len(ring)-1-i, len(ring)-rows
		}
		height := 0.0 // from -1 at the top to 1 at the bottom
		if rows > 1 {
			height = float64(2*row-count+1) / float64(rows-1)
		}
		across := math.Sqrt(1 - math.Pow(ringArc*height*min(1, span/roomy), 2))
		d.Vertices[vertex].Point = Point{middle.X + side*ringRadius*across, middle.Y + height*span/2}
	}
}

func (g *Graph) linesBetween(steps []step) []Line {
	vertices := map[int]int{}
	for i, s := range steps {
		vertices[s.node] = i
	}
	var lines []Line
	for _, e := range g.Edges {
		from, fromShown := vertices[e.From]
		to, toShown := vertices[e.To]
		if !fromShown || !toShown {
			continue
		}
		_, mutual := slices.BinarySearchFunc(g.Edges, Edge{e.To, e.From, e.Kind}, compareEdges)
		if !mutual || from < to {
			lines = append(lines, Line{Edge{from, to, e.Kind}, mutual})
		}
	}
	slices.SortFunc(lines, func(a, b Line) int {
		return compareEdges(Edge{min(a.From, a.To), max(a.From, a.To), a.Kind},
			Edge{min(b.From, b.To), max(b.From, b.To), b.Kind})
	})
	return lines
}

// Curve returns a line as a quadratic Bézier curve that stops a gap short of its vertices.
func (d *Drawing) Curve(l Line, gap float64) (start, control, end Point) {
	start, end = d.Vertices[l.From].Point, d.Vertices[l.To].Point
	middle, centre := Point{(start.X + end.X) / 2, (start.Y + end.Y) / 2}, d.Vertices[0].Point
	length := math.Hypot(end.X-start.X, end.Y-start.Y)
	normal := Point{(start.Y - end.Y) / length, (end.X - start.X) / length}
	if normal.X*(centre.X-middle.X)+normal.Y*(centre.Y-middle.Y) < -1 {
		normal = Point{-normal.X, -normal.Y}
	}
	// Each kind bends differently, so that two lines between the same vertices stay apart.
	bend := map[registry.LinkKind]float64{registry.LinkProvenance: 20, registry.LinkVersion: 40}[l.Kind]
	switch sides := (start.X - centre.X) * (end.X - centre.X); {
	case sides > 0: // into the ring, away from the labels
		bend += 40 + length/8
	case sides < 0: // across the ring, away from its centre
		bend = -bend - 50
	}
	control = Point{middle.X + bend*normal.X, middle.Y + bend*normal.Y}
	return start.towards(control, gap), control, end.towards(control, gap)
}

func (p Point) towards(q Point, distance float64) Point {
	share := distance / math.Hypot(q.X-p.X, q.Y-p.Y)
	return Point{p.X + share*(q.X-p.X), p.Y + share*(q.Y-p.Y)}
}
