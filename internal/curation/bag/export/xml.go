package export

import (
	"bytes"
	_ "embed" // for the schema
	"io"
	"strconv"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmlwriter"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Schema is the XSD of the XML export.
//
//go:embed bag.xsd
var Schema string

const bagNamespace = "urn:oaiscout:bag:1"

func writeXML(out io.Writer, contents *bag.Contents, options Options) error {
	attrs := []string{"xmlns", bagNamespace}
	if options.SchemaURL != "" {
		attrs = xmlwriter.SchemaLocation(bagNamespace, options.SchemaURL, attrs...)
	}
	w := xmlwriter.NewIndented("  ")
	w.Declaration()
	w.Open("bag", attrs...)
	for _, item := range contents.Items {
		w.Open("item", "repository", string(item.Repository))
		w.Element("baseURL", item.BaseURL)
		w.Element("metadataPrefix", item.Format)
		w.Optional("setSpec", item.Set)
		w.Element("repositoryName", item.Name)
		w.Optional("setName", item.SetName)
		if item.Records.Known() {
			w.Element("records", strconv.FormatInt(item.Records.N, 10), "precision", string(item.Records.Precision))
		}
		for _, warning := range item.Warnings {
			w.Element("warning", warning.Detail, "code", warning.Code)
		}
		w.Close("item")
	}
	w.Close("bag")
	return w.Finish(out)
}

// maxMarkup is above the tags and attributes of a full bag with warnings. Parsed, each takes some hundred bytes.
const maxMarkup = 40 * bag.MaxItems

// ReadBag reads the XML export, in whatever encoding it declares. Repositories go by
// base URL, so a bag from one registry fits another. Its error is a registry.Refusal.
func ReadBag(file []byte) ([]bag.ItemRequest, error) {
	if bytes.Count(file, []byte("<"))+bytes.Count(file, []byte("=")) > maxMarkup {
		return nil, registry.Refuse("The file has more markup than a full bag of %d items.", bag.MaxItems)
	}
	document := xmltree.Parse(file, "")
	root := document.Root
	switch {
	case root == nil:
		return nil, registry.Refuse("The file is not XML. Only a bag's XML export can be imported.")
	case root.Name != "bag":
		return nil, registry.Refuse("The file is not a bag's XML export: its root element is <%s>, not <bag>.",
			registry.Shorten(root.Name, 50))
	case root.Space != bagNamespace && root.Space != "":
		return nil, registry.Refuse("The bag is in the namespace %s, and this release reads only %s.",
			registry.Shorten(root.Space, 100), bagNamespace)
	}
	for _, warning := range document.Warnings {
		// These repairs leave no doubt. After any other, an item may be missing or misread.
		if warning.Code != xmltree.MisplacedDeclaration && warning.Code != xmltree.BareAmpersand {
			return nil, registry.Refuse("The file is not well-formed XML. %s", warning.Detail)
		}
	}
	var requests []bag.ItemRequest
	for i, item := range root.Elements() {
		if err := checkItem(item, i+1); err != nil {
			return nil, err
		}
		requests = append(requests, bag.ItemRequest{Repository: item.ChildText("baseURL"),
			Set: item.ChildText("setSpec"), Format: item.ChildText("metadataPrefix")})
	}
	return requests, nil
}

// checkItem is strict because a set that is overlooked turns into a harvest of the whole repository.
func checkItem(item *xmltree.Node, number int) error {
	if item.Name != "item" {
		return registry.Refuse("Element %d of the bag is <%s>, not <item>.", number, registry.Shorten(item.Name, 50))
	}
	for _, attribute := range item.Attrs {
		if attribute.Name != "repository" {
			return registry.Refuse("Item %d has an unknown attribute, %s.", number,
				registry.Shorten(attribute.Name, 50))
		}
	}
	for _, child := range item.Elements() {
		switch child.Name {
		case "baseURL", "metadataPrefix", "setSpec":
			if len(item.ChildrenNamed(child.Name)) > 1 {
				return registry.Refuse("Item %d has more than one <%s>. Give each an item of its own.", number,
					child.Name)
			}
		case "repositoryName", "setName", "records", "warning":
		default:
			return registry.Refuse("Item %d has an unknown element, <%s>. An item takes baseURL, "+
				"metadataPrefix and setSpec.", number, registry.Shorten(child.Name, 50))
		}
	}
	if item.ChildText("baseURL") == "" {
		return registry.Refuse("Item %d has no <baseURL>.", number)
	}
	return nil
}
