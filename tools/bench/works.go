package main

import (
	"bytes"
	"fmt"

	"github.com/oaiscout/oaiscout/internal/testkit/synthetic"
)

const clusterVariable = "OAISCOUT_OPENSEARCH"

// engineTimes is what one engine took, by the kind of query.
type engineTimes struct {
	sru, page map[string]timings
	totals    [][]byte
}

// worksScenario fills a catalogue with a hundred records for each repository, and indexes
// and searches it with the embedded engine and, if there is a cluster, with OpenSearch.
func worksScenario(s *subject, size int) error {
	if err := fillCatalogue(s, 100*size); err != nil {
		return err
	}
	embedded, err := timeEngine(s, "embedded")
	if err != nil {
		return err
	}
	if s.cluster == "" {
		fmt.Println("for OpenSearch beside it, run this under tools/opensearch/run")
		return nil
	}
	inCluster := *s
	inCluster.flags = []string{"--opensearch", s.cluster}
	cluster, err := timeEngine(&inCluster, "OpenSearch")
	if err != nil {
		return err
	}
	for i, q := range synthetic.Queries() {
		if !bytes.Equal(embedded.totals[i], cluster.totals[i]) {
			return fmt.Errorf("%s: the embedded engine gives %s, and OpenSearch %s", q.CQL, embedded.totals[i],
				cluster.totals[i])
		}
	}
	fmt.Println("all hit counts are equal")
	return nil
}

func timeEngine(s *subject, name string) (*engineTimes, error) {
	indexing, err := measure(s.command("reindex"))
	if err != nil {
		return nil, err
	}
	server, err := s.serve()
	if err != nil {
		return nil, err
	}
	defer server.stop()
	var times *engineTimes
	for range 2 { // the first round warms the files, and Java's compiler
		if times, err = timeWorkQueries(server); err != nil {
			return nil, err
		}
	}
	fmt.Printf("%s: reindex %s; the server holds %d MB\n%-10s%8s%8s\n", name, indexing, server.memory(), "median ms",
		"SRU", "page")
	for _, kind := range synthetic.Kinds() {
		fmt.Printf("%-10s%8.2f%8.2f\n", kind, times.sru[kind].percentile(50), times.page[kind].percentile(50))
	}
	return times, nil
}

func timeWorkQueries(server *server) (*engineTimes, error) {
	times := &engineTimes{sru: map[string]timings{}, page: map[string]timings{}}
	for _, q := range synthetic.Queries() {
		answer, took, err := server.get(sruPath("/sru/works", q.CQL))
		if err != nil {
			return nil, err
		}
		if bytes.Contains(answer, []byte("diagnostics>")) {
			return nil, fmt.Errorf("%s: %s", q.CQL, answer)
		}
		times.sru[q.Kind] = append(times.sru[q.Kind], took)
		times.totals = append(times.totals, hitCount.Find(answer))
		if _, took, err = server.get(pagePath(q.Box) + "&view=works"); err != nil {
			return nil, err
		}
		times.page[q.Kind] = append(times.page[q.Kind], took)
	}
	return times, nil
}
