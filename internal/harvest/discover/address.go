package discover

import (
	"errors"
	"net/netip"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/publicsuffix"

	"github.com/oaiscout/oaiscout/internal/registry"
)

var (
	errNoURL = errors.New("no URL")

	scheme        = regexp.MustCompile(`(?i)\b[a-z][a-z0-9+]*:/`)
	nextURL       = regexp.MustCompile(`(?i)[,;|]+(https?://)`)
	documentation = regexp.MustCompile(`(?i)\.(html?|pdf|xs[dl]t?|css|js|png|gif|jpe?g|svg|zip)$|` +
		`^https?://[^/]*(openarchives\.org/(oai/|pmh)|wikipedia\.org/)`)
	oaiWord = regexp.MustCompile(`(^|[^A-Za-z]|[Ww]eb|dare)(?i:oai)|OAI|/pmh\b|` +
		`(?i:oai)($|[^a-z]|pmh|server|provider|handler)`)
	hostName = regexp.MustCompile(`^([a-z0-9_-]+\.)+([a-z]{2,}|xn--[a-z0-9-]+)$`)
)

// addresses finds the URLs in a line or a cell, cleaned. It returns at least one, or an error.
func addresses(text string) ([]string, error) {
	words := strings.FieldsFunc(nextURL.ReplaceAllString(text, " $1"), endsAddress)
	var urls []string
	cause := errNoURL
	for i, word := range words {
		word = trimPunctuation(word)
		start := scheme.FindStringIndex(word)
		// In a sentence, "e.g." or a file's name would pass for an address with no scheme.
		if start == nil && (!namesHost(word) || len(words) > 1 && !strings.Contains(word, "/")) {
			continue
		}
		if start != nil && !namesHost(word[:start[0]]) {
			word = trimPunctuation(word[start[0]:])
		}
		if i == len(words)-2 && !looksLikeEndpoint(word) && isRestOfPath(words[i+1]) {
			word += "%20" + words[i+1] // a journal's name with a space in it
		}
		if url, err := registry.CleanURL(word); err != nil {
			cause = err
		} else {
			urls = append(urls, url)
		}
	}
	if urls == nil {
		return nil, cause
	}
	return urls, nil
}

func endsAddress(r rune) bool {
	return unicode.IsSpace(r) || unicode.IsControl(r) || strings.ContainsRune("\"<>“”«»`\u200b\u200e\u200f\ufeff", r)
}

func isRestOfPath(word string) bool {
	return strings.HasSuffix(word, "/oai") && !namesHost(word) && !scheme.MatchString(word)
}

// trimPunctuation removes what a sentence, a quotation or brackets put around an address.
func trimPunctuation(word string) string {
	word = strings.TrimRight(strings.TrimLeft(word, "('‘[*"), ".,;'’*")
	if strings.Count(word, ")") > strings.Count(word, "(") || strings.Count(word, "]") > strings.Count(word, "[") {
		word = strings.TrimRight(word, ")]")
	}
	return word
}

// namesHost reports whether a word with no scheme starts with something that can only be a host.
func namesHost(word string) bool {
	if !strings.ContainsAny(word, ".:") {
		return false
	}
	host := registry.Host(word)
	if _, err := netip.ParseAddr(host); err == nil || host == "localhost" {
		return true
	}
	if !hostName.MatchString(host) {
		return false
	}
	top := host[strings.LastIndex(host, ".")+1:]
	_, delegated := publicsuffix.PublicSuffix(top)
	return delegated || top == "example" || top == "test" || strings.ContainsAny(word, "/:")
}

// looksLikeEndpoint reports whether a URL says "oai", as nearly all endpoints do.
func looksLikeEndpoint(url string) bool {
	return oaiWord.MatchString(url) && !documentation.MatchString(url) && !isPersistentIdentifier(url)
}

func isPersistentIdentifier(url string) bool {
	return slices.Contains([]string{"doi.org", "dx.doi.org", "hdl.handle.net"}, registry.Site(url))
}

func (t target) fits(url string) bool { return looksLikeEndpoint(url) == (t == endpoints) }
