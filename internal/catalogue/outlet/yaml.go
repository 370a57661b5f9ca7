package outlet

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"
)

// FileError is a fault in an outlet's file.
type FileError struct {
	Line    int // from 1
	Message string
}

func (e *FileError) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

// reader walks a YAML document. It keeps its first error, and gives zero values after any.
type reader struct{ err error }

func (r *reader) fail(node *yaml.Node, format string, args ...any) {
	if r.err == nil {
		r.err = &FileError{Line: node.Line, Message: fmt.Sprintf(format, args...)}
	}
}

// loadYAML returns the root of a text's one document.
func loadYAML(text string) (*yaml.Node, error) {
	var roots []*yaml.Node
	for decoder := yaml.NewDecoder(strings.NewReader(text)); ; {
		var document yaml.Node
		err := decoder.Decode(&document)
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return nil, explainYAML(text, err)
		}
		if len(document.Content) > 0 && !isEmpty(document.Content[0]) {
			roots = append(roots, document.Content[0])
		}
	}
	switch len(roots) {
	case 0:
		return nil, &FileError{Line: 1, Message: "the file is empty"}
	case 1:
		return roots[0], nil
	}
	return nil, &FileError{Line: roots[1].Line, Message: "a second document starts here; give each outlet a file"}
}

func explainYAML(text string, err error) error {
	cause, ok := errors.AsType[*yaml.LoadError](err)
	if !ok {
		return err
	}
	lines := strings.Split(text, "\n")
	line := cmp.Or(cause.Mark.Line, 1+strings.Count(text[:min(cause.Mark.Index, len(text))], "\n"))
	message := "this is not valid YAML: " + cause.Message
	if start := cause.ContextMark.Line; start > 0 && start < line {
		message += fmt.Sprintf(", in what starts on line %d", start)
	}
	if line <= len(lines) && strings.HasPrefix(strings.TrimLeft(lines[line-1], " "), "\t") {
		message += "; indent with spaces, not tabs"
	}
	return &FileError{Line: line, Message: message}
}

func resolve(node *yaml.Node) *yaml.Node { return cmp.Or(node.Alias, node) }

func isEmpty(node *yaml.Node) bool { return node.Kind == yaml.ScalarNode && node.Value == "" }

// fields holds the values of a mapping by key.
type fields map[string]*yaml.Node

// fields reads a mapping that may have these keys, or with none given, any. what names it in errors.
func (r *reader) fields(node *yaml.Node, what string, allowed ...string) fields {
	node = resolve(node)
	if node.Kind != yaml.MappingNode {
		r.fail(node, "%s must be pairs of the form key: value", what)
		return nil
	}
	found := fields{}
	for pair := range slices.Chunk(node.Content, 2) {
		key := r.text(pair[0], "a key")
		switch {
		case allowed != nil && !slices.Contains(allowed, key):
			r.fail(pair[0], "unknown key %q; %s takes %s", key, what, strings.Join(allowed, ", "))
		case found[key] != nil:
			r.fail(pair[0], "the key %q is given twice", key)
		}
		found[key] = pair[1]
	}
	return found
}

// keys lists the keys in the order of the file.
func (f fields) keys() []string {
	return slices.SortedFunc(maps.Keys(f), func(a, b string) int {
		return cmp.Or(f[a].Line-f[b].Line, f[a].Column-f[b].Column)
	})
}

// verbatim reads a scalar as it is written, whatever type YAML would give it. A missing node gives "".
func (r *reader) verbatim(node *yaml.Node, what string) string {
	if node == nil {
		return ""
	}
	if resolve(node).Kind != yaml.ScalarNode {
		r.fail(node, "%s must be one text; quote it if it starts with { or [", what)
	}
	if resolve(node).Value == "…" { // from the report's advice
		r.fail(node, "put your own %s in place of …", what)
	}
	return resolve(node).Value
}

// text is verbatim without the white space around it.
func (r *reader) text(node *yaml.Node, what string) string {
	return strings.TrimSpace(r.verbatim(node, what))
}

// required reads the text under a key that must be there. parent is the mapping's node.
func (r *reader) required(parent *yaml.Node, f fields, key string) string {
	text := r.text(f[key], key)
	if text == "" {
		r.fail(cmp.Or(f[key], parent), "%s is missing", key)
	}
	return text
}

// list reads a sequence. A missing or empty node gives none, and anything else is a list of one.
func list(node *yaml.Node) []*yaml.Node {
	switch {
	case node == nil || isEmpty(node):
		return nil
	case resolve(node).Kind == yaml.SequenceNode:
		return resolve(node).Content
	}
	return []*yaml.Node{node}
}
