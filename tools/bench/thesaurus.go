package main

import (
	"fmt"
	"slices"

	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/testkit/synthetic"
)

const (
	labelledRepositories = 500
	// mostWideningCost is how many times as long a page may take with the thesaurus as without it.
	mostWideningCost = 3
)

// compareWidening times results pages for concepts' names, with the thesaurus and without it.
func compareWidening(s *subject, ours *server) error {
	labelled := s.harvest(synthetic.Labelled, synthetic.Labelled+labelledRepositories, "--samples", "0")
	if _, err := measure(labelled); err != nil {
		return err
	}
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
		ratio := again.percentile(50) / literal.percentile(50)
		fmt.Printf("%-22s%14.2f%14.2f%14.2f  %.1f times expand=false; the aim is at most %d\n", kind.name,
			literal.percentile(50), first.percentile(50), again.percentile(50), ratio, mostWideningCost)
	}
	return nil
}
