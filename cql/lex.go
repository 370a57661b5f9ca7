package cql

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind int

const (
	tokenEnd      tokenKind = iota
	tokenString             // quoted, or else no keyword
	tokenOperator           // and, or, not, prox
	tokenSortBy
	tokenSymbol // = == < > <= >= <>
	tokenOpen
	tokenClose
	tokenSlash
	tokenUnclosed // a quote that nothing closes, and all that follows it
)

type token struct {
	kind tokenKind
	text string // without quotes
	pos  int
}

// isTerm reports whether the token can be a term, an index or a modifier. Keywords can.
func (t token) isTerm() bool {
	return t.kind == tokenString || t.kind == tokenOperator || t.kind == tokenSortBy
}

type lexer struct {
	rest string
	read int // characters before rest
}

func (l *lexer) next() token {
	l.take(len(l.rest) - len(strings.TrimLeftFunc(l.rest, unicode.IsSpace)))
	pos := l.read + 1
	kind, size := measure(l.rest)
	text := l.take(size)
	if kind == tokenString && text[0] == '"' {
		// Every quote inside has a backslash of its own right before it.
		text = strings.ReplaceAll(text[1:len(text)-1], `\"`, `"`)
	}
	return token{kind, text, pos}
}

func (l *lexer) take(size int) string {
	text := l.rest[:size]
	l.rest, l.read = l.rest[size:], l.read+utf8.RuneCountInString(text)
	return text
}

// measure returns the kind and the size in bytes of the token that text starts with.
func measure(text string) (tokenKind, int) {
	if text == "" {
		return tokenEnd, 0
	}
	switch text[0] {
	case '(':
		return tokenOpen, 1
	case ')':
		return tokenClose, 1
	case '/':
		return tokenSlash, 1
	case '=', '<', '>':
		if len(text) >= 2 && isSymbol(text[:2]) {
			return tokenSymbol, 2
		}
		return tokenSymbol, 1
	case '"':
		return measureQuoted(text)
	}
	size := strings.IndexFunc(text, endsWord)
	if size < 0 {
		size = len(text)
	}
	return wordKind(text[:size]), size
}

func measureQuoted(text string) (tokenKind, int) {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return tokenString, i + 1
		}
	}
	return tokenUnclosed, len(text)
}

func endsWord(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`()=<>"/`, r) }

func wordKind(word string) tokenKind {
	switch Op(strings.ToLower(word)) {
	case And, Or, Not, Prox:
		return tokenOperator
	case "sortby":
		return tokenSortBy
	}
	return tokenString
}

func isSymbol(text string) bool {
	switch text {
	case "=", "==", "<", ">", "<=", ">=", "<>":
		return true
	}
	return false
}
