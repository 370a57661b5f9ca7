package metadata

import (
	"cmp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// Limits on the values of one term. Each term has its own, so that neither a scanned book's text
// nor thousands of authors can crowd out a title. The rest stays in the XML.
const (
	MaxValuesPerTerm = 1000
	maxBytesPerTerm  = 256 << 10
)

// ReadValues reads the text below an element, in any format.
func ReadValues(node *xmltree.Node) Values {
	r := reader{values: make(Values, 0, 16)}
	r.walk(node, scope{})
	return r.result()
}

// ReadText reads the text below an element that describes no resource, so that no value has a term.
func ReadText(node *xmltree.Node) Values {
	var r reader
	r.walk(node, scope{fixed: true})
	return r.result()
}

// reader gathers the values of one record or description.
type reader struct {
	values Values
	bytes  int
	used   map[Term]usage    // counted only once the record as a whole is past a limit
	labels map[string]string // of the things that an RDF record refers to, by their URIs
}

type usage struct{ values, bytes int }

func (r *reader) result() Values {
	if len(r.values) == 0 {
		return nil
	}
	return r.values
}

// add keeps a value whose text is already a copy.
func (r *reader) add(value Value) {
	if value.Text == "" || !r.hasRoom(value) {
		return
	}
	if value.Term != "" {
		value.Name = ""
	}
	value.Name, value.Lang = strings.Clone(value.Name), strings.Clone(value.Lang)
	value.Scheme = strings.ToLower(strings.Clone(value.Scheme))
	r.values = append(r.values, value)
	r.bytes += len(value.Text)
}

func (r *reader) hasRoom(value Value) bool {
	if len(r.values) < MaxValuesPerTerm && r.bytes < maxBytesPerTerm {
		return true
	}
	count := func(value Value) {
		used := r.used[value.Term]
		r.used[value.Term] = usage{used.values + 1, used.bytes + len(value.Text)}
	}
	if r.used == nil {
		r.used = map[Term]usage{}
		for _, earlier := range r.values {
			count(earlier)
		}
	}
	used := r.used[value.Term]
	count(value)
	return used.values < MaxValuesPerTerm && used.bytes < maxBytesPerTerm
}

func (r *reader) walk(node *xmltree.Node, outer scope) {
	inner := outer.enter(node)
	if !outer.fixed && r.readSpecial(node, outer, inner) {
		return
	}
	if IsValue(node) {
		r.leaf(node, inner)
	} else {
		r.children(node, inner)
	}
}

// readSpecial reads the elements whose meaning does not follow from names alone, and reports whether this is one.
func (r *reader) readSpecial(node *xmltree.Node, outer, inner scope) bool {
	switch {
	case isMARC(node):
		r.marc(node)
	case isDSpaceField(node):
		r.dspace(node)
	case node.Name == "RDF":
		r.rdf(node, inner)
	case outer.parent == "mods":
		return r.mods(node, inner)
	case inner.parent == "author" && node.Child("keyname") != nil: // arXiv
		r.compound(node, inner, "forenames", "keyname", "suffix")
	case outer.parent == "creators" || outer.parent == "contributors":
		return r.dataCiteName(node, inner)
	default:
		return false
	}
	return true
}

// children walks what an element holds. Text between its elements makes a value of its own.
func (r *reader) children(node *xmltree.Node, inner scope) {
	var loose []*xmltree.Node
	for _, child := range node.Children {
		switch {
		case child.Name == "" && loose == nil && strings.TrimSpace(child.Text) == "":
		case child.Name == "" || plaintext.IsHTML(child.Name) && IsValue(child):
			loose = append(loose, child)
		default:
			r.walk(child, inner)
		}
	}
	if loose != nil {
		r.add(inner.value(node, plaintext.Of(&xmltree.Node{Name: node.Name, Children: loose})))
	}
}

// leaf reads an element that holds one value, and the URI or general term that its attributes give.
func (r *reader) leaf(node *xmltree.Node, inner scope) {
	text := textOf(node, inner.term)
	r.add(inner.value(node, text))
	if inner.term == "" || len(node.Attrs) == 0 {
		return
	}
	// Beside text, only the attributes of rights and types say something that it does not.
	if element := inner.term.Element(); text != "" && element != Rights && element != Type {
		return
	}
	for _, name := range valueAttributes {
		given := plaintext.Squash(plaintext.Truncate(node.Attr(name), plaintext.MaxBytes))
		if label := r.labels[given]; label != "" && !holdsAddress(inner.term) && inner.term.Element() != Rights {
			given = label
		}
		if !strings.EqualFold(given, text) {
			value := inner.value(node, given)
			value.Lang = ""
			r.add(value)
		}
	}
}

// valueAttributes hold a value, in RDF, XLink, DataCite and OpenAIRE.
var valueAttributes = []string{"resource", "href", "rightsURI", "uri", "resourceTypeGeneral", "code"}

// textOf repairs text for people, but leaves an identifier as it is.
func textOf(node *xmltree.Node, term Term) string {
	if holdsAddress(term) {
		return plaintext.Verbatim(node)
	}
	return plaintext.Of(node)
}

func holdsAddress(term Term) bool {
	return term == Identifier || term == IsShownAt || term == IsShownBy || term == Object || term == HasView
}

// compound reads a value that comes in pieces, given in reading order. Other children have no term.
func (r *reader) compound(node *xmltree.Node, inner scope, pieces ...string) {
	var text string
	for _, name := range pieces {
		for _, piece := range node.ChildrenNamed(name) {
			separator := " "
			switch {
			case name == "subTitle":
				separator = ": "
			case name == "title" && strings.HasSuffix(text, "'"):
				separator = ""
			}
			text = join(text, separator, plaintext.Of(piece))
		}
	}
	r.addWithRest(node, inner, text, pieces...)
}

// addWithRest adds the text that was made of some children, and then the other children without a term.
func (r *reader) addWithRest(node *xmltree.Node, inner scope, text string, used ...string) {
	if text == "" {
		r.children(node, inner)
		return
	}
	r.add(inner.value(node, text))
	for _, child := range node.Children {
		if child.Name != "" && !slices.Contains(used, child.Name) {
			r.walk(child, scope{lang: inner.lang, fixed: true})
		}
	}
}

// join stops adding once a value is as long as any may be.
func join(first, separator, second string) string {
	if first == "" || second == "" || len(first) >= plaintext.MaxBytes {
		return cmp.Or(first, second)
	}
	return first + separator + second
}

// IsValue reports whether an element holds one value, perhaps with inline markup, and no further fields.
func IsValue(node *xmltree.Node) bool {
	mixed := plaintext.HasOwnText(node)
	for _, child := range node.Children {
		if child.Name == "" || plaintext.IsHTML(child.Name) {
			continue
		}
		if !mixed {
			return false
		}
		_, isField := termsByElement[strings.ToLower(child.Name)]
		if isField || !plaintext.HasOwnText(child) && len(child.Elements()) > 0 {
			return false
		}
	}
	return true
}
