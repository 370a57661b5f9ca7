package crosswalk

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
)

const (
	ccBY       = "http://creativecommons.org/licenses/by/4.0/"
	photograph = `<qualifieddc xmlns="urn:x"><title xml:lang="de_DE">Hafen &amp; Kai</title><abstract>Ships</abstract>
		<description>Ships</description><spatial xml:lang="no tag">Kiel</spatial><available>2020</available>
		<subject>http://vocab.example/harbours</subject><type>Photograph</type><audience>All</audience>
		<license>https://creativecommons.org/licenses/by/4.0/deed.de</license>
		<identifier>https://quay.example/?id[]=1</identifier></qualifieddc>`
)

func convert(prefix, source string, more ...metadata.Value) (xml, broken string) {
	record := metadata.Record{Values: metadata.ReadValues(xmltree.ParseString(source))}
	forms := record.Normalise("")
	xml, rules := Write(prefix, "urn:x:1", append(Prepare(prefix, record.Values, &forms, "Quay"), more...))
	var ids []string
	for _, rule := range rules {
		ids = append(ids, rule.ID)
	}
	return xml, strings.Join(ids, " ")
}

var (
	hub      = metadata.Value{Term: metadata.Provider, Text: "Hub"}
	rootTags = regexp.MustCompile(`^<[^>]*>|</[^>]*>$`)
	endTags  = regexp.MustCompile(`</[^>]*>`)
)

// outline lists the start tags with their text, without the root's.
func outline(t *testing.T, text string) []string {
	for decoder := xml.NewDecoder(strings.NewReader(text)); ; {
		if _, err := decoder.Token(); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatalf("%v in %s", err, text)
		}
	}
	return strings.Split(endTags.ReplaceAllString(rootTags.ReplaceAllString(text, ""), ""), "<")[1:]
}

func TestTheTitleComesBeforeAnAlternativeOne(t *testing.T) {
	text, _ := convert("oai_dc", `<qualifieddc><alternative>Gezeiten</alternative><title>Tides</title></qualifieddc>`)
	if got := strings.Join(outline(t, text), " "); got != "dc:title>Tides dc:title>Gezeiten" {
		t.Errorf("got %s", got)
	}
}

func TestWrite(t *testing.T) {
	const (
		title   = `dc:title xml:lang="de-DE">Hafen &amp; Kai`
		subject = `dc:subject>http://vocab.example/harbours`
		deed    = `https://creativecommons.org/licenses/by/4.0/deed.de`
		id      = `dc:identifier>https://quay.example/?id[]=1`
		link    = `https://quay.example/?id%5B%5D=1`
	)
	for prefix, want := range map[string][]string{
		"oai_dc": {
			title, "dc:description>Ships", "dc:coverage>Kiel", subject, "dc:type>Photograph",
			"dc:rights>" + deed, id,
		},
		"qdc": {
			title, "dcterms:abstract>Ships", "dc:description>Ships", "dcterms:spatial>Kiel", "dcterms:available>2020",
			subject, "dc:type>Photograph", "dcterms:audience>All", "dcterms:license>" + deed, id,
		},
		"ese": {
			title, "dc:description>Ships", "dcterms:spatial>Kiel", subject, "dc:type>Photograph",
			"dc:rights>" + deed, id, "europeana:provider>Hub", "europeana:type>IMAGE", "europeana:rights>" + ccBY,
			"europeana:dataProvider>Quay", "europeana:isShownAt>" + link,
		},
		"edm": {
			`edm:ProvidedCHO rdf:about="urn:x:1">`, title, "dc:description>Ships", "dcterms:spatial>Kiel",
			`dc:subject rdf:resource="http://vocab.example/harbours">`, "dc:type>Photograph",
			`dc:rights rdf:resource="` + deed + `">`, id, "edm:type>IMAGE",
			`edm:WebResource rdf:about="` + link + `">`,
			`ore:Aggregation rdf:about="urn:x:1#aggregation">`, `edm:aggregatedCHO rdf:resource="urn:x:1">`,
			"edm:dataProvider>Quay", `edm:isShownAt rdf:resource="` + link + `">`, "edm:provider>Hub",
			`edm:rights rdf:resource="` + ccBY + `">`,
		},
	} {
		xml, broken := convert(prefix, photograph, hub)
		if diff := cmp.Diff(want, outline(t, xml)); diff != "" || broken != "" {
			t.Errorf("%s breaks %q (-want +got):\n%s", prefix, broken, diff)
		}
	}
}

func TestNothingIsInvented(t *testing.T) {
	const bare = `<dc><title>Tides</title><type>Dataset</type><rights>Ask us</rights><identifier>12</identifier></dc>`
	for _, prefix := range []string{"ese", "edm"} {
		if xml, broken := convert(prefix, bare); xml != "" || broken != "type rights provider link" {
			t.Errorf("%s breaks %q and gives %s", prefix, broken, xml)
		}
	}
}

func TestEuropeanasOwnTermsSurvive(t *testing.T) {
	ese, _ := convert("ese", photograph, hub,
		metadata.Value{Term: metadata.IsShownBy, Text: "https://quay.example/1.jpg"})
	ese = strings.NewReplacer(">Quay<", ">Harbour Office<", "<dc:type>Photograph</dc:type>", "").Replace(ese)
	edm, _ := convert("edm", ese)
	dc, _ := convert("oai_dc", edm)
	for want, xml := range map[string]string{
		"<edm:dataProvider>Harbour Office<": edm, `<edm:isShownBy rdf:resource="https://quay.example/1.jpg"`: edm,
		"<dc:identifier>https://quay.example/1.jpg<": dc, "<dc:rights>" + ccBY: dc, "<dc:type>IMAGE<": dc,
	} {
		if !strings.Contains(xml, want) {
			t.Errorf("%s is not in %s", want, xml)
		}
	}
	if strings.Contains(edm, "<dc:type") {
		t.Errorf("edm:type has become a dc:type: %s", edm)
	}
}

func TestAnyURI(t *testing.T) {
	for link, want := range map[string]string{
		"http://a.example/é%20?x=100%#a#b": "http://a.example/é%20?x=100%25#a%23b",
		"http://[::1]:8/a[1]|":             "http://[::1]:8/a%5B1%5D%7C",
		"http://a.example#top":             "http://a.example#top",
	} {
		if got := anyURI(link); got != want {
			t.Errorf("%s gives %s, want %s", link, got, want)
		}
	}
}

func TestOnlyADigitalModelIs3D(t *testing.T) {
	for kind, want := range map[string]bool{"3D model": true, "Sculpture": false} {
		xml, _ := convert("ese", strings.Replace(photograph, "Photograph", kind, 1), hub)
		if strings.Contains(xml, "<europeana:type>3D<") != want {
			t.Errorf("%s gives %s", kind, xml)
		}
	}
}
