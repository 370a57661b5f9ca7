package profile

import (
	"fmt"
	"testing"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func TestWebsiteAndOrganisation(t *testing.T) {
	const toolkit = `<toolkit><author><institution>Makers</institution></author><URL>http://kit.example/</URL></toolkit>`
	for _, test := range []struct {
		description, record string
		records             int
		want                string
	}{
		{description: `<branding><collectionIcon><link>https://quay.example/</link></collectionIcon></branding>`,
			want: "https://quay.example/|"},
		{description: `<olac-archive><archiveURL>http://a.example/x</archiveURL><institution>Quay</institution></olac-archive>`,
			want: "http://a.example/x|Quay"},
		{description: `<branding><collectionIcon><link>javascript:alert(1)</link></collectionIcon></branding>`,
			want: "|"},
		{description: toolkit, record: `<identifier>http://hdl.handle.net/1/2</identifier>`, records: 3, want: "|"},
		{record: `<identifier>http://a.example/index.php/tides/article/view/1</identifier><publisher>Quay</publisher>`,
			records: 3, want: "http://a.example/index.php/tides/|Quay"},
		{record: `<identifier>http://press.example/1</identifier><publisher>Press</publisher>`, records: 1, want: "|"},
		{record: `<identifier>http://localhost/1</identifier><publisher>[s.n.]</publisher>`, records: 3, want: "|"},
	} {
		identify := Identify(
			xmltree.ParseString("<Identify><description>" + test.description + "</description></Identify>"))
		var samples []registry.Sample
		for i := range test.records {
			sample := sampleOf("<dc>" + test.record + "</dc>")
			sample.Identifier = fmt.Sprint(i)
			samples = append(samples, sample)
		}
		got := Derive(&registry.Repository{BaseURL: "http://oai.a.example/oai", Identify: &identify}, nil, samples)
		if got.Website.Value+"|"+got.Organisation.Value != test.want {
			t.Errorf("%+v gives %+v and %+v", test, got.Website, got.Organisation)
		}
	}
}
