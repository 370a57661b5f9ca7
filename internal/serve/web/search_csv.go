package web

import (
	"context"
	"io"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/catalogue/export"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/spreadsheet"
)

// The columns of /search.csv. A set's row ends with those of its repository.
const (
	setColumns        = "set,setName,setDescription,setRecords,setPrecision,"
	repositoryColumns = "repository,name,baseURL,website,organisation,status,country,software,languages," +
		"subjects,formats,sets,records,precision"
)

// rowTimeout replaces the server's limit on a whole answer, which a list of millions of sets would pass.
const rowTimeout = 2 * time.Minute

// serveCSV streams all hits of a selection.
func (s *Server) serveCSV(w http.ResponseWriter, r *http.Request) error {
	selection, err := selectionOf(r)
	if err != nil {
		return err
	}
	request, err := s.finderOf(selection.Target).RequestFor(r.Context(), selection)
	if err != nil {
		return err
	}
	filename, header, rows := "repositories.csv", repositoryColumns, s.repositoryRows
	switch request.Target {
	case query.Sets:
		filename, header, rows = "sets.csv", setColumns+repositoryColumns, s.setRows
	case query.Works:
		filename, header, rows = "records.csv", export.CSVHeader, s.recordRows
	}
	// The answer begins with the first row, so that a search that fails still gets its error page.
	began, control := false, http.NewResponseController(w)
	write := func(row string) error {
		if !began {
			began = true
			setDownloadHeaders(w, filename)
			w.Header().Set("Content-Type", "text/csv; charset=utf-8")
			row = spreadsheet.ByteOrderMark + header + "\r\n" + row
		}
		_ = control.SetWriteDeadline(time.Now().Add(rowTimeout)) // not every connection has one
		_, err := io.WriteString(w, row)
		return err
	}
	if err = rows(r.Context(), request, write); err == nil {
		err = write("")
	}
	if err != nil && began {
		s.log.Warn("a CSV download broke off", "cause", err)
		panic(http.ErrAbortHandler) // so that the client cannot take it for whole
	}
	return err
}

func (s *Server) repositoryRows(ctx context.Context, request query.Request, write func(string) error) error {
	repositories, err := s.searcher.Select(ctx, request)
	if err != nil {
		return err
	}
	for _, summary := range repositories {
		cells, err := s.repositoryCells(summary.ID)
		if err == nil && cells != nil {
			err = write(spreadsheet.Row(cells...))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *Server) setRows(ctx context.Context, request query.Request, write func(string) error) error {
	const cached = 1000
	repositories := map[registry.ID][]string{}
	for hit, err := range s.searcher.AllSets(ctx, request) {
		if err != nil {
			return err
		}
		if len(repositories) > cached {
			clear(repositories)
		}
		id := hit.Repository.ID
		if repositories[id] == nil {
			if repositories[id], err = s.repositoryCells(id); err != nil {
				return err
			}
		}
		if repositories[id] == nil {
			continue
		}
		own := []string{hit.Set.Spec, hit.Set.Name, hit.Set.Description()}
		if err := write(spreadsheet.Row(slices.Concat(own, countCells(hit.Records), repositories[id])...)); err != nil {
			return err
		}
	}
	return nil
}

func (s *Server) recordRows(ctx context.Context, request query.Request, write func(string) error) error {
	for record, err := range s.works.Records(ctx, request) {
		if err == nil {
			err = write(export.CSVRow(record))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// repositoryCells returns nil for a repository that has been removed since the search.
func (s *Server) repositoryCells(id registry.ID) ([]string, error) {
	r, err := registry.OrZero(s.registry.Repository(id))
	if r == nil {
		return nil, err
	}
	notes, err := s.registry.Notes(r.ID)
	var languages, subjects []string
	for _, language := range r.Profile.Languages {
		languages = append(languages, language.Label)
	}
	for _, subject := range r.Profile.Subjects {
		subjects = append(subjects, subject.Label)
	}
	note := notes.On("")
	return append([]string{
		string(r.ID), r.Name(), r.BaseURL, r.Website(note), r.Organisation(note), string(r.Status),
		r.Profile.Country.Label, r.Profile.Software.Label, strings.Join(languages, "; "), strings.Join(subjects, "; "),
		strings.Join(r.Prefixes(), "; "), strconv.Itoa(r.SetCount),
	}, countCells(r.Records)...), err
}

func countCells(count registry.Count) []string {
	if !count.Known() {
		return []string{"", ""}
	}
	return []string{strconv.FormatInt(count.N, 10), string(count.Precision)}
}
