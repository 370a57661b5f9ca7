package indexer

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/rowcodec"
)

// WorkSchema returns the schema of the catalogue's index, in which one document is one work.
// Descriptions are most of a work's text and are seldom matched whole, so the documents
// do not store them. They are read through load, which may fail with registry.ErrNotFound.
func WorkSchema(load func(catalogue.WorkID) (*catalogue.Work, error)) *engine.Schema {
	texts := func(to []engine.Text, id string, stored []byte, fields query.Fields) ([]engine.Text, error) {
		if fields&query.WorkDescription == 0 {
			return decodeTexts(to, stored)
		}
		number, ok := catalogue.ParseWorkID(id)
		if !ok {
			return to, fmt.Errorf("the index has a work with the id %q", id)
		}
		work, err := load(number)
		if errors.Is(err, registry.ErrNotFound) { // it is about to leave the index
			return to, nil
		} else if err != nil {
			return to, err
		}
		return AppendWorkTexts(to, work), nil
	}
	return &engine.Schema{
		Version: 2, // raise it with any change to this file
		Rules:   thesaurus.Fingerprint(),
		Fields: []engine.Field{
			{ID: query.WorkTitle, Weight: 2, UsualLength: 12},
			{ID: query.WorkCreator, Weight: 1.5, UsualLength: 6},
			{ID: query.WorkSubject, Weight: 1.5, UsualLength: 10},
			{ID: query.WorkDescription, Weight: 1, UsualLength: 180},
			{ID: query.WorkPublisher, Weight: 0.4, UsualLength: 5},
			{ID: query.WorkContributor, Weight: 0.7, UsualLength: 6},
			{ID: query.WorkFormat, Weight: 0.2, UsualLength: 4},
			{ID: query.WorkIdentifier, Weight: 0.4, UsualLength: 16},
			{ID: query.WorkSource, Weight: 0.4, UsualLength: 16},
			{ID: query.WorkRelation, Weight: 0.3, UsualLength: 16},
			{ID: query.WorkCoverage, Weight: 1, UsualLength: 5},
			{ID: query.WorkRights, Weight: 0.2, UsualLength: 16},
			{ID: query.WorkOther, Weight: 0.4, UsualLength: 8},
		},
		Facets:  query.Works.Facets(),
		Keys:    []query.Attribute{query.Title, query.Year, query.LastYear, query.FirstSeen},
		Scoring: engine.BM25F,
		Texts:   texts,
	}
}

var elementFields = map[metadata.Term]query.Fields{
	metadata.Title: query.WorkTitle, metadata.Creator: query.WorkCreator, metadata.Subject: query.WorkSubject,
	metadata.Description: query.WorkDescription, metadata.Publisher: query.WorkPublisher,
	metadata.Contributor: query.WorkContributor, metadata.Format: query.WorkFormat,
	metadata.Identifier: query.WorkIdentifier, metadata.Source: query.WorkSource, metadata.Relation: query.WorkRelation,
	metadata.Coverage: query.WorkCoverage, metadata.Rights: query.WorkRights,
}

// fieldOf returns 0 for what is not searched: the addresses of media files, and text with no known meaning.
func fieldOf(term metadata.Term) (field query.Fields, label string) {
	switch term {
	case "", metadata.IsShownBy, metadata.Object, metadata.HasView, metadata.UGC:
		return 0, ""
	case metadata.IsShownAt:
		return query.WorkIdentifier, "identifier"
	case metadata.EDMRights:
		return query.WorkRights, "rights"
	}
	element := term.Element()
	return cmp.Or(elementFields[element], query.WorkOther), cmp.Or(element, term).Name()
}

// AppendWorkTexts appends the searchable text of all a work's copies. It leaves out what an earlier copy has, in any
// spelling that folds alike, so that a work does not rank higher for having copies.
func AppendWorkTexts(to []engine.Text, work *catalogue.Work) []engine.Text {
	if len(work.Copies) == 1 {
		return appendRecordTexts(to, work.Copies[0])
	}
	folded := func(text engine.Text) engine.Text {
		text.Value = analysis.Fold(text.Value)
		return text
	}
	earlier := map[engine.Text]bool{}
	for _, record := range work.Copies {
		start := len(to)
		to = appendRecordTexts(to, record)
		fresh := slices.DeleteFunc(to[start:], func(text engine.Text) bool { return earlier[folded(text)] })
		for _, text := range fresh {
			earlier[folded(text)] = true
		}
		to = to[:start+len(fresh)]
	}
	return to
}

func appendRecordTexts(to []engine.Text, record *catalogue.Record) []engine.Text {
	add := func(field query.Fields, label, value string) {
		if field != 0 && value != "" {
			to = append(to, engine.Text{Field: field, Label: label, Value: analysis.Literal(value)})
		}
	}
	for _, value := range record.Values {
		field, label := fieldOf(value.Term)
		add(field, label, value.Text)
	}
	add(query.WorkIdentifier, "identifier", record.Identifier)
	for _, isbn := range record.Normal.ISBNs { // so that it is found without its hyphens
		add(query.WorkIdentifier, "identifier", isbn)
	}
	return to
}

// FillWorkDocument makes a document of a work, and reuses that document's slices.
func FillWorkDocument(d *engine.Document, work *catalogue.Work) {
	merged := work.Normal()
	d.ID, d.Texts = work.ID.String(), AppendWorkTexts(d.Texts[:0], work)
	d.Stored, d.Facets = encodeTexts(d.Stored[:0], d.Texts), appendWorkFacets(d.Facets[:0], work, &merged)
	d.Keys = append(d.Keys[:0],
		engine.Key{Attribute: query.Title, Value: titleKey(merged.Title)},
		engine.NumberKey(query.FirstSeen, work.Added.Unix()))
	if years := merged.Years; years != nil {
		d.Keys = append(d.Keys,
			engine.NumberKey(query.Year, int64(years.From)), engine.NumberKey(query.LastYear, int64(years.To)))
	}
}

// titleKey sorts a title by its start, without the quotes or brackets that it may open with.
func titleKey(title string) string {
	const mostBytes = 160
	key := strings.TrimLeftFunc(analysis.Fold(title), func(r rune) bool { return unicode.IsPunct(r) || r == ' ' })
	return key[:min(len(key), mostBytes)]
}

// Facets are bounded alike for both engines, so that a value with its label, also when folded, fits a term of Lucene.
const (
	mostFacetValueBytes = 16_000 // a longer one is found only by its words
	mostFacetLabelBytes = 2_000  // the value stands for a longer one
)

func appendWorkFacets(to []engine.FacetValue, work *catalogue.Work, merged *metadata.Normal) []engine.FacetValue {
	add := func(facet query.Facet, value, label string) {
		if len(label) > mostFacetLabelBytes {
			label = ""
		}
		if len(value) <= mostFacetValueBytes {
			to = append(to, engine.FacetValue{Facet: facet, Value: value, Label: label})
		}
	}
	for _, record := range work.Copies {
		add(query.FacetRepository, string(record.Repository), record.RepositoryName)
		for _, source := range record.Sources {
			add(query.FacetSource, string(source), "")
		}
		if access := record.Normal.Access; access != "" {
			add(query.FacetAccess, access, strings.ToUpper(access[:1])+access[1:])
		}
		if licence := record.Normal.Licence; licence != "" {
			add(query.FacetLicence, licence, normal.LicenceLabel(licence))
		}
	}
	for _, kind := range merged.Types {
		add(query.FacetType, kind, normal.TypeLabel(kind))
	}
	for _, code := range merged.Languages {
		add(query.FacetLanguage, code, normal.LanguageName(code))
	}
	for _, heading := range merged.Subjects {
		value, label := subjectValue(heading)
		add(query.FacetSubject, value, label)
	}
	for _, name := range merged.Creators {
		add(query.FacetCreator, name.Key, name.Label)
	}
	if years := merged.Years; years != nil {
		for decade := decadeOf(years.From); decade <= years.To; decade += 10 {
			add(query.FacetDecade, strconv.Itoa(decade), decadeLabel(decade))
		}
	}
	return to
}

// subjectValue gives the headings of one concept one value, whatever their language.
func subjectValue(heading string) (value, label string) {
	if concept := thesaurus.Builtin().Named(heading); concept != nil {
		return concept.ID, concept.Heading("en")
	}
	return analysis.Fold(heading), heading
}

// decadeOf rounds down, also before the year 0.
func decadeOf(year int) int { return year - (year%10+10)%10 }

func decadeLabel(decade int) string {
	if decade < 0 {
		return normal.Years{From: decade, To: decade + 9}.String()
	}
	return strconv.Itoa(decade) + "s"
}

// encodeTexts leaves out descriptions and labels. Each text is written behind a byte that numbers its field.
func encodeTexts(to []byte, texts []engine.Text) []byte {
	w := rowcodec.Writer(to)
	isDescription := func(text engine.Text) bool { return text.Field == query.WorkDescription }
	stored := slices.DeleteFunc(slices.Clone(texts), isDescription)
	w.Count(len(stored))
	for _, text := range stored {
		w.Text(string(rune(text.Field.Number())), text.Value)
	}
	return w
}

func decodeTexts(to []engine.Text, stored []byte) ([]engine.Text, error) {
	r := rowcodec.NewReader(stored)
	texts := rowcodec.List(r, func() (text engine.Text) {
		for _, number := range r.Text() {
			text.Field = 1 << number
		}
		text.Value = r.Text()
		return text
	})
	return append(to, texts...), r.Err()
}
