package bag

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// The codes of warnings, as in JSON and in bag.xsd.
const (
	warnDown       = "down"
	warnProtocol   = "protocol"
	warnRemoved    = "removed"
	warnSetGone    = "set-gone"
	warnFormatGone = "format-gone"
	warnCovered    = "covered"
	warnRepeats    = "aggregator"
)

func (i *Item) warn(code, detail string) {
	i.Warnings = append(i.Warnings, registry.Warning{Code: code, Detail: detail})
}

func (i *Item) warned(codes ...string) bool {
	return slices.ContainsFunc(i.Warnings, func(w registry.Warning) bool { return slices.Contains(codes, w.Code) })
}

// Lapsed reports whether the registry no longer knows what the item asks for.
func (i *Item) Lapsed() bool { return i.warned(warnRemoved, warnSetGone, warnFormatGone) }

// Unlisted reports whether the item's repository or set has left the registry, and so has no page.
func (i *Item) Unlisted() bool { return i.warned(warnRemoved, warnSetGone) }

// Covered reports whether another item of the bag includes all of this one's records.
func (i *Item) Covered() bool { return i.warned(warnCovered) }

func downSentence(r *registry.Repository) string {
	format := "The repository has been down since %s. %s"
	switch r.Status {
	case registry.StatusBlocked:
		format = "The repository has been refusing harvesters since %s. %s"
	case registry.StatusNotOAI:
		format = "The repository has been answering with something other than OAI-PMH since %s. %s"
	}
	since := cmp.Or(r.FailingSince, r.LastVisit)
	return strings.TrimSpace(fmt.Sprintf(format, since.Format(time.DateOnly), r.Reason))
}

// protocolSentence warns that a standard OAI-PMH 2.0 harvester may fail on this repository, or returns "".
func protocolSentence(r *registry.Repository) string {
	switch {
	case !r.Listed():
		return ""
	case r.Identify.Static:
		return "This is a static repository: one file, which takes no requests. Download it from its base URL, " +
			"or harvest it through a gateway."
	case strings.HasPrefix(r.Identify.Protocol, "1."):
		return "The repository speaks version 1 of OAI-PMH, which most harvesters cannot read."
	}
	return ""
}

// cell is what one harvest asks for.
type cell struct {
	repository  registry.ID
	set, format string
}

// warnOfCovered finds the items whose records all come with another item. It maps
// the index of each to that of the widest such item, which is itself not covered.
func warnOfCovered(items []Item) (covers map[int]int) {
	first := map[cell]int{}
	for i, item := range slices.Backward(items) {
		if !item.Lapsed() {
			first[cell{item.Repository, item.Set, item.Format}] = i
		}
	}
	covers = map[int]int{}
	for i := range items {
		item := &items[i]
		if item.Lapsed() {
			continue
		}
		for _, spec := range enclosingSpecs(item.Set) {
			if wider, ok := first[cell{item.Repository, spec, item.Format}]; ok && wider != i {
				covers[i] = wider
				item.warn(warnCovered, coveredSentence(item, &items[wider]))
				break
			}
		}
	}
	return covers
}

// enclosingSpecs lists the whole repository, a set's ancestors from the top, and the set.
func enclosingSpecs(spec string) []string {
	specs := []string{""}
	for i, r := range spec {
		if r == ':' {
			specs = append(specs, spec[:i])
		}
	}
	return append(specs, spec)
}

func coveredSentence(item, wider *Item) string {
	switch wider.Set {
	case item.Set:
		return "The bag holds this twice, since two repositories turned out to be one."
	case "":
		return "Already covered: the whole repository is in the bag in this format."
	}
	return fmt.Sprintf("Already covered: its parent set %s is in the bag in this format.", quoted(wider.SetTitle()))
}

// warnOfRepeats warns on an aggregator's items of the bag's other repositories that it
// gathers from: those that its provenance names, or whose identifier its records bear.
func warnOfRepeats(items []Item) {
	sources := map[registry.ID]*registry.Repository{}
	for _, item := range items {
		if !item.Lapsed() && item.Source.Listed() {
			sources[item.Repository] = item.Source
		}
	}
	byURL, byIdentifier := map[string]*registry.Repository{}, map[string][]*registry.Repository{}
	for _, source := range sources {
		for _, url := range source.URLs() {
			byURL[registry.Key(url)] = source
		}
		identifier := strings.ToLower(source.Identify.Identifier)
		byIdentifier[identifier] = append(byIdentifier[identifier], source)
	}
	sentences := map[registry.ID]string{}
	for id, source := range sources {
		repeated := map[registry.ID]string{}
		for _, link := range source.Links {
			if link.Kind != registry.LinkProvenance {
				continue
			}
			if origin := byURL[registry.Key(link.BaseURL)]; origin != nil {
				repeated[origin.ID] = origin.Name()
			}
		}
		for _, identifier := range source.Profile.Identifiers {
			// An identifier that several share, such as a platform's default, points to none of them.
			origins := byIdentifier[strings.ToLower(identifier)]
			if len(origins) == 1 && source.Profile.Aggregator.Value != "" {
				repeated[origins[0].ID] = origins[0].Name()
			}
		}
		delete(repeated, id)
		if len(repeated) > 0 {
			sentences[id] = repeatsSentence(slices.Sorted(maps.Values(repeated)))
		}
	}
	for i := range items {
		if sentence := sentences[items[i].Repository]; sentence != "" && !items[i].Lapsed() && !items[i].Covered() {
			items[i].warn(warnRepeats, sentence)
		}
	}
}

func repeatsSentence(names []string) string {
	const shown = 3
	list := strings.Join(names[:min(shown, len(names))], "; ")
	if len(names) > shown {
		list += fmt.Sprintf(" and %d more", len(names)-shown)
	}
	return "This aggregator repeats records of " + list + ", also in the bag. You may get them twice."
}
