package source

import (
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// ReadYAML reads the few forms of YAML that the built-in thesaurus uses; see its README.
// A general parser would add a noticeable wait to every search from the command line.
func ReadYAML(text string) ([]registry.Concept, error) {
	var concepts []registry.Concept
	number, firstLine := 0, 0
	lacksLabels := func() bool { return len(concepts) > 0 && len(concepts[len(concepts)-1].Labels) == 0 }
	for line := range strings.Lines(text) {
		number++
		trimmed := strings.TrimSpace(line)
		if trimmed == "" || trimmed[0] == '#' {
			continue
		}
		key, value, found := strings.Cut(trimmed, ":")
		value = strings.TrimSpace(value)
		indented := line[0] == ' '
		switch {
		case !found, !indented && value != "", indented && len(concepts) == 0:
			return nil, faultAt(number, "expected an id and a colon, or an indented line such as “  en: maps”")
		case indented:
			if err := setYAMLKey(&concepts[len(concepts)-1], key, value, number); err != nil {
				return nil, err
			}
		case lacksLabels():
			return nil, faultAt(firstLine, "the concept has no label")
		default:
			concepts, firstLine = append(concepts, registry.Concept{ID: key}), number
		}
	}
	if lacksLabels() {
		return nil, faultAt(firstLine, "the concept has no label")
	}
	return concepts, nil
}

const keywordsPrefix = "keywords-"

func setYAMLKey(c *registry.Concept, key, value string, line int) error {
	switch {
	case key == "ddc":
		c.Dewey = strings.Trim(value, `"`)
		if !deweyNumber.MatchString(c.Dewey) {
			return faultAt(line, "%s is not a Dewey number", value)
		}
	case key == "broader":
		c.Broader = splitList(strings.Trim(value, "[]"), ",")
	case key == "related":
		c.Related = splitList(strings.Trim(value, "[]"), ",")
	case len(key) == 2:
		for _, text := range splitList(value, ";") {
			c.Labels = append(c.Labels, registry.Label{Text: text, Language: key})
		}
	case strings.HasPrefix(key, keywordsPrefix):
		for _, text := range splitList(value, ";") {
			c.Keywords = append(c.Keywords, registry.Label{Text: text, Language: key[len(keywordsPrefix):]})
		}
	default:
		return faultAt(line, "%q is not ddc, broader, related, a language such as en, or keywords-en", key)
	}
	return nil
}

// splitList cuts a text at any of the separators, and leaves out what is blank.
func splitList(text, separators string) []string {
	var items []string
	for item := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		item = strings.TrimSpace(item)
		if item != "" {
			items = append(items, item)
		}
	}
	return items
}
