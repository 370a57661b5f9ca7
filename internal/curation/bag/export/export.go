// Package export writes bags in the forms that harvesters take, and lists of repositories as ListFriends.
//
// Names, set specs, prefixes and URLs are untrusted. Each kind of file has one function that quotes them.
package export

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Options are what some kinds of export need besides the bag.
type Options struct {
	SchemaURL string   // where Schema is served, for the XML export to point to
	Schedule  Schedule // for a crontab
}

// Kind is one form in which a bag leaves the registry.
type Kind struct {
	Name        string // in URLs
	Label       string
	Purpose     string // a few words for people
	Filename    string
	ContentType string
	Write       func(io.Writer, *bag.Contents, Options) error
}

// Crontab names the one kind that needs a Schedule.
const Crontab = "crontab"

// Kinds lists all kinds of export.
func Kinds() []Kind {
	const text = "text/plain; charset=utf-8"
	return []Kind{
		{"metha", "metha", "a shell script", "harvest-metha.sh", text, metha().writeScript},
		{"catmandu", "Catmandu", "a shell script", "harvest-catmandu.sh", text, catmandu().writeScript},
		{"vufind", "VuFind", "oai.ini", "oai.ini", text, writeVuFind},
		{"recordmanager", "RecordManager", "datasources.ini", "datasources.ini", text, writeRecordManager},
		{"xml", "XML", "can be imported again", "bag.xml", "application/xml; charset=utf-8", writeXML},
		{"json", "JSON", "for your own program", "bag.json", "application/json", writeJSON},
		{"csv", "CSV", "for a spreadsheet", "bag.csv", "text/csv; charset=utf-8", writeCSV},
		{Crontab, "Crontab", "harvests on a schedule", "harvest.crontab", text, writeCrontab},
	}
}

// Find returns the kind with this name. Its error is a sentence for the person who asked.
func Find(name string) (Kind, error) {
	return choose("kind of export", name, Kinds(), func(k Kind) string { return k.Name })
}

func choose[T any](what, name string, choices []T, nameOf func(T) string) (chosen T, err error) {
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = nameOf(choice)
	}
	if i := slices.Index(names, name); i >= 0 {
		return choices[i], nil
	}
	return chosen, registry.Refuse("The %s must be one of %s, not %q.", what, strings.Join(names, ", "), name)
}

func writeJSON(w io.Writer, contents *bag.Contents, _ Options) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(contents)
}

// comment makes one line of a text, short enough for any parser's line buffer.
func comment(marker, text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)
	})
	return marker + " " + registry.Shorten(strings.Join(words, " "), 220) + "\n"
}

// heading says in comments what an item is, and what is wrong with it.
func heading(marker string, item *bag.Item) string {
	text := "\n" + comment(marker, item.Title())
	for _, warning := range item.Warnings {
		text += comment(marker, "Warning: "+warning.Detail)
	}
	return text
}

var notInSlug = regexp.MustCompile(`[^a-z0-9]+`)

func slug(text string, most int) string {
	text = strings.Trim(notInSlug.ReplaceAllString(analysis.Fold(text), "_"), "_")
	return strings.TrimRight(text[:min(len(text), most)], "_")
}

// hostSlug uses the repository's first URL, so that it survives a move.
func hostSlug(item *bag.Item) string {
	first := item.BaseURL
	if item.Source != nil {
		first = item.Source.URLs()[0]
	}
	return slug(registry.Site(first), 40)
}

// jobName returns a name for an item that is safe in file names and INI sections. Harvesters keep their state under it,
// so it depends on no other item, and on no name that may change.
func jobName(item *bag.Item) string {
	sum := sha256.Sum256([]byte(string(item.Repository) + "\x00" + item.Set + "\x00" + item.Format))
	parts := []string{hostSlug(item), slug(item.Set, 30), slug(item.Format, 15), fmt.Sprintf("%x", sum[:4])}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "_")
}

// jobs leaves out an item that a merge has made the same as an earlier one.
func jobs(contents *bag.Contents) []*bag.Item {
	var items []*bag.Item
	seen := map[string]bool{}
	for i := range contents.Items {
		item := &contents.Items[i]
		if name := jobName(item); !seen[name] {
			seen[name] = true
			items = append(items, item)
		}
	}
	return items
}
