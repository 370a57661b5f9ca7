package sru

import (
	"errors"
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

// record is what is known of one hit.
type record struct {
	description dublincore.Description
	repository  *registry.Repository // nil for a set
}

var (
	dublinCore = &schema{"dc", "info:srw/schema/1/dc-v1.1", "Dublin Core", []string{"srw_dc", "dublincore", dublinCoreSpace}, (*writer).dublinCore}
	zeeRex     = &schema{"zeerex", zeeRexSpace, "ZeeRex", []string{"explain"}, (*writer).repositoryZeeRex}
)

const (
	dublinCoreSpace = "info:srw/schema/1/dc-schema"
	matchesSpace    = "https://github.com/oaiscout/oaiscout/sru/matches-v1.0"
)

// schemas lists the default first.
func (h *handler) schemas() []*schema {
	if h.target == query.Sets {
		return []*schema{dublinCore}
	}
	return []*schema{dublinCore, zeeRex}
}

func (x *exchange) readSchema() *schema {
	asked := strings.ToLower(x.params.Get("recordSchema"))
	var names []string
	for _, s := range x.schemas() {
		if asked == "" || asked == s.name || asked == s.uri || slices.Contains(s.aliases, asked) {
			return s
		}
		names = append(names, s.name)
	}
	x.fail(diagnostic(codeSchema, x.params.Get("recordSchema"), "recordSchema must be %s.", strings.Join(names, " or ")))
	return nil
}

func (x *exchange) load(hit *query.Hit) (*record, error) {
	notes, err := x.Store.Notes(hit.Repository.ID)
	if err != nil {
		return nil, err
	}
	if hit.Set != nil {
		return &record{description: dublincore.Set(hit.Repository, hit.Set, notes.On(hit.Set.Spec), x.publicURL)}, nil
	}
	repository, err := x.Store.Repository(hit.Repository.ID)
	if errors.Is(err, registry.ErrNotFound) {
		return nil, diagnostic(codeRecordGone, string(hit.Repository.ID), "This repository has just been removed.")
	} else if err != nil {
		return nil, err
	}
	return &record{dublincore.Repository(repository, notes.On(""), x.publicURL), repository}, nil
}

// writeHit puts a diagnostic in the place of a record that cannot be had, so that positions stay true.
func (x *exchange) writeHit(hit *query.Hit, position int, r retrieval) {
	x.open("record")
	if loaded, err := x.load(hit); err != nil {
		x.writeRecordData(diagnosticSchema, r.escaping, func() { x.writeDiagnostic(err) })
	} else {
		x.writeRecordData(r.schema.uri, r.escaping, func() { r.schema.write(x.writer, loaded) })
	}
	if x.version != version11 {
		id := string(hit.Repository.ID)
		if hit.Set != nil {
			id = query.SetID(hit.Repository.ID, hit.Set.Spec)
		}
		x.element("recordIdentifier", id)
	}
	x.number("recordPosition", position)
	x.matches(hit)
	x.close("record")
}

func (x *exchange) writeRecordData(schemaURI, escaping string, write func()) {
	x.element("recordSchema", schemaURI)
	x.element(x.version.escaping, escaping)
	x.open("recordData")
	if escaping == "string" {
		x.asText(write)
	} else {
		write()
	}
	x.close("recordData")
}

func (w *writer) dublinCore(r *record) {
	w.raw(`<srw_dc:dc xmlns:srw_dc="` + dublinCoreSpace + `" xmlns:dc="` + dublincore.Namespace + `">`)
	for _, e := range r.description {
		w.element("dc:"+e.Name, e.Value, "xml:lang", e.Lang)
	}
	w.close("srw_dc:dc")
}

// matches writes a hit's context, if it has any.
func (w *writer) matches(hit *query.Hit) {
	if len(hit.Matches) == 0 {
		return
	}
	w.open("extraRecordData")
	w.open("matches", "xmlns", matchesSpace, "count", strconv.Itoa(hit.MatchCount))
	for _, match := range hit.Matches {
		w.open("match", "in", match.Part.Kind.String(), "setSpec", match.SetSpec, "field", match.Field)
		for _, fragment := range match.Fragments {
			if fragment.Match {
				w.element("mark", fragment.Text)
			} else {
				w.escaped(fragment.Text)
			}
		}
		w.close("match")
	}
	w.close("matches")
	w.close("extraRecordData")
}
