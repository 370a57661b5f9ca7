package oaiserver

import (
	"encoding/base64"
	"maps"
	"net/url"
	"strconv"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// position is a place in a list, and all that a resumptionToken holds. It names the last item given
// and not an offset, so it never expires, and items that change meanwhile make no other be skipped.
type position struct {
	request // that began the list
	after   registry.LedgerPosition
	cursor  int
	size    int // completeListSize; 0 until the list has been counted
}

func (p position) encode() string {
	arguments := url.Values{
		"verb": {p.verb}, "metadataPrefix": {p.prefix}, "from": {p.from}, "until": {p.until}, "set": {p.selection.Set},
	}
	maps.DeleteFunc(arguments, func(_ string, values []string) bool { return values[0] == "" })
	arguments.Set("after", p.after.Identifier)
	arguments.Set("cursor", strconv.Itoa(p.cursor))
	// The first release's tokens have no more than this. They start their list again, and so skip nothing.
	if p.size > 0 {
		arguments.Set("size", strconv.Itoa(p.size))
		arguments.Set("stamp", strconv.FormatInt(p.after.Datestamp.Unix(), 10))
	}
	return base64.RawURLEncoding.EncodeToString([]byte(arguments.Encode()))
}

// positionOf returns where a list request starts.
func positionOf(r request) (position, error) {
	if r.token == "" {
		return position{request: r}, nil
	}
	// The errors above need no check: after any of them, the position does not encode to the same token.
	text, _ := base64.RawURLEncoding.DecodeString(r.token)
	arguments, _ := url.ParseQuery(string(text))
	take := func(name string) int {
		n, _ := strconv.ParseUint(arguments.Get(name), 10, 40)
		arguments.Del(name)
		return int(n)
	}
	p := position{cursor: take("cursor"), size: take("size")}
	p.after = registry.LedgerPosition{Datestamp: time.Unix(int64(take("stamp")), 0), Identifier: arguments.Get("after")}
	arguments.Del("after")
	p.request, _ = parseRequest(arguments)
	if p.encode() != r.token || p.verb != r.verb {
		return p, errBadToken(r)
	}
	return p, nil
}

func errBadToken(r request) error {
	return refuse(badResumptionToken, "This resumptionToken was not given out for %s here.", r.verb)
}
