// Package opensearch keeps documents of an engine.Schema in an OpenSearch cluster, and gives the query tree the
// meaning there that it has in the engine. The cluster gets words that our analyzer has folded, and needs no plugin.
package opensearch

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"strings"
	"time"

	opensearchgo "github.com/opensearch-project/opensearch-go/v4"
)

// Config says how to reach a cluster, and how to lay out a new index in it.
type Config struct {
	URLs             []string
	Shards, Replicas int
	CredentialsFile  string // holds user:password; may be ""
	CAFile           string // PEM; "" for the system's authorities
}

// Cluster is safe for concurrent use.
type Cluster struct {
	config Config
	client *opensearchgo.Client
	pause  time.Duration // after the first refusal for overload; it doubles from there
}

// requestTimeout bounds one request, so that a node that hangs counts as down.
const requestTimeout = 2 * time.Minute

// Connect checks a configuration and reads its files. It sends nothing yet.
func Connect(config Config) (*Cluster, error) {
	for _, address := range config.URLs {
		u, err := url.Parse(address)
		switch {
		case err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https":
			return nil, errors.New("an address of OpenSearch must be a URL such as https://search.example.org:9200")
		case u.User != nil:
			return nil, fmt.Errorf("give the password for %s in a file, with --opensearch-credentials", u.Host)
		}
	}
	if config.Shards < 1 || config.Replicas < 0 {
		return nil, fmt.Errorf("an index cannot have %d shards and %d replicas", config.Shards, config.Replicas)
	}
	options := opensearchgo.Config{Addresses: config.URLs, MaxRetries: len(config.URLs)}
	if config.CredentialsFile != "" {
		content, err := os.ReadFile(config.CredentialsFile)
		if err != nil {
			return nil, fmt.Errorf("cannot read the credentials for OpenSearch: %w", err)
		}
		line := strings.TrimRight(strings.TrimPrefix(string(content), "\uFEFF"), "\r\n")
		options.Username, options.Password, _ = strings.Cut(line, ":")
		if options.Username == "" || options.Password == "" || strings.ContainsAny(line, "\r\n\x00") {
			return nil, fmt.Errorf("%s must hold one line in UTF-8, of the form user:password", config.CredentialsFile)
		}
	}
	if config.CAFile != "" {
		var err error
		if options.CACert, err = os.ReadFile(config.CAFile); err != nil {
			return nil, fmt.Errorf("cannot read the certificate authority for OpenSearch: %w", err)
		}
	}
	client, err := opensearchgo.NewClient(options)
	if err != nil {
		return nil, fmt.Errorf("cannot use OpenSearch: %w", err)
	}
	return &Cluster{config, client, 200 * time.Millisecond}, nil
}

// object is a piece of the query language.
type object = map[string]any

// call sends a value as JSON, unless it is nil, and reads the answer into another, unless that is nil.
func (c *Cluster) call(ctx context.Context, method, path string, body, answer any) error {
	var content []byte
	if body != nil {
		var err error
		if content, err = json.Marshal(body); err != nil {
			return err
		}
	}
	return c.send(ctx, method, path, content, answer)
}

// mostTries bounds the tries of what the cluster refuses for overload. With the pauses they take about a minute.
const mostTries = 9

func (c *Cluster) backOff(ctx context.Context, try int) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(c.pause << (try - 1)):
		return nil
	}
}

func (c *Cluster) send(ctx context.Context, method, path string, body []byte, answer any) error {
	for try := 1; ; try++ {
		status, content, err := c.exchange(ctx, method, path, body)
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case err != nil:
			return unreachable(err)
		case status == http.StatusTooManyRequests && try < mostTries:
			if err := c.backOff(ctx, try); err != nil {
				return err
			}
		case status >= 300:
			return refusal(status, content)
		case answer == nil:
			return nil
		default:
			if err := json.Unmarshal(content, answer); err != nil {
				return unavailable(err, "gives an answer that cannot be read")
			}
			return nil
		}
	}
}

func (c *Cluster) exchange(ctx context.Context, method, path string, body []byte) (int, []byte, error) {
	ctx, cancel := context.WithTimeout(ctx, requestTimeout)
	defer cancel()
	request, err := http.NewRequestWithContext(ctx, method, path, bytes.NewReader(body))
	if err != nil {
		return 0, nil, err
	}
	request.Header.Set("Content-Type", "application/json")
	response, err := c.client.Perform(request)
	if err != nil {
		return 0, nil, err
	}
	defer response.Body.Close()
	content, err := io.ReadAll(response.Body)
	return response.StatusCode, content, err
}
