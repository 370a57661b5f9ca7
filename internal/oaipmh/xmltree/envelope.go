package xmltree

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

// This file holds what the parser knows of OAI-PMH: where a response starts,
// how its names are spelt, and where to resume parsing after a damaged entry.

// rootWindow is how far into a body the start of the document is looked for.
const rootWindow = 256 << 10

var (
	roots = []string{"OAI-PMH", "Repository", "Identify", "ListMetadataFormats",
		"ListSets", "ListRecords", "ListIdentifiers", "GetRecord"}
	// Behind other markup, only the name of the 2.0 root is proof enough on its own.
	buriedRoot = regexp.MustCompile(`<(?:[\w.-]+:)?(?:(?i:OAI-PMH)[\s>]|(?:` +
		strings.Join(roots[1:], "|") + `)(?:\s[^<>]*openarchives\.org|[^<>]*>\s*<responseDate))`)
)

// findRoot returns the offset of a protocol's root element in text, or else -1.
func findRoot(text string) int {
	if element, _ := readName(text[1:]); slices.Contains(roots, element.local) {
		return 0
	}
	text = text[:min(len(text), rootWindow)]
	if strings.Contains(text, "OAI") || strings.Contains(text, "oai-pmh") || strings.Contains(text, "responseDate") {
		if match := buriedRoot.FindStringIndex(text); match != nil {
			return match[0]
		}
	}
	return -1
}

// members lists the elements that belong right inside each element of the protocol.
var members = map[string][]string{
	"OAI-PMH": {"responseDate", "request", "error", "Identify", "ListMetadataFormats",
		"ListSets", "ListRecords", "ListIdentifiers", "GetRecord"},
	"Identify": {"repositoryName", "baseURL", "protocolVersion", "adminEmail", "earliestDatestamp",
		"deletedRecord", "granularity", "compression", "description"},
	"ListMetadataFormats": {"metadataFormat"},
	"metadataFormat":      {"metadataPrefix", "schema", "metadataNamespace"},
	"ListSets":            {"set", "resumptionToken"},
	"set":                 {"setSpec", "setName", "setDescription"},
	"ListRecords":         {"record", "resumptionToken"},
	"ListIdentifiers":     {"header", "resumptionToken"},
	"GetRecord":           {"record"},
	"Repository":          {"Identify", "ListMetadataFormats", "ListRecords"},
	"record":              {"header", "metadata", "about"},
	"header":              {"identifier", "datestamp", "setSpec"},
}

// containers hold foreign XML, whose names may be the same as the protocol's.
var containers = []string{"description", "setDescription", "metadata", "about"}

// spellings holds the names of the protocol's elements and attributes, under themselves and in lower case.
var spellings = func() map[string]string {
	names := []string{"OAI-PMH", "code", "status", "completeListSize", "cursor", "expirationDate"}
	for _, inner := range members {
		names = append(names, inner...)
	}
	spellings := map[string]string{}
	for _, name := range names {
		spellings[name], spellings[strings.ToLower(name)] = name, name
	}
	return spellings
}()

// spell returns a name as the protocol writes it, or unchanged if it is none of the protocol's.
func spell(name string) string {
	if right, ok := spellings[name]; ok {
		return right
	}
	return cmp.Or(spellings[strings.ToLower(name)], name)
}

// mendCase gives an element of the protocol, and those inside it, their right names. It leaves foreign XML alone.
func (p *parser) mendCase(n *Node) {
	mend := func(name *string) {
		if right := spell(*name); right != *name {
			p.warn(WrongCase, "The name %s must be written %s, and was read so.", *name, right)
			*name = right
		}
	}
	mend(&n.Name)
	for i, attr := range n.Attrs {
		if attr.prefix == "" && !n.hasAttr(spell(attr.Name)) {
			mend(&n.Attrs[i].Name)
		}
	}
	if members[n.Name] == nil {
		return
	}
	for _, child := range n.Children {
		if child.Name != "" {
			p.mendCase(child)
		}
	}
}

func (n *Node) hasAttr(name string) bool {
	return slices.ContainsFunc(n.Attrs, func(a Attr) bool { return a.Name == name })
}

// resynchronise closes the elements left open before a tag of the protocol, so that
// a damaged entry does not swallow those after it.
func (p *parser) resynchronise(tag startTag) {
	envelope := slices.IndexFunc(p.open, func(e openElement) bool {
		return slices.Contains(containers, spell(e.local))
	})
	if envelope < 0 {
		envelope = len(p.open)
	} else if !startsEntry(tag) {
		return
	}
	for depth := envelope - 1; depth >= 0; depth-- {
		if slices.Contains(members[spell(p.open[depth].local)], spell(tag.local)) {
			p.closeTo(depth + 1)
			return
		}
	}
}

// startsEntry tells the protocol's entries from their namesakes, such as MARCXML's record, by their first child.
func startsEntry(tag startTag) bool {
	first, _ := readName(strings.TrimPrefix(skipSpace(tag.rest), "<"))
	entry, child := spell(tag.local), spell(first.local)
	return entry == "resumptionToken" || entry == "record" && child == "header" || entry == "set" && child == "setSpec"
}

// overruns reports whether a comment or CDATA section lacks its end and has found that of a later entry.
func overruns(content, opening string) bool {
	own, _, found := strings.Cut(content, opening)
	return found && (strings.Contains(own, "record>") || strings.Contains(own, "set>"))
}
