package main

import (
	"fmt"
	"net/url"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/testkit/synthetic"
)

// samplesScenario measures a registry with default samples, as a harvest leaves it: idle, under a crowd, and while it
// is written to.
func samplesScenario(s *subject, size int) error {
	harvesting, err := measure(s.harvest(0, size))
	if err != nil {
		return err
	}
	fmt.Printf("harvest of %d repositories: %s; data directory %d MB\n", size, harvesting, diskUse(s.data()))
	ours, err := s.serve()
	if err != nil {
		return err
	}
	defer ours.stop()
	searches := queryPages("")
	idle, err := ours.timeWarm(searches)
	if err != nil {
		return err
	}
	fmt.Printf("serve: ready after %.1f s, holding %d MB after the searches\n", ours.startup.Seconds(), ours.memory())
	fmt.Println("results page, idle:", idle)
	if err := crowd(ours, size); err != nil {
		return err
	}
	busy, err := ours.timeDuring(s.harvest(size, size+max(1, size/10), "--no-follow"), searches)
	if err != nil {
		return err
	}
	fmt.Println("results page, while a harvest writes with no delay:", busy)
	return nil
}

// crowd fails on the first answer that is not 200.
func crowd(ours *server, size int) error {
	const clients, duration = 32, time.Minute
	var paths []string
	for i, q := range synthetic.Queries() {
		paths = append(paths, pagePath(q.Box), sruPath("/sru/sets", q.CQL), sruPath("/sru", q.CQL),
			"/feeds/changes.atom?q="+url.QueryEscape(q.Box),
			"/repositories/"+string(registry.IDFor(synthetic.URL(i%size))),
			[]string{"/", "/browse/set", "/stats", "/graph", "/search?view=sets"}[i%5])
	}
	var group errgroup.Group
	var asked atomic.Int64
	end := time.Now().Add(duration)
	for range clients {
		group.Go(func() (err error) {
			for err == nil && time.Now().Before(end) {
				_, _, err = ours.get(paths[int(asked.Add(1))%len(paths)])
			}
			return err
		})
	}
	var memory []int
	for range 6 {
		time.Sleep(duration / 6)
		memory = append(memory, ours.memory())
	}
	if err := group.Wait(); err != nil {
		return err
	}
	fmt.Printf("%d clients for %s: %d requests, no error; memory every ten seconds %v MB\n", clients, duration,
		asked.Load(), memory)
	return nil
}
