package normal

import (
	"strings"
	"testing"
)

// checkAll takes the spellings of each result, between bars.
func checkAll(t *testing.T, read func(string) string, cases map[string]string) {
	t.Helper()
	for want, spellings := range cases {
		for text := range strings.SplitSeq(spellings, "|") {
			if got := read(strings.TrimSpace(text)); got != want {
				t.Errorf("%q gives %q, want %q", strings.TrimSpace(text), got, want)
			}
		}
	}
}

func orEmpty(read func(string) (string, bool)) func(string) string {
	return func(text string) string {
		if value, ok := read(text); ok {
			return value
		}
		return ""
	}
}

func joined(read func(string) []string) func(string) string {
	return func(text string) string { return strings.Join(read(text), "+") }
}

func TestLanguages(t *testing.T) {
	checkAll(t, joined(Languages), map[string]string{
		"de": `ger|deu|de_AT|Deutsch|German.|alemán|Duits|Γερμανικά|آلمانی|德语|
			http://id.loc.gov/vocabulary/iso639-2/ger`,
		"el":    "Ελληνικά|gre|GR|Greek, Modern (1453-)",
		"grc":   "Greek, Ancient (to 1453)|Altgriechisch",
		"es":    "Spanish; Castilian",
		"en+fr": "en_US; fre|en_US, fr|English and French|eng/fre|English (US), French",
		"yue":   "Cantonese|yue",
		"":      "und|zxx|other|n/a|xx|the",
	})
	checkAll(t, LanguageName,
		map[string]string{"Norwegian": "no", "Ghotuo": "aaa", "Warlpiri": "wbp", "Mayan languages": "myn"})
}

func TestTypes(t *testing.T) {
	checkAll(t, joined(Types), map[string]string{
		"thesis": `info:eu-repo/semantics/doctoralThesis|doc-type:masterThesis|
			http://purl.org/coar/resource_type/c_db06|
			Διδακτορική διατριβή|Thèse de doctorat|Text.Thesis.Doctoral|Text; Dissertation|博士论文|Theses|` +
			"پایان\u200cنامه",
		"article": `Zeitschriftenartikel|Buchbesprechung|Peer-reviewed Article|Book review|Journal articles|
			http://purl.org/ontology/bibo/AcademicArticle|Статья`,
		"chapter":          `bookPart|Book Section|Capítulo de libro`,
		"conference-paper": `conferenceObject|Conference or Workshop Item`,
		"image": `StillImage|http://purl.org/dc/dcmitype/Image|image/jpeg|Black-and-white photographs|
			Carte postale|Fotografien`,
		"map":        `Maps|Karten|Image; Map|cartographic`,
		"video":      `MovingImage|video/mp4`,
		"sound":      `sound recording-nonmusical`,
		"periodical": `Newspapers|Zeitschrift`,
		"image+text": `Image; Text;`,
		"": `info:eu-repo/semantics/publishedVersion|Other|NonPeerReviewed|Accepted manuscript|Fnord|
			application/pdf`,
	})
	if !IsTypeless("PeerReviewed") || IsTypeless("Fnord") || TypeLabel("conference-paper") != "Conference paper" {
		t.Error("a status should be known as no type, and an unknown word should not")
	}
}

func TestNoNameHasTwoTypes(t *testing.T) {
	owners := map[string]string{}
	for _, paragraph := range strings.Split(typeTable, "\n\n")[1:] {
		heading, names, _ := strings.Cut(paragraph, "\n")
		for name := range foldedPhrases(names) {
			if owners[name] != "" || name == "" {
				t.Errorf("%q is under %s and %s", name, owners[name], heading)
			}
			owners[name] = heading
		}
	}
}

func TestLicence(t *testing.T) {
	checkAll(t, orEmpty(Licence), map[string]string{
		creativeCommons + "licenses/by/4.0/": `https://www.creativecommons.org/licenses/by/4.0/deed.de|CC BY 4.0|
			cc-by-4.0|
			(see https://creativecommons.org/licenses/by/4.0).|Creative Commons Attribution 4.0 International|
			https://creativecommons.org/licenses/by/4.0/legalcode`,
		creativeCommons + "licenses/by-nc-nd/3.0/de/": `creativecommons.org/licenses/by-nc-nd/3.0/de/deed.en|
			CC BY-NC-ND 3.0 DE|Αναφορά Δημιουργού-Μη Εμπορική Χρήση-Όχι Παράγωγα Έργα 3.0 Germany|
			Uznanie autorstwa-Użycie niekomercyjne-Bez utworów zależnych 3.0 DE|
			Attribution-NonCommercial-NoDerivs 3.0 Germany`,
		creativeCommons + "licenses/by-nd-nc/1.0/": `http://creativecommons.org/licenses/by-nd-nc/1.0/`,
		zero:         `CC0|https://creativecommons.org/publicdomain/zero/1.0/legalcode`,
		publicDomain: `Public Domain Mark 1.0`,
		statements + "InC-EDU/1.0/": `https://rightsstatements.org/page/InC-EDU/1.0/?language=en|
			In Copyright - Educational Use Permitted`,
		"": `CC BY|All rights reserved|openAccess|http://creativecommons.org/licenses/by/9.0/|Public domain|
			Apache License 2.0|
			Open Data Commons Attribution License v1.0|http://creativecommons.org/licenses/`,
	})
	checkAll(t, LicenceLabel, map[string]string{
		"CC BY-SA 3.0 DE": creativeCommons + "licenses/by-sa/3.0/de/", "In Copyright": statements + "InC/1.0/",
	})
}

func TestAccess(t *testing.T) {
	checkAll(t, orEmpty(Access), map[string]string{
		Open:       "info:eu-repo/semantics/openAccess|http://purl.org/coar/access_right/c_abf2|Acesso Aberto|Open Access.",
		Embargoed:  "info:eu-repo/semantics/embargoedAccess",
		Restricted: "Acceso restringido",
		Closed:     "closedAccess|metadata only access",
		"":         "This is not open access|CC BY 4.0",
	})
}

func TestIdentifiers(t *testing.T) {
	checkAll(t, orEmpty(DOI), map[string]string{
		"10.5555/ab.1": `https://dx.doi.org/10.5555/AB.1.|doi:10.5555/ab.1|DOI 10.5555/AB.1|info:doi/10.5555/ab.1|
			https://doi.org/10.5555%2Fab.1?x=1|Ash, I. (2010). Tides (doi:10.5555/ab.1).`,
		"10.5555/s0(99)1": `10.5555/S0(99)1`,
		"":                `10.5555|110.5555/a|10.12/2020|https://press.example/doi/10.5555/ab.1/full|ark:/10.5/a`,
	})
	checkAll(t, orEmpty(Handle), map[string]string{
		"1721.1/5": `http://hdl.handle.net/1721.1/5|hdl:1721.1/5|
			https://a.example/bitstream/handle/1721.1/5/a.pdf?sequence=1`,
		"": `http://hdl.handle.net/123456789/5|https://a.example/handle/x/5|1721.1/5`,
	})
	checkAll(t, orEmpty(func(text string) (string, bool) { return ISBN(text, false) }), map[string]string{
		"9780306406157": `978-0-306-40615-7|urn:isbn:0306406152|ISBN 0-306-40615-2 (pbk.)|0-306-40615-2|
			ISBN-13: 9780306406157`,
		"9780804429573": `ISBN 080442957X`,
		"":              `0306406152|978-0-306-40615-8|ISBN 0000000000|1234-5678`,
	})
}

func TestNames(t *testing.T) {
	keys := joined(func(text string) []string {
		var keys []string
		for _, name := range Names(text) {
			keys = append(keys, name.Key)
			if NameKey(name.Key) != name.Key {
				t.Errorf("%q is not its own key", name.Key)
			}
		}
		return keys
	})
	checkAll(t, keys, map[string]string{
		"ash ida": `Ash, Ida|Ida Ash|ASH, Ída.|Ash, Ida, 1870-1950|Ash, Ida, b. 1870, photographer|
			Ida Ash (1870-)|[Ash, Ida]|Ash Ida`,
		"eva garcia marquez":  `García Márquez, Eva|Eva García Márquez`,
		"j a ash":             `Ash, J. A.|J.A. Ash|Ash, J. A. (Jo Ann)`,
		"a j ash":             `A. J. Ash`,
		"ash ida jr":          `Ash, Ida, Jr.|Ida Ash, Jr.`,
		"ash ed":              `Ash, Ed`,
		"ash ida+ben elm":     `Ash, Ida; Elm, Ben;`,
		"harbour kiel museum": `Harbour Museum (Kiel)`,
		"":                    `unknown|Anonymous.|?|https://orcid.example/1|[s.n.]`,
	})
	want := Name{Text: "Ash, Ida, 1870-", Key: "ash ida", Label: "Ash, Ida", Family: "Ash", Given: "Ida"}
	if got := Names(want.Text)[0]; got != want {
		t.Errorf("got %+v", got)
	}
}

func FuzzValues(f *testing.F) {
	f.Add("ISBN-10: 0-1x hdl:1/2 (doi:10.5555/a) CC BY 3.0 de creativecommons.org/licenses/by/3.0 Ash, I. [x]; en_US")
	f.Fuzz(func(t *testing.T, text string) {
		Languages(text)
		Types(text)
		Names(text)
		Access(text)
		Handle(text)
		DOI(text)
		if isbn, ok := ISBN(text, true); ok && len(isbn) != 13 {
			t.Errorf("%q gives the ISBN %q", text, isbn)
		}
		if uri, ok := Licence(text); ok && LicenceLabel(uri) == uri {
			t.Errorf("%q gives %q, which has no label", text, uri)
		}
	})
}
