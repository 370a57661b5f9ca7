package conformance

import (
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	dayGranularity    = "YYYY-MM-DD"
	secondGranularity = "YYYY-MM-DDThh:mm:ssZ"
	secondLayout      = "2006-01-02T15:04:05Z"
)

// probe is a single request, right or wrong.
type probe struct {
	id         string // of the rule that judges it
	verb       string
	query      string
	post       bool
	impossible string // why it cannot be made of this repository, or ""
}

func ask(id, verb string, arguments ...string) probe {
	return probe{id: id, verb: verb, query: oaipmh.Query(verb, arguments...)}
}

func (p probe) byPOST() probe {
	p.post = true
	return p
}

func (p probe) unless(condition bool, reason string) probe {
	if condition && p.impossible == "" {
		p.impossible = reason
	}
	return p
}

func (p probe) needsItem(e *evidence) probe {
	return p.unless(e.item == nil, "No live record was found to ask for.")
}

func (p probe) needsDatestamp(e *evidence) probe {
	_, ok := parseDatestamp(e.item.ChildText("datestamp"))
	return p.needsItem(e).unless(!ok, "The record has no valid datestamp to ask for.")
}

// probes lists the single requests, which depend on what the lists have shown.
func probes(e *evidence) []probe {
	const prefix, dc = "metadataPrefix", registry.DublinCore
	identifier, datestamp := e.item.ChildText("identifier"), e.item.ChildText("datestamp")
	day := datestamp[:min(len(datestamp), len(time.DateOnly))]
	all := []probe{
		ask("post-identify", "Identify").byPOST(),
		ask("item-formats", "ListMetadataFormats", "identifier", identifier).needsItem(e),
		ask("get-record", "GetRecord", "identifier", identifier, prefix, dc).needsItem(e),
		ask("post-get-record", "GetRecord", "identifier", identifier, prefix, dc).needsItem(e).byPOST(),
		ask("select-datestamp", "ListRecords", prefix, dc, "from", datestamp, "until", datestamp).needsDatestamp(e),
		ask("select-day", "ListIdentifiers", prefix, dc, "from", day, "until", day).needsDatestamp(e),
		ask("select-set", "ListIdentifiers", prefix, dc, "set", e.someSet()).unless(e.someSet() == "",
			"No set was found to ask for."),
	}
	for _, bad := range badRequests {
		p := bad.probe(e)
		p.id = bad.id
		all = append(all, p)
	}
	return all
}

// someSet returns a set that the item is in, or else any set, or "".
func (e *evidence) someSet() string {
	specs := specsOf(e.item)
	if len(e.setList) == 0 {
		return ""
	}
	specs = append(specs, e.setList[0].Spec)
	if i := slices.IndexFunc(specs, setSpecSyntax.MatchString); i >= 0 {
		return specs[i]
	}
	return ""
}

func layoutOf(granularity string) string {
	if granularity == secondGranularity {
		return secondLayout
	}
	return time.DateOnly
}

// parseDatestamp reads a date in either granularity, and nothing looser.
func parseDatestamp(text string) (time.Time, bool) {
	for _, layout := range []string{time.DateOnly, secondLayout} {
		if date, err := time.Parse(layout, text); err == nil && len(text) == len(layout) {
			return date, true
		}
	}
	return time.Time{}, false
}

func fitsGranularity(text, granularity string) bool {
	_, ok := parseDatestamp(text)
	return ok && len(text) == len(layoutOf(granularity))
}
