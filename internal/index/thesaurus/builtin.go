package thesaurus

import (
	"embed"
	"fmt"
	"hash/crc32"
	"io/fs"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus/source"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// BuiltinName is the name of the thesaurus that comes with the program.
const BuiltinName = "built-in"

//go:embed concepts/*.yaml
var conceptFiles embed.FS

// Builtin returns the thesaurus that comes with the program. It is read on first use.
func Builtin() *Thesaurus { return builtin() }

var builtin = sync.OnceValue(func() *Thesaurus { return New(BuiltinName, builtinConcepts()) })

func builtinConcepts() []registry.Concept {
	var all []registry.Concept
	eachFile(conceptFiles, func(name string, text []byte) {
		concepts, err := source.ReadYAML(string(text))
		if err != nil {
			panic(fmt.Sprintf("%s: %v", name, err)) // the tests read the same files
		}
		all = append(all, concepts...)
	})
	return all
}

// Fingerprint changes with the built-in thesaurus and with the rules for word forms, and so with the subjects that
// are derived from a text.
func Fingerprint() string { return fingerprint() }

var fingerprint = sync.OnceValue(func() string {
	var sum uint32
	for _, files := range []embed.FS{conceptFiles, analysis.LanguageFiles} {
		eachFile(files, func(_ string, text []byte) { sum = crc32.Update(sum, crc32.IEEETable, text) })
	}
	return fmt.Sprintf("%08x", sum)
})

func eachFile(files embed.FS, visit func(name string, text []byte)) {
	names, _ := fs.Glob(files, "*/*") // the pattern is valid
	for _, name := range names {
		text, _ := files.ReadFile(name) // it was just listed
		visit(name, text)
	}
}

// Capitalized returns a label with a capital initial, unless its second letter is one, as in "eHealth".
func Capitalized(label string) string {
	first, size := utf8.DecodeRuneInString(label)
	if second, _ := utf8.DecodeRuneInString(label[size:]); label == "" || unicode.IsUpper(second) {
		return label
	}
	return string(unicode.ToTitle(first)) + label[size:]
}
