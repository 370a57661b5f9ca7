package xmltree

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// The bounds on a tree, each far above what real repositories send.
const (
	maxDepth           = 120
	maxNodes           = 2_000_000 // attributes and declarations count too
	maxAttributes      = 200
	maxBindings        = 300 // in scope at once
	maxNameLength      = 250
	maxNamespaceLength = 500
)

// Document is a parsed body.
type Document struct {
	Root     *Node              // nil if the body holds no element
	Warnings []registry.Warning // one for each kind of repair; none for a sound body
}

// Parse reads a body as well as it can; it never fails. charset is the
// parameter of the HTTP Content-Type, or "". The root is that of an OAI-PMH
// response if there is one, even behind other markup, and else the first element.
func Parse(body []byte, charset string) Document {
	var r repairs
	return parse(r.clean(r.decode(body, charset)), &r)
}

// ParseString returns the root element of a stored fragment, or nil if there is none.
func ParseString(xml string) *Node {
	var r repairs
	p := newParser(r.clean([]byte(xml)), &r)
	p.skipProlog()
	return p.readRoot()
}

func parse(text string, encoding *repairs) Document {
	p := newParser(text, encoding)
	p.seekRoot()
	root := p.readRoot()
	// Only a damaged document is read by the protocol's structure, since a sound one may quote a response.
	if p.has(UnbalancedTag) || p.has(TooComplex) && p.size <= maxNodes {
		p = newParser(text, &p.repairs)
		p.guided = true
		p.seekRoot()
		root = p.readRoot()
	}
	p.skipProlog()
	if root != nil && !root.Cut && p.rest != "" {
		p.warn(TextAfterDocument, "Text follows the document: “%s”.", p.rest)
	}
	if root != nil && (slices.Contains(roots, root.Name) || strings.EqualFold(root.Name, "OAI-PMH")) {
		p.mendCase(root)
	}
	return Document{Root: root, Warnings: p.warnings}
}

type parser struct {
	repairs
	text     string // the whole document
	rest     string // what is left of it
	guided   bool   // by the protocol's structure
	open     []openElement
	children []*Node // of all open elements
	size     int     // of the tree, against maxNodes
	entities entities

	nodes    []Node  // allocated in blocks, for speed
	pointers []*Node // likewise
	attrs    []Attr
	ends     map[string]int // where each terminator was last found, as a length of rest; -1 for nowhere
}

type openElement struct {
	name
	node       *Node
	firstChild int // an index into children
}

func newParser(text string, earlier *repairs) *parser {
	text = strings.TrimPrefix(text, "\ufeff")
	return &parser{repairs: *earlier, text: text, rest: text}
}

// skipProlog passes white space, comments and declarations.
func (p *parser) skipProlog() {
	for {
		p.rest = strings.TrimLeft(p.rest, whiteSpace+"\ufeff")
		if strings.HasPrefix(p.rest, "<![") || !p.skipMarkup() {
			return
		}
	}
}

// seekRoot goes to the root element, past anything that a server wrote before it.
func (p *parser) seekRoot() {
	p.skipProlog()
	if p.rest == "" {
		return
	}
	start := findRoot(p.rest)
	if start < 0 {
		start = max(0, strings.IndexByte(p.rest, '<'))
	}
	if start > 0 {
		p.warn(TextBeforeDocument, "Text stands before the document: “%s”.", p.rest[:start])
		p.rest = p.rest[start:]
	}
}

func (p *parser) readRoot() *Node {
	for p.rest != "" && (len(p.open) > 0 || len(p.children) == 0) {
		if p.size > maxNodes {
			p.warn(TooComplex, "The document is too large to be read in full.")
			break
		}
		if p.rest[0] != '<' || !p.readMarkup() {
			p.readText()
		}
	}
	if len(p.open) > 0 {
		p.warn(CutOff, "The document ends inside <%s>.", p.open[len(p.open)-1].local)
	}
	for len(p.open) > 0 {
		p.close().Cut = true
	}
	if len(p.children) == 0 {
		return nil
	}
	return p.children[0]
}

func (p *parser) readMarkup() bool {
	if len(p.rest) < 2 {
		return false
	}
	switch p.rest[1] {
	case '/':
		return p.readEndTag()
	case '!', '?':
		return p.skipMarkup()
	}
	tag, ok := readStartTag(p.rest, p.attrs)
	if ok {
		p.rest, p.attrs = tag.rest, tag.attrs
		p.start(tag)
	}
	return ok
}

// readText reads up to the next <. If it starts at one, that is no markup.
func (p *parser) readText() {
	end := strings.IndexByte(p.rest[1:], '<') + 1
	if end == 0 {
		end = len(p.rest)
	} else if p.rest[0] == '<' {
		p.warn(BareLessThan, "A < is not escaped, at “%s”.", p.rest[:end])
	}
	if strings.Contains(p.rest[:end], "]]>") {
		p.warn(BrokenTag, "]]> closes no CDATA section, and was kept as text.")
	}
	p.addText(p.unescape(p.rest[:end]))
	p.rest = p.rest[end:]
}

func (p *parser) addText(text string) {
	if len(p.open) > 0 && text != "" {
		node := p.newNode()
		node.Text = text
		p.children = append(p.children, node)
	}
}

func (p *parser) newNode() *Node {
	if len(p.nodes) == 0 {
		p.nodes = make([]Node, p.blockSize())
	}
	node := &p.nodes[0]
	p.nodes = p.nodes[1:]
	p.size++
	return node
}

func (p *parser) blockSize() int { return min(128, 4+len(p.rest)/32) }

func (p *parser) start(tag startTag) {
	if tag.damaged {
		p.warn(BrokenTag, "An attribute of <%s> is malformed.", tag.local)
	}
	if p.guided {
		p.resynchronise(tag)
	}
	if len(p.open) == maxDepth {
		p.warn(TooComplex, "Elements are nested too deeply; of the inner ones only the text was kept.")
		p.addText(" ")
		return
	}
	node := p.newNode()
	node.Name, node.prefix = tag.local, tag.prefix
	if len(p.open) > 0 {
		node.scope = p.open[len(p.open)-1].node.scope
	}
	for i := range tag.attrs {
		tag.attrs[i].Value = p.unescape(tag.attrs[i].Value)
	}
	p.resolveNames(node, tag.attrs)
	p.children = append(p.children, node)
	if !tag.empty {
		p.open = append(p.open, openElement{name: tag.name, node: node, firstChild: len(p.children)})
	}
}

func (p *parser) readEndTag() bool {
	element, size := readName(p.rest[2:])
	rest, closed := strings.CutPrefix(skipSpace(p.rest[2+size:]), ">")
	if size == 0 || !closed && !strings.HasPrefix(rest, "<") {
		return false
	}
	p.rest = rest
	if !closed {
		p.warn(BrokenTag, "The end tag of <%s> is malformed.", element.local)
	}
	for depth, open := range slices.Backward(p.open) {
		if open.name == element {
			p.closeTo(depth + 1)
			p.close()
			return true
		}
	}
	p.warn(UnbalancedTag, "</%s> closes no element, and was dropped.", element.local)
	if top := len(p.open) - 1; top >= 0 && strings.EqualFold(p.open[top].local, element.local) {
		p.close()
	}
	return true
}

// closeTo closes the elements that were left open deeper than depth.
func (p *parser) closeTo(depth int) {
	for len(p.open) > depth {
		p.warn(UnbalancedTag, "<%s> is not closed.", p.close().Name)
	}
}

func (p *parser) close() *Node {
	last := p.open[len(p.open)-1]
	p.open = p.open[:len(p.open)-1]
	if children := p.children[last.firstChild:]; len(children) > 0 {
		if len(p.pointers) < len(children) {
			p.pointers = make([]*Node, len(children)+p.blockSize())
		}
		n := copy(p.pointers, children)
		last.node.Children, p.pointers = p.pointers[:n:n], p.pointers[n:]
	}
	p.children = p.children[:last.firstChild]
	return last.node
}
