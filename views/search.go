package views

import (
	"cmp"
	"context"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Search is a selection and what it found.
type Search struct {
	Selection  query.Selection
	UsesCQL    bool           // the box takes CQL, even if it is still empty
	Fault      *query.Error   // why the query was refused; then nothing below counts
	Results    *query.Results // with the facets to show
	Scattered  bool           // nothing holds all the words, so the results hold them anywhere, or if works any
	Suggestion string         // another spelling, if nothing was found
	Software   *FilterOffer   // nil unless the words name a platform
	Within     *registry.Summary
	Labels     map[query.Filter]string
}

// FilterOffer is a search that has a filter in place of some words.
type FilterOffer struct {
	Label     string // of the filter's value
	Selection query.Selection
	Total     int
}

// searchLinks builds the addresses of searches that differ a little from one selection. A results
// page has some two hundred, so the selection is encoded once, and most links only add to that.
type searchLinks struct {
	site      *Site
	selection query.Selection // at its first page
	encoded   string
	base      string // the address of the selection, ready for one more parameter
	amongSets string // see setsOf
}

func newSearchLinks(site *Site, selection query.Selection) *searchLinks {
	selection.Page = 1
	l := &searchLinks{site: site, selection: selection, encoded: selection.Values().Encode()}
	l.base = site.URL("/search") + "?" + l.encoded
	if l.encoded != "" {
		l.base += "&"
	}
	sets := query.Selection{
		Words: selection.Words, Literal: selection.Literal, AnyWord: selection.AnyWord,
		In: cmp.Or(selection.In, "records"), Target: query.Sets,
	}
	l.amongSets = site.QueryURL("/search", sets.Values())
	return l
}

// at carries the selection to another path.
func (l *searchLinks) at(path string) string {
	if l.encoded == "" {
		return l.site.Prefix + path
	}
	return l.site.Prefix + path + "?" + l.encoded
}

func (l *searchLinks) page(n int) string {
	if n == 1 {
		return l.at("/search")
	}
	return l.base + "page=" + strconv.Itoa(n)
}

func (l *searchLinks) changed(change func(*query.Selection)) string {
	selection := l.selection
	change(&selection)
	return l.site.QueryURL("/search", selection.Values())
}

func (l *searchLinks) has(facet query.Facet, value string) bool {
	return slices.Contains(l.selection.Filters, query.Filter{Facet: facet, Value: value})
}

// toggled adds a filter, or removes it if the selection has it.
func (l *searchLinks) toggled(facet query.Facet, value string) string {
	if l.has(facet, value) {
		return l.changed(func(s *query.Selection) {
			s.Filters = s.Filters.Without(query.Filter{Facet: facet, Value: value})
		})
	}
	return l.base + string(facet) + "=" + url.QueryEscape(value)
}

// unfiltered keeps the words, and drops all that narrows them.
func (l *searchLinks) unfiltered() string {
	return l.changed(func(s *query.Selection) { s.Filters, s.Repository, s.Years = nil, "", query.YearBounds{} })
}

// inCQL keeps the filters, and turns the box into an empty one for CQL.
func (l *searchLinks) inCQL() string {
	selection := l.selection
	selection.Words, selection.In = "", ""
	return newSearchLinks(l.site, selection).base + "cql="
}

// setsOf looks for the same words among one repository's sets and their samples.
func (l *searchLinks) setsOf(id registry.ID) string {
	return l.amongSets + "&repository=" + url.QueryEscape(string(id))
}

// choice is one link of a menu.
type choice struct {
	label, address string
	current        bool
}

func (l *searchLinks) targets(hasCatalogue bool) []choice {
	choices := []choice{l.target("Repositories", query.Repositories), l.target("Sets", query.Sets)}
	if hasCatalogue || l.selection.Target == query.Works {
		choices = append(choices, l.target("Catalogue", query.Works))
	}
	return choices
}

// target leads to the same search for another kind of thing. The registry and
// the catalogue have their own filters and orders, so only the query passes between them.
func (l *searchLinks) target(label string, target query.Target) choice {
	address := l.changed(func(s *query.Selection) {
		if (s.Target == query.Works) != (target == query.Works) {
			s.Filters, s.Years, s.Repository, s.In, s.Sort = nil, query.YearBounds{}, "", "", ""
		}
		s.Target = target
	})
	return choice{label, address, l.selection.Target == target}
}

func (l *searchLinks) orders() []choice {
	unsorted := l.selection
	unsorted.Sort = ""
	links := newSearchLinks(l.site, unsorted)
	var choices []choice
	for _, order := range l.selection.Target.SortOrders() {
		if order != query.SetCount || l.selection.Target == query.Repositories || l.selection.Sort == order {
			choices = append(choices, choice{orderLabel(order), links.base + "sort=" + string(order),
				order == cmp.Or(l.selection.Sort, query.Relevance)})
		}
	}
	return choices
}

func orderLabel(order query.Attribute) string {
	switch order {
	case query.Name:
		return "Name"
	case query.Title:
		return "Title"
	case query.Year:
		return "Latest year"
	case query.RecordCount:
		return "Most records"
	case query.SetCount:
		return "Most sets"
	case query.Modified:
		return "Recently changed"
	case query.FirstSeen:
		return "Recently added"
	}
	return "Best match"
}

func (l *searchLinks) pageSizes(ctx context.Context) []choice {
	var choices []choice
	for _, size := range []int{20, 50, query.MaxPerPage} {
		address := l.changed(func(s *query.Selection) { s.PerPage = size })
		choices = append(choices, choice{counted(ctx, size, "result"), address, size == l.selection.PerPage})
	}
	return choices
}

type parameter struct{ name, value string }

// carried lists the selection's parameters that a form must pass on, as it has no control for them.
func (l *searchLinks) carried(controls ...string) []parameter {
	var carried []parameter
	params := l.selection.Values()
	for _, name := range slices.Sorted(maps.Keys(params)) {
		for _, value := range params[name] {
			if !slices.Contains(controls, name) {
				carried = append(carried, parameter{name, value})
			}
		}
	}
	return carried
}

// scopes lists the values of the in parameter, with what they mean for a target.
func scopes(selection query.Selection) []parameter {
	if selection.Target == query.Repositories {
		return []parameter{{"Everything", ""}, {"Identify only", "identify"}, {"Sets only", "sets"},
			{"Sample records only", "records"}}
	}
	return []parameter{{"Name and description", ""}, {"Sample records too", "records"},
		{"Repository's Identify", "identify"}}
}

func (s *Search) noun() string {
	switch s.Selection.Target {
	case query.Sets:
		return "set"
	case query.Works:
		return "work"
	}
	return "repository"
}

func (s *Search) searchLabel() string {
	if s.ofWorks() {
		return "The catalogue"
	}
	return "The registry"
}

func (s *Search) exampleCQL() string {
	if s.ofWorks() {
		return "dc.date < 1900"
	}
	return "oai.format = mods"
}

func (s *Search) cqlHelp() string {
	if s.ofWorks() {
		return "/help#catalogue"
	}
	return "/help#cql"
}

func (s *Search) ofWorks() bool { return s.Selection.Target == query.Works }

func (s *Search) facetTitle(facet query.Facet) string { return s.Selection.Target.FacetTitle(facet) }

func (s *Search) bounded() bool { return s.Selection.Years != query.YearBounds{} }

func (s *Search) narrowed() bool {
	return len(s.Selection.Filters) > 0 || s.Selection.Repository != "" || s.bounded()
}

func (s *Search) withinName() string {
	if s.Within == nil {
		return string(s.Selection.Repository)
	}
	return s.Within.Name
}

func (s *Search) lastPage() int {
	return (s.Results.Total + s.Selection.PerPage - 1) / s.Selection.PerPage
}

func (s *Search) offset() int { return (s.Selection.Page - 1) * s.Selection.PerPage }

// mainFacets come first in the panel, and are open from the start.
func (s *Search) mainFacets() []query.Facet {
	if s.ofWorks() {
		return []query.Facet{query.FacetType, query.FacetSubject, query.FacetCreator, query.FacetLanguage}
	}
	return []query.Facet{query.FacetSubject, query.FacetLanguage, query.FacetCountry, query.FacetSoftware}
}

// panelFacets returns the facets in the panel's order.
func (s *Search) panelFacets() []query.FacetCounts {
	mainFacets := s.mainFacets()
	rank := func(counts query.FacetCounts) int {
		if i := slices.Index(mainFacets, counts.Facet); i >= 0 {
			return i
		}
		return len(mainFacets)
	}
	return slices.SortedStableFunc(slices.Values(s.Results.Facets), func(a, b query.FacetCounts) int {
		return rank(a) - rank(b)
	})
}

// unfolded reports whether a facet shows its values from the start.
func (s *Search) unfolded(facet query.Facet) bool {
	return slices.Contains(s.mainFacets(), facet) || s.Selection.Filters.On(facet) != nil
}

// mayMatchSets reports whether the search lists repositories that its words or filters may have found by their sets.
func (s *Search) mayMatchSets() bool {
	request, err := s.Selection.Request()
	return err == nil && bag.MayMatchSets(request)
}

// dataParameters selects the same results where the fall back to scattered words must be asked for.
func (s *Search) dataParameters(selection query.Selection) url.Values {
	params := selection.Values()
	if s.Scattered {
		params.Set("fallback", "true")
	}
	return params
}

// aroundFault cuts the CQL query at the character that is at fault, which is a space if the query ended too soon.
func (s *Search) aroundFault() []query.Fragment {
	text := []rune(s.Selection.CQL + "\u00a0")
	at := min(s.Fault.Position, len(text)) - 1
	return []query.Fragment{{Text: string(text[:at])}, {Text: string(text[at]), Match: true},
		{Text: strings.TrimSuffix(string(text[at+1:]), "\u00a0")}}
}

// pageNumbers lists the first, the last and those near the current page, with 0 for each gap.
func pageNumbers(current, last int) []int {
	const near = 2
	var numbers []int
	from, to := max(1, min(current, last)-near), min(last, current+near)
	if from > 1 {
		numbers = append(numbers, 1)
	}
	if from > 2 {
		numbers = append(numbers, 0)
	}
	for n := from; n <= to; n++ {
		numbers = append(numbers, n)
	}
	if to < last-1 {
		numbers = append(numbers, 0)
	}
	if to < last {
		numbers = append(numbers, last)
	}
	return numbers
}

// valueLabel adds its spec to a set's name, since many sets have one name, and one spec may have many.
func valueLabel(ctx context.Context, facet query.Facet, value query.FacetValue) string {
	if facet != query.FacetSet || strings.EqualFold(value.Label, value.Value) {
		return facetLabel(ctx, facet, value.Value, value.Label)
	}
	return "\u2068" + value.Label + "\u2069 (" + value.Value + ")" // isolated, in case it reads from the right
}

func (s *Search) noneFound() string {
	switch s.Selection.Target {
	case query.Sets:
		return "No sets found"
	case query.Works:
		return "No works found"
	}
	return "No repositories found"
}

func (s *Search) numbersCount() string {
	if s.Selection.Target == query.Sets {
		return "The numbers count sets."
	}
	return "The numbers count repositories."
}
