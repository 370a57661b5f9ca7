package export

import (
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/internal/oaipmh/xmlwriter"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	friendsNamespace = "http://www.openarchives.org/OAI/2.0/friends/"
	friendsSchema    = "http://www.openarchives.org/OAI/2.0/friends.xsd"
)

// AppendFriends adds the friends container that names these repositories to a document.
func AppendFriends(w *xmlwriter.Writer, repositories []*registry.Summary) {
	w.Open("friends", xmlwriter.SchemaLocation(friendsNamespace, friendsSchema, "xmlns", friendsNamespace)...)
	for _, repository := range repositories {
		w.Element("baseURL", URI(repository.BaseURL))
	}
	w.Close("friends")
}

// WriteFriends writes a friends container as a document of its own.
func WriteFriends(out io.Writer, repositories []*registry.Summary) error {
	w := xmlwriter.NewIndented("  ")
	w.Declaration()
	AppendFriends(w, repositories)
	return w.Finish(out)
}

// WriteListFriends writes the format of the ListFriends service. That had no namespace
// and one entry on each line, and its consumers rely on both.
func WriteListFriends(out io.Writer, repositories []*registry.Summary) error {
	w := xmlwriter.NewIndented("")
	w.Declaration()
	w.Open("BaseURLs", "number", strconv.Itoa(len(repositories)))
	for _, repository := range repositories {
		w.Element("baseURL", repository.BaseURL, "id", repository.Identifier)
	}
	if len(repositories) == 0 {
		w.Raw("\n")
	}
	w.Close("BaseURLs")
	return w.Finish(out)
}

var escapedOrIllegal = regexp.MustCompile(`%[0-9A-Fa-f]{2}|[^A-Za-z0-9._~!$&'()*+,;=:@/?-]`)

// URI escapes what a base URL's path and arguments may hold but XML Schema's anyURI may not.
func URI(baseURL string) string {
	scheme, rest, _ := strings.Cut(baseURL, "://")
	end := strings.IndexAny(rest, "/?")
	if end < 0 {
		return baseURL
	}
	return scheme + "://" + rest[:end] + escapedOrIllegal.ReplaceAllStringFunc(rest[end:], func(text string) string {
		if len(text) == len("%00") && text[0] == '%' {
			return text
		}
		return percentEncode(text)
	})
}

func percentEncode(text string) string {
	return "%" + strings.ReplaceAll(fmt.Sprintf("% X", text), " ", "%")
}
