package source

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/textfile"
)

// turtleParser reads RDF 1.1 Turtle, and so N-Triples. Its methods follow the grammar's rules.
// After the first error they all return at once.
type turtleParser struct {
	text     string
	at       int
	base     string
	prefixes map[string]string
	depth    int
	graph    *graph
	err      error
}

func readTurtle(text string) ([]registry.Concept, error) {
	p := &turtleParser{text: text, prefixes: map[string]string{}, graph: newGraph()}
	for p.peek() != 0 {
		p.statement()
	}
	if p.err != nil {
		return nil, p.err
	}
	return p.graph.concepts(), nil
}

func (p *turtleParser) fail(format string, args ...any) {
	if p.err == nil {
		// The end of the file is reported on its last line that has text.
		at := min(p.at, len(strings.TrimRightFunc(p.text, unicode.IsSpace)))
		p.err = faultAt(textfile.LineAt(p.text, at), format, args...)
	}
}

func (p *turtleParser) failExpecting(what string) {
	if p.peek() == 0 {
		p.fail("expected %s, but the file ends", what)
		return
	}
	found, _, _ := strings.Cut(p.text[p.at:], "\n")
	p.fail("expected %s, but found %q", what, registry.Shorten(found, 30))
}

// peek skips white space and comments, and returns the next byte; 0 at the end and after an error.
func (p *turtleParser) peek() byte {
	for p.err == nil && p.at < len(p.text) {
		switch c := p.text[p.at]; c {
		case ' ', '\t', '\n':
			p.at++
		case '#':
			comment, _, _ := strings.Cut(p.text[p.at:], "\n")
			p.at += len(comment)
		default:
			return c
		}
	}
	return 0
}

func (p *turtleParser) accept(c byte) bool {
	if p.peek() != c {
		return false
	}
	p.at++
	return true
}

func (p *turtleParser) expect(c byte) {
	if !p.accept(c) {
		p.failExpecting(strconv.Quote(string(c)))
	}
}

func (p *turtleParser) statement() {
	start, dotted := p.at, p.accept('@')
	switch keyword := strings.ToLower(p.name()); keyword {
	case "prefix":
		prefix, found := strings.CutSuffix(p.name(), ":")
		if !found {
			p.fail("a prefix must end in a colon")
		}
		p.prefixes[prefix] = p.iriReference()
	case "base":
		p.base = p.iriReference()
	default:
		p.at, dotted = start, true
		p.triples()
	}
	if dotted {
		p.expect('.')
	}
}

func (p *turtleParser) triples() {
	bracketed := p.peek() == '['
	subject := p.resource("a subject")
	if !bracketed || p.peek() != '.' {
		p.predicateObjects(subject)
	}
}

func (p *turtleParser) predicateObjects(subject string) {
	for p.err == nil {
		predicate := p.predicate()
		for more := true; more; more = p.accept(',') {
			if o := p.object(); p.err == nil {
				p.err = p.graph.add(subject, predicate, o)
			}
		}
		if p.peek() != ';' {
			return
		}
		for p.peek() == ';' {
			p.at++
		}
		if next := p.peek(); next == '.' || next == ']' {
			return
		}
	}
}

func (p *turtleParser) predicate() string {
	start := p.at
	if p.name() == "a" {
		return rdf + "type"
	}
	p.at = start
	return p.iri("a predicate")
}

var bareLiteral = regexp.MustCompile(`^(?:true|false|[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)$`)

func (p *turtleParser) object() object {
	if c := p.peek(); c == '"' || c == '\'' {
		return p.literal()
	}
	start := p.at
	if name := p.name(); !strings.Contains(name, ":") && bareLiteral.MatchString(name) {
		return object{text: name}
	}
	p.at = start
	return object{resource: p.resource("an object")}
}

func (p *turtleParser) resource(what string) string {
	p.depth++
	defer func() { p.depth-- }()
	switch {
	case p.depth > maxNesting:
		p.fail("brackets are nested more than %d deep", maxNesting)
		return ""
	case p.accept('['):
		blank := p.graph.newBlank()
		if p.peek() != ']' {
			p.predicateObjects(blank)
		}
		p.expect(']')
		return blank
	case p.accept('('):
		for p.err == nil && !p.accept(')') {
			p.object() // SKOS has lists only for the order of a collection
		}
		return p.graph.newBlank()
	}
	return p.iri(what)
}

func (p *turtleParser) iri(what string) string {
	if p.peek() == '<' {
		return p.iriReference()
	}
	start := p.at
	name := p.name()
	prefix, local, found := strings.Cut(name, ":")
	namespace, declared := p.prefixes[prefix]
	switch {
	case !found:
		p.at = start
		p.failExpecting(what)
	case prefix == "_":
		return name
	case !declared:
		p.fail("the prefix %q is not declared", prefix+":")
	}
	return namespace + strings.ReplaceAll(local, `\`, "")
}

// name reads a keyword, a number or a prefixed name. A dot at its end is not part of it.
func (p *turtleParser) name() string {
	if p.peek() == 0 {
		return ""
	}
	start, end := p.at, p.at
	for i := start; i < len(p.text); i++ {
		c := p.text[i]
		if c == '\\' && i+1 < len(p.text) {
			i++
		} else if c < utf8.RuneSelf && !isAlphanumeric(c) && strings.IndexByte("_-+:%.", c) < 0 {
			break
		}
		if c != '.' {
			end = i + 1
		}
	}
	p.at = end
	return p.text[start:end]
}

func isAlphanumeric(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9' }

func (p *turtleParser) iriReference() string {
	p.expect('<')
	length := strings.IndexAny(p.text[p.at:], "<>\"\n")
	if length < 0 || p.text[p.at+length] != '>' {
		p.fail("an address in angle brackets is not closed")
		return ""
	}
	reference := p.unescape(p.text[p.at : p.at+length])
	p.at += length + 1
	return resolve(p.base, reference)
}

func (p *turtleParser) literal() object {
	o := object{text: p.quoted()}
	switch {
	case p.accept('@'):
		start := p.at
		for p.at < len(p.text) && (isAlphanumeric(p.text[p.at]) || p.text[p.at] == '-') {
			p.at++
		}
		o.language = p.text[start:p.at]
		if o.language == "" {
			p.failExpecting("a language tag")
		}
	case p.accept('^'):
		p.expect('^')
		o.datatype = p.iri("a datatype")
	}
	return o
}

func (p *turtleParser) quoted() string {
	quote := p.text[p.at : p.at+1]
	if long := strings.Repeat(quote, 3); strings.HasPrefix(p.text[p.at:], long) {
		quote = long
	}
	start := p.at + len(quote)
	for i := start; i < len(p.text) && (len(quote) > 1 || p.text[i] != '\n'); i++ {
		if p.text[i] == '\\' {
			i++
		} else if strings.HasPrefix(p.text[i:], quote) {
			text := p.unescape(p.text[start:i])
			p.at = i + len(quote)
			return text
		}
	}
	p.fail("a text in quotes is not closed")
	return ""
}

func (p *turtleParser) unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var plain strings.Builder
	for {
		before, after, found := strings.Cut(text, `\`)
		plain.WriteString(before)
		if !found {
			return plain.String()
		}
		// Turtle's escapes are a part of Go's, but either quote may always be escaped.
		quote := byte('"')
		if strings.HasPrefix(after, "'") {
			quote = '\''
		}
		r, _, rest, err := strconv.UnquoteChar(text[len(before):], quote)
		if err != nil {
			p.fail("%q is not a valid escape", registry.Shorten(`\`+after, 6))
			return ""
		}
		plain.WriteRune(r)
		text = rest
	}
}
