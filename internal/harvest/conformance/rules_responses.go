package conformance

import (
	"mime"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// maxClockError allows for a slow report and a clock that drifts, but not for another time zone.
const maxClockError = 50 * time.Minute

var (
	characterRepairs = []string{xmltree.ControlCharacter, xmltree.SurrogateCharacter}
	markupRepairs    = []string{xmltree.UndefinedEntity, xmltree.BareAmpersand, xmltree.BareLessThan,
		xmltree.TextBeforeDocument,
		xmltree.TextAfterDocument, xmltree.MisplacedDeclaration, xmltree.UndeclaredPrefix, xmltree.BrokenTag,
		xmltree.UnbalancedTag, xmltree.CutOff}
	tokenRepairs = []string{oaipmh.TokenRefused, oaipmh.TokenWorkaround, oaipmh.TokenSurplus}
	listRepairs  = []string{oaipmh.TokenLoop, oaipmh.RepeatedEntry, oaipmh.EmptyPage}
	// judgedElsewhere are the harvester's warnings that have a rule of their own. Any other fails no-other-repair.
	judgedElsewhere = slices.Concat(characterRepairs, markupRepairs, tokenRepairs, listRepairs,
		[]string{xmltree.WrongEncoding,
			oaipmh.WrongNamespace, oaipmh.WrongStatus, oaipmh.WrongBaseURL, oaipmh.PostOnly, oaipmh.QueryLost,
			oaipmh.Retried, oaipmh.WrongListSize})
)

var responseRules = []rule{
	{id: "http-get", title: "Requests work by GET", section: "OAI-PMH 3.1.1", judge: without(oaipmh.PostOnly),
		advice: "Take every request by both GET and POST."},
	{id: "http-status", title: "Responses have HTTP status 200", section: "OAI-PMH 3.1.2.2",
		judge: without(oaipmh.WrongStatus),
		advice: "Send OAI-PMH errors with status 200 too; " +
			"harvesters take any other status for a failure of the server."},
	{id: "http-steady", title: "Requests work the first time", section: "OAI-PMH 3.1.2.2", judge: steady,
		advice: "Look in the server's log. Flow control by status 503 with Retry-After is allowed, " +
			"and needs no mending."},
	{id: "content-type", title: "The Content-Type is text/xml", section: "OAI-PMH 3.1.2.1",
		judge:  everyResponse(contentType),
		advice: "Send Content-Type: text/xml; charset=UTF-8."},
	{id: "xml-encoding", title: "Responses are XML 1.0 in UTF-8", section: "OAI-PMH 3.2",
		judge:  everyResponse(declaration),
		advice: `Convert all text to UTF-8, and start each response with <?xml version="1.0" encoding="UTF-8"?>.`},
	{id: "xml-characters", title: "All characters are allowed in XML", section: "OAI-PMH 3.2",
		judge:  without(characterRepairs...),
		advice: "Remove control characters from the metadata, and write each character as one reference at most."},
	{id: "xml-well-formed", title: "Responses are well-formed XML", section: "OAI-PMH 3.2",
		judge:  without(markupRepairs...),
		advice: "Write responses with an XML library, and keep the server's notices out of them."},
	{id: "root-element", title: "The root has the protocol's namespace and schema", section: "OAI-PMH 3.2",
		judge: everyEnvelope(rootElement),
		advice: `Use <OAI-PMH xmlns="` + oaipmh.Namespace + `"> with the xsi:schemaLocation "` +
			oaipmh.Namespace + " " + schemaURL + `".`},
	{id: "structure", title: "Elements are present and in order", section: "OAI-PMH 3.2.1",
		judge:  everyEnvelope(structure),
		advice: "Validate this response against " + schemaURL + "."},
	{id: "response-date", title: "responseDate is the time in UTC", section: "OAI-PMH 3.2",
		judge:  everyEnvelope(responseDate),
		advice: "Give the present time in UTC as YYYY-MM-DDThh:mm:ssZ. Harvesters start their next harvest from it."},
	{id: "request-echo", title: "The request element repeats the request", section: "OAI-PMH 3.2",
		judge:  everyEnvelope(requestEcho),
		advice: "Repeat each argument as an attribute, and give no attribute after badVerb or badArgument."},
	{id: "no-other-repair", title: "The harvester repairs nothing else", section: "OAI-PMH 3", judge: noOtherRepair,
		advice: "Mend the fault named; stricter harvesters stop at it."},
}

const schemaURL = oaipmh.Namespace + "OAI-PMH.xsd"

// without returns a rule that fails if the harvester gave any of these warnings.
func without(codes ...string) func(*evidence) outcome {
	return func(e *evidence) outcome {
		if w, found := e.warned(codes...); found {
			return failed(w.request, "%s", w.Detail)
		}
		return passed(e.identify.url, "True of all %d responses.", len(e.exchanges))
	}
}

func steady(e *evidence) outcome {
	found := without(oaipmh.Retried)(e)
	if found.result == registry.Fail {
		found.result = registry.Warn
	}
	return found
}

func noOtherRepair(e *evidence) outcome {
	for _, w := range e.warnings {
		if !slices.Contains(judgedElsewhere, w.Code) {
			return failed(w.request, "%s", w.Detail)
		}
	}
	return passed(e.identify.url, "True of all %d responses.", len(e.exchanges))
}

// everyResponse gives the worst outcome over all OAI-PMH responses. judge returns the zero outcome for a good one.
func everyResponse(judge func(exchange) outcome) func(*evidence) outcome {
	return func(e *evidence) outcome {
		var worst outcome
		judged := 0
		for _, x := range e.exchanges {
			if x.response.Dialect == oaipmh.NotOAI {
				continue
			}
			judged++
			if found := judge(x); found.result == registry.Fail {
				return found
			} else if worst.result == "" {
				worst = found
			}
		}
		if worst.result != "" {
			return worst
		}
		return passed(e.identify.url, "True of all %d responses.", judged)
	}
}

// everyEnvelope is everyResponse for what only version 2.0 has.
func everyEnvelope(judge func(exchange) outcome) func(*evidence) outcome {
	return func(e *evidence) outcome {
		if e.identify.response.Dialect != oaipmh.Version2 {
			return unverified("It applies only to responses of version 2.0.")
		}
		return everyResponse(judge)(e)
	}
}

func contentType(x exchange) outcome {
	header := x.response.HTTP.Header.Get("Content-Type")
	switch mediaType, _, _ := mime.ParseMediaType(header); mediaType {
	case "text/xml":
		return outcome{}
	case "application/xml":
		return warned(x.url, "It is application/xml, which most harvesters take too.")
	}
	return failed(x.url, "It is %s.", quote(header))
}

var (
	xmlDeclaration = regexp.MustCompile(`<\?xml\s[^>]*>`)
	pseudoAttr     = regexp.MustCompile(`(version|encoding)\s*=\s*["']([^"']*)`)
)

func declaration(x exchange) outcome {
	body := x.response.HTTP.Body
	declared := xmlDeclaration.Find(body[:min(len(body), 1024)])
	for _, attr := range pseudoAttr.FindAllStringSubmatch(string(declared), -1) {
		name, value := attr[1], attr[2]
		if name == "version" && value != "1.0" || name == "encoding" && !strings.EqualFold(value, "UTF-8") {
			return failed(x.url, "It declares the %s %s.", name, quote(value))
		}
	}
	if detail, found := x.repaired(xmltree.WrongEncoding); found {
		return failed(x.url, "%s", detail)
	}
	switch {
	case !utf8.Valid(body) && !x.response.Root.Cut:
		return failed(x.url, "Its bytes are not UTF-8.")
	case declared == nil:
		return warned(x.url, "It has no XML declaration.")
	}
	return outcome{}
}

func rootElement(x exchange) outcome {
	root := x.response.Root
	if root.Name != "OAI-PMH" || root.Space != oaipmh.Namespace {
		return failed(x.url, "The root is %s in the namespace %s.", root.Name, quote(root.Space))
	}
	location := strings.Fields(root.Attr("schemaLocation"))
	at := slices.Index(location, oaipmh.Namespace)
	if at < 0 || at+1 == len(location) || !strings.HasSuffix(location[at+1], "/OAI-PMH.xsd") {
		return failed(x.url, "Its xsi:schemaLocation is %s.", quote(root.Attr("schemaLocation")))
	}
	return outcome{}
}

func responseDate(x exchange) outcome {
	text := x.response.Root.ChildText("responseDate")
	date, _ := parseDatestamp(text)
	if !fitsGranularity(text, secondGranularity) {
		return failed(x.url, "It is %s.", quote(text))
	}
	if date.Sub(x.at).Abs() > maxClockError {
		return warned(x.url, "It is %s, but it came at %s.", text, x.at.UTC().Format(secondLayout))
	}
	return outcome{}
}

func requestEcho(x exchange) outcome {
	request := x.response.Root.Child("request")
	if request == nil {
		return failed(x.url, "There is no request element.")
	}
	for _, refusal := range x.response.Errors {
		if (refusal.Code == oaipmh.BadVerb || refusal.Code == oaipmh.BadArgument) && len(request.Attrs) > 0 {
			return failed(x.url, "After %s it has the attribute %s.", refusal.Code, quote(request.Attrs[0].Name))
		}
	}
	if x.verb == "" || len(x.response.Errors) > 0 { // a bad request, which has its own rule
		return outcome{}
	}
	sent, _ := url.ParseQuery(x.query) // we encoded it
	for _, name := range []string{"verb", "identifier", "metadataPrefix", "set", "from", "until", "resumptionToken"} {
		if echoed := request.Attr(name); sent.Has(name) && echoed != sent.Get(name) {
			found := failed(x.url, "Its attribute %s is %s, not %s.", name, quote(echoed), quote(sent.Get(name)))
			if name == "resumptionToken" { // opaque, so nobody reads it there
				found.result = registry.Warn
			}
			return found
		}
	}
	return outcome{}
}
