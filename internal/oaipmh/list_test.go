package oaipmh

import (
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

var issuedToken = regexp.MustCompile(`(<resumptionToken[^>]*>)([^<]+)`)

// translate makes a server hand out other tokens than its own. in reads a request's token, and out writes one.
func translate(in func(*http.Request) string, out func(token string) string) oaitest.Fault {
	return func(next http.Handler) http.Handler {
		next = oaitest.Edit(func(_ *http.Request, a *oaitest.Answer) {
			if match := issuedToken.FindStringSubmatch(a.Body); match != nil {
				a.Body = strings.Replace(a.Body, match[0], match[1]+out(match[2]), 1)
			}
		})(next)
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if r.FormValue("resumptionToken") != "" {
				r.Form = url.Values{"verb": {r.FormValue("verb")}, "resumptionToken": {in(r)}}
			}
			next.ServeHTTP(w, r)
		})
	}
}

// prefixed tokens work only in requests that accepts picks.
func prefixed(prefix string, accepts oaitest.Condition) oaitest.Fault {
	return translate(func(r *http.Request) string {
		if own, ok := strings.CutPrefix(r.FormValue("resumptionToken"), prefix); ok && accepts(r) {
			return own
		}
		return "refused"
	}, func(token string) string { return prefix + token })
}

func constantToken() oaitest.Fault {
	var place string
	return translate(func(*http.Request) string { return place }, func(token string) string {
		place = token
		return "next"
	})
}

// emptyPages puts n pages that hold only a token before the last page.
func emptyPages(verb string, n int) oaitest.Fault {
	return func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			token, gap, _ := strings.Cut(r.FormValue("resumptionToken"), ".")
			if token != "" {
				r.Form.Set("resumptionToken", token)
			}
			if !oaitest.PageAt(verb, 6)(r) || len(gap) == n {
				next.ServeHTTP(w, r)
				return
			}
			fmt.Fprintf(w, `<OAI-PMH xmlns=%q><%s><resumptionToken>%s.%sx</resumptionToken></%[2]s></OAI-PMH>`,
				Namespace, verb, token, gap)
		})
	}
}

// loop leads from the last page back to the second.
func loop() oaitest.Fault {
	var second string
	return oaitest.Edit(func(_ *http.Request, a *oaitest.Answer) {
		if second == "" {
			second = issuedToken.FindStringSubmatch(a.Body)[2]
		}
		a.Body = strings.Replace(a.Body, `cursor="6">`, `cursor="6">`+second, 1)
	})
}

type listCase struct {
	name    string
	faults  []oaitest.Fault
	entries string // their numbers
	code    string // of a warning that must be there; "" for none at all
	failure string
}

func listCases(verb string) []listCase {
	const all = "0123456"
	with := func(faults ...oaitest.Fault) []oaitest.Fault { return faults }
	second := oaitest.PageAt(verb, 3)
	anyRequest := func(*http.Request) bool { return true }
	token := func(value string) oaitest.Condition {
		return func(r *http.Request) bool { return r.Form.Get("resumptionToken") == value }
	}
	raw := func(r *http.Request) bool { return strings.Contains(r.URL.RawQuery, "a:b/") }
	drop := oaitest.Edit(func(_ *http.Request, a *oaitest.Answer) { a.Body, a.Drop = a.Body[:len(a.Body)/2], true })
	noSize, surplus := oaitest.Replace(`completeListSize="7"`, ""), oaitest.Replace(`cursor="6">`, `cursor="6">more`)
	cases := []listCase{
		{"sound", nil, all, "", ""},
		{"empty", with(oaitest.Refuse(NoRecordsMatch)), "", "", ""},
		{"token with odd characters", with(prefixed("a+b &c=%3D/", anyRequest)), all, xmltree.BareAmpersand, ""},
		{"wrong case", with(oaitest.Replace("resumptionToken", "resumptiontoken"),
			oaitest.Replace("setSpec", "setspec"), oaitest.Replace("header", "Header")), all, xmltree.WrongCase, ""},
		{"400 once", with(oaitest.When(oaitest.Times(1, second), oaitest.Respond(400, ""))), all, TokenRefused, ""},
		{"token only raw", with(prefixed("a:b/", raw)), all, TokenWorkaround, ""},
		{"token in an attribute", with(oaitest.Replace(`(cursor="\d+")>([^<]+)`, `$1 value="$2">`)), all,
			TokenMisplaced, ""},
		{"token in an odd attribute", with(oaitest.Replace(`(cursor="\d+")>([^<]*)`, `$1 size="3" place="$2">`)), all,
			TokenMisplaced, ""},
		{"token on the list",
			with(oaitest.Replace(`(?s)<`+verb+`>(.*)<resumptionToken[^>]*>([^<]*)</resumptionToken>`,
				`<`+verb+` resumptionToken="$2">$1`)), all, TokenMisplaced, ""},
		{"token in a wrapper", with(oaitest.Replace(`<resumptionToken.*</resumptionToken>`, `<paging>$0</paging>`)),
			all, "", ""},
		{"entries in a wrapper", with(oaitest.Replace(`(?s)<(set|record)>.*</(set|record)>`, `<all>$0</all>`)), all,
			WrappedEntries, ""},
		{"entries and token two deep",
			with(oaitest.Replace(`(?s)<(set|record)>.*</resumptionToken>`, `<a><b>$0</b></a>`)), all,
			WrappedEntries, ""},
		{"each entry in a wrapper", with(oaitest.Replace(`<(set|record)>.*</(set|record)>`, `<item>$0</item>`)), all,
			WrappedEntries, ""},
		{"list inside a list", with(oaitest.Replace(`(?s)<`+verb+`>.*</`+verb+`>`, `<`+verb+`>$0</`+verb+`>`)), all,
			WrappedEntries, ""},
		{"token padded", with(oaitest.Replace(`(cursor="\d+">)([^<]*)`, "$1\n $2\n")), all, "", ""},
		{"token constant", with(constantToken()), all, "", ""},
		{"token constant and a page lost", with(oaitest.When(oaitest.Times(1, second), drop), constantToken()), all,
			Retried, ""},
		{"token refused once", with(oaitest.When(oaitest.Times(1, second), oaitest.Refuse(BadResumptionToken))), all,
			TokenRefused, ""},
		{"404 once", with(oaitest.When(oaitest.Times(1, second), oaitest.Respond(404, ""))), all, TokenRefused, ""},
		{"token expired", with(oaitest.When(oaitest.Times(2, second), oaitest.Refuse(BadResumptionToken))), all,
			TokenRefused, ""},
		{"token always refused", with(oaitest.When(second, oaitest.Refuse(BadResumptionToken))), "012", TokenRefused,
			BadResumptionToken},
		{"token surplus", with(noSize, surplus, oaitest.When(token("more"), oaitest.Refuse(NoRecordsMatch))), all,
			TokenSurplus, ""},
		{"token surplus and refused", with(surplus), all, TokenSurplus, ""},
		{"token loop after all that was claimed", with(loop()), all, TokenLoop, ""},
		{"token loop", with(noSize, loop()), all, TokenLoop, "loop"},
		{"empty pages", with(emptyPages(verb, 35)), all, EmptyPage, ""},
		{"endless pages", with(emptyPages(verb, -1)), "012345", TokenLoop, "nothing new"},
		{"wrong size", with(oaitest.Replace(`completeListSize="7" cursor="\d+"`, `completeListSize="2" cursor="x"`)),
			all, WrongListSize, ""},
		{"repeated entry", with(oaitest.Replace(`>e4<`, ">e0<")), "012356", RepeatedEntry, ""},
		{"entry without a key", with(oaitest.Replace(`>e4<`, "><")), "012356", BadEntry, ""},
		{"entry without a start tag",
			with(oaitest.Replace(`<(set|record)>(<setSpec>e4|<header><identifier>e4)`, "<$1$2")), "012356",
			BadEntry, ""},
		{"entries without end tags", with(oaitest.Replace(`</(set|record)>`, "")), all, xmltree.UnbalancedTag, ""},
		{"502 three times", with(oaitest.When(oaitest.Times(3, second), oaitest.Respond(502, ""))), all, Retried, ""},
		{"503 with Retry-After",
			with(oaitest.When(oaitest.Times(5, second), oaitest.Respond(503, "", "Retry-After", "30"))), all,
			Retried, ""},
		{"invented code", with(oaitest.When(oaitest.Times(2, oaitest.Verb(verb)), oaitest.Refuse("InternalException"))),
			all, Retried, ""},
		{"HTML once", with(oaitest.When(oaitest.Times(1, second), oaitest.Respond(200, "<br><b>Fatal error</b>"))), all,
			Retried, ""},
		{"500 always", with(oaitest.When(second, oaitest.Respond(500, ""))), "012", "", "HTTP 500"},
		{"dropped once", with(oaitest.When(oaitest.Times(1, second), drop)), all, Retried, ""},
		{"cut always", with(oaitest.When(second, oaitest.Replace(`(?s)>e4<.*`, ">e"))), "0123", xmltree.CutOff,
			"middle of the document"},
		{"cut after the token", with(oaitest.Replace(`(?s)</`+verb+`>.*`, "")), all, xmltree.CutOff, ""},
	}
	if verb == "ListRecords" {
		hasPrefix := func(r *http.Request) bool { return r.Form.Has("metadataPrefix") }
		cases = append(cases,
			listCase{"token only with a prefix", with(prefixed("x", hasPrefix)), all, TokenWorkaround, ""})
	}
	return cases
}

func TestRead(t *testing.T) {
	for _, list := range []List{{Verb: "ListSets"}, {Verb: "ListRecords", Prefix: "oai_dc"}} {
		for _, c := range listCases(list.Verb) {
			t.Run(list.Verb+"/"+c.name, func(t *testing.T) {
				synctest.Test(t, func(t *testing.T) {
					session, _ := connect(c.faults...)
					client, entries := NewClient(session, base), ""
					progress, err := client.Read(t.Context(), list, func(page Page) error {
						for _, entry := range page.Entries {
							key, _ := keyOf(list.Verb, entry)
							entries += strings.TrimPrefix(key, "e")
						}
						return nil
					})
					if entries != c.entries || progress.Entries != len(entries) ||
						progress.Complete != (c.failure == "") {
						t.Errorf("got entries %s and %+v, want %s", entries, progress, c.entries)
					}
					if (err != nil) != (c.failure != "") || !strings.Contains(fmt.Sprint(err), c.failure) {
						t.Errorf("got the error %v, want %q", err, c.failure)
					}
					if got := codes(client.Warnings()); !strings.Contains(got, c.code) || c.code == "" && got != "" {
						t.Errorf("got the warnings %q, want %q", got, c.code)
					}
				})
			})
		}
	}
}

func TestReadStopsWhenItHasEnough(t *testing.T) {
	session, network := connect()
	progress, err := NewClient(session, base).Read(t.Context(), List{Verb: "ListIdentifiers", Prefix: "oai_dc"},
		func(Page) error { return ErrStop })
	if err != nil || progress.Complete || progress.Claimed != 7 || progress.Token == "" ||
		network.Requests("a.example") != 1 {
		t.Errorf("got %+v, %v after %d requests", progress, err, network.Requests("a.example"))
	}
}
