package source

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/textfile"
)

const xmlNamespace = "http://www.w3.org/XML/1998/namespace"

// entityDeclaration finds the short entities with which RDF files abbreviate namespaces. Nothing external is loaded.
var entityDeclaration = regexp.MustCompile(`<!ENTITY\s+([\w.-]+)\s+["']([^"'&]{0,200})["']`)

// xmlParser reads RDF/XML, in which elements for resources and for properties alternate.
type xmlParser struct {
	decoder *xml.Decoder
	graph   *graph
}

// xmlScope is what an element inherits.
type xmlScope struct {
	base, language string
	depth          int
}

func readRDFXML(text string) ([]registry.Concept, error) {
	p := xmlParser{decoder: xml.NewDecoder(strings.NewReader(text)), graph: newGraph()}
	p.decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	p.decoder.Entity = map[string]string{}
	err := p.document()
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		message := strings.Replace(syntax.Msg, "unexpected EOF", "the file ends too soon", 1)
		return nil, &textfile.LineError{Line: syntax.Line, Message: message}
	} else if err != nil {
		return nil, err
	}
	return p.graph.concepts(), nil
}

func (p *xmlParser) fault(format string, args ...any) error {
	line, _ := p.decoder.InputPos()
	return faultAt(line, format, args...)
}

func (p *xmlParser) document() error {
	for {
		token, err := p.decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		switch token := token.(type) {
		case xml.Directive:
			for _, entity := range entityDeclaration.FindAllStringSubmatch(string(token), -1) {
				p.decoder.Entity[entity[1]] = entity[2]
			}
		case xml.CharData:
			if strings.TrimSpace(string(token)) != "" {
				return p.fault("there is text outside the XML")
			}
		case xml.StartElement:
			if err := p.root(token); err != nil {
				return err
			}
		}
	}
}

func (p *xmlParser) root(element xml.StartElement) error {
	if uriOf(element.Name) != rdf+"RDF" {
		_, err := p.resource(element, xmlScope{})
		return err
	}
	scope := xmlScope{}.enter(element)
	_, err := p.eachChild(scope, func(child xml.StartElement) error {
		_, err := p.resource(child, scope)
		return err
	})
	return err
}

func (s xmlScope) enter(element xml.StartElement) xmlScope {
	s.depth++
	for _, attr := range element.Attr {
		switch attr.Name {
		case xml.Name{Space: xmlNamespace, Local: "lang"}:
			s.language = attr.Value
		case xml.Name{Space: xmlNamespace, Local: "base"}:
			s.base = resolve(s.base, attr.Value)
		}
	}
	return s
}

func uriOf(name xml.Name) string { return name.Space + name.Local }

func rdfAttr(element xml.StartElement, name string) string {
	for _, attr := range element.Attr {
		if attr.Name.Local == name && (attr.Name.Space == rdf || attr.Name.Space == "") {
			return attr.Value
		}
	}
	return ""
}

// reference returns the resource that an element names in this attribute or by a node ID, or "".
func (s xmlScope) reference(element xml.StartElement, attribute string) string {
	if uri := rdfAttr(element, attribute); uri != "" {
		return resolve(s.base, uri)
	}
	if id := rdfAttr(element, "nodeID"); id != "" {
		return "_:" + id
	}
	return ""
}

// eachChild reads to the end of the current element, and returns its text. visit must read a child to its end.
func (p *xmlParser) eachChild(scope xmlScope, visit func(xml.StartElement) error) (string, error) {
	if scope.depth > 2*maxNesting {
		return "", p.fault("resources are nested more than %d deep", maxNesting)
	}
	var text strings.Builder
	for {
		token, err := p.decoder.Token()
		if err != nil {
			return "", err
		}
		switch token := token.(type) {
		case xml.CharData:
			text.Write(token)
		case xml.EndElement:
			return text.String(), nil
		case xml.StartElement:
			// encoding/xml leaves an undeclared prefix in place of the namespace.
			if space := token.Name.Space; space != "" && !strings.Contains(space, ":") {
				return "", p.fault("the prefix %q is not declared", space+":")
			}
			if err := visit(token); err != nil {
				return "", err
			}
		}
	}
}

func (p *xmlParser) resource(element xml.StartElement, scope xmlScope) (string, error) {
	scope = scope.enter(element)
	id := scope.reference(element, "about")
	if fragment := rdfAttr(element, "ID"); fragment != "" {
		id = resolve(scope.base, "#"+fragment)
	} else if id == "" {
		id = p.graph.newBlank()
	}
	err := p.graph.add(id, rdf+"type", object{resource: uriOf(element.Name)})
	for _, attr := range element.Attr {
		err = errors.Join(err, p.graph.add(id, uriOf(attr.Name), object{text: attr.Value, language: scope.language}))
	}
	if err != nil {
		return "", err
	}
	return id, p.properties(id, scope)
}

func (p *xmlParser) properties(subject string, scope xmlScope) error {
	_, err := p.eachChild(scope, func(child xml.StartElement) error {
		o, err := p.object(child, scope.enter(child))
		if err != nil {
			return err
		}
		return p.graph.add(subject, uriOf(child.Name), o)
	})
	return err
}

func (p *xmlParser) object(property xml.StartElement, scope xmlScope) (object, error) {
	switch rdfAttr(property, "parseType") {
	case "Resource":
		blank := p.graph.newBlank()
		return object{resource: blank}, p.properties(blank, scope)
	case "Literal":
		return object{}, p.decoder.Skip()
	}
	id := scope.reference(property, "resource")
	text, err := p.eachChild(scope, func(child xml.StartElement) (err error) {
		id, err = p.resource(child, scope)
		return err
	})
	if id != "" {
		return object{resource: id}, err
	}
	return object{text: text, language: scope.language, datatype: rdfAttr(property, "datatype")}, err
}
