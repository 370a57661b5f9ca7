package app

import (
	"flag"
	"fmt"
	"log/slog"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

var update = flag.Bool("update", false, "write the golden files anew")

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func testConfig(t *testing.T) Config {
	return Config{Dir: t.TempDir(), Log: slog.New(slog.DiscardHandler)}
}

// TestRanking makes a change of ranking show in review: go test ./internal/app -run Ranking -update
func TestRanking(t *testing.T) {
	const golden, depth = "testdata/ranking.golden", 5
	a, _, err := openDemo(t.Context(), testConfig(t))
	check(t, err)
	defer func() { check(t, a.Close()) }()
	judged, err := os.ReadFile("testdata/judged_queries.tsv")
	check(t, err)

	var report strings.Builder
	var queries, reciprocalRanks, recalls float64
	for line := range strings.Lines(string(judged)) {
		words, hosts, ok := strings.Cut(line, "\t")
		if !ok {
			continue
		}
		request, err := query.Selection{Words: words, PerPage: depth}.Request()
		check(t, err)
		results, err := a.searcher.Search(t.Context(), request)
		check(t, err)
		wanted := strings.Fields(hosts)
		var ranks []int
		for i, hit := range results.Hits {
			if slices.Contains(wanted, registry.Host(hit.Repository.BaseURL)) {
				ranks = append(ranks, i+1)
			}
		}
		queries++
		if ranks != nil {
			reciprocalRanks += 1 / float64(ranks[0])
			recalls += float64(len(ranks)) / float64(len(wanted))
		}
		fmt.Fprintf(&report, "%v of %d wanted: %s\n", ranks, len(wanted), words)
	}
	got := fmt.Sprintf("%.0f queries: mean reciprocal rank %.3f, recall at %d %.3f\n\n%s",
		queries, reciprocalRanks/queries, depth, recalls/queries, &report)
	if *update {
		check(t, os.WriteFile(golden, []byte(got), 0o644))
	}
	want, err := os.ReadFile(golden)
	check(t, err)
	if diff := cmp.Diff(string(want), got); diff != "" {
		t.Errorf("the ranking has changed (-golden +now):\n%s", diff)
	}
}
