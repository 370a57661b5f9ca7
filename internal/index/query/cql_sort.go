package query

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/cql"
)

// MaxSortKeys is the most keys that one order may have.
const MaxSortKeys = 5

// order collects sort keys. One that omits items without a value narrows the query too.
type order struct {
	query Query
	keys  []SortKey
}

func (o *order) addSortBy(keys []cql.SortKey, n names) error {
	for _, key := range keys {
		index, err := n.index(key.Index, key.Pos)
		if err != nil {
			return err
		}
		if err := o.add(index, key, n); err != nil {
			return err
		}
	}
	return nil
}

func (o *order) add(index Index, source cql.SortKey, n names) error {
	if index.Sort == "" {
		return unsortable(source, n.target)
	}
	if len(o.keys) == MaxSortKeys {
		return cqlError(codeTooManySortKeys, source.Pos, strconv.Itoa(MaxSortKeys),
			"There are too many sort keys; the limit is %d.", MaxSortKeys)
	}
	key := SortKey{Attribute: index.Sort}
	var missing *cql.Modifier
	for _, m := range source.Modifiers {
		switch name := n.local(m.Name, "sort"); name {
		case "ascending", "descending":
			key.Descending = name == "descending"
		case "ignorecase", "ignoreaccents", "cql.number", "cql.isodate":
		case "respectcase":
			return cqlError(codeSortCase, m.Pos, m.Name, "Sorting always ignores case.")
		case "missingomit", "missinghigh", "missinglow", "missingfail", "missingvalue":
			missing = &m
		default:
			return cqlError(codeSortSequence, m.Pos, m.Name, "The sort modifier %q is not supported.", m.Name)
		}
	}
	o.keys = append(o.keys, key)
	var present Query = known(key.Attribute)
	if key.Attribute == Title {
		present = Present{WorkTitle}
	}
	// Only these attributes can be missing.
	if missing == nil || !slices.Contains([]Attribute{RecordCount, Year, Title}, key.Attribute) {
		return nil
	}
	switch name := n.local(missing.Name, "sort"); {
	case name == "missingomit":
		o.query = joined[And](o.query, present)
	case name == "missinghigh" && !key.Descending, name == "missinglow" && key.Descending:
	default:
		return cqlError(codeSortMissing, missing.Pos, missing.Name,
			"Records with no value come last, or with missingOmit are left out.")
	}
	return nil
}

func unsortable(key cql.SortKey, target Target) error {
	var sortable []string
	for _, index := range target.defined().indexes {
		if index.Sort != "" {
			sortable = append(sortable, index.Name())
		}
	}
	return cqlError(codeSortPath, key.Pos, key.Index,
		"Records cannot be sorted by %q, only by %s.", key.Index, strings.Join(sortable, ", "))
}

// addSortKeys reads SRU's parameter: keys of the form path,schema,ascending,caseSensitive,missingValue, with spaces
// between.
func (o *order) addSortKeys(parameter string, target Target) error {
	for text := range strings.FieldsSeq(parameter) {
		var parts [5]string
		for i, part := range strings.SplitN(text, ",", len(parts)) {
			parts[i] = strings.Trim(part, `"`)
		}
		index, err := sortIndex(parts[0], parts[1], target)
		if err != nil {
			return err
		}
		modifiers, err := sortModifiers(parts[2], parts[3], parts[4])
		if err != nil {
			return err
		}
		if err := o.add(index, cql.SortKey{Index: parts[0], Modifiers: modifiers}, names{target: target}); err != nil {
			return err
		}
	}
	return nil
}

// sortIndex takes for a path an index, or an XPath into the Dublin Core record; and for a schema that record's, or a
// context set.
func sortIndex(path, schema string, target Target) (Index, error) {
	n := names{target: target}
	if schema != "" && schema != "info:srw/schema/1/dc-v1.1" {
		uri := schema
		for _, set := range contextSets {
			if strings.EqualFold(set.Prefix, schema) {
				uri = set.URI
			}
		}
		n = n.with([]cql.Prefix{{URI: uri}})
		if _, err := n.contextSet("", 0); err != nil {
			return Index{}, cqlError(codeSortSchema, 0, schema,
				"Records cannot be sorted in the schema %q; give dc, or none.", schema)
		}
	}
	step := path[strings.LastIndexByte(path, '/')+1:]
	index, err := n.index(strings.Replace(step, ":", ".", 1), 0)
	if err != nil {
		return Index{}, unsortable(cql.SortKey{Index: path}, target)
	}
	return index, nil
}

// sortModifiers spells the rest of a sort key as sortBy would.
func sortModifiers(ascending, caseSensitive, missing string) ([]cql.Modifier, error) {
	var modifiers []cql.Modifier
	if up, err := strconv.ParseBool(cmp.Or(ascending, "1")); err != nil {
		return nil, cqlError(codeSortDirection, 0, ascending,
			"A sort key's direction is 1 for ascending or 0, not %q.", ascending)
	} else if !up {
		modifiers = append(modifiers, cql.Modifier{Name: "descending"})
	}
	if sensitive, err := strconv.ParseBool(cmp.Or(caseSensitive, "0")); err != nil || sensitive {
		modifiers = append(modifiers, cql.Modifier{Name: "respectCase"})
	}
	// highValue is the parameter's default, which clients spell out whether or not anyone chose it.
	if missing != "" && missing != "highValue" {
		name := map[string]string{"omit": "missingOmit", "lowValue": "missingLow", "abort": "missingFail"}[missing]
		modifiers = append(modifiers, cql.Modifier{Name: cmp.Or(name, "missingValue")})
	}
	return modifiers, nil
}
