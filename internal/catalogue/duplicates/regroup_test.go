package duplicates

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// catalogue is an Index in memory, which keeps the groups that Regroup returns.
type catalogue struct {
	t       *testing.T
	copies  map[string]*Copy
	keys    map[string][]string
	rulings []Ruling
	groups  map[string]string // the IDs of each copy's group
	loads   int
}

func newCatalogue(t *testing.T) *catalogue {
	return &catalogue{t: t, copies: map[string]*Copy{}, keys: map[string][]string{}, groups: map[string]string{}}
}

func (c *catalogue) WithKey(key string, limit int) ([]string, error) {
	return c.keys[key][:min(limit, len(c.keys[key]))], nil
}

func (c *catalogue) Copy(id string) (*Copy, error) {
	c.loads++
	return c.copies[id], nil
}

func (c *catalogue) Rulings(id string) ([]Ruling, error) {
	return slices.DeleteFunc(slices.Clone(c.rulings), func(r Ruling) bool { return r.A != id && r.B != id }), nil
}

// put adds, changes or (with nil) deletes a copy.
func (c *catalogue) put(id string, after *Copy) {
	before := c.copies[id]
	if before != nil {
		for _, key := range before.Keys() {
			c.keys[key] = slices.DeleteFunc(c.keys[key], func(other string) bool { return other == id })
		}
	}
	delete(c.copies, id)
	delete(c.groups, id)
	if after != nil {
		c.copies[id] = after
		for _, key := range after.Keys() {
			c.keys[key] = append(c.keys[key], id)
		}
	}
	groups, err := Regroup(c, before, after)
	if err != nil {
		c.t.Fatal(err)
	}
	for _, group := range groups {
		if len(group.Links) != len(group.IDs)-1 {
			c.t.Errorf("%v has the links %v", group.IDs, group.Links)
		}
		for _, member := range group.IDs {
			c.groups[member] = strings.Join(group.IDs, "+")
		}
	}
}

// add names a copy after its repository's letter.
func (c *catalogue) add(id, values string) { c.put(id, copyOf(id[:1], id, values)) }

func (c *catalogue) rule(ruling Ruling) {
	c.rulings = append(c.rulings, ruling)
	c.put(ruling.A, c.copies[ruling.A])
	c.put(ruling.B, c.copies[ruling.B])
}

func (c *catalogue) expect(want string) {
	c.t.Helper()
	if got := strings.Join(slices.Compact(slices.Sorted(maps.Values(c.groups))), " "); got != want {
		c.t.Errorf("the groups are %q, want %q", got, want)
	}
}

func TestAThirdCopyDoesNotBridgeTwoWorks(t *testing.T) {
	c := newCatalogue(t)
	c.add("a1", tides+": Wales"+by)
	c.add("b1", tides+": Scotland"+by)
	c.add("c1", tides+by)
	c.expect("a1+c1 b1")

	c = newCatalogue(t)
	c.add("a1", tides+by+"|source Harbour Conference")
	c.add("a2", tides+by+"|source Marine Review")
	c.add("b1", tides+by+"|source Mar. Rev.")
	c.expect("a1 a2+b1")
	c.put("a2", nil)
	c.expect("a1+b1")
}

func TestTheOperatorHasTheLastWord(t *testing.T) {
	c := newCatalogue(t)
	for _, id := range []string{"a1", "b1", "c1"} {
		c.add(id, tides+by)
	}
	c.add("d1", "Gezeiten|date 1900")
	c.rule(Ruling{"d1", "b1", true})
	c.expect("a1+b1+c1+d1")
	c.rule(Ruling{"a1", "c1", false})
	c.expect("a1+b1+d1 c1")
	c.put("b1", nil)
	c.expect("a1 c1 d1")
}

func TestGroupsAndBlocksAreCapped(t *testing.T) {
	c := newCatalogue(t)
	sizeOfFirst := func() int { return strings.Count(c.groups["a00"], "+") + 1 }
	for i := range MaxBlock {
		c.add(fmt.Sprintf("a%02d", i), "Tides"+doi)
	}
	if sizeOfFirst() != MaxGroup {
		t.Errorf("a full block gives a group of %d", sizeOfFirst())
	}
	c.add("b1", "Tides"+doi)
	c.add("b2", "Tides"+doi)
	c.loads = 0
	c.add("b3", "Tides"+doi)
	if sizeOfFirst() != 1 || c.loads > 0 {
		t.Errorf("a key that is too common gives a group of %d, and costs %d reads", sizeOfFirst(), c.loads)
	}
	for _, id := range []string{"b1", "b2", "b3"} {
		c.put(id, nil)
	}
	if sizeOfFirst() != MaxGroup {
		t.Errorf("back within the limit, the group has %d", sizeOfFirst())
	}
}

func TestGroupsDoNotDependOnHistory(t *testing.T) {
	for seed := range uint64(6) {
		random := rand.New(rand.NewPCG(seed, 0))
		pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
		anyID := func() string { return pick("a", "b", "c", "d", "e") + pick("1", "2", "3", "4") }
		c := newCatalogue(t)
		for range 60 {
			id, other := anyID(), anyID()
			switch chance := random.IntN(12); {
			case chance == 0 && c.copies[id] != nil:
				c.put(id, nil)
			case chance == 1 && c.copies[id] != nil && c.copies[other] != nil && id < other &&
				!slices.ContainsFunc(c.rulings, func(r Ruling) bool { return r.A == id && r.B == other }):
				c.rule(Ruling{id, other, random.IntN(2) == 0})
			default:
				c.add(id, pick(tides, "Eel ladders at river weirs")+pick("", "", ": Wales", ": Kent", ", part 1")+
					pick(by, by, "|date 2019", "|creator A. Example|date 2020")+pick("", "", doi, "|origin a1")+
					pick("", "|source Tides; 3(1); 5", "|source Tides; 4(1); 9"))
			}
		}
		fresh := newCatalogue(t)
		fresh.rulings = c.rulings
		ids := slices.Sorted(maps.Keys(c.copies))
		random.Shuffle(len(ids), func(i, j int) { ids[i], ids[j] = ids[j], ids[i] })
		for _, id := range ids {
			fresh.put(id, c.copies[id])
		}
		if diff := cmp.Diff(fresh.groups, c.groups); diff != "" {
			t.Errorf("seed %d (-afresh +after changes):\n%s", seed, diff)
		}
	}
}
