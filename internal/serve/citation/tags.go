package citation

import "cmp"

// Tag is a meta element of a page.
type Tag struct {
	Name, Content string
}

// Tags returns the meta tags that Zotero and its like read: those of Highwire Press, and Dublin Core for the type
// and the rights, which Highwire lacks. Without a type that it knows, Zotero files everything as a journal article.
func (r *Reference) Tags() []Tag {
	kind := r.kind()
	var tags []Tag
	add := func(name string, values ...string) {
		for _, value := range values {
			if value != "" {
				tags = append(tags, Tag{name, value})
			}
		}
	}
	add("citation_title", r.Title)
	for _, creator := range r.Creators {
		add("citation_author", creator.Label)
	}
	add("citation_publication_date", r.year())
	add(kind.hostTag, r.Host.Title)
	add("citation_volume", r.Host.Volume)
	add("citation_issue", r.Host.Issue)
	add("citation_firstpage", r.Host.FirstPage)
	add("citation_lastpage", r.Host.LastPage)
	add(cmp.Or(kind.publisherTag, "citation_publisher"), r.Publisher)
	add("citation_abstract", r.Abstract)
	add("citation_keywords", r.Subjects...)
	add("citation_language", r.Language)
	add("citation_doi", r.DOI)
	add("citation_isbn", r.ISBN)
	add("citation_public_url", r.URL)
	add("DC.title", r.Title)
	add("DC.type", kind.zotero)
	add("DC.rights", r.Licence)
	return tags
}
