package main

import (
	"bytes"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"time"
)

const allPath = "/oai/outlets/all"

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

// outletScenario fills a catalogue with a hundred records for each repository, and harvests its outlets.
func outletScenario(s *subject, size int) error {
	records := 100 * size
	if err := fillCatalogue(s, records); err != nil {
		return err
	}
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
	if err := timePages(server); err != nil {
		return err
	}
	return runHarvesters(server, records)
}

func timePages(server *server) error {
	for _, list := range [][2]string{
		{"/oai/records", "oai_dc"}, {"/oai/outlets/few", "oai_dc"}, {allPath, "oai_dc"}, {allPath, "edm"},
	} {
		pages, err := server.pageThrough(list[0], list[1])
		if err != nil {
			return err
		}
		tenth := max(1, len(pages)/10)
		fmt.Printf("a page of %s in %s: %s; median in the first tenth %.1f ms, in the last %.1f ms\n",
			list[0], list[1], pages, pages[:tenth].percentile(50), pages[len(pages)-tenth:].percentile(50))
	}
	return nil
}

// runHarvesters compares the processor time of other people's harvesters with the server's.
func runHarvesters(server *server, records int) error {
	baseURL := server.url + allPath
	part := max(1, records/25) // Catmandu is too slow for the whole list
	for _, harvester := range []struct {
		name           string
		records        int
		probe, command *exec.Cmd
	}{
		{
			"Sickle", records, exec.Command("python3", "-c", "import sickle"),
			exec.Command("python3", "-c", sickleProgram, baseURL, "oai_dc"),
		},
		{
			"Catmandu", part, exec.Command("perl", "-MCatmandu::Importer::OAI", "-e", "1"),
			exec.Command("catmandu", "convert", "OAI", "--url", baseURL, "--total", strconv.Itoa(part), "to", "Null"),
		},
	} {
		if harvester.probe.Run() != nil {
			fmt.Printf("%s is not installed\n", harvester.name)
			continue
		}
		before := server.processorTime()
		harvesting, err := measure(harvester.command)
		if err != nil {
			return err
		}
		theirs := harvester.command.ProcessState.UserTime() + harvester.command.ProcessState.SystemTime()
		fmt.Printf("%s harvests %d records in %.1f s; processor time: its own %.2f s, the server's %.2f s\n",
			harvester.name, harvester.records, harvesting.took.Seconds(), theirs.Seconds(),
			(server.processorTime() - before).Seconds())
	}
	return nil
}

// processorTime is 0 where there is no /proc.
func (s *server) processorTime() time.Duration {
	const userField, tick = 11, 10 * time.Millisecond // fields count from after the program's name
	stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", s.command.Process.Pid))
	fields := strings.Fields(string(stat[bytes.LastIndexByte(stat, ')')+1:]))
	if len(fields) < userField+2 {
		return 0
	}
	user, _ := strconv.Atoi(fields[userField])
	system, _ := strconv.Atoi(fields[userField+1])
	return time.Duration(user+system) * tick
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
