package xmltree

import (
	"regexp"
	"strings"
)

// doctypeWithSubset passes over the brackets in quoted values and comments.
var doctypeWithSubset = regexp.MustCompile(`(?s)^[^\[]*\[(?:<!--.*?-->|"[^"]*"|'[^']*'|[^\]"'])*\]\s*>`)

// skipMarkup reads a comment, a CDATA section, a processing instruction or a type declaration, if one is next.
func (p *parser) skipMarkup() bool {
	switch {
	case strings.HasPrefix(p.rest, "<![CDATA["):
		p.addText(p.section("<![CDATA[", "]]>"))
	case strings.HasPrefix(p.rest, "<!--"):
		if strings.Contains(p.section("<!--", "-->"), "--") {
			p.warn(BrokenTag, "A comment holds two hyphens in a row.")
		}
	case strings.HasPrefix(p.rest, "<?"):
		return p.skipInstruction()
	case len(p.rest) > len("<!DOCTYPE") && strings.EqualFold(p.rest[:len("<!DOCTYPE")], "<!DOCTYPE"):
		p.skipDoctype()
	default:
		return false
	}
	return true
}

// section returns what stands between two marks. If the second is missing, it only drops the first.
func (p *parser) section(opening, terminator string) string {
	p.rest = p.rest[len(opening):]
	end := p.index(terminator)
	if end < 0 || overruns(p.rest[:end], opening) {
		p.warn(BrokenTag, "%s is never closed.", opening)
		return ""
	}
	content := p.rest[:end]
	p.rest = p.rest[end+len(terminator):]
	return content
}

// index finds a terminator in the rest. It remembers the answer, or many unclosed sections would take quadratic time.
func (p *parser) index(terminator string) int {
	fromEnd, known := p.ends[terminator]
	if !known || fromEnd > len(p.rest) {
		fromEnd = strings.Index(p.rest, terminator)
		if fromEnd >= 0 {
			fromEnd = len(p.rest) - fromEnd
		}
		if p.ends == nil {
			p.ends = map[string]int{}
		}
		p.ends[terminator] = fromEnd
	}
	if fromEnd < 0 {
		return -1
	}
	return len(p.rest) - fromEnd
}

func (p *parser) skipInstruction() bool {
	target, size := readName(p.rest[2:])
	if size == 0 {
		return false
	}
	end := p.index("?>")
	if target.local == "xml" {
		if len(p.rest) < len(p.text) {
			p.warn(MisplacedDeclaration, "An XML declaration stands elsewhere than at the very start.")
		} else if !strings.HasPrefix(skipSpace(p.rest[2+size:]), "version") {
			p.warn(BrokenTag, "The XML declaration does not begin with the version.")
		}
		// A declaration holds no >, so one that lacks its ? still has an end.
		end = p.index(">") - 1
	}
	if end < 0 {
		return false
	}
	p.rest = p.rest[end+len("?>"):]
	return true
}

func (p *parser) skipDoctype() {
	end := p.index(">")
	if subset := p.index("["); subset >= 0 && subset < end {
		if p.size == 0 && p.entities.values == nil {
			end = max(end, len(doctypeWithSubset.FindString(p.rest[:min(len(p.rest), rootWindow)]))-1)
		}
		if !strings.HasSuffix(strings.TrimRight(p.rest[:end], whiteSpace), "]") {
			end = max(end, p.index("]>")+1)
		}
	}
	if end < 0 {
		end = len(p.rest) - 1
	}
	if p.size > 0 {
		p.warn(MisplacedDeclaration, "A document type declaration stands inside the document.")
	} else if p.entities.values == nil {
		p.declareEntities(p.rest[:min(end, rootWindow)])
	}
	p.rest = p.rest[end+1:]
}
