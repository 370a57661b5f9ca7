// Package citation describes a work to reference managers: as RIS, as BibTeX, and in the meta tags of its page.
package citation

import (
	"cmp"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
)

// Reference is what is cited of a work. What is unknown is empty.
type Reference struct {
	ID        catalogue.WorkID
	Type      string // a normal type
	Title     string
	Creators  []normal.Name
	Years     *normal.Years
	Host      Host
	Publisher string
	Abstract  string
	Subjects  []string
	Language  string
	DOI, ISBN string
	Licence   string
	URL       string
}

// Host is the journal, book or proceedings that a work appeared in, and its place there.
type Host struct {
	Title, Volume, Issue, FirstPage, LastPage string
}

// Format is one kind of file that reference managers import.
type Format struct {
	Extension, Label, MediaType string
	Write                       func(*Reference, io.Writer) error
}

// Formats lists the kinds of file.
func Formats() []Format {
	return []Format{
		{"ris", "RIS", "application/x-research-info-systems", (*Reference).writeRIS},
		{"bib", "BibTeX", "application/x-bibtex", (*Reference).writeBibTeX},
	}
}

// Of describes a work. pageURL, the address of the work's page, stands in if no copy links to the item.
func Of(work *catalogue.Work, pageURL string) *Reference {
	forms, values := work.Normal(), work.Values()
	r := &Reference{
		ID: work.ID, Type: narrowest(forms.Types), Title: forms.Title, Creators: forms.Creators, Years: forms.Years,
		Publisher: values.First(metadata.Publisher), Subjects: forms.Subjects,
		Abstract: work.Abstract(),
		Language: first(forms.Languages), DOI: first(forms.DOIs), ISBN: first(forms.ISBNs),
		Licence: forms.Licence, URL: cmp.Or(forms.Link, pageURL),
	}
	if r.kind().bibTeXHost != "" {
		r.Host = readHost(append(values.Texts(metadata.IsPartOf), values.Texts(metadata.Source)...))
	}
	return r
}

func first(list []string) string {
	if len(list) == 0 {
		return ""
	}
	return list[0]
}

func narrowest(types []string) string {
	for _, candidate := range normal.AllTypes() {
		if slices.Contains(types, candidate) {
			return candidate
		}
	}
	return ""
}

// kind is what each format calls a type of work, and the fields that name its host and its publisher.
type kind struct {
	ris, bibTeX, zotero         string
	bibTeXHost, bibTeXPublisher string
	hostTag, publisherTag       string
}

var kinds = map[string]kind{
	"article": {
		ris: "JOUR", bibTeX: "article", zotero: "journalArticle",
		bibTeXHost: "journal", hostTag: "citation_journal_title",
	},
	"chapter": {
		ris: "CHAP", bibTeX: "incollection", zotero: "bookSection",
		bibTeXHost: "booktitle", hostTag: "citation_inbook_title",
	},
	"conference-paper": {
		ris: "CPAPER", bibTeX: "inproceedings", zotero: "conferencePaper",
		bibTeXHost: "booktitle", hostTag: "citation_conference_title",
	},
	"thesis": {
		ris: "THES", bibTeX: "phdthesis", zotero: "thesis",
		bibTeXPublisher: "school", publisherTag: "citation_dissertation_institution",
	},
	"report": {
		ris: "RPRT", bibTeX: "techreport", zotero: "report",
		bibTeXPublisher: "institution", publisherTag: "citation_technical_report_institution",
	},
	"book":       {ris: "BOOK", bibTeX: "book", zotero: "book"},
	"periodical": {ris: "JFULL", bibTeX: "misc", zotero: "document"},
	"manuscript": {ris: "MANSCPT", bibTeX: "misc", zotero: "manuscript"},
	"archival":   {ris: "MANSCPT", bibTeX: "misc", zotero: "manuscript"},
	"map":        {ris: "MAP", bibTeX: "misc", zotero: "map"},
	"score":      {ris: "MUSIC", bibTeX: "misc", zotero: "manuscript"},
	"image":      {ris: "ART", bibTeX: "misc", zotero: "artwork"},
	"object":     {ris: "ART", bibTeX: "misc", zotero: "artwork"},
	"sound":      {ris: "SOUND", bibTeX: "misc", zotero: "audioRecording"},
	"video":      {ris: "VIDEO", bibTeX: "misc", zotero: "videoRecording"},
	"dataset":    {ris: "DATA", bibTeX: "misc", zotero: "dataset"},
	"software":   {ris: "COMP", bibTeX: "misc", zotero: "computerProgram"},
}

func (r *Reference) kind() kind {
	return cmp.Or(kinds[r.Type], kind{ris: "GEN", bibTeX: "misc", zotero: "document"})
}

// year is the first year, since the formats have no room for a span. They cannot write a year before 1 either.
func (r *Reference) year() string {
	if r.Years == nil || r.Years.From < 1 {
		return ""
	}
	return strconv.Itoa(r.Years.From)
}

// datingNote keeps what year cannot say.
func (r *Reference) datingNote() string {
	if r.Years == nil || r.Years.String() == r.year() {
		return ""
	}
	return "Dated " + r.Years.String()
}

var (
	volumePattern = regexp.MustCompile(`(?i)\b(?:vol|volume|v|bd|band|tomo?)\b\.? ?(\d+)`)
	issuePattern  = regexp.MustCompile(`(?i)\b(?:no|nr|n|n[uú]m|issue|heft)\b\.? ?(\d+)`)
	shortPattern  = regexp.MustCompile(`^(\d+) ?\((\d{1,3})\)`)
	pagesPattern  = regexp.MustCompile(`^(?i:pp?\. ?)?(\d+) ?[-–] ?(\d+)$`)
	codePattern   = regexp.MustCompile(`(?i)^(https?:|urn:|info:|doi:|10\.\d|e?issn|isbn|[\dx -]+$)`)
)

// readHost takes the first statement that is no identifier. It knows the form that journal platforms write,
// "Tides; Vol. 3 No. 1 (2020); 1-10", and keeps any other whole as the title.
func readHost(statements []string) Host {
	at := slices.IndexFunc(statements, func(text string) bool { return !codePattern.MatchString(text) })
	if at < 0 {
		return Host{}
	}
	parts := strings.Split(statements[at], ";")
	host := Host{Title: strings.TrimSpace(parts[0])}
	for _, part := range parts[1:] {
		part = strings.TrimSpace(part)
		if found := pagesPattern.FindStringSubmatch(part); found != nil {
			host.FirstPage, host.LastPage = found[1], found[2]
		} else if found := shortPattern.FindStringSubmatch(part); found != nil {
			host.Volume, host.Issue = found[1], found[2]
		} else {
			host.Volume = cmp.Or(host.Volume, numberAfter(volumePattern, part))
			host.Issue = cmp.Or(host.Issue, numberAfter(issuePattern, part))
		}
	}
	if host == (Host{Title: host.Title}) {
		host.Title = statements[at]
	}
	return host
}

func numberAfter(label *regexp.Regexp, text string) string {
	if found := label.FindStringSubmatch(text); found != nil {
		return found[1]
	}
	return ""
}

// oneLine keeps harvested text from starting a line, and so a field, of its own.
func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
