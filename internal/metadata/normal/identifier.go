package normal

import (
	"net/url"
	"strings"
)

// DOI finds a DOI in any of its written forms, and gives it in lower case: "10.5555/ab.1".
func DOI(text string) (string, bool) {
	for offset := 0; ; {
		at := strings.Index(text[offset:], "10.")
		if at < 0 {
			return "", false
		}
		at += offset
		offset = at + len("10.")
		if doi, ok := doiAt(text[:at], text[at:]); ok {
			return doi, true
		}
	}
}

func doiAt(before, text string) (string, bool) {
	before = strings.ToLower(before)
	lastWord := before[strings.LastIndexByte(before, ' ')+1:]
	// In another site's address a DOI runs on into a path, so where it ends is unknown.
	resolver := strings.HasSuffix(lastWord, "doi.org/") || strings.HasSuffix(lastWord, "handle.net/")
	startsWord := lastWord == "" || strings.IndexByte(":/([<=", lastByte(lastWord)) >= 0
	if !resolver && (strings.Contains(lastWord, "://") || !startsWord) {
		return "", false
	}
	text, _, _ = strings.Cut(text, " ")
	if resolver {
		text = pathOf(text)
	}
	prefix, suffix, _ := strings.Cut(text, "/")
	registrant := strings.TrimPrefix(prefix, "10.")
	suffix = trimPunctuation(suffix)
	if len(leadingDigits(registrant)) < 4 || strings.Trim(registrant, "0123456789.") != "" || suffix == "" {
		return "", false
	}
	return prefix + "/" + strings.ToLower(suffix), true
}

// pathOf drops the query and fragment of the rest of a URL, and decodes it.
func pathOf(text string) string {
	if end := strings.IndexAny(text, "?#"); end >= 0 && end < len(text)-1 {
		text = text[:end]
	}
	if decoded, err := url.PathUnescape(text); err == nil {
		return decoded
	}
	return text
}

// trimPunctuation removes what the sentence around an identifier has added to its end.
func trimPunctuation(text string) string {
	for {
		text = strings.TrimRight(text, `.,;:/"'`)
		closing := strings.IndexByte(")]>", lastByte(text))
		if closing < 0 || strings.Count(text, "([<"[closing:closing+1]) >= strings.Count(text, text[len(text)-1:]) {
			return text
		}
		text = text[:len(text)-1]
	}
}

func lastByte(text string) byte {
	if text == "" {
		return 0
	}
	return text[len(text)-1]
}

// Handle finds a handle that is no DOI: in a resolver's address, in a DSpace address, or after "hdl:".
// The prefix 123456789 is left out, because every DSpace is installed with it.
func Handle(text string) (string, bool) {
	for _, marker := range []string{"handle.net/", "/handle/", "hdl:", "HDL:", "info:hdl/", "altIdentifier/hdl/"} {
		_, rest, found := strings.Cut(text, marker)
		if !found {
			continue
		}
		rest, _, _ = strings.Cut(strings.TrimSpace(rest), " ")
		prefix, suffix, _ := strings.Cut(trimPunctuation(pathOf(rest)), "/")
		if marker == "/handle/" {
			suffix, _, _ = strings.Cut(suffix, "/") // a file's name may follow
		}
		isPrefix := prefix != "" && strings.Trim(prefix, "0123456789.") == ""
		if isPrefix && suffix != "" && prefix != "123456789" && !strings.HasPrefix(prefix, "10.") {
			return prefix + "/" + strings.ToLower(suffix), true
		}
	}
	return "", false
}

// ISBN finds an ISBN whose check digit is right, and gives its 13 digits. Ten bare digits count only
// if labelled, which the text or the caller may say, since one such number in eleven passes the check.
func ISBN(text string, labelled bool) (string, bool) {
	if len(text) < 10 {
		return "", false
	}
	lower := strings.ToLower(text)
	if _, rest, found := strings.Cut(lower, "isbn"); found && !strings.Contains(lower, "://") {
		lower, labelled = strings.TrimLeft(rest, " :/-"), true
		for _, size := range []string{"10:", "13:", "10 ", "13 "} {
			lower = strings.TrimLeft(strings.TrimPrefix(lower, size), " ")
		}
	}
	written := lower[:len(lower)-len(strings.TrimLeft(lower, "0123456789x- "))]
	digits := strings.ReplaceAll(strings.ReplaceAll(written, "-", ""), " ", "")
	switch {
	case len(digits) == 13 && (strings.HasPrefix(digits, "978") || strings.HasPrefix(digits, "979")):
		return digits, !strings.Contains(digits, "x") && checkDigit13(digits) == digits[12]
	case len(digits) == 10 && (labelled || strings.Count(written, "-") == 3) && isISBN10(digits):
		digits = "978" + digits[:9]
		return digits + string(checkDigit13(digits)), true
	}
	return "", false
}

func checkDigit13(digits string) byte {
	sum := 0
	for i := range 12 {
		sum += int(digits[i]-'0') * (1 + 2*(i%2))
	}
	return byte('0' + (10-sum%10)%10)
}

func isISBN10(digits string) bool {
	sum := 0
	for i := range 10 {
		value := int(digits[i] - '0')
		if digits[i] == 'x' {
			value = 10
		}
		sum += value * (10 - i)
	}
	return sum > 0 && sum%11 == 0 && !strings.Contains(digits[:9], "x")
}
