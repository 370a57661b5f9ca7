package plaintext

import (
	"slices"
	"strings"
	"unicode"
)

// nonSortMarks are the pairs that library systems put around words that sorting skips, such as an article:
// MARC 21's, UNIMARC's, and MARC 21's after someone has read them as Windows-1252.
var nonSortMarks = []struct {
	begin, end string
	maxBytes   int // between them
}{
	{"\u0098", "\u009c", 200},
	{"\u0088", "\u0089", 200},
	{"˜", "œ", 8},
}

// dropNonSortMarks removes the marks and keeps the words between them.
func dropNonSortMarks(text string) string {
	for _, marks := range nonSortMarks {
		var out strings.Builder
		rest := text
		for {
			before, after, found := strings.Cut(rest, marks.begin)
			if !found {
				break
			}
			out.WriteString(before)
			skipped, _, closed := strings.Cut(Truncate(after, marks.maxBytes+len(marks.end)), marks.end)
			if closed && (marks.begin != "˜" || isArticle(before, skipped)) {
				out.WriteString(skipped)
				rest = after[len(skipped)+len(marks.end):]
			} else {
				out.WriteString(marks.begin)
				rest = after
			}
		}
		text = out.String() + rest
	}
	return dropLoneMarks(text)
}

// isArticle tells "˜Die œWelt" from "˜5 œufs", where the tilde means "about".
func isArticle(before, skipped string) bool {
	return !unicode.IsLetter(runeBefore(before, len(before))) && unicode.IsLetter(runeAt(skipped, 0))
}

// dropLoneMarks removes MARC 21's marks where the other of the pair is lost.
// It keeps the end mark where that is Windows-1252's œ.
func dropLoneMarks(text string) string {
	text = strings.ReplaceAll(text, "\u0098", "")
	if !strings.Contains(text, "\u009c") {
		return text
	}
	var out strings.Builder
	for i, r := range text {
		if r != '\u009c' || isLigature(text[:i], text[i+len("\u009c"):]) {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// ligatureWords are how the words that start with œ go on.
var ligatureWords = []string{"uvr", "uf", "il", "dip", "dè", "dé", "cum", "con", "nol", "sop", "str"}

func isLigature(before, after string) bool {
	if unicode.IsLetter(runeBefore(before, len(before))) {
		return unicode.IsLetter(runeAt(after, 0))
	}
	return slices.ContainsFunc(ligatureWords, func(start string) bool { return strings.HasPrefix(after, start) })
}
