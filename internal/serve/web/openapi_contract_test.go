package web

import (
	"bytes"
	"io"
	"net/http"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers"

	"github.com/oaiscout/oaiscout/internal/serve/api"
)

// contract calls the API, and holds requests and answers against the description that the server gives of itself.
type contract struct {
	*portal
	document          *openapi3.T
	succeeded, failed map[*openapi3.Operation]bool
}

func newContract(p *portal) *contract {
	p.t.Helper()
	document, err := openapi3.NewLoader().LoadFromData(p.get(api.Root+"/openapi.json", http.StatusOK).Body.Bytes())
	if err == nil {
		err = document.Validate(p.t.Context())
	}
	if err != nil {
		p.t.Fatal(err)
	}
	for _, schema := range document.Components.Schemas {
		closeObjects(schema)
	}
	return &contract{p, document, map[*openapi3.Operation]bool{}, map[*openapi3.Operation]bool{}}
}

// closeObjects refuses undocumented properties. The published schemas allow them, since fields may be added.
func closeObjects(ref *openapi3.SchemaRef) {
	if ref == nil {
		return
	}
	schema := ref.Value
	if len(schema.Properties) > 0 {
		schema.AdditionalProperties.Has = new(false)
	}
	for _, property := range schema.Properties {
		closeObjects(property)
	}
	closeObjects(schema.Items)
}

// operations returns all that are documented, by their ServeMux patterns.
func (c *contract) operations() map[string]*openapi3.Operation {
	all := map[string]*openapi3.Operation{}
	for path, item := range c.document.Paths.Map() {
		for method, operation := range item.Operations() {
			all[method+" "+api.Root+path] = operation
		}
	}
	return all
}

// call takes a route such as "GET /sets?q=maps", sends the admin token with it, and returns the answer's body.
func (c *contract) call(route, body string, status int) []byte {
	c.t.Helper()
	return c.callWith(adminToken, route, body, status)
}

func (c *contract) callWith(token, route, body string, status int) []byte {
	c.t.Helper()
	method, target, _ := strings.Cut(route, " ")
	contentType := "application/json"
	if strings.HasPrefix(body, "<") {
		contentType = "application/xml"
	}
	newRequest := func() *http.Request {
		return requestWith(method, api.Root+target, body, "Content-Type", contentType, "Authorization", "Bearer "+token)
	}
	response, input := c.do(newRequest(), status), c.inputOf(newRequest())
	operation := input.Route.Operation
	if status < http.StatusBadRequest {
		c.succeeded[operation] = true
		c.wantDocumented(route, input)
	} else {
		c.failed[operation] = true
	}
	if operation.Responses.Status(status) == nil {
		c.t.Errorf("%s: the status %d is not listed", route, status)
	}
	if err := openapi3filter.ValidateResponse(c.t.Context(), &openapi3filter.ResponseValidationInput{
		RequestValidationInput: input, Status: status, Header: response.Header(), Body: io.NopCloser(bytes.NewReader(response.Body.Bytes())),
	}); err != nil {
		c.t.Errorf("%s: the answer: %.600s", route, err)
	}
	return response.Body.Bytes()
}

// inputOf finds a request's operation by the server's own routing.
func (c *contract) inputOf(request *http.Request) *openapi3filter.RequestValidationInput {
	c.t.Helper()
	_, pattern := c.server.mux.Handler(request)
	operation := c.operations()[pattern]
	if operation == nil {
		c.t.Fatalf("the route %q is not documented", pattern)
	}
	_, path, _ := strings.Cut(pattern, api.Root)
	values, params := strings.Split(strings.TrimPrefix(request.URL.Path, api.Root), "/"), map[string]string{}
	for i, segment := range strings.Split(path, "/") {
		params[strings.Trim(segment, "{}")] = values[i]
	}
	return &openapi3filter.RequestValidationInput{
		Request: request, PathParams: params,
		Route:   &routers.Route{Spec: c.document, Path: path, PathItem: c.document.Paths.Value(path), Method: request.Method, Operation: operation},
		Options: &openapi3filter.Options{AuthenticationFunc: openapi3filter.NoopAuthenticationFunc},
	}
}

func (c *contract) wantDocumented(route string, input *openapi3filter.RequestValidationInput) {
	c.t.Helper()
	for name := range input.Request.URL.Query() {
		if input.Route.PathItem.Parameters.GetByInAndName("query", name) == nil && input.Route.Operation.Parameters.GetByInAndName("query", name) == nil {
			c.t.Errorf("%s: the parameter %s is not documented", route, name)
		}
	}
	if err := openapi3filter.ValidateRequest(c.t.Context(), input); err != nil {
		c.t.Errorf("%s: the request: %.600s", route, err)
	}
}
