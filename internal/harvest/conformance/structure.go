package conformance

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// contentModels are those of the protocol's schema, written as in a DTD. Any other of its elements holds only text.
var contentModels = compileModels(map[string]string{
	"OAI-PMH": "responseDate request " +
		"(error+|Identify|ListMetadataFormats|ListSets|GetRecord|ListIdentifiers|ListRecords)",
	"Identify": "repositoryName baseURL protocolVersion adminEmail+ earliestDatestamp " +
		"deletedRecord granularity compression* description*",
	"ListMetadataFormats": "metadataFormat+",
	"metadataFormat":      "metadataPrefix schema metadataNamespace",
	"ListSets":            "set+ resumptionToken?",
	"set":                 "setSpec setName setDescription*",
	"GetRecord":           "record",
	"ListRecords":         "record+ resumptionToken?",
	"ListIdentifiers":     "header+ resumptionToken?",
	"record":              "header metadata? about*",
	"header":              "identifier datestamp setSpec*",
})

// wrappers hold one element of another namespace.
var wrappers = []string{"description", "setDescription", "metadata", "about"}

type contentModel struct {
	text    string
	pattern *regexp.Regexp // over the children's names, each followed by a comma
}

func compileModels(texts map[string]string) map[string]contentModel {
	name := regexp.MustCompile(`\w+`)
	models := map[string]contentModel{}
	for element, text := range texts {
		pattern := strings.ReplaceAll(name.ReplaceAllString(text, "(?:$0,)"), " ", "")
		models[element] = contentModel{text, regexp.MustCompile("^" + pattern + "$")}
	}
	return models
}

func structure(x exchange) outcome {
	if x.response.Root.Cut { // xml-well-formed says so
		return outcome{}
	}
	if detail, found := x.repaired(xmltree.WrongCase); found {
		return failed(x.url, "%s", detail)
	}
	if fault := structureFault(x.response.Root); fault != "" {
		return failed(x.url, "%s", fault)
	}
	return outcome{}
}

// structureFault describes the first place where an element of the protocol breaks its content model, or returns "".
func structureFault(node *xmltree.Node) string {
	children := node.Elements()
	model, hasModel := contentModels[node.Name]
	isWrapper := slices.Contains(wrappers, node.Name)
	switch {
	case !hasModel && !isWrapper && len(children) > 0:
		return fmt.Sprintf("<%s> holds the element <%s>, but may hold only text.", node.Name, children[0].Name)
	case !hasModel && !isWrapper:
		return ""
	case slices.ContainsFunc(node.Children,
		func(child *xmltree.Node) bool { return strings.TrimSpace(child.Text) != "" }):
		return fmt.Sprintf("<%s> holds bare text, but may hold only elements.", node.Name)
	case isWrapper && (len(children) != 1 || children[0].Space == node.Space || children[0].Space == ""):
		return fmt.Sprintf("<%s> must hold exactly one element, in a namespace of its own.", node.Name)
	case isWrapper:
		return ""
	}
	names := make([]string, len(children))
	for i, child := range children {
		names[i] = child.Name
		if child.Space != node.Space {
			return fmt.Sprintf("<%s> is in the namespace %s, not in the protocol's.", child.Name, quote(child.Space))
		}
	}
	if !model.pattern.MatchString(strings.Join(names, ",") + ",") {
		return fmt.Sprintf("<%s> must hold: %s. It holds: %s.", node.Name, model.text,
			quote(strings.Join(slices.Compact(names), " ")))
	}
	for _, child := range children {
		if fault := structureFault(child); fault != "" {
			return fault
		}
	}
	return ""
}
