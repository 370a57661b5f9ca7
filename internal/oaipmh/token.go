package oaipmh

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// tokenStyle is a way of sending a resumption token.
type tokenStyle int

const (
	standardToken   tokenStyle = iota
	rawToken                   // for servers that do not decode it
	tokenWithPrefix            // for servers that want metadataPrefix beside it
)

var leaveRaw = strings.NewReplacer("%3A", ":", "%2F", "/", "%40", "@", "%2C", ",", "%21", "!", "%7C", "|")

func (style tokenStyle) query(list List, token string) string {
	query := Query(list.Verb, "resumptionToken", token)
	switch style {
	case rawToken:
		return leaveRaw.Replace(query)
	case tokenWithPrefix:
		return Query(list.Verb, "metadataPrefix", list.Prefix, "resumptionToken", token)
	}
	return query
}

// askPage gets the page of a token, or the first page. If the server refuses a token of its own,
// it is sent again and then in the other styles.
func (c *chain) askPage(ctx context.Context, token string) (*Response, error) {
	verb := c.list.Verb
	if token == "" {
		return c.askFirstPage(ctx)
	}
	usual := c.tokenStyle.query(c.list, token)
	response, err := c.askChained(ctx, usual)
	// If this window's tokens have worked before, narrowing it is more likely to help than another style.
	if !refusesToken(err) || c.narrowable && (c.pages > 1 || Code(err) == "") {
		return response, err
	}
	// A status such as 400 or 404 is a refusal too, and ask has not retried it.
	if code := Code(err); code != "" || retries(err) == 0 {
		refusal := cmp.Or(code, fmt.Sprint("HTTP status ", fetch.Cause(err).HTTPStatus))
		c.warn(TokenRefused, "%s refuses a resumption token of its own with %s.", verb, refusal)
		if err := c.session.Pause(ctx, 0); err != nil {
			return nil, err
		}
		response, err = c.ask(ctx, verb, usual)
		if !refusesToken(err) {
			return response, err
		}
	}
	tried := map[string]bool{usual: true}
	for _, style := range []tokenStyle{standardToken, rawToken, tokenWithPrefix} {
		query := style.query(c.list, token)
		if tried[query] {
			continue
		}
		tried[query] = true
		if other, err := c.try(ctx, verb, query); err == nil {
			c.tokenStyle, c.retryOnce = style, false
			c.warn(TokenWorkaround, "%s takes its resumption tokens only unescaped, or with a metadataPrefix.", verb)
			c.adoptWarnings(other, verb)
			return other, nil
		}
	}
	return response, err
}

func refusesToken(err error) bool {
	code := Code(err)
	return code != "" && code != NoRecordsMatch || fetch.Cause(err).Kind == fetch.BadStatus
}

// askChained makes one of the chain's requests. It leaves out the retries where a narrower window follows a failure.
func (c *chain) askChained(ctx context.Context, query string) (*Response, error) {
	if c.narrowable {
		response, err := c.try(ctx, c.list.Verb, query)
		if err == nil || datesMayHelp(err) || retries(err) == 0 {
			c.adoptWarnings(response, c.list.Verb)
			return response, err
		}
	}
	return c.ask(ctx, c.list.Verb, query)
}

// tokenInAttribute finds a token that stands in an attribute: of its own element, or else of another.
func tokenInAttribute(element *xmltree.Node, response *Response) string {
	if element == nil && response != nil {
		return trimmed(tokenAttribute(response.Root))
	} else if element == nil {
		return ""
	}
	guess := ""
	for _, attr := range element.Attrs {
		name := strings.ToLower(attr.Name)
		if slices.Contains([]string{"value", "token", "resumptiontoken", "next", "id"}, name) {
			return trimmed(attr.Value)
		}
		// Other attributes that servers invent mostly hold counts or flags.
		_, notNumber := strconv.ParseFloat(attr.Value, 64)
		_, notFlag := strconv.ParseBool(attr.Value)
		standard := slices.Contains([]string{"completelistsize", "cursor", "expirationdate"}, name)
		if !standard && attr.Space == "" && notNumber != nil && notFlag != nil && ParseDatestamp(attr.Value).IsZero() {
			guess = attr.Value
		}
	}
	return trimmed(guess)
}

// tokenAttribute passes over the request element, which repeats the token that was sent.
func tokenAttribute(element *xmltree.Node) string {
	if element == nil || element.Name == "request" || holdsForeignXML(element) {
		return ""
	}
	for _, attr := range element.Attrs {
		if strings.EqualFold(attr.Name, "resumptionToken") {
			return attr.Value
		}
	}
	for _, child := range element.Children {
		if token := tokenAttribute(child); token != "" {
			return token
		}
	}
	return ""
}
