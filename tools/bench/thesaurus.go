package main

import (
	"fmt"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/testkit/synthetic"
)

const (
	labelledRepositories = 500
	// mostWideningCost is how many times as long a page may take with the thesaurus as without it.
	mostWideningCost = 3
	// settlingTime lets a server finish what it prepares after its start.
	settlingTime = 15 * time.Second
)

// subjectsScenario times results pages for concepts' names, with the thesaurus and without it.
func subjectsScenario(s *subject, size int) error {
	if _, err := measure(s.harvest(0, size, "--samples", "0")); err != nil {
		return err
	}
	labelled := s.harvest(synthetic.Labelled, synthetic.Labelled+labelledRepositories, "--samples", "0")
	if _, err := measure(labelled); err != nil {
		return err
	}
	ours, err := s.serve()
	if err != nil {
		return err
	}
	defer ours.stop()
	time.Sleep(settlingTime)
	var usual []*thesaurus.Concept
	for concepts := range slices.Chunk(thesaurus.Builtin().Concepts, 15) {
		usual = append(usual, concepts[len(concepts)-1])
	}
	fmt.Printf("%-22s%14s%14s%14s\n", "median ms of a page", "expand=false", "first time", "again")
	for _, kind := range []struct {
		name     string
		concepts []*thesaurus.Concept
	}{{"every 15th concept", usual}, {"the top concepts", thesaurus.Builtin().Tops()}} {
		var literal, first, again timings
		for _, concept := range kind.concepts {
			path := pagePath(concept.Name("en"))
			took, err := ours.time([]string{path + "&expand=false", path, path + "&expand=false", path})
			if err != nil {
				return err
			}
			first, literal, again = append(first, took[1]), append(literal, took[2]), append(again, took[3])
		}
		plain, once, twice := literal.percentile(50), first.percentile(50), again.percentile(50)
		fmt.Printf("%-22s%14.2f%14.2f%14.2f  %.1f and %.1f times expand=false; the aim is at most %d\n", kind.name,
			plain, once, twice, once/plain, twice/plain, mostWideningCost)
	}
	return nil
}
