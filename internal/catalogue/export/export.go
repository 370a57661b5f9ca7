// Package export writes the catalogue's records as JSON Lines, as CSV, or as the XML that was received.
package export

import (
	"bufio"
	"encoding/json"
	"encoding/xml"
	"io"
	"iter"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmlwriter"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/spreadsheet"
)

// Kind is a way to write records.
type Kind struct {
	head, tail string
	write      func(*bufio.Writer, *catalogue.Record) error
}

// Names lists the kinds, the default first.
func Names() []string { return []string{"jsonl", "csv", "xml"} }

// Find returns the kind with this name.
func Find(name string) (Kind, error) {
	switch name {
	case "jsonl":
		return Kind{write: writeJSON}, nil
	case "csv":
		return Kind{head: spreadsheet.ByteOrderMark + CSVHeader + "\r\n", write: writeCSV}, nil
	case "xml":
		return Kind{head: xml.Header + "<records>\n", write: writeXML, tail: "</records>\n"}, nil
	}
	return Kind{}, registry.Refuse("Records cannot be exported as %q, only as %s.", name, strings.Join(Names(), ", "))
}

// Write writes records one by one, and stops at the first error.
func (k Kind) Write(w io.Writer, records iter.Seq2[*catalogue.Record, error]) error {
	out := bufio.NewWriterSize(w, 64<<10)
	_, _ = out.WriteString(k.head) // a bufio.Writer keeps its first error
	for record, err := range records {
		if err == nil {
			err = k.write(out, record)
		}
		if err != nil {
			return err
		}
	}
	_, _ = out.WriteString(k.tail)
	return out.Flush()
}

// line is a record in JSON Lines. Its names are promised to other programs.
type line struct {
	ID           catalogue.RecordID   `json:"id"`
	BaseURL      string               `json:"baseURL"`
	Identifier   string               `json:"identifier"`
	Datestamp    string               `json:"datestamp,omitempty"`
	Format       string               `json:"format"`
	Sets         []string             `json:"sets,omitempty"`
	Sources      []catalogue.SourceID `json:"sources"`
	Work         catalogue.WorkID     `json:"work"`
	Title        string               `json:"title,omitempty"`
	Creators     []string             `json:"creators,omitempty"`
	Subjects     []string             `json:"subjects,omitempty"`
	Descriptions []string             `json:"descriptions,omitempty"`
	Publishers   []string             `json:"publishers,omitempty"`
	Dates        []string             `json:"dates,omitempty"` // as written
	Years        *normal.Years        `json:"years,omitempty"`
	Languages    []string             `json:"languages,omitempty"`
	Types        []string             `json:"types,omitempty"`
	Identifiers  []string             `json:"identifiers,omitempty"` // as written
	DOIs         []string             `json:"dois,omitempty"`
	ISBNs        []string             `json:"isbns,omitempty"`
	Handles      []string             `json:"handles,omitempty"`
	Rights       []string             `json:"rights,omitempty"` // as written
	Licence      string               `json:"licence,omitempty"`
	Access       string               `json:"access,omitempty"`
	Link         string               `json:"link,omitempty"`
}

func lineOf(r *catalogue.Record) line {
	n := &r.Normal
	l := line{
		ID: r.ID, BaseURL: r.BaseURL, Identifier: r.Identifier, Datestamp: r.Datestamp, Format: r.Format,
		Sets: r.Sets, Sources: r.Sources, Work: r.Work,
		Descriptions: r.Values.Under(metadata.Description), Publishers: r.Values.Under(metadata.Publisher),
		Dates: r.Values.Under(metadata.Date), Identifiers: r.Values.Under(metadata.Identifier),
		Rights: r.Values.Under(metadata.Rights),
		Title:  n.Title, Subjects: n.Subjects, Years: n.Years, Languages: n.Languages, Types: n.Types,
		DOIs: n.DOIs, ISBNs: n.ISBNs, Handles: n.Handles, Licence: n.Licence, Access: n.Access, Link: n.Link,
	}
	for _, name := range n.Creators {
		l.Creators = append(l.Creators, name.Text)
	}
	return l
}

func writeJSON(out *bufio.Writer, record *catalogue.Record) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(lineOf(record))
}

// CSVHeader names the columns of CSVRow.
const CSVHeader = "baseURL,identifier,datestamp,format,sets,work,title,creators,subjects,descriptions,publishers," +
	"dates,yearFrom,yearTo,languages,types,identifiers,dois,isbns,handles,rights,licence,access,link"

func writeCSV(out *bufio.Writer, record *catalogue.Record) error {
	_, err := out.WriteString(CSVRow(record))
	return err
}

// CSVRow returns a record as one row, with its line end.
func CSVRow(record *catalogue.Record) string {
	l := lineOf(record)
	var from, to string
	if l.Years != nil {
		from, to = strconv.Itoa(l.Years.From), strconv.Itoa(l.Years.To)
	}
	list := func(values []string) string { return strings.Join(values, " | ") }
	return spreadsheet.Row(
		l.BaseURL, l.Identifier, l.Datestamp, l.Format, list(l.Sets), l.Work.String(), l.Title, list(l.Creators),
		list(l.Subjects), list(l.Descriptions), list(l.Publishers), list(l.Dates), from, to, list(l.Languages),
		list(l.Types), list(l.Identifiers), list(l.DOIs), list(l.ISBNs), list(l.Handles), list(l.Rights),
		l.Licence, l.Access, l.Link,
	)
}

// writeXML wraps a record in an element that names its repository, format and work.
func writeXML(out *bufio.Writer, record *catalogue.Record) error {
	var w xmlwriter.Writer
	w.Open("harvested", "baseURL", record.BaseURL, "metadataPrefix", record.Format, "work", record.Work.String())
	w.Raw(record.XML())
	w.Close("harvested")
	return w.Finish(out)
}
