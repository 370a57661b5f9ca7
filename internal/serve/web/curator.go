package web

import (
	"net/http"
	"strings"

	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/views"
)

func (s *Server) curatorRoutes() { s.handleForms("/collections/{slug}/curator", s.serveCurator) }

// curator is a visitor to the page that edits one collection.
type curator struct {
	*Server
	node   collection.Node
	cookie keyCookie
}

func (s *Server) serveCurator(w http.ResponseWriter, r *http.Request) error {
	node, _, err := s.findCollection(r.Context(), r.PathValue("slug"))
	if err != nil {
		return err
	}
	c := curator{s, node, keyCookie{"oaiscout_curator", s.site.CuratorURL(node.Slug), keyLife}}
	if admitted, err := c.opens(c.cookie.in(r)); err != nil {
		return err
	} else if admitted {
		return s.serveForms(w, r, c.show,
			actions{"save": c.save, "add": c.add, "remove": c.remove, "sign-out": s.signOut(c.cookie)})
	}
	denied := func(http.ResponseWriter, *http.Request) error {
		return refuse(http.StatusForbidden, "Only the collection’s curator can do that. Sign in first.")
	}
	return s.serveForms(w, r, c.showSignIn, actions{
		"sign-in": s.signIn(c.cookie, c.opens,
			"That secret does not open this collection. The operator may have revoked or replaced it."),
		"save": denied, "add": denied, "remove": denied,
	})
}

func (c curator) opens(key string) (bool, error) {
	return c.collections.IsCurator(c.node.Slug, key)
}

func (c curator) showSignIn(w http.ResponseWriter, r *http.Request, form views.Form) error {
	return render(w, r, form.Status, views.CuratorSignInPage(c.privatePage(r, tr(r, "Curate {0}", c.node.Name)), form, c.node))
}

func (c curator) show(w http.ResponseWriter, r *http.Request, form views.Form) error {
	var picked []*registry.Summary
	for _, id := range c.node.Members {
		if summary := c.searcher.Summary(id); summary != nil {
			picked = append(picked, summary)
		}
	}
	return render(w, r, form.Status, views.CuratorPage(c.privatePage(r, tr(r, "Curate {0}", c.node.Name)), form, c.node, picked))
}

// save leaves the parent alone: moving the collection would change others.
func (c curator) save(w http.ResponseWriter, r *http.Request) error {
	err := c.collections.Change(r.Context(), c.node.Slug, func(edited *registry.Collection) {
		readCollectionFields(r, edited)
	})
	return c.back(w, r, views.Saved, err)
}

func readCollectionFields(r *http.Request, into *registry.Collection) {
	into.Name, into.Query = r.PostForm.Get("name"), r.PostForm.Get("query")
	into.Description = strings.Join(lines(r.PostForm.Get("description")), "\n")
}

// repositoryNames reads the form's list of repositories.
func (s *Server) repositoryNames(r *http.Request) []string {
	names := strings.Fields(r.PostForm.Get("repositories"))
	for i, name := range names {
		names[i] = s.repositoryName(r, name)
	}
	return names
}

func (c curator) add(w http.ResponseWriter, r *http.Request) error {
	names := c.repositoryNames(r)
	if len(names) == 0 {
		return registry.Refuse("Name at least one repository.")
	}
	return c.back(w, r, views.Saved, c.collections.AddMembers(r.Context(), c.node.Slug, names...))
}

func (c curator) remove(w http.ResponseWriter, r *http.Request) error {
	return c.back(w, r, views.Saved, c.collections.RemoveMembers(r.Context(), c.node.Slug, r.PostForm.Get("repository")))
}

// repositoryName takes the ID out of the address of a repository's page, which people paste as readily as a base URL.
func (s *Server) repositoryName(r *http.Request, typed string) string {
	typed = strings.TrimSpace(typed)
	if rest, ok := strings.CutPrefix(typed, s.absolute(r, s.site.RepositoryURL(""))); ok && len(rest) >= registry.IDLength {
		return rest[:registry.IDLength]
	}
	return typed
}
