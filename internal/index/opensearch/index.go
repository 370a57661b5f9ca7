package opensearch

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/engine"
)

// Index is an index in a cluster, under its own name or under an alias. It is safe for concurrent use.
type Index struct {
	cluster *Cluster
	schema  *engine.Schema
	name    string
}

// Index returns the index that an alias leads to, now or later.
func (c *Cluster) Index(alias string, schema *engine.Schema) *Index { return &Index{c, schema, alias} }

// stamp is kept in the index's mapping, so it cannot be parted from the documents that it vouches for.
type stamp struct {
	Version  string `json:"version"`
	Position uint64 `json:"position"`
}

func (x *Index) version() string {
	return fmt.Sprintf("%d.%d.%s", layoutVersion, x.schema.Version, x.schema.Rules)
}

// Position returns what SetPosition last recorded. ok is false if there is no index, or one of another version.
func (x *Index) Position(ctx context.Context) (position uint64, ok bool, err error) {
	var indexes map[string]struct {
		Mappings struct {
			Meta stamp `json:"_meta"`
		}
	}
	err = x.cluster.call(ctx, http.MethodGet, "/"+x.name+"/_mapping?filter_path=*.mappings._meta", nil, &indexes)
	if errors.Is(err, errNoIndex) {
		return 0, false, nil
	}
	for _, index := range indexes {
		position, ok = index.Mappings.Meta.Position, index.Mappings.Meta.Version == x.version()
	}
	return position, ok, err
}

// shardReport says how many shards could not do their part.
type shardReport struct {
	Total, Successful, Failed int
	Failures                  []struct{ Reason *failure }
}

func (r shardReport) err() error {
	if r.Failed == 0 {
		return nil
	}
	var reason *failure
	if len(r.Failures) > 0 {
		reason = r.Failures[0].Reason
	}
	return reason.explain("reports that %d of %d shards failed", r.Failed, r.Total)
}

// SetPosition makes all writes so far searchable, and then records how far in its source's log the index is.
func (x *Index) SetPosition(ctx context.Context, position uint64) error {
	var answer struct {
		Shards shardReport `json:"_shards"`
	}
	if err := x.cluster.call(ctx, http.MethodPost, "/"+x.name+"/_refresh", nil, &answer); err != nil {
		return err
	}
	if err := answer.Shards.err(); err != nil {
		return err
	}
	mapping := object{"_meta": stamp{x.version(), position}}
	return x.cluster.call(ctx, http.MethodPut, "/"+x.name+"/_mapping", mapping, nil)
}

// Replace builds a new index beside the one that the alias leads to, moves the alias in one step, and deletes
// all the alias's other indexes. fill must end by setting the position. If it fails, the old index stays.
func (x *Index) Replace(ctx context.Context, fill func(*Batch) error) error {
	built := &Index{x.cluster, x.schema, x.name + "-" + strings.ToLower(rand.Text()[:10])}
	settings := object{
		"number_of_shards": x.cluster.config.Shards, "number_of_replicas": x.cluster.config.Replicas,
		"refresh_interval": "30s", // SetPosition refreshes it
		"max_regex_length": 100_000,
	}
	definition := object{"settings": settings, "mappings": mappings(x.schema)}
	if err := x.cluster.call(ctx, http.MethodPut, "/"+built.name, definition, nil); err != nil {
		return err
	}
	if err := fill(&Batch{index: built}); err != nil {
		// If this fails too, the next Replace deletes it.
		_ = x.cluster.call(context.WithoutCancel(ctx), http.MethodDelete, "/"+built.name, nil, nil)
		return err
	}
	var indexes map[string]any
	if err := x.cluster.call(ctx, http.MethodGet, "/"+x.name+"-*/_alias", nil, &indexes); err != nil {
		return err
	}
	actions := []object{{"add": object{"index": built.name, "alias": x.name}}}
	for name := range indexes {
		if name != built.name {
			actions = append(actions, object{"remove_index": object{"index": name}})
		}
	}
	return x.cluster.call(ctx, http.MethodPost, "/_aliases", object{"actions": actions}, nil)
}
