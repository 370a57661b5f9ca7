package outlet

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// definition is an outlet's file, read.
type definition struct {
	file                     string
	name, title, description string
	dropDuplicates           bool
	filter                   condition
	sets                     []virtualSet // by spec, with a set for each ancestor
	modifiers                []modifier
	queries                  []query.Query // of all conditions
}

// condition is a CQL query on one record. The zero value stands for no query, which every record passes.
type condition struct {
	text  string
	index int // in definition.queries
}

// holds reports whether the record passes the condition, given its results for all of a definition's queries.
func (c condition) holds(matches []bool) bool { return c.text == "" || matches[c.index] }

type virtualSet struct {
	catalogue.OutletSet
	filter condition
}

var (
	nameSyntax = regexp.MustCompile(`^[a-z0-9][a-z0-9_-]{0,63}$`)
	specSyntax = regexp.MustCompile(`^[\w.!~*'()-]+(:[\w.!~*'()-]+)*$`)
)

// fileReader reads one outlet's file.
type fileReader struct {
	reader
	definition
}

// Validate returns the first fault in an outlet's file, as a *FileError, or nil.
func Validate(file string) error {
	_, err := parse(file)
	return err
}

func parse(text string) (*definition, error) {
	// Text copied from a web page has no-break spaces, which YAML does not take for spaces.
	root, err := loadYAML(strings.ReplaceAll(text, "\u00a0", " "))
	if err != nil {
		return nil, err
	}
	r := fileReader{definition: definition{file: text}}
	f := r.fields(root, "an outlet", "name", "title", "description", "filter", "duplicates", "sets", "modifiers")
	r.name = r.required(root, f, "name")
	if r.name != "" && !nameSyntax.MatchString(r.name) {
		r.fail(f["name"], "the name must be up to 64 lower-case letters, digits, hyphens and underscores, not %q",
			r.name)
	}
	r.title = cmp.Or(r.text(f["title"], "title"), r.name)
	r.description = r.text(f["description"], "description")
	r.filter = r.condition(f["filter"], "filter")
	switch choice := r.text(f["duplicates"], "duplicates"); choice {
	case "", "keep":
	case "drop":
		r.dropDuplicates = true
	default:
		r.fail(f["duplicates"], "duplicates must be keep or drop, not %q", choice)
	}
	r.readSets(list(f["sets"]))
	for _, node := range list(f["modifiers"]) {
		r.modifiers = append(r.modifiers, r.modifier(node))
	}
	return &r.definition, r.err
}

func (r *fileReader) condition(node *yaml.Node, key string) condition {
	if node == nil {
		return condition{}
	}
	text := r.text(node, key)
	if text == "" {
		r.fail(node, "%s is empty; leave it out, or give a CQL query", key)
		return condition{}
	}
	parsed, order, err := query.ParseCQL(text, query.Works)
	if fault, ok := errors.AsType[*query.Error](err); ok && fault.Position > 0 {
		err = fmt.Errorf("at character %d: %w", fault.Position, err)
	}
	switch {
	case err != nil:
		r.fail(node, "bad CQL in %s: %v", key, err)
	case len(order) > 0:
		r.fail(node, "bad CQL in %s: an outlet cannot be sorted", key)
	case strings.ContainsAny(text, "“”„"):
		r.fail(node, `bad CQL in %s: write quotation marks as "`, key)
	}
	r.queries = append(r.queries, parsed)
	return condition{text: text, index: len(r.queries) - 1}
}

func (r *fileReader) readSets(nodes []*yaml.Node) {
	bySpec := map[string]virtualSet{}
	unfiltered := map[string]*yaml.Node{}
	for _, node := range nodes {
		f := r.fields(node, "a set", "spec", "name", "description", "filter")
		set := virtualSet{filter: r.condition(f["filter"], "filter")}
		set.Spec, set.Filter = r.required(node, f, "spec"), set.filter.text
		set.Name = cmp.Or(r.text(f["name"], "name"), set.Spec)
		set.Description = r.text(f["description"], "description")
		if _, twice := bySpec[set.Spec]; twice {
			r.fail(node, "the set %q is given twice", set.Spec)
		}
		if !specSyntax.MatchString(set.Spec) {
			r.fail(node, "a spec takes A-Z, a-z, 0-9 and - _ . ! ~ * ' ( ), with colons between levels; not %q",
				set.Spec)
		}
		if set.Filter == "" {
			unfiltered[set.Spec] = node
		}
		bySpec[set.Spec] = set
		r.sets = append(r.sets, set)
	}
	for _, set := range r.sets {
		for i, c := range set.Spec {
			parent := set.Spec[:i]
			if c != ':' {
				continue
			}
			delete(unfiltered, parent)
			if _, given := bySpec[parent]; !given {
				bySpec[parent] = virtualSet{OutletSet: catalogue.OutletSet{Spec: parent, Name: parent}}
				r.sets = append(r.sets, bySpec[parent])
			}
		}
	}
	for _, spec := range fields(unfiltered).keys() {
		r.fail(unfiltered[spec], "the set %q needs a filter, or sets below it", spec)
	}
	slices.SortFunc(r.sets, func(a, b virtualSet) int {
		return slices.Compare(strings.Split(a.Spec, ":"), strings.Split(b.Spec, ":"))
	})
}

// specsOf returns the sets that a record is in, without those that another of them implies.
func (d *definition) specsOf(matches []bool) []string {
	var specs []string
	for _, set := range d.sets {
		if set.Filter != "" && set.filter.holds(matches) {
			isAncestor := func(spec string) bool { return strings.HasPrefix(set.Spec, spec+":") }
			specs = append(slices.DeleteFunc(specs, isAncestor), set.Spec)
		}
	}
	return specs
}
