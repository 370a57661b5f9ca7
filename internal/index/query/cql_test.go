package query_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/cql"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// shortCQL abbreviates what would make the tables below unreadable.
var shortCQL = strings.NewReplacer("-9223372036854775808", "", "9223372036854775807", "", "2147483647", "",
	"set.name", "N")

func TestCQLMeanings(t *testing.T) {
	for text, want := range map[string]string{
		`Maps`:                                              `any:"maps"`,
		`old  maps`:                                         `part(and(any:"old", any:"maps"))`,
		`old maps par*`:                                     `part(and(any:"old", any:"maps", any:"par*"))`,
		`title = "Old Máps"`:                                `identify.name:"old maps"`,
		`SET.Name cql.SCR a`:                                `N:"a"`,
		`set.name all "^a b^"`:                              `part(and(N:"^a", N:"b$"))`,
		`set.name any "a 地図"`:                               `or(N:"a", N:"地 図")`,
		`set.name adj "^a b?c* d^"`:                         `N:"^a b?c* d$"`,
		`set.name = "a\*b\^"`:                               `N:"a b"`,
		"set.name = a\x01\x02\x03b":                         `N:"a b"`,
		`set.name =/unmasked "^a*\b"`:                       `N:"a b"`,
		`set.name =/stem/relevant a`:                        `N:"a"+`,
		`set.name =/cql.fuzzy/ignoreCase a`:                 `N:"a"~`,
		`set.name = *`:                                      `present(N)`,
		`set.name exact "a: b*"`:                            `N=="a: b*"`,
		`set.name any/string "a b"`:                         `N=="a b"`,
		`set.name ==/stem "a b"`:                            `N:"^a b$"+`,
		`set.name <> a`:                                     `and(present(N), not(N=="a"))`,
		`set.spec = ddc:5`:                                  `set.spec=="ddc:5"`,
		`set.spec = ^ddc`:                                   `set.spec:"^ddc"`,
		`set.spec adj ddc:5`:                                `set.spec:"ddc 5"`,
		`oai.format all "mods oai_*"`:                       `and(format~"mods", format~"oai_*")`,
		`oai.subject = "art history"`:                       `subject~"art history"`,
		`oai.set == A or oai.set ==/ignoreCase A`:           `or(set="A", set~"A")`,
		`oai.country <> de`:                                 `and(country~"*", not(country="de"))`,
		`identifier = x`:                                    `or(baseURL~"x", repositoryIdentifier~"x", id~"x")`,
		`cql.allRecords </x ""`:                             `all`,
		`a and b not c or d or (e or f)`:                    `or(and(any:"a", any:"b", not(any:"c")), any:"d", any:"e", any:"f")`,
		`oai.recordCount < 5`:                               `records in ..4`,
		`oai.recordCount >=/number 5`:                       `records in 5..`,
		`oai.recordCount <> 5`:                              `and(records in .., not(records in 5..5))`,
		`oai.setCount within "2 7"`:                         `sets in 2..7`,
		`oai.setCount any "2 7"`:                            `or(sets in 2..2, sets in 7..7)`,
		`date = 1970`:                                       `changed in 0..31535999`,
		`date <= 1970-01`:                                   `changed in ..2678399`,
		`date > 1970-01-01`:                                 `changed in 86400..`,
		`date = 1970-01-01T01:00:09+01:00`:                  `changed in 9..9`,
		`date within "1970-01-02 1970"`:                     `changed in 86400..31535999`,
		`a prox b`:                                          `near/1..1(any:"a", any:"b")`,
		`a prox/distance<=5/ordered "b c"`:                  `before/1..5(any:"a", any:"b c")`,
		`a prox/unit=word/unordered/distance>=3 set.name=b`: `near/3..(N:"a", N:"b")`,
		`a prox/distance<>2 b`:                              `or(near/1..1(any:"a", any:"b"), near/3..(any:"a", any:"b"))`,
		`(a or b) prox/distance=2 c`:                        `or(near/2..2(any:"a", any:"c"), near/2..2(any:"b", any:"c"))`,
		`>x="info:srw/cql-context-set/1/dc-v1.1" X.title=a`: `identify.name:"a"`,
		`(>"https://github.com/oaiscout/oaiscout/cql/set-v1.0" name=a) or title=a`: `or(N:"a", identify.name:"a")`,
		`>unused="urn:x" a`: `any:"a"`,
	} {
		q, _, err := query.ParseCQL(text, query.Repositories)
		if got := shortCQL.Replace(fmt.Sprint(q)); err != nil || got != want {
			t.Errorf("%s\n got %s, %v\nwant %s", text, got, err, want)
		}
	}
}

func TestCQLOnSetsMeansTheSetsOwn(t *testing.T) {
	q, _, err := query.ParseCQL(`title=a or language=de or identifier=x:y or rec.id=r:x:y`, query.Sets)
	const want = `or(set.name:"a", set.language:"de", set.spec=="x:y", and(id~"r", set="x:y"))`
	if err != nil || q.String() != want {
		t.Errorf("got %v, %v; want %s", q, err, want)
	}
}

// diagnosticOf returns an error's code, position and details.
func diagnosticOf(err error) string {
	var fault *query.Error
	if !errors.As(err, &fault) {
		return fmt.Sprint(err)
	}
	return fmt.Sprintf("%d@%d %s", fault.Code, fault.Position, fault.Details)
}

func TestCQLDiagnostics(t *testing.T) {
	for text, want := range map[string]string{
		`title =`:                            "10@8 8",
		`title maps`:                         "10@11 11",
		`maps any`:                           "10@9 9",
		`old maps and`:                       "16@1 old",
		`"old" maps`:                         "10@11 11",
		strings.Repeat("(", 3000):            "12@0 2000",
		`é or (b`:                            "13@6 6",
		`a or "b`:                            "14@6 6",
		`x.title = a`:                        "15@1 x",
		`a or (>dc="urn:x" dc.title = a)`:    "15@7 urn:x",
		`a or dc.creator = b`:                "16@6 dc.creator",
		`title=a prox set.name=b`:            "18@9 prox",
		`title near a`:                       "19@7 near",
		`date encloses 2000`:                 "19@6 encloses",
		`title dc.any a`:                     "19@7 dc.any",
		`title =/respectCase a`:              "20@9 respectCase",
		`title =/stem=en a`:                  "20@9 stem",
		`oai.format =/stem a`:                "20@14 stem",
		`title =/stem/fuzzy a`:               "21@14 stem/fuzzy",
		`title < a`:                          "22@7 title <",
		`date all 2000`:                      "22@6 date all",
		`date within 2000`:                   "24@13 2000",
		`date within "2001 2000"`:            "24@13 2001 2000",
		`a\b`:                                `26@1 a\b`,
		`a\`:                                 `26@1 a\`,
		`title = " "`:                        "27@9 title",
		`"a ^b"`:                             "32@1 a ^b",
		`title any "^ a"`:                    "32@11 ^ a",
		`title == ^a`:                        "32@10 ^a",
		`"--"`:                               "35@1 --",
		`date > fish`:                        "36@8 fish",
		`date = 2023-02-29`:                  "36@8 2023-02-29",
		`oai.setCount > 9223372036854775807`: "36@16 9223372036854775807",
		strings.Repeat("a ", 201):            "38@1 200",
		strings.Repeat("a or ", 200) + "a":   "38@1001 200",
		`title any "a b c d e f g h i j k l m n" prox title any "a b c d e f g h i j k l m n"`: "38@41 200",
		`a prox/distance b`:                                     "40@8 distance",
		`a prox/distance<1 b`:                                   "41@8 1",
		`a prox/distance>far b`:                                 "41@8 far",
		`a prox/unit=sentence b`:                                "42@8 sentence",
		`a prox/ordered=no b`:                                   "43@8 no",
		`a prox/ordered/unordered b`:                            "44@16 unordered",
		`a prox/distance>1/distance<4 b`:                        "44@19 distance",
		`a prox/close b`:                                        "46@8 close",
		`a and/rel.combine=sum b`:                               "46@7 rel.combine",
		`a prox b prox c`:                                       "48@10 prox of anything but words and phrases",
		strings.Repeat("(", 33) + "a" + strings.Repeat(")", 33): "48@33 nesting deeper than 32",
		`cql.resultSetId = 1`:                                   "50@1 cql.resultSetId",
		`a sortBy author`:                                       "16@10 author",
		`a sortBy title/sort.locale=fr`:                         "82@16 sort.locale",
		`a sortBy date date date date date date`:                "84@35 5",
		`a sortBy subject`:                                      "88@10 subject",
		`a sortBy title/respectCase`:                            "91@16 respectCase",
		`a sortBy oai.recordCount/missingLow`:                   "92@26 missingLow",
	} {
		if _, _, err := query.ParseCQL(text, query.Repositories); diagnosticOf(err) != want {
			t.Errorf("%.60s: got %s (%v), want %s", text, diagnosticOf(err), err, want)
		}
	}
}

func TestCQLOrders(t *testing.T) {
	for _, c := range []struct{ text, sortKeys, want string }{
		{`a`, ``, `any:"a" []`},
		{`a sortBy dc.title/sort.descending rec.lastModificationDate/missingFail`, ``,
			`any:"a" [{name true} {changed false}]`},
		{`a sortBy oai.recordCount/missingLow/descending`, ``, `any:"a" [{records true}]`},
		{`a sortBy oai.recordCount/sort.missingOmit`, ``, `and(any:"a", records in ..) [{records false}]`},
		{`a`, `title,,0 /srw_dc:dc/dc:date,info:srw/schema/1/dc-v1.1`, `any:"a" [{name true} {changed false}]`},
		{`a`, `recordCount,oai,0,0,highValue`, `any:"a" [{records true}]`},
		{`a`, `oai.recordCount,dc,1,0,omit`, `and(any:"a", records in ..) [{records false}]`},
		{`a`, `title,marcxml`, `87@0 marcxml`},
		{`a`, `author`, `88@0 author`},
		{`a`, `title,,down`, `90@0 down`},
		{`a`, `title,,1,1`, `91@0 respectCase`},
		{`a`, `oai.recordCount,,1,0,"7"`, `92@0 missingValue`},
		{`a sortBy date`, `title`, `96@10 sortKeys`},
	} {
		q, keys, err := query.ParseSortedCQL(c.text, c.sortKeys, query.Repositories)
		got := shortCQL.Replace(fmt.Sprintf("%v %v", q, keys))
		if err != nil {
			got = diagnosticOf(err)
		}
		if got != c.want {
			t.Errorf("%s with %s: got %s, want %s", c.text, c.sortKeys, got, c.want)
		}
	}
}

func TestScanClauses(t *testing.T) {
	for text, want := range map[string]string{
		`title = Ma*ps`:     `set.name:"ma"`,
		`title any ""`:      `set.name:""`,
		`title exact "A b"`: `set.name=="A b"`,
		`oai.format = m`:    `format~"m"`,
		`rec.id = r:s`:      `id~"r"`,
		`set.spec = a:b`:    `set~"a:b"`,
		`description == a`:  `22@13 description ==`,
		`a and b`:           `10@0 scanClause`,
		`date = 2000`:       `16@1 date`,
		`title > a`:         `19@7 >`,
		`title =/stem a`:    `20@7 stem`,
	} {
		q, _, err := query.ParseScanClause(text, query.Sets)
		got := fmt.Sprint(q)
		if err != nil {
			got = diagnosticOf(err)
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestNarrowCQL(t *testing.T) {
	for text, want := range map[string]string{
		`old maps`:            `cql.serverChoice all "old maps" and oai.subject == "why\? \"not\""`,
		`a or b sortBy title`: `a or b and oai.subject == "why\? \"not\"" sortBy title`,
	} {
		got, err := query.NarrowCQL(text, query.Sets, query.Filter{Facet: query.FacetSubject, Value: `why? "not"`})
		if err != nil || got != want {
			t.Errorf("%s: got %s, %v; want %s", text, got, err, want)
		}
	}
}

func FuzzParseCQL(f *testing.F) {
	f.Add(`title any/stem "^a b*" prox/distance<>2 (c or d) not date within "2000 2001" sortBy oai.recordCount/missingOmit`)
	f.Add(`old "maps`)
	f.Fuzz(func(t *testing.T, text string) {
		q, _, err := query.ParseCQL(text, query.Sets)
		var fault *query.Error
		if !errors.As(err, &fault) {
			if err != nil || q.String() == "" {
				t.Fatalf("%q: got %v, %v", text, q, err)
			}
			return
		}
		if fault.Position > utf8.RuneCountInString(text)+1 {
			t.Errorf("%q: position %d", text, fault.Position)
		}
		if _, invalid := cql.Parse(text); invalid == nil && (fault.Code == 10 || fault.Code == 13 || fault.Code == 14) {
			t.Errorf("%q is valid, but gets diagnostic %d", text, fault.Code)
		}
	})
}
