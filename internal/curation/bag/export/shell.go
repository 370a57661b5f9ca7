package export

import (
	"bytes"
	"io"
	"regexp"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
)

// shellQuote makes a text one word of a POSIX shell.
func shellQuote(text string) string {
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}

// harvester is a program that takes one item on its command line.
type harvester struct {
	name    string
	program string
	about   string // comment lines that say where the records go
	command func(item *bag.Item, quote func(string) string) string
	notes   func(item *bag.Item) []string // what its user should know of one item
}

func metha() harvester {
	return harvester{
		name: "metha", program: "metha-sync",
		about: "# metha keeps the records in its cache, and fetches only what is new on later runs.\n" +
			"# metha-cat prints them; give it the same arguments.\n",
		// Go's flag package takes the word after a flag as its value, even one with a leading dash.
		command: func(item *bag.Item, quote func(string) string) string {
			command := "metha-sync -format " + quote(item.Format)
			if item.Set != "" {
				command += " -set " + quote(encodeForMetha(item.Set))
			}
			if lacksUsableDates(item) {
				command += " -no-intervals"
			}
			return command + " " + quote(item.BaseURL)
		},
		notes: methaNotes,
	}
}

var (
	breaksQuery     = regexp.MustCompile(`[&#+% ]|[^!-~]`)
	standardSetSpec = regexp.MustCompile(`^[\w.!~*'():-]*$`)
)

// encodeForMetha encodes the characters that would change the request, since metha puts a set into the URL as it is.
func encodeForMetha(set string) string { return breaksQuery.ReplaceAllStringFunc(set, percentEncode) }

// lacksUsableDates reports whether metha cannot split the harvest by months. It reads Identify strictly.
func lacksUsableDates(item *bag.Item) bool {
	if item.Source == nil || !item.Source.Listed() {
		return false
	}
	identify := item.Source.Identify
	earliest, layout := identify.EarliestDatestamp, "2006-01-02T15:04:05Z"
	switch identify.Granularity {
	case "YYYY-MM-DD":
		earliest, layout = earliest[:min(len(earliest), len(time.DateOnly))], time.DateOnly
	case "YYYY-MM-DDThh:mm:ssZ":
	default:
		return true
	}
	start, err := time.Parse(layout, earliest)
	return err != nil || start.Year() < 1000 || start.After(time.Now())
}

func methaNotes(item *bag.Item) []string {
	var notes []string
	if lacksUsableDates(item) {
		notes = append(notes,
			"Warning: Identify has no usable earliestDatestamp and granularity, so each run harvests everything.")
	}
	if !standardSetSpec.MatchString(item.Set) {
		notes = append(notes, "Warning: metha does not URL-encode a set. What would change the request "+
			"is encoded here, but the server may refuse other characters of this one.")
	}
	return notes
}

// catmanduListEnded fails if a file's list broke off, which Catmandu does not report after an OAI-PMH error.
// Its last record then still names a token, and there are fewer records than completeListSize, if that is given.
const catmanduListEnded = `perl -MJSON::PP -ne '$last = $_; END { $r = decode_json($last || "{}")->{_resumption}; ` +
	`die "The list broke off after $. records" ` +
	`if length $r->{token} and $. < ($r->{completeListSize} || "inf") }'`

func catmandu() harvester {
	return harvester{
		name: "catmandu", program: "catmandu",
		about: "# Each harvest fills one .jsonl file in the working directory, with a record on each line.\n" +
			"# A harvest that fails, breaks off or suddenly finds nothing leaves the last good file in place.\n" +
			"# Keep the \"-- -\": it stops Catmandu from taking a set such as --fix=… for an option of its own.\n",
		// Catmandu picks its own options from the whole line up to "--". It then reads
		// the rest in pairs, so the "--" needs a word of its own to swallow.
		command: func(item *bag.Item, quote func(string) string) string {
			command := "f=" + jobName(item) + " && catmandu convert OAI -- - --url " +
				"" + quote(item.BaseURL) + " --metadataPrefix " + quote(item.Format)
			if item.Set != "" {
				command += " --set " + quote(item.Set)
			}
			return command + " --handler raw to JSON --line_delimited 1 >$f.part && " + catmanduListEnded + " $f.part" +
				// To an error on the first page Catmandu answers with success and no records.
				" && { test -s $f.part || test ! -s $f.jsonl; } && mv $f.part $f.jsonl"
		},
	}
}

func (h harvester) heading(item *bag.Item) string {
	text := heading("#", item)
	if h.notes != nil {
		for _, note := range h.notes(item) {
			text += comment("#", note)
		}
	}
	if strings.Contains(item.BaseURL, "?") {
		text += comment("#",
			"Warning: "+h.program+" does not keep the arguments in a base URL, so this harvest may fail.")
	}
	return text
}

func (h harvester) writeScript(w io.Writer, contents *bag.Contents, _ Options) error {
	out := new(bytes.Buffer)
	out.WriteString("#!/bin/sh\n# Harvests a bag from oaiscout. It goes on after a failure, " +
		"and then exits with 1.\n" + h.about)
	out.WriteString("\ncommand -v " + h.program + " >/dev/null || { echo '" + h.program + " is not " +
		"installed.' >&2; exit 1; }\n")
	out.WriteString("status=0\nfailed() { echo \"Failed: $1\" >&2; status=1; }\n")
	for _, item := range jobs(contents) {
		out.WriteString(h.heading(item) + h.command(item, shellQuote) + " || failed " + jobName(item) + "\n")
	}
	out.WriteString("\nexit $status\n")
	_, err := out.WriteTo(w)
	return err
}
