package profile

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/registry"
)

func about(identifier string, role registry.Role, values ...string) registry.Sample {
	sample := registry.Sample{Identifier: identifier}
	for _, value := range values {
		sample.Fields = append(sample.Fields, registry.Field{Role: role, Value: value})
	}
	return sample
}

func labels(subjects []registry.Subject) string {
	var labels []string
	for _, subject := range subjects {
		labels = append(labels, subject.Label)
	}
	return strings.Join(labels, "; ")
}

func TestLanguage(t *testing.T) {
	for text, want := range map[string]string{
		"en": "en English", "en_US": "en English", "ENG": "en English", "English.": "en English",
		"inglés": "en English",
		"ger":    "de German", "deu": "de German", "Deutsch": "de German", "fre": "fr French", "Français": "fr French",
		"pt-BR": "pt Portuguese",
		"per":   "fa Persian", "فارسی": "fa Persian", "chi": "zh Chinese", "iw": "he Hebrew", "Hebrew": "he Hebrew",
		"nor":        "no Norwegian",
		"Indonesian": "id Indonesian", "grc": "grc Ancient Greek", "English (United States)": "en English",
		"Romanian": "ro Romanian",
		"http://id.loc.gov/vocabulary/iso639-2/spa": "es Spanish",
		"": "", "und": "", "other": "", "n/a": "", "zxx": "", "mul": "", "xx": "", "12": "",
	} {
		code, label, ok := Language(text)
		if got := strings.TrimSpace(code + " " + label); got != want || ok != (want != "") {
			t.Errorf("Language(%q) = %q, %v; want %q", text, got, ok, want)
		}
	}
}

func TestLanguagesCountRecordsNotFormats(t *testing.T) {
	second := about("1", registry.RoleLanguage, "ger")
	second.Format = "mods"
	marked := registry.Sample{Identifier: "4", Fields: registry.Fields{{Value: "x", Lang: "cy"}}}
	got := Derive(&registry.Repository{}, nil, []registry.Sample{about("1", registry.RoleLanguage, "de"), second,
		about("2", registry.RoleLanguage, "eng; other"), about("3", registry.RoleLanguage, "en_GB"), marked}).Languages
	want := []registry.Finding{
		{Value: "en", Label: "English", Evidence: "Given as the language of 2 records or descriptions."},
		{Value: "de", Label: "German", Evidence: "Given as the language of 1 record or description."},
		{Value: "cy", Label: "Welsh", Evidence: "Marked by xml:lang in 1 record or description."},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestSoftware(t *testing.T) {
	for _, test := range []struct{ path, toolkit, format, spec, identifier, want string }{
		{path: "/oai", want: ""},
		{path: "/server/oai/request", want: "dspace"},
		{path: "/oai/request", identifier: "oai:a.example:node-12", want: "islandora"},
		{path: "/oai", format: "xoai", want: "dspace"},
		{path: "/oai", spec: "com_10.5_12", want: "dspace"},
		{path: "/oai", spec: "7374617475733D707562", want: "eprints"},
		{path: "/do/oai/", want: "digital-commons"},
		{path: "/index.php/tides/oai", want: "ojs"},
		{path: "/index.php/press/oai", toolkit: "Open Monograph Press", want: "omp"},
		{path: "/;oai", want: "atom"},
	} {
		repository := &registry.Repository{BaseURL: "http://a.example" + test.path,
			Formats:  []registry.Format{{Prefix: test.format}},
			Identify: &registry.Identify{Toolkit: registry.Toolkit{Title: test.toolkit}}}
		got := Derive(repository, []registry.Set{{Spec: test.spec}},
			[]registry.Sample{{Identifier: test.identifier}}).Software
		if got.Value != test.want || (got.Evidence == "") != (test.want == "") {
			t.Errorf("%+v: got %+v", test, got)
		}
	}
}

func TestCountry(t *testing.T) {
	for _, test := range []struct{ host, email, want string }{
		{"a.ac.uk", "", "GB United Kingdom"}, {"a.edu", "", "US United States"}, {"a.edu", "x@a.es", "ES Spain"},
		{"a.org", "x@b.de", "DE Germany"}, {"a.org", "x@yahoo.fr", ""}, {"a.io", "", ""},
		{"a.edu.co", "", "CO Colombia"},
		{"a.eu", "", ""}, {"192.0.2.76", "", ""},
	} {
		got := country("http://"+test.host+"/oai", &registry.Identify{AdminEmails: []string{test.email}})
		if strings.TrimSpace(got.Value+" "+got.Label) != test.want || strings.Contains(got.Evidence, "@") {
			t.Errorf("%+v: got %+v", test, got)
		}
	}
}

func TestAggregator(t *testing.T) {
	for _, test := range []struct {
		samples []registry.Sample
		want    string
	}{
		{[]registry.Sample{{Sources: []string{"http://b.example/oai"}}}, "yes"},
		{[]registry.Sample{{Sources: []string{"https://www.a.example/oai/"}}}, ""},
		{[]registry.Sample{{Identifier: "oai:a.org:1"}, {Identifier: "oai:b.org:1"}, {Identifier: "oai:c.org:1"}},
			"yes"},
		{[]registry.Sample{{Identifier: "oai:a.org:1"}, {Identifier: "oai:old.a.org:1"},
			{Identifier: "oai:host.com:1"}}, ""},
	} {
		got := Derive(&registry.Repository{BaseURL: "http://a.example/oai"}, nil, test.samples).Aggregator
		if got.Value != test.want {
			t.Errorf("%+v: got %+v", test.samples, got)
		}
	}
}

func TestHostedJournalsMakeNoAggregator(t *testing.T) {
	samples := []registry.Sample{
		{Identifier: "oai:a.org:1"}, {Identifier: "oai:journal.org:1"}, {Identifier: "oai:works.bepress.com:1"},
	}
	got := Derive(&registry.Repository{BaseURL: "http://a.example/do/oai/"}, nil, samples).Aggregator
	if got.Value != "" {
		t.Errorf("got %+v", got)
	}
}

func TestVariantsOfAHeadingMerge(t *testing.T) {
	var samples []registry.Sample
	for i, variant := range []string{"Café societies", "Café societies", "CAFE SOCIETY", "cafe society.",
		"Café societies -- France -- History",
		"Café societies (Paris; Lyon)", "1920; café society", "HT690 Café societies", "Culture::Café society"} {
		samples = append(samples, about(fmt.Sprint(i), registry.RoleSubject, variant))
	}
	want := []registry.Subject{{Key: "cafe society", Label: "Café societies", Weight: 1, Samples: 9}}
	if diff := cmp.Diff(want, Derive(&registry.Repository{}, nil, samples).Subjects); diff != "" {
		t.Error(diff)
	}
}

func TestKeysOfHeadings(t *testing.T) {
	for want, variants := range map[string][]string{
		"atlases":              {"Atlas", "Atlases"},
		"lens":                 {"Lens", "Lenses"},
		"rotavirus":            {"Rotavirus", "Rotaviruses"},
		"lighthouse":           {"Lighthouse", "Lighthouses"},
		"databases":            {"Database", "Databases"},
		"financial crisis":     {"Financial crisis", "Financial crises"},
		"tornado":              {"Tornado", "Tornadoes", "Tornados"},
		"prairie":              {"Prairie", "Prairies"},
		"mosaic":               {"Mosaic", "Mosaics"},
		"childrens-literature": {"Children's literature", "CHILDREN’S LITERATURE", "Childrens literature"},
		"theatre":              {"Theater", "Theaters", "Theatre"},
		"privatization":        {"Privatisation", "Privatization"},
		"maps":                 {"Maps", "Karten", "Χάρτες", "cartes géographiques", "地図", "نقشه\u200cها"},
		"higher-education":     {"Higher education", "Education, Higher."},
		"economics":            {"Economics", "Economics, General"},
		"structural-engineering": {"Structural engineering", "290801 Structural Engineering",
			"0905 Structural Engineering"},
		"1918 influenza": {"1918 Influenza"},
		"united states":  {"United States"},
	} {
		for _, variant := range variants {
			got := Derive(&registry.Repository{}, nil,
				[]registry.Sample{about("1", registry.RoleSubject, variant)}).Subjects
			if len(got) != 1 || got[0].Key != want {
				t.Errorf("%q gives %+v, want the key %q", variant, got, want)
			}
		}
	}
}

func TestSubjectsOfSets(t *testing.T) {
	for name, want := range map[string]string{
		"Articles": "", "2019": "", "Status = Published": "", "Type = Thesis": "", "Collection 4": "",
		"Artículos de revisión":               "",
		"Electronic Theses and Dissertations": "", "Harbour Rowing Society": "",
		"Book translation": "", "Chapter translation with fulltext": "", "Newspaper article": "", "Software": "",
		"Type = Software": "", "Masterarbeit": "", "Buchbesprechungen": "",
		"Translation Studies": "Translation studies",
		"Newspapers":          "Newspapers", "Division = Faculty of Law": "Law", "Es war einmal in der Stadt": "",
		"Subject = Q Science: QA Mathematics":                         "Mathematics",
		"Subject = Q Science: QA Mathematics: QA76 Computer software": "Computer software; Computer science; Mathematics; Software",
		"Department of Marine Acoustics - Master's Theses":            "Acoustics; Marine Acoustics",
		"Geology Faculty Publications":                                "Geology",
		"Gender Studies":                                              "Gender studies",
		"Χάρτες":                                                      "Maps",
	} {
		got := labels(Derive(&registry.Repository{}, []registry.Set{{Spec: "a", Name: name}}, nil).Subjects)
		if got != want {
			t.Errorf("set %q gives %q, want %q", name, got, want)
		}
	}
	described := registry.Set{
		Fields: registry.Fields{
			{Role: registry.RoleDescription, Value: "One map, and oral histories."},
			{Role: registry.RoleSubject, Value: "whaling"},
		},
	}
	got, want := labels(Derive(&registry.Repository{}, []registry.Set{described}, nil).Subjects),
		"Whaling; Maps; Oral history"
	if got != want {
		t.Errorf("a described set gives %q, want %q", got, want)
	}
}

func TestDeweySets(t *testing.T) {
	sets := []registry.Set{
		{Spec: "ddc:510", Name: "Mathematik"}, {Spec: "DDC:333.7"}, {Spec: "doc-type:PhDThesis", Name: "Dissertation"},
	}
	got := Derive(&registry.Repository{}, sets, []registry.Sample{about("1", registry.RoleSubject, "mathematics")})
	want := []registry.Subject{
		{Key: "mathematics", Label: "Mathematics", Weight: 1, Dewey: "510", Sets: 1, Samples: 1},
		{Key: "environmental-economics", Label: "Environmental economics", Weight: 0.556, Dewey: "330", Sets: 1},
	}
	if diff := cmp.Diff(want, got.Subjects); diff != "" {
		t.Error(diff)
	}
	if len(got.Conventions) != 2 || got.Conventions[0].Value != "ddc" || got.Conventions[1].Value != "doc-type" {
		t.Errorf("conventions: %+v", got.Conventions)
	}
}

func TestEveryDeweyDivisionIsASubject(t *testing.T) {
	var sets []registry.Set
	for division := range 100 {
		sets = append(sets, registry.Set{Spec: fmt.Sprintf("ddc:%02d0", division)})
	}
	if got := len(Derive(&registry.Repository{}, sets, nil).Subjects); got != 99 { // 040 is unassigned
		t.Errorf("%d subjects, want 99", got)
	}
}

func TestRecordsGiveEPrintsClassesWithTheirLetters(t *testing.T) {
	sets := []registry.Set{{Spec: "qa", Name: "Subject = Q Science: QA Mathematics"}}
	got := Derive(&registry.Repository{}, sets,
		[]registry.Sample{about("1", registry.RoleSubject, "QA Mathematics", "UK Politics")}).Subjects
	if labels(got) != "Mathematics; UK Politics" || got[0].Samples != 1 {
		t.Errorf("got %+v", got)
	}
}

func TestAWholeClassificationSaysNothing(t *testing.T) {
	eprints := []registry.Set{
		{Spec: "ge", Name: "Subject = Q Science: QE Geology"}, {Spec: "ph", Name: "Subject = Q Science: QC Physics"},
	}
	var dewey []registry.Set
	for i := range minWholeClassification {
		eprints = append(eprints,
			registry.Set{Spec: fmt.Sprint(i), Name: fmt.Sprintf("Subject = S Agriculture: SD%d Forestry", i)})
		dewey = append(dewey, registry.Set{Spec: fmt.Sprint("ddc:", 760+i)}) // ten sets for each of four divisions
	}
	sample := about("1", registry.RoleSubject, "Volcanoes")
	sample.Sets = []string{"ge", "ddc:781"}
	for _, test := range []struct {
		sets []registry.Set
		want string
	}{
		{eprints, "Geology; Music; Volcanology"},
		{dewey, "Music; Volcanology; Photography; Printmaking; Recreation"},
	} {
		got := labels(Derive(&registry.Repository{}, test.sets, []registry.Sample{sample}).Subjects)
		if got != test.want {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}

func TestExplain(t *testing.T) {
	for spec, want := range map[string]string{
		"ddc:5": "Natural sciences", "ddc:004": "Computer science", "ddc:500:ddc:530": "Physics",
		"doc-type:DoctoralThesis": "doctoral theses",
		"open_access":             "free to read", "openaire_data": "Research data", "ddc:abc": "", "ddc": "", "maps": "",
	} {
		if got, ok := Explain(spec); ok != (want != "") || !strings.Contains(got.Text, want) {
			t.Errorf("Explain(%q) = %+v, %v; want %q in it", spec, got, ok, want)
		}
	}
	if class, name := DeweyClass("516"); class != "500" || name != "Science and mathematics" {
		t.Errorf("DeweyClass(516) = %s %s", class, name)
	}
}

func generated(n int) (sets []registry.Set, samples []registry.Sample) {
	random := rand.New(rand.NewPCG(1, 2))
	word := func() string { return fmt.Sprintf("%c%cdal", 'A'+random.IntN(26), 'a'+random.IntN(26)) }
	for i := range n {
		set := registry.Set{Spec: fmt.Sprint("col_1_", i), Name: "Department of " + word() + " - Theses"}
		if i%3 == 0 {
			set.Fields = registry.Fields{
				{Role: registry.RoleDescription, Value: strings.Repeat(word()+" and some maps. ", 15)},
			}
		}
		sets = append(sets, set)
	}
	for i := range 200 {
		samples = append(samples,
			about(fmt.Sprint("oai:", word(), ":", i), registry.RoleSubject, word(), strings.ToLower(word())))
	}
	return sets, samples
}

func TestDeriveIgnoresOrder(t *testing.T) {
	sets, samples := generated(500)
	want := Derive(&registry.Repository{}, sets, samples)
	if len(want.Subjects) != maxSubjects {
		t.Fatalf("%d subjects, want %d", len(want.Subjects), maxSubjects)
	}
	random := rand.New(rand.NewPCG(3, 4))
	for range 5 {
		random.Shuffle(len(sets), func(i, j int) { sets[i], sets[j] = sets[j], sets[i] })
		random.Shuffle(len(samples), func(i, j int) { samples[i], samples[j] = samples[j], samples[i] })
		if diff := cmp.Diff(want, Derive(&registry.Repository{}, sets, samples)); diff != "" {
			t.Fatal(diff)
		}
	}
}

func BenchmarkDerive50000Sets(b *testing.B) {
	sets, samples := generated(50000)
	for b.Loop() {
		Derive(&registry.Repository{}, sets, samples)
	}
}
