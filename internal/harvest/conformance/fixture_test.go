package conformance

import (
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const testURL = "http://quay.example/oai"

// format returns a format in which every record has the same content.
func format(prefix, namespace, content string) oaitest.Format {
	f := oaitest.Plain(prefix)
	f.Namespace = namespace
	f.XML = func(oaitest.Record) string { return `<item xmlns="` + f.Namespace + `">` + content + `</item>` }
	return f
}

// edm returns a format whose records have all that Europeana asks for, but a subject and a type.
func edm(more string) oaitest.Format {
	const rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	f := oaitest.Plain("edm")
	f.XML = func(oaitest.Record) string {
		return `<rdf:RDF xmlns:rdf="` + rdf + `" xmlns:edm="http://www.europeana.eu/schemas/edm/"
			xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:ore="http://www.openarchives.org/ore/terms/">
			<edm:ProvidedCHO rdf:about="#1"><dc:title>Tides</dc:title>` + more + `</edm:ProvidedCHO>
			<ore:Aggregation rdf:about="#a"><edm:dataProvider>Quay</edm:dataProvider><edm:provider>Hub</edm:provider>
			<edm:isShownAt rdf:resource="http://quay.example/1"/>
			<edm:rights rdf:resource="http://rightsstatements.org/vocab/InC/1.0/"/></ore:Aggregation></rdf:RDF>`
	}
	return f
}

// exemplary is a repository that does all that is asked, once statesExpiry is applied.
func exemplary() *oaitest.Repository {
	const common = `<title>Tides</title><creator>Ash</creator><date>1921</date><identifier>x</identifier>`
	return &oaitest.Repository{
		Name: "Quay Archive", Identifier: "quay.example", SetPageSize: 2,
		Descriptions: []string{`<about xmlns="urn:x"><description>Charts.</description></about>`},
		Formats: []oaitest.Format{
			format("oai_openaire", "http://namespace.openaire.eu/schema/oaire/",
				common+`<resourceType uri="http://purl.org/coar/resource_type/c_12cd"/><rights rightsURI="http://purl.org/coar/access_right/c_abf2"/>`),
			edm(`<dc:subject>Sea</dc:subject><edm:type>IMAGE</edm:type>`),
		},
		Sets: oaitest.Of(oaitest.Set{Spec: "charts", Name: "Sea charts", Description: "Of the North Sea.",
			Subjects: []string{"Maps"}},
			oaitest.Set{Spec: "open_access"}, oaitest.Set{Spec: "ddc:910"}, oaitest.Set{Spec: "doc-type:image"},
			oaitest.Set{Spec: "ddc:550"}),
		Records: oaitest.List[oaitest.Record]{Len: 102, At: func(i int) oaitest.Record {
			return oaitest.Record{Sets: [][]string{{"charts"}, {"open_access"}}[i%2],
				Datestamp: time.Date(2024, 5, 1+i/2, 12, 0, i, 0, time.UTC), Deleted: i == 3,
				Title: "Tides", Creator: "Ash", Date: "1921", Type: "Image", Language: "en", Rights: "Free",
				Link: fmt.Sprint("https://quay.example/", i)}
		}},
	}
}

func statesExpiry(life time.Duration) oaitest.Fault {
	return oaitest.Replace(`<resumptionToken( expirationDate="[^"]*")?`,
		`<resumptionToken expirationDate="`+time.Now().Add(life).UTC().Format(time.RFC3339)+`"`)
}

// withDays turns a repository of seconds into one of days.
func withDays(next http.Handler) http.Handler {
	hasTime := func(r *http.Request) bool { return strings.Contains(r.Form.Get("from")+r.Form.Get("until"), "T") }
	return oaitest.With(next,
		oaitest.Replace(`T(\d\d:\d\d:\d\d|hh:mm:ss)Z</(datestamp|earliestDatestamp|granularity)>`, "</$2>"),
		oaitest.When(hasTime,
			oaitest.Replace(`(?s)<request[^>]*>(.*</request>).*`, `<request>$1<error code="badArgument"/></OAI-PMH>`)))
}

func asks(pattern string) oaitest.Condition {
	expression := regexp.MustCompile(pattern)
	return func(r *http.Request) bool { return expression.MatchString(r.Method + " " + r.URL.RawQuery) }
}

// ignores makes a repository ignore some arguments.
func ignores(names ...string) oaitest.Fault {
	return func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			_ = r.ParseForm()
			for _, name := range names {
				r.Form.Del(name)
			}
			next.ServeHTTP(w, r)
		})
	}
}

// examine checks a handler, and returns the report and the number of requests.
func examine(t *testing.T, handler http.Handler, faults ...oaitest.Fault) (registry.Report, int) {
	t.Helper()
	var network oaitest.Network
	network.Handle(testURL, oaitest.With(handler, faults...))
	network.Handle("http://moved.example/oai", handler)
	session := fetch.New(fetch.Config{Transport: &network, RetryWait: time.Microsecond}).Session(fetch.Options{})
	report, err := Check(t.Context(), session, testURL)
	if err != nil {
		t.Fatal(err)
	}
	return report, session.Requests()
}

func withResult(report registry.Report, result registry.Result) string {
	var ids []string
	for _, check := range report.Checks {
		if check.Result == result {
			ids = append(ids, check.ID)
		}
	}
	return strings.Join(ids, " ")
}
