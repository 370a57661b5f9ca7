package web

import (
	"context"
	"net/http"
	"net/url"
	"path"
	"strings"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
	"github.com/oaiscout/oaiscout/views"
)

// CatalogueOperator carries out the operator's orders on the catalogue. A change can be searched when it returns.
type CatalogueOperator interface {
	AddBag(ctx context.Context, shareOrLink string, file []byte) ([]syncer.Addition, error)
	// SyncSoon returns at once.
	SyncSoon(acceptLosses bool, ids ...catalogue.SourceID) error
	Running() []catalogue.SourceID
	RemoveSource(ctx context.Context, id catalogue.SourceID) error
	Split(ctx context.Context, ids ...catalogue.RecordID) error
	Join(ctx context.Context, ids ...catalogue.WorkID) (catalogue.WorkID, error)
}

func (s *Server) adminCatalogueRoutes() {
	operator := s.config.CatalogueOperator
	syncSoon := func(acceptLosses bool) handler {
		return s.onSource(views.SyncBegun, func(_ context.Context, id catalogue.SourceID) error {
			return operator.SyncSoon(acceptLosses, id)
		})
	}
	s.handleAdminPage("/admin/catalogue", func(w http.ResponseWriter, r *http.Request, form views.Form) error {
		return s.showManagedSources(w, r, form, nil)
	}, actions{
		"run":           s.runBag,
		"sync":          syncSoon(false),
		"accept-losses": syncSoon(true),
		"remove":        s.onSource(views.SourceRemoved, operator.RemoveSource),
	})
}

// onSource makes an action of an order on the source that the form names.
func (s *Server) onSource(done views.Done, order func(context.Context, catalogue.SourceID) error) handler {
	return s.thenBack(done, func(r *http.Request) error {
		source, err := s.findSource(r.PostForm.Get("source"))
		if err != nil {
			return err
		}
		return order(r.Context(), source.ID)
	})
}

func (s *Server) showManagedSources(w http.ResponseWriter, r *http.Request, form views.Form, refused []string) error {
	listing, err := s.listSources(r)
	if err != nil {
		return err
	}
	page, running := s.privatePage(r, "Catalogue"), s.config.CatalogueOperator.Running()
	return render(w, r, form.Status, views.AdminCataloguePage(page, form, listing, running, refused))
}

// runBag names the items that were left out in its own answer, since they would not fit in a redirect.
func (s *Server) runBag(w http.ResponseWriter, r *http.Request) error {
	additions, err := s.config.CatalogueOperator.AddBag(r.Context(), strings.TrimSpace(r.PostForm.Get("bag")), nil)
	if err != nil {
		return err
	}
	var added []catalogue.SourceID
	var refused []string
	for _, addition := range additions {
		if addition.Refusal == "" {
			added = append(added, addition.Source.ID)
		} else {
			refused = append(refused, addition.Wanted.URL+": "+addition.Refusal)
		}
	}
	if err := s.config.CatalogueOperator.SyncSoon(false, added...); err != nil {
		return err
	}
	if len(refused) == 0 {
		return s.back(w, r, views.BagRun, nil)
	}
	return s.showManagedSources(w, r, views.Form{Status: http.StatusOK}, refused)
}

// rulingsOn returns what the forms on a work's page do.
func (s *Server) rulingsOn(work *catalogue.Work) actions {
	operator := s.config.CatalogueOperator
	split := func(r *http.Request) error {
		record, err := copyOf(work, r.PostForm.Get("record"))
		if err != nil {
			return err
		}
		return operator.Split(r.Context(), record.ID)
	}
	join := func(r *http.Request) error {
		other, err := s.findWork(lastSegment(r.PostForm.Get("other")))
		if err != nil {
			return err
		}
		if other.ID == work.ID {
			return refuse(http.StatusUnprocessableEntity, "That is this work.")
		}
		_, err = operator.Join(r.Context(), work.ID, other.ID)
		return err
	}
	return actions{
		"split": s.onlyOperator(s.thenBack(views.CopySplit, split)),
		"join":  s.onlyOperator(s.thenBack(views.WorksJoined, join)),
	}
}

func (s *Server) onlyOperator(action handler) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		if !s.runsCatalogue(r) {
			return notSignedIn(w, r)
		}
		return action(w, r)
	}
}

// runsCatalogue reports whether a request comes from the signed-in operator of a portal that can change its catalogue.
func (s *Server) runsCatalogue(r *http.Request) bool {
	return s.config.CatalogueOperator != nil && s.config.Admin != nil &&
		s.config.Admin.HasSession(s.adminCookie().in(r))
}

// lastSegment returns the id that ends an address, or a bare id as it is.
func lastSegment(text string) string {
	text = strings.TrimSpace(text)
	if address, err := url.Parse(text); err == nil && address.Path != "" {
		return path.Base(address.Path)
	}
	return text
}
