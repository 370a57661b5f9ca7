// Package metadata interprets records. Read turns XML of any format into values under the terms of Dublin Core and
// Europeana; Record.Normalise derives the normal forms that stand beside them. Samples and the catalogue's records are
// both read here.
//
// It does no I/O, and nothing that it returns shares memory with the XML.
package metadata

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// Version rises whenever Read or Normalise gives other results, so that stored records can be read again.
const Version = 4

const maxSets = 10000

// Record is one OAI-PMH record, read.
type Record struct {
	Identifier string   `json:"identifier"`
	Datestamp  string   `json:"datestamp,omitempty"` // as given
	Sets       []string `json:"sets,omitempty"`
	Namespace  string   `json:"namespace,omitempty"` // of the root of its metadata
	Values     Values   `json:"values,omitempty"`
	Provenance []Origin `json:"provenance,omitempty"` // nearest first
}

// Origin is a repository that a record was harvested from before it reached us. Its texts are as given.
type Origin struct {
	BaseURL     string `json:"baseURL"`
	Identifier  string `json:"identifier"`
	Datestamp   string `json:"datestamp,omitempty"`
	Namespace   string `json:"namespace,omitempty"`
	HarvestDate string `json:"harvestDate,omitempty"`
	Altered     bool   `json:"altered,omitempty"`
}

// Read reads a record element whose metadata is in any format.
func Read(element *xmltree.Node) Record {
	header := element.Child("header")
	record := Record{Identifier: header.ChildText("identifier"), Datestamp: header.ChildText("datestamp")}
	for _, node := range header.ChildrenNamed("setSpec") {
		spec := strings.TrimSpace(node.AllText())
		if spec != "" && len(record.Sets) < maxSets && !slices.Contains(record.Sets, spec) {
			record.Sets = append(record.Sets, strings.Clone(spec))
		}
	}
	if content := element.Child("metadata"); content != nil {
		record.Values = ReadValues(content)
		if roots := content.Elements(); len(roots) > 0 {
			record.Namespace = strings.Clone(roots[0].Space)
		}
	}
	for _, about := range element.ChildrenNamed("about") {
		record.Provenance = appendOrigins(record.Provenance, about)
	}
	return record
}

func appendOrigins(origins []Origin, node *xmltree.Node) []Origin {
	if node.Name == "originDescription" {
		altered := node.Attr("altered")
		origins = append(origins, Origin{
			BaseURL:     node.ChildText("baseURL"),
			Identifier:  node.ChildText("identifier"),
			Datestamp:   node.ChildText("datestamp"),
			Namespace:   node.ChildText("metadataNamespace"),
			HarvestDate: strings.Clone(node.Attr("harvestDate")),
			Altered:     altered == "true" || altered == "1",
		})
	}
	for _, child := range node.Children {
		origins = appendOrigins(origins, child)
	}
	return origins
}
