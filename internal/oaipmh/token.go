package oaipmh

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/oaiscout/oaiscout/internal/fetch"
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
func (p *pager) askPage(ctx context.Context, token string) (*Response, error) {
	verb := p.list.Verb
	if token == "" {
		return p.Ask(ctx, verb, "metadataPrefix", p.list.Prefix, "set", p.list.Set)
	}
	usual := p.tokenStyle.query(p.list, token)
	response, err := p.ask(ctx, verb, usual)
	if !refusesToken(err) {
		return response, err
	}
	// A status such as 400 or 404 is a refusal too, and ask has not retried it.
	if code := Code(err); code != "" || retries(err) == 0 {
		p.warn(TokenRefused, "%s refuses a resumption token of its own with %s.", verb, cmp.Or(code, fmt.Sprint("HTTP status ", fetch.Cause(err).HTTPStatus)))
		if err := p.session.Pause(ctx, 0); err != nil {
			return nil, err
		}
		if response, err = p.ask(ctx, verb, usual); !refusesToken(err) {
			return response, err
		}
	}
	tried := map[string]bool{usual: true}
	for _, style := range []tokenStyle{standardToken, rawToken, tokenWithPrefix} {
		query := style.query(p.list, token)
		if tried[query] {
			continue
		}
		tried[query] = true
		if other, err := p.try(ctx, verb, query); err == nil {
			p.tokenStyle, p.impatient = style, false
			p.warn(TokenWorkaround, "%s takes its resumption tokens only unescaped, or with a metadataPrefix.", verb)
			p.adoptWarnings(other, verb)
			return other, nil
		}
	}
	return response, err
}

func refusesToken(err error) bool {
	code := Code(err)
	return code != "" && code != NoRecordsMatch || fetch.Cause(err).Kind == fetch.BadStatus
}
