package web

import (
	"errors"
	"net/http"
	"net/url"

	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/views"
)

func (s *Server) adminPageRoutes() {
	operator, suggestions := s.config.Desk.Operator, s.config.Desk.Suggestions
	// order makes an action of a function of the form's fields.
	order := func(done views.Done, do func(r *http.Request, field func(string) string) error) func(http.ResponseWriter, *http.Request) error {
		return func(w http.ResponseWriter, r *http.Request) error { return s.back(w, r, done, do(r, r.PostForm.Get)) }
	}
	revisit := order(views.VisitQueued, func(_ *http.Request, field func(string) string) error { return operator.Revisit(field("repository")) })

	s.handleAdminPage("/admin", s.showWork, actions{
		"add": order(views.VisitsQueued, func(_ *http.Request, field func(string) string) error {
			_, err := operator.Add(lines(field("urls")))
			return err
		}),
	})
	s.handleAdminPage("/admin/suggestions", s.showSuggestions, actions{
		"approve": order(views.Approved, func(_ *http.Request, field func(string) string) error {
			return suggestions.Approve(registry.ID(field("id")))
		}),
		"reject": order(views.Rejected, func(_ *http.Request, field func(string) string) error {
			return suggestions.Reject(registry.ID(field("id")))
		}),
	})
	s.handleAdminPage("/admin/failures", s.showFailures, actions{"revisit": revisit})
	s.handleAdminPage("/admin/repository", s.showManaged, actions{
		"revisit": revisit, "remove": s.removeByForm,
		"merge": order(views.Merged, func(r *http.Request, field func(string) string) error {
			return operator.Merge(r.Context(), field("repository"), s.repositoryName(r, field("kept")))
		}),
		"disown": order(views.Disowned, func(r *http.Request, field func(string) string) error {
			return operator.Disown(r.Context(), field("repository"))
		}),
	})
	s.handleAdminPage("/admin/removed", s.showRemovals, actions{
		"readmit": order(views.Readmitted, func(_ *http.Request, field func(string) string) error { return operator.Readmit(field("url")) }),
	})
	s.handleAdminPage("/admin/curators", func(w http.ResponseWriter, r *http.Request, form views.Form) error {
		return s.showCurators(w, r, form, api.Delegation{})
	}, actions{
		"delegate": s.delegateByForm,
		"revoke": order(views.Revoked, func(r *http.Request, field func(string) string) error {
			return s.config.Collections.Revoke(r.Context(), field("slug"))
		}),
	})
}

// adminPaging reads the parameters page and per_page.
func adminPaging(r *http.Request) (views.Paging, error) {
	params := r.URL.Query()
	if !params.Has("per_page") {
		params.Set("per_page", "50")
	}
	asked, err := query.ParseSelection(url.Values{"page": params["page"], "per_page": params["per_page"]})
	return views.Paging{Page: asked.Page, PerPage: asked.PerPage}, err
}

// pageOf returns the part of a list that a request asks for.
func pageOf[T any](r *http.Request, list func() ([]T, error)) ([]T, views.Paging, error) {
	paging, err := adminPaging(r)
	if err != nil {
		return nil, paging, err
	}
	all, err := list()
	paging.Total = len(all)
	return append([]T{}, all[min(paging.Offset(), len(all)):min(paging.Offset()+paging.PerPage, len(all))]...), paging, err
}

func (s *Server) failuresPage(r *http.Request) (failures []*registry.Repository, paging views.Paging, err error) {
	if paging, err = adminPaging(r); err == nil {
		failures, paging.Total, err = s.config.Desk.Operator.Failures(r.Context(), paging.Offset(), paging.PerPage)
	}
	return failures, paging, err
}

func (s *Server) showWork(w http.ResponseWriter, r *http.Request, form views.Form) error {
	work, err := s.config.Desk.Operator.Work()
	if err != nil {
		return err
	}
	waiting, err := s.config.Desk.Suggestions.Waiting()
	if err != nil {
		return err
	}
	_, failures, err := s.config.Desk.Operator.Failures(r.Context(), 0, 0)
	if err != nil {
		return err
	}
	return render(w, r, form.Status, views.AdminWorkPage(s.privatePage(r, "Administration"), form, work, len(waiting), failures))
}

func (s *Server) showSuggestions(w http.ResponseWriter, r *http.Request, form views.Form) error {
	waiting, paging, err := pageOf(r, s.config.Desk.Suggestions.Waiting)
	if err != nil {
		return err
	}
	return render(w, r, form.Status, views.AdminSuggestionsPage(s.privatePage(r, "Suggestions"), form, waiting, paging, s.config.Desk.Suggestions.Open()))
}

func (s *Server) showFailures(w http.ResponseWriter, r *http.Request, form views.Form) error {
	failures, paging, err := s.failuresPage(r)
	if err != nil {
		return err
	}
	return render(w, r, form.Status, views.AdminFailuresPage(s.privatePage(r, "Failures"), form, failures, paging))
}

func (s *Server) showRemovals(w http.ResponseWriter, r *http.Request, form views.Form) error {
	removals, paging, err := pageOf(r, s.config.Desk.Operator.Removals)
	if err != nil {
		return err
	}
	return render(w, r, form.Status, views.AdminRemovalsPage(s.privatePage(r, "Removed repositories"), form, removals, paging))
}

func (s *Server) showManaged(w http.ResponseWriter, r *http.Request, form views.Form) (err error) {
	managed := views.Managed{Asked: r.URL.Query().Get("name")}
	if managed.Asked != "" {
		managed.Repository, err = s.config.Desk.Operator.Find(s.repositoryName(r, managed.Asked))
	}
	if refused, ok := errors.AsType[*registry.Refusal](err); ok {
		form, err = views.Form{Status: http.StatusNotFound, Problem: refused.Message}, nil
	}
	if managed.Repository != nil {
		managed.Claim, err = s.config.Desk.Owners.ClaimOn(managed.Repository)
		if err == nil {
			managed.Notes, err = s.store.Notes(managed.Repository.ID)
		}
	}
	if err != nil {
		return err
	}
	return render(w, r, form.Status, views.AdminRepositoryPage(s.privatePage(r, "Manage a repository"), form, managed))
}

func (s *Server) removeByForm(w http.ResponseWriter, r *http.Request) error {
	err := s.config.Desk.Operator.Remove(r.Context(), r.PostForm.Get("repository"), r.PostForm.Get("reason"))
	if err == nil {
		http.Redirect(w, r, s.site.URL("/admin/removed", "done", string(views.Removed)), http.StatusSeeOther)
	}
	return err
}

func (s *Server) showCurators(w http.ResponseWriter, r *http.Request, form views.Form, fresh api.Delegation) error {
	tree, err := collection.ReadTree(r.Context(), s.searcher)
	if err != nil {
		return err
	}
	curators, err := store.Collect(s.store.Curators().All(), store.NoLimit)
	if err != nil {
		return err
	}
	return render(w, r, form.Status, views.AdminCuratorsPage(s.privatePage(r, "Curators"), form, tree, curators, fresh))
}

// delegateByForm shows the secret in its own answer, since a redirect would have to carry it.
func (s *Server) delegateByForm(w http.ResponseWriter, r *http.Request) error {
	delegation, err := s.delegate(r, r.PostForm.Get("slug"))
	if err != nil {
		return err
	}
	return s.showCurators(w, r, views.Form{Status: http.StatusOK}, delegation)
}
