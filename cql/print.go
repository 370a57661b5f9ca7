package cql

import "strings"

// Escape returns the term that stands for this very text: it puts a backslash
// before each character that would be a mask, an anchor or an escape. Quotes are
// left to printing.
func Escape(text string) string {
	var term strings.Builder
	for i := range len(text) {
		if strings.IndexByte(`*?^\`, text[i]) >= 0 {
			term.WriteByte('\\')
		}
		term.WriteByte(text[i])
	}
	return term.String()
}

// String returns the query as CQL, with no more quotes and parentheses than it
// needs, but that keywords used as terms are quoted. Parsing it gives the same
// tree, apart from positions.
func (q *Query) String() string {
	var p printer
	p.prefixes(q.Prefixes)
	p.node(q.Root)
	if len(q.SortKeys) > 0 {
		p.WriteString(" sortBy")
	}
	for _, key := range q.SortKeys {
		p.WriteByte(' ')
		p.term(key.Index)
		p.modifiers(key.Modifiers)
	}
	return p.String()
}

// String returns the clause as CQL.
func (c *Clause) String() string { return (&Query{Root: c}).String() }

// String returns the operands and their operator as CQL.
func (b *Boolean) String() string { return (&Query{Root: b}).String() }

// String returns the scope as CQL, with its parentheses.
func (s *Scope) String() string { return (&Query{Root: s}).String() }

type printer struct{ strings.Builder }

func (p *printer) node(node Node) {
	switch n := node.(type) {
	case *Clause:
		p.clause(n)
	case *Boolean:
		p.node(n.Left)
		p.WriteString(" " + string(n.Op))
		p.modifiers(n.Modifiers)
		p.WriteByte(' ')
		if right, ok := n.Right.(*Boolean); ok {
			p.node(&Scope{Node: right})
		} else {
			p.node(n.Right)
		}
	case *Scope:
		p.WriteByte('(')
		p.prefixes(n.Prefixes)
		p.node(n.Node)
		p.WriteByte(')')
	}
}

func (p *printer) clause(c *Clause) {
	if c.Index != ServerChoice || c.Relation != "=" || len(c.Modifiers) > 0 {
		p.term(c.Index)
		p.WriteByte(' ')
		if isSymbol(c.Relation) {
			p.WriteString(c.Relation)
		} else {
			p.term(c.Relation)
		}
		p.modifiers(c.Modifiers)
		p.WriteByte(' ')
	}
	p.term(c.Term)
}

func (p *printer) prefixes(prefixes []Prefix) {
	for _, prefix := range prefixes {
		p.WriteByte('>')
		if prefix.Name != "" {
			p.term(prefix.Name)
			p.WriteByte('=')
		}
		p.term(prefix.URI)
		p.WriteByte(' ')
	}
}

func (p *printer) modifiers(modifiers []Modifier) {
	for _, modifier := range modifiers {
		p.WriteByte('/')
		p.term(modifier.Name)
		if modifier.Comparison != "" {
			p.WriteString(modifier.Comparison)
			p.term(modifier.Value)
		}
	}
}

// term writes one token, whatever the text holds.
func (p *printer) term(text string) {
	if text != "" && !strings.ContainsFunc(text, endsWord) && wordKind(text) == tokenString {
		p.WriteString(text)
		return
	}
	p.WriteByte('"')
	escaped := false
	for i := range len(text) {
		if text[i] == '"' && !escaped {
			p.WriteByte('\\')
		}
		p.WriteByte(text[i])
		escaped = text[i] == '\\' && !escaped
	}
	if escaped {
		p.WriteByte('\\') // or it would escape the closing quote
	}
	p.WriteByte('"')
}
