package normal

import (
	"slices"
	"strings"

	"golang.org/x/text/language"
)

const (
	creativeCommons = "http://creativecommons.org/"
	statements      = "http://rightsstatements.org/vocab/"
	zero            = creativeCommons + "publicdomain/zero/1.0/"
	publicDomain    = creativeCommons + "publicdomain/mark/1.0/"
)

var (
	licenceCodes    = []string{"by", "by-sa", "by-nd", "by-nc", "by-nc-sa", "by-nc-nd"}
	licenceVersions = []string{"1.0", "2.0", "2.1", "2.5", "3.0", "4.0"}

	// statementLabels are the statements of RightsStatements.org.
	statementLabels = map[string]string{
		"InC":       "In Copyright",
		"InC-OW-EU": "In Copyright - EU Orphan Work",
		"InC-EDU":   "In Copyright - Educational Use Permitted",
		"InC-NC":    "In Copyright - Non-Commercial Use Permitted",
		"InC-RUU":   "In Copyright - Rights-holder(s) Unlocatable or Unidentifiable",
		"NoC-CR":    "No Copyright - Contractual Restrictions",
		"NoC-NC":    "No Copyright - Non-Commercial Use Only",
		"NoC-OKLR":  "No Copyright - Other Known Legal Restrictions",
		"NoC-US":    "No Copyright - United States",
		"CNE":       "Copyright Not Evaluated",
		"UND":       "Copyright Undetermined",
		"NKC":       "No Known Copyright",
	}
	statementByLabel = func() map[string]string {
		ids := map[string]string{}
		for id, label := range statementLabels {
			ids[compact(label)] = id
		}
		return ids
	}()

	// conditionWords are the names of the licences' conditions, compacted, as their titles give them.
	conditionWords = []struct {
		code  string
		words string
	}{
		{"by", `attribution namensnennung atribucion reconocimiento atribuicao attribuzione paternite naamsvermelding
			αναφοραδημιουργου uznanieautorstwa`},
		{"nc", `noncommercial nichtkommerziell keinekommerzielle nocomercial naocomercial utilisationcommerciale
			nietcommercieel μηεμπορικη niekomercyjne`},
		{"sa", `sharealike gleichenbedingungen compartirigual compartilhaigual stessomodo memesconditions gelijkdelen
			παρομοιαδιανομη samychwarunkach`},
		{"nd", `noderiv keinebearbeitung sinderivad sinobraderivada sinobrasderivadas semderiva operederivate
			pasdemodification geenafgeleide οχιπαραγωγα bezutworow`},
	}
	// portNames are the countries after a version, in the titles that repositories most often give.
	portNames = map[string]string{
		"united": "us", "us": "us", "usa": "us", "germany": "de", "deutschland": "de", "spain": "es", "espana": "es",
		"france": "fr", "italy": "it", "italia": "it", "brazil": "br", "brasil": "br", "netherlands": "nl",
		"nederland": "nl", "australia": "au", "austria": "at", "osterreich": "at", "switzerland": "ch", "schweiz": "ch",
		"poland": "pl", "polska": "pl", "portugal": "pt", "greece": "gr", "canada": "ca", "mexico": "mx", "chile": "cl",
		"colombia": "co", "argentina": "ar", "peru": "pe", "ecuador": "ec", "ireland": "ie", "igo": "igo", "uk": "uk",
		"ελλαδα": "gr",
	}
)

// LicenceURI finds the address of a Creative Commons licence or of a rights statement in text,
// and gives it in the form that Europeana takes: with http, no "www", no language and a final slash.
func LicenceURI(text string) (string, bool) {
	if !strings.Contains(text, "/") {
		return "", false
	}
	lower := strings.ToLower(text)
	if path := pathAfter(lower, "creativecommons.org/"); len(path) >= 3 {
		switch {
		case path[0] == "licenses":
			return licenceAt(path[1], path[2], append(path, "")[3])
		case path[0] == "publicdomain" && (path[1] == "zero" || path[1] == "mark"):
			return creativeCommons + "publicdomain/" + path[1] + "/1.0/", true
		}
	}
	if path := pathAfter(lower, "rightsstatements.org/"); len(path) >= 2 {
		for id := range statementLabels {
			if strings.EqualFold(id, path[1]) {
				return statements + id + "/1.0/", true
			}
		}
	}
	return "", false
}

func pathAfter(text, host string) []string {
	_, path, found := strings.Cut(text, host)
	if !found {
		return nil
	}
	if end := strings.IndexAny(path, ` ?#"'<>()[],;`); end >= 0 {
		path = path[:end]
	}
	return strings.Split(strings.TrimRight(path, "./"), "/")
}

func licenceAt(code, version, port string) (string, bool) {
	code = strings.Replace(code, "nd-nc", "nc-nd", 1)
	if !slices.Contains(licenceCodes, code) || !slices.Contains(licenceVersions, version) {
		return "", false
	}
	if version == "1.0" {
		code = strings.Replace(code, "nc-nd", "nd-nc", 1)
	}
	uri := creativeCommons + "licenses/" + code + "/" + version + "/"
	if version != "4.0" && isPort(port) {
		uri += port + "/"
	}
	return uri, true
}

func isPort(name string) bool {
	region, err := language.ParseRegion(name)
	return name == "igo" || name == "scotland" || name == "uk" || len(name) == 2 && err == nil && region.IsCountry()
}

// Licence reads a licence by its address or by its name: "CC BY-NC 4.0", "Attribution 3.0 Germany", "In Copyright".
// A licence whose version is not given stays unknown.
func Licence(text string) (string, bool) {
	if uri, ok := LicenceURI(text); ok {
		return uri, true
	}
	const maxLabelBytes = 80
	if len(text) > maxLabelBytes && !strings.Contains(text, ".0") && !strings.Contains(text, "CC0") {
		return "", false
	}
	words := Words(text)
	whole := strings.Join(words, "")
	switch {
	case statementByLabel[whole] != "":
		return statements + statementByLabel[whole] + "/1.0/", true
	case slices.Contains(words, "cc0") || strings.Contains(whole, "creativecommonszero") || whole == "cczero":
		return zero, true
	case strings.Contains(whole, "publicdomainmark"):
		return publicDomain, true
	}
	for i := 1; i < len(words)-1; i++ {
		version := strings.TrimPrefix(words[i], "v") + "." + words[i+1]
		if !slices.Contains(licenceVersions, version) {
			continue
		}
		const maxTitleWords = 14
		code := conditions(words[max(0, i-maxTitleWords):i])
		if uri, ok := licenceAt(code, version, portAfter(words[i+2:])); ok {
			return uri, true
		}
	}
	return "", false
}

// conditions reads "cc by nc" or "attribution noncommercial" as "by-nc".
func conditions(words []string) string {
	whole := strings.Join(words, "")
	var abbreviated []string
	at := slices.IndexFunc(words, func(word string) bool { return word == "cc" || word == "commons" })
	if at >= 0 {
		abbreviated = words[at:]
	}
	var codes []string
	for _, condition := range conditionWords {
		isNamed := func(word string) bool { return strings.Contains(whole, word) }
		if slices.ContainsFunc(strings.Fields(condition.words), isNamed) || slices.Contains(abbreviated, condition.code) {
			codes = append(codes, condition.code)
		}
	}
	if strings.Contains(whole, "opendatacommons") {
		return ""
	}
	return strings.Join(codes, "-")
}

func portAfter(words []string) string {
	switch {
	case len(words) == 0:
		return ""
	case len(words) > 1 && words[0] == "united" && words[1] == "kingdom":
		return "uk"
	case len(words) == 1 && isPort(words[0]):
		return words[0]
	}
	return portNames[words[0]]
}

// LicenceLabel names a licence that Licence gave: "CC BY 4.0", "In Copyright".
func LicenceLabel(uri string) string {
	switch path := strings.Split(strings.Trim(uri, "/"), "/"); {
	case uri == zero:
		return "CC0 1.0"
	case uri == publicDomain:
		return "Public Domain Mark 1.0"
	case strings.HasPrefix(uri, creativeCommons+"licenses/"):
		return "CC " + strings.ToUpper(strings.Join(path[4:], " "))
	case strings.HasPrefix(uri, statements) && len(path) > 4 && statementLabels[path[4]] != "":
		return statementLabels[path[4]]
	}
	return uri
}
