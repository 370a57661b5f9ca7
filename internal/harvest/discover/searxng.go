package discover

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const maxResultPages = 5

// defaultQueries find the pages that endpoints themselves give.
var defaultQueries = []string{"inurl:verb=Identify", "inurl:verb=ListRecords", "inurl:verb=ListSets", `"OAI-PMH" "repositoryName" "earliestDatestamp"`}

// searchResults is the part of SearXNG's JSON that we read; see https://docs.searxng.org/dev/search_api.html.
type searchResults struct {
	Results []struct {
		URL string `json:"url"`
	} `json:"results"`
	Unresponsive [][]string `json:"unresponsive_engines"` // pairs of engine and cause
}

// search returns the cleaned URLs that a SearXNG instance finds. With an error it returns those found before it.
func search(ctx context.Context, session *fetch.Session, instance, query string) ([]string, error) {
	var urls []string
	seen := map[string]bool{}
	for page := 1; page <= maxResultPages; page++ {
		answer, err := searchPage(ctx, session, instance, query, page)
		if err != nil {
			return urls, err
		}
		before := len(urls)
		for _, result := range answer.Results {
			if cleaned, err := registry.CleanURL(result.URL); err == nil && !seen[result.URL] {
				seen[result.URL] = true
				urls = append(urls, cleaned)
			}
		}
		if len(urls) == 0 && len(answer.Unresponsive) > 0 {
			return nil, fmt.Errorf("no results, and its search engines do not respond (%s)", fetch.Excerpt(strings.Join(answer.Unresponsive[0], ": "), 100))
		}
		if len(urls) == before {
			break
		}
	}
	return urls, nil
}

func searchPage(ctx context.Context, session *fetch.Session, instance, query string, page int) (searchResults, error) {
	var answer searchResults
	request, err := url.Parse(instance)
	if err != nil {
		return answer, errors.New("not a URL")
	}
	if request.Path = strings.TrimRight(request.Path, "/"); !strings.HasSuffix(request.Path, "/search") {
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
	case err != nil:
		return answer, err
	case json.Unmarshal(response.Body, &answer) != nil || answer.Results == nil:
		return answer, errors.New("its answer is not SearXNG's JSON")
	}
	return answer, nil
}
