package oaitest

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"
)

func (p *provider) listSets(r request) (code string) {
	if p.Sets.Len == 0 {
		return "noSetHierarchy"
	}
	return p.page(r, p.Sets.Len, cmp.Or(p.SetPageSize, p.PageSize), func(i int) {
		set := p.Sets.At(i)
		p.out.within("set", func() {
			p.out.element("setSpec", set.Spec)
			p.out.element("setName", set.Name)
			if set.Description != "" || len(set.Subjects) > 0 {
				p.out.within("setDescription",
					func() { p.out.dublinCore(Record{Description: set.Description, Subjects: set.Subjects}) })
			}
		})
	})
}

func (p *provider) listRecords(r request) (code string) {
	format, ok := p.format(r)
	switch {
	case !ok:
		return "cannotDisseminateFormat"
	case r.arguments.Has("set") && p.Sets.Len == 0:
		return "noSetHierarchy"
	}
	selected := p.selection(r)
	if selected.Len == 0 {
		return "noRecordsMatch"
	}
	return p.page(r, selected.Len, p.PageSize, func(i int) {
		if record := p.record(selected.At(i)); r.verb == "ListIdentifiers" {
			p.writeHeader(record)
		} else {
			p.writeRecord(record, format)
		}
	})
}

// page writes one page of a list, and its token.
func (p *provider) page(r request, total, size int, write func(i int)) (code string) {
	if r.offset >= total {
		return "badResumptionToken"
	}
	end := min(r.offset+cmp.Or(size, 100), total)
	for i := r.offset; i < end; i++ {
		write(i)
		p.out.WriteByte('\n')
	}
	token := ""
	if end < total {
		token = r.token(end)
	}
	if end < total || r.offset > 0 {
		p.out.element("resumptionToken", token, "completeListSize",
			strconv.Itoa(total), "cursor", strconv.Itoa(r.offset))
	}
	return ""
}

// selection lists the indexes of the records that a request asks for.
func (p *provider) selection(r request) List[int] {
	candidates, spec := List[int]{Len: p.Records.Len, At: func(i int) int { return i }}, r.arguments.Get("set")
	if spec != "" && p.Members != nil {
		candidates, spec = p.Members(spec), ""
	}
	if spec == "" && r.from.IsZero() && r.until.IsZero() {
		return candidates
	}
	inSet := func(own string) bool { return strings.HasPrefix(own+":", spec+":") }
	var selected []int
	for i := range candidates.Len {
		record := p.record(candidates.At(i))
		if (spec == "" || slices.ContainsFunc(record.Sets, inSet)) &&
			!record.Datestamp.Before(r.from) && (r.until.IsZero() || !record.Datestamp.After(r.until)) {
			selected = append(selected, candidates.At(i))
		}
	}
	return Of(selected...)
}

func (p *provider) getRecord(r request) (code string) {
	record, ok := p.find(r.arguments.Get("identifier"))
	if !ok {
		return "idDoesNotExist"
	}
	format, ok := p.format(r)
	if !ok {
		return "cannotDisseminateFormat"
	}
	p.writeRecord(record, format)
	return ""
}

func (p *provider) find(identifier string) (Record, bool) {
	for i := range p.Records.Len {
		if record := p.record(i); record.Identifier == identifier {
			return record, true
		}
	}
	return Record{}, false
}

// record returns a record with its defaults filled in.
func (p *provider) record(i int) Record {
	record := p.Records.At(i)
	if record.Identifier == "" {
		record.Identifier = p.defaultIdentifier(i)
	}
	if record.Datestamp.IsZero() {
		record.Datestamp = time.Date(2024, time.May, 1, 12, 0, 0, 0, time.UTC)
	}
	record.Datestamp = record.Datestamp.UTC().Truncate(time.Second)
	return record
}

func (p *provider) defaultIdentifier(i int) string {
	return "oai:" + p.namespace + ":" + strconv.Itoa(i)
}

func (p *provider) writeHeader(record Record) {
	var status []string
	if record.Deleted {
		status = []string{"status", "deleted"}
	}
	p.out.within("header", func() {
		p.out.element("identifier", record.Identifier)
		p.out.element("datestamp", record.Datestamp.Format(time.RFC3339))
		p.out.elements("setSpec", record.Sets...)
	}, status...)
}

func (p *provider) writeRecord(record Record, format Format) {
	out := &p.out
	out.within("record", func() {
		p.writeHeader(record)
		if record.Deleted {
			return
		}
		out.within("metadata", func() { out.WriteString(format.XML(record)) })
		if record.Provenance == "" {
			return
		}
		datestamp := record.Datestamp.Format(time.RFC3339)
		out.container("about", "provenance", "provenance", func() {
			out.within("originDescription", func() {
				out.element("baseURL", record.Provenance)
				out.element("identifier", record.Identifier)
				out.element("datestamp", datestamp)
				out.element("metadataNamespace", format.Namespace)
			}, "harvestDate", datestamp, "altered", "false")
		})
	})
}
