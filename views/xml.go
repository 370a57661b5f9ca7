package views

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
)

const longestShownXML = 256 << 10

// indentXML puts each tag that follows a tag on a line of its own, and changes nothing else.
func indentXML(source string) string {
	const deepest = 20
	var out strings.Builder
	decoder := xml.NewDecoder(strings.NewReader(source))
	depth, breaks, opened := 0, false, false
	for {
		start := decoder.InputOffset()
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			return out.String()
		} else if err != nil {
			return source
		}
		raw := source[start:decoder.InputOffset()]
		_, isText := token.(xml.CharData)
		_, opens := token.(xml.StartElement)
		_, closes := token.(xml.EndElement)
		if isText && strings.TrimSpace(raw) == "" {
			continue
		}
		if closes {
			depth--
		}
		if empty := opened && closes; breaks && !isText && !empty {
			out.WriteString("\n" + strings.Repeat("  ", max(0, min(depth, deepest))))
		}
		out.WriteString(raw)
		if opens {
			depth++
		}
		breaks, opened = !isText, opens
	}
}
