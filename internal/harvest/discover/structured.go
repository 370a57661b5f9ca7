package discover

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// value is a string in JSON or XML, with the key or the element's name that it stands under.
type value struct {
	line int
	name string
	text string
}

// readValues treats each name as a column and reads the best. Endpoints are taken from others too
// where entries name their URL differently, or where the names are the repositories' own, as in {"Quay": "http://…"}.
func (r *listReader) readValues(values []value) error {
	if isRe3data(values) {
		if done, err := r.readRe3data(values); done {
			return err
		}
	}
	var columns []column
	index := map[string]int{}
	for _, v := range values {
		if _, seen := index[v.name]; !seen {
			index[v.name] = len(columns)
			columns = append(columns, column{label: v.name})
		}
		columns[index[v.name]].count(v.text)
	}
	best := bestColumn(columns, r.want)
	if best < 0 {
		return nil
	}
	chosen := columns[best]
	if r.want == endpoints && chosen.holdsHomePages() && chosen.endpoints == 0 {
		return errOnlyHomePages
	}
	for _, v := range values {
		other := &columns[index[v.name]]
		switch {
		case v.name == chosen.label:
			r.take(v.line, v.text)
		case r.want == endpoints && other.holdsEndpoints() && urlLabel.MatchString(v.name),
			chosen.urls == 1 && !endpointLabel.MatchString(chosen.label):
			urls, _ := addresses(v.text) // most values are no URLs, and need no report
			r.addWanted(urls)
		}
	}
	slices.SortStableFunc(r.Skipped, func(a, b Skip) int { return a.Line - b.Line })
	return nil
}

func (r *listReader) readJSON(text string) error {
	r.Format = "JSON"
	lines := strings.Split(strings.TrimSpace(text), "\n")
	isObject := func(line string) bool { return strings.HasPrefix(line, "{") && json.Valid([]byte(line)) }
	if len(lines) == 1 || lines[0][0] != '{' || json.Valid([]byte(text)) || !slices.ContainsFunc(lines, isObject) {
		values, err := jsonValues(text, 1)
		if err != nil {
			return err
		}
		return r.readValues(values)
	}
	r.Format = "JSON Lines"
	var values []value
	for i, line := range strings.Split(text, "\n") {
		more, err := jsonValues(line, i+1)
		if err != nil && !isComment(line) {
			r.skip(i+1, "not valid JSON")
		}
		values = append(values, more...)
	}
	return r.readValues(values)
}

// jsonLevel is an open object or array.
type jsonLevel struct {
	object  bool
	key     string // an array keeps the key that it stands under
	atValue bool
	isRow   bool // an array in an array, whose positions are columns
	length  int
}

// name returns what the next value stands under.
func (l *jsonLevel) name() string {
	l.length++
	if l.isRow {
		return l.key + "/" + strconv.Itoa(l.length)
	}
	return l.key
}

// jsonValues returns the strings and nulls of one or more JSON documents, and the keys that are URLs.
func jsonValues(text string, line int) ([]value, error) {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	var values []value
	open := []jsonLevel{{}}
	for offset := 0; ; {
		token, err := decoder.Token()
		end := int(decoder.InputOffset())
		line, offset = line+strings.Count(text[offset:end], "\n"), end
		switch {
		case errors.Is(err, io.EOF) && len(open) == 1:
			return values, nil
		case errors.Is(err, io.EOF):
			return nil, fmt.Errorf("its JSON is cut off at line %d", line)
		case err != nil:
			return nil, fmt.Errorf("its JSON is malformed at line %d: %w", line, err)
		}
		level := &open[len(open)-1]
		word, isString := token.(string)
		switch {
		case token == json.Delim('}') || token == json.Delim(']'):
			open = open[:len(open)-1]
		case level.object && !level.atValue:
			level.key, level.atValue = word, true
			if strings.Contains(word, "://") {
				values = append(values, value{line, "", word})
			}
		case token == json.Delim('{') || token == json.Delim('['):
			level.atValue = false
			object := token == json.Delim('{')
			isRow := !object && !level.object && len(open) > 1
			open = append(open, jsonLevel{object: object, key: level.key, isRow: isRow})
		default:
			level.atValue = false
			if name := level.name(); isString || token == nil {
				values = append(values, value{line, name, word})
			}
		}
	}
}

// readXML reads ListFriends, a friends container on its own or in an Identify, and other XML that lists URLs.
func (r *listReader) readXML(text string) error {
	r.Format = "XML"
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.Strict, decoder.Entity = false, xml.HTMLEntity
	// Decode has made it UTF-8, whatever it declares.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	var values, friends []value
	var current *value // the open element, while it has no child
	inFriends := false
	for {
		token, err := decoder.RawToken()
		line, _ := decoder.InputPos()
		if err != nil {
			if !errors.Is(err, io.EOF) || current != nil {
				r.skip(line, "the XML is malformed or cut off here, and the rest was not read")
			}
			break
		}
		switch token := token.(type) {
		case xml.StartElement:
			current = &value{line: line, name: token.Name.Local}
			inFriends = inFriends || token.Name.Local == "friends"
			values = append(values, attributeValues(token, line)...)
		case xml.CharData:
			if current != nil {
				current.text += string(token)
			}
		case xml.EndElement:
			if current != nil && inFriends {
				friends = append(friends, *current)
			} else if current != nil {
				values = append(values, *current)
			}
			current, inFriends = nil, inFriends && token.Name.Local != "friends"
		}
	}
	if friends != nil {
		values = friends
	}
	return r.readValues(values)
}

// attributeValues returns the attributes that may hold a URL, or say what kind of URL the element holds.
func attributeValues(element xml.StartElement, line int) []value {
	var values []value
	for _, attr := range element.Attr {
		if attr.Name.Local == "apiType" {
			values = append(values, value{line, attr.Name.Local, attr.Value})
		}
		if attr.Name.Space != "xmlns" && (urlLabel.MatchString(attr.Name.Local) || attr.Name.Local == "href") {
			values = append(values, value{line, element.Name.Local + "/@" + attr.Name.Local, attr.Value})
		}
	}
	return values
}
