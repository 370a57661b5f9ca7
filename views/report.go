package views

import (
	"context"
	"slices"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// checkGroup is the checks of one group of a report.
type checkGroup struct {
	name          string
	noted, passed []registry.Check // noted are all that did not pass, the worst first
}

// worstFirst orders results.
func worstFirst() []registry.Result {
	return []registry.Result{registry.Fail, registry.Warn, registry.Unverified, registry.Pass}
}

func checkGroups(report *registry.Report) []checkGroup {
	var groups []checkGroup
	for _, check := range report.Checks {
		i := slices.IndexFunc(groups, func(g checkGroup) bool { return g.name == check.Group })
		if i < 0 {
			i, groups = len(groups), append(groups, checkGroup{name: check.Group})
		}
		if check.Result == registry.Pass {
			groups[i].passed = append(groups[i].passed, check)
		} else {
			groups[i].noted = append(groups[i].noted, check)
		}
	}
	order := worstFirst()
	for _, group := range groups {
		slices.SortStableFunc(group.noted, func(a, b registry.Check) int {
			return slices.Index(order, a.Result) - slices.Index(order, b.Result)
		})
	}
	return groups
}

// tally writes "2 failed, 31 passed".
func tally(ctx context.Context, checks ...[]registry.Check) string {
	counts := map[registry.Result]int{}
	for _, check := range slices.Concat(checks...) {
		counts[check.Result]++
	}
	words := map[registry.Result]string{registry.Fail: "{0} failed", registry.Warn: "{0} warned",
		registry.Unverified: "{0} unverified", registry.Pass: "{0} passed"}
	var parts []string
	for _, result := range worstFirst() {
		if counts[result] > 0 {
			parts = append(parts, t(ctx, words[result], number(ctx, counts[result])))
		}
	}
	return commaList(ctx, parts)
}

func resultTone(result registry.Result) string {
	switch result {
	case registry.Pass:
		return "good"
	case registry.Warn:
		return "warn"
	case registry.Fail:
		return "bad"
	}
	return "neutral"
}
