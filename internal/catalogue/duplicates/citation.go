package duplicates

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
)

// citation is where a piece appeared. It is read only for the few pairs whose titles are alike. Zero is unknown.
type citation struct {
	venue               []string // the significant words of the journal's or conference's name
	volume, issue       int
	firstPage, lastPage int
}

var (
	labelledVolume = regexp.MustCompile(`\b(?:vol|volume|volumen|v|bd|band|jg|tome|t)\b\.? ?(\d+)`)
	labelledIssue  = regexp.MustCompile(`\b(?:no|nr|n|num|numero|issue|iss|heft|h)\b\.? ?(\d+)`)
	labelledPages  = regexp.MustCompile(`\b(?:pp?|pages?|s|pags?)\b\.? ?(\d+)(?: ?-+ ?(\d+))?`)
	// bareVolume reads "; 10(9)", " 10 (9)" and "; 10;", and barePages the "; 214-7" or ":e158" after it.
	bareVolume = regexp.MustCompile(`[;,. ] ?(\d{1,4}) ?\((?:(\d{1,3})\b|[^)]*\d)[^)]*\)+|` +
		`; ?(\d{1,4})\b[^;:-]*(?:[;:]|$)`)
	barePages = regexp.MustCompile(`(?:^|[;:,]) ?[a-z]{0,2}(\d{1,5})` +
		`(?:-+[a-z]{0,2}(\d{1,5})[^;:]*|(?:[a-z.,-][^;: ]*)?[^;:a-z]*)$`)
	issn = regexp.MustCompile(`\b\d{4}-\d{3}[\dx]\b`)
)

// parseCitation takes the first of a record's sources that gives a volume or pages, or else the first that has a name.
func parseCitation(sources []string) citation {
	var best citation
	for _, source := range few(sources) {
		const maxBytes = 600
		c := parseSource(analysis.Fold(plaintext.Truncate(source, maxBytes)))
		if c.volume > 0 || c.firstPage > 0 {
			return c
		}
		if best.venue == nil {
			best = c
		}
	}
	return best
}

func parseSource(text string) citation {
	if plaintext.IsURL(text) || !plaintext.HasLetter(issn.ReplaceAllString(text, "")) {
		return citation{}
	}
	var c citation
	nameEnd, numbersEnd := len(text), strings.LastIndexByte(text, ';')
	// find returns the numbers that a pattern captures, and notes where the name ends and the pages may start.
	find := func(pattern *regexp.Regexp) (numbers [3]int) {
		match := pattern.FindStringSubmatchIndex(text)
		for i := 2; i < len(match); i += 2 {
			if match[i] >= 0 {
				numbers[i/2-1], _ = strconv.Atoi(text[match[i]:match[i+1]]) // too long a number is unknown
				nameEnd, numbersEnd = min(nameEnd, match[0]), max(numbersEnd, match[1])
			}
		}
		return numbers
	}
	c.volume, c.issue = find(labelledVolume)[0], find(labelledIssue)[0]
	if c.volume == 0 {
		bare := find(bareVolume)
		c.volume, c.issue = cmp.Or(bare[0], bare[2]), cmp.Or(c.issue, bare[1])
	}
	if pages := find(labelledPages); pages[0] > 0 {
		c.setPages(pages[0], pages[1])
	} else if numbersEnd >= 0 {
		if match := barePages.FindStringSubmatch(text[numbersEnd:]); match != nil {
			first, _ := strconv.Atoi(match[1])
			last, _ := strconv.Atoi(match[2]) // 0 if there is none
			c.setPages(first, last)
		}
	}
	c.venue = slices.DeleteFunc(wordsOf(text[:nameEnd]), func(word string) bool {
		return stopWords[word] || !plaintext.HasLetter(word)
	})
	return c
}

// setPages completes a last page that is written short, as in "1844-59".
func (c *citation) setPages(first, last int) {
	if last > 0 && last < first {
		unit := 10
		for unit <= last {
			unit *= 10
		}
		last += first - first%unit
	}
	c.firstPage, c.lastPage = first, max(first, last)
}

func differ(a, b int) bool { return a > 0 && b > 0 && a != b }

func (c citation) samePages(other citation) bool {
	return c.firstPage > 0 && other.firstPage > 0 && c.firstPage <= other.lastPage && other.firstPage <= c.lastPage
}

// confirms reports whether both give the same volume and first page.
func (c citation) confirms(other citation) bool {
	return c.volume > 0 && c.volume == other.volume && c.firstPage > 0 && c.firstPage == other.firstPage
}

func (c citation) sameIssue(other citation) bool {
	return c.volume > 0 && c.issue > 0 && c.volume == other.volume && c.issue == other.issue && c.sameVenue(other)
}

// contradicts reports whether the two are different places. Agreeing pages outweigh a wrong issue.
func (c citation) contradicts(other citation) bool {
	switch {
	case c.samePages(other):
		return differ(c.volume, other.volume) && (c.firstPage != other.firstPage || !c.sameVenue(other))
	case differ(c.firstPage, other.firstPage):
		return true
	}
	return differ(c.volume, other.volume) || differ(c.issue, other.issue)
}

// sameVenue reports whether one name could abbreviate the other: word by word, or as an acronym.
func (c citation) sameVenue(other citation) bool {
	return abbreviates(c.venue, other.venue) || abbreviates(other.venue, c.venue)
}

func abbreviates(short, long []string) bool {
	var initials strings.Builder
	for _, word := range long {
		initials.WriteByte(word[0])
	}
	found := 0
	for _, word := range short {
		isAcronym := len(word) >= 3 && strings.Contains(initials.String(), word)
		if isAcronym || slices.ContainsFunc(long, func(full string) bool { return strings.HasPrefix(full, word) }) {
			found++
		}
	}
	return found > 0 && 3*found >= 2*len(short)
}
