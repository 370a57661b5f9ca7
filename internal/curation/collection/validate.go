package collection

import (
	"maps"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// The longest texts of a collection, in characters.
const (
	maxName        = 200
	maxDescription = 5000
)

// A slug is one step of a setSpec. Being in lower case, it is never the set URL or ID.
var slugSyntax = regexp.MustCompile(`^[a-z0-9][a-z0-9_-]{0,63}$`)

var notInSlug = regexp.MustCompile(`[^a-z0-9]+`)

// SlugFor makes a slug of a name. It is "" if the name has no Latin letters or digits.
func SlugFor(name string) string {
	const longest = 64
	slug := strings.Trim(notInSlug.ReplaceAllString(analysis.Fold(name), "-"), "-")
	return strings.TrimRight(slug[:min(len(slug), longest)], "-")
}

// validate normalises a collection, and checks it against all the others.
func validate(c *registry.Collection, all map[string]registry.Collection) (err error) {
	c.Name, c.Description = strings.Join(strings.Fields(c.Name), " "), strings.TrimSpace(c.Description)
	switch {
	case !slugSyntax.MatchString(c.Slug):
		return registry.Refuse("“%s” cannot be a slug. Use up to 64 lower-case letters, digits, hyphens and underscores, starting with a letter or a digit.", c.Slug)
	case strings.HasPrefix(c.Slug, registry.PlatformPrefix):
		return registry.Refuse("Slugs that start with “%s” are kept for the platforms' collections.",
			registry.PlatformPrefix)
	case c.Name == "":
		return registry.Refuse("A collection needs a name.")
	case utf8.RuneCountInString(c.Name) > maxName:
		return registry.Refuse("A collection's name has at most %d characters.", maxName)
	case utf8.RuneCountInString(c.Description) > maxDescription:
		return registry.Refuse("A collection's description has at most %d characters.", maxDescription)
	}
	if err := checkParent(c, all); err != nil {
		return err
	}
	c.Query, err = savedQuery(c.Query)
	return err
}

func checkParent(c *registry.Collection, all map[string]registry.Collection) error {
	if strings.HasPrefix(c.Parent, registry.PlatformPrefix) {
		return registry.Refuse("“%s” is a platform's collection, and can hold no other.", c.Parent)
	}
	for slug := c.Parent; slug != ""; slug = all[slug].Parent {
		if slug == c.Slug {
			return registry.Refuse("“%s” cannot be inside “%s”: it would be inside itself.", c.Slug, c.Parent)
		}
		if _, ok := all[slug]; !ok {
			return registry.Refuse("There is no collection “%s” to be the parent.", slug)
		}
	}
	return nil
}

// savedQuery is stricter than a results page, where a misspelt parameter is
// ignored: here that would make a collection of everything, and nobody would see why.
func savedQuery(text string) (string, error) {
	if text = strings.TrimSpace(text); text == "" {
		return "", nil
	}
	if address, parameters, ok := strings.Cut(text, "?"); ok && !strings.Contains(address, "=") {
		text, _, _ = strings.Cut(parameters, "#")
	}
	if _, err := query.ParseSaved(text); err != nil {
		return "", registry.Refuse("%v", err)
	}
	params, _ := url.ParseQuery(text) // ParseSaved has read it
	params.Del("lang")                // of the page whose address this is
	for _, name := range slices.Sorted(maps.Keys(params)) {
		if !isSearchParameter(name) {
			return "", registry.Refuse("“%s” is no parameter of a search. Write a saved query like q=maps&format=mods, or give the address of a results page.", name)
		}
	}
	params.Del("page")
	params.Del("per_page")
	if len(params) == 0 {
		params.Set("q", "") // selects everything, whereas an empty Query means no saved search
	}
	return params.Encode(), nil
}

func isSearchParameter(parameter string) bool {
	return query.Facet(parameter).Title() != "" ||
		slices.Contains([]string{"q", "cql", "in", "view", "repository", "sort", "page", "per_page"}, parameter)
}
