package thesaurus

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func widen(t *testing.T, set Set, words string) (query.Query, []Meaning) {
	t.Helper()
	box, err := query.ParseBox(words, query.Anywhere)
	if err != nil {
		t.Fatal(err)
	}
	return set.Widen(box.Query())
}

func idsOf(meanings []Meaning) string {
	var ids []string
	for _, m := range meanings {
		for _, c := range m.Concepts {
			ids = append(ids, c.ID)
		}
	}
	return strings.Join(ids, " ")
}

func TestLabelsAreFoundInAQuery(t *testing.T) {
	for words, want := range map[string]string{
		"maps": "maps", "Karte": "maps", "χάρτης": "maps", "نقشه\u200cهای قدیمی": "maps", "الخرائط": "maps",
		"letters about the civil war": "letters civil-war", "natural history": "natural-history",
		"دست نویس": "manuscripts", "دست\u200cنویس": "manuscripts",
		"الطب": "medicine", "地质学": "geology",
		"history of art": "art-history", "l'histoire": "history", "中国地图": "maps", "文化学": "",
		"maps OR atlases": "maps atlases", "civil OR war": "military-history",
		"chemical-engineering": "chemical-engineering",
		`"maps"`:               "", "map*": "", "harbours -maps": "", "carts": "", "news": "", "patients": "", "roman": "",
	} {
		if _, meanings := widen(t, Set{Builtin()}, words); idsOf(meanings) != want {
			t.Errorf("%s stands for %q, want %q", words, idsOf(meanings), want)
		}
	}
}

func TestTheWidenedTree(t *testing.T) {
	widened, _ := widen(t, Set{Builtin()}, "the civil war -paris")
	got := regexp.MustCompile(`any:| \d+-[0-9a-f]{8}`).ReplaceAllString(widened.String(), "")
	const want = `part(and(optional("the"+), best("civil war"+*1, and("civil"+, "war"+)*0.8, labels(civil-war)*1), ` +
		`not("paris"+)))`
	if got != want {
		t.Errorf("got %s", got)
	}
}

// weightOf returns what a word counts by itself in a label set, or 0.
func weightOf(set *query.LabelSet, word string) float32 {
	term, found := slices.BinarySearch(set.Terms, word)
	for _, label := range set.Labels {
		if found && len(label.Words) == 1 && slices.Contains(label.Words[0], int32(term)) {
			return label.Weight
		}
	}
	return 0
}

func TestEachLabelIsInflectedInItsOwnLanguage(t *testing.T) {
	maps := expand([]*Concept{Builtin().Concept("maps")})
	for word, want := range map[string]float32{
		"karten": labelWeight, "carte": labelWeight, "χαρτων": labelWeight, "atlases": labelWeight * narrowerFactor,
		"cartography": relatedWeight, "carts": 0, "cart": 0, "mapping": 0, "manuscripts": 0,
	} {
		if got := weightOf(maps, word); got != want {
			t.Errorf("%s counts %g, want %g", word, got, want)
		}
	}
}

func TestAWideConceptGetsItsBestLabels(t *testing.T) {
	medicine := expand([]*Concept{Builtin().Concept("medicine")})
	if len(medicine.Labels) > maxLabels || weightOf(medicine, "cardiology") == 0 || weightOf(medicine, "medizin") == 0 {
		t.Errorf("medicine has %d labels, or lacks a near one", len(medicine.Labels))
	}
	if _, meanings := widen(t, Set{Builtin()}, strings.Repeat("law ", 100)); len(meanings) != maxWidened {
		t.Errorf("%d words were widened", len(meanings))
	}
}

func labelled(id string, broader []string, labels ...string) registry.Concept {
	c := registry.Concept{ID: id, Broader: broader}
	for _, label := range labels {
		language, text, _ := strings.Cut(label, ":")
		c.Labels = append(c.Labels, registry.Label{Text: text, Language: language})
	}
	return c
}

func TestAnOperatorsThesaurus(t *testing.T) {
	own := New("own", []registry.Concept{
		labelled("bread", []string{"loaves"}, "en:bread (food)", "fr:pain", "fi:leivät"),
		labelled("loaves", []string{"bread"}, "en:loaves"), // a circle
		labelled("m", nil, "en:Maps", "eu:mapak"),
	})
	set := Set{Builtin(), own}
	for words, want := range map[string]string{"bread": "bread", "pain": "", "mapak": "m maps"} {
		if _, meanings := widen(t, set, words); idsOf(meanings) != want {
			t.Errorf("%s stands for %q, want %q", words, idsOf(meanings), want)
		}
	}
	bread := expand(own.Concepts[:1])
	if weightOf(bread, "pain") != 0 || weightOf(bread, "leivat") == 0 || weightOf(bread, "loaves") == 0 {
		t.Errorf("bread is widened to %q", bread.Terms)
	}
}

func TestMentions(t *testing.T) {
	for text, want := range map[string]string{
		"Natural history and old maps":  "natural-history maps",
		"The war and its art":           "military-history arts",
		"Es war die Art der Landkarten": "maps",
		"Library & information science": "library-science",
	} {
		var ids []string
		for _, mention := range Builtin().Mentions(text) {
			ids = append(ids, mention.ID)
		}
		if got := strings.Join(ids, " "); got != want {
			t.Errorf("%s mentions %q, want %q", text, got, want)
		}
	}
}

func TestSubjectsNameWhatMatchedFirst(t *testing.T) {
	_, meanings := widen(t, Set{Builtin()}, "alte Karten")
	marks := []query.Fragment{{Text: "χαρτών", Match: true}, {Text: "atlases", Match: true}, {Text: "cartes"}}
	subject := Subjects(meanings, []query.Hit{{Matches: []query.Context{{Fragments: marks}}}})[0]
	if diff := cmp.Diff([]string{"χάρτες", "atlases", "Landkarten"}, subject.Labels[:3]); diff != "" {
		t.Error(diff)
	}
	if got := subject.ReplaceIn("alte KARTEN -Paris", subject.Narrower[0]); got != "alte Atlanten -Paris" {
		t.Errorf("the narrower search is %q", got)
	}
}

func TestComplete(t *testing.T) {
	for _, test := range []struct{ prefix, language, want string }{
		{"cartogr", "", "cartography"}, {"cartogr", "fr", "cartographie"}, {"Oral hi", "de-CH", "oral history"},
	} {
		if got := (Set{Builtin()}).Complete(test.prefix, test.language, 3); len(got) == 0 || got[0] != test.want {
			t.Errorf("%s in %q gives %q", test.prefix, test.language, got)
		}
	}
}
