package discover

import (
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"
)

// usualPaths gives each platform's marks in its pages, and where it keeps its endpoint. The commonest come first.
var usualPaths = []struct{ marks, paths string }{
	{"open journal systems|open monograph press|open preprint systems|pkp_", "oai index.php/index/oai index/oai"},
	{"dspace|<ds-app|<ds-root", "server/oai/request oai/request dspace-oai/request oai/driver"},
	{"eprints|ep_tm_", "cgi/oai2 perl/oai2"},
	{"bepress|digital commons", "do/oai/ cgi/oai2.cgi"},
	{"contentdm", "oai/oai.php cgi-bin/oai.exe"},
	{"invenio", "oai2d"},
	{"omeka", "oai-pmh-repository/request oai"},
	{"islandora|drupal", "oai/request oai2"},
	{"elsevier.com/solutions/pure|elsevier.com/products/pure|pure portal", "ws/oai"},
	{"hyrax|samvera|blacklight", "catalog/oai"},
	{"dataverse|opus 4|opus4|weko", "oai"},
	{"koha", "cgi-bin/koha/oai.pl"},
	{"access to memory|accesstomemory|atom 2", ";oai"},
	{"dlibra", "oai-pmh-repository.xml dlibra/oai-pmh-repository.xml"},
	{"greenstone", "cgi-bin/oaiserver cgi-bin/oaiserver.cgi"},
	{"mycore", "servlets/OAIDataProvider"},
	{"vufind", "OAI/Server"},
	{"janeway", "api/oai/"},
}

var journalPath = regexp.MustCompile(`^.*/index\.php/[^/]+`)

// guesses lists the URLs at which a site's endpoint may be, the likeliest first: the paths of
// the platform that the page names or shows, and then those of all platforms.
func guesses(home webPage) []string {
	address, err := url.Parse(home.url)
	if err != nil {
		return nil
	}
	var urls []string
	add := func(directories []string, paths string) {
		for _, directory := range directories {
			for suffix := range strings.FieldsSeq(paths) {
				guess := address.Scheme + "://" + address.Host + directory + "/" + suffix
				if !slices.Contains(urls, guess) {
					urls = append(urls, guess)
				}
			}
		}
	}
	directories := installations(address.EscapedPath())
	if journal := journalPath.FindString(address.EscapedPath()); journal != "" {
		add([]string{journal}, "oai")
	}
	for _, evidence := range []string{home.generator, home.html} {
		evidence = strings.ToLower(evidence)
		shows := func(mark string) bool { return strings.Contains(evidence, mark) }
		for _, platform := range usualPaths {
			if slices.ContainsFunc(strings.Split(platform.marks, "|"), shows) {
				add(directories, platform.paths)
			}
		}
	}
	add(directories, "oai oai/request cgi/oai2")
	for _, platform := range usualPaths {
		add([]string{""}, platform.paths)
	}
	return urls[:min(len(urls), maxGuesses)]
}

// installations lists where the software behind a page may be installed: at the page, in its first directory, or at
// the root.
func installations(pagePath string) []string {
	if strings.Contains(path.Base(pagePath), ".") {
		pagePath = path.Dir(pagePath)
	}
	own := strings.TrimRight(strings.TrimPrefix(pagePath, "."), "/")
	first, _, _ := strings.Cut(strings.TrimPrefix(own, "/"), "/")
	return slices.Compact([]string{own, strings.TrimSuffix("/"+first, "/"), ""})
}
