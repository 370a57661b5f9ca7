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

// eachImport visits the imports of all code but tests, with our module's path taken off.
func eachImport(t *testing.T, visit func(from, to string)) {
	err := filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range file.Imports {
			to, _ := strconv.Unquote(spec.Path.Value)
			visit(filepath.ToSlash(filepath.Dir(path)), strings.Replace(to, module, "./", 1))
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestEnginesStayBehindTheirPackages(t *testing.T) {
	users := map[string][]string{
		"github.com/cockroachdb/pebble":   {"internal/store", "internal/store/kv"},
		"github.com/blevesearch/bleve":    {"indexer", "search", "internal/index/engine/zapfile"},
		"./internal/serve/web":            {"internal/app"},
		"./internal/app":                  {"cmd/oaiscout"},
		"./views":                         {"internal/serve/web"},
		"./internal/testkit/registrytest": {},
	}
	eachImport(t, func(from, to string) {
		for engine, allowed := range users {
			if strings.HasPrefix(to, engine) && !slices.Contains(allowed, from) && !strings.HasPrefix("./"+from, engine) {
				t.Errorf("%s imports %s, which only %v may", from, to, allowed)
			}
		}
	})
}

func TestImportsRunOneWay(t *testing.T) {
	forbidden := map[string][]string{
		"cql":                       {"./", "github.com/", "golang.org/"},
		"internal/registry":         {"./"},
		"internal/fetch":            {"./internal/store", "./internal/oaipmh"},
		"internal/oaipmh":           {"./internal/store", "./internal/metadata/profile"},
		"internal/metadata/profile": {"./internal/store", "./internal/fetch"},
		"internal/harvest":          {"./indexer", "./search"},
		"views":                     {"./internal/store", "./internal/fetch", "./indexer", "./search"},
	}
	eachImport(t, func(from, to string) {
		if slices.ContainsFunc(forbidden[from], func(prefix string) bool { return strings.HasPrefix(to, prefix) }) {
			t.Errorf("%s imports %s", from, to)
		}
	})
}
