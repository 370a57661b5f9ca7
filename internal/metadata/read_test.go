package metadata

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

func recordOf(xml string) Record {
	return Read(xmltree.ParseString(`<record><header><identifier>x</identifier><datestamp>2015-05-04</datestamp>
			</header>
		<metadata>` + xml + `</metadata></record>`))
}

// field writes a MARC field from "245 0 $aTides", where 0 is the second indicator.
func field(text string) string {
	subfields := strings.Split(text, "$")
	xml := fmt.Sprintf(`<datafield tag="%s" ind2="%s">`, text[:3], strings.TrimSpace(subfields[0][3:]))
	for _, subfield := range subfields[1:] {
		xml += fmt.Sprintf(`<subfield code="%s">%s</subfield>`, subfield[:1], subfield[1:])
	}
	return xml + "</datafield>"
}

const europeanaTerms = `edm:type IMAGE|edm:rights http://rightsstatements.org/vocab/InC/1.0/|edm:dataProvider Quay|
	edm:isShownAt http://quay.example/1?a&copy;`

var formats = map[string]struct{ xml, want string }{
	"qualified DC": {
		`<qualifieddc><title>Tides</title><alternative>Gezeiten</alternative><issued>1901</issued>
			<spatial>Kiel</spatial>
			<license>CC0</license><shelf>3</shelf><contributor>Elm</contributor></qualifieddc>`,
		`dc:title Tides|dcterms:alternative Gezeiten|dcterms:issued 1901|dcterms:spatial Kiel|dcterms:license CC0|
			dc:contributor Elm`,
	},
	"MODS": {
		`<mods><titleInfo type="translated"><title>Côte</title></titleInfo>
			<titleInfo><nonSort>L'</nonSort><title>eau</title><subTitle>a survey</subTitle></titleInfo>
			<name><namePart type="given">Ida</namePart><namePart type="family">Ash</namePart></name>
			<name><namePart>Elm, Ben</namePart><role><roleTerm>ths</roleTerm></role></name>
			<originInfo><publisher>Quay</publisher><dateCreated point="start">1901</dateCreated>
				<dateCreated point="end">1905</dateCreated><dateCaptured>2010</dateCaptured></originInfo>
			<subject><topic>Tides</topic><geographic>Kiel</geographic></subject><typeOfResource>text</typeOfResource>
			<identifier type="isbn" invalid="yes">1</identifier>
			<location><url access="preview">http://a.example/t</url>
			<url usage="primary display">http://a.example/1</url></location>
			<relatedItem type="host"><titleInfo><title>Review</title></titleInfo>
			<identifier type="doi">10.5555/r</identifier>
				<part><detail type="volume"><number>3</number></detail><extent><start>1</start><end>9</end></extent>
			</part></relatedItem></mods>`,
		`dcterms:alternative Côte|dc:title L'eau: a survey|dc:creator Ash, Ida|dc:contributor Elm, Ben|dc:publisher Quay|
			dcterms:created 1901/1905|dc:subject Tides|dc:subject Kiel|dcterms:spatial Kiel|dc:type text|
			edm:object http://a.example/t|edm:isShownAt http://a.example/1|dcterms:isPartOf Review; 3; 1-9`,
	},
	"MARCXML": {
		`<record><leader>00000nem a</leader>
			<controlfield tag="008">010101q19011905xx            000 0 ara d</controlfield>` +
			field("041$aengfre") + field("245$6880-01$a&#x98;Al-&#x9c;Madd$bjadwal$cAsh") +
			field("880$6245-01/(3/r$aالمد") +
			field("880$6650-00$aبحار") + field("264 1$bQuay,$c[s.a.]") + field("264 4$c©") +
			field("700$aElm, Ben$4edt") +
			field("700$aOak, Cy$eauthor.") + field("856 0$uhttp://a.example/1/") +
			field("856 2$uhttp://a.example/toc") + `</record>`,
		`dc:language ara|dc:language eng|dc:language fre|dc:title Al-Madd : jadwal|dc:title المد|dc:subject بحار|
			dc:publisher Quay|dcterms:issued [s.a.]|dcterms:dateCopyrighted ©|dc:contributor Elm, Ben|dc:creator Oak, Cy|
			dc:identifier http://a.example/1/|dc:relation http://a.example/toc|dcterms:issued 1901/1905|dc:type Map`,
	},
	"DataCite": {
		`<resource><identifier identifierType="DOI">10.5555/a</identifier>
			<creators><creator><givenName>Ida</givenName><familyName>Ash</familyName><affiliation>Quay</affiliation>
			</creator></creators>
			<titles><title titleType="TranslatedTitle">Gezeiten</title><title>Tides</title></titles>
			<contributors><contributor contributorType="Editor"><contributorName>Elm</contributorName></contributor>
			</contributors>
			<dates><date dateType="Available">2020</date><date dateType="Created">2018</date></dates>
			<resourceType resourceTypeGeneral="Dataset">Tables</resourceType>
			<relatedIdentifiers><relatedIdentifier relationType="IsPartOf">10.5555/all</relatedIdentifier>
			</relatedIdentifiers>
			<rightsList><rights rightsURI="http://a.example/l">Ours</rights></rightsList>
			<descriptions><description descriptionType="Abstract">High water</description></descriptions></resource>`,
		`dc:identifier 10.5555/a|dc:creator Ash, Ida|dcterms:alternative Gezeiten|dc:title Tides|dc:contributor Elm|
			dcterms:available 2020|dcterms:created 2018|dc:type Tables|dc:type Dataset|dcterms:isPartOf 10.5555/all|
			dc:rights Ours|dc:rights http://a.example/l|dcterms:abstract High water`,
	},
	"ESE": {
		`<e:record xmlns:e="http://www.europeana.eu/schemas/ese/"><type>Photograph</type><e:type>IMAGE</e:type>
			<e:rights>http://rightsstatements.org/vocab/InC/1.0/</e:rights><e:dataProvider>Quay</e:dataProvider>
			<e:isShownAt>http://quay.example/1?a&amp;copy;</e:isShownAt></e:record>`,
		`dc:type Photograph|` + europeanaTerms,
	},
	"EDM": {
		`<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="http://www.europeana.eu/schemas/edm/">
			<e:ProvidedCHO r:about="#1"><creator r:resource="#ash"/><e:type>IMAGE</e:type></e:ProvidedCHO>
			<e:WebResource r:about="http://quay.example/1.jpg"><created>2010</created></e:WebResource>
			<e:Agent r:about="#ash"><prefLabel>Ash, Ida</prefLabel><date>1870</date></e:Agent>
			<Aggregation><e:rights r:resource="http://rightsstatements.org/vocab/InC/1.0/"/>
			<e:dataProvider>Quay</e:dataProvider>
			<e:isShownAt r:resource="http://quay.example/1?a&amp;copy;"/></Aggregation></r:RDF>`,
		`dc:creator Ash, Ida|` + europeanaTerms,
	},
	"DIM": {
		`<dim><field element="date" qualifier="accessioned">2020</field>
			<field element="date" qualifier="issued">1901</field>
			<field element="contributor" qualifier="author">Ash</field>
			<field element="contributor" qualifier="advisor">Elm</field></dim>`,
		`dcterms:issued 1901|dc:creator Ash|dc:contributor Elm`,
	},
}

func TestTermsInEachFormat(t *testing.T) {
	for name, format := range formats {
		var got, want []string
		for _, value := range recordOf(format.xml).Values {
			if value.Term != "" {
				got = append(got, string(value.Term)+" "+value.Text)
			}
		}
		for line := range strings.SplitSeq(format.want, "|") {
			want = append(want, strings.TrimSpace(line))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestManyAuthorsDoNotCrowdOutTheRest(t *testing.T) {
	record := recordOf("<dc>" + strings.Repeat("<creator>Ash</creator>", 3*MaxValuesPerTerm) +
		"<title>Tides</title></dc>")
	if record.Values.First(Title) != "Tides" || len(record.Values) != MaxValuesPerTerm+1 {
		t.Errorf("%d values, with the title %q", len(record.Values), record.Values.First(Title))
	}
}

func TestProvenanceIsNearestFirst(t *testing.T) {
	got := Read(xmltree.ParseString(`<record><about><provenance><originDescription altered="true" harvestDate="2002">
		<baseURL>b</baseURL><identifier>2</identifier><originDescription><baseURL>a</baseURL><identifier>1</identifier>
		</originDescription></originDescription></provenance></about></record>`)).Provenance
	want := []Origin{
		{BaseURL: "b", Identifier: "2", HarvestDate: "2002", Altered: true}, {BaseURL: "a", Identifier: "1"},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

// dc makes a record from "date 1901|title Tides".
func dc(values string) Record {
	var xml string
	for value := range strings.SplitSeq(values, "|") {
		name, text, _ := strings.Cut(strings.TrimSpace(value), " ")
		xml += "<" + name + ">" + text + "</" + name + ">"
	}
	return recordOf("<dc>" + xml + "</dc>")
}

func TestNormalise(t *testing.T) {
	record := dc(`alternative Tides|creator Ash, Ida; unknown|creator Ida Ash|subject Sea.; U.S.; 551|language en_US; fre|
		language Elvish|type Fnord|type publishedVersion|type Thesis|identifier doi:10.5555/A|identifier hdl:1/2|
		relation 10.5555/cited|relation info:eu-repo/semantics/altIdentifier/isbn/0306406152|rights CC BY 3.0|
		rights https://creativecommons.org/licenses/by/3.0/de|rights info:eu-repo/semantics/openAccess|date soon`)
	want := Normal{
		Title: "Tides", Creators: normal.Names("Ash, Ida"), Subjects: []string{"Sea", "U.S."},
		Languages: []string{"en", "fr"}, Types: []string{"thesis"}, DOIs: []string{"10.5555/a"},
		Handles: []string{"1/2"},
		ISBNs:   []string{"9780306406157"}, Licence: "http://creativecommons.org/licenses/by/3.0/de/",
		Access: normal.Open,
		Link:   "https://hdl.handle.net/1/2", Unread: []Unread{{Language, "Elvish"}, {Type, "Fnord"}, {Date, "soon"}},
	}
	if diff := cmp.Diff(want, record.Normalise("")); diff != "" {
		t.Error(diff)
	}
}

func TestYearsAreThoseOfTheWork(t *testing.T) {
	const deposit = "date 2019-12-30T10:11:12Z|"
	for values, want := range map[string]string{
		"date 1950|date 1931":                            "1931",
		"date 1920s|date 1923":                           "1923",
		"date Digitized: 2004":                           "<nil>",
		"date Date deposited 2012|date 2013":             "2013",
		"date 1931|issued 1950":                          "1950",
		"available 1990|modified 1991|dateAccepted 1995": "1995",
		"available 1990":                                 "<nil>",
		deposit + deposit + "date 2020":                  "2020",
		deposit + deposit + "date 2007-10-10T21:17:22Z":  "2007",
		deposit + deposit + "title Undated":              "<nil>",
		deposit + "date n.d.":                            "<nil>",
		deposit + "title Its only date":                  "2019",
		"date unknown|date 2015-05-04":                   "<nil>", // the datestamp
		"date 2015-05-04":                                "2015",
	} {
		record := dc(values)
		if got := fmt.Sprint(record.Normalise("").Years); got != want {
			t.Errorf("%s gives %s, want %s", values, got, want)
		}
	}
}

func TestATimeSpanWithoutALabelGivesItsEnds(t *testing.T) {
	record := Record{Values: ReadValues(xmltree.ParseString(`<RDF><ProvidedCHO><created resource="#t"/></ProvidedCHO>
		<TimeSpan about="#t"><begin>1660</begin><end>1665-12-31</end></TimeSpan></RDF>`))}
	if got := fmt.Sprint(record.Normalise("").Years); got != "1660–1665" {
		t.Errorf("the years are %s, from %v", got, record.Values)
	}
}

func TestLink(t *testing.T) {
	for values, want := range map[string]string{
		"identifier http://a.example/1.pdf|identifier https://doi.org/10.5555/a|identifier http://a.example/1": "http://a.example/1",
		"identifier http://a.example/7/1/a.pdf|relation http://a.example/7/":                                   "http://a.example/7/",
		"identifier http://a.example/1.pdf|identifier 10.5555/a&lt;1":                                          "https://doi.org/10.5555/a%3C1",
		"identifier http://a.example/1|isShownAt http://a.example/2":                                           "http://a.example/2",
		"identifier javascript://a.example/%0Aalert(1)|isShownAt data:text/html,x|identifier http://":          "",
	} {
		record := dc(values)
		if got := record.Normalise("").Link; got != want {
			t.Errorf("%s gives %q, want %q", values, got, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, format := range formats {
		f.Add(format.xml)
	}
	f.Fuzz(func(t *testing.T, xml string) {
		record := recordOf(xml)
		if link := record.Normalise("").Link; link != "" && !IsWebAddress(link) {
			t.Errorf("the link is %q", link)
		}
	})
}

func BenchmarkReadAndNormalise(b *testing.B) {
	node := xmltree.ParseString(`<record><metadata><dc><title>Tides of the northern estuaries</title>
		<creator>Ash, Ida</creator><subject>Tides; Estuaries</subject><date>2019-03-04</date><type>Article</type>
		<language>eng</language><identifier>https://a.example/1</identifier></dc></metadata></record>`)
	for b.Loop() {
		record := Read(node)
		record.Normalise("")
	}
}
