package discover

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const maxResultPages = 5

// defaultQueries find the pages that endpoints themselves give.
var defaultQueries = []string{
	"inurl:verb=Identify", "inurl:verb=ListRecords", "inurl:verb=ListSets",
	`"OAI-PMH" "repositoryName" "earliestDatestamp"`,
}

// searchResults is the part of SearXNG's JSON that we read; see https://docs.searxng.org/dev/search_api.html.
type searchResults struct {
	Results []struct {
		URL string `json:"url"`
	} `json:"results"`
	Unresponsive [][]string `json:"unresponsive_engines"` // pairs of engine and cause
}

// search asks a SearXNG instance, and calls found once for each URL of its results. It reads the first pages of
// all queries before any second page, because an instance's limiter may allow only four requests.
func search(
	ctx context.Context, session *fetch.Session, instance string, queries []string, found func(query, url string),
) error {
	seen := map[string]bool{} // by query and result
	var unresponsive []string
	for page := 1; page <= maxResultPages; page++ {
		var unfinished []string
		for _, query := range queries {
			answer, err := searchPage(ctx, session, instance, query, page)
			if err != nil {
				return err
			}
			before := len(seen)
			for _, result := range answer.Results {
				if cleaned, err := registry.CleanURL(result.URL); err == nil && !seen[query+" "+result.URL] {
					seen[query+" "+result.URL] = true
					found(query, cleaned)
				}
			}
			if len(seen) > before {
				unfinished = append(unfinished, query)
			}
			for _, engine := range answer.Unresponsive {
				unresponsive = append(unresponsive, strings.Join(engine, ": "))
			}
		}
		queries = unfinished
	}
	// The list names only the engines that failed. It explains an empty search, but others may have answered.
	if len(seen) == 0 && len(unresponsive) > 0 {
		slices.Sort(unresponsive)
		failures := fetch.Excerpt(strings.Join(slices.Compact(unresponsive), ", "), 200)
		return fmt.Errorf("no results, and some of its engines failed (%s)", failures)
	}
	return nil
}

func searchPage(ctx context.Context, session *fetch.Session, instance, query string, page int) (searchResults, error) {
	var answer searchResults
	request, err := url.Parse(instance)
	if err != nil {
		return answer, errors.New("not a URL")
	}
	request.Path = strings.TrimRight(request.Path, "/")
	if !strings.HasSuffix(request.Path, "/search") {
		request.Path += "/search"
	}
	arguments := request.Query() // the operator's own, such as engines=, stay
	arguments.Set("q", query)
	arguments.Set("format", "json")
	arguments.Set("pageno", strconv.Itoa(page))
	request.RawQuery = arguments.Encode()

	response, err := session.Get(ctx, request.String())
	switch cause := fetch.Cause(err); {
	case cause.Kind == fetch.Refused && cause.HTTPStatus == http.StatusForbidden:
		return answer, errors.New("it refuses JSON (HTTP 403); add json to search.formats in its settings.yml")
	case cause.HTTPStatus == http.StatusTooManyRequests:
		return answer, errors.New("its limiter refuses further requests (HTTP 429), " +
			"by default after four in an hour; add this machine to pass_ip in its limiter.toml")
	case err != nil:
		return answer, err
	case json.Unmarshal(response.Body, &answer) != nil || answer.Results == nil:
		return answer, errors.New("its answer is not SearXNG's JSON")
	}
	return answer, nil
}
