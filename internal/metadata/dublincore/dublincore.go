// Package dublincore says in simple Dublin Core what a repository or a set is.
// SRU and our own OAI-PMH endpoint both serve these descriptions, each in its own XML.
package dublincore

import (
	"net/url"
	"regexp"
	"slices"
	"strings"
	"time"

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

// Description is a description. It starts with a title, and its text holds no e-mail address.
type Description []Element

// Values returns the values of the elements with this name.
func (r Description) Values(name string) []string {
	var values []string
	for _, element := range r {
		if element.Name == name {
			values = append(values, element.Value)
		}
	}
	return values
}

// maxSubjects keeps the long tail of a subject profile out of a description.
const maxSubjects = 25

// Repository describes a repository, listed or not. Its first identifier is the
// base URL, and its relation is its page under publicURL, which has no trailing slash.
func Repository(repository *registry.Repository, note registry.Note, publicURL string) Description {
	r := make(Description, 0, 16)
	r.add("title", repository.Name())
	r.add("identifier", repository.BaseURL)
	fields := note.Fields()
	if repository.Listed() {
		r.add("identifier", repository.Identify.Identifier)
		fields = append(repository.Identify.Fields(), fields...)
	}
	r.addFields(fields, registry.RoleDescription, registry.RoleSubject, registry.RoleRights)
	subjects := repository.Profile.Subjects
	for _, subject := range subjects[:min(len(subjects), maxSubjects)] {
		r.addText("subject", subject.Label, "")
	}
	for _, language := range repository.Profile.Languages {
		r.add("language", language.Value)
	}
	for _, format := range repository.Formats {
		r.add("format", format.Prefix)
	}
	r.add("date", repository.Modified.UTC().Format(time.DateOnly))
	r.add("type", "Service")
	r.add("relation", repositoryPage(publicURL, repository.ID))
	return r
}

// Set describes a set. Its identifier is the spec, its publisher and source are the
// repository's name and base URL, and its relation is its page under publicURL.
func Set(repository *registry.Summary, set *registry.Set, note registry.Note, publicURL string) Description {
	r := make(Description, 0, 10)
	r.addText("title", set.Title(), "")
	r.add("identifier", set.Spec)
	r.addFields(slices.Concat(set.Fields, note.Fields()),
		registry.RoleDescription, registry.RoleSubject, registry.RoleLanguage, registry.RoleCreator, registry.RoleRights)
	r.add("publisher", repository.Name)
	r.add("source", repository.BaseURL)
	r.add("date", repository.Modified.UTC().Format(time.DateOnly))
	r.add("type", "Collection")
	r.add("relation", repositoryPage(publicURL, repository.ID)+"/set?spec="+url.QueryEscape(set.Spec))
	return r
}

func repositoryPage(publicURL string, id registry.ID) string {
	return publicURL + "/repositories/" + string(id)
}

// addFields relies on roles being named after the elements.
func (r *Description) addFields(fields registry.Fields, roles ...registry.Role) {
	for _, role := range roles {
		for _, field := range fields {
			if field.Role == role {
				r.addText(string(role), field.Value, field.Lang)
			}
		}
	}
}

var languageTag = regexp.MustCompile(`^[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*$`)

// addText adds what other people wrote.
func (r *Description) addText(name, value, lang string) {
	if lang = strings.ReplaceAll(lang, "_", "-"); lang != "" && !languageTag.MatchString(lang) {
		lang = ""
	}
	r.addOnce(Element{name, registry.HideEmails(value), lang})
}

func (r *Description) add(name, value string) { r.addOnce(Element{Name: name, Value: value}) }

func (r *Description) addOnce(e Element) {
	same := func(other Element) bool { return other.Name == e.Name && strings.EqualFold(other.Value, e.Value) }
	if e.Value != "" && !slices.ContainsFunc(*r, same) {
		*r = append(*r, e)
	}
}
