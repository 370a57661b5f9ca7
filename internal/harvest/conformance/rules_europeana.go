package conformance

import (
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/europeana"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

// europeanaOffer returns the newer of Europeana's models that a repository offers, and its prefix, or "".
func europeanaOffer(e *evidence) (europeana.Model, string) {
	for _, model := range []europeana.Model{europeana.EDM, europeana.ESE} {
		for _, format := range e.offered {
			// The prefix counts too, since EDM is often declared with the namespace of RDF.
			if strings.TrimPrefix(strings.ToLower(format.Prefix), "oai_") == string(model) ||
				strings.Contains(format.Namespace, "europeana.eu/schemas/"+string(model)) {
				return model, format.Prefix
			}
		}
	}
	return "", ""
}

func offersEuropeana(e *evidence) outcome {
	if _, prefix := europeanaOffer(e); prefix != "" {
		return passed(e.formats.url, "It offers %s.", quote(prefix))
	}
	if e.formats.err != nil {
		return unverified(formatsNotAvailable)
	}
	return warned(e.formats.url, "It offers neither EDM nor ESE.")
}

func europeanaFields(e *evidence) outcome {
	model, _ := europeanaOffer(e)
	return hasFields(&e.europeana, func(record *xmltree.Node) []string {
		var missing []string
		for _, rule := range europeana.Check(model, metadata.Read(record).Values) {
			missing = append(missing, rule.Text)
		}
		return missing
	})
}
