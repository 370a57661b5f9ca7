package conformance

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

var selectionRules = []rule{
	{id: "select-datestamp", title: "from and until select by a record's datestamp", section: "OAI-PMH 2.7.1",
		judge:  selectsByDate("select-datestamp", false),
		advice: "Make both bounds inclusive, and compare them with the datestamp that the header shows."},
	{id: "select-day", title: "from and until select by a day", section: "OAI-PMH 3.3.1",
		judge:  selectsByDate("select-day", true),
		advice: "Take YYYY-MM-DD whatever your granularity, and let until include the whole of that day."},
	{id: "select-set", title: "set selects the records of that set", section: "OAI-PMH 2.7.2", judge: selectsBySet,
		advice: "Give the records of the set and of the sets below it, each with its setSpec in the header."},
}

func selectsByDate(id string, wholeDay bool) func(*evidence) outcome {
	return func(e *evidence) outcome {
		asked := e.item.ChildText("datestamp")
		if wholeDay {
			asked, _, _ = strings.Cut(asked, "T")
		}
		return selects(e, e.probes[id], true, func(header *xmltree.Node) bool {
			return strings.HasPrefix(header.ChildText("datestamp"), asked)
		})
	}
}

func selectsBySet(e *evidence) outcome {
	set := e.someSet()
	return selects(e, e.probes["select-set"], inSet(specsOf(e.item), set), func(header *xmltree.Node) bool {
		return isDeleted(header) || inSet(specsOf(header), set)
	})
}

// inSet reports whether a record with these specs is in a set, or in one below it.
func inSet(specs []string, set string) bool {
	return slices.ContainsFunc(specs, func(spec string) bool { return strings.HasPrefix(spec+":", set+":") })
}

// selects judges the first page of a selection: everything on it must belong there, and a whole list must hold
// the item if that does.
func selects(e *evidence, x exchange, holdsItem bool, belongs func(header *xmltree.Node) bool) outcome {
	identifier := e.item.ChildText("identifier")
	switch empty := oaipmh.Code(x.err) == oaipmh.NoRecordsMatch; {
	case empty && holdsItem:
		return failed(x.url, "It finds nothing, though %s belongs there.", quote(identifier))
	case empty:
		return unverified("The set that was asked for is empty.")
	case x.err != nil:
		return x.fault()
	}
	headers := x.element().ChildrenNamed("header")
	for _, record := range x.element().ChildrenNamed("record") {
		headers = append(headers, record.Child("header"))
	}
	if i := slices.IndexFunc(headers, func(header *xmltree.Node) bool { return !belongs(header) }); i >= 0 {
		return failed(x.url, "It gives %s, which by its header does not belong there.",
			quote(headers[i].ChildText("identifier")))
	}
	switch {
	case !holdsItem || slices.Contains(keys(x.element()), identifier):
		return passed(x.url, "It gives %s, and each belongs there.", registry.Counted(len(headers), "record"))
	case trimmed(x.response.Token(x.verb)) != "":
		return unverified("The first page is right, but " + quote(identifier) + " is not on it, " +
			"and the rest was not read.")
	}
	return failed(x.url, "It leaves out %s.", quote(identifier))
}
