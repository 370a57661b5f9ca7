package normal

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
)

// noLanguage lists codes that name no one language, and words that only look like codes.
var noLanguage = plaintext.WordSet(`und zxx mul mis na nan unk xxx all any not nil oth and the see old new yes non`)

//go:embed languages.txt
var languageTable string

// rareLanguages names all languages by their codes of three letters. x/text names only some hundreds.
var rareLanguages = sync.OnceValue(func() map[string]string {
	names := map[string]string{}
	for line := range strings.Lines(languageTable) {
		code, name, _ := strings.Cut(strings.TrimSpace(line), " ")
		names[code] = name
	}
	return names
})

// languageByName finds a language by its own name for itself, or by its name in a language that many cataloguers write.
var languageByName = sync.OnceValue(func() map[string]string {
	codes := map[string]string{
		"farsi": "fa", "castellano": "es", "castilian": "es", "bahasa indonesia": "id", "norwegian": "no",
		"modern greek": "el", "νεα ελληνικα": "el", "flemish": "nl", "mandarin": "zh", "slovene": "sl", "латынь": "la",
		// Countries' codes that are no language's, and codes that MARC once had.
		"gr": "el", "jp": "ja", "cz": "cs", "dk": "da", "ua": "uk", "cn": "zh", "sp": "es", "scc": "sr", "scr": "hr",
	}
	add := func(name, code string) {
		name = analysis.Fold(name)
		if name != "" && codes[name] == "" {
			codes[name] = code
		}
	}
	namers := []display.Namer{display.English.Languages(), display.Self}
	for tag := range strings.FieldsSeq("es pt fr de it ru id tr pl ja nl uk el fa ar zh") {
		namers = append(namers, display.Languages(language.MustParse(tag)))
	}
	for _, namer := range namers {
		for i := range 26 * 26 {
			if base, err := language.ParseBase(string([]byte{byte('a' + i/26), byte('a' + i%26)})); err == nil {
				add(namer.Name(base), base.String())
			}
		}
		add(namer.Name(language.MustParseBase("grc")), "grc")
	}
	// Of the other languages only the well-known count: among thousands, many a name is also a word or a place.
	for _, base := range display.Values.BaseLanguages() {
		if name := display.English.Languages().Name(base); len(name) > 3 && !noLanguage[base.String()] {
			add(name, base.String())
		}
	}
	return codes
})

// Language reads one language as records give it: "en_US", "ger", "Français", "Greek, Ancient" or a
// vocabulary's URL. The code is ISO 639-1 where there is one, and otherwise has three letters.
func Language(text string) (code string, ok bool) {
	text = strings.Trim(text, " .;,/[]")
	if plaintext.IsURL(text) {
		text = text[strings.LastIndexAny(text, "/#")+1:]
	}
	name, _, _ := strings.Cut(analysis.Fold(text), " (")
	if noun, adjective, inverted := strings.Cut(name, ", "); inverted {
		name = adjective + " " + noun
	}
	code, named := languageByName()[name]
	if !named {
		code, _, _ = strings.Cut(strings.ReplaceAll(name, "_", "-"), "-")
	}
	if len(code) < 2 || len(code) > 3 || noLanguage[code] && !named {
		return "", false
	}
	tag, err := (language.Deprecated | language.Legacy).Parse(code)
	if err != nil {
		return "", false
	}
	base, _, _ := tag.Raw()
	return base.String(), base.String() != "und" && base.String() != "mul" && base.String() != "zxx"
}

// Languages reads a value that may list several languages: "en_US; fre", "English and French".
func Languages(text string) []string {
	var codes []string
	add := func(name string) bool {
		code, ok := Language(name)
		if ok && !slices.Contains(codes, code) {
			codes = append(codes, code)
		}
		return ok
	}
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ';' || r == '|' || r == '؛' }) {
		// "en_US, fr" is a list although it starts like one tag; "Greek, Modern (1453-)" is one name.
		name, _, _ := strings.Cut(part, " (")
		isList := strings.ContainsAny(name, "-_") && strings.ContainsAny(name, ",/") || strings.Contains(part, "), ")
		if plaintext.IsURL(strings.TrimSpace(part)) {
			add(part)
		} else if isList || !add(part) {
			for name := range strings.SplitSeq(languageSeparators.Replace(part), ",") {
				add(name)
			}
		}
	}
	return codes
}

var languageSeparators = strings.NewReplacer("/", ",", "&", ",", "+", ",", "،", ",",
	" and ", ",", " und ", ",", " et ", ",", " y ", ",", " e ", ",")

// LanguageName returns the English name for a code that Language gave, or the code if it has none.
func LanguageName(code string) string {
	if code == "no" { // the tables call it Bokmål
		return "Norwegian"
	}
	base, err := language.ParseBase(code)
	if err != nil {
		return code
	}
	if name := display.English.Languages().Name(base); name != "" {
		return name
	}
	if name := rareLanguages()[code]; name != "" {
		return name
	}
	return code
}
