package export

import (
	"encoding/xml"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/catalogue"
)

func TestXMLReadsBackWhateverTheHeaderHolds(t *testing.T) {
	const awkward = `a&b <"c'>`
	record := &catalogue.Record{BaseURL: "https://a.example/oai?" + awkward, Format: "oai_dc", Work: 7}
	record.Identifier, record.Sets = awkward, []string{awkward}
	record.Metadata, record.About = "<title>Tides</title>", []string{"<rights>Free</rights>"}
	kind, err := Find("xml")
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := kind.Write(&out, func(yield func(*catalogue.Record, error) bool) { yield(record, nil) }); err != nil {
		t.Fatal(err)
	}
	type harvested struct {
		BaseURL    string `xml:"baseURL,attr"`
		Format     string `xml:"metadataPrefix,attr"`
		Work       string `xml:"work,attr"`
		Identifier string `xml:"record>header>identifier"`
		Set        string `xml:"record>header>setSpec"`
		Title      string `xml:"record>metadata>title"`
		Rights     string `xml:"record>about>rights"`
	}
	var got struct {
		Record harvested `xml:"harvested"`
	}
	if err := xml.Unmarshal([]byte(out.String()), &got); err != nil {
		t.Fatal(err)
	}
	if want := (harvested{record.BaseURL, "oai_dc", "w7", awkward, awkward, "Tides", "Free"}); got.Record != want {
		t.Errorf("got %+v, want %+v, from\n%s", got.Record, want, &out)
	}
}
