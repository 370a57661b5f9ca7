package outlet

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/crosswalk"
)

// modifier edits a record's values before an outlet serves them.
type modifier struct {
	formats []string // nil for all
	when    condition
	edit    edit
}

// edit may change the values in place.
type edit func(metadata.Values) metadata.Values

// modifierKinds are the six kinds. A modifier's kind is the key whose value names the field.
var modifierKinds = []struct {
	name      string
	arguments []string
	read      func(r *fileReader, node *yaml.Node, f fields, term metadata.Term) edit
}{
	{"move", []string{"to"}, (*fileReader).move},
	{"default", []string{"value"}, (*fileReader).setDefault},
	{"set", []string{"value"}, (*fileReader).set},
	{"drop", nil, (*fileReader).drop},
	{"replace", []string{"pattern", "with"}, (*fileReader).replace},
	{"map", []string{"values"}, (*fileReader).mapValues},
}

// modify applies, in place, those modifiers that concern the format and the record.
func (d *definition) modify(values metadata.Values, prefix string, matches []bool) metadata.Values {
	for _, m := range d.modifiers {
		if m.when.holds(matches) && (m.formats == nil || slices.Contains(m.formats, prefix)) {
			values = m.edit(values)
		}
	}
	return values
}

func (r *fileReader) modifier(node *yaml.Node) modifier {
	given := r.fields(node, "a modifier")
	var names []string
	for _, kind := range modifierKinds {
		names = append(names, kind.name)
		if given[kind.name] == nil {
			continue
		}
		keys := slices.Concat([]string{kind.name}, kind.arguments, []string{"formats", "when"})
		f := r.fields(node, "the modifier "+kind.name, keys...)
		return modifier{
			edit:    kind.read(r, node, f, r.term(node, f, kind.name)),
			formats: r.formats(f["formats"]),
			when:    r.condition(f["when"], "when"),
		}
	}
	r.fail(node, "a modifier needs one of the keys %s; this has %s",
		strings.Join(names, ", "), strings.Join(given.keys(), ", "))
	return modifier{}
}

func (r *fileReader) term(node *yaml.Node, f fields, key string) metadata.Term {
	name := r.required(node, f, key)
	term, known := metadata.ParseTerm(name)
	if !known && name != "" {
		r.fail(f[key], "unknown field %q; name one such as dc:title, dcterms:spatial or edm:provider", name)
	}
	return term
}

func (r *fileReader) formats(node *yaml.Node) []string {
	var known, chosen []string
	for _, format := range crosswalk.Formats() {
		known = append(known, format.Prefix)
	}
	for _, item := range list(node) {
		prefix := r.text(item, "a format")
		if !slices.Contains(known, prefix) {
			r.fail(item, "unknown format %q; the formats are %s", prefix, strings.Join(known, ", "))
		}
		chosen = append(chosen, prefix)
	}
	if node != nil && chosen == nil {
		r.fail(node, "formats is empty; leave it out, or list some of %s", strings.Join(known, ", "))
	}
	return chosen
}

// named selects the values that a field's name stands for. One of the fifteen elements includes its refinements,
// since oai_dc gives those under its name: dropping dc:description must drop dcterms:abstract too.
func named(term metadata.Term) func(metadata.Value) bool {
	return func(value metadata.Value) bool { return value.Term == term || value.Term.Element() == term }
}

func (r *fileReader) move(node *yaml.Node, f fields, from metadata.Term) edit {
	to, isNamed := r.term(node, f, "to"), named(from)
	// From dc:coverage to dcterms:spatial, a dcterms:temporal must stay what it is.
	refines := to != from && to.Element() == from
	return func(values metadata.Values) metadata.Values {
		var moved metadata.Values
		values = slices.DeleteFunc(values, func(value metadata.Value) bool {
			if !isNamed(value) || refines && value.Term != from {
				return false
			}
			value.Term = to
			moved = append(moved, value)
			return true
		})
		// Formats take only the first value of most of Europeana's terms, which must not be a default.
		if strings.HasPrefix(string(to), "edm:") {
			return append(moved, values...)
		}
		return append(values, moved...)
	}
}

func (r *fileReader) setDefault(node *yaml.Node, f fields, term metadata.Term) edit {
	value := metadata.Value{Term: term, Text: r.required(node, f, "value")}
	return func(values metadata.Values) metadata.Values {
		if slices.ContainsFunc(values, named(term)) {
			return values
		}
		return append(values, value)
	}
}

func (r *fileReader) set(node *yaml.Node, f fields, term metadata.Term) edit {
	value := metadata.Value{Term: term, Text: r.required(node, f, "value")}
	return func(values metadata.Values) metadata.Values {
		return append(slices.DeleteFunc(values, named(term)), value)
	}
}

func (r *fileReader) drop(_ *yaml.Node, _ fields, term metadata.Term) edit {
	return func(values metadata.Values) metadata.Values { return slices.DeleteFunc(values, named(term)) }
}

// rewrite changes each value of a field, and drops one that is left empty.
func rewrite(term metadata.Term, change func(*metadata.Value)) edit {
	isNamed := named(term)
	return func(values metadata.Values) metadata.Values {
		for i := range values {
			if isNamed(values[i]) {
				change(&values[i])
			}
		}
		return slices.DeleteFunc(values, func(value metadata.Value) bool { return value.Text == "" })
	}
}

func (r *fileReader) replace(node *yaml.Node, f fields, term metadata.Term) edit {
	source, with := r.verbatim(f["pattern"], "pattern"), r.verbatim(f["with"], "with")
	if source == "" || f["with"] == nil {
		r.fail(node, `replace needs a pattern and a with; with: "" removes what matches`)
		return nil
	}
	pattern, err := regexp.Compile(source)
	if err != nil {
		r.fail(f["pattern"], "bad pattern: %s", strings.TrimPrefix(err.Error(), "error parsing regexp: "))
		return nil
	}
	r.checkGroups(f["with"], with, pattern)
	return rewrite(term, func(value *metadata.Value) {
		value.Text = strings.TrimSpace(pattern.ReplaceAllString(value.Text, with))
	})
}

var groupReference = regexp.MustCompile(`\$\$|\$\{(\w+)\}|\$(\w+)|\\\d`)

// checkGroups refuses a reference to a group that does not exist, which would silently stand for nothing.
func (r *fileReader) checkGroups(node *yaml.Node, with string, pattern *regexp.Regexp) {
	for _, match := range groupReference.FindAllStringSubmatch(with, -1) {
		name := match[1] + match[2]
		number, err := strconv.Atoi(name)
		exists := err == nil && number <= pattern.NumSubexp() || pattern.SubexpIndex(name) >= 0
		if !exists && match[0] != "$$" {
			r.fail(node, "%s names no group of the pattern; write ${1} for its first group, and $$ for a dollar sign",
				match[0])
		}
	}
}

func (r *fileReader) mapValues(node *yaml.Node, f fields, term metadata.Term) edit {
	if f["values"] == nil {
		r.fail(node, "values is missing")
		return nil
	}
	pairs, table := r.fields(f["values"], "values"), map[string]string{}
	for _, old := range pairs.keys() {
		// In braces, YAML reads {Foto:Photograph} and the halves of {Ash, Ann: Ash} as keys without a value.
		if isEmpty(pairs[old]) && pairs[old].Style == 0 {
			r.fail(pairs[old], `%q is mapped to nothing; give it a value, or "" to drop it`, old)
		}
		table[old] = r.text(pairs[old], "the value of "+old)
	}
	return rewrite(term, func(value *metadata.Value) {
		if text, listed := table[value.Text]; listed {
			*value = metadata.Value{Term: value.Term, Text: text} // the old language and scheme may no longer hold
		}
	})
}
