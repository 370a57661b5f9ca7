package conformance

import (
	"strings"
)

var europeanaRequirements = []requirement{
	need("a title or a description", "title description", anything),
	need("a subject, type or place", "subject type coverage spatial temporal", anything),
	need("a Europeana type", "type", `^(TEXT|IMAGE|SOUND|VIDEO|3D)\b`),
	need("a rights statement's URL", "rights", `creativecommons\.org|rightsstatements\.org|europeana\.eu/rights`),
	need("a dataProvider", "dataProvider", anything),
	need("a provider", "provider", anything),
	need("isShownAt or isShownBy", "isShownAt isShownBy", `https?://`),
}

func europeanaPrefix(e *evidence) string {
	for _, name := range []string{"edm", "ese"} {
		for _, format := range e.offered {
			if strings.TrimPrefix(strings.ToLower(format.Prefix), "oai_") == name ||
				strings.Contains(format.Namespace, "europeana.eu/schemas/"+name) {
				return format.Prefix
			}
		}
	}
	return ""
}

func offersEuropeana(e *evidence) outcome {
	if prefix := europeanaPrefix(e); prefix != "" {
		return passed(e.formats.url, "It offers %s.", quote(prefix))
	}
	if e.formats.err != nil {
		return unverified(formatsNotAvailable)
	}
	return warned(e.formats.url, "It offers neither EDM nor ESE.")
}

func europeanaFields(e *evidence) outcome {
	return hasFields(&e.europeana, unmet(europeanaRequirements))
}
