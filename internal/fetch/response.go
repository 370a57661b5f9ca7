package fetch

import (
	"bytes"
	"fmt"
	"html"
	"maps"
	"mime"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Response is a server's answer.
type Response struct {
	URL        string // that answered, after redirects
	Redirected bool
	Moved      string // where the redirects led for as long as they were permanent, or ""
	Status     int
	Header     http.Header        // without cookies or credentials
	Body       []byte             // decompressed; as much as came, if it broke off
	Warnings   []registry.Warning // about its compression

	broken     *Error // why the body is not whole
	host       string
	heldUntil  time.Time
	authorised bool
}

func (r *Response) redirects() bool {
	return r.Status/100 == 3 && r.Header.Get("Location") != ""
}

// Err says what is wrong with the response as HTTP: a bot wall, a status other than 2xx, or a body that is not whole.
func (r *Response) Err() error {
	status := strings.TrimSpace(fmt.Sprintf("HTTP %d %s", r.Status, http.StatusText(r.Status)))
	failure := &Error{Kind: BadStatus, HTTPStatus: r.Status}
	switch wall := r.botWall(); {
	case wall != "":
		failure.Kind = BotWall
		failure.Reason = "A bot wall (" + wall + ") answers with a challenge; the site should exempt this path from it."
	case r.Status/100 == 2 && r.broken != nil:
		return r.broken
	case r.Status/100 == 2:
		return nil
	case !r.heldUntil.IsZero():
		failure = deferredError(r.host, r.heldUntil)
		failure.HTTPStatus = r.Status
	case r.Status == http.StatusUnauthorized && r.authorised:
		failure.Kind, failure.Reason = Refused, "It refuses the user and password given ("+status+")."
	case r.Status == http.StatusUnauthorized:
		failure.Kind, failure.Reason = Refused, "It wants a user and password ("+status+")."
	case r.Status == http.StatusForbidden && r.Header.Get("Retry-After") == "":
		failure.Kind, failure.Reason = Refused, "It refuses us access ("+status+")."
	default:
		failure.Reason, failure.Invited = "It answers "+status+r.Titled()+".", retryAfter(r.Status, r.Header) > 0
	}
	return failure
}

// Charset returns the charset parameter of the Content-Type, or "".
func (r *Response) Charset() string {
	_, parameters, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	return parameters["charset"]
}

// Headers lists the headers by name, cut to a size that is fit to be stored.
func (r *Response) Headers() []registry.Header {
	const mostHeaders, longestValue = 100, 1000
	var headers []registry.Header
	for _, name := range slices.Sorted(maps.Keys(r.Header)) {
		for _, value := range r.Header[name] {
			headers = append(headers, registry.Header{Name: name, Value: Excerpt(value, longestValue)})
		}
	}
	return headers[:min(len(headers), mostHeaders)]
}

var pageTitle = regexp.MustCompile(`(?i)<title[^>]*>([^<]*)`)

// Titled returns a clause that names the page's title, to end a sentence with, or "" if it has none.
func (r *Response) Titled() string {
	// A page made for a request with a password might repeat it.
	if match := pageTitle.FindSubmatch(r.head()); match != nil && !r.authorised {
		if title := Excerpt(html.UnescapeString(string(match[1])), 100); title != "" {
			return ", titled “" + registry.HideEmails(title) + "”"
		}
	}
	return ""
}

func (r *Response) head() []byte { return r.Body[:min(len(r.Body), 64<<10)] }

// botWalls lists bot challenges, each known by a header or a marker that the pages behind it do not have.
var botWalls = []struct{ name, header, mark string }{
	{"Cloudflare", "Cf-Mitigated", "_cf_chl_opt"},
	{"Cloudflare", "", "cf-browser-verification"},
	{"Cloudflare", "", "<title>Just a moment...</title>"},
	{"Cloudflare", "", "<title>Attention Required! | Cloudflare</title>"},
	{"AWS WAF", "X-Amzn-Waf-Action", "window.gokuProps"},
	{"Anubis", "", "anubis_challenge"},
	{"Anubis", "", "/.within.website/"},
	{"Anubis", "", "re not a bot!</title>"}, // the apostrophe before it is escaped in several ways
	{"Imperva", "", "Incapsula incident ID"},
	{"DataDome", "", "captcha-delivery.com"},
	{"Sucuri", "", "sucuri_cloudproxy_js"},
	{"SiteGround", "", "/.well-known/sgcaptcha/"},
	{"DDoS-Guard", "", "/.well-known/ddos-guard/js-challenge"},
}

var startsAsPage = regexp.MustCompile(`(?i)<(!doctype html|html|head|script|meta)[\s>]`)

func (r *Response) botWall() string {
	head := r.head()
	isPage := startsAsPage.Match(head[:min(len(head), 1024)])
	for _, wall := range botWalls {
		if r.Header.Get(wall.header) != "" || isPage && bytes.Contains(head, []byte(wall.mark)) {
			return wall.name
		}
	}
	return ""
}
