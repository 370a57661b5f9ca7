package conformance

import (
	"slices"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
)

// badRequest is a request that must be refused with one of some error codes.
type badRequest struct {
	id, what string
	codes    string // separated by spaces
	probe    func(*evidence) probe
}

const inDC = "&metadataPrefix=oai_dc"

func raw(query string) func(*evidence) probe {
	return func(*evidence) probe { return probe{query: query} }
}

var badRequests = []badRequest{
	{"error-no-verb", "No verb", "badVerb", raw("junk")},
	{"error-bad-verb", "An unknown verb", "badVerb", raw("verb=junk")},
	{"error-unknown-argument", "An unknown argument", "badArgument", raw("verb=Identify&junk=1")},
	{"error-repeated-argument", "A repeated argument", "badArgument", raw("verb=ListIdentifiers" + inDC + inDC)},
	{"error-no-identifier", "GetRecord without an identifier", "badArgument", raw("verb=GetRecord" + inDC)},
	{"error-no-record-prefix", "GetRecord without a metadataPrefix", "badArgument", func(e *evidence) probe {
		return ask("", "GetRecord", "identifier", e.item.ChildText("identifier")).needsItem(e)
	}},
	{"error-no-list-prefix", "ListRecords without a metadataPrefix", "badArgument", raw("verb=ListRecords")},
	{"error-bad-identifier", "An identifier with a quote in it", "badArgument idDoesNotExist",
		raw("verb=GetRecord&identifier=invalid%22id" + inDC)},
	{"error-unknown-identifier", "An unknown identifier", "idDoesNotExist",
		raw("verb=GetRecord&identifier=oai%3Anowhere.invalid%3A0" + inDC)},
	{"error-unknown-format", "An unknown format", "cannotDisseminateFormat",
		raw("verb=ListRecords&metadataPrefix=no_such_format")},
	{"error-identifiers-from", "ListIdentifiers with an invalid from", "badArgument",
		raw("verb=ListIdentifiers" + inDC + "&from=junk")},
	{"error-identifiers-until", "ListIdentifiers with an invalid until", "badArgument",
		raw("verb=ListIdentifiers" + inDC + "&until=junk")},
	{"error-records-from", "ListRecords with an invalid from", "badArgument",
		raw("verb=ListRecords" + inDC + "&from=junk")},
	{"error-records-until", "ListRecords with an invalid until", "badArgument",
		raw("verb=ListRecords" + inDC + "&until=junk")},
	{"error-mixed-granularity", "A day for from with a second for until", "badArgument",
		raw("verb=ListRecords" + inDC + "&from=2002-02-05&until=2002-02-06T05%3A35%3A00Z")},
	{"error-fine-granularity", "A time in a repository of days", "badArgument", func(e *evidence) probe {
		return probe{query: "verb=ListIdentifiers" + inDC + "&from=2002-02-06T05%3A35%3A00Z"}.
			unless(e.identity.Granularity != dayGranularity, "It applies only where the granularity is a day.")
	}},
	{"error-before-earliest", "An until before earliestDatestamp", "noRecordsMatch", func(e *evidence) probe {
		earliest, ok := parseDatestamp(e.identity.EarliestDatestamp)
		return ask("", "ListRecords", "metadataPrefix", "oai_dc", "until",
			earliest.AddDate(-1, 0, 0).Format(layoutOf(e.identity.Granularity))).
			unless(!ok || earliest.Year() < 2, "There is no valid earliestDatestamp with a year before it.")
	}},
	{"error-future", "A from in the future", "noRecordsMatch", func(e *evidence) probe {
		return ask("", "ListIdentifiers", "metadataPrefix", "oai_dc", "from",
			time.Now().UTC().AddDate(2, 0, 0).Format(layoutOf(e.identity.Granularity)))
	}},
	{"error-no-sets", "A set in a repository without sets", "noSetHierarchy noRecordsMatch", func(e *evidence) probe {
		return probe{query: "verb=ListIdentifiers" + inDC + "&set=junk"}.
			unless(oaipmh.Code(e.sets.first.err) != oaipmh.NoSetHierarchy, "It applies only where there are no sets.")
	}},
	{"error-bad-token", "An unknown resumption token", "badResumptionToken",
		raw("verb=ListRecords&resumptionToken=junk")},
	{"error-identifiers-token-until", "ListIdentifiers with a token and until", "badArgument badResumptionToken",
		raw("verb=ListIdentifiers&resumptionToken=junk&until=2000-02-05")},
	{"error-records-token-until", "ListRecords with a token and other arguments", "badArgument badResumptionToken",
		raw("verb=ListRecords" + inDC + "&resumptionToken=junk&until=1990-01-10")},
}

func errorRules() []rule {
	rules := make([]rule, len(badRequests))
	for i, bad := range badRequests {
		codes := strings.ReplaceAll(bad.codes, " ", " or ")
		rules[i] = rule{id: bad.id, title: bad.what + " gives " + codes, section: "OAI-PMH 3.6", judge: bad.judge,
			advice: "Answer this request with HTTP status 200 and an error element whose code is " + codes + "."}
	}
	return rules
}

func (bad badRequest) judge(e *evidence) outcome {
	x := e.probes[bad.id]
	switch kind := fetch.Cause(x.err).Kind; {
	case x.response == nil || x.untested():
		return unverified(x.err.Error())
	case kind == fetch.BotWall || kind == fetch.Refused:
		return unverified("A firewall or proxy in front of the repository blocks this request. " + x.err.Error())
	case x.response.Dialect == oaipmh.NotOAI:
		return failed(x.url, "%v", x.err)
	case len(x.response.Errors) == 0:
		return failed(x.url, "It gives no error.")
	}
	for _, refusal := range x.response.Errors {
		if slices.Contains(strings.Fields(bad.codes), refusal.Code) {
			return passed(x.url, "It gives %s.", refusal.Code)
		}
	}
	return failed(x.url, "It gives the code %s.", quote(x.response.Errors[0].Code))
}
