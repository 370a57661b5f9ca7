package main

import (
	"errors"
	"net/url"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// selectionFlags are the portal's search parameters, as flags.
type selectionFlags struct {
	cql, in, match string
	filters        []string
	expand         bool
	works          bool // it selects in the catalogue
}

func newSelectionFlags(command *cobra.Command) *selectionFlags {
	f := &selectionFlags{}
	command.Annotations = map[string]string{takesWords: "true"}
	command.Flags().StringVar(&f.cql, "cql", "", "a CQL `query`, in place of words")
	command.Flags().StringVar(&f.in, "in", "", "search only these parts: identify, sets or records")
	command.Flags().StringVar(&f.match, "match", "", "all, or any: rank whatever holds any of the words")
	command.Flags().BoolVar(&f.expand, "expand", true, "widen the words by the thesaurus; --expand=false does not")
	command.Flags().StringArrayVar(&f.filters, "filter", nil, "a `facet=value`, such as format=mods; repeatable")
	choices(command, "in", "identify", "sets", "records")
	choices(command, "match", "all", "any")
	choices(command, "filter", filterCompletions()...)
	return f
}

// filterNames lists what --filter takes in the catalogue, or in the registry.
func filterNames(works bool) []string {
	target, names := query.Repositories, []string{"repository"}
	if works {
		target, names = query.Works, []string{"year_from", "year_to"}
	}
	for _, facet := range target.Facets() {
		names = append(names, string(facet))
	}
	slices.Sort(names)
	return names
}

func filterCompletions() []string {
	names := append(filterNames(false), filterNames(true)...)
	for i := range names {
		names[i] += "="
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (f *selectionFlags) params(words []string) (url.Values, error) {
	if f.cql != "" && len(words) > 0 {
		return nil, usagef("give words or --cql, not both")
	}
	if f.works && f.in != "" {
		return nil, usagef("--in is for the registry; in the catalogue, name a field with --cql")
	}
	params := url.Values{}
	if f.works {
		params.Set("view", query.Works.String())
	}
	text := strings.Join(strings.Fields(strings.Join(words, " ")), " ")
	for name, value := range map[string]string{"q": text, "cql": f.cql, "in": f.in, "match": f.match} {
		if value != "" {
			params.Set(name, value)
		}
	}
	if !f.expand {
		params.Set("expand", "false")
	}
	for _, filter := range f.filters {
		name, value, _ := strings.Cut(filter, "=")
		if value == "" || !slices.Contains(filterNames(f.works), name) {
			return nil, usagef("--filter must be facet=value, not %q; the facets are %s", filter,
				strings.Join(filterNames(f.works), ", "))
		}
		params.Add(name, value)
	}
	return params, nil
}

// checkSelection validates the flags before the registry is opened, and reports faults as usage errors with hints.
func checkSelection(command *cobra.Command, params url.Values) error {
	if capitals := query.WithOperators(params.Get("q")); capitals != "" {
		terminal.Line(command.ErrOrStderr(), "AND, OR and NOT combine words only in capitals, as in: %s", capitals)
	}
	selection, err := query.ParseSelection(params)
	if err == nil {
		_, err = selection.Request()
	}
	if fault, ok := errors.AsType[*query.Error](err); ok && fault.Position > 0 {
		return usagef("at character %d of the query: %s", fault.Position, fault.Message)
	} else if err != nil {
		return usageError{err}
	}
	return nil
}

// takesWords is the annotation of the commands whose arguments are search words.
const takesWords = "words"

// protectWords keeps a word such as -paris from being read as a row of short flags, by putting a space before it.
// Commands that take words have no short flag but -h.
func protectWords(root *cobra.Command, args []string) []string {
	command, _, err := root.Find(args)
	if err != nil || command.Annotations[takesWords] == "" {
		return args
	}
	protected := slices.Clone(args)
	for i := 0; i < len(args) && args[i] != "--"; i++ {
		if name, isLong := strings.CutPrefix(args[i], "--"); isLong {
			if flag := command.Flag(name); flag != nil && flag.NoOptDefVal == "" {
				i++ // the flag's value
			}
		} else if strings.HasPrefix(args[i], "-") && args[i] != "-h" {
			protected[i] = " " + args[i]
		}
	}
	return protected
}
