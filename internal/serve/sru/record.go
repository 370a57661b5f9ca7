package sru

import (
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/metadata/dublincore"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// schema is a form that records can take.
type schema struct {
	name, uri, title string
	aliases          []string // what other servers call it
	write            func(*writer, *record)
}

// record is the content of one SRU record.
type record struct {
	description dublincore.Description
	repository  *registry.Repository // only where ZeeRex is offered
}

var (
	dublinCore = &schema{
		name: "dc", uri: "info:srw/schema/1/dc-v1.1", title: "Dublin Core",
		aliases: []string{"srw_dc", "dublincore", dublinCoreSpace}, write: (*writer).dublinCore,
	}
	zeeRex = &schema{
		name: "zeerex", uri: zeeRexSpace, title: "ZeeRex",
		aliases: []string{"explain"}, write: (*writer).repositoryZeeRex,
	}
)

const (
	dublinCoreSpace = "info:srw/schema/1/dc-schema"
	matchesSpace    = "https://github.com/oaiscout/oaiscout/sru/matches-v1.0"
)

func (x *exchange) readSchema() *schema {
	asked := strings.ToLower(x.params.Get("recordSchema"))
	var names []string
	for _, s := range x.schemas {
		if asked == "" || asked == s.name || asked == s.uri || slices.Contains(s.aliases, asked) {
			return s
		}
		names = append(names, s.name)
	}
	offered := strings.Join(names, " or ")
	x.fail(diagnostic(codeSchema, x.params.Get("recordSchema"), "recordSchema must be %s.", offered))
	return nil
}

// writeHit puts a diagnostic in the place of a record that cannot be had, so that positions stay true.
func (x *exchange) writeHit(hit *query.Hit, position int, r retrieval) {
	x.Open("record")
	if loaded, err := x.load(hit, x.publicURL); err != nil {
		x.writeRecordData(diagnosticSchema, r.escaping, func() { x.writeDiagnostic(err) })
	} else {
		x.writeRecordData(r.schema.uri, r.escaping, func() { r.schema.write(x.writer, loaded) })
	}
	if x.version != version11 {
		x.Element("recordIdentifier", x.hitID(hit))
	}
	x.Number("recordPosition", position)
	x.matches(hit)
	x.Close("record")
}

func (x *exchange) writeRecordData(schemaURI, escaping string, write func()) {
	x.Element("recordSchema", schemaURI)
	x.Element(x.version.escaping, escaping)
	x.Open("recordData")
	if escaping == "string" {
		x.AsText(write)
	} else {
		write()
	}
	x.Close("recordData")
}

func (w *writer) dublinCore(r *record) {
	w.Open("srw_dc:dc", "xmlns:srw_dc", dublinCoreSpace, "xmlns:dc", dublincore.Namespace)
	r.description.WriteElements(&w.Writer)
	w.Close("srw_dc:dc")
}

// matches writes a hit's context, if it has any.
func (w *writer) matches(hit *query.Hit) {
	if len(hit.Matches) == 0 {
		return
	}
	w.Open("extraRecordData")
	w.Open("matches", "xmlns", matchesSpace, "count", strconv.Itoa(hit.MatchCount))
	for _, match := range hit.Matches {
		w.Open("match", "in", match.Part.Kind.String(), "setSpec", match.SetSpec, "field", match.Field)
		for _, fragment := range match.Fragments {
			if fragment.Match {
				w.Element("mark", fragment.Text)
			} else {
				w.Text(fragment.Text)
			}
		}
		w.Close("match")
	}
	w.Close("matches")
	w.Close("extraRecordData")
}
