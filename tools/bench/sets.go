package main

import (
	"bytes"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/testkit/synthetic"
)

// zebraLimit keeps a large run from spending most of its time on the peer.
const zebraLimit = 10_000

// setsScenario measures harvesting, indexing, starting and searching with no samples.
func setsScenario(s *subject, size int) error {
	harvesting, err := measure(s.harvest(0, size, "--samples", "0"))
	if err != nil {
		return err
	}
	sets := 0
	for number := range size {
		sets += synthetic.Repository(number).Sets.Len
	}
	fmt.Printf("harvest of %d repositories with %d sets: %s; data directory %d MB\n", size, sets, harvesting,
		diskUse(s.data()))
	indexing, err := measure(s.command("reindex"))
	if err != nil {
		return err
	}
	fmt.Printf("reindex: %s; data directory %d MB, of which the index %d MB\n", indexing, diskUse(s.data()),
		diskUse(filepath.Join(s.data(), "index")))
	var zebra *server
	if _, err := exec.LookPath("zebraidx"); err != nil || size > zebraLimit {
		fmt.Printf("Zebra is left out: it needs zebraidx, and at most %d repositories\n", zebraLimit)
	} else if zebra, err = startZebra(filepath.Join(s.dir, "zebra"), size); err != nil {
		return err
	} else {
		defer zebra.stop()
	}
	ours, err := s.serve()
	if err != nil {
		return err
	}
	defer ours.stop()
	if err := compareSearches(ours, zebra); err != nil {
		return err
	}
	fmt.Printf("serve: ready after %.1f s, holding %d MB after the searches\n", ours.startup.Seconds(), ours.memory())
	if err := timeWideSearches(ours); err != nil {
		return err
	}
	if err := harvestAgain(s, ours, size); err != nil {
		return err
	}
	return compareGiant(s, ours)
}

var hitCount = regexp.MustCompile(`numberOfRecords>\d+`)

// compareSearches asks each query of both servers in turn. zebra may be nil.
func compareSearches(ours, zebra *server) error {
	type times struct{ zebra, sru, page timings }
	byKind := map[string]*times{}
	// The first round warms the files with other queries, and is not counted.
	for _, suffix := range []string{" or warm", ""} {
		for _, kind := range synthetic.Kinds() {
			byKind[kind] = &times{}
		}
		for _, q := range synthetic.Queries() {
			t := byKind[q.Kind]
			answer, sru, err := ours.get(sruPath("/sru/sets", q.CQL+suffix))
			if err != nil {
				return err
			}
			_, page, err := ours.get(pagePath(q.Box + suffix))
			if err != nil {
				return err
			}
			t.sru = append(t.sru, sru)
			t.page = append(t.page, page)
			if zebra == nil {
				continue
			}
			theirs, took, err := zebra.get(sruPath("/Default", q.CQL+suffix))
			if err != nil {
				return err
			}
			if a, b := hitCount.Find(answer), hitCount.Find(theirs); a == nil || !bytes.Equal(a, b) {
				return fmt.Errorf("%s: we answer %s, Zebra %s", q.CQL, a, b)
			}
			t.zebra = append(t.zebra, took)
		}
	}
	fmt.Printf("%-10s%8s%8s%8s\n", "median ms", "SRU", "page", "Zebra")
	var sruRatios, pageRatios []float64
	for _, kind := range synthetic.Kinds() {
		t := byKind[kind]
		fmt.Printf("%-10s%8.2f%8.2f", kind, t.sru.percentile(50), t.page.percentile(50))
		if zebra != nil {
			peer := t.zebra.percentile(50)
			sruRatios = append(sruRatios, t.sru.percentile(50)/peer)
			pageRatios = append(pageRatios, t.page.percentile(50)/peer)
			fmt.Printf("%8.2f", peer)
		}
		fmt.Println()
	}
	if zebra != nil {
		fmt.Printf("%-10s%8.2f%8.2f  of Zebra's time, by geometric mean; all hit counts are equal\n", "in all",
			geometricMean(sruRatios), geometricMean(pageRatios))
	}
	return nil
}

// timeWideSearches times what reads a large part of the index.
func timeWideSearches(ours *server) error {
	var prefixes []string
	for rank := range 10 {
		prefixes = append(prefixes, pagePath(synthetic.Word(rank)[:2]+"*"))
	}
	took, err := ours.timeWarm(prefixes)
	if err != nil {
		return err
	}
	fmt.Printf("a page for a prefix of two letters: %.1f ms\n", took.percentile(50))
	const byName = "/search?view=sets&sort=name"
	if took, err = ours.time([]string{byName, byName}); err != nil {
		return err
	}
	fmt.Printf("a page of all sets by name: %d ms at first, then %d ms; the server then holds %d MB\n",
		took[0].Milliseconds(), took[1].Milliseconds(), ours.memory())
	return nil
}

var partsIndexed = regexp.MustCompile(`(?m)^oaiscout_\w*indexed\w* (\S+)`)

func harvestAgain(s *subject, ours *server, size int) error {
	again, err := measure(s.harvest(0, min(size, 5000), "--samples", "0"))
	if err != nil {
		return err
	}
	metrics, _, err := ours.get("/metrics")
	found := partsIndexed.FindSubmatch(metrics)
	if found == nil {
		return fmt.Errorf("/metrics does not count the parts indexed: %w", err)
	}
	fmt.Printf("a second harvest of %d unchanged repositories: %.1f s, %s parts indexed\n", min(size, 5000),
		again.took.Seconds(), found[1])
	return nil
}

func compareGiant(s *subject, ours *server) error {
	if _, err := measure(s.harvest(synthetic.Giant, synthetic.Giant+1, "--samples", "0")); err != nil {
		return err
	}
	usual := 0
	for sets := 0; sets < 100 || sets > 200; sets = synthetic.Repository(usual).Sets.Len {
		usual++
	}
	for _, number := range []int{usual, synthetic.Giant} {
		repository := synthetic.Repository(number)
		id := string(registry.IDFor(repository.BaseURL))
		fmt.Printf("a repository with %d sets:", repository.Sets.Len)
		for _, kind := range []struct {
			name string
			path func(i int) string
		}{
			{"its page", func(int) string { return "/repositories/" + id }},
			{"a search for a set's name", func(i int) string { return pagePath(repository.Sets.At(i).Name) }},
			{"a common word within it",
				func(i int) string { return pagePath(synthetic.Word(20+i)) + "&repository=" + id }},
		} {
			paths := make([]string, 100)
			for i := range paths {
				paths[i] = kind.path(i)
			}
			took, err := ours.time(paths)
			if err != nil {
				return err
			}
			fmt.Printf(" %s %.1f ms;", kind.name, took.percentile(50))
		}
		fmt.Println()
	}
	return nil
}
