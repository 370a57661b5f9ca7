package conformance

import (
	"regexp"
	"slices"

	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	dcStart = `  <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/
        http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
`
	repositoryExample = "<description>\n" + dcStart +
		`    <dc:description xml:lang="en">Theses, articles and survey data on coastal
      engineering and marine ecology, from 1960 on.</dc:description>
    <dc:subject xml:lang="en">Coastal engineering</dc:subject>
  </oai_dc:dc>
</description>`
	setExample = "<setDescription>\n" + dcStart +
		`    <dc:description xml:lang="en">About 1,200 nautical charts of the North Sea
      and its harbours, printed between 1750 and 1920.</dc:description>
    <dc:subject xml:lang="en">Nautical charts</dc:subject>
    <dc:subject xml:lang="en">North Sea</dc:subject>
    <dc:language>en</dc:language>
  </oai_dc:dc>
</setDescription>`
)

var defaultName = regexp.MustCompile(`(?i)^(dspace( at my university)?|contentdm server repository|` +
	`(my |test |oai |oai-pmh )*(repository|archive)|root dataverse oai archive)?$`)

var discoverabilityRules = []rule{
	{id: "describes-name", title: "Its name is its own", section: "OAI-PMH 4.2", judge: ownName,
		advice: "Name the institution or the collection in repositoryName: it is the first thing that people search."},
	{id: "describes-repository", title: "It says what it holds", section: "OAI-PMH 4.2", judge: describesItself,
		example: repositoryExample,
		advice:  "Add a description to Identify that names the subjects, places, periods and kinds of material."},
	{id: "describes-identifier", title: "It declares a repository identifier of its own",
		section: "OAI identifier guidelines", judge: ownIdentifier,
		advice: "Add an oai-identifier description with a domain name of yours, " +
			"so that a record's identifier leads back to you."},
	{id: "describes-set-names", title: "Sets have names", section: "OAI-PMH 2.6",
		advice: "Give each set a setName that makes sense away from your site.",
		judge: everySet("have no name but their spec",
			func(s *registry.Set) bool { return s.Name != "" && s.Name != s.Spec })},
	{id: "describes-sets", title: "Sets have descriptions", section: "OAI-PMH 4.6", example: setExample,
		advice: "Add a setDescription of a sentence or two to each set. Aggregators choose sets by it.",
		judge: everySet("have no description", func(s *registry.Set) bool {
			return s.Description() != "" && s.Description() != s.Name
		})},
	{id: "describes-set-subjects", title: "Sets have subjects", section: "OAI-PMH 4.6", example: setExample,
		advice: "Add a few dc:subject elements to each setDescription, from a known vocabulary if you can.",
		judge: everySet("have no subject", func(s *registry.Set) bool {
			return s.Fields.First(registry.RoleSubject) != ""
		})},
}

func ownName(e *evidence) outcome {
	if defaultName.MatchString(e.identity.Name) {
		return warned(e.identify.url, "%s could be any repository's name.", quote(e.identity.Name))
	}
	return passed(e.identify.url, "It is called %s.", quote(e.identity.Name))
}

func describesItself(e *evidence) outcome {
	if text := e.identity.Fields().First(registry.RoleDescription); text != "" {
		return passed(e.identify.url, "It says %s.", quote(text))
	}
	return warned(e.identify.url, "Identify has no description of the content.")
}

func ownIdentifier(e *evidence) outcome {
	switch identifier := e.identity.Identifier; {
	case identifier == "":
		return warned(e.identify.url, "Identify has no oai-identifier description.")
	case profile.IsPlaceholder(identifier):
		return warned(e.identify.url, "%s is a default that many repositories share.", quote(identifier))
	default:
		return passed(e.identify.url, "It declares %s.", quote(identifier))
	}
}

// everySet leaves out the sets of a convention, such as ddc:510, whose spec says what they hold.
func everySet(problem string, good func(*registry.Set) bool) func(*evidence) outcome {
	return func(e *evidence) outcome {
		sets := slices.DeleteFunc(slices.Clone(e.setList), func(set registry.Set) bool {
			_, conventional := profile.Explain(set.Spec)
			return conventional
		})
		total := len(sets)
		if total == 0 {
			return unverified("None of the sets that were read needs this.")
		}
		bad := slices.DeleteFunc(sets, func(set registry.Set) bool { return good(&set) })
		if len(bad) == 0 {
			return passed(e.sets.first.url, "Sets that %s: none of %d.", problem, total)
		}
		return warned(e.sets.first.url, "Sets that %s: %d of %d, such as %s.", problem, len(bad), total,
			quote(bad[0].Spec))
	}
}
