package outlet

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/metadata"
)

func TestFaultsInAFileAreNamedWithTheirLine(t *testing.T) {
	const modifiers = "name: a\nmodifiers:\n  - {drop: \"dc:title\"}\n  - "
	for file, want := range map[string]string{
		"# nothing":                                         "line 1: the file is empty",
		"- name: a":                                         "line 1: an outlet must be pairs",
		"title: A":                                          "line 1: name is missing",
		"\nname: A/b":                                       "line 2: the name must be",
		"name: a\nfiltre: x":                                `line 2: unknown key "filtre"`,
		"name: a\nfilter: x\nfilter: y":                     `line 3: the key "filter" is given twice`,
		"name:\u00a0a\n\u00a0 \nfiltre: x":                  `line 3: unknown key "filtre"`,
		"name: a\nfilter:":                                  "line 2: filter is empty",
		"name: a\nfilter: [x]":                              "line 2: filter must be one text",
		"name: a\nfilter: dc.type = (image":                 "line 2: bad CQL in filter: at character 11",
		"name: a\nfilter: dc.colour = red":                  `There is no index "dc.colour"`,
		"name: a\nfilter: x sortBy dc.title":                "cannot be sorted",
		"name: a\nfilter: dc.title = “old”":                 "write quotation marks",
		"name: a\nduplicates: yes":                          "line 2: duplicates must be keep or drop",
		"name: a\n---\nname: b":                             "line 3: a second document",
		"name: a\ntitle: a: b":                              "line 2: this is not valid YAML",
		"name: a\nsets:\n\t- spec: a":                       "not tabs",
		"name: a\nsets:\n- {spec: a b, filter: x}":          "line 3: a spec takes",
		"name: a\nsets:\n- {spec: a}":                       `line 3: the set "a" needs a filter`,
		"name: a\nsets:\n- spec: a\n  filtr: x":             `line 4: unknown key "filtr"`,
		"name: a\nsets:\n- {spec: a, filter: x}\n- spec: a": `line 4: the set "a" is given twice`,

		modifiers + `{rename: "dc:title"}`:                            "line 4: a modifier needs one of the keys move, default, set, drop, replace, map; this has rename",
		modifiers + `{drop: "dc:title", set: "dc:type", value: a}`:    `line 4: unknown key "drop"`,
		modifiers + `{drop: "dc:titel"}`:                              `line 4: unknown field "dc:titel"`,
		modifiers + `{default: "edm:provider", value: …}`:             "line 4: put your own value in place of …",
		modifiers + `{move: "dc:title"}`:                              "line 4: to is missing",
		modifiers + `{set: "dc:title", value: Ash, Ann}`:              `line 4: unknown key "Ann"`,
		modifiers + `{drop: "dc:title", formats: [marc]}`:             `line 4: unknown format "marc"`,
		modifiers + `{drop: "dc:title", formats: []}`:                 "line 4: formats is empty",
		modifiers + `{drop: "dc:title", when: dc.date > old}`:         "line 4: bad CQL in when",
		modifiers + "replace: dc:title\n    with: b\n    pattern: (a": "line 6: bad pattern: missing closing )",
		modifiers + `{replace: "dc:title", pattern: a}`:               "line 4: replace needs a pattern and a with",
		modifiers + `{replace: "dc:title", pattern: (a), with: $1b}`:  "line 4: $1b names no group",
		modifiers + `{replace: "dc:title", pattern: (a), with: \1}`:   `line 4: \1 names no group`,
		modifiers + `{map: "dc:type", values: {Foto:Photograph}}`:     `line 4: "Foto:Photograph" is mapped to nothing`,
	} {
		err := Validate(file)
		if _, ok := errors.AsType[*FileError](err); !ok || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", file, err, want)
		}
	}
}

func TestModifiers(t *testing.T) {
	const record = "dc:type=Foto dcterms:abstract=Ships dc:coverage=Kiel dcterms:temporal=1921 edm:isShownAt=http://a"
	for modifiers, change := range map[string][2]string{
		`{move: "dc:description", to: "dc:title"}`:                             {" dcterms:abstract=Ships(.*)", "$1 dc:title=Ships"},
		`{move: "dc:coverage", to: "dcterms:spatial"}`:                         {" dc:coverage=Kiel(.*)", "$1 dcterms:spatial=Kiel"},
		`{move: "dc:type", to: "ese:isShownAt"}`:                               {"dc:type", "edm:isShownAt"},
		`{default: "dc:title", value: 007}`:                                    {"$", " dc:title=007"},
		`{default: "dc:description", value: None}`:                             {},
		`{set: "dc:coverage", value: no}`:                                      {" dc:coverage.*1921(.*)", "$1 dc:coverage=no"},
		`{drop: "dc:description"}`:                                             {" dcterms:abstract=Ships", ""},
		`{drop: "dcterms:temporal"}`:                                           {" dcterms:temporal=1921", ""},
		`{drop: "dc:type", formats: ese}`:                                      {},
		`{drop: "dc:type", when: never}`:                                       {},
		`{replace: "edm:isShownAt", pattern: "^(h...):", with: "${1}s:"}`:      {"http:", "https:"},
		`{replace: "dc:type", pattern: ".*", with: ""}`:                        {"dc:type=Foto ", ""},
		`{map: "dc:type", values: {Foto: Photograph, Photograph: Painting}}`:   {"Foto", "Photograph"},
		`{map: "dc:type", values: {Foto: ""}}, {default: "dc:type", value: X}`: {"dc:type=Foto (.*)", "$1 dc:type=X"},
	} {
		parsed, err := parse("name: a\nmodifiers: [" + modifiers + "]")
		if err != nil {
			t.Fatal(modifiers, err)
		}
		var values metadata.Values
		for pair := range strings.FieldsSeq(record) {
			term, text, _ := strings.Cut(pair, "=")
			values = append(values, metadata.Value{Term: metadata.Term(term), Text: text})
		}
		var got []string
		for _, value := range parsed.modify(values, "edm", []bool{false}) {
			got = append(got, fmt.Sprint(value.Term, "=", value.Text))
		}
		if want := regexp.MustCompile(change[0]).ReplaceAllString(record, change[1]); strings.Join(got, " ") != want {
			t.Errorf("%s gives\n%s, want\n%s", modifiers, strings.Join(got, " "), want)
		}
	}
}
