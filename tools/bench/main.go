// Command bench measures a built oaiscout from outside, on a generated network
// that it serves on loopback. `make bench` runs it; docs/performance.md explains it.
package main

import (
	"errors"
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"

	"github.com/oaiscout/oaiscout/internal/testkit/synthetic"
)

func main() {
	binary := flag.String("binary", "./oaiscout", "the program to measure")
	size := flag.Int("n", 5000, "the number of repositories")
	scenarios := flag.String("run", "sets,subjects,samples,crawl,sync,outlet,works",
		"sets: no samples, beside Zebra if it is installed; samples: default samples, under load; "+
			"subjects: the same with the thesaurus and without; crawl: a tenth as many, on a slow network; "+
			"sync: a catalogue of 100 times as many records; outlet: the same catalogue, harvested; "+
			"works: the same catalogue, searched with the embedded engine and with any cluster in "+clusterVariable)
	keep := flag.Bool("keep", false, "keep the data directories, and print where they are")
	flag.Parse()
	if err := run(*binary, *size, strings.Split(*scenarios, ","), *keep); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// serveNetwork answers as a proxy for every generated host, and asks nobody.
func serveNetwork(w http.ResponseWriter, r *http.Request) {
	if repository := synthetic.Handler(r.URL); repository != nil {
		repository.ServeHTTP(w, r)
	} else if source := generatedSource(r); source != nil {
		source.ServeHTTP(w, r)
	} else {
		http.NotFound(w, r)
	}
}

func run(binary string, size int, names []string, keep bool) error {
	proxy := httptest.NewServer(http.HandlerFunc(serveNetwork))
	defer proxy.Close()
	cluster := os.Getenv(clusterVariable)
	if err := os.Unsetenv(clusterVariable); err != nil { // only the scenario that compares the engines uses it
		return err
	}
	for _, name := range names {
		scenario := map[string]func(*subject, int) error{
			"sets": setsScenario, "samples": samplesScenario, "crawl": crawlScenario, "outlet": outletScenario,
			"works": worksScenario, "sync": syncScenario, "subjects": subjectsScenario,
		}[name]
		if scenario == nil {
			return fmt.Errorf("there is no scenario %q", name)
		}
		dir, err := os.MkdirTemp("", "oaiscout-bench-")
		if err != nil {
			return err
		}
		fmt.Printf("\n== %s\n", name)
		err = scenario(&subject{binary: binary, dir: dir, proxy: proxy.URL, cluster: cluster}, size)
		if keep {
			fmt.Println("kept", dir)
		} else {
			err = errors.Join(err, os.RemoveAll(dir))
		}
		if err != nil {
			return err
		}
	}
	return nil
}
