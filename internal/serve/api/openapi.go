package api

import (
	_ "embed" // for the description
	"fmt"

	"go.yaml.in/yaml/v4"
)

//go:embed openapi.yaml
var description []byte

// OpenAPI returns the description of the API whose Root has this URL, to be encoded as JSON.
func OpenAPI(rootURL string) (map[string]any, error) {
	var document map[string]any
	if err := yaml.Unmarshal(description, &document); err != nil {
		return nil, fmt.Errorf("reading openapi.yaml: %w", err)
	}
	delete(document, "x-anchors")
	document["servers"] = []map[string]string{{"url": rootURL}}
	return document, nil
}
