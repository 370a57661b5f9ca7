package profile

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func sampleOf(xml string) registry.Sample {
	return Sample(xmltree.ParseString("<record><header><identifier>x</identifier></header><metadata>"+xml+
		"</metadata></record>"), "f")
}

func lines(fields registry.Fields) []string {
	var lines []string
	for _, field := range fields {
		lines = append(lines, field.Name+": "+field.Value)
	}
	return lines
}

func TestTextIsPlainEverywhere(t *testing.T) {
	for xml, want := range map[string]string{
		"  tide\n\t table ":                                        "tide table",
		"the <i>Beagle</i>'s log":                                  "the Beagle's log",
		"H<sub>2</sub>O on the <ship>Beagle</ship>":                "H2O on the Beagle",
		"<p>one</p><p>two<br/>three</p>":                           "one two three",
		"&lt;p&gt;old &lt;b&gt;maps&lt;/b&gt;&lt;/p&gt;":           "old maps",
		"&amp;lt;p&amp;gt;old&amp;amp;nbsp;maps&amp;lt;/p&amp;gt;": "old maps",
		"<![CDATA[<p class='a>b'>sails & ropes</p>]]>":             "sails & ropes",
		"<![CDATA[to<script>x()</script><!-- c -->sea<br>]]>":      "to sea",
		"<![CDATA[<jats:sec>on tides</jats:sec>]]>":                "on tides",
		"caf&amp;eacute; &amp;#233; &amp;notation; a&amp;#11;b":    "café é &notation; a b",
		"p &lt; 0.05 and q &gt; 1":                                 "p < 0.05 and q > 1",
		"if a &lt;b and c&gt; d, List&lt;T&gt;":                    "if a <b and c> d, List<T>",
		"ships &amp; ?a=1&amp;copy=2":                              "ships & ?a=1&copy=2",
		"see http://x.example/?a&amp;copy;b&amp;nbsp;now":          "see http://x.example/?a&copy;b now",
		"&amp;lt;img src=x onerror=alert(1) $(id)":                 "<img src=x onerror=alert(1) $(id)",
	} {
		set := Set(xmltree.ParseString("<set><setName>" + xml + "</setName><setDescription>" + xml +
			"</setDescription></set>"))
		for place, got := range map[string]string{
			"repository name": Identify(
				xmltree.ParseString("<Identify><repositoryName>" + xml + "</repositoryName></Identify>")).Name,
			"set name":        set.Name,
			"set description": set.Description(),
			"title":           sampleOf("<dc><title>" + xml + "</title></dc>").Fields.First(registry.RoleTitle),
		} {
			if got != want {
				t.Errorf("%s %q = %q, want %q", place, xml, got, want)
			}
		}
	}
}

func TestRolesInEachFormat(t *testing.T) {
	for name, test := range map[string]struct {
		xml  string
		want []string
	}{
		"qualified DC and ESE": {`<record><title>Tides</title><abstract>Tables</abstract><issued>1901</issued><publisher>Quay</publisher>
			<identifier>a&amp;amp;b</identifier><isShownAt>http://x.example/1</isShownAt><language/></record>`,
			[]string{
				"title: Tides", "description: Tables", "date: 1901", "publisher: Quay", "identifier: a&amp;b",
				"identifier: http://x.example/1",
			}},
		"MODS": {`<mods><titleInfo><nonSort>The </nonSort><title>coast</title><subTitle>a survey</subTitle></titleInfo>
			<name><namePart>Ash,</namePart><namePart>Ida</namePart><role><roleTerm>author</roleTerm></role></name>
			<subject><topic>Tides</topic><name><namePart>Cook</namePart></name></subject><language><languageTerm>ger</languageTerm></language>
			<relatedItem><titleInfo><title>Series</title></titleInfo></relatedItem>
			<recordInfo><languageOfCataloging><languageTerm>eng</languageTerm></languageOfCataloging></recordInfo></mods>`,
			[]string{"title: The coast: a survey", "creator: Ash, Ida", "roleTerm: author", "subject: Tides",
				"subject: Cook", "language: ger",
				"relation: Series", "languageTerm: eng"}},
		"MARCXML": {`<record><controlfield tag="008">010101s1901    xx            000 0 cze d</controlfield>
			<datafield tag="245"><subfield code="a">Tides :</subfield><subfield code="b">tables /</subfield><subfield code="c">by Ash</subfield></datafield>
			<datafield tag="650"><subfield code="a">Tides</subfield><subfield code="z">Wales</subfield></datafield>
			<datafield tag="041"><subfield code="a">eng</subfield><subfield code="a">wel</subfield></datafield>
			<datafield tag="520"><subfield code="a">High water.</subfield></datafield></record>`,
			[]string{"language: cze", "title: Tides : tables", "MARC 245: by Ash", "subject: Tides -- Wales",
				"language: eng", "language: wel",
				"description: High water.", "date: 1901"}},
		"DataCite": {`<resource><creators><creator><creatorName>Ash</creatorName><affiliation>Quay</affiliation></creator></creators>
			<titles><title>Tides</title></titles><subjects><subject>Sea</subject></subjects><resourceType resourceTypeGeneral="Dataset"/>
			<descriptions><description>One<br/>two</description></descriptions></resource>`,
			[]string{
				"creator: Ash", "affiliation: Quay", "title: Tides", "subject: Sea", "type: Dataset",
				"description: One two",
			}},
		"DIM": {`<dim><field element="contributor" qualifier="author">Ash</field><field element="subject" qualifier="lcsh">Sea</field></dim>`,
			[]string{"creator: Ash", "subject: Sea"}},
		"XOAI": {`<metadata><element name="dc"><element name="language"><element name="iso"><element name="none"><field name="value">cy</field>
			</element></element></element></element></metadata>`, []string{"language: cy"}},
		"RDF": {`<RDF><Description xmlns="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><value>7</value><rights resource="http://x.example/cc"/></Description></RDF>`,
			[]string{"value: 7", "rights: http://x.example/cc"}},
		"unknown": {`<log>loose <title><langstring>Tides</langstring></title><vessel>Beagle</vessel></log>`,
			[]string{"title: Tides", "vessel: Beagle", "log: loose"}},
	} {
		if diff := cmp.Diff(test.want, lines(sampleOf(test.xml).Fields)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
	related := sampleOf(`<mods><relatedItem><titleInfo><title>Series</title></titleInfo></relatedItem></mods>`)
	if title := related.Fields.First(registry.RoleTitle); title != "" {
		t.Errorf("a related item's title %q became the record's", title)
	}
}

func TestSampleHeaderAndProvenance(t *testing.T) {
	got := Sample(xmltree.ParseString(`<record xmlns="urn:oai"><header><identifier> oai:a:1&amp;amp;2 </identifier><datestamp>2001-02-03</datestamp>
		<setSpec>a</setSpec><setSpec>a</setSpec></header><metadata><dc xmlns="urn:b"><title xmlns="urn:a" xml:lang="cy">Llanw</title></dc></metadata>
		<about><provenance><originDescription><baseURL>http://one.example/oai?verb=Identify</baseURL>
		<originDescription><baseURL>two.example/oai</baseURL></originDescription></originDescription></provenance></about></record>`), "oai_dc")
	want := registry.Sample{Identifier: "oai:a:1&amp;2", Format: "oai_dc", Datestamp: "2001-02-03", Sets: []string{"a"},
		XML:        got.XML,
		Fields:     registry.Fields{{Role: registry.RoleTitle, Name: "title", Value: "Llanw", Lang: "cy"}},
		Namespaces: []string{"urn:a", "urn:b"}, Sources: []string{"http://one.example/oai", "http://two.example/oai"}}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestScannedTextDoesNotCrowdOutTheTitle(t *testing.T) {
	sample := sampleOf("<book><ocr>" + strings.Repeat("é", plaintext.MaxBytes) + "</ocr>" +
		strings.Repeat("<w>x</w>", 4*metadata.MaxValuesPerTerm) + "<title>Tides</title></book>")
	if sample.Title() != "Tides" || len(sample.Fields) > 2*metadata.MaxValuesPerTerm {
		t.Errorf("title %q among %d fields", sample.Title(), len(sample.Fields))
	}
	if text := sample.Fields[0].Value; len(text) > plaintext.MaxBytes || !utf8.ValidString(text) {
		t.Errorf("the long value has %d bytes, or was cut inside a character", len(text))
	}
}

func TestSetDescriptions(t *testing.T) {
	for xml, want := range map[string][]string{
		`<dc><description>Charts</description><publisher>Quay</publisher></dc>`: {"description: Charts",
			"publisher: Quay"},
		`<local><blurb>Charts</blurb><count>12</count></local>`: {"description: Charts", "count: 12"},
		`<dc><description> </description></dc>`:                 nil,
	} {
		set := Set(xmltree.ParseString("<set><setSpec>a</setSpec><setDescription>" + xml + "</setDescription></set>"))
		if diff := cmp.Diff(want, lines(set.Fields)); diff != "" {
			t.Errorf("%s:\n%s", xml, diff)
		}
	}
}

func TestIdentify(t *testing.T) {
	got := Identify(xmltree.ParseString(`<Identify><repositoryName>Quay</repositoryName><protocolVersion>Version 2.0</protocolVersion>
		<adminEmail>Desk &lt;a@quay.example&gt;, mailto:b@quay.example</adminEmail><deletedRecord>No</deletedRecord><compression>GZIP</compression>
		<description><oai-identifier><repositoryIdentifier>quay.example</repositoryIdentifier></oai-identifier></description>
		<description><eprints><content><text>Charts. Ask a@quay.example.</text></content><dataPolicy><text>Free</text></dataPolicy></eprints></description>
		<description><friends><baseURL>http://dock.example/oai?</baseURL><baseURL>not a URL</baseURL></friends>
		<toolkit><title>Kit</title><author><name>Quay</name><email>c (at) quay.example</email></author><version>3</version></toolkit></description>
		<description><own><contact>d@quay.example</contact><motto>Steady</motto></own></description><description>Bare words</description></Identify>`))
	want := registry.Identify{Name: "Quay", Protocol: "2.0", AdminEmails: []string{"a@quay.example", "b@quay.example"},
		DeletedRecord: "no",
		Compression:   []string{"gzip"}, Identifier: "quay.example", Friends: []string{"http://dock.example/oai"},
		Toolkit: registry.Toolkit{Title: "Kit", Version: "3", Author: "Quay"}, Descriptions: got.Descriptions,
		XML: got.XML}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	wantText := []string{"repositoryIdentifier: quay.example", "description: Charts. Ask [address hidden].",
		"dataPolicy: Free",
		"baseURL: http://dock.example/oai?", "baseURL: not a URL", "title: Kit", "name: Quay", "version: 3",
		"motto: Steady", "description: Bare words"}
	if diff := cmp.Diff(wantText, lines(got.Fields())); diff != "" {
		t.Error(diff)
	}
}

func TestProtocolVersion(t *testing.T) {
	for xml, want := range map[string]string{
		`<Identify><protocolVersion>1.0</protocolVersion></Identify>`:          "1.0",
		`<Identify><protocolVersion>2</protocolVersion></Identify>`:            "2.0",
		`<Identify xmlns="http://www.openarchives.org/OAI/1.1/OAI_Identify"/>`: "1.1",
	} {
		if got := Identify(xmltree.ParseString(xml)).Protocol; got != want {
			t.Errorf("%s: %q, want %q", xml, got, want)
		}
	}
	if !Identify(
		xmltree.ParseString(`<Identify xmlns="http://www.openarchives.org/OAI/2.0/static-repository"/>`)).Static {
		t.Error("a static repository is not recognised")
	}
}

func FuzzRead(f *testing.F) {
	f.Add(`<record><metadata><dc><subject>a &amp;lt;b&amp;gt; -- c; ddc:5</subject><language>é</language></dc></metadata></record>`)
	f.Add(`<set><setSpec>ddc:</setSpec><setName>Subject = Q A: </setName><setDescription>x</setDescription></set>`)
	f.Fuzz(func(t *testing.T, xml string) {
		node := xmltree.ParseString(xml)
		identify, set, sample := Identify(node), Set(node), Sample(node, "f")
		Derive(&registry.Repository{Identify: &identify}, []registry.Set{set}, []registry.Sample{sample})
		for _, field := range append(set.Fields, sample.Fields...) {
			if field.Value == "" || field.Value != plaintext.Squash(field.Value) || !utf8.ValidString(field.Value) {
				t.Errorf("%q is not plain text", field.Value)
			}
		}
	})
}
