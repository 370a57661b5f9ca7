package registry

import (
	"crypto/sha256"
	"encoding/base32"
	"errors"
	"fmt"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/idna"
	"golang.org/x/net/publicsuffix"
)

// ID is a repository's permanent ID: it is derived from the first base URL, and stays after a move.
type ID string

// IDLength is the length in bytes of every ID.
const IDLength = 12

const maxURLLength = 2000

var (
	idEncoding   = base32.NewEncoding("abcdefghijkmnpqrstuvwxyz23456789").WithPadding(base32.NoPadding)
	oaiArguments = []string{"verb", "metadataprefix", "set", "from", "until", "identifier", "resumptiontoken"}
	// A colon before a digit starts a port, not the rest of a URL.
	schemePrefix = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9+-]*:(\D|$)`)
)

// CleanURL turns a URL as people write it into a base URL that requests can be
// built on. It adds a missing scheme and drops OAI arguments, a fragment and any
// user and password. The path and other arguments stay as they are. Its errors never repeat the URL.
func CleanURL(raw string) (string, error) {
	u, err := parseURL(raw)
	if err != nil {
		return "", err
	}
	return u.String(), nil
}

func parseURL(raw string) (*url.URL, error) {
	raw = strings.TrimSpace(raw)
	if len(raw) > maxURLLength {
		return nil, fmt.Errorf("not a URL: longer than %d bytes", maxURLLength)
	}
	typedScheme := schemePrefix.MatchString(raw)
	if !typedScheme {
		raw = "http://" + strings.TrimPrefix(raw, "//")
	}
	u, err := url.Parse(raw)
	if err != nil {
		return nil, errors.New("not a URL")
	}
	if u.Scheme != "http" && u.Scheme != "https" {
		return nil, errors.New("not an http or https URL")
	}
	host := strings.TrimSuffix(strings.ToLower(u.Hostname()), ".")
	if host == "" {
		return nil, errors.New("not a URL: it names no host")
	}
	// With no scheme, a lone word or an e-mail address would pass for a host.
	if !typedScheme && (u.User != nil || !strings.ContainsAny(u.Host, ".:")) {
		return nil, errors.New("not a URL")
	}
	if host, err = idna.Punycode.ToASCII(host); err != nil {
		return nil, errors.New("not a URL: its host name is malformed")
	}
	if strings.Contains(host, ":") {
		host = "[" + host + "]"
	}
	if port := u.Port(); port != "" && port != defaultPort(u.Scheme) {
		host += ":" + port
	}
	u.Host, u.User, u.Fragment, u.RawFragment, u.ForceQuery = host, nil, "", "", false
	u.RawQuery = strings.Join(foreignArguments(u.RawQuery), "&")
	return u, nil
}

func defaultPort(scheme string) string {
	if scheme == "https" {
		return "443"
	}
	return "80"
}

// foreignArguments returns the arguments that are not OAI-PMH's, still encoded.
func foreignArguments(rawQuery string) []string {
	arguments := strings.FieldsFunc(strings.ReplaceAll(rawQuery, " ", "%20"), func(r rune) bool {
		return r == '&' || r == '?'
	})
	return slices.DeleteFunc(arguments, func(argument string) bool {
		name, _, _ := strings.Cut(strings.TrimPrefix(argument, "amp;"), "=")
		return slices.Contains(oaiArguments, strings.ToLower(name))
	})
}

// Key is equal for all spellings of one endpoint. It ignores the scheme, the
// host's case, "www.", a default port, a trailing slash and OAI arguments.
func Key(baseURL string) string {
	u, err := parseURL(baseURL)
	if err != nil {
		return baseURL
	}
	key := strings.TrimPrefix(u.Host, "www.") + strings.TrimRight(u.Path, "/")
	if arguments := foreignArguments(u.RawQuery); len(arguments) > 0 {
		slices.Sort(arguments)
		key += "?" + strings.Join(arguments, "&")
	}
	return key
}

// IDFor returns the ID that a new repository at this URL gets. A repository
// that moved there has another, so look a URL up in the store first.
func IDFor(baseURL string) ID {
	return ID(digest(Key(baseURL)))
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return idEncoding.EncodeToString(sum[:8])[:IDLength]
}

// Host returns a URL's host name in lower case, with no port, or "" if it is no URL.
func Host(baseURL string) string {
	u, err := parseURL(baseURL)
	if err != nil {
		return ""
	}
	return u.Hostname()
}

// Site is Host without "www.", which names the same owner.
func Site(baseURL string) string { return strings.TrimPrefix(Host(baseURL), "www.") }

// Domains lists the domains that a URL lies in, widest first, down to the one
// that its institution registered: "uk", "ac.uk", "cam.ac.uk". An IP address has none.
func Domains(baseURL string) []string {
	host := Host(baseURL)
	if _, err := netip.ParseAddr(host); err == nil || host == "" {
		return nil
	}
	registered, err := publicsuffix.EffectiveTLDPlusOne(host)
	if err != nil {
		registered = host
	}
	labels := strings.Split(registered, ".")
	domains := make([]string, len(labels))
	for i := range labels {
		domains[i] = strings.Join(labels[len(labels)-1-i:], ".")
	}
	return domains
}

// RequestURL builds an OAI-PMH request on a base URL, keeping that URL's own
// arguments. arguments are pairs of name and value; a pair with an empty value is left out.
func RequestURL(baseURL, verb string, arguments ...string) string {
	separator := "?"
	if strings.Contains(baseURL, "?") {
		separator = "&"
	}
	request := baseURL + separator + "verb=" + verb
	for pair := range slices.Chunk(arguments, 2) {
		if pair[1] != "" {
			request += "&" + pair[0] + "=" + strings.ReplaceAll(url.QueryEscape(pair[1]), "+", "%20")
		}
	}
	return request
}
