package views

import (
	"fmt"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/graph"
)

// Network is what the graph's page shows.
type Network struct {
	Centre                   *registry.Summary // as asked for; nil if the page chose
	Drawing                  *graph.Drawing    // nil if there is nothing to draw
	Nodes, Edges, GroupCount int               // of the whole graph
	Groups                   []graph.Group     // on this page
	Page, LastPage           int
}

func (n *Network) pageURL(site *Site) func(int) string {
	around := ""
	if n.Centre != nil {
		around = string(n.Centre.ID)
	}
	return func(page int) string {
		return site.URL("/graph", "around", around, "page", strconv.Itoa(page)) + "#groups"
	}
}

func linkKinds() []registry.LinkKind {
	return []registry.LinkKind{registry.LinkFriend, registry.LinkProvenance, registry.LinkVersion}
}

// relation says what one repository does to another.
func relation(kind registry.LinkKind, mutual bool) string {
	switch {
	case kind == registry.LinkVersion:
		return "is another version of"
	case kind == registry.LinkProvenance && mutual:
		return "exchanges records with"
	case kind == registry.LinkProvenance:
		return "has records from"
	case mutual:
		return "is a mutual friend of"
	}
	return "names as a friend"
}

func curvePath(d *graph.Drawing, line graph.Line) string {
	const gap = 11
	start, control, end := d.Curve(line, gap)
	return fmt.Sprintf("M%.0f %.0fQ%.0f %.0f %.0f %.0f", start.X, start.Y, control.X, control.Y, end.X, end.Y)
}

func arrowhead(kind registry.LinkKind) string { return "url(#arrow-" + string(kind) + ")" }

func vertexClass(vertex graph.Vertex) string {
	switch {
	case vertex.Distance == 0:
		return "vertex centre"
	case !vertex.Registered():
		return "vertex unregistered"
	case !vertex.Status.Answered():
		return "vertex failing"
	}
	return "vertex"
}

// labelAt places a label outside the ring, or for the centre below its vertex.
func labelAt(vertex graph.Vertex) (x, y, anchor string) {
	switch {
	case vertex.Distance == 0:
		return "0", "28", "middle"
	case vertex.X < graph.Width/2:
		return "-13", "4.5", "end"
	}
	return "13", "4.5", "start"
}

// vertexLabel cuts a name to the room beside the ring, in which a CJK character
// takes the place of two. Its isolates do for SVG what bdi does for HTML.
func vertexLabel(vertex graph.Vertex) string {
	name, room := vertex.Name, 36
	if name == vertex.BaseURL {
		_, name, _ = strings.Cut(name, "://")
	}
	for i, r := range name {
		if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			room--
		}
		if room--; room < 0 {
			name = strings.TrimSpace(name[:i]) + "…"
			break
		}
	}
	return "\u2068" + name + "\u2069"
}
