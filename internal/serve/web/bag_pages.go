package web

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/serve/i18n"
	"github.com/oaiscout/oaiscout/views"
)

const bagCookie = "oaiscout_bag"

func (s *Server) bagRoutes() {
	s.handle("GET /bag", s.serveBag)
	s.handle("GET /bag/shared/{share}", s.serveSharedBag)
	s.handle("POST /bag/import", s.serveImport)
	s.handleBagForm("/bag/add", s.formAdd(func(r *http.Request) (candidates, error) {
		return s.oneItem(bag.ItemRequest{
			Repository: r.FormValue("repository"), Set: r.FormValue("set"), Format: r.FormValue("format"),
		})
	}))
	s.handle("POST /bag/add-matches", s.addMatches)
	s.handleBagForm("/bag/add-results", s.formAdd(func(r *http.Request) (candidates, error) {
		return s.shownResult(r, s.bags.CheckResult)
	}))
	s.handleBagForm("/bag/shared/{share}/copy", s.formAdd(s.copyOfShared))
	s.handleBagForm("/bag/remove", formChange("Removed from your bag.", func(secret bag.Secret, r *http.Request) error {
		return s.bags.RemovePlace(secret, bag.Place{
			Repository: registry.ID(r.FormValue("repository")), Set: r.FormValue("set"),
		})
	}))
	s.handleBagForm("/bag/items/{item}/remove",
		formChange("Removed from your bag.", func(secret bag.Secret, r *http.Request) error {
			return s.bags.Remove(secret, r.PathValue("item"))
		}))
	s.handleBagForm("/bag/items/{item}/format",
		formChange("Format changed.", func(secret bag.Secret, r *http.Request) error {
			return s.bags.SetFormat(secret, r.PathValue("item"), r.FormValue("format"))
		}))
	s.handleBagForm("/bag/remove-covered",
		formChange("The covered items are removed.", func(secret bag.Secret, _ *http.Request) error {
			return s.bags.RemoveCovered(secret)
		}))
	s.handleBagForm("/bag/empty", formChange("Your bag is empty.", func(secret bag.Secret, _ *http.Request) error {
		return s.bags.Empty(secret)
	}))
	s.bagAPIRoutes()
}

// visitorSecret returns "" for a visitor with no bag.
func visitorSecret(r *http.Request) bag.Secret {
	cookie, err := r.Cookie(bagCookie)
	if err != nil {
		return ""
	}
	return bag.Secret(cookie.Value)
}

// keepBag sets the cookie, or renews it.
func (s *Server) keepBag(w http.ResponseWriter, r *http.Request, secret bag.Secret) {
	const longestBrowsersAllow = 400 * 24 * time.Hour
	s.setCookie(w, r, keyCookie{bagCookie, cmp.Or(s.site.Prefix, "/"), longestBrowsersAllow}, string(secret))
}

// visitorBag returns what any page shows of the visitor's bag. A failure is only logged, so that the page still shows.
func (s *Server) visitorBag(r *http.Request) views.VisitorBag {
	visitor := views.VisitorBag{Back: s.site.Prefix + r.URL.RequestURI()}
	if secret := visitorSecret(r); secret != "" {
		var err error
		if visitor.Places, err = s.bags.Places(secret.Share()); err != nil && !errors.Is(err, bag.ErrNoBag) {
			s.log.Error("reading a visitor's bag failed", "error", err)
		}
	}
	return visitor
}

func (s *Server) serveBag(w http.ResponseWriter, r *http.Request) error {
	shown, err := s.ownBag(w, r, visitorSecret(r))
	if err != nil {
		return err
	}
	return s.renderBag(w, r, http.StatusOK, shown)
}

func (s *Server) ownBag(w http.ResponseWriter, r *http.Request, secret bag.Secret) (*views.Bag, error) {
	contents, err := s.bags.Contents(secret.Share())
	if errors.Is(err, bag.ErrNoBag) {
		return &views.Bag{Contents: &bag.Contents{}}, nil
	} else if err != nil {
		return nil, err
	}
	s.keepBag(w, r, secret)
	return &views.Bag{Contents: contents, Share: secret.Share()}, nil
}

func (s *Server) serveSharedBag(w http.ResponseWriter, r *http.Request) error {
	contents, err := s.bags.Contents(shareOf(r))
	if err != nil {
		return err
	}
	return s.renderBag(w, r, http.StatusOK, &views.Bag{Contents: contents, Share: shareOf(r), ReadOnly: true})
}

func (s *Server) renderBag(w http.ResponseWriter, r *http.Request, status int, shown *views.Bag) error {
	selection, err := selectionOf(r)
	if err != nil {
		return err
	}
	shown.Page, shown.OnlyWarned = selection.Page, r.URL.Query().Get("show") == "warnings"
	page := s.page(r, tr(r, "Your harvest bag"))
	page.NoIndex = true
	if shown.ReadOnly {
		page.Title = tr(r, "A shared harvest bag")
	}
	shown.Added = addedTally(r.URL.Query())
	if shown.Added != nil {
		page.Bag.Back = s.site.URL("/bag") // the next change makes the notice untrue
	}
	if shown.Share != "" {
		shown.ShareURL = s.absolute(r, s.site.SharedBagURL(shown.Share))
		page.Alternates = page.Feeds(url.Values{"bag": {string(shown.Share)}})
	}
	if r.Method == http.MethodPost { // the page answers an import, at an address that cannot be gone back to
		page.Bag = views.VisitorBag{Back: s.site.URL("/bag"), Places: shown.Places()}
	}
	return render(w, r, status, views.BagPage(page, shown))
}

// bagForm makes a change to the visitor's bag, and says in a translated sentence what happened.
type bagForm func(http.ResponseWriter, *http.Request) (message string, err error)

// handleBagForm answers a plain form by going back to where it was, and our script with the sentence.
func (s *Server) handleBagForm(path string, change bagForm) {
	s.handle("POST "+path, func(w http.ResponseWriter, r *http.Request) error {
		r.Body = http.MaxBytesReader(w, r.Body, maxSmallBody)
		if err := r.ParseForm(); err != nil {
			return unreadable(err)
		}
		message, err := change(w, r)
		switch scripted := r.Header.Get("Accept") == "text/plain"; {
		case scripted && err == nil:
			text, code := views.Unflagged(r.Context(), message)
			w.Header().Set("Content-Language", code)
			return sendText(w, http.StatusOK, text)
		case scripted && problemOf(err).Status < http.StatusInternalServerError:
			text, code := i18n.From(r.Context()).PlainSentences(problemOf(err).Detail)
			w.Header().Set("Content-Language", code)
			return sendText(w, problemOf(err).Status, text)
		case err == nil:
			http.Redirect(w, r, s.localAddress(r.PostFormValue("back")), http.StatusSeeOther)
		}
		return err
	})
}

// localAddress returns the address if it is sure to lie within the portal, and else the bag's.
func (s *Server) localAddress(address string) string {
	path, _, _ := strings.Cut(address, "?")
	// Browsers read a backslash as a slash, and skip the control characters that Parse refuses.
	u, err := url.Parse(path)
	local := strings.HasPrefix(path, s.site.Prefix+"/") && !strings.HasPrefix(path, "//")
	if err != nil || !local || strings.Contains(u.Path, `\`) || strings.Contains(u.Path, "/.") {
		return s.site.URL("/bag")
	}
	return address
}

// addForVisitor makes the visitor a bag only once there is something to put in it.
func (s *Server) addForVisitor(w http.ResponseWriter, r *http.Request, o candidates) (bag.Secret, api.Addition, error) {
	secret := visitorSecret(r)
	if len(o.accepted) == 0 {
		return secret, o.outcome(0), nil
	}
	added, err := s.bags.Add(secret, o.accepted...)
	if errors.Is(err, bag.ErrNoBag) {
		if secret, err = s.createBag(r); err == nil {
			added, err = s.bags.Add(secret, o.accepted...)
		}
	}
	if err == nil {
		s.keepBag(w, r, secret)
	}
	return secret, o.outcome(added), err
}

func (s *Server) formAdd(read func(*http.Request) (candidates, error)) bagForm {
	return func(w http.ResponseWriter, r *http.Request) (string, error) {
		o, err := read(r)
		if err != nil {
			return "", err
		}
		_, outcome, err := s.addForVisitor(w, r, o)
		return views.AdditionSentence(r.Context(), outcome), err
	}
}

func formChange(message string, change func(bag.Secret, *http.Request) error) bagForm {
	return func(_ http.ResponseWriter, r *http.Request) (string, error) {
		return tr(r, message), change(visitorSecret(r), r)
	}
}

// shownResult offers the results that a page shows, as the items that check makes of them.
func (s *Server) shownResult(
	r *http.Request, check func(context.Context, query.Request) ([]bag.Checked, error),
) (candidates, error) {
	selection, err := selectionOf(r)
	if err != nil {
		return candidates{}, err
	}
	request, err := s.searcher.RequestFor(r.Context(), selection)
	if err != nil {
		return candidates{}, err
	}
	accepted, err := check(r.Context(), request)
	return candidates{accepted: accepted}, err
}

// addMatches adds what a search matched, and leads to the bag, which says what that was.
func (s *Server) addMatches(w http.ResponseWriter, r *http.Request) error {
	matches, err := s.shownResult(r, s.bags.CheckMatches)
	if err != nil {
		return err
	}
	contents, err := s.bags.Preview(matches.accepted)
	if err != nil {
		return err
	}
	if _, _, err := s.addForVisitor(w, r, matches); err != nil {
		return err
	}
	tally := contents.Tally()
	http.Redirect(w, r, s.site.URL("/bag",
		"sets", strconv.Itoa(tally.Sets), "whole", strconv.Itoa(tally.Whole),
		"records", strconv.FormatInt(tally.Records.N, 10), "precision", string(tally.Records.Precision),
	), http.StatusSeeOther)
	return nil
}

// addedTally reads what addMatches has put in the address, or returns nil.
func addedTally(params url.Values) *bag.Tally {
	sets, setsErr := strconv.Atoi(params.Get("sets"))
	whole, wholeErr := strconv.Atoi(params.Get("whole"))
	records, recordsErr := strconv.ParseInt(params.Get("records"), 10, 64)
	if cmp.Or(setsErr, wholeErr, recordsErr) != nil {
		return nil
	}
	count := registry.Count{N: records, Precision: registry.Precision(params.Get("precision"))}
	return &bag.Tally{Sets: sets, Whole: whole, Records: bag.Total{Count: count}}
}

func (s *Server) copyOfShared(r *http.Request) (candidates, error) {
	contents, err := s.bags.Contents(shareOf(r))
	if err != nil {
		return candidates{}, err
	}
	requests := make([]bag.ItemRequest, len(contents.Items))
	for i, item := range contents.Items {
		requests[i] = bag.ItemRequest{Repository: item.BaseURL, Set: item.Set, Format: item.Format}
	}
	return s.eachItem(requests)
}

// serveImport answers with the bag itself, since the reasons for what was left out would not fit in a redirect.
func (s *Server) serveImport(w http.ResponseWriter, r *http.Request) error {
	o, failure := s.importing(func() (candidates, error) { return s.uploaded(w, r) })
	secret, outcome := visitorSecret(r), api.Addition{}
	if failure == nil {
		secret, outcome, failure = s.addForVisitor(w, r, o)
	}
	if failure != nil && problemOf(failure).Status >= http.StatusInternalServerError {
		return failure
	}
	shown, err := s.ownBag(w, r, secret)
	if err != nil {
		return err
	}
	if failure != nil {
		shown.ImportFault = problemOf(failure).Detail
		return s.renderBag(w, r, problemOf(failure).Status, shown)
	}
	shown.Imported = &outcome
	return s.renderBag(w, r, http.StatusOK, shown)
}

func (s *Server) uploaded(w http.ResponseWriter, r *http.Request) (candidates, error) {
	r.Body = http.MaxBytesReader(w, r.Body, maxImport)
	if err := r.ParseMultipartForm(maxImport); err != nil {
		return candidates{}, unreadable(err)
	}
	file, _, err := r.FormFile("file")
	if err != nil {
		return candidates{}, refuse(http.StatusBadRequest, "Choose a file to import.")
	}
	defer file.Close()
	return s.imported(file)
}
