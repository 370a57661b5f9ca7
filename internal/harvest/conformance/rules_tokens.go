package conformance

import (
	"slices"
	"strconv"
	"time"

	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const noToken = "No list was long enough to have a resumption token."

var tokenRules = []rule{
	{id: "token-sets", title: "The tokens of ListSets can be followed", section: "OAI-PMH 3.5",
		judge: func(e *evidence) outcome { return followed(&e.sets) }, advice: followAdvice},
	{id: "token-identifiers", title: "The tokens of ListIdentifiers can be followed", section: "OAI-PMH 3.5",
		judge: func(e *evidence) outcome { return followed(&e.headers) }, advice: followAdvice},
	{id: "token-records", title: "The tokens of ListRecords can be followed", section: "OAI-PMH 3.5",
		judge: func(e *evidence) outcome { return followed(&e.records) }, advice: followAdvice},
	{id: "token-accepted", title: "Tokens work at once and on their own", section: "OAI-PMH 3.5",
		judge:  tokensWithout(tokenRepairs),
		advice: "Take a URL-encoded token with no other argument than the verb, and end the list with an empty token."},
	{id: "token-progress", title: "Every page brings new entries", section: "OAI-PMH 3.5",
		judge:  tokensWithout(listRepairs),
		advice: "Page through the entries in a fixed order by a unique key, and filter before paging."},
	{id: "token-repeatable", title: "The latest token can be sent again", section: "OAI-PMH 3.5.1",
		judge: tokenRepeatable,
		advice: "Keep the place in the token, not on the server, " +
			"so that a harvester can repeat a request that failed."},
	{id: "token-element", title: "Tokens and their attributes are sound", section: "OAI-PMH 3.5", judge: tokenElements,
		advice: "Count cursor from 0. Leave the element out of a list of one page, " +
			"and end a longer list with an empty one."},
	{id: "token-list-size", title: "completeListSize is right", section: "OAI-PMH 3.5", judge: listSize,
		advice: "Count the entries that the list really gives, or leave the attribute out."},
}

const followAdvice = "Answer each token that you issue with the next page."

func followed(l *list) outcome {
	for _, page := range l.pages {
		if page.err != nil {
			return page.fault()
		}
	}
	switch {
	case len(l.pages) == 0:
		return unverified("This list gave no resumption token.")
	case l.err != nil:
		return failed(l.pages[len(l.pages)-1].url, "%v", l.err)
	}
	return passed(l.pages[0].url, "%s followed.", registry.Counted(len(l.pages), "token"))
}

func (e *evidence) firstPaged() *list {
	for _, l := range e.lists() {
		if len(l.pages) > 0 && l.pages[0].err == nil {
			return l
		}
	}
	return nil
}

func tokensWithout(codes []string) func(*evidence) outcome {
	return func(e *evidence) outcome {
		if w, found := e.warned(codes...); found {
			return failed(w.request, "%s", w.Detail)
		}
		if l := e.firstPaged(); l != nil {
			return passed(l.pages[0].url, "True of every page that was read.")
		}
		return unverified("No resumption token was followed.")
	}
}

// tokenRepeatable asks only for some entry in common, since the repository may have changed meanwhile.
func tokenRepeatable(e *evidence) outcome {
	found := unverified("No resumption token was sent again.")
	for _, l := range e.lists() {
		if l.again.untested() {
			continue
		}
		if l.again.err != nil {
			return l.again.fault()
		}
		before, after := keys(l.pages[len(l.pages)-1].element()), keys(l.again.element())
		if len(before) > 0 &&
			!slices.ContainsFunc(after, func(key string) bool { return slices.Contains(before, key) }) {
			return failed(l.again.url, "The second time, it gives other entries.")
		}
		found = passed(l.again.url, "It gives the same page.")
	}
	return found
}

// keys returns the set specs or identifiers on a page.
func keys(page *xmltree.Node) []string {
	var keys []string
	for _, entry := range page.Elements() {
		switch entry.Name {
		case "set":
			keys = append(keys, entry.ChildText("setSpec"))
		case "header":
			keys = append(keys, entry.ChildText("identifier"))
		case "record":
			keys = append(keys, oaipmh.Identifier(entry))
		}
	}
	return keys
}

func tokenElements(e *evidence) outcome {
	found := unverified(noToken)
	var firstWarning outcome
	for _, l := range e.lists() {
		before := 0
		for i, page := range append([]exchange{l.first}, l.pages...) {
			if page.err != nil {
				break
			}
			token := page.response.Token(page.verb)
			if text := tokenFault(token, i == 0); text != "" {
				return failed(page.url, "%s", text)
			}
			if text := tokenWarning(token, before); text != "" && firstWarning.result == "" {
				firstWarning = warned(page.url, "%s", text)
			}
			before += len(keys(page.element()))
			if token != nil {
				found = passed(page.url, "True of every page that was read.")
			}
		}
	}
	if firstWarning.result != "" {
		return firstWarning
	}
	return found
}

func tokenFault(token *xmltree.Node, firstPage bool) string {
	switch {
	case token == nil && firstPage:
		return ""
	case token == nil:
		return "The last page has no empty resumptionToken."
	case firstPage && trimmed(token) == "":
		return "A list of one page has an empty resumptionToken."
	}
	for _, attr := range token.Attrs {
		n, notNumber := strconv.ParseUint(attr.Value, 10, 63)
		_, notDate := time.Parse(time.RFC3339, attr.Value)
		var invalid bool
		switch attr.Name {
		case "cursor":
			invalid = notNumber != nil || firstPage && n != 0
		case "completeListSize":
			invalid = notNumber != nil || n == 0
		case "expirationDate":
			invalid = notDate != nil
		}
		if invalid {
			return "Its " + attr.Name + " is " + quote(attr.Value) + "."
		}
	}
	return ""
}

// tokenWarning names what is odd, but harmless to most harvesters. before counts the entries on earlier pages.
func tokenWarning(token *xmltree.Node, before int) string {
	if cursor := token.Attr("cursor"); cursor != "" && cursor != strconv.Itoa(before) {
		return "Its cursor is " + quote(cursor) + ", after " + strconv.Itoa(before) + " entries."
	}
	if token.AllText() != trimmed(token) {
		return "White space surrounds the token, and a strict harvester sends it back."
	}
	return ""
}

// listSize only warns, because the protocol allows an estimate.
func listSize(e *evidence) outcome {
	if w, found := e.warned(oaipmh.WrongListSize); found {
		return warned(w.request, "%s", w.Detail)
	}
	for _, l := range e.lists() {
		if l.Complete && l.Claimed > 0 {
			return passed(l.first.url, "%s claims and gives %d entries.", l.first.verb, l.Claimed)
		}
	}
	return unverified("No list that claims a size was read to its end.")
}
