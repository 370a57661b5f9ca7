package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strconv"
	"sync"
	"time"
)

// crawlScenario compares a harvest with its floor: the time that the requests
// alone take when every answer is slow and a host gets one at a time.
func crawlScenario(s *subject, size int) error {
	const latency, workers = 100 * time.Millisecond, 64
	var mu sync.Mutex
	var requests, busiest int
	byHost := map[string]int{}
	slow := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		mu.Lock()
		byHost[r.URL.Host]++
		requests, busiest = requests+1, max(busiest, byHost[r.URL.Host])
		mu.Unlock()
		time.Sleep(latency)
		serveNetwork(w, r)
	}))
	defer slow.Close()
	s.proxy, size = slow.URL, max(1, size/10)
	harvesting, err := measure(s.harvest(0, size, "--workers", strconv.Itoa(workers)))
	if err != nil {
		return err
	}
	mu.Lock()
	defer mu.Unlock()
	floor := latency * time.Duration(max(requests/workers, busiest))
	fmt.Printf("harvest of %d repositories, %d requests of %s each: %s; %.2f times the floor of %s\n",
		size, requests, latency, harvesting, harvesting.took.Seconds()/floor.Seconds(), floor)
	return nil
}
