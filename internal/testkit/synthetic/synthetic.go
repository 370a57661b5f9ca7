// Package synthetic generates a network of any size for benchmarks. Each
// repository is a pure function of its number, so none takes memory.
//
// Sets per repository are log-normal (median 14, at most 20,000), and three in
// ten have a description. Words follow Zipf's law over a million made-up words
// that no stemmer or stop list touches, so every engine must count the same hits.
package synthetic

import (
	"fmt"
	"math"
	"math/rand/v2"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
)

// Giant is the number of the one repository with 50,000 sets. It lies outside every range that starts at 0.
const Giant = 1 << 30

// Word returns the word of this rank. Rank 20 is the commonest.
func Word(rank int) string {
	const consonants, vowels = "bdfgklmnprtv", "aeiou"
	var word []byte
	for n := rank + 60; n > 0; n /= 60 {
		word = append(word, consonants[n%60/5], vowels[n%5])
	}
	return string(append(word, 'k'))
}

func words(random *rand.Rand, n int) string {
	text := make([]string, n)
	for i := range text {
		text[i] = Word(int(20 * math.Pow(50000, random.Float64())))
	}
	return strings.Join(text, " ")
}

func source(repository, kind, item int) *rand.Rand {
	mixer := rand.NewPCG(uint64(repository), uint64(kind)<<32|uint64(item))
	return rand.New(rand.NewPCG(mixer.Uint64(), mixer.Uint64()))
}

// URL returns a repository's base URL. Every fourth lies on a host that ten share, as journals do.
func URL(number int) string {
	if number%4 == 3 {
		return fmt.Sprintf("http://journals%d.example/%d/oai", number/40, number)
	}
	return fmt.Sprintf("http://archive%d.%s/%d/oai", number, []string{"example", "test", "invalid"}[number%4], number)
}

// Handler returns the repository at a URL, or nil. It fits oaitest.Network's Generate.
func Handler(u *url.URL) http.Handler {
	number, err := strconv.Atoi(strings.TrimSuffix(strings.TrimPrefix(u.Path, "/"), "/oai"))
	if err != nil || number < 0 || URL(number) != "http://"+u.Host+u.Path {
		return nil
	}
	return Repository(number)
}

// Repository returns one repository.
func Repository(number int) *oaitest.Repository {
	random := source(number, 0, 0)
	r := &oaitest.Repository{Name: words(random, 5), BaseURL: URL(number), PageSize: 20, SetPageSize: 100}
	sets := min(20_000, int(14*math.Exp(2*random.NormFloat64())))
	if number == Giant {
		sets = 50_000
	}
	for _, prefix := range []string{"marcxml", "mods", "qdc", "mets", "ese"}[:random.IntN(6)] {
		r.Formats = append(r.Formats, oaitest.Plain(prefix))
	}
	r.Sets = oaitest.List[oaitest.Set]{Len: sets, At: func(i int) oaitest.Set {
		random := source(number, 1, i)
		set := oaitest.Set{Spec: fmt.Sprint("s", i), Name: words(random, 4)}
		if Labelled <= number && number < Giant {
			set.Name += " " + subject(random)
		}
		if random.IntN(10) < 3 {
			set.Description = words(random, 20+random.IntN(80))
		}
		return set
	}}
	perSet := 5 + random.IntN(100)
	r.Records = oaitest.List[oaitest.Record]{Len: max(1, sets) * perSet, At: func(i int) oaitest.Record {
		random := source(number, 2, i)
		record := oaitest.Record{Title: words(random, 7), Description: words(random, 50),
			Creator: "Town Archive", Date: "1921", Type: "Text", Language: "eng"}
		if sets > 0 {
			record.Sets = []string{fmt.Sprint("s", i%sets)}
		}
		return record
	}}
	r.Members = func(spec string) oaitest.List[int] {
		set, err := strconv.Atoi(strings.TrimPrefix(spec, "s"))
		if err != nil || set < 0 || set >= sets {
			return oaitest.List[int]{}
		}
		return oaitest.List[int]{Len: perSet, At: func(i int) int { return set + i*sets }}
	}
	if number > 0 && number != Giant && random.IntN(20) == 0 {
		r.Friends = []string{URL(random.IntN(number)), URL(random.IntN(number))}
	}
	return r
}

// Query is one search, as CQL and as typed in the search box.
type Query struct{ Kind, CQL, Box string }

// Kinds lists the kinds of query.
func Kinds() []string { return []string{"common", "middling", "rare", "prefix", "and", "phrase"} }

// Queries returns twenty different queries of each kind, so that no cache of results could answer.
func Queries() []Query {
	clause := func(term string) string { return `cql.serverChoice =/relevant "` + term + `"` }
	var queries []Query
	for i := range 20 {
		common, other := Word(20+i), Word(60+i)
		for kind, term := range []string{common, Word(200 + i), Word(5000 + i), Word(300 + i)[:4] + "*"} {
			queries = append(queries, Query{Kinds()[kind], clause(term), term})
		}
		queries = append(queries,
			Query{"and", clause(common) + " and " + clause(other), common + " " + other},
			Query{"phrase", clause(common + " " + other), `"` + common + " " + other + `"`})
	}
	return queries
}
