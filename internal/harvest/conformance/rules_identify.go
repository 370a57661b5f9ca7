package conformance

import (
	"regexp"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// identifyID is the one rule that needs no answer to Identify.
const identifyID = "identify"

const oaiIdentifierNamespace = oaipmh.Namespace + "oai-identifier"

// These are the patterns of the protocol's schemas.
var (
	emailSyntax                = regexp.MustCompile(`^\S+@(\S+\.)+\S+$`)
	repositoryIdentifierSyntax = regexp.MustCompile(`^[a-zA-Z][a-zA-Z0-9-]*(\.[a-zA-Z][a-zA-Z0-9-]*)+$`)
)

var identifyRules = []rule{
	{id: identifyID, title: "Identify answers", section: "OAI-PMH 4.2", judge: identifyAnswers,
		advice: "Check that this is the base URL, " +
			"and that it answers verb=Identify to any client with no login or challenge."},
	{id: "protocol-version", title: "The protocol version is 2.0", section: "OAI-PMH 4.2",
		judge:  oneOf("protocolVersion", "2.0"),
		advice: "Implement version 2.0, and give exactly 2.0 as protocolVersion."},
	{id: "repository-name", title: "It has a name", section: "OAI-PMH 4.2", judge: repositoryName,
		advice: "Give a name that people can read as repositoryName."},
	{id: "base-url", title: "Identify gives the base URL that was asked", section: "OAI-PMH 4.2", judge: baseURL,
		advice: "Set baseURL to the public address of the endpoint. Behind a proxy, that often needs configuring."},
	{id: "no-redirect", title: "The base URL has not moved", section: "OAI-PMH 3.1.2.2", judge: noRedirect,
		advice: "Publish and register the new base URL. A redirect must keep the request's arguments."},
	{id: "admin-email", title: "It names an administrator", section: "OAI-PMH 4.2", judge: adminEmail,
		advice: "Put one working address, and nothing else, in each adminEmail element."},
	{id: "granularity", title: "The granularity is a day or a second", section: "OAI-PMH 3.3.2",
		judge:  oneOf("granularity", dayGranularity, secondGranularity),
		advice: "Give literally YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ."},
	{id: "earliest-datestamp", title: "earliestDatestamp is a date in that granularity", section: "OAI-PMH 4.2",
		judge:  earliestDatestamp,
		advice: "Give a UTC date that no record's datestamp lies before, in the declared granularity."},
	{id: "deleted-record", title: "It declares a policy on deleted records", section: "OAI-PMH 2.5.1",
		judge:  oneOf("deletedRecord", "no", "transient", "persistent"),
		advice: "Give no, transient or persistent as deletedRecord."},
	{id: "oai-identifier", title: "An oai-identifier description is valid", section: "OAI identifier guidelines",
		judge: oaiIdentifier,
		advice: "Give at most one, with the scheme oai, a domain name as repositoryIdentifier, " +
			"the delimiter : and a sample that starts with them."},
}

func identifyAnswers(e *evidence) outcome {
	if e.identify.err != nil {
		return e.identify.fault()
	}
	if e.static {
		return passed(e.identify.url, "It is a static repository.")
	}
	return passed(e.identify.url, "It answers.")
}

// oneOf judges an element of Identify that has a closed list of values.
func oneOf(name string, allowed ...string) func(*evidence) outcome {
	return func(e *evidence) outcome {
		element := e.identify.element().Child(name)
		if element == nil {
			return failed(e.identify.url, "There is no %s.", name)
		}
		for _, value := range allowed {
			if trimmed(element) == value {
				return passed(e.identify.url, "%s is %s.", name, value)
			}
		}
		return failed(e.identify.url, "%s is %s.", name, quote(element.AllText()))
	}
}

func repositoryName(e *evidence) outcome {
	if e.identity.Name == "" {
		return failed(e.identify.url, "repositoryName is missing or empty.")
	}
	return passed(e.identify.url, "It is called %s.", quote(e.identity.Name))
}

func baseURL(e *evidence) outcome {
	claimed := e.identity.BaseURL
	switch {
	case !strings.HasPrefix(claimed, "http://") && !strings.HasPrefix(claimed, "https://"):
		return failed(e.identify.url, "baseURL is %s, which is not an http or https URL.", quote(claimed))
	case e.static:
		return unverified("A static repository gives the address of its gateway, which was not asked.")
	case claimed == e.movedTo:
		return passed(e.identify.url, "baseURL is the address that was asked.")
	case registry.Key(claimed) == registry.Key(e.movedTo):
		return warned(e.identify.url, "baseURL is spelled %s, not %s.", quote(claimed), quote(e.movedTo))
	}
	return failed(e.identify.url, "baseURL is %s, not %s.", quote(claimed), quote(e.movedTo))
}

func noRedirect(e *evidence) outcome {
	if w, lost := e.warned(oaipmh.QueryLost); lost {
		return failed(e.identify.url, "%s", w.Detail)
	}
	switch {
	case e.movedTo == e.baseURL:
		return passed(e.identify.url, "There is no permanent redirect.")
	case registry.Key(e.movedTo) == registry.Key(e.baseURL):
		return warned(e.identify.url, "It redirects permanently to another spelling, %s.", quote(e.movedTo))
	}
	return failed(e.identify.url, "It has moved permanently to %s.", quote(e.movedTo))
}

func adminEmail(e *evidence) outcome {
	addresses := e.identify.element().ChildrenNamed("adminEmail")
	if len(addresses) == 0 {
		return failed(e.identify.url, "There is no adminEmail.")
	}
	for _, element := range addresses {
		address := trimmed(element)
		if !emailSyntax.MatchString(address) || strings.ContainsAny(address, "<>,;") ||
			strings.Contains(address, "@localhost") {
			return failed(e.identify.url, "An adminEmail holds something other than one public e-mail address.")
		}
	}
	return passed(e.identify.url, "It gives a well-formed address.")
}

func earliestDatestamp(e *evidence) outcome {
	if earliest := e.identity.EarliestDatestamp; !fitsGranularity(earliest, e.identity.Granularity) {
		return failed(e.identify.url, "earliestDatestamp is %s, and the granularity %s.", quote(earliest),
			quote(e.identity.Granularity))
	}
	return passed(e.identify.url, "It is %s.", e.identity.EarliestDatestamp)
}

func oaiIdentifier(e *evidence) outcome {
	var containers []*xmltree.Node
	for _, description := range e.identify.element().ChildrenNamed("description") {
		containers = append(containers, description.ChildrenNamed("oai-identifier")...)
	}
	if len(containers) == 0 {
		return unverified("It has no oai-identifier description, which is optional.")
	}
	container := containers[0]
	identifier, sample := container.ChildText("repositoryIdentifier"), container.ChildText("sampleIdentifier")
	switch {
	case len(containers) > 1:
		return failed(e.identify.url, "It has %d oai-identifier descriptions.", len(containers))
	case container.Space != oaiIdentifierNamespace:
		return failed(e.identify.url, "Its namespace is %s, not %s.", quote(container.Space), oaiIdentifierNamespace)
	case container.ChildText("scheme") != "oai" || container.ChildText("delimiter") != ":":
		return failed(e.identify.url, "The scheme is not oai, or the delimiter is not a colon.")
	case !repositoryIdentifierSyntax.MatchString(identifier):
		return failed(e.identify.url, "The repositoryIdentifier %s is not a domain name.", quote(identifier))
	case !strings.HasPrefix(sample, "oai:"+identifier+":"):
		return warned(e.identify.url, "The sampleIdentifier %s does not start with oai:%s:.", quote(sample), identifier)
	}
	return passed(e.identify.url, "It declares %s.", identifier)
}
