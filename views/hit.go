package views

import (
	"context"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/i18n"
)

// matchedPart is one part of a hit in which the words were found.
type matchedPart struct {
	query.Context                  // the first of its contexts, for where it lies
	name          []query.Fragment // of the part, marked if the words are in it
	texts         []query.Context  // its other texts that hold them
	own           bool             // it is the hit itself: the set, or the repository's Identify
}

// matchedParts groups a hit's contexts by part. It also returns the hit's own name, marked if the words are in it.
func matchedParts(hit *query.Hit) (name []query.Fragment, places []matchedPart) {
	places = make([]matchedPart, 0, len(hit.Matches))
	for _, c := range hit.Matches {
		if len(places) == 0 || places[len(places)-1].Part != c.Part {
			own := c.Part.Kind == registry.PartIdentify && hit.Set == nil ||
				c.Part.Kind == registry.PartSet && hit.Set != nil
			places = append(places, matchedPart{Context: c, own: own, name: []query.Fragment{{Text: partName(hit, c)}}})
		}
		p := &places[len(places)-1]
		if joinsTo(c.Fragments, partName(hit, c)) {
			p.name = c.Fragments
		} else {
			p.texts = append(p.texts, c)
		}
		if p.own {
			name = p.name
		}
	}
	switch {
	case name != nil:
	case hit.Set != nil:
		name = []query.Fragment{{Text: hit.Set.Title()}}
	default:
		name = []query.Fragment{{Text: hit.Repository.Name}}
	}
	return name, places
}

func partName(hit *query.Hit, c query.Context) string {
	const longest = 190
	switch c.Part.Kind {
	case registry.PartIdentify:
		return hit.Repository.Name
	case registry.PartSet:
		return c.SetName
	}
	return registry.Shorten(c.Title, longest)
}

// joinsTo reports whether the fragments read as exactly this text.
func joinsTo(fragments []query.Fragment, text string) bool {
	for _, fragment := range fragments {
		rest, ok := strings.CutPrefix(text, fragment.Text)
		if !ok {
			return false
		}
		text = rest
	}
	return text == ""
}

// ownDescription is what the hit says of itself, unless a place quotes from that.
func ownDescription(hit *query.Hit, places []matchedPart) string {
	const longest = 240
	quotes := func(c query.Context) bool { return c.Field == string(registry.RoleDescription) }
	switch {
	case slices.ContainsFunc(places, func(p matchedPart) bool { return p.own && slices.ContainsFunc(p.texts, quotes) }):
		return ""
	case hit.Set == nil:
		return hit.Repository.Description
	case hit.Set.Description() == hit.Set.Name:
		return ""
	}
	return registry.Shorten(hit.Set.Description(), longest)
}

func (p matchedPart) address(site *Site) string {
	switch p.Part.Kind {
	case registry.PartIdentify:
		if strings.HasPrefix(p.Field, "owner") {
			return site.RepositoryURL(p.Part.Repository) + "#note"
		}
		return site.RepositoryURL(p.Part.Repository) + "#identify"
	case registry.PartSet:
		return site.SetURL(p.Part.Repository, p.SetSpec)
	}
	return site.SampleURL(p.Part.Repository, registry.SampleID(p.Part.Name))
}

func (p matchedPart) kind() string {
	switch p.Part.Kind {
	case registry.PartIdentify:
		return "Identify"
	case registry.PartSet:
		return "Set"
	}
	return "Sample"
}

// hasMatchingSets reports whether a search among the hit's sets is sure to find some.
func hasMatchingSets(s *Search, hit *query.Hit) bool {
	return hit.Set == nil && !s.Scattered && !s.UsesCQL && slices.ContainsFunc(hit.Matches, func(c query.Context) bool {
		return c.SetName != ""
	})
}

// repositoryFacts sums a repository up in one line.
func repositoryFacts(ctx context.Context, r *registry.Summary) string {
	const formatsShown = 4
	var line strings.Builder
	line.Grow(96)
	if r.Records.Known() {
		line.WriteString(records(ctx, r.Records))
		line.WriteString(" · ")
	}
	line.WriteString(setCount(ctx, r.SetCount))
	for i, format := range r.Formats {
		switch {
		case i == 0:
			line.WriteString(" · " + format)
		case i < formatsShown:
			line.WriteString(i18n.From(ctx).Comma() + format)
		case i == formatsShown:
			line.WriteString(" " + t(ctx, "and {0} more", number(ctx, len(r.Formats)-i)))
		}
	}
	return line.String()
}

// isOtherSet reports whether the part is a set under a repository's hit.
func (p matchedPart) isOtherSet() bool { return !p.own && p.Part.Kind == registry.PartSet }

// wholeLabel tells a repository's own button from those of the sets under it.
func wholeLabel(parts []matchedPart) string {
	if slices.ContainsFunc(parts, matchedPart.isOtherSet) {
		return "Add whole repository"
	}
	return "Add to bag"
}
