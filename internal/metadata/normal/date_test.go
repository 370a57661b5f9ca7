package normal

import (
	"strings"
	"testing"
)

func years(text string, calendar Calendar) string {
	if years, ok := Date(text, calendar); ok {
		return years.String()
	}
	return "unknown"
}

func TestDate(t *testing.T) {
	for want, spellings := range map[string]string{
		"1921": `1921|1921-03|1921-03-04|1921-03-04T10:11:12-05:00|19210304|192103|04031921|19210304101112|4.3.1921|
			4 mars 1921|[ca. 1921?]|c1921|[19]21|192[1]|1921-|-1921|vor 1921|MCMXXI|M.CM.XXI.|anno mdccccxxi|
			1912 [i.e. 1921]|1921 (reprinted 1980)|1921年3月|۱۹۲۱|start=1921;|1921-9999|H. 3, 1921|5681 [1921]|1921/..`,
		"1960–1969": `anni '60|the sixties|'60s|1960-as évek|60. léta 20. století|lata 60. XX wieku`,
		"1820–1829": `20er Jahre des 19. Jahrhunderts|años 20 del siglo XIX|20-е годы XIX века`,
		"1600–1699": `siebzehntes Jahrhundert`,
		"1900–1999": `20te Jahrhundert`,
		"2500 BCE":  `2,500 BC|2.500 v. Chr.`,
		"1987":      `3/4/87|04.03.87|4-Mar-87|March 4, 87|Mar-87|May '87|87-03-04`,
		"2008":      `10/21/08|21 Oct 08|Tue, 21 Oct 2008 10:00:00 +0100`,
		"1914–1918": `1914-1918|1914-18|1914/18|zwischen 1914 u. 1918|1918/1914|19141918|1914; 1916; 1918|
			années 1914-1918|
			name=The 1900 club; start=1914-07; end=1918; scheme=W3C-DTF`,
		"1999–2000": `1999/00|1999-00|1999/2000`,
		"1920–1929": `1920s|1920's|192-|[192-?]|192u|192X|1920er Jahre|années 1920|década de 1920|anni 1920|1920-е|
			1920-talet|lata 1920`,
		"1950–1959": `50s|1950er|años 50`,
		"1927–1929": `late 1920s`,
		"1800–1899": `19th century|nineteenth century|19. Jh.|XIXe siècle|s. XIX|siglo XIX|séc. XIX|XIX secolo|
			Ottocento|
			19e eeuw|XIX w.|XIX век|19ος αιώνας|19. yüzyıl|19世纪|18--|18uu|18..|1800s|19th c.|1800-talet`,
		"1700–1899": `18th or 19th century|18./19. Jh.|ss. XVIII-XIX|17--?-18--?`,
		"1850–1899": `2. Hälfte 19. Jh.|second half of the 19th century|seconda metà del XIX secolo|
			2. H. 19. Jh.`,
		"1875–1899": `late 19th century|Ende 19. Jahrhundert|last quarter of the 19th century|19. Jh. (Ende)|
			fin du XIXe siècle`,
		"1875–1924":       `late 19th - early 20th century`,
		"1800–1832":       `first third of the 19th century|1. Drittel 19. Jh.`,
		"850":             `850|ca. 850|AD 850|0850`,
		"44 BCE":          `44 BC|44 v. Chr.|44 av. J.-C.|44 a.C.|-0044|44 π.Χ.`,
		"500 BCE–401 BCE": `5th century BC|5. Jh. v. Chr.`,
		"50 BCE–20":       `50 BC - 20 AD`,
		"1390":            `1390|1390 CE`,
		"2011–2012":       `1390 SH|۱۳۹۰ ش|۱۳۹۰ ه.ش.|1390 هجری شمسی|1390 H.S.`,
		"2011":            `مرداد ۱۳۹۰|1390/05/12 ش|1390 SH [2011 CE]|1390 [2011]`,
		"2012":            `اسفند 1390`,
		"1970–1971":       `1390 AH|A.H. 1390|١٣٩٠ هـ|۱۳۹۰ ه.ق|1390 H|1390 قمری|1390 A.H. (1970-71)`,
		"1468":            `1468 [873 H]|873 AH / 1468 CE|1468 = 873`,
		"unknown": `|n.d.|unknown|May|12|0000|9999|0001-01-01|2999|۱۳۹۰|vol. 312|12345|mix|http://a.example/1921|
			info:eu-repo/date/embargoEnd/2020-01-01|MONTHS_WITHHELD:1200|May 4-10|00/00/00|s.d.`,
	} {
		for text := range strings.SplitSeq(spellings, "|") {
			if got := years(strings.TrimSpace(text), ""); got != want {
				t.Errorf("%q gives %s, want %s", text, got, want)
			}
		}
	}
}

func TestSourcesCalendar(t *testing.T) {
	for _, test := range []struct {
		text     string
		calendar Calendar
		want     string
	}{
		{"1390", SolarHijri, "2011–2012"}, {"۱۳۹۰/۱۲/۰۱", SolarHijri, "2012"}, {"13900512", SolarHijri, "2011"},
		{"1390", LunarHijri, "1970–1971"}, {"1380-1385", SolarHijri, "2001–2007"}, {"۱۳۹۰", Gregorian, "1390"},
		{"2011", SolarHijri, "2011"}, {"1390 AH", SolarHijri, "1970–1971"}, {"1390 CE", LunarHijri, "1390"},
		{"1390-05-12T10:00:00Z", SolarHijri, "2011"}, {"1499", SolarHijri, "unknown"},
	} {
		if got := years(test.text, test.calendar); got != test.want {
			t.Errorf("%+v gives %s", test, got)
		}
	}
	if calendar, err := ParseCalendar("Solar Hijri"); calendar != SolarHijri || err != nil {
		t.Errorf("got %q, %v", calendar, err)
	}
	if _, err := ParseCalendar("julian"); err == nil || !strings.Contains(err.Error(), string(LunarHijri)) {
		t.Errorf("an unknown calendar should list the known ones: %v", err)
	}
}

func FuzzDate(f *testing.F) {
	for _, seed := range []string{
		"2. Hälfte 15. Jh. v. Chr.", "1/2/79 10:00+1", "[18]91-2 A.H. = M.DC.", "'87 Mar-87 19--",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, calendar := range []Calendar{"", SolarHijri} {
			if y, ok := Date(text, calendar); ok && (y.From > y.To || y.From == 0 || y.To > thisYear+100) {
				t.Errorf("%q gives %+v", text, y)
			}
		}
	})
}
