package engine

import "testing"

func TestALabelDoesNotDependOnTheOrderOfArrival(t *testing.T) {
	for _, labels := range [][]string{{"TIDES", "tides", "Tides", ""}, {"", "Tides", "tides", "TIDES"}} {
		var v Vocabulary
		v.Add("tide", labels[0])
		seen := v.All()
		first := seen[0].Label
		for _, label := range labels[1:] {
			v.Add("tide", label)
		}
		if got := v.All()[0].Label; got != "Tides" || seen[0].Label != first {
			t.Errorf("%q give the label %s, and an earlier reader sees %s", labels, got, seen[0].Label)
		}
	}
}

func TestVocabulariesAreRenewedOnceTheyHaveDoubled(t *testing.T) {
	var g Growth
	for i, step := range []struct {
		size int
		want bool
	}{{0, false}, {50_000, false}, {100_000, false}, {120_000, true}, {60_000, false}, {120_000, false}} {
		if g.Outgrown(step.size) != step.want {
			t.Errorf("step %d should give %v", i, step.want)
		}
	}
}
