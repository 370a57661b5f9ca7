package discover

import (
	"net/url"
	"strings"

	"golang.org/x/net/html"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// page is what an HTML page says of addresses.
type page struct {
	links     []link // its links and the URLs in its text, in order
	rows      []row  // of its tables; a cell with a link holds that link
	generator string
	refresh   string // where a meta element sends the reader on to
}

type link struct {
	line     int
	url      string // absolute and cleaned
	text     string
	withVerb bool // it was an OAI-PMH request
}

func hasVerb(text string) bool { return strings.Contains(text, "verb=") }

// announcesEndpoint reports whether the address or the words of a link point to an endpoint.
func (l link) announcesEndpoint() bool {
	return l.withVerb || looksLikeEndpoint(l.url) ||
		endpointLabel.MatchString(l.text) && !documentation.MatchString(l.url)
}

// pageParser works on tokens, because a tree would lose the line numbers.
type pageParser struct {
	page
	base             *url.URL
	line             int
	inLink, inScript bool
	cell             *string
}

func parsePage(text, source string) page {
	p := pageParser{line: 1, base: &url.URL{}}
	if base, err := url.Parse(source); err == nil {
		p.base = base
	}
	tokens := html.NewTokenizer(strings.NewReader(text))
	for tokens.Next() != html.ErrorToken {
		lines := strings.Count(string(tokens.Raw()), "\n")
		switch token := tokens.Token(); token.Type {
		case html.StartTagToken, html.SelfClosingTagToken:
			p.start(token)
		case html.EndTagToken:
			p.inLink, p.inScript = p.inLink && token.Data != "a", false
			if token.Data == "td" || token.Data == "th" {
				p.cell = nil
			}
		case html.TextToken:
			p.text(token.Data)
		}
		p.line += lines
	}
	return p.page
}

func (p *pageParser) start(tag html.Token) {
	attrs := map[string]string{}
	for _, attr := range tag.Attr {
		attrs[attr.Key] = strings.TrimSpace(attr.Val)
	}
	switch tag.Data {
	case "base":
		if base, err := p.base.Parse(attrs["href"]); err == nil {
			p.base = base
		}
	case "a", "area":
		p.inLink = p.addLink(attrs["href"], attrs["title"]) && tag.Data == "a"
		if p.inLink && p.cell != nil {
			*p.cell = p.links[len(p.links)-1].url
			p.cell = nil
		}
	case "link":
		if words := attrs["rel"] + " " + attrs["title"]; endpointLabel.MatchString(words) {
			p.addLink(attrs["href"], words)
		}
	case "meta":
		p.meta(attrs)
	case "script", "style":
		p.inScript = true
	case "tr":
		p.rows, p.cell = append(p.rows, row{line: p.line}), nil
	case "td", "th":
		if len(p.rows) > 0 {
			last := &p.rows[len(p.rows)-1]
			last.cells = append(last.cells, "")
			p.cell = &last.cells[len(last.cells)-1]
		}
	}
}

func (p *pageParser) meta(attrs map[string]string) {
	if strings.EqualFold(attrs["name"], "generator") {
		p.generator += attrs["content"] + " "
	}
	if _, to, ok := strings.Cut(attrs["content"], "="); ok && strings.EqualFold(attrs["http-equiv"], "refresh") {
		p.refresh = p.resolve(strings.Trim(to, ` '"`))
	}
}

// resolve returns a reference as an absolute, cleaned URL, or "" if it leads to no web address.
func (p *pageParser) resolve(reference string) string {
	absolute, err := p.base.Parse(reference)
	if err != nil || absolute.Host == "" || reference == "" || reference[0] == '#' {
		return ""
	}
	cleaned, _ := registry.CleanURL(absolute.String())
	return cleaned
}

func (p *pageParser) addLink(reference, text string) bool {
	resolved := p.resolve(reference)
	if resolved != "" {
		p.links = append(p.links, link{line: p.line, url: resolved, text: text, withVerb: hasVerb(reference)})
	}
	return resolved != ""
}

func (p *pageParser) text(text string) {
	switch {
	case p.inScript:
	case p.inLink:
		p.links[len(p.links)-1].text += text
	default:
		if p.cell != nil {
			*p.cell += text
		}
		for i, line := range strings.Split(text, "\n") {
			if strings.Contains(line, "/") {
				urls, _ := addresses(line) // most text has none
				for _, found := range urls {
					p.links = append(p.links, link{line: p.line + i, url: found, withVerb: hasVerb(line)})
				}
			}
		}
	}
}

// readHTML reads a table with a column of endpoints if there is one. Otherwise it tells
// the list from the page's navigation by the look of each link.
func (r *listReader) readHTML(text, source string) error {
	r.Format = "HTML"
	p := parsePage(text, source)
	t := newTable(p.rows, r.want)
	listsEndpoints := t.header != nil && t.column.holdsEndpoints()
	if r.want == endpoints && listsEndpoints || r.want == homePages && t.column.holdsHomePages() {
		return r.readTable(t)
	}
	own := registry.Host(source)
	for _, link := range p.links {
		switch foreign := registry.Host(link.url) != own; {
		case r.want == endpoints && link.announcesEndpoint(), r.want == homePages && foreign:
			r.add(link.url)
		case foreign:
			r.skip(link.line, "a link that does not look like an OAI-PMH endpoint")
		}
	}
	return nil
}
