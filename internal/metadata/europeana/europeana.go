// Package europeana holds the rules that ESE 3.4 and EDM put on a record's content, most of which their schemas
// state only in prose or Schematron. The crosswalks and the readiness checks both go by them.
package europeana

import (
	"slices"

	"github.com/oaiscout/oaiscout/internal/metadata"
)

// Model is one of Europeana's two formats, by its usual metadata prefix.
type Model string

// The models.
const (
	ESE Model = "ese"
	EDM Model = "edm"
)

// Rule is one demand on a record.
type Rule struct {
	ID   string // stable
	Text string // what a record that breaks it lacks
	Mend string // a modifier of an outlet that would give it that, with … for the operator's own value
}

type rule struct {
	Rule
	only  Model // "" for both
	holds func(metadata.Values) bool
}

var rules = []rule{
	{
		Rule:  Rule{"title", "a dc:title or a dc:description", `{default: "dc:title", value: …}`},
		holds: hasAny(metadata.Title, metadata.Description),
	},
	{
		Rule: Rule{"subject", "a dc:subject, dc:type, dc:coverage or dcterms:spatial",
			`{default: "dc:type", value: …}`},
		only: ESE, holds: hasAny(metadata.Subject, metadata.Type, metadata.Coverage, metadata.Spatial),
	},
	{
		Rule: Rule{"subject", "a dc:subject, dc:type, dcterms:spatial or dcterms:temporal",
			`{default: "dc:type", value: …}`},
		only: EDM, holds: hasAny(metadata.Subject, metadata.Type, metadata.Spatial, metadata.Temporal),
	},
	{
		Rule:  Rule{"type", "an edm:type of TEXT, IMAGE, SOUND, VIDEO or 3D", `{set: "edm:type", value: …, when: …}`},
		holds: func(values metadata.Values) bool { return ValidType(values.First(metadata.EDMType)) },
	},
	{
		Rule: Rule{"language", "a dc:language, which TEXT needs", `{default: "dc:language", value: …}`},
		holds: func(values metadata.Values) bool {
			return values.First(metadata.EDMType) != "TEXT" || values.First(metadata.Language) != ""
		},
	},
	{
		Rule:  Rule{"rights", "an edm:rights", `{default: "edm:rights", value: …}`},
		holds: hasAny(metadata.EDMRights),
	},
	{
		Rule: Rule{"rights-uri", "an edm:rights that Europeana accepts", `{map: "edm:rights", values: {…: …}}`},
		holds: func(values metadata.Values) bool {
			rights := values.First(metadata.EDMRights)
			return rights == "" || ValidRights(rights)
		},
	},
	{
		Rule:  Rule{"data-provider", "an edm:dataProvider", `{default: "edm:dataProvider", value: …}`},
		holds: hasAny(metadata.DataProvider),
	},
	{
		Rule:  Rule{"provider", "an edm:provider", `{default: "edm:provider", value: …}`},
		holds: hasAny(metadata.Provider),
	},
	{
		Rule: Rule{"link", "a web address in edm:isShownAt or edm:isShownBy", `{move: …, to: "edm:isShownAt"}`},
		holds: func(values metadata.Values) bool {
			return IsLink(values.First(metadata.IsShownAt)) || IsLink(values.First(metadata.IsShownBy))
		},
	},
}

func hasAny(terms ...metadata.Term) func(metadata.Values) bool {
	return func(values metadata.Values) bool {
		return slices.ContainsFunc(values, func(value metadata.Value) bool {
			return value.Text != "" && slices.Contains(terms, value.Term)
		})
	}
}

// Rules lists a model's rules.
func Rules(model Model) []Rule {
	return choose(model, func(rule) bool { return true })
}

// Check returns the rules that a record breaks. Terms count as they stand, so a dcterms:abstract is no
// dc:description, and of the terms that a record may have only once, it looks at the first.
func Check(model Model, values metadata.Values) []Rule {
	return choose(model, func(r rule) bool { return !r.holds(values) })
}

func choose(model Model, wanted func(rule) bool) []Rule {
	var chosen []Rule
	for _, r := range rules {
		if (r.only == "" || r.only == model) && wanted(r) {
			chosen = append(chosen, r.Rule)
		}
	}
	return chosen
}

// ValidType reports whether a text is one of the five values of edm:type.
func ValidType(text string) bool {
	return slices.Contains([]string{"TEXT", "IMAGE", "SOUND", "VIDEO", "3D"}, text)
}

// IsLink reports whether a text can stand in edm:isShownAt and its kin.
func IsLink(text string) bool { return metadata.IsWebAddress(text) }
