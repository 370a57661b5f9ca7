package cataloguestore

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/rowcodec"
)

// recordRow is a record as stored. BaseURL and RepositoryName are filled in when it is read.
type recordRow struct {
	catalogue.Record
	calendar normal.Calendar // that its normal forms were made with
	keys     []matchKey      // that it is listed under; the rules that gave them may have changed since
}

// workRow is a work as stored. One without copies is gone, or merged.
type workRow struct {
	id         catalogue.WorkID
	copies     []catalogue.RecordID // the fullest first
	joins      []catalogue.Join
	mergedInto catalogue.WorkID
	sequence   uint64
}

// encodeRecord repeats in the values what the XML says. Pebble compresses its blocks, so that takes little room.
func encodeRecord(w *rowcodec.Writer, row *recordRow) {
	w.Uint(uint64(row.ID), uint64(row.Work), row.Sequence, uint64(row.Added.Unix()), uint64(row.Changed.Unix()))
	w.Text(string(row.Repository), row.Format, string(row.calendar))
	w.Count(len(row.Sources))
	for _, source := range row.Sources {
		w.Text(string(source))
	}
	encodeNumbers(w, row.keys)
	encodeContent(w, &row.Record)
	w.Text(row.Metadata)
	w.Texts(row.About)
}

func decodeRecord(value []byte) (*recordRow, error) {
	r := rowcodec.NewReader(value)
	row := &recordRow{}
	row.ID, row.Work, row.Sequence = catalogue.RecordID(r.Uint()), catalogue.WorkID(r.Uint()), r.Uint()
	row.Added, row.Changed = time.Unix(int64(r.Uint()), 0).UTC(), time.Unix(int64(r.Uint()), 0).UTC()
	row.Repository, row.Format, row.calendar = registry.ID(r.Text()), r.Text(), normal.Calendar(r.Text())
	row.Sources = rowcodec.List(r, func() catalogue.SourceID { return catalogue.SourceID(r.Text()) })
	row.keys = readNumbers[matchKey](r)
	row.Record.Record, row.Normal = readContent(r), readNormal(r)
	row.Metadata, row.About = r.Text(), r.Texts()
	return row, r.Err()
}

// encodeContent writes all that the rules of package metadata make of a record.
func encodeContent(w *rowcodec.Writer, record *catalogue.Record) {
	w.Text(record.Identifier, record.Datestamp, record.Namespace)
	w.Texts(record.Sets)
	w.Count(len(record.Values))
	for _, v := range record.Values {
		w.Text(string(v.Term), v.Text, v.Lang, v.Scheme, v.Name)
	}
	w.Count(len(record.Provenance))
	for _, o := range record.Provenance {
		w.Text(o.BaseURL, o.Identifier, o.Datestamp, o.Namespace, o.HarvestDate)
		w.Bool(o.Altered)
	}
	encodeNormal(w, &record.Normal)
}

func readContent(r *rowcodec.Reader) metadata.Record {
	record := metadata.Record{Identifier: r.Text(), Datestamp: r.Text(), Namespace: r.Text(), Sets: r.Texts()}
	record.Values = rowcodec.List(r, func() metadata.Value {
		return metadata.Value{
			Term: metadata.Term(r.Text()), Text: r.Text(), Lang: r.Text(), Scheme: r.Text(), Name: r.Text(),
		}
	})
	record.Provenance = rowcodec.List(r, func() metadata.Origin {
		return metadata.Origin{
			BaseURL: r.Text(), Identifier: r.Text(), Datestamp: r.Text(), Namespace: r.Text(), HarvestDate: r.Text(),
			Altered: r.Bool(),
		}
	})
	return record
}

func encodeNormal(w *rowcodec.Writer, n *metadata.Normal) {
	w.Text(n.Title, n.Licence, n.Access, n.Link)
	for _, texts := range [][]string{n.Subjects, n.Languages, n.Types, n.DOIs, n.ISBNs, n.Handles} {
		w.Texts(texts)
	}
	w.Count(len(n.Creators))
	for _, name := range n.Creators {
		w.Text(name.Text, name.Key, name.Label, name.Family, name.Given)
	}
	w.Bool(n.Years != nil)
	if n.Years != nil {
		w.Int(int64(n.Years.From))
		w.Int(int64(n.Years.To))
	}
	w.Count(len(n.Unread))
	for _, unread := range n.Unread {
		w.Text(string(unread.Element), unread.Text)
	}
}

func readNormal(r *rowcodec.Reader) metadata.Normal {
	n := metadata.Normal{
		Title: r.Text(), Licence: r.Text(), Access: r.Text(), Link: r.Text(),
		Subjects: r.Texts(), Languages: r.Texts(), Types: r.Texts(),
		DOIs: r.Texts(), ISBNs: r.Texts(), Handles: r.Texts(),
	}
	n.Creators = rowcodec.List(r, func() normal.Name {
		return normal.Name{Text: r.Text(), Key: r.Text(), Label: r.Text(), Family: r.Text(), Given: r.Text()}
	})
	if r.Bool() {
		n.Years = &normal.Years{From: int(r.Int()), To: int(r.Int())}
	}
	n.Unread = rowcodec.List(r, func() metadata.Unread {
		return metadata.Unread{Element: metadata.Term(r.Text()), Text: r.Text()}
	})
	return n
}

func encodeWork(w *rowcodec.Writer, row *workRow) {
	w.Uint(uint64(row.id), uint64(row.mergedInto), row.sequence)
	encodeNumbers(w, row.copies)
	w.Count(len(row.joins))
	for _, join := range row.joins {
		w.Uint(uint64(join.A), uint64(join.B))
		w.Text(join.Reason)
	}
}

func decodeWork(value []byte) (*workRow, error) {
	r := rowcodec.NewReader(value)
	row := &workRow{id: catalogue.WorkID(r.Uint()), mergedInto: catalogue.WorkID(r.Uint()), sequence: r.Uint()}
	row.copies = readNumbers[catalogue.RecordID](r)
	row.joins = rowcodec.List(r, func() catalogue.Join {
		return catalogue.Join{A: catalogue.RecordID(r.Uint()), B: catalogue.RecordID(r.Uint()), Reason: r.Text()}
	})
	return row, r.Err()
}

func encodeNumbers[N ~uint64](w *rowcodec.Writer, numbers []N) {
	w.Count(len(numbers))
	for _, n := range numbers {
		w.Uint(uint64(n))
	}
}

func readNumbers[N ~uint64](r *rowcodec.Reader) []N {
	return rowcodec.List(r, func() N { return N(r.Uint()) })
}

func decodeNumber[N ~uint64](value []byte) (N, error) {
	r := rowcodec.NewReader(value)
	return N(r.Uint()), r.Err()
}
