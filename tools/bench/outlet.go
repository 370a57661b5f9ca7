package main

import (
	"fmt"
	"math/rand/v2"
	"net/http/httptest"
	"net/url"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/testkit/synthetic"
)

// The second outlet passes one record in a thousand.
var outletFiles = []string{
	`name: all
modifiers:
  - {default: "edm:provider", value: Hub}
  - {replace: "dc:identifier", pattern: "^http://", with: "https://"}
  - {drop: "dc:description", when: dc.date > 1990}`,
	"name: few\nfilter: dc.type = map",
}

// sickleProgram takes a base URL and a metadata prefix.
const sickleProgram = `
import sys, sickle
print(sum(1 for _ in sickle.Sickle(sys.argv[1]).ListRecords(metadataPrefix=sys.argv[2])))`

func generatedRecord(number int) oaitest.Record {
	random := rand.New(rand.NewPCG(uint64(number), 1))
	words := func(n int) string {
		all := make([]string, n)
		for i := range all {
			all[i] = synthetic.Word(random.IntN(1 + random.IntN(20_000)))
		}
		return strings.Join(all, " ")
	}
	record := oaitest.Record{
		Title: words(8), Creator: words(2), Description: words(60), Subjects: []string{words(1), words(2)},
		Date: strconv.Itoa(1900 + random.IntN(120)), Type: "Photograph", Language: "en",
		Rights: "http://creativecommons.org/licenses/by/4.0/", Link: fmt.Sprint("http://photos.example/", number),
	}
	if number%1000 == 0 {
		record.Type = "Map"
	}
	return record
}

// outletScenario fills a catalogue with a hundred records for each repository, and harvests its outlets.
func outletScenario(s *subject, size int) error {
	records := 100 * size
	repository := &oaitest.Repository{
		Name: "Photos", PageSize: 500, Records: oaitest.List[oaitest.Record]{Len: records, At: generatedRecord},
	}
	source := httptest.NewServer(repository)
	defer source.Close()
	if _, err := measure(s.command("catalogue", "add", source.URL+"/oai", "--delay", "0")); err != nil {
		return err
	}
	syncing, err := measure(s.command("catalogue", "sync", "--delay", "0"))
	if err != nil {
		return err
	}
	fmt.Printf("sync of %d records: %s; %d MB on disk\n", records, syncing, diskUse(s.data()))
	for _, file := range outletFiles {
		apply := s.command("outlet", "apply", "-")
		apply.Stdin = strings.NewReader(file)
		applying, err := measure(apply)
		if err != nil {
			return err
		}
		name, _, _ := strings.Cut(file, "\n")
		fmt.Printf("outlet apply, %s: %s; then %d MB on disk\n", name, applying, diskUse(s.data()))
	}
	server, err := s.serve()
	if err != nil {
		return err
	}
	defer server.stop()
	return harvestOutlets(server, records)
}

func harvestOutlets(server *server, records int) error {
	const all = "/oai/outlets/all"
	var ours time.Duration
	for _, list := range [][2]string{{"/oai/records", "oai_dc"}, {"/oai/outlets/few", "oai_dc"}, {all, "edm"},
		{all, "oai_dc"}} {
		pages, err := server.pageThrough(list[0], list[1])
		if err != nil {
			return err
		}
		ours = 0
		for _, took := range pages {
			ours += took
		}
		tenth := max(1, len(pages)/10)
		fmt.Printf("%s in %s: %d pages in %.1f s; the median page takes %.1f ms, "+
			"in the first tenth %.1f and in the last %.1f\n",
			list[0], list[1], len(pages), ours.Seconds(), pages.percentile(50),
			pages[:tenth].percentile(50), pages[len(pages)-tenth:].percentile(50))
	}
	// Catmandu is so slow that it gets only a part of the list.
	part := max(1, records/25)
	for _, harvester := range []struct {
		name    string
		records int
		probe   *exec.Cmd
		command *exec.Cmd
	}{
		{"Sickle", records, exec.Command("python3", "-c", "import sickle"),
			exec.Command("python3", "-c", sickleProgram, server.url+all, "oai_dc")},
		{"Catmandu", part, exec.Command("perl", "-MCatmandu::Importer::OAI", "-e", "1"),
			exec.Command("catmandu", "convert", "OAI", "--url", server.url+all, "--total", strconv.Itoa(part), "to",
				"Null")},
	} {
		if harvester.probe.Run() != nil {
			fmt.Printf("%s is not installed\n", harvester.name)
			continue
		}
		harvesting, err := measure(harvester.command)
		if err != nil {
			return err
		}
		serving := ours.Seconds() * float64(harvester.records) / float64(records)
		fmt.Printf("%s harvests %d records in %.1f s, of which serving them is %.0f%%\n",
			harvester.name, harvester.records, harvesting.took.Seconds(), 100*serving/harvesting.took.Seconds())
	}
	return nil
}

var resumptionToken = regexp.MustCompile(`<resumptionToken[^>]*>([^<]+)<`)

// pageThrough times each page of a list. It reads no more of a page than its token.
func (s *server) pageThrough(path, prefix string) (timings, error) {
	var pages timings
	for arguments := "metadataPrefix=" + prefix; ; {
		body, took, err := s.get(path + "?verb=ListRecords&" + arguments)
		if err != nil {
			return nil, err
		}
		pages = append(pages, took)
		token := resumptionToken.FindSubmatch(body[max(0, len(body)-2000):])
		if token == nil {
			return pages, nil
		}
		arguments = "resumptionToken=" + url.QueryEscape(string(token[1]))
	}
}
