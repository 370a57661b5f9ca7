package fetch

import (
	"fmt"
	"log/slog"
	"maps"
	"net/http"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"
)

// Credential is a user and password for Basic authentication at one URL and the paths below it.
// It prints and logs without them; only its JSON holds them.
type Credential struct {
	URL      string `json:"url"`
	User     string `json:"user"`
	Password string `json:"password"`
}

// Format implements fmt.Formatter.
func (c Credential) Format(f fmt.State, _ rune) { _, _ = fmt.Fprint(f, "credential for ", c.URL) }

// LogValue implements slog.LogValuer.
func (c Credential) LogValue() slog.Value { return slog.StringValue(fmt.Sprint(c)) }

// Credentials are all that a session may use.
type Credentials []Credential

// LogValue implements slog.LogValuer.
func (all Credentials) LogValue() slog.Value { return slog.IntValue(len(all)) }

var credentialLine = regexp.MustCompile(`^(\S+)\s+([^\s:]+)(?::|\s+)(.+)$`)

// ParseCredentials reads lines of the form "URL USER PASSWORD" or "URL USER:PASSWORD". The password is
// the rest of the line. Empty lines and those that start with # are skipped. An error gives only a line's number.
func ParseCredentials(text string) (Credentials, error) {
	var all Credentials
	for i, line := range strings.Split(strings.TrimPrefix(text, "\ufeff"), "\n") {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		fields := credentialLine.FindStringSubmatch(line)
		if fields == nil {
			return nil, fmt.Errorf("line %d is not of the form URL USER PASSWORD", i+1)
		}
		if u, failure := parseURL(nil, fields[1]); failure != nil || u.User != nil {
			return nil, fmt.Errorf("line %d does not start with a plain http or https URL", i+1)
		}
		all = append(all, Credential{URL: fields[1], User: fields[2], Password: fields[3]})
	}
	return all, nil
}

// match finds the credential with the longest path that covers target. One for https is never sent by http.
func (all Credentials) match(target *url.URL) (best Credential, found bool) {
	longest := 0
	for _, credential := range all {
		scope, failure := parseURL(nil, credential.URL)
		if failure != nil || !sameServer(scope, target) || scope.Scheme == "https" && target.Scheme != "https" {
			continue
		}
		prefix := asDirectory(scope.Path)
		if len(prefix) > longest && strings.HasPrefix(asDirectory(target.Path), prefix) {
			best, longest = credential, len(prefix)
		}
	}
	return best, longest > 0
}

func asDirectory(urlPath string) string {
	return strings.TrimSuffix(path.Clean("/"+urlPath), "/") + "/"
}

// withoutSecrets drops cookies, and any header in which the server repeats the request's credentials.
// A Location stays, to be followed; no response that is returned has both that and a 3xx status.
func withoutSecrets(header http.Header, request *http.Request) http.Header {
	_, password, authorised := request.BasicAuth()
	token := strings.TrimPrefix(request.Header.Get("Authorization"), "Basic ")
	repeats := func(value string) bool {
		const minSecretLength = 4 // a shorter password is found in any header by chance
		return strings.Contains(value, token) || len(password) >= minSecretLength && strings.Contains(value, password)
	}
	maps.DeleteFunc(header, func(name string, values []string) bool {
		return strings.Contains(name, "Cookie") || strings.Contains(name, "Authorization") ||
			authorised && name != "Location" && slices.ContainsFunc(values, repeats)
	})
	return header
}
