package query

import (
	"errors"
	"net/url"
	"strings"
	"testing"
)

func TestParseBox(t *testing.T) {
	for text, want := range map[string]string{
		``:                         `all`,
		` * `:                      `all`,
		`-`:                        `or()`,
		`\`:                        `or()`,
		`Maps`:                     `part("maps"+)`,
		`old maps`:                 `part(and("old"+, "maps"+))`,
		`"old maps" paris`:         `part(and("old maps", "paris"+))`,
		`„alte Karten“`:            `part("alte karten")`,
		`"old ma*"`:                `part("old ma*")`,
		`harb* *our wom*n`:         `part(and("harb*"+, "our"+, "wom*n"+))`,
		`maps -paris -"a b"`:       `part(and("maps"+, not("paris"+), not("a b")))`,
		`-paris`:                   `not("paris"+)`,
		`maps - paris --rome`:      `part(and("maps"+, "paris"+, "rome"+))`,
		`a OR b c`:                 `part(and(or("a"+, "b"+), "c"+))`,
		`(a OR b) AND c`:           `part(and(or("a"+, "b"+), "c"+))`,
		`a or b`:                   `part(and(optional("a"+), optional("or"+), "b"+))`,
		`letters about the war`:    `part(and("letters"+, optional("about"+), optional("the"+), "war"+))`,
		`Briefe über die Stadt`:    `part(and("briefe"+, optional("uber"+), optional("die"+), "stadt"+))`,
		`maps "of" LA ports`:       `part(and("maps"+, "of", "la"+, "ports"+))`,
		`van gogh`:                 `part(and("van"+, "gogh"+))`,
		`vitamin a`:                `part(and("vitamin"+, "a"+))`,
		`the about`:                `part(and("the"+, "about"+))`,
		`x NOT b c`:                `part(and("x"+, "c"+, not("b"+)))`,
		`x AND NOT "b c"`:          `part(and("x"+, not("b c")))`,
		`x NOT (b OR c) d`:         `part(and("x"+, "d"+, not("b"+), not("c"+)))`,
		`x -(b OR "c d") e`:        `part(and("x"+, "e"+, not("b"+), not("c d")))`,
		`NOT b`:                    `not("b"+)`,
		`x NOT`:                    `part("x"+)`,
		`x "NOT" y`:                `part(and("x"+, "not", "y"+))`,
		`OR`:                       `part("or"+)`,
		`OR a OR`:                  `part("a"+)`,
		`"open`:                    `part("open"+)`,
		`x:b (`:                    `part(and("x"+, "b"+))`,
		`(re)-known`:               `part(and("re"+, "known"+))`,
		`C++ what?`:                `part(and("c"+, "what"+))`,
		`O'Brien`:                  `part("o brien|obrien"+)`,
		`東京 図書館*`:                  `part(and("東 京"+, "図 書 館"+))`,
		"x\x01b":                   `part(and("x"+, "b"+))`,
		`"" maps`:                  `part("maps"+)`,
		`l'histoire d'aujourd'hui`: `part(and("l histoire|lhistoire"+, "d aujourd hui|daujourdhui"+))`,
	} {
		box, err := ParseBox(text, Anywhere)
		if got := strings.ReplaceAll(box.Query().String(), "any:", ""); got != want || err != nil {
			t.Errorf("%s gives %s, %v; want %s", text, got, err, want)
		}
	}
}

func TestWithOperators(t *testing.T) {
	for text, want := range map[string]string{
		"maps not paris": "maps NOT paris", "a And b or c": "a AND b OR c",
		"maps OR atlas": "", "not maps": "", `"war and peace" tolstoy`: "", `"war" and peace`: `"war" AND peace`,
	} {
		if got := WithOperators(text); got != want {
			t.Errorf("%s gives %q, want %q", text, got, want)
		}
	}
}

func TestSelectionErrors(t *testing.T) {
	for parameters, want := range map[string]int{
		"in=titles": CodeBadParameter, "view=maps": CodeBadParameter, "sort=size": CodeBadParameter,
		"page=0": CodeBadParameter, "per_page=ten": CodeBadParameter,
		"q=" + strings.Repeat("a", MaxLength+1):   CodeTooLong,
		"q=" + strings.Repeat("a+", MaxClauses+1): CodeTooManyClauses,
	} {
		params, _ := url.ParseQuery(parameters)
		selection, err := ParseSelection(params)
		if err == nil {
			_, err = selection.Request()
		}
		if fault := (*Error)(nil); !errors.As(err, &fault) || fault.Code != want {
			t.Errorf("%.30s gives %v, want diagnostic %d", parameters, err, want)
		}
	}
}

func TestSelectionRoundTrips(t *testing.T) {
	for given, want := range map[string]string{
		"q=maps&format=b&format=a&format=b&view=sets&page=2&utm=x": "format=a&format=b&page=2&q=maps&view=sets",
		"q=&page=1&per_page=20&domain=":                            "",
		"per_page=99999999999999999999999":                         "per_page=100",
	} {
		params, _ := url.ParseQuery(given)
		selection, err := ParseSelection(params)
		if got := selection.Values().Encode(); got != want || err != nil {
			t.Errorf("%s gives %s, %v; want %s", given, got, err, want)
		}
	}
}

func TestSavedQueryCannotNameACollection(t *testing.T) {
	if _, err := ParseSaved("q=maps&format=mods"); err != nil {
		t.Error(err)
	}
	if _, err := ParseSaved("q=maps&collection=a"); err == nil {
		t.Error("a saved query may select by collection")
	}
}

func FuzzParseBox(f *testing.F) {
	f.Add(`-"a b" OR (c* 図'書 -`)
	f.Fuzz(func(t *testing.T, text string) {
		box, _ := ParseBox(text, Anywhere)
		Walk(box.Query(), func(leaf Query, _ bool) {
			if phrase, ok := leaf.(Phrase); ok && phrase.Len() == 0 {
				t.Errorf("an empty phrase in %s", box.Query())
			}
		})
	})
}
