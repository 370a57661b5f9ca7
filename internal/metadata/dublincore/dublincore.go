// Package dublincore says in simple Dublin Core what a repository or a set is.
// SRU and our own OAI-PMH endpoint both serve these descriptions.
package dublincore

import (
	"net/url"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmlwriter"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Namespace is that of the Dublin Core elements.
const Namespace = "http://purl.org/dc/elements/1.1/"

// Element is one statement of a description.
type Element struct {
	Name  string // one of Dublin Core's fifteen, such as "title"
	Value string // plain text; never empty
	Lang  string // fit for xml:lang, or ""
}

// Description is a list of Dublin Core elements. That of a repository or a set
// starts with a title, and its text holds no e-mail address.
type Description []Element

// Values returns the values of the elements with this name.
func (d Description) Values(name string) []string {
	var values []string
	for _, element := range d {
		if element.Name == name {
			values = append(values, element.Value)
		}
	}
	return values
}

// Format is oai_dc, as ListMetadataFormats gives it.
var Format = registry.Format{
	Prefix:    registry.DublinCore,
	Schema:    "http://www.openarchives.org/OAI/2.0/oai_dc.xsd",
	Namespace: "http://www.openarchives.org/OAI/2.0/oai_dc/",
}

// WriteElements writes the elements with the prefix dc, which the caller must have declared.
func (d Description) WriteElements(w *xmlwriter.Writer) {
	for _, element := range d {
		w.Element("dc:"+element.Name, element.Value, "xml:lang", element.Lang)
	}
}

// WriteOAIDC writes the description as oai_dc, with the customary prefixes, which many harvesters match as text.
func (d Description) WriteOAIDC(w *xmlwriter.Writer) {
	prefixes := []string{"xmlns:oai_dc", Format.Namespace, "xmlns:dc", Namespace}
	w.Open("oai_dc:dc", xmlwriter.SchemaLocation(Format.Namespace, Format.Schema, prefixes...)...)
	d.WriteElements(w)
	w.Close("oai_dc:dc")
}

// maxSubjects keeps the long tail of a subject profile out of a description.
const maxSubjects = 25

// Repository describes a repository, listed or not. Its first identifier is the
// base URL, and its relation is its page under publicURL, which has no trailing slash.
func Repository(repository *registry.Repository, note registry.Note, publicURL string) Description {
	d := make(Description, 0, 16)
	d.add("title", repository.Name())
	d.add("identifier", repository.BaseURL)
	fields := note.Fields()
	if repository.Listed() {
		d.add("identifier", repository.Identify.Identifier)
		fields = append(repository.Identify.Fields(), fields...)
	}
	d.addFields(fields, registry.RoleDescription, registry.RoleSubject, registry.RoleRights)
	subjects := repository.Profile.Subjects
	for _, subject := range subjects[:min(len(subjects), maxSubjects)] {
		d.addText("subject", subject.Label, "")
	}
	for _, language := range repository.Profile.Languages {
		d.add("language", language.Value)
	}
	for _, format := range repository.Formats {
		d.add("format", format.Prefix)
	}
	d.add("date", repository.Modified.UTC().Format(time.DateOnly))
	d.add("type", "Service")
	d.add("relation", repositoryPage(publicURL, repository.ID))
	return d
}

// Set describes a set. Its identifier is the spec, its publisher and source are the
// repository's name and base URL, and its relation is its page under publicURL.
func Set(repository *registry.Summary, set *registry.Set, note registry.Note, publicURL string) Description {
	d := make(Description, 0, 10)
	d.addText("title", set.Title(), "")
	d.add("identifier", set.Spec)
	d.addFields(slices.Concat(set.Fields, note.Fields()),
		registry.RoleDescription, registry.RoleSubject, registry.RoleLanguage, registry.RoleCreator,
		registry.RoleRights)
	d.add("publisher", repository.Name)
	d.add("source", repository.BaseURL)
	d.add("date", repository.Modified.UTC().Format(time.DateOnly))
	d.add("type", "Collection")
	d.add("relation", repositoryPage(publicURL, repository.ID)+"/set?spec="+url.QueryEscape(set.Spec))
	return d
}

func repositoryPage(publicURL string, id registry.ID) string {
	return publicURL + "/repositories/" + string(id)
}

// addFields relies on roles being named after the elements.
func (d *Description) addFields(fields registry.Fields, roles ...registry.Role) {
	for _, role := range roles {
		for _, field := range fields {
			if field.Role == role {
				d.addText(string(role), field.Value, field.Lang)
			}
		}
	}
}

var languageTag = regexp.MustCompile(`^[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*$`)

// LanguageTag returns a tag in a form that xml:lang takes, or "" if it has none.
func LanguageTag(tag string) string {
	tag = strings.ReplaceAll(tag, "_", "-")
	if tag == "" || !languageTag.MatchString(tag) {
		return ""
	}
	return tag
}

// addText adds harvested text: it hides e-mail addresses, and drops a language tag that is not valid.
func (d *Description) addText(name, value, lang string) {
	d.addOnce(Element{name, registry.HideEmails(value), LanguageTag(lang)})
}

func (d *Description) add(name, value string) { d.addOnce(Element{Name: name, Value: value}) }

func (d *Description) addOnce(e Element) {
	same := func(other Element) bool { return other.Name == e.Name && strings.EqualFold(other.Value, e.Value) }
	if e.Value != "" && !slices.ContainsFunc(*d, same) {
		*d = append(*d, e)
	}
}
