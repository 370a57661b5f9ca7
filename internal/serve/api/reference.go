package api

import (
	"fmt"
	"maps"
	"net/http"
	"path"
	"slices"

	"go.yaml.in/yaml/v4"
)

// Topic is a group of routes, for the page that describes the API to people.
type Topic struct {
	Name, Description string
	Routes            []Route `yaml:"-"`
}

// Route is one operation of the API.
type Route struct {
	Method, Path         string `yaml:"-"` // the path lies under Root
	Summary, Description string
	Tags                 []string
	Parameters           []Parameter
	RequestBody          struct {
		Content map[string]struct{ Schema schema }
	} `yaml:"requestBody"`
}

// Parameter is a part of a route's path or query, or a field of its JSON body.
type Parameter struct {
	Name, Description string
	Schema            schema
}

type schema struct {
	Ref         string `yaml:"$ref"`
	Description string
	Enum        []string
	Properties  map[string]schema
}

// pathItem is what openapi.yaml says of one path.
type pathItem struct {
	Parameters               []Parameter
	Get, Post, Patch, Delete *Route
}

// Topics returns the routes that openapi.yaml describes, in its order.
func Topics() ([]Topic, error) {
	var document struct {
		Tags       []Topic
		Paths      yaml.Node
		Components struct{ Schemas map[string]schema }
	}
	if err := yaml.Unmarshal(description, &document); err != nil {
		return nil, fmt.Errorf("reading openapi.yaml: %w", err)
	}
	for pair := range slices.Chunk(document.Paths.Content, 2) {
		var item pathItem
		if err := pair[1].Decode(&item); err != nil {
			return nil, fmt.Errorf("reading openapi.yaml: %w", err)
		}
		for _, route := range item.routes(pair[0].Value) {
			route.Parameters = append(route.Parameters, route.bodyFields(document.Components.Schemas)...)
			for i, topic := range document.Tags {
				if slices.Contains(route.Tags, topic.Name) {
					document.Tags[i].Routes = append(document.Tags[i].Routes, route)
				}
			}
		}
	}
	return document.Tags, nil
}

func (item pathItem) routes(path string) []Route {
	var routes []Route
	methods := []string{http.MethodGet, http.MethodPost, http.MethodPatch, http.MethodDelete}
	for i, route := range []*Route{item.Get, item.Post, item.Patch, item.Delete} {
		if route != nil {
			route.Method, route.Path = methods[i], path
			route.Parameters = slices.Concat(route.Parameters, item.Parameters)
			routes = append(routes, *route)
		}
	}
	return routes
}

func (r Route) bodyFields(named map[string]schema) []Parameter {
	body := r.RequestBody.Content["application/json"].Schema
	if body.Ref != "" {
		body = named[path.Base(body.Ref)]
	}
	var fields []Parameter
	for _, name := range slices.Sorted(maps.Keys(body.Properties)) {
		field := body.Properties[name]
		fields = append(fields, Parameter{Name: `"` + name + `"`, Description: field.Description, Schema: field})
	}
	return fields
}
