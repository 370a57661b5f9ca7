package web

import (
	"cmp"
	"net/http"
	"strings"

	"github.com/oaiscout/oaiscout/internal/curation/admin"
	"github.com/oaiscout/oaiscout/views"
)

// adminCookie goes to the whole portal, since the pages of works and bags have forms for the operator.
func (s *Server) adminCookie() keyCookie {
	return keyCookie{"oaiscout_operator", cmp.Or(s.site.Prefix, "/"), admin.SessionLife}
}

func adminOff() error {
	return refuse(http.StatusNotFound, "Administration is off. The operator turns it on with --admin-token-file.")
}

// checkBearer lets a request pass only with the admin token in its Authorization header.
func (s *Server) checkBearer(w http.ResponseWriter, r *http.Request) error {
	if s.config.Admin == nil {
		return adminOff()
	}
	err := refuse(http.StatusUnauthorized, "This needs the admin token, in the header “Authorization: Bearer TOKEN”.")
	if scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " "); strings.EqualFold(scheme, "Bearer") {
		err = s.checkAdminToken(r, token, http.StatusUnauthorized)
	}
	if err != nil {
		w.Header().Set("WWW-Authenticate", "Bearer")
	}
	return err
}

func (s *Server) checkAdminToken(r *http.Request, token string, statusIfWrong int) error {
	return s.checkSecret(r, s.config.Admin.IsToken(token), refuse(statusIfWrong, "That is not the admin token."))
}

// handleAdminPage registers a page that shows a sign-in form in its place until the operator has signed in.
func (s *Server) handleAdminPage(path string, show formPage, do actions) {
	do["sign-out"] = func(w http.ResponseWriter, r *http.Request) error {
		s.config.Admin.EndSession(s.adminCookie().in(r))
		return s.signOut(s.adminCookie())(w, r)
	}
	// A second click on the button that signed in.
	do["sign-in"] = func(w http.ResponseWriter, r *http.Request) error { return s.back(w, r, "", nil) }
	outside := actions{}
	for name := range do {
		outside[name] = notSignedIn
	}
	outside["sign-in"] = s.signInAdmin
	s.handleForms(path, func(w http.ResponseWriter, r *http.Request) error {
		switch {
		case s.config.Admin == nil:
			return adminOff()
		case s.config.Admin.HasSession(s.adminCookie().in(r)):
			return s.serveForms(w, r, show, do)
		}
		return s.serveForms(w, r, s.showAdminSignIn, outside)
	})
}

func notSignedIn(http.ResponseWriter, *http.Request) error {
	return refuse(http.StatusForbidden, "You are not signed in, so nothing was done.")
}

func (s *Server) showAdminSignIn(w http.ResponseWriter, r *http.Request, form views.Form) error {
	if form.Status == http.StatusOK {
		form = views.Form{Status: http.StatusForbidden} // this is not the page that was asked for
	}
	return render(w, r, form.Status, views.AdminSignInPage(s.privatePage(r, "Administration"), form))
}

func (s *Server) signInAdmin(w http.ResponseWriter, r *http.Request) error {
	if err := s.checkAdminToken(r, r.PostForm.Get("secret"), http.StatusForbidden); err != nil {
		return err
	}
	s.setCookie(w, r, s.adminCookie(), s.config.Admin.StartSession())
	return s.back(w, r, "", nil)
}
