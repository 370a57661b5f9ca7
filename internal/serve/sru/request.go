package sru

import (
	"bytes"
	"errors"
	"io"
	"mime"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"golang.org/x/net/html/charset"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// maxBodyBytes has room for the longest query in the most wasteful encoding.
const maxBodyBytes = 128 << 10

// The operations, as the protocol spells them.
const (
	opSearch  = "searchRetrieve"
	opScan    = "scan"
	opExplain = "explain"
)

// version is what differs between the protocol's versions.
type version struct {
	number          string
	responseSpace   string
	diagnosticSpace string
	escaping        string // the element that says whether a record is XML or a string
}

const oasis = "http://docs.oasis-open.org/ns/search-ws/"

var (
	version11 = &version{"1.1", "http://www.loc.gov/zing/srw/", "http://www.loc.gov/zing/srw/diagnostic/",
		"recordPacking"}
	version12 = &version{"1.2", version11.responseSpace, version11.diagnosticSpace, version11.escaping}
	version20 = &version{"2.0", oasis + "sruResponse", oasis + "diagnostic", "recordXMLEscaping"}
)

// request is what was asked, whichever way it came.
type request struct {
	params    url.Values
	soap      *soapVersion // nil unless it came by SOAP
	version   *version
	operation string // may be one that does not exist
	// fault is the first error found. Parsing goes on after it, to learn which response must report it.
	fault error
}

func (r *request) fail(err error) {
	if r.fault == nil {
		r.fault = err
	}
}

func readRequest(w http.ResponseWriter, source *http.Request) *request {
	r := &request{params: url.Values{}}
	if source.Method == http.MethodPost {
		r.readBody(w, source)
	}
	if r.soap == nil {
		r.readForm(source.URL.RawQuery, "")
		r.inferOperation()
	}
	r.chooseVersion()
	r.checkParameters()
	return r
}

func (r *request) readBody(w http.ResponseWriter, source *http.Request) {
	body, err := io.ReadAll(http.MaxBytesReader(w, source.Body, maxBodyBytes))
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		r.fail(diagnostic(query.CodeTooLong, strconv.Itoa(query.MaxLength),
			"The request is larger than the limit of %d bytes.", maxBodyBytes))
	} else if err != nil {
		r.fail(diagnostic(query.CodeBadParameter, "body", "The request's body did not arrive in full."))
	}
	// Clients label bodies carelessly, so one that looks like XML is taken for it.
	mediaType, attributes, _ := mime.ParseMediaType(source.Header.Get("Content-Type"))
	body = bytes.TrimSpace(body)
	if bytes.HasPrefix(body, []byte("<")) || len(body) > 0 && strings.HasSuffix(mediaType, "xml") {
		r.readSOAP(body, attributes["charset"])
	} else {
		r.readForm(string(body), attributes["charset"])
	}
}

// readForm, unlike url.ParseQuery, takes a semicolon for text, and names a parameter that it cannot read.
func (r *request) readForm(form, encoding string) {
	for pair := range strings.SplitSeq(form, "&") {
		name, escaped, _ := strings.Cut(pair, "=")
		if plain, err := url.QueryUnescape(name); err == nil {
			name = plain
		}
		value, err := url.QueryUnescape(escaped)
		if err != nil {
			r.fail(diagnostic(query.CodeBadParameter, name,
				"%s is not URL-encoded: a percent sign is written %%25.", name))
		}
		if name != "" {
			r.params.Add(name, r.decode(value, encoding))
		}
	}
}

// decode leaves UTF-8 as it is, so that checkParameters sees its faults.
func (r *request) decode(text, label string) string {
	encoding, name := charset.Lookup(label)
	if label == "" || name == "utf-8" {
		return text
	}
	if encoding != nil {
		if decoded, err := encoding.NewDecoder().String(text); err == nil {
			return decoded
		}
	}
	r.fail(badValue("charset", label, "the encoding of the body, such as UTF-8"))
	return text
}

func (r *request) inferOperation() {
	r.operation = r.params.Get("operation")
	switch {
	case r.operation != "":
	case r.params.Has("query"):
		r.operation = opSearch
	case r.params.Has("scanClause"):
		r.operation = opScan
	default:
		r.operation = opExplain
	}
}

// chooseVersion picks the version of the response. An unknown version gets its diagnostic
// in the nearest lower one, which the client is the most likely to read.
func (r *request) chooseVersion() {
	asked := r.params.Get("version")
	switch {
	case asked == "" || asked >= version20.number:
		r.version = version20
	case asked >= version12.number:
		r.version = version12
	default:
		r.version = version11
	}
	if asked != "" && asked != r.version.number {
		r.fail(diagnostic(codeVersion, version20.number, "The versions are 1.1, 1.2 and 2.0, not %.100q.", asked))
	}
}
