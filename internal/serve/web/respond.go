package web

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"mime"
	"net/http"
	"strconv"
	"sync"

	"github.com/a-h/templ"

	"github.com/oaiscout/oaiscout/internal/serve/i18n"
	"github.com/oaiscout/oaiscout/views"
)

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// page returns what the layout needs, for a handler to add to.
func (s *Server) page(r *http.Request, title string) *views.Page {
	return &views.Page{
		Site: s.site, Title: title, Languages: s.languageLinks(r), Path: r.URL.Path, Bag: s.visitorBag(r),
		HasCatalogue: s.catalogue.Exists(), Operator: s.runsCatalogue(r),
	}
}

// send answers with what write writes, or with nothing if that fails.
func send(w http.ResponseWriter, status int, contentType string, write func(io.Writer) error) error {
	const largestKept = 1 << 20
	body := buffers.Get().(*bytes.Buffer)
	defer func() {
		body.Reset()
		if body.Cap() <= largestKept {
			buffers.Put(body)
		}
	}()
	if err := write(body); err != nil {
		return err
	}
	header := w.Header()
	header.Set("Content-Type", contentType)
	header.Set("Content-Length", strconv.Itoa(body.Len()))
	header.Set("X-Content-Type-Options", "nosniff")
	w.WriteHeader(status)
	_, _ = w.Write(body.Bytes()) // fails only if the client has left
	return nil
}

func render(w http.ResponseWriter, r *http.Request, status int, page templ.Component) error {
	w.Header().Add("Vary", "Cookie, Accept-Language") // every page shows the visitor's bag
	w.Header().Set("Content-Language", i18n.From(r.Context()).Code)
	return send(w, status, "text/html; charset=utf-8", func(body io.Writer) error {
		// Every component asks its context for an error, which in a request's own takes a lock.
		return views.MarkEnglish(page).Render(context.WithoutCancel(r.Context()), body)
	})
}

func sendJSON(w http.ResponseWriter, status int, value any) error {
	return sendJSONAs(w, status, "application/json", value)
}

func sendJSONAs(w http.ResponseWriter, status int, contentType string, value any) error {
	return send(w, status, contentType, func(body io.Writer) error { return json.NewEncoder(body).Encode(value) })
}

func sendText(w http.ResponseWriter, status int, text string) error {
	return send(w, status, "text/plain; charset=utf-8", func(body io.Writer) error {
		_, err := io.WriteString(body, text)
		return err
	})
}

// download answers with a file that a browser saves, and would not run even if it showed it.
func download(w http.ResponseWriter, filename, contentType string, write func(io.Writer) error) error {
	return send(w, http.StatusOK, contentType, func(body io.Writer) error {
		if err := write(body); err != nil {
			return err
		}
		setDownloadHeaders(w, filename)
		return nil
	})
}

func setDownloadHeaders(w http.ResponseWriter, filename string) {
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": filename}))
	w.Header().Set("Content-Security-Policy", "sandbox; default-src 'none'")
}
