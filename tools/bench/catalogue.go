package main

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"os/exec"
	"strconv"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/testkit/synthetic"
)

const (
	sources          = 10
	changesPerSource = 10
	sourceHost       = "photos-%d-of-%d.test" // the source's number, and its number of records
)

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

// generatedSource returns nil unless a request is for a sourceHost. Asked for changes, a source always has a few.
func generatedSource(r *http.Request) *oaitest.Repository {
	var source, size int
	if _, err := fmt.Sscanf(r.URL.Host, sourceHost, &source, &size); err != nil {
		return nil
	}
	const apart = 100_000_000 // the numbers of two sources' records
	records := oaitest.List[oaitest.Record]{Len: size, At: func(i int) oaitest.Record {
		return generatedRecord(source*apart + i)
	}}
	if r.URL.Query().Has("from") {
		records = oaitest.List[oaitest.Record]{Len: changesPerSource, At: func(i int) oaitest.Record {
			number := i * (size / changesPerSource)
			record := generatedRecord(source*apart + number)
			record.Identifier = fmt.Sprintf("oai:%s:%d", r.URL.Host, number)
			record.Datestamp, record.Title = time.Now(), "Revised "+record.Title
			return record
		}}
	}
	return &oaitest.Repository{Name: fmt.Sprint("Photos ", source), PageSize: 500, Records: records}
}

// addSource returns the base URL of a new source.
func (s *subject) addSource(number, records int) (string, error) {
	url := "http://" + fmt.Sprintf(sourceHost, number, records) + "/oai"
	_, err := measure(s.command("catalogue", "add", url, "--delay", "0"))
	return url, err
}

func (s *subject) sync(urls ...string) *exec.Cmd {
	return s.command(append([]string{"catalogue", "sync", "--delay", "0"}, urls...)...)
}

func fillCatalogue(s *subject, records int) error {
	for number := range sources {
		if _, err := s.addSource(number, records/sources); err != nil {
			return err
		}
	}
	syncing, err := measure(s.sync())
	if err != nil {
		return err
	}
	fmt.Printf("sync of %d records: %s; %d MB on disk\n", records, syncing, diskUse(s.data()))
	return nil
}

// syncScenario measures a catalogue of a hundred records for each repository:
// its first sync, and then in a server a sync of a few changes, and searches while another source is synced.
func syncScenario(s *subject, size int) error {
	if err := fillCatalogue(s, 100*size); err != nil {
		return err
	}
	ours, err := s.serve()
	if err != nil {
		return err
	}
	defer ours.stop()
	searches := queryPages("&view=works")
	if err := ours.await(searches[0]); err != nil {
		return err
	}
	idle, err := ours.timeWarm(searches)
	if err != nil {
		return err
	}
	fmt.Printf("serve: holding %d MB; results page, idle: %s\n", ours.memory(), idle)
	changing, err := measure(s.sync())
	if err != nil {
		return err
	}
	fmt.Printf("sync of %d changes: %.2f s\n", sources*changesPerSource, changing.took.Seconds())
	added, err := s.addSource(sources, min(10*size, 50_000))
	if err != nil {
		return err
	}
	busy, err := ours.timeDuring(s.sync(added), searches)
	if err != nil {
		return errors.Join(errors.New("searching during a sync"), err)
	}
	fmt.Println("results page, while a sync writes with no delay:", busy)
	return nil
}
