package analysis

import (
	"embed"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// LanguageFiles holds the rules of each language. languages/README.md gives their format.
//
//go:embed languages/*.txt
var LanguageFiles embed.FS

// Language holds the inflections of one language. All its words and endings are folded.
type Language struct {
	code      string
	script    *unicode.RangeTable
	endings   map[byte][]patternEnding // by their last byte, or 0 for no ending
	prefixes  []string
	lastParts []string // of compounds, although they are English words too
	signs     []string
	irregular map[string][]string // every form of the word, by each of them
}

// patternEnding is one of the endings that alternate on a stem.
type patternEnding struct {
	ending  string
	pattern []string // all of them
}

type languageTable struct {
	all     []*Language
	byCode  map[string]*Language
	english map[string]bool        // its stop, common and irregular words
	stop    map[string][]*Language // the languages in which a word is a stop word
	common  map[string][]*Language // the languages in which a word is an everyday one
}

var languages = sync.OnceValue(func() *languageTable {
	table := &languageTable{
		byCode: map[string]*Language{},
		stop:   map[string][]*Language{},
		common: map[string][]*Language{},
	}
	names, _ := fs.Glob(LanguageFiles, "languages/*.txt") // the pattern is valid
	for _, name := range names {
		text, _ := LanguageFiles.ReadFile(name) // it was just listed
		table.read(strings.TrimSuffix(path.Base(name), ".txt"), string(text))
	}
	table.finish()
	return table
})

func (t *languageTable) finish() {
	english := t.byCode["en"]
	t.english = map[string]bool{}
	for _, byWord := range []map[string][]*Language{t.stop, t.common} {
		for word, in := range byWord {
			if slices.Contains(in, english) {
				t.english[word] = true
			}
		}
	}
	for word := range english.irregular {
		t.english[word] = true
	}
	for _, l := range t.all {
		l.signs = slices.DeleteFunc(l.signs, func(word string) bool {
			return len(word) == 1 || len(t.stop[word]) > 1 || t.english[word]
		})
	}
}

func (t *languageTable) read(code, text string) {
	l := &Language{code: code, endings: map[byte][]patternEnding{}, irregular: map[string][]string{}}
	t.all, t.byCode[code] = append(t.all, l), l
	text = strings.NewReplacer("\r", "", "\n ", " ").Replace(text)
	for line := range strings.Lines(text) {
		key, value, _ := strings.Cut(line, ":")
		words := strings.Fields(Fold(value))
		switch key {
		case "script":
			l.script = unicode.Scripts[strings.TrimSpace(value)]
		case "endings":
			if i := slices.Index(words, "-"); i >= 0 {
				words[i] = ""
			}
			l.addPattern(words)
		case "prefixes":
			l.prefixes = words
		case "compounds":
			l.lastParts = words
		case "irregular":
			for _, word := range words {
				forms := strings.Split(word, "/")
				for _, form := range forms {
					l.irregular[form] = forms
				}
			}
		case "stop":
			l.enter(t.stop, words)
			l.signs = append(l.signs, words...)
		case "signs":
			l.signs = append(l.signs, words...)
		case "common":
			l.enter(t.common, words)
		}
	}
}

func (l *Language) addPattern(endings []string) {
	for _, ending := range endings {
		var last byte
		if ending != "" {
			last = ending[len(ending)-1]
		}
		l.endings[last] = append(l.endings[last], patternEnding{ending, endings})
	}
}

func (l *Language) enter(byWord map[string][]*Language, words []string) {
	for _, word := range words {
		byWord[word] = append(byWord[word], l)
	}
}

// LanguageOf returns the rules for a tag such as "de" or "pt-BR". A language that has none inflects nothing.
func LanguageOf(tag string) *Language {
	code, _, _ := strings.Cut(strings.ToLower(tag), "-")
	if code == "nb" || code == "nn" {
		code = "no"
	}
	if l := languages().byCode[code]; l != nil {
		return l
	}
	return &Language{code: code}
}

// Code returns the language's ISO 639 code.
func (l *Language) Code() string { return l.code }

// JoinsCompounds reports whether the language writes a compound as one word whose last part says what it is.
func (l *Language) JoinsCompounds() bool { return l.code == "de" || l.code == "nl" }

// IsStopWordAnywhere reports whether a folded word is a stop word in some language, as "of", "und" and "die" are.
func IsStopWordAnywhere(word string) bool { return len(languages().stop[word]) > 0 }

// IsStopWord is IsStopWordAnywhere, but false for a word that also has a meaning of its own in English, such as "die".
func IsStopWord(word string) bool {
	table, english := languages(), LanguageOf("en")
	in := table.stop[word]
	return slices.Contains(in, english) || len(in) > 0 && !slices.Contains(table.common[word], english)
}

// IsStopWord reports whether a folded word is a stop word in this language.
func (l *Language) IsStopWord(word string) bool { return slices.Contains(languages().stop[word], l) }

// CommonElsewhere returns the other languages in which a folded word is an everyday one.
func (l *Language) CommonElsewhere(word string) []*Language {
	table := languages()
	others := slices.Concat(table.common[word], table.stop[word])
	if isCommonEnglish(word) {
		others = append(others, LanguageOf("en"))
	}
	return slices.DeleteFunc(others, func(other *Language) bool { return other == l })
}

// IsCommon reports whether a folded word is an everyday one in this language.
func (l *Language) IsCommon(word string) bool {
	return slices.Contains(languages().common[word], l) || l.IsStopWord(word)
}

func (l *Language) writes(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return l.script != nil && unicode.Is(l.script, first)
}

// Signs returns frequent words that show that a text is in this language, and in no other. Do not change the list.
func (l *Language) Signs() []string { return l.signs }
