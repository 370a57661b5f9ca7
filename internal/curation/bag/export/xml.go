package export

import (
	"bytes"
	_ "embed" // for the schema
	"encoding/xml"
	"io"
	"slices"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Schema is the XSD of the XML export.
//
//go:embed bag.xsd
var Schema string

const bagNamespace = "urn:oaiscout:bag:1"

// SchemaLocation gives the element that embeds it an xsi:schemaLocation.
type SchemaLocation struct {
	XSI      string `xml:"xmlns:xsi,attr,omitempty"`
	Location string `xml:"xsi:schemaLocation,attr,omitempty"`
}

// Locate says where the schema of a namespace is.
func Locate(namespace, schemaURL string) SchemaLocation {
	return SchemaLocation{"http://www.w3.org/2001/XMLSchema-instance", namespace + " " + schemaURL}
}

type xmlBag struct {
	XMLName xml.Name `xml:"urn:oaiscout:bag:1 bag"`
	SchemaLocation
	Items []xmlItem `xml:"item"`
}

type xmlItem struct {
	Repository registry.ID  `xml:"repository,attr"`
	BaseURL    string       `xml:"baseURL"`
	Format     string       `xml:"metadataPrefix"`
	Set        string       `xml:"setSpec,omitempty"`
	Name       string       `xml:"repositoryName"`
	SetName    string       `xml:"setName,omitempty"`
	Records    *xmlCount    `xml:"records"`
	Warnings   []xmlWarning `xml:"warning"`
}

type xmlCount struct {
	N         int64              `xml:",chardata"`
	Precision registry.Precision `xml:"precision,attr"`
}

type xmlWarning struct {
	Code   string `xml:"code,attr"`
	Detail string `xml:",chardata"`
}

func writeXML(w io.Writer, contents *bag.Contents, options Options) error {
	var document xmlBag
	if options.SchemaURL != "" {
		document.SchemaLocation = Locate(bagNamespace, options.SchemaURL)
	}
	for _, item := range contents.Items {
		x := xmlItem{Repository: item.Repository, BaseURL: item.BaseURL, Format: item.Format, Set: item.Set, Name: item.Name, SetName: item.SetName}
		if item.Records.Known() {
			x.Records = (*xmlCount)(&item.Records)
		}
		for _, warning := range item.Warnings {
			x.Warnings = append(x.Warnings, xmlWarning(warning))
		}
		document.Items = append(document.Items, x)
	}
	return WriteDocument(w, document, "  ")
}

// WriteDocument writes a value for encoding/xml as a whole document.
func WriteDocument(w io.Writer, root any, indent string) error {
	text, err := xml.MarshalIndent(root, "", indent)
	if err != nil {
		return err
	}
	_, err = w.Write(slices.Concat([]byte(xml.Header), text, []byte("\n")))
	return err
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
		return nil, registry.Refuse("The file is not a bag's XML export: its root element is <%s>, not <bag>.", registry.Shorten(root.Name, 50))
	case root.Space != bagNamespace && root.Space != "":
		return nil, registry.Refuse("The bag is in the namespace %s, and this release reads only %s.", registry.Shorten(root.Space, 100), bagNamespace)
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
		requests = append(requests, bag.ItemRequest{Repository: item.ChildText("baseURL"), Set: item.ChildText("setSpec"), Format: item.ChildText("metadataPrefix")})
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
			return registry.Refuse("Item %d has an unknown attribute, %s.", number, registry.Shorten(attribute.Name, 50))
		}
	}
	for _, child := range item.Elements() {
		switch child.Name {
		case "baseURL", "metadataPrefix", "setSpec":
			if len(item.ChildrenNamed(child.Name)) > 1 {
				return registry.Refuse("Item %d has more than one <%s>. Give each an item of its own.", number, child.Name)
			}
		case "repositoryName", "setName", "records", "warning":
		default:
			return registry.Refuse("Item %d has an unknown element, <%s>. An item takes baseURL, metadataPrefix and setSpec.", number, registry.Shorten(child.Name, 50))
		}
	}
	if item.ChildText("baseURL") == "" {
		return registry.Refuse("Item %d has no <baseURL>.", number)
	}
	return nil
}
