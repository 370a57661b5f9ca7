package metadata

import (
	"cmp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

var (
	// creatorRoles are the MARC relators, by code or word, of those who made a work. Other roles contribute.
	//nolint:misspell // several languages
	creatorRoles = plaintext.WordSet(`aut author cre creator pht photographer art artist cmp composer ctg cartographer
		dis dissertant ive interviewee arc architect inv inventor scl sculptor fmk filmmaker com compiler
		verfasser verfasserin autor autora auteur autore joint`)

	modsRelations = map[string]Term{
		"host": IsPartOf, "series": IsPartOf, "constituent": "dcterms:hasPart", "otherVersion": "dcterms:hasVersion",
		"otherFormat": "dcterms:hasFormat", "references": "dcterms:references", "original": Source,
		"isReferencedBy": "dcterms:isReferencedBy", "preceding": "dcterms:replaces",
		"succeeding": "dcterms:isReplacedBy",
	}
)

// termOfRoles says whether a name with these roles is a creator's. One with none is.
func termOfRoles(roles []string) Term {
	for _, role := range roles {
		role = role[strings.LastIndexByte(role, '/')+1:]
		if first, _, _ := strings.Cut(strings.ToLower(role), " "); creatorRoles[strings.Trim(first, ".,")] {
			return Creator
		}
	}
	if len(roles) == 0 {
		return Creator
	}
	return Contributor
}

// mods reads those children of a MODS record that need more than their names, and reports whether this is one.
func (r *reader) mods(node *xmltree.Node, inner scope) bool {
	kind := node.Attr("type")
	switch node.Name {
	case "titleInfo":
		if kind != "" {
			inner.term = Alternative
		}
		r.compound(node, inner, "nonSort", "title", "subTitle", "partNumber", "partName")
	case "name":
		inner.term = termOfRoles(modsRoles(node))
		r.addWithRest(node, inner, cmp.Or(modsName(node), plaintext.Of(node.Child("displayForm"))), "namePart")
	case "subject":
		r.modsSubject(node, inner)
	case "originInfo":
		r.modsOrigin(node, inner)
	case "relatedItem":
		r.modsRelated(node, inner)
	case "location":
		r.modsLocation(node, inner)
	case "identifier":
		if node.Attr("invalid") == "yes" {
			inner.term = ""
		}
		r.leaf(node, inner)
	case "typeOfResource":
		if node.Attr("manuscript") == "yes" {
			r.add(inner.value(node, "manuscript"))
		}
		return false
	default:
		return false
	}
	return true
}

func modsRoles(name *xmltree.Node) []string {
	var roles []string
	for _, role := range name.ChildrenNamed("role") {
		for _, term := range role.Elements() {
			if text := cmp.Or(plaintext.Verbatim(term), term.Attr("valueURI")); text != "" {
				roles = append(roles, text)
			}
		}
	}
	return roles
}

// modsName writes a name as "Family, Given, dates" where its parts are marked so.
func modsName(name *xmltree.Node) string {
	parts := map[string]string{}
	for _, part := range name.ChildrenNamed("namePart") {
		kind := part.Attr("type")
		parts[kind] = join(parts[kind], " ", plaintext.Of(part))
	}
	var text string
	for _, kind := range []string{"", "family", "given", "termsOfAddress", "date"} {
		text = join(strings.TrimSuffix(text, ","), ", ", parts[kind])
	}
	return text
}

// modsSubject makes a subject of each part. Places and times are also the record's coverage.
func (r *reader) modsSubject(node *xmltree.Node, inner scope) {
	inner.fixed = true
	if IsValue(node) {
		r.leaf(node, inner)
		return
	}
	for _, part := range node.Elements() {
		switch part.Name {
		case "name":
			r.addWithRest(part, inner, modsName(part), "namePart")
		case "cartographics", "geographicCode":
			r.walk(part, scope{lang: inner.lang, fixed: true})
		case "geographic", "hierarchicalGeographic":
			r.walk(part, inner)
			r.walk(part, scope{lang: inner.lang, term: Spatial, fixed: true})
		case "temporal":
			r.walk(part, inner)
			r.walk(part, scope{lang: inner.lang, term: Temporal, fixed: true})
		default:
			r.walk(part, inner)
		}
	}
}

// modsOrigin joins the two ends of a range of dates, as "1920/1929". The dates of digitisation are not the work's.
func (r *reader) modsOrigin(node *xmltree.Node, inner scope) {
	event := strings.ToLower(node.Attr("eventType"))
	inner.fixed = strings.HasPrefix(event, "digiti") || event == "capture"
	start := -1
	for _, child := range node.Elements() {
		point := child.Attr("point")
		if point == "end" && start >= 0 {
			r.values[start].Text = join(r.values[start].Text, "/", plaintext.Of(child))
			start = -1
			continue
		}
		before := len(r.values)
		r.walk(child, inner)
		if point == "start" && len(r.values) > before {
			start = before
		}
	}
}

func (r *reader) modsLocation(node *xmltree.Node, inner scope) {
	for _, child := range node.Elements() {
		place := inner.enter(child)
		switch access := child.Attr("access"); {
		case child.Name != "url":
			r.walk(child, inner)
			continue
		case access == "preview":
			place.term = Object
		case access == "object in context" || access == "" && strings.HasPrefix(child.Attr("usage"), "primary"):
			place.term = IsShownAt
		case access == "raw object":
			place.term = IsShownBy
		}
		r.leaf(child, place)
	}
}

// modsRelated names a related item by its title, or else by its address. The rest of it has no term.
func (r *reader) modsRelated(node *xmltree.Node, inner scope) {
	title := plaintext.Of(node.Child("titleInfo").Child("title"))
	address := cmp.Or(plaintext.Verbatim(node.Child("location").Child("url")), plaintext.Squash(node.Attr("href")))
	text := cmp.Or(title, address, plaintext.Verbatim(node.Child("identifier")))
	if part := node.Child("part"); title != "" && part != nil {
		for _, detail := range part.ChildrenNamed("detail") {
			text = join(text, "; ", plaintext.Of(detail.Child("number")))
		}
		pages := part.Child("extent")
		text = join(text, "; ", join(plaintext.Of(pages.Child("start")), "-", plaintext.Of(pages.Child("end"))))
	}
	r.add(Value{Term: cmp.Or(modsRelations[node.Attr("type")], Relation), Text: text, Lang: inner.lang})
	first := len(r.values)
	r.children(node, inner)
	rest := slices.DeleteFunc(r.values[first:], func(value Value) bool { return value.Text == text })
	r.values = r.values[:first+len(rest)]
}
