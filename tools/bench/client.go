package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"net/http"
	"net/url"
	"os/exec"
	"slices"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/oaiscout/oaiscout/internal/testkit/synthetic"
)

var client = &http.Client{
	Transport: &http.Transport{MaxIdleConnsPerHost: 64, DisableCompression: true},
	Timeout:   time.Minute,
}

func (s *server) get(path string) (body []byte, took time.Duration, err error) {
	started := time.Now()
	response, err := client.Get(s.url + path)
	if err != nil {
		return nil, 0, err
	}
	defer response.Body.Close()
	body, err = io.ReadAll(response.Body)
	if err == nil && response.StatusCode != http.StatusOK {
		err = fmt.Errorf("%s: %s", path, response.Status)
	}
	return body, time.Since(started), err
}

func (s *server) time(paths []string) (timings, error) {
	var all timings
	for _, path := range paths {
		_, took, err := s.get(path)
		if err != nil {
			return nil, err
		}
		all = append(all, took)
	}
	return all, nil
}

// timeWarm times a second round, after the first has warmed the files.
func (s *server) timeWarm(paths []string) (timings, error) {
	if _, err := s.time(paths); err != nil {
		return nil, err
	}
	return s.time(paths)
}

// timeDuring times round after round for as long as a command runs.
func (s *server) timeDuring(command *exec.Cmd, paths []string) (all timings, err error) {
	var running errgroup.Group
	var finished atomic.Bool
	running.Go(func() error {
		defer finished.Store(true)
		_, err := measure(command)
		return err
	})
	for !finished.Load() && err == nil {
		var round timings
		round, err = s.time(paths)
		all = append(all, round...)
	}
	return all, errors.Join(err, running.Wait())
}

// await returns once a path answers.
func (s *server) await(path string) (err error) {
	for started := time.Now(); time.Since(started) < 2*time.Minute; time.Sleep(20 * time.Millisecond) {
		if _, _, err = s.get(path); err == nil {
			break
		}
	}
	return err
}

func sruPath(database, cql string) string {
	const tenRecords = "?version=1.2&operation=searchRetrieve&maximumRecords=10&recordSchema=dc"
	return database + tenRecords + "&query=" + url.QueryEscape(cql)
}

func pagePath(words string) string { return "/search?q=" + url.QueryEscape(words) }

// queryPages returns the results page of each generated query, with more parameters behind it.
func queryPages(parameters string) []string {
	var paths []string
	for _, q := range synthetic.Queries() {
		paths = append(paths, pagePath(q.Box)+parameters)
	}
	return paths
}

type timings []time.Duration

// percentile returns milliseconds.
func (t timings) percentile(p int) float64 {
	return slices.Sorted(slices.Values(t))[(len(t)-1)*p/100].Seconds() * 1000
}

func (t timings) String() string {
	return fmt.Sprintf("median %.1f ms, 95th percentile %.1f ms (%d requests)", t.percentile(50), t.percentile(95),
		len(t))
}

func geometricMean(values []float64) float64 {
	sum := 0.0
	for _, value := range values {
		sum += math.Log(value)
	}
	return math.Exp(sum / float64(len(values)))
}
