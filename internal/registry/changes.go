package registry

import (
	"fmt"
	"slices"
	"strings"
)

// SetChanges names the sets that a visit added, removed, or found renamed or described anew.
type SetChanges struct {
	Added, Removed, Changed []string
}

// Changes says what is news between two states of a repository. before is nil for a new one.
func Changes(before, after *Repository, sets SetChanges) []Change {
	if !after.Listed() {
		return nil
	}
	if before == nil || !before.Listed() {
		detail := fmt.Sprintf("New in the registry, with %s and %s.", Counted(after.SetCount, "set"),
			Counted(len(after.Formats), "format"))
		return []Change{{ChangeNew, detail}}
	}
	var changes []Change
	if before.BaseURL != after.BaseURL {
		changes = append(changes, Change{ChangeMoved,
			fmt.Sprintf("Moved from %s to %s.", before.BaseURL, after.BaseURL)})
	}
	switch was, is := before.Status.Answered(), after.Status.Answered(); {
	case was && !is:
		changes = append(changes, Change{ChangeDown, "Went down: " + after.Reason})
	case !was && is:
		changes = append(changes, Change{ChangeBack, "Answers again."})
	}
	if before.Name() != after.Name() {
		changes = append(changes, Change{ChangeName,
			fmt.Sprintf("Renamed from “%s” to “%s”.", before.Name(), after.Name())})
	}
	if detail := listing("set", "added", sets.Added) + listing("set", "removed",
		sets.Removed) + listing("set", "changed", sets.Changed); detail != "" {
		changes = append(changes, Change{ChangeSets, strings.TrimSpace(detail)})
	}
	had, has := before.Prefixes(), after.Prefixes()
	if detail := listing("format", "added", without(has, had)) + listing("format",
		"removed", without(had, has)); detail != "" {
		changes = append(changes, Change{ChangeFormats, strings.TrimSpace(detail)})
	}
	return changes
}

func without(all, unwanted []string) []string {
	return slices.DeleteFunc(slices.Clone(all), func(s string) bool { return slices.Contains(unwanted, s) })
}

func listing(noun, verb string, names []string) string {
	const shown = 10
	if len(names) == 0 {
		return ""
	}
	text := strings.Join(names[:min(shown, len(names))], "; ")
	if len(names) > shown {
		text += fmt.Sprintf(" and %d more", len(names)-shown)
	}
	return fmt.Sprintf("%s %s: %s. ", Counted(len(names), noun), verb, text)
}
