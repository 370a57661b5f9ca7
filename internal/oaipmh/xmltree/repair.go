package xmltree

import (
	"fmt"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// The codes of the warnings. Each names one kind of repair, of a document that is not well-formed unless it says
// otherwise.
const (
	WrongEncoding        = "wrong-encoding"        // the bytes are not in the encoding declared
	ControlCharacter     = "control-character"     // raw or as a reference
	SurrogateCharacter   = "surrogate-character"   // UTF-16 halves in place of a character
	UndefinedEntity      = "undefined-entity"      // such as &nbsp;
	BareAmpersand        = "bare-ampersand"        // an & that starts no reference
	BareLessThan         = "bare-less-than"        // a < that starts no tag
	TextBeforeDocument   = "text-before-document"  // such as a PHP notice
	TextAfterDocument    = "text-after-document"   // likewise
	MisplacedDeclaration = "misplaced-declaration" // an XML or type declaration that is not at the start
	UndeclaredPrefix     = "undeclared-prefix"     // a prefix with no namespace
	BrokenTag            = "broken-tag"            // a damaged attribute, comment or CDATA section
	UnbalancedTag        = "unbalanced-tag"        // an element that is not closed, or not opened
	CutOff               = "cut-off"               // the document ends before its root does
	TooComplex           = "too-complex"           // too deep, too many nodes, or too much text in entities
	WrongCase            = "wrong-case"            // a protocol name such as setspec; the XML may be well-formed
)

// repairs keeps the first warning of each kind.
type repairs struct {
	warnings []registry.Warning
}

func (r *repairs) has(code string) bool {
	return slices.ContainsFunc(r.warnings, func(w registry.Warning) bool { return w.Code == code })
}

func (r *repairs) warn(code, format string, quoted ...string) {
	if r.has(code) {
		return
	}
	arguments := make([]any, len(quoted))
	for i, text := range quoted {
		arguments[i] = excerpt(text)
	}
	r.warnings = append(r.warnings, registry.Warning{Code: code, Detail: fmt.Sprintf(format, arguments...)})
}

// excerpt returns the start of a text, on one line. It hides e-mail addresses, since warnings are public.
func excerpt(text string) string {
	const length = 60
	text = registry.HideEmails(strings.ToValidUTF8(text[:min(len(text), 4*length)], ""))
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if len(runes) > length {
		return string(runes[:length]) + "…"
	}
	return string(runes)
}
