package query

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	defaultPerPage = 20
	maxPage        = 10_000_000 // far past any last hit; keeps offsets from overflowing
)

// Selection is the one set of URL parameters that selects repositories, sets or works:
// on the results page, in the API, in feeds, exports and saved queries.
type Selection struct {
	Words      string // q
	CQL        string // replaces Words
	In         string // "", "identify", "sets" or "records"
	Target     Target // view
	AnyWord    bool   // match=any: one of the Words is enough
	Literal    bool   // expand=false: the Words are not widened by the thesaurus
	Explain    bool   // give the parts of each score
	Filters    Filters
	Years      YearBounds  // of works
	Repository registry.ID // only this one, or its sets; for works it is a filter
	Sort       Attribute   // "" for the query's own order
	Page       int         // from 1
	PerPage    int
}

// Request is a search, ready to evaluate.
type Request struct {
	Target  Target
	Query   Query // nil selects all
	Filters Filters
	Years   YearBounds // of works
	// Sort is the order; by default the best match first. Ties are broken the same way every time.
	Sort          []SortKey
	Offset, Limit int
	Facets        []FacetRequest // to count; a Selection asks for none
	Histogram     bool           // count the years of works
	Explain       bool           // give each hit its Score
}

var scopes = map[string]Fields{"identify": InIdentify, "sets": InSets, "records": InRecords}

// ParseSelection reads URL parameters, and ignores those that it does not know. Its error is an *Error.
func ParseSelection(params url.Values) (Selection, error) {
	s := Selection{
		Words: strings.TrimSpace(params.Get("q")), CQL: strings.TrimSpace(params.Get("cql")), In: params.Get("in"),
		Repository: registry.ID(params.Get("repository")), Sort: Attribute(params.Get("sort")),
	}
	switch view := params.Get("view"); view {
	case "sets":
		s.Target = Sets
	case "works":
		s.Target, s.In, s.Repository = Works, "", ""
	case "", "repositories":
	default:
		return s, badParameter("view", "view must be repositories, sets or works, not %q.", view)
	}
	switch match := params.Get("match"); match {
	case "any":
		s.AnyWord = true
	case "", "all":
	default:
		return s, badParameter("match", "match must be all or any, not %q.", match)
	}
	if s.In != "" && scopes[s.In] == 0 {
		return s, badParameter("in", "in must be identify, sets or records, not %q.", s.In)
	}
	if orders := s.Target.SortOrders(); s.Sort != "" && !slices.Contains(orders, s.Sort) {
		names := make([]string, len(orders))
		for i, order := range orders {
			names[i] = string(order)
		}
		return s, badParameter("sort", "sort must be one of %s, not %q.", strings.Join(names, ", "), s.Sort)
	}
	for _, facet := range s.Target.Facets() {
		for _, value := range params[string(facet)] {
			if len(s.Filters) == MaxClauses {
				return s, tooManyClauses("filters")
			}
			if value != "" {
				s.Filters = s.Filters.With(Filter{facet, value})
			}
		}
	}
	expand, err := boolean(params, "expand", true)
	if err != nil {
		return s, err
	}
	s.Literal = !expand
	if s.Explain, err = boolean(params, "explain", false); err != nil {
		return s, err
	}
	if s.Target == Works {
		if s.Years, err = parseYears(params); err != nil {
			return s, err
		}
	}
	if s.Page, err = boundedNumber(params, "page", 1, maxPage); err != nil {
		return s, err
	}
	s.PerPage, err = boundedNumber(params, "per_page", defaultPerPage, MaxPerPage)
	return s, err
}

func parseYears(params url.Values) (bounds YearBounds, err error) {
	if bounds.From, err = parseYear(params, "year_from"); err != nil {
		return bounds, err
	}
	if bounds.To, err = parseYear(params, "year_to"); err != nil {
		return bounds, err
	}
	if from, to := bounds.Limits(); from > to {
		return bounds, badParameter("year_from", "year_from, %d, is later than year_to, %d.", from, to)
	}
	return bounds, nil
}

func parseYear(params url.Values, name string) (*int, error) {
	text := analysis.Fold(params.Get(name)) // digits of any script
	if text == "" {
		return nil, nil
	}
	year, err := strconv.ParseInt(text, 10, 16)
	if err != nil {
		return nil, badParameter(name, "%s must be a year such as 1920, not %q.", name, params.Get(name))
	}
	return new(int(year)), nil
}

func boolean(params url.Values, name string, usual bool) (bool, error) {
	text := params.Get(name)
	if text == "" {
		return usual, nil
	}
	value, err := strconv.ParseBool(text)
	if err != nil {
		return usual, badParameter(name, "%s must be true or false, not %q.", name, text)
	}
	return value, nil
}

// boundedNumber reads a number from 1 up, and lowers one that is too high.
func boundedNumber(params url.Values, name string, usual, most int) (int, error) {
	text := params.Get(name)
	if text == "" {
		return usual, nil
	}
	n, _ := strconv.ParseUint(text, 10, 64) // 0 for what is no number, the largest for one too large
	if n == 0 {
		return 0, badParameter(name, "%s must be a whole number from 1 up, not %q.", name, text)
	}
	return int(min(n, uint64(most))), nil
}

// Values returns the parameters that ParseSelection would read, without those that are at their default.
func (s Selection) Values() url.Values {
	params := url.Values{}
	setText := func(name, value string) {
		if value != "" {
			params.Set(name, value)
		}
	}
	setText("q", s.Words)
	setText("cql", s.CQL)
	setText("in", s.In)
	setText("repository", string(s.Repository))
	setText("sort", string(s.Sort))
	if s.Target != Repositories {
		params.Set("view", s.Target.String())
	}
	if s.Literal {
		params.Set("expand", "false")
	}
	if s.Explain {
		params.Set("explain", "true")
	}
	if s.AnyWord {
		params.Set("match", "any")
	}
	if s.Years.From != nil {
		params.Set("year_from", strconv.Itoa(*s.Years.From))
	}
	if s.Years.To != nil {
		params.Set("year_to", strconv.Itoa(*s.Years.To))
	}
	for _, filter := range s.Filters {
		params.Add(string(filter.Facet), filter.Value)
	}
	if s.Page > 1 {
		params.Set("page", strconv.Itoa(s.Page))
	}
	if s.PerPage != 0 && s.PerPage != defaultPerPage {
		params.Set("per_page", strconv.Itoa(s.PerPage))
	}
	return params
}

// Unpaged returns the selection without its order and its page, as a feed or a whole list takes it.
func (s Selection) Unpaged() Selection {
	s.Sort, s.Page, s.PerPage, s.Explain = "", 0, 0, false
	return s
}

// Fields returns the fields in which Words are looked for.
func (s Selection) Fields() Fields {
	switch {
	case s.Target == Works:
		return InWorks
	case s.Target == Sets && s.In == "records":
		return InSets | InRecords
	case s.In != "":
		return scopes[s.In]
	case s.Target == Sets:
		return InSets
	}
	return Anywhere
}

// Request parses the selection's query. Its error is an *Error.
func (s Selection) Request() (Request, error) {
	if s.CQL != "" {
		q, sort, err := ParseCQL(s.CQL, s.Target)
		return s.request(q, sort), err
	}
	box, err := ParseBox(s.Words, s.Fields())
	if s.AnyWord {
		return s.request(anyOf(box.Scattered()), nil), err
	}
	return s.request(box.Query(), nil), err
}

// Scattered is the request to fall back on when Request finds nothing: the words may match in different parts,
// or for works, which have no parts, any one is enough. ok is false where that can make no difference.
func (s Selection) Scattered() (request Request, ok bool) {
	box, err := ParseBox(s.Words, s.Fields())
	words := 0
	Walk(box.Scattered(), func(_ Query, wanted bool) {
		if wanted {
			words++
		}
	})
	wider := box.Scattered()
	if s.Target == Works {
		wider = anyOf(wider)
	}
	return s.request(wider, nil), err == nil && s.CQL == "" && !s.AnyWord && words > 1
}

func (s Selection) request(q Query, sort []SortKey) Request {
	if s.Literal && s.CQL == "" {
		q = WithoutThesaurus(q)
	}
	if s.Repository != "" {
		q = And{q, HasProperty{PropertyID, string(s.Repository)}}
	}
	if s.Sort != "" {
		sort = []SortKey{{Attribute: s.Sort, Descending: s.Sort != Name && s.Sort != Title}}
	}
	perPage := s.PerPage
	if perPage == 0 {
		perPage = defaultPerPage
	}
	offset := (max(s.Page, 1) - 1) * perPage
	return Request{
		Target: s.Target, Query: q, Filters: s.Filters, Years: s.Years, Sort: sort, Offset: offset, Limit: perPage,
		Explain: s.Explain,
	}
}
