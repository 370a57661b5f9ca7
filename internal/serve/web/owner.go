package web

import (
	"errors"
	"net/http"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/curation/secret"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/views"
)

const (
	// keyLife leaves a claimant time to wait for whoever runs the server.
	keyLife = 90 * 24 * time.Hour
)

func (s *Server) ownerRoutes() { s.handleForms("/repositories/{id}/owner", s.serveOwner) }

// serveOwner gives the owner's page to the holder of the entry's secret, and to anyone else the way to claim it.
func (s *Server) serveOwner(w http.ResponseWriter, r *http.Request) error {
	repository, err := s.repositoryOf(r)
	if err != nil {
		return err
	}
	cookie := keyCookie{"oaiscout_owner", s.site.OwnerURL(repository.ID), keyLife}
	if r.PathValue("id") != string(repository.ID) {
		http.Redirect(w, r, cookie.path, http.StatusSeeOther)
		return nil
	}
	entry, err := s.contributions.Owners.Open(repository, cookie.in(r))
	if errors.Is(err, contribution.ErrNotOwner) {
		return claimant{s, repository, cookie}.serve(w, r)
	} else if err != nil {
		return err
	}
	return owner{s, entry, cookie}.serve(w, r)
}

// claimant is a visitor to the owner's page who has proved nothing yet.
type claimant struct {
	*Server
	repository *registry.Repository
	cookie     keyCookie
}

func (c claimant) serve(w http.ResponseWriter, r *http.Request) error {
	denied := func(http.ResponseWriter, *http.Request) error {
		return refuse(http.StatusForbidden, "Only the entry’s owner can do that. Sign in, or claim the entry.")
	}
	return c.serveForms(w, r, c.show, actions{
		"begin": c.begin, "prove": c.prove, "sign-out": c.signOut(c.cookie),
		"sign-in": c.signIn(c.cookie, c.opens, "That secret does not open this entry. A later claim may have replaced it, or the repository may have moved."),
		"save":    denied, "visit": denied, "withdraw": denied,
	})
}

func (c claimant) show(w http.ResponseWriter, r *http.Request, form views.Form) error {
	claim, err := c.contributions.Owners.ClaimOn(c.repository)
	claiming := views.Claiming{Repository: c.repository, ClaimedOn: claim.Proved}
	if key := c.cookie.in(r); key != "" && err == nil {
		claiming.Challenge, err = c.contributions.Owners.Challenge(c.repository, key)
	}
	if err != nil {
		return err
	}
	return render(w, r, form.Status, views.ClaimPage(c.privatePage(r, tr(r, "Claim {0}", c.repository.Name())), form, claiming))
}

func (c claimant) opens(key string) (bool, error) {
	claim, err := c.contributions.Owners.ClaimOn(c.repository)
	return secret.Matches(key, claim.Hash), err
}

// begin keeps a claim that another tab has begun, whose token may be published already.
func (c claimant) begin(w http.ResponseWriter, r *http.Request) error {
	if c.cookie.in(r) == "" {
		c.setCookie(w, r, c.cookie, secret.New())
	}
	return c.back(w, r, "", nil)
}

func (c claimant) prove(w http.ResponseWriter, r *http.Request) error {
	if err := c.take(r, c.limits.proofs); err != nil {
		return err
	}
	key := c.cookie.in(r)
	place := registry.TokenPlace(r.PostForm.Get("place"))
	if err := c.contributions.Owners.Prove(r.Context(), c.repository, key, place); err != nil {
		return err
	}
	c.setCookie(w, r, c.cookie, key)
	return c.back(w, r, views.Claimed, nil)
}

// owner is a visitor whose secret opens the entry.
type owner struct {
	*Server
	entry  *contribution.Entry
	cookie keyCookie
}

func (o owner) serve(w http.ResponseWriter, r *http.Request) error {
	return o.serveForms(w, r, o.show, actions{
		"save": o.save, "withdraw": o.withdraw, "sign-out": o.signOut(o.cookie),
		"visit": func(w http.ResponseWriter, r *http.Request) error {
			return o.back(w, r, views.VisitQueued, o.entry.AskVisit())
		},
		// A second click on the button that proved the claim.
		"prove": func(w http.ResponseWriter, r *http.Request) error { return o.back(w, r, views.Claimed, nil) },
	})
}

func (o owner) show(w http.ResponseWriter, r *http.Request, form views.Form) (err error) {
	repository, params := o.entry.Repository, r.URL.Query()
	owned := views.Owned{Repository: repository, ClaimedOn: o.entry.Claim.Proved, From: params.Get("from")}
	if owned.Notes, err = o.registry.Notes(repository.ID); err != nil {
		return err
	}
	page := o.privatePage(r, tr(r, "Your entry: {0}", repository.Name()))
	if spec := params.Get("spec"); spec != "" {
		set, err := o.setOf(r, repository.ID)
		if owned.Notes.On(spec).Set == spec {
			set.Spec = spec // the set is gone, but its note can still be edited
		} else if err != nil {
			return err
		}
		return render(w, r, form.Status, views.SetNotePage(page, form, owned, set))
	}
	if form.Done == views.Claimed {
		owned.Secret = o.cookie.in(r)
	}
	if owned.Sets, err = o.registry.SetTree(repository.ID, owned.From, setsPerPage); err != nil {
		return err
	}
	return render(w, r, form.Status, views.OwnerPage(page, form, owned))
}

func (o owner) save(w http.ResponseWriter, r *http.Request) error {
	note := registry.Note{
		Set: r.URL.Query().Get("spec"), Description: r.PostForm.Get("description"), Subjects: lines(r.PostForm.Get("subjects")),
		Website: r.PostForm.Get("website"), Organisation: r.PostForm.Get("organisation"),
	}
	if err := o.entry.SaveNote(r.Context(), note); err != nil {
		return err
	}
	http.Redirect(w, r, o.site.URL(r.URL.EscapedPath(), "from", r.URL.Query().Get("from"), "done", string(views.Saved)), http.StatusSeeOther)
	return nil
}

func (o owner) withdraw(w http.ResponseWriter, r *http.Request) error {
	if r.PostForm.Get("sure") == "" {
		return registry.Refuse("Tick the box to confirm that the entry is to be withdrawn.")
	}
	if err := o.entry.Withdraw(r.Context()); err != nil {
		return err
	}
	o.setCookie(w, r, o.cookie, "")
	page := o.privatePage(r, tr(r, "The entry is withdrawn"))
	return render(w, r, http.StatusOK, views.WithdrawnPage(page, o.entry.Repository))
}
