package sru

import (
	"fmt"
	"strconv"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// The diagnostics of the protocol. Those of CQL and sorting come from package query.
const (
	codeInternal         = 1
	codeUnavailable      = 2
	codeOperation        = 4
	codeVersion          = 5
	codeMissingParameter = 7
	codeUnknownParameter = 8
	codeIndex            = 16
	codeStartRecord      = 61
	codeRecordGone       = 65
	codeSchema           = 66
	codePacking          = 71
	codeXPath            = 72
	codeStylesheet       = 110
	codeResponsePosition = 120
	codeTooManyTerms     = 121
)

const diagnosticSchema = "info:srw/schema/1/diagnostics-v1.1"

func diagnostic(code int, details, format string, args ...any) *query.Error {
	return &query.Error{Code: code, Details: details, Message: fmt.Sprintf(format, args...)}
}

func badValue(name, value, expected string) *query.Error {
	return diagnostic(query.CodeBadParameter, name, "%s must be %s, not %.100q.", name, expected, value)
}

// writeDiagnostics writes nothing for a nil error.
func (x *exchange) writeDiagnostics(err error) {
	if err != nil {
		x.Open("diagnostics")
		x.writeDiagnostic(err)
		x.Close("diagnostics")
	}
}

func (x *exchange) writeDiagnostic(err error) {
	fault := x.diagnose(err)
	message := fault.Message
	if fault.Position > 0 {
		message += fmt.Sprintf(" (At character %d.)", fault.Position)
	}
	x.Open("diagnostic", "xmlns", x.version.diagnosticSpace)
	x.Element("uri", "info:srw/diagnostic/1/"+strconv.Itoa(fault.Code))
	x.Optional("details", fault.Details)
	x.Element("message", message)
	x.Close("diagnostic")
}
