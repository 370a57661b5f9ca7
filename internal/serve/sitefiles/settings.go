package sitefiles

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"net/url"
	"path"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"
)

func (l *loader) addSettings(text []byte) error {
	var document, second yaml.Node
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
		return faultAt(1, "the file is empty; it takes name, logo and links")
	} else if err != nil {
		return syntaxFault(err)
	}
	if err := decoder.Decode(&second); err == nil {
		return faultAt(second.Line, "a second document starts here; remove the line of dashes")
	} else if !errors.Is(err, io.EOF) {
		return syntaxFault(err)
	}
	settings, err := mapping(document.Content[0], "name", "logo", "links", "language")
	if err != nil {
		return err
	}
	if name := settings["name"]; name != nil {
		if l.site.Name, err = scalar(name, "name"); err != nil {
			return err
		}
	}
	if logo := settings["logo"]; logo != nil {
		if _, err := scalar(logo, "logo"); err != nil {
			return err
		}
		if l.site.Logo, err = l.addImage(logo.Value, logo.Line); err != nil {
			return err
		}
	}
	if language := settings["language"]; language != nil {
		locale := l.site.Languages.Match(language.Value)
		if locale == nil {
			return faultAt(language.Line, "the portal does not speak %q; add it as a file in languages/", language.Value)
		}
		l.site.Language = locale.Code
	}
	if links := settings["links"]; links != nil {
		return l.addLinks(links)
	}
	return nil
}

func syntaxFault(err error) error {
	if fault, ok := errors.AsType[*yaml.LoadError](err); ok {
		return faultAt(fault.Mark.Line, "this is not valid YAML: %s", fault.Message)
	}
	return faultAt(1, "this is not valid YAML: %v", err)
}

// mapping returns a node's values by key, and refuses any key but these.
func mapping(node *yaml.Node, keys ...string) (map[string]*yaml.Node, error) {
	known := strings.Join(keys, ", ")
	if node.Kind != yaml.MappingNode {
		return nil, faultAt(node.Line, `expected "key: value", with the keys %s`, known)
	}
	values := map[string]*yaml.Node{}
	for pair := range slices.Chunk(node.Content, 2) {
		key := pair[0]
		if !slices.Contains(keys, key.Value) {
			return nil, faultAt(key.Line, "unknown key %q; the keys are %s", key.Value, known)
		}
		if values[key.Value] != nil {
			return nil, faultAt(key.Line, "%s is given twice", key.Value)
		}
		values[key.Value] = pair[1]
	}
	return values, nil
}

// scalar returns a node's text on one line.
func scalar(node *yaml.Node, key string) (string, error) {
	text := strings.Join(strings.Fields(node.Value), " ")
	if node.Kind != yaml.ScalarNode || text == "" {
		return "", faultAt(node.Line, "%s must be a text", key)
	}
	return text, nil
}

func (l *loader) addLinks(list *yaml.Node) error {
	if list.Kind != yaml.SequenceNode {
		return faultAt(list.Line, `links must be a list, each entry like "- {label: Library, url: https://example.org/}"`)
	}
	for _, node := range list.Content {
		values, err := mapping(node, "label", "url")
		if err != nil {
			return err
		}
		if len(values) < 2 {
			return faultAt(node.Line, "a link needs a label and a url")
		}
		label, labelErr := scalar(values["label"], "label")
		address, urlErr := scalar(values["url"], "url")
		if err := cmp.Or(labelErr, urlErr); err != nil {
			return err
		}
		if address, err = l.resolve(address, values["url"].Line); err != nil {
			return err
		}
		l.site.Links = append(l.site.Links, Link{Label: label, URL: address})
	}
	return nil
}

// resolve checks a link's address. It returns an absolute URL, a fragment, or a path in the portal.
func (l *loader) resolve(address string, line int) (string, error) {
	u, err := url.Parse(address)
	switch {
	case err != nil:
		return "", faultAt(line, "%q is not a URL", address)
	case (u.Scheme == "http" || u.Scheme == "https") && u.Host != "", u.Scheme == "mailto", u.Scheme == "tel":
		return address, nil
	case u.Scheme != "" || u.Host != "":
		return "", faultAt(line, "the link %q must start with https://, http://, mailto:, tel: or /", address)
	case u.Path == "" || strings.HasPrefix(u.Path, "/") && !strings.HasPrefix(u.Path, PagesPath):
		return address, nil
	}
	slug := strings.TrimPrefix(path.Clean(u.Path), PagesPath)
	if !l.slugs[slug] {
		slug, _ = l.versionOf(slug)
	}
	if !l.slugs[slug] {
		return "", faultAt(line, "the link %q leads to no page of the site; one to another site starts with https://", address)
	}
	u.Path, u.RawPath = PagesPath+slug, ""
	return u.String(), nil
}
