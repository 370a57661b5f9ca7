package query

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/oaiscout/oaiscout/cql"
)

// The SRU diagnostics for CQL and for sorting.
const (
	codeSyntax           = 10
	codeParentheses      = 13
	codeQuotes           = 14
	codeContextSet       = 15
	codeIndex            = 16
	codeIndexCombination = 18
	codeRelation         = 19
	codeModifier         = 20
	codeModifierConflict = 21
	codeRelationAndIndex = 22
	codeRelationAndTerm  = 24
	codeNeedlessEscape   = 26
	codeEmptyTerm        = 27
	codeAnchor           = 32
	codeNoWords          = 35
	codeTermFormat       = 36
	codeProxComparison   = 40
	codeProxDistance     = 41
	codeProxUnit         = 42
	codeProxOrdering     = 43
	codeProxConflict     = 44
	codeBooleanModifier  = 46
	codeFeature          = 48
	codeResultSets       = 50
	codeSortSequence     = 82
	codeTooManySortKeys  = 84
	codeSortSchema       = 87
	codeSortPath         = 88
	codeSortDirection    = 90
	codeSortCase         = 91
	codeSortMissing      = 92
	codeSortTwice        = 96
)

func cqlError(code, position int, details, format string, args ...any) error {
	return &Error{Code: code, Details: details, Message: fmt.Sprintf(format, args...), Position: position}
}

// fromParser gives an error of package cql its diagnostic.
func fromParser(err error) error {
	var fault *cql.Error
	if !errors.As(err, &fault) {
		return err
	}
	code, details := codeSyntax, strconv.Itoa(fault.Pos)
	switch {
	case errors.Is(err, cql.ErrParentheses):
		code = codeParentheses
	case errors.Is(err, cql.ErrQuotes):
		code = codeQuotes
	case errors.Is(err, cql.ErrTooDeep):
		code, details = codeFeature, fmt.Sprintf("nesting deeper than %d", MaxDepth)
	}
	return cqlError(code, fault.Pos, details, "%s%s.", strings.ToUpper(fault.Message[:1]), fault.Message[1:])
}
