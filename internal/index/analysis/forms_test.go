package analysis

import (
	"slices"
	"strings"
	"testing"
)

// eachPair visits the folded words of a list such as "map/maps man/men".
func eachPair(pairs string, visit func(a, b string)) {
	for pair := range strings.FieldsSeq(pairs) {
		a, b, _ := strings.Cut(Fold(pair), "/")
		visit(a, b)
	}
}

//nolint:misspell // several languages
var inflected = map[string]string{
	"en":  "map/maps library/libraries church/churches atlas/atlases census/censuses house/houses thesis/theses woman/women",
	"de":  "Karte/Karten Buch/Bücher Zeitung/Zeitungen Museum/Museen Brief/Briefe Urkunde/Urkunden Haus/Häuser",
	"nl":  "kaart/kaarten brief/brieven krant/kranten verhaal/verhalen schip/schepen",
	"fr":  "journal/journaux carte/cartes château/châteaux ancien/anciennes manuscrit/manuscrits",
	"es":  "manuscrito/manuscritos canción/canciones ciudad/ciudades lápiz/lápices",
	"pt":  "coleção/coleções jornal/jornais imagem/imagens",
	"it":  "libro/libri biblioteca/biblioteche archivio/archivi nave/navi",
	"ca":  "biblioteca/biblioteques",
	"ro":  "hartă/hărţi manuscris/manuscrise",
	"pl":  "mapa/mapy rękopis/rękopisów książka/książek gazeta/gazet",
	"cs":  "kniha/knihy rukopis/rukopisů",
	"hr":  "knjiga/knjige rukopis/rukopisima",
	"lt":  "žemėlapis/žemėlapiai",
	"ru":  "рукопись/рукописей карта/карт письмо/писем музей/музеев старый/старых",
	"uk":  "рукопис/рукописів бібліотека/бібліотеці",
	"bg":  "карта/картите",
	"sr":  "књига/књигама",
	"el":  "χάρτης/χάρτες βιβλίο/βιβλίων γράμμα/γράμματα έκδοση/εκδόσεις εφημερίδα/εφημερίδες",
	"fa":  "کتاب/کتابها روزنامه/روزنامههای دانشجو/دانشجوها",
	"ar":  "مكتبة/المكتبة مخطوطة/المخطوطات خريطة/الخرائط",
	"ckb": "کتێب/کتێبەکان",
	"tr":  "harita/haritalar gazete/gazeteleri kitap/kitabı",
	"id":  "peta/petanya",
	"sv":  "karta/kartor tidning/tidningar bok/böcker",
	"da":  "avis/aviser billede/billeder",
	"no":  "kart/kartene",
	"fi":  "kartta/kartat kirja/kirjat sanomalehti/sanomalehdet valokuva/valokuvia kirje/kirjeet",
	"et":  "raamat/raamatud",
	"hu":  "térkép/térképek könyv/könyvek",
	"eu":  "liburu/liburuak",
	"ga":  "leabhar/leabhair",
	"la":  "medicus/medicae",
	"eo":  "libro/libroj",
	"hy":  "քարտեզ/քարտեզներ",
	"hi":  "किताब/किताबें नक्शा/नक्शे",
	"ne":  "किताब/किताबहरू",
	"ta":  "நூல்/நூல்கள் புத்தகம்/புத்தகங்கள்",
	"yi":  "בוך/ביכער",
}

func TestFormsFindEachOther(t *testing.T) {
	check := func(a, b string) {
		if !slices.Contains(Forms(a), b) || !slices.Contains(Forms(b), a) {
			t.Errorf("%s and %s are not forms of each other", a, b)
		}
	}
	for _, pairs := range inflected {
		eachPair(pairs, check)
	}
	eachPair("map/mapping archive/archived peta/pemetaan pustaka/perpustakaan didik/pendidikan tulis/menulis", check)
}

func TestUnrelatedWordsAreNoForms(t *testing.T) {
	const pairs = `news/new new/news car/cares universe/university as/a theses/these mark/market corn/corner cartes/carts
		plane/planet costa/cost peru/per law/lawn count/counter the/then intern/internet map/mapa Biologie/biology
		halak/halok`
	eachPair(pairs, func(word, other string) {
		if slices.Contains(Forms(word), other) {
			t.Errorf("%s counts as a form of %s", other, word)
		}
	})
}

func TestEachLanguageInflectsAndKnowsItsRoots(t *testing.T) {
	for _, l := range languages().all {
		if l.script == nil || len(l.endings) > 0 && inflected[l.code] == "" {
			t.Errorf("%s has no known script, or no examples", l.code)
		}
		eachPair(inflected[l.code], func(word, other string) {
			forms := l.Inflect(word)
			if forms[0] != word || !slices.Contains(forms, other) {
				t.Errorf("%s: %s gives %q, which lacks %s", l.code, word, forms, other)
			}
			for _, form := range forms {
				starts := func(root string) bool { return strings.HasPrefix(Unprefixed(form), root) }
				if !slices.ContainsFunc(l.Roots(word), starts) {
					t.Errorf("%s: %s starts with none of the roots %q", l.code, form, l.Roots(word))
				}
			}
		})
	}
}

func TestCompounds(t *testing.T) {
	finds := func(word, compound string) bool {
		return MayBeCompound([]byte(compound)) &&
			slices.ContainsFunc(LastParts(word), func(last string) bool { return IsCompoundOf(compound, last) })
	}
	const found = `Zeitung/Tageszeitungen Karte/Seekarten Buch/Kirchenbücher Brief/Feldpostbriefe Plan/Stadtpläne
		Sammlung/Münzsammlung kaart/zeekaarten krant/dagkranten Recht/Strafrecht Zeitungen/Wochenzeitung`
	eachPair(found, func(word, compound string) {
		if !finds(word, compound) {
			t.Errorf("%s does not find %s", word, compound)
		}
	})
	const notFound = `story/history ration/corporation port/transport ship/scholarship list/journalist art/Mozart
		graph/photograph Recht/Utrecht Recht/Albrecht Karte/Druckart land/Scotland form/platform
		batik/pembatik`
	eachPair(notFound, func(word, compound string) {
		if finds(word, compound) {
			t.Errorf("%s finds %s", word, compound)
		}
	})
}

func TestStopWords(t *testing.T) {
	for word, want := range map[string]bool{"about": true, "über": true, "των": true, "war": false, "die": false} {
		if IsStopWord(Fold(word)) != want {
			t.Errorf("IsStopWord(%s) should be %v", word, want)
		}
	}
}

func BenchmarkForms(b *testing.B) {
	for b.Loop() {
		Forms("lighthouse")
	}
}
