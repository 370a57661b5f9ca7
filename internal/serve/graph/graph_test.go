package graph

import (
	"encoding/xml"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// network is a registry whose repositories go by short names.
type network map[registry.ID]*registry.Summary

func urlOf(name string) string     { return "https://" + name + ".example/oai" }
func idOf(name string) registry.ID { return registry.IDFor(urlOf(name)) }

func (n network) add(name string, friends ...string) *registry.Summary {
	r := &registry.Summary{ID: idOf(name), Name: name, BaseURL: urlOf(name), Status: registry.StatusUp}
	for _, friend := range friends {
		r.Links = append(r.Links, registry.Link{Kind: registry.LinkFriend, BaseURL: urlOf(friend)})
	}
	n[r.ID] = r
	return r
}

// graph takes the repositories in a different order each time.
func (n network) graph() *Graph {
	var all []*registry.Summary
	for _, r := range n {
		all = append(all, r)
	}
	return New(all, func(id registry.ID) *registry.Summary { return n[id] })
}

func randomNetwork(size, links int) network {
	n, random := network{}, rand.New(rand.NewPCG(1, 2))
	for i := range size {
		var friends []string
		for range links {
			friends = append(friends, fmt.Sprint("r", random.IntN(size)))
		}
		n.add(fmt.Sprint("r", i), friends...)
	}
	return n
}

func TestGroups(t *testing.T) {
	n := network{}
	n.add("a", "b", "b", "www.b", "a")
	n.add("b", "a", "c", "stranger")
	n.add("c")
	n.add("narcissus", "narcissus")
	n.add("x", "elsewhere")
	g := n.graph()

	var got []string
	for _, group := range g.Groups() {
		got = append(got, fmt.Sprint(group.Hub.Name, group.Size))
	}
	if diff := cmp.Diff([]string{"b4", "x2"}, got); diff != "" {
		t.Error(diff)
	}
	if group := g.GroupOf(idOf("c")); len(group.Nodes) != 4 || len(group.Edges) != 4 {
		t.Errorf("the group of c is %+v", group)
	}
	if g.Draw(idOf("narcissus"), Anywhere, 10) != nil || len(g.GroupOf(idOf("narcissus")).Nodes) > 0 {
		t.Error("a link to oneself counts")
	}
}

func TestDrawTakesTheNearest(t *testing.T) {
	n := network{}
	n.add("a", "b", "absent")
	n.add("b", "a", "c")
	n.add("c", "d")
	for _, c := range []struct {
		distance, limit int
		lines           string
		hidden          int
	}{
		{1, 10, "a<>b a>" + urlOf("absent"), 0},
		{1, 2, "a<>b", 1},
		{Anywhere, 4, "a<>b a>" + urlOf("absent") + " b>c", 1},
	} {
		d := n.graph().Draw(idOf("a"), c.distance, c.limit)
		var lines []string
		for _, l := range d.Lines {
			lines = append(lines, d.Vertices[l.From].Name+map[bool]string{false: ">", true: "<>"}[l.Mutual]+d.Vertices[l.To].Name)
		}
		if got := strings.Join(lines, " "); got != c.lines || d.HiddenNodes != c.hidden {
			t.Errorf("%+v: drew %s and hid %d", c, got, d.HiddenNodes)
		}
	}
}

func TestEveryDrawingIsLegible(t *testing.T) {
	for _, links := range []int{2, 40} {
		n := randomNetwork(80, links)
		g, again := n.graph(), n.graph()
		for limit := 2; limit <= 61; limit++ {
			d := g.Draw(idOf("r0"), Anywhere, limit)
			if diff := cmp.Diff(d, again.Draw(idOf("r0"), Anywhere, limit)); diff != "" {
				t.Fatalf("the drawing hangs on the order of the input: %s", diff)
			}
			if len(d.Vertices) != limit || len(d.Lines) > mostLines {
				t.Fatalf("%d vertices and %d lines for a limit of %d", len(d.Vertices), len(d.Lines), limit)
			}
			checkRoom(t, d)
		}
	}
}

func checkRoom(t *testing.T, d *Drawing) {
	t.Helper()
	inside := func(p Point) bool { return math.Abs(p.X-Width/2) <= ringRadius+1 && p.Y >= 0 && p.Y <= d.Height }
	for i, a := range d.Vertices {
		if !inside(a.Point) || !slices.ContainsFunc(d.Lines, func(l Line) bool { return l.From == i || l.To == i }) {
			t.Fatalf("%+v is out of bounds or has no line", a)
		}
		for _, b := range d.Vertices[i+1:] {
			if sameSide := (a.X-Width/2)*(b.X-Width/2) > 0; sameSide && math.Abs(a.Y-b.Y) < rowHeight-0.01 {
				t.Fatalf("the labels of %+v and %+v overlap", a, b)
			}
		}
	}
	for _, l := range d.Lines {
		if start, control, end := d.Curve(l, 10); !inside(start) || !inside(end) || math.IsNaN(control.X+control.Y) {
			t.Fatalf("%+v runs %v, %v, %v", l, start, control, end)
		}
	}
}

func TestExportsKeepNamesAsText(t *testing.T) {
	const name = `"]; <b> &amp; \N\`
	n := network{}
	n.add("a", "b").Name = name
	var dot, ml strings.Builder
	if err := n.graph().WriteDOT(&dot); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{`[label="\"]; <b> &amp;amp; \\N\\", `, `status="unregistered"`, fmt.Sprintf(`"%s" -> "%s" [label="friend"]`, idOf("a"), idOf("b"))} {
		if !strings.Contains(dot.String(), want) {
			t.Errorf("%s lacks %s", dot.String(), want)
		}
	}
	if err := n.graph().WriteGraphML(&ml); err != nil {
		t.Fatal(err)
	}
	var read struct {
		Data  []string `xml:"graph>node>data"`
		Edges []struct {
			Target string `xml:"target,attr"`
		} `xml:"graph>edge"`
	}
	if err := xml.Unmarshal([]byte(ml.String()), &read); err != nil {
		t.Fatal(err)
	}
	if read.Data[0] != name || read.Edges[0].Target != string(idOf("b")) {
		t.Errorf("read back as %+v", read)
	}
}

// BenchmarkPage does what the graph's page does, for 5,000 repositories with three links each.
func BenchmarkPage(b *testing.B) {
	n := randomNetwork(5000, 3)
	for b.Loop() {
		g := n.graph()
		g.Draw(g.Groups()[0].Hub.ID, Anywhere, 61)
	}
}
