package web

import (
	"net/http"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/views"
)

// formPage shows a page with forms: fresh, or again after one of them was refused.
type formPage func(http.ResponseWriter, *http.Request, views.Form) error

// actions are what a page's forms do, by the value of their field "do".
type actions map[string]handler

// serveForms answers both GET and POST for a page whose forms are sent to its own address.
// If an action is refused, the page comes back with the cause and with all that was typed.
func (s *Server) serveForms(w http.ResponseWriter, r *http.Request, show formPage, do actions) error {
	if r.Method != http.MethodPost {
		return show(w, r, views.Form{Status: http.StatusOK, Done: views.Done(r.URL.Query().Get("done"))})
	}
	if err := r.ParseForm(); err != nil {
		return unreadable(err)
	}
	err := refuse(http.StatusBadRequest, "That cannot be done from this page.")
	if action := do[r.PostForm.Get("do")]; action != nil {
		err = action(w, r)
	}
	if err == nil {
		return nil
	}
	problem := problemOf(err)
	if problem.Status == http.StatusInternalServerError {
		return err
	}
	setRetryAfter(w, err)
	return show(w, r, views.Form{Status: problem.Status, Problem: problem.Detail, Typed: r.PostForm})
}

// handleForms registers one handler for both GET and POST.
func (s *Server) handleForms(path string, serve handler) {
	s.handle("GET "+path, serve)
	s.handle("POST "+path, serve)
}

// back ends an action that did not fail by going back to its page, which then says what was done.
func (s *Server) back(w http.ResponseWriter, r *http.Request, done views.Done, err error) error {
	if err != nil {
		return err
	}
	params := r.URL.Query()
	params.Del("done")
	if done != "" {
		params.Set("done", string(done))
	}
	http.Redirect(w, r, s.site.QueryURL(r.URL.EscapedPath(), params), http.StatusSeeOther)
	return nil
}

// thenBack makes an action of a function that only changes something.
func (s *Server) thenBack(done views.Done, change func(*http.Request) error) handler {
	return func(w http.ResponseWriter, r *http.Request) error { return s.back(w, r, done, change(r)) }
}

// privatePage is a page that search engines have no use for.
func (s *Server) privatePage(r *http.Request, title string) *views.Page {
	page := s.page(r, title)
	page.NoIndex = true
	return page
}

// lines splits the text of a textarea.
func lines(text string) []string { return strings.Split(strings.ReplaceAll(text, "\r", ""), "\n") }

// keyCookie holds a secret in the browser, which sends it only to the pages that it opens.
type keyCookie struct {
	name, path string
	life       time.Duration
}

// in returns "" if the request has no such cookie.
func (c keyCookie) in(r *http.Request) string {
	if cookie, err := r.Cookie(c.name); err == nil {
		return cookie.Value
	}
	return ""
}

// setCookie deletes the cookie if the key is "".
func (s *Server) setCookie(w http.ResponseWriter, r *http.Request, c keyCookie, key string) {
	cookie := &http.Cookie{
		Name: c.name, Value: strings.TrimSpace(key), Path: c.path, MaxAge: int(c.life.Seconds()),
		HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: strings.HasPrefix(s.absolute(r, ""), "https:"),
	}
	if key == "" {
		cookie.MaxAge = -1
	}
	http.SetCookie(w, cookie)
}

// signOut is the action that deletes a cookie.
func (s *Server) signOut(c keyCookie) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		s.setCookie(w, r, c, "")
		return s.back(w, r, "", nil)
	}
}

// signIn is the action that keeps the typed secret in a cookie, if it opens the page.
func (s *Server) signIn(c keyCookie, opens func(key string) (bool, error), wrong string) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		key := r.PostForm.Get("secret")
		right, err := opens(key)
		if err != nil {
			return err
		}
		if err := s.checkSecret(r, right, refuse(http.StatusForbidden, "%s", wrong)); err != nil {
			return err
		}
		s.setCookie(w, r, c, key)
		return s.back(w, r, "", nil)
	}
}
