package profile

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// worldwideDomains are country codes that are sold to anyone. Only their institutional parts, such as edu.co, show a
// country.
var (
	worldwideDomains     = plaintext.WordSet(`ai cc co fm gg io ly me nu sh tk to tv ws`)
	institutionalDomains = plaintext.WordSet(`ac edu gov gob org mil com`)
	americanDomains      = plaintext.WordSet(`edu gov mil`)
)

// country prefers any country code to .edu, which some universities outside the United States have too.
func country(baseURL string, identify *registry.Identify) registry.Finding {
	type clue struct{ what, host string }
	clues := []clue{{"Its host name", registry.Host(baseURL)}}
	for _, address := range slices.Sorted(slices.Values(identify.AdminEmails)) {
		if domain := strings.ToLower(address[strings.LastIndex(address, "@")+1:]); !isPublicMail(domain) {
			clues = append(clues, clue{"Its administrator's address", domain})
		}
	}
	if !IsPlaceholder(identify.Identifier) {
		clues = append(clues, clue{"Its repository identifier", strings.ToLower(identify.Identifier)})
	}
	for _, find := range []func([]string) string{countryCode, americanCode} {
		for _, clue := range clues {
			labels := strings.Split(clue.host, ".")
			region, err := language.ParseRegion(find(labels))
			region = region.Canonicalize()
			if err == nil && region.IsCountry() && len(labels) > 1 {
				return registry.Finding{Value: region.String(), Label: display.English.Regions().Name(region),
					Evidence: fmt.Sprintf("%s ends in .%s.", clue.what, labels[len(labels)-1])}
			}
		}
	}
	return registry.Finding{}
}

func countryCode(labels []string) string {
	switch top := labels[len(labels)-1]; {
	case top == "uk" || top == "scot" || top == "wales" || top == "cymru":
		return "GB"
	case top == "cat" || top == "eus" || top == "gal":
		return "ES"
	case top == "su" || top == "xn--p1ai":
		return "RU"
	case len(top) != 2 || !plaintext.HasLetter(top):
		return ""
	case worldwideDomains[top] && (len(labels) < 2 || !institutionalDomains[labels[len(labels)-2]]):
		return ""
	default:
		return top
	}
}

func americanCode(labels []string) string {
	if americanDomains[labels[len(labels)-1]] {
		return "US"
	}
	return ""
}

// isPublicMail recognises mailboxes that say nothing of where their owner works, and the platforms' default addresses.
func isPublicMail(domain string) bool {
	return slices.Contains([]string{"mail.ru", "yandex.ru", "myu.edu"}, domain) ||
		strings.HasPrefix(domain, "yahoo.") || strings.HasPrefix(domain, "hotmail.")
}
