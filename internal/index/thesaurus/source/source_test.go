package source

import (
	"bytes"
	"compress/gzip"
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/oaiscout/oaiscout/internal/registry"
)

var ships = []registry.Concept{
	{ID: "http://t.example/ships", Dewey: "623.8", Labels: []registry.Label{
		{Text: "ships", Language: "en"}, {Text: "Schiffe", Language: "de"}, {Text: "vessels", Language: "en"},
	}},
	{ID: "http://t.example/ferries", Broader: []string{"http://t.example/ships"}, Labels: []registry.Label{
		{Text: "ferries", Language: "en"}, {Text: "Fähren", Language: "de"},
	}},
}

const shipsTurtle = `# Ships
@base <http://t.example/> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
PREFIX xl: <http://www.w3.org/2008/05/skos-xl#>
@prefix : <> .
:all a skos:ConceptScheme ; skos:prefLabel "All"@en ; :size 2.5, true ; :order (:ships [ :a 1 ]) .
:ships skos:altLabel 'vessels'@en-GB ; # a synonym
  skos:prefLabel "ships"@en, """Schiffe"""@de ;;
  skos:definition """Large "boats",
     with \"decks\"."""@en ;
  skos:notation "623.8"^^<http://dewey.info/schema-terms/Notation> ;
  skos:narrower :ferries.
<ferries> xl:prefLabel [ xl:literalForm "ferries"@en ], _:b1 ; .
_:b1 xl:literalForm "F\u00e4hren"@deu .
:rafts skos:prefLabel "rafts" ; <http://www.w3.org/2002/07/owl#deprecated> true .
`

const shipsXML = `<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE rdf:RDF [ <!ENTITY t "http://t.example/"> ]>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:skos="http://www.w3.org/2004/02/skos/core#"
    xml:lang="en" xml:base="http://t.example/">
  <skos:Collection rdf:about="all"><skos:prefLabel>All</skos:prefLabel></skos:Collection>
  <rdf:Description rdf:about="&t;ships" skos:prefLabel="ships">
    <skos:altLabel>vessels</skos:altLabel>
    <skos:prefLabel xml:lang="de">Schiffe</skos:prefLabel>
    <skos:exactMatch rdf:resource="http://dewey.info/class/623.8/"/>
    <skos:note rdf:parseType="Literal"><b>Large</b> boats</skos:note>
    <skos:narrower>
      <skos:Concept rdf:about="ferries">
        <skos:prefLabel> ferries </skos:prefLabel>
        <skos:prefLabel xml:lang="de">Fähren</skos:prefLabel>
      </skos:Concept>
    </skos:narrower>
  </rdf:Description>
</rdf:RDF>
`

const shipsCSV = `uri,notation,altLabel@en,label_en,de,ddc,broader
http://t.example/ships,S,vessels,ships,Schiffe,623.8,
http://t.example/ferries,F,,ferries,Fähren,,ships
`

func TestEveryFormatGivesTheSameConcepts(t *testing.T) {
	latin1, _ := charmap.ISO8859_1.NewEncoder().String(shipsXML)
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(
		strings.ReplaceAll(shipsCSV, ",", "\t"))
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := w.Write([]byte(shipsTurtle)); errors.Join(err, w.Close()) != nil {
		t.Fatal("cannot compress")
	}
	for name, text := range map[string]string{
		"a.ttl": shipsTurtle, "turtle.txt": shipsTurtle, "a.ttl.gz": packed.String(),
		"a.rdf": shipsXML, "latin1": latin1,
		"a.csv": shipsCSV, "utf16.txt": utf16,
		"excel.csv": "\ufeffOur ships\r\n" + strings.NewReplacer(",", ";", "\n", "\r\n").Replace(shipsCSV) + ";;\r\n",
	} {
		got, err := Read(name, strings.NewReader(text))
		if diff := cmp.Diff(ships, got); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
}

func TestADamagedFileIsRefusedWithItsLine(t *testing.T) {
	for _, test := range []struct{ name, text, from, to, want string }{
		{"a.ttl", shipsTurtle, `'vessels'`, `'vessels`, "line 7: a text in quotes is not closed"},
		{"a.ttl", shipsTurtle, `:ferries.`, `:ferries`, `line 13: expected "."`},
		{"a.ttl", shipsTurtle, `skos:narrower`, `sk:narrower`, `line 12: the prefix "sk:" is not declared`},
		{"a.ttl", shipsTurtle, `\u00e4`, `\u00g4`, "line 14: "},
		{"a.ttl", shipsTurtle, "> true .\n", "> true\n", "line 15: expected \".\", but the file ends"},
		{"a.ttl", shipsTurtle, "(:ships", strings.Repeat("(", 200), "line 6: brackets are nested"},
		{"a.rdf", shipsXML, "vessels</skos:altLabel>", "vessels", "line 17: element <altLabel> closed by"},
		{"a.rdf", shipsXML, "</rdf:RDF>\n", "", "line 18: the file ends too soon"},
		{"a.rdf", shipsXML, "skos:altLabel", "sk:altLabel", `line 7: the prefix "sk:" is not declared`},
		{"a.rdf", shipsXML, `"http://t.example/">` + " ]", `SYSTEM "secret.txt"> ]`,
			"line 6: invalid character entity &t;"},
		{"a.csv", shipsCSV, ",ferries,", `,"ferries,`, "line 3: "},
		{"a.csv", shipsCSV, ",S,", ",", "line 2: the row has 6 cells, but the header has 7"},
		{"a.csv", shipsCSV, ",,ships", ",,boats", `line 3: no row has the id or the first label "boats"`},
		{"a.csv", shipsCSV, "623.8", "4", `line 2: "4" is not a Dewey number`},
		{"a.csv", shipsCSV, "ä", "\xe4", "line 3: the text is not UTF-8"},
		{"a.csv", shipsCSV, "label_en,de", "first,second", "line 1: this is not SKOS"},
		{"a.csv", "\n", "", "", "it is empty"},
		{"a.yaml", "ships:\n  en: ships\n", "en:", "english:", "line 2: "},
		{"a.ttl", "<a> <b> <c> .", "", "", "it holds no concept"},
	} {
		_, err := Read(test.name, strings.NewReader(strings.ReplaceAll(test.text, test.from, test.to)))
		if err == nil || !strings.HasPrefix(err.Error(), test.want) {
			t.Errorf("%s with %q for %q: got %v, want %s", test.name, test.to, test.from, err, test.want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, text := range []string{shipsTurtle, shipsXML, shipsCSV} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		concepts, _ := Read("file", strings.NewReader(text))
		for _, c := range concepts {
			if len(c.Labels) == 0 {
				t.Errorf("%q has no label", c.ID)
			}
		}
	})
}
