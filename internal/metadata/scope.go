package metadata

import (
	"cmp"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// termsByElement gives the term of an element by "parent/name" or else by name, in lower case. Namespaces
// are ignored, because servers get them wrong and formats agree on what a title is called.
var termsByElement = func() map[string]Term {
	terms := map[string]Term{}
	for term := range elementOf {
		if !strings.HasPrefix(string(term), "edm:") {
			terms[strings.ToLower(term.Name())] = term
		}
	}
	for term, names := range map[Term]string{
		Title: `titleinfo unittitle entry_title titl article-title collection/name resourcename`,
		Subject: `subjects keyword keywords kwd topic topcclas classification categories subjectterm
			iso_topic_category`,
		Description:     `summary scopecontent descriptivenote mods/note`,
		Language:        `languageterm languagecode data_set_language`,
		Creator:         `creatorname author authenty mods/name`,
		Date:            `unitdate year dateother`,
		Issued:          `dateissued publicationyear`,
		Created:         `datecreated`,
		DateCopyrighted: `copyrightdate`,
		Type:            `genre typeofresource resourcetype`,
		Format:          `internetmediatype physicaldescription/form`,
		Extent:          `sizes/size`,
		Rights:          `accesscondition`,
		License:         `licence licensecondition`,
		Identifier:      `alternateidentifier doi location/url`,
		Relation:        `relatedidentifier`,
		Source:          `citationtitle journal-ref`,
		Spatial:         `geolocationplace`,
		IsShownAt:       `isshownat`,
		IsShownBy:       `isshownby`,
	} {
		for name := range strings.FieldsSeq(names) {
			terms[name] = term
		}
	}
	return terms
}()

var (
	// pathParents start the entries of the form "parent/name".
	pathParents = plaintext.WordSet(`collection mods physicaldescription sizes location`)
	// carriers are elements whose text is the value of their parent.
	carriers = plaintext.WordSet(`langstring string value text term para p name label preflabel`)
	// asides describe something else than the record's own resource.
	asides = plaintext.WordSet(`relateditem relateditems recordinfo fundingreferences amdsec metshdr filesec structmap
		metametadata ref-list webresource`)
)

// scope is what an element inherits from those around it.
type scope struct {
	parent string // the element's name, in lower case
	lang   string
	scheme string
	term   Term
	fixed  bool // the term holds for everything inside
}

func (s scope) enter(node *xmltree.Node) scope {
	inner := s
	inner.parent = strings.ToLower(node.Name)
	inner.lang = cmp.Or(node.Attr("lang"), s.lang)
	if s.fixed {
		return inner
	}
	switch term := s.termOf(node, inner.parent); {
	case asides[inner.parent]:
		inner.term, inner.fixed = "", true
	case node.Name == "Description" && strings.Contains(node.Space, "rdf-syntax"):
		inner.term = ""
	case s.term == Contributor && !carriers[inner.parent]:
		inner.term, inner.fixed = "", true // a contributor's own dates and identifiers are not the resource's
	case term != "":
		inner.term, inner.scheme = refine(term, node), schemeOf(term, node)
		inner.fixed = term == Subject && s.parent != "mods" && inner.parent != "subjects"
	case !carriers[inner.parent]:
		inner.term = ""
	}
	return inner
}

func (s scope) termOf(node *xmltree.Node, name string) Term {
	if strings.Contains(node.Space, "europeana.eu/schemas") {
		return termByName["edm:"+name]
	}
	if pathParents[s.parent] {
		if term, ok := termsByElement[s.parent+"/"+name]; ok {
			return term
		}
	}
	return termsByElement[name]
}

func (s scope) value(node *xmltree.Node, text string) Value {
	return Value{Term: s.term, Text: text, Lang: s.lang, Scheme: s.scheme, Name: node.Name}
}

// schemeOf reads the attribute by which MODS, DataCite or qualified DC names an identifier's or subject's scheme.
func schemeOf(term Term, node *xmltree.Node) string {
	if term != Identifier && term != Subject {
		return ""
	}
	for _, attr := range node.Attrs {
		switch attr.Name {
		case "type", "identifierType", "alternateIdentifierType", "subjectScheme", "authority", "scheme":
			const maxSchemeBytes = 40
			return plaintext.Truncate(attr.Value[strings.LastIndexByte(attr.Value, ':')+1:], maxSchemeBytes)
		}
	}
	if node.Name == "classification" || node.Name == "doi" {
		return node.Name
	}
	return ""
}
