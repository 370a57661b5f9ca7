package conformance

import (
	"regexp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const dcTerms = "DCMI Metadata Terms"

var (
	w3cDate = `\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01])(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?)?)?`
	// OpenAIRE puts the end of an embargo in dc:date.
	standardDate     = regexp.MustCompile(`^(info:eu-repo/date/embargoEnd/)?` + w3cDate + `(/` + w3cDate + `)?$`)
	standardLanguage = regexp.MustCompile(`^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$`)
	// damagedText is U+FFFD, or UTF-8 that was read as Windows-1252: "Ã©" for "é", "â€™" for an apostrophe.
	damagedText = regexp.MustCompile(`\x{FFFD}|[ÃÂ][\x{A1}-\x{BF}]|â€|([ÐÑÎÏØÙ][\x{A1}-\x{BF}]){2}`)
)

var metadataRules = []rule{
	presence("title", registry.RoleTitle),
	presence("creator", registry.RoleCreator),
	presence("date", registry.RoleDate),
	presence("type", registry.RoleType),
	presence("language", registry.RoleLanguage),
	presence("rights", registry.RoleRights),
	{id: "metadata-link", title: "Records link to their resource", section: dcTerms + ", identifier", judge: links,
		advice: "Put each resource's own http or https address, preferably a DOI or handle, in dc:identifier."},
	{id: "metadata-date-form", title: "Dates are in ISO 8601", section: dcTerms + ", date",
		judge:  standardForm(registry.RoleDate, standardDate.MatchString),
		advice: "Write dc:date as YYYY, YYYY-MM or YYYY-MM-DD, and a period as two of them around a slash."},
	{id: "metadata-language-form", title: "Languages are ISO 639 codes", section: dcTerms + ", language",
		judge:  standardForm(registry.RoleLanguage, isLanguageCode),
		advice: "Write one code such as en, eng or en-GB in each dc:language."},
	{id: "metadata-encoding", title: "Text is not damaged", section: "OAI-PMH 3.2", judge: undamaged,
		advice: "Find where UTF-8 is read as another encoding, often in the database connection, " +
			"and mend the stored text."},
	{id: "metadata-placeholder", title: "Identifiers are not placeholders", section: "OAI-PMH 2.4",
		judge:  noPlaceholders,
		advice: "Configure your own host name and handle prefix in place of those that the software came with."},
}

const noSample = "No live record was read in oai_dc."

func presence(element string, role registry.Role) rule {
	return rule{id: "metadata-" + element, title: "Records have dc:" + element, section: dcTerms + ", " + element,
		advice: "Map a field to dc:" + element + ", and fill it in for every record.",
		judge: func(e *evidence) outcome {
			return everySample(e, "lack dc:"+element,
				func(s registry.Sample) bool { return s.Fields.First(role) != "" })
		}}
}

// everySample passes if every sample is good, and else names the first that is not.
// problem completes "Records that".
func everySample(e *evidence, problem string, good func(registry.Sample) bool) outcome {
	if len(e.samples) == 0 {
		return unverified(noSample)
	}
	bad := slices.DeleteFunc(slices.Clone(e.samples), good)
	total := len(e.samples)
	if len(bad) == 0 {
		return passed(e.records.first.url, "Records that %s: none of %d.", problem, total)
	}
	return warned(e.recordURL(bad[0]), "Records that %s: %d of %d, such as %s.", problem, len(bad), total,
		quote(bad[0].Identifier))
}

func (e *evidence) recordURL(sample registry.Sample) string {
	if e.static {
		return e.baseURL
	}
	return registry.RequestURL(e.movedTo, "GetRecord", "identifier", sample.Identifier, "metadataPrefix", sample.Format)
}

func linksOf(sample registry.Sample) []string {
	return slices.DeleteFunc(sample.Fields.Values(registry.RoleIdentifier), func(value string) bool {
		return !strings.HasPrefix(value, "http://") && !strings.HasPrefix(value, "https://")
	})
}

func links(e *evidence) outcome {
	found := everySample(e, "have no link", func(s registry.Sample) bool { return len(linksOf(s)) > 0 })
	differs := func(s registry.Sample) bool { return !slices.Equal(linksOf(s), linksOf(e.samples[0])) }
	if found.result == registry.Pass && len(e.samples) > 1 && !slices.ContainsFunc(e.samples, differs) {
		return warned(found.request, "All %d records have the same link, %s.", len(e.samples),
			quote(linksOf(e.samples[0])[0]))
	}
	return found
}

func isLanguageCode(value string) bool {
	_, _, known := profile.Language(value)
	return standardLanguage.MatchString(value) &&
		(known || slices.Contains([]string{"und", "mul", "zxx", "mis"}, value))
}

func standardForm(role registry.Role, standard func(string) bool) func(*evidence) outcome {
	return func(e *evidence) outcome {
		var total, odd int
		var example outcome
		for _, sample := range e.samples {
			for _, value := range sample.Fields.Values(role) {
				total++
				if standard(value) {
					continue
				}
				odd++
				if odd == 1 {
					example = outcome{request: e.recordURL(sample), detail: quote(value)}
				}
			}
		}
		switch {
		case total == 0:
			return unverified("No record that was read has a " + string(role) + ".")
		case odd > 0:
			return warned(example.request, "Values in another form: %d of %d, such as %s.", odd, total, example.detail)
		}
		return passed(e.records.first.url, "True of the %s read.", registry.Counted(total, "value"))
	}
}

func undamaged(e *evidence) outcome {
	return everySample(e, "show signs of a wrong encoding", func(s registry.Sample) bool {
		return !damagedText.MatchString(s.XML) // its fields have been repaired
	})
}

func noPlaceholders(e *evidence) outcome {
	return everySample(e, "have a placeholder such as localhost or the handle prefix 123456789",
		func(s registry.Sample) bool {
			return !profile.IsPlaceholder(s.Identifier) &&
				!slices.ContainsFunc(s.Fields.Values(registry.RoleIdentifier), profile.IsPlaceholder)
		})
}
