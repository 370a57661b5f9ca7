package oaiscout_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const module = "github.com/oaiscout/oaiscout/"

// importGraph maps each of our packages to what its code, without the tests, imports.
// Our own packages are written as "./internal/store".
type importGraph map[string][]string

func readImports(t *testing.T) importGraph {
	graph := importGraph{}
	err := filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		from := "./" + filepath.ToSlash(filepath.Dir(path))
		for _, spec := range file.Imports {
			to, _ := strconv.Unquote(spec.Path.Value)
			graph[from] = append(graph[from], strings.Replace(to, module, "./", 1))
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return graph
}

// within reports whether path is one of the roots, or lies under one.
func within(path string, roots ...string) bool {
	return slices.ContainsFunc(roots, func(root string) bool {
		return path == root || strings.HasPrefix(path, root+"/")
	})
}

// chain returns the shortest chain of imports from a package to one under the roots, or nil.
func (g importGraph) chain(from string, roots []string) []string {
	seen := map[string]bool{}
	for queue := [][]string{{from}}; len(queue) > 0; queue = queue[1:] {
		last := queue[0][len(queue[0])-1]
		for _, next := range g[last] {
			if seen[next] {
				continue
			}
			seen[next] = true
			longer := append(slices.Clone(queue[0]), next)
			if within(next, roots...) {
				return longer
			}
			queue = append(queue, longer)
		}
	}
	return nil
}

func TestChainFollowsIndirectImports(t *testing.T) {
	graph := importGraph{"./a": {"fmt", "./b"}, "./b": {"./c/d"}, "./e": {"./cd"}}
	if got := graph.chain("./a", []string{"./c"}); !slices.Equal(got, []string{"./a", "./b", "./c/d"}) {
		t.Errorf("chain from a = %v", got)
	}
	if got := graph.chain("./e", []string{"./c"}); got != nil {
		t.Errorf("chain from e = %v, want none", got)
	}
}

func TestOnlyTheirOwnersImportThese(t *testing.T) {
	const engine = "./internal/index/engine"
	owners := map[string][]string{
		"github.com/cockroachdb/pebble":          {"./internal/store"},
		"github.com/blevesearch/bleve/v2/index":  {engine},
		"github.com/blevesearch/bleve_index_api": {engine},
		"github.com/blevesearch/zapx":            {engine},
		"github.com/opensearch-project":          {"./internal/index/opensearch"},
		"./internal/index/engine/zapfile":        {engine},
		"./internal/serve/web":                   {"./internal/app"},
		"./views":                                {"./internal/serve/web"},
		"./internal/testkit":                     {"./tools"},
	}
	for from, imports := range readImports(t) {
		for guarded, allowed := range owners {
			uses := slices.ContainsFunc(imports, func(to string) bool { return within(to, guarded) })
			if uses && !within(from, guarded) && !within(from, allowed...) {
				t.Errorf("%s imports %s, which only %v may", from, guarded, allowed)
			}
		}
	}
}

func TestImportsRunOneWay(t *testing.T) {
	const store, fetch, serve = "./internal/store", "./internal/fetch", "./internal/serve"
	// No package under a key may reach any of its values, however indirectly.
	forbidden := map[string][]string{
		"./cql":               {".", "github.com", "golang.org"},
		"./internal/registry": {"."},
		fetch:                 {store, "./internal/oaipmh"},
		"./internal/oaipmh":   {store, "./internal/metadata"},
		"./internal/metadata": {store, fetch},
		"./internal/harvest":  {"./indexer", "./search", serve},
		store:                 {"./internal/harvest", "./indexer", "./search", serve},
		"./internal/index":    {store, fetch, "./indexer", "./search"},
		"./search":            {"./internal/harvest", serve},
		"./views":             {store, fetch, "./indexer", "./search"},
	}
	graph := readImports(t)
	for root, unreachable := range forbidden {
		found := false
		for from := range graph {
			if !within(from, root) {
				continue
			}
			found = true
			if chain := graph.chain(from, unreachable); chain != nil {
				t.Errorf("forbidden import: %s", strings.Join(chain, " → "))
			}
		}
		if !found {
			t.Errorf("there is a rule for %s, but no such package", root)
		}
	}
}

func TestEngineKnowsNeitherRepositoriesNorWorks(t *testing.T) {
	for _, to := range readImports(t)["./internal/index/engine"] {
		if within(to, "./internal/registry", "./internal/catalogue", "./internal/metadata") {
			t.Errorf("the engine imports %s", to)
		}
	}
}
