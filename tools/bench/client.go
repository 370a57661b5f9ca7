package main

import (
	"fmt"
	"io"
	"math"
	"net/http"
	"net/url"
	"slices"
	"time"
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

func sruPath(database, cql string) string {
	return database + "?version=1.2&operation=searchRetrieve&maximumRecords=10&recordSchema=dc&query=" + url.QueryEscape(cql)
}

func pagePath(words string) string { return "/search?q=" + url.QueryEscape(words) }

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
