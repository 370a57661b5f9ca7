package web

import (
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/views"
)

func (s *Server) adminPageRoutes() {
	operator, suggestions := s.operator, s.contributions.Suggestions
	revisit := s.thenBack(views.VisitQueued, func(r *http.Request) error {
		return operator.Revisit(r.PostForm.Get("repository"))
	})
	s.handleAdminPage("/admin", s.showWork, actions{
		"add": s.thenBack(views.VisitsQueued, func(r *http.Request) error {
			_, err := operator.Add(lines(r.PostForm.Get("urls")))
			return err
		}),
	})
	s.handleAdminPage("/admin/suggestions", s.showSuggestions, actions{
		"approve": s.thenBack(views.Approved, func(r *http.Request) error {
			return suggestions.Approve(registry.ID(r.PostForm.Get("id")))
		}),
		"reject": s.thenBack(views.Rejected, func(r *http.Request) error {
			return suggestions.Reject(registry.ID(r.PostForm.Get("id")))
		}),
	})
	s.handleAdminPage("/admin/failures", s.showFailures, actions{"revisit": revisit})
	s.handleAdminPage("/admin/repository", s.showManaged, actions{
		"revisit": revisit,
		"remove":  s.removeByForm,
		"merge": s.thenBack(views.Merged, func(r *http.Request) error {
			kept := s.repositoryName(r, r.PostForm.Get("kept"))
			return operator.Merge(r.Context(), r.PostForm.Get("repository"), kept)
		}),
		"disown": s.thenBack(views.Disowned, func(r *http.Request) error {
			return operator.Disown(r.Context(), r.PostForm.Get("repository"))
		}),
	})
	s.handleAdminPage("/admin/removed", s.showRemovals, actions{
		"readmit": s.thenBack(views.Readmitted, func(r *http.Request) error {
			return operator.Readmit(r.PostForm.Get("url"))
		}),
	})
	s.handleAdminPage("/admin/curators", func(w http.ResponseWriter, r *http.Request, form views.Form) error {
		return s.showCurators(w, r, form, api.Delegation{})
	}, actions{
		"create":   s.thenBack(views.Created, s.createCollection),
		"delegate": s.delegateByForm,
		"revoke": s.thenBack(views.Revoked, func(r *http.Request) error {
			return s.collections.Revoke(r.Context(), r.PostForm.Get("slug"))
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
	first, end := min(paging.Offset(), len(all)), min(paging.Offset()+paging.PerPage, len(all))
	return append([]T{}, all[first:end]...), paging, err
}

func (s *Server) failuresPage(r *http.Request) (failures []*registry.Repository, paging views.Paging, err error) {
	if paging, err = adminPaging(r); err == nil {
		failures, paging.Total, err = s.operator.Failures(r.Context(), paging.Offset(), paging.PerPage)
	}
	return failures, paging, err
}

func (s *Server) showWork(w http.ResponseWriter, r *http.Request, form views.Form) error {
	work, err := s.operator.Workload()
	if err != nil {
		return err
	}
	waiting, err := s.contributions.Suggestions.Waiting()
	if err != nil {
		return err
	}
	_, failures, err := s.operator.Failures(r.Context(), 0, 0)
	if err != nil {
		return err
	}
	tree, err := collection.ReadTree(r.Context(), s.searcher)
	if err != nil {
		return err
	}
	page := s.privatePage(r, "Administration")
	return render(w, r, form.Status, views.AdminWorkPage(page, form, work, len(waiting), failures, tree.Stale("")))
}

func (s *Server) showSuggestions(w http.ResponseWriter, r *http.Request, form views.Form) error {
	waiting, paging, err := pageOf(r, s.contributions.Suggestions.Waiting)
	if err != nil {
		return err
	}
	page := s.privatePage(r, "Suggestions")
	return render(w, r, form.Status, views.AdminSuggestionsPage(page, form, waiting, paging, s.contributions.Suggestions.Open()))
}

func (s *Server) showFailures(w http.ResponseWriter, r *http.Request, form views.Form) error {
	failures, paging, err := s.failuresPage(r)
	if err != nil {
		return err
	}
	return render(w, r, form.Status, views.AdminFailuresPage(s.privatePage(r, "Failures"), form, failures, paging))
}

func (s *Server) showRemovals(w http.ResponseWriter, r *http.Request, form views.Form) error {
	removals, paging, err := pageOf(r, s.operator.Removals)
	if err != nil {
		return err
	}
	page := s.privatePage(r, "Removed repositories")
	return render(w, r, form.Status, views.AdminRemovalsPage(page, form, removals, paging))
}

func (s *Server) showManaged(w http.ResponseWriter, r *http.Request, form views.Form) (err error) {
	managed := views.Managed{Asked: r.URL.Query().Get("name")}
	if managed.Asked != "" {
		managed.Repository, err = s.operator.Find(s.repositoryName(r, managed.Asked))
	}
	if refused, ok := errors.AsType[*registry.Refusal](err); ok {
		form, err = views.Form{Status: http.StatusNotFound, Problem: refused.Message}, nil
	}
	if managed.Repository != nil {
		managed.Claim, err = s.contributions.Owners.ClaimOn(managed.Repository)
		if err == nil {
			managed.Notes, err = s.registry.Notes(managed.Repository.ID)
		}
	}
	if err != nil {
		return err
	}
	return render(w, r, form.Status, views.AdminRepositoryPage(s.privatePage(r, "Manage a repository"), form, managed))
}

func (s *Server) removeByForm(w http.ResponseWriter, r *http.Request) error {
	_, err := s.operator.Remove(r.Context(), r.PostForm.Get("repository"), r.PostForm.Get("reason"))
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
	curators, err := s.collections.Curators()
	if err != nil {
		return err
	}
	page := s.privatePage(r, "Collections")
	return render(w, r, form.Status, views.AdminCuratorsPage(page, form, tree, curators, fresh))
}

func (s *Server) createCollection(r *http.Request) error {
	created := registry.Collection{Slug: strings.TrimSpace(r.PostForm.Get("slug")), Parent: r.PostForm.Get("parent")}
	readCollectionFields(r, &created)
	if created.Slug == "" {
		created.Slug = collection.SlugFor(created.Name)
	}
	if created.Slug == "" {
		return registry.Refuse("Give a name, and a short name too if that has no Latin letters or digits.")
	}
	return s.collections.Create(r.Context(), created, s.repositoryNames(r)...)
}

// delegateByForm shows the secret in its own answer, since a redirect would have to carry it.
func (s *Server) delegateByForm(w http.ResponseWriter, r *http.Request) error {
	delegation, err := s.delegate(r, r.PostForm.Get("slug"))
	if err != nil {
		return err
	}
	return s.showCurators(w, r, views.Form{Status: http.StatusOK}, delegation)
}
