package web

import (
	"cmp"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/cql"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/views"
)

// The advanced form always has this many lines, and this many empty ones.
const (
	leastConditions = 4
	spareConditions = 2
)

func (s *Server) serveAdvancedSearch(w http.ResponseWriter, r *http.Request) error {
	params, err := parameters(r)
	if err != nil {
		return err
	}
	selection, err := query.ParseSelection(params)
	if err != nil {
		return err
	}
	conditions := conditionsOf(params)
	selection.Words, selection.CQL = "", writeCQL(conditions, selection.Target)
	form, status := &views.Advanced{Selection: selection}, http.StatusOK
	if _, err := selection.Request(); err != nil {
		form.Fault, status = problemOf(err).Detail, http.StatusBadRequest
	} else if params.Get("do") == "search" {
		http.Redirect(w, r, s.site.QueryURL("/search", selection.Values()), http.StatusSeeOther)
		return nil
	}
	empty := max(spareConditions, leastConditions-len(conditions))
	form.Conditions = slices.Concat(conditions, make([]views.Condition, empty))
	return render(w, r, status, views.AdvancedSearchPage(s.privatePage(r, tr(r, "Advanced search")), form))
}

// conditionsOf reads the lines that are filled in. It reads one more than a query may have, so that too many are refused.
func conditionsOf(params url.Values) []views.Condition {
	var conditions []views.Condition
	for i, text := range params["text"] {
		field := func(name, usual string) string {
			if i < len(params[name]) {
				return cmp.Or(params[name][i], usual)
			}
			return usual
		}
		text = strings.TrimSpace(text)
		if text != "" && len(conditions) <= query.MaxClauses {
			conditions = append(conditions, views.Condition{
				Operator: field("op", "and"), Index: field("index", cql.ServerChoice), Relation: field("relation", "all"), Text: text,
			})
		}
	}
	return conditions
}

// writeCQL joins conditions from the left. Of CQL's special characters, only * keeps its meaning.
func writeCQL(conditions []views.Condition, target query.Target) string {
	var root cql.Node
	for _, c := range conditions {
		clause := &cql.Clause{Index: c.Index, Relation: c.Relation, Term: strings.ReplaceAll(cql.Escape(c.Text), `\*`, "*")}
		if c.Relation == "all" && matchedWhole(c.Index, target) {
			clause.Relation = "=" // "United States" is one country, not two
		}
		if root == nil && c.Operator == string(cql.Not) {
			root = &cql.Clause{Index: "cql.allRecords", Relation: "=", Term: "1"}
		}
		if root == nil {
			root = clause
		} else {
			root = &cql.Boolean{Op: cql.Op(c.Operator), Left: root, Right: clause}
		}
	}
	if root == nil {
		return ""
	}
	return root.String()
}

func matchedWhole(name string, target query.Target) bool {
	return slices.ContainsFunc(query.Indexes(target), func(index query.Index) bool {
		return index.Name() == name && index.Kind == query.ValueIndex
	})
}
