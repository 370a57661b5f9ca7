package cql

import (
	"cmp"
	"strings"
	"unicode/utf8"
)

// Limits bounds the work that a query can cause. A field that is zero takes its default.
type Limits struct {
	Length int // in characters; by default 65,536
	Depth  int // of nested parentheses; by default 256
}

// Parse reads a query within the default [Limits]. Its error is an [*Error].
func Parse(text string) (*Query, error) { return Limits{}.Parse(text) }

// Parse reads a query, in time proportional to its length. Its error is an [*Error].
func (l Limits) Parse(text string) (*Query, error) {
	maxLength := cmp.Or(l.Length, 1<<16)
	if n := utf8.RuneCountInString(text); n > maxLength {
		return nil, errorAt(maxLength+1, ErrTooLong, "the query has %d characters; the limit is %d", n, maxLength)
	}
	p := parser{lexer: lexer{rest: text}, maxDepth: cmp.Or(l.Depth, 256)}
	p.advance()
	query := p.query()
	if p.err != nil {
		return nil, p.err
	}
	return query, nil
}

// parser descends the grammar with one token of lookahead. After its first
// error it sees only the end of the text, so every rule returns at once.
type parser struct {
	lexer           lexer
	token           token
	depth, maxDepth int
	err             error
}

func (p *parser) query() *Query {
	query := &Query{Prefixes: p.prefixes(), Root: p.booleans()}
	expected := "a boolean operator or sortBy"
	if p.token.kind == tokenSortBy {
		p.advance()
		query.SortKeys, expected = p.sortKeys(), "a sort key"
	}
	switch p.token.kind {
	case tokenEnd:
	case tokenClose:
		p.fail(p.token.pos, ErrParentheses, "this parenthesis closes nothing")
	default:
		p.unexpected(expected)
	}
	return query
}

func (p *parser) prefixes() []Prefix {
	var prefixes []Prefix
	for p.atSymbol(">") {
		prefix := Prefix{Pos: p.advance().pos}
		prefix.URI = p.term("a prefix or the URI of a context set").text
		if p.atSymbol("=") {
			p.advance()
			prefix.Name, prefix.URI = prefix.URI, p.term("the URI of a context set").text
		}
		prefixes = append(prefixes, prefix)
	}
	return prefixes
}

func (p *parser) booleans() Node {
	left := p.operand()
	for p.token.kind == tokenOperator {
		op := p.advance()
		left = &Boolean{
			Op: Op(strings.ToLower(op.text)), Pos: op.pos, Left: left, Modifiers: p.modifiers(), Right: p.operand(),
		}
	}
	return left
}

func (p *parser) operand() Node {
	if p.token.kind == tokenOpen {
		return p.group()
	}
	first := p.term("a search term")
	if p.token.kind != tokenSymbol && p.token.kind != tokenString {
		return &Clause{
			Index: ServerChoice, Relation: "=", Term: first.text,
			IndexPos: first.pos, RelationPos: first.pos, TermPos: first.pos,
		}
	}
	relation := p.advance()
	modifiers := p.modifiers()
	if relation.kind == tokenString && modifiers == nil && (p.token.kind == tokenEnd || p.token.kind == tokenClose) {
		p.fail(p.token.pos, ErrSyntax, "expected a search term after the index %q and the relation %q; "+
			"a term of several words needs quotes", first.text, relation.text)
	}
	term := p.term("a search term")
	return &Clause{
		Index: first.text, Relation: relation.text, Modifiers: modifiers, Term: term.text,
		IndexPos: first.pos, RelationPos: relation.pos, TermPos: term.pos,
	}
}

func (p *parser) group() Node {
	open := p.advance()
	if p.depth++; p.depth > p.maxDepth {
		p.fail(open.pos, ErrTooDeep, "parentheses are nested more than %d deep", p.maxDepth)
	}
	prefixes, node := p.prefixes(), p.booleans()
	p.depth--
	switch p.token.kind {
	case tokenClose:
		p.advance()
	case tokenEnd:
		p.fail(open.pos, ErrParentheses, "this parenthesis is never closed")
	default:
		p.unexpected("a boolean operator or a closing parenthesis")
	}
	if prefixes != nil {
		return &Scope{Prefixes: prefixes, Node: node}
	}
	return node
}

func (p *parser) modifiers() []Modifier {
	var modifiers []Modifier
	for p.token.kind == tokenSlash {
		p.advance()
		name := p.term("the name of a modifier")
		modifier := Modifier{Name: name.text, Pos: name.pos}
		if p.token.kind == tokenSymbol {
			modifier.Comparison = p.advance().text
			modifier.Value = p.term("the value of a modifier").text
		}
		modifiers = append(modifiers, modifier)
	}
	return modifiers
}

func (p *parser) sortKeys() []SortKey {
	var keys []SortKey
	for keys == nil || p.token.isTerm() {
		index := p.term("a sort key")
		keys = append(keys, SortKey{Index: index.text, Pos: index.pos, Modifiers: p.modifiers()})
	}
	return keys
}

func (p *parser) term(expected string) token {
	if !p.token.isTerm() {
		p.unexpected(expected)
	}
	return p.advance()
}

func (p *parser) atSymbol(symbol string) bool {
	return p.token.kind == tokenSymbol && p.token.text == symbol
}

// advance returns the current token, and moves to the next.
func (p *parser) advance() token {
	current := p.token
	p.token = p.lexer.next()
	if p.token.kind == tokenUnclosed {
		p.fail(p.token.pos, ErrQuotes, "this quote is never closed")
	}
	return current
}

func (p *parser) unexpected(expected string) {
	switch t := p.token; t.kind {
	case tokenEnd:
		p.fail(t.pos, ErrSyntax, "expected %s, but the query ends", expected)
	case tokenOpen, tokenClose:
		p.fail(t.pos, ErrParentheses, "expected %s, not a parenthesis", expected)
	case tokenSlash:
		p.fail(t.pos, ErrSyntax, "expected %s, not a slash; a term that holds one needs quotes", expected)
	case tokenString:
		p.fail(t.pos, ErrSyntax, "expected %s, not %q; a term of several words needs quotes", expected, t.text)
	default:
		p.fail(t.pos, ErrSyntax, "expected %s, not %q", expected, t.text)
	}
}

func (p *parser) fail(pos int, kind error, format string, args ...any) {
	if p.err == nil {
		p.err = errorAt(pos, kind, format, args...)
	}
	p.lexer, p.token = lexer{}, token{}
}
