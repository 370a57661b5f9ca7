package web

import (
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"net/http"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/curation/bag/export"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/serve/api"
)

const (
	bagSchemaPath = "/schemas/bag.xsd"
	// maxImport is above the XML export of a full bag with long names and warnings.
	maxImport = 16 << 20
)

func (s *Server) bagAPIRoutes() {
	const own, shared = api.Root + "/bags/{id}", api.Root + "/shared-bags/{share}"
	s.handle("POST "+api.Root+"/bags", s.apiCreateBag)
	for _, path := range []string{own, shared} {
		s.handle("GET "+path, func(w http.ResponseWriter, r *http.Request) error {
			return s.sendBag(w, r, http.StatusOK, secretOf(r), shareOf(r))
		})
		s.handle("GET "+path+"/export/{kind}", s.apiExportBag)
	}
	s.handle("POST "+own+"/items", s.apiAdd(s.itemInBody))
	s.handle("POST "+own+"/results", s.apiAdd(s.apiResult))
	s.handle("POST "+own+"/import", s.apiAdd(func(r *http.Request) (candidates, error) {
		return s.importing(func() (candidates, error) { return s.imported(r.Body) })
	}))
	s.handle("PATCH "+own+"/items/{item}", apiChange(s.apiSetFormat))
	s.handle("DELETE "+own+"/items/{item}", apiChange(func(r *http.Request) error {
		return s.bags.Remove(secretOf(r), r.PathValue("item"))
	}))
	s.handle("DELETE "+own+"/items", apiChange(func(r *http.Request) error { return s.bags.Empty(secretOf(r)) }))
	s.handle("GET "+bagSchemaPath, func(w http.ResponseWriter, r *http.Request) error {
		return sendTagged(w, r, xmlType, func(out io.Writer) error {
			_, err := io.WriteString(out, export.Schema)
			return err
		})
	})
}

func secretOf(r *http.Request) bag.Secret { return bag.Secret(r.PathValue("id")) }

// shareOf returns the read-only id of the bag that a route names by either id.
func shareOf(r *http.Request) bag.Share {
	if share := r.PathValue("share"); share != "" {
		return bag.Share(share)
	}
	return secretOf(r).Share()
}

// requestOf reads the search that a program's request describes. Unlike
// a page, it falls back on words in different parts only with fallback=true.
func (s *Server) requestOf(r *http.Request) (query.Request, error) {
	selection, err := selectionOf(r)
	fallback, flagErr := flagOf(r, "fallback")
	if err := cmp.Or(err, flagErr); err != nil {
		return query.Request{}, err
	}
	if fallback {
		return s.finderOf(selection.Target).RequestFor(r.Context(), selection)
	}
	return selection.Request()
}

// createBag is the one place where a visitor's bag comes to exist, by form or by API.
func (s *Server) createBag(r *http.Request) (bag.Secret, error) {
	if err := s.take(r, s.limits.bags); err != nil {
		return "", err
	}
	return s.bags.Create()
}

func (s *Server) apiCreateBag(w http.ResponseWriter, r *http.Request) error {
	secret, err := s.createBag(r)
	if err != nil {
		return err
	}
	w.Header().Set("Location", s.site.URL(api.Root+"/bags/"+string(secret)))
	return s.sendBag(w, r, http.StatusCreated, secret, secret.Share())
}

func (s *Server) sendBag(w http.ResponseWriter, r *http.Request, status int, secret bag.Secret, share bag.Share) error {
	contents, err := s.bags.Contents(share)
	if err != nil {
		return err
	}
	return sendJSON(w, status, api.Bag{
		ID: secret, Share: share, ShareURL: s.absolute(r, s.site.SharedBagURL(share)), Contents: contents,
	})
}

func (s *Server) apiExportBag(w http.ResponseWriter, r *http.Request) error {
	kind, err := export.Find(r.PathValue("kind"))
	if err != nil {
		return refuse(http.StatusNotFound, "%v", err)
	}
	contents, err := s.bags.Contents(shareOf(r))
	if err != nil {
		return err
	}
	options := export.Options{
		SchemaURL: s.absolute(r, s.site.URL(bagSchemaPath)),
		Schedule:  export.Schedule{Period: r.URL.Query().Get("schedule"), Harvester: r.URL.Query().Get("harvester")},
	}
	return download(w, kind.Filename, kind.ContentType, func(out io.Writer) error {
		return kind.Write(out, contents, options)
	})
}

// candidates is what a request would put in a bag, and why the rest of it cannot go in.
type candidates struct {
	accepted []bag.Checked
	refused  []string
}

func (o candidates) outcome(added int) api.Addition {
	return api.Addition{Added: added, Present: len(o.accepted) - added, Refused: o.refused}
}

func (s *Server) oneItem(request bag.ItemRequest) (candidates, error) {
	checked, err := s.bags.Check(request)
	return candidates{accepted: []bag.Checked{checked}}, err
}

func (s *Server) eachItem(requests []bag.ItemRequest) (o candidates, err error) {
	o.accepted, o.refused, err = s.bags.CheckEach(requests)
	return o, err
}

func (s *Server) itemInBody(r *http.Request) (candidates, error) {
	var request bag.ItemRequest
	if err := decodeBody(r, &request); err != nil {
		return candidates{}, err
	}
	return s.oneItem(request)
}

func (s *Server) apiResult(r *http.Request) (candidates, error) {
	request, err := s.requestOf(r)
	matched, flagErr := flagOf(r, "matched")
	if err := cmp.Or(err, flagErr); err != nil {
		return candidates{}, err
	}
	check := s.bags.CheckResult
	if matched {
		check = s.bags.CheckMatches
	}
	accepted, err := check(r.Context(), request)
	return candidates{accepted: accepted}, err
}

func (s *Server) imported(file io.ReadCloser) (candidates, error) {
	text, err := io.ReadAll(http.MaxBytesReader(nil, file, maxImport))
	if err != nil {
		return candidates{}, unreadable(err)
	}
	requests, err := export.ReadBag(text)
	if err != nil {
		return candidates{}, err
	}
	return s.eachItem(requests)
}

func decodeBody(r *http.Request, value any) error {
	return decodeJSON(http.MaxBytesReader(nil, r.Body, maxSmallBody), value)
}

// decodeJSON refuses an unknown name, since a misspelt "set" would otherwise mean the whole repository.
func decodeJSON(body io.Reader, value any) error {
	decoder := json.NewDecoder(body)
	decoder.DisallowUnknownFields()
	switch err := decoder.Decode(value); {
	case errors.Is(err, io.EOF):
		return refuse(http.StatusBadRequest, "The request's body is empty. It must be a JSON object.")
	case err != nil:
		return unreadable(err)
	case decoder.More():
		return refuse(http.StatusBadRequest, "The request's body must be one JSON object, with nothing after it.")
	}
	return nil
}

func (s *Server) apiAdd(read func(*http.Request) (candidates, error)) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		o, err := read(r)
		if err != nil {
			return err
		}
		added, err := s.bags.Add(secretOf(r), o.accepted...)
		if err != nil {
			return err
		}
		status := http.StatusOK
		if added > 0 {
			status = http.StatusCreated
		}
		return sendJSON(w, status, o.outcome(added))
	}
}

func apiChange(change func(*http.Request) error) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		err := change(r)
		if err == nil {
			w.WriteHeader(http.StatusNoContent)
		}
		return err
	}
}

func (s *Server) apiSetFormat(r *http.Request) error {
	var change struct {
		Format string `json:"format"`
	}
	if err := decodeBody(r, &change); err != nil {
		return err
	}
	return s.bags.SetFormat(secretOf(r), r.PathValue("item"), change.Format)
}
