package export

import (
	"encoding/xml"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

const friendsNamespace = "http://www.openarchives.org/OAI/2.0/friends/"

// Friends is the friends container, for encoding/xml.
type Friends struct {
	XMLName xml.Name `xml:"http://www.openarchives.org/OAI/2.0/friends/ friends"`
	SchemaLocation
	BaseURLs []string `xml:"baseURL"`
}

// NewFriends returns the container that names these repositories.
func NewFriends(repositories []*registry.Summary) *Friends {
	friends := &Friends{SchemaLocation: Locate(friendsNamespace, "http://www.openarchives.org/OAI/2.0/friends.xsd")}
	for _, repository := range repositories {
		friends.BaseURLs = append(friends.BaseURLs, URI(repository.BaseURL))
	}
	return friends
}

// WriteFriends writes a friends container as a document of its own.
func WriteFriends(w io.Writer, repositories []*registry.Summary) error {
	return WriteDocument(w, NewFriends(repositories), "  ")
}

// WriteListFriends writes the format of the ListFriends service. That had no namespace
// and one entry on each line, and its consumers rely on both.
func WriteListFriends(w io.Writer, repositories []*registry.Summary) error {
	var out strings.Builder
	escape := func(text string) { _ = xml.EscapeText(&out, []byte(text)) } // a Builder never fails
	fmt.Fprintf(&out, "%s<BaseURLs number=\"%d\">\n", xml.Header, len(repositories))
	for _, repository := range repositories {
		out.WriteString("<baseURL")
		if repository.Identifier != "" {
			out.WriteString(` id="`)
			escape(repository.Identifier)
			out.WriteString(`"`)
		}
		out.WriteString(">")
		escape(repository.BaseURL)
		out.WriteString("</baseURL>\n")
	}
	out.WriteString("</BaseURLs>\n")
	_, err := io.WriteString(w, out.String())
	return err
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
		return "%" + strings.ReplaceAll(fmt.Sprintf("% X", text), " ", "%")
	})
}
