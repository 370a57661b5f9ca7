package sru

import (
	"strconv"
	"sync"
	"unicode/utf8"
)

// writer builds XML in memory. Names are trusted; text and attribute values may hold any bytes.
type writer struct{ buffer []byte }

var writers = sync.Pool{New: func() any { return new(writer) }}

func newWriter() *writer { return writers.Get().(*writer) }

// release hands the buffer on to a later response, unless it has grown large.
func (w *writer) release() {
	if cap(w.buffer) <= 256<<10 {
		w.buffer = w.buffer[:0]
		writers.Put(w)
	}
}

func (w *writer) raw(markup string) { w.buffer = append(w.buffer, markup...) }

// open starts an element. attrs are pairs of name and value; a pair with an empty value is left out.
func (w *writer) open(name string, attrs ...string) {
	w.raw("<")
	w.raw(name)
	for i := 0; i < len(attrs); i += 2 {
		if attrs[i+1] != "" {
			w.raw(" ")
			w.raw(attrs[i])
			w.raw(`="`)
			w.escaped(attrs[i+1])
			w.raw(`"`)
		}
	}
	w.raw(">")
}

func (w *writer) close(name string) {
	w.raw("</")
	w.raw(name)
	w.raw(">")
}

func (w *writer) element(name, text string, attrs ...string) {
	w.open(name, attrs...)
	w.escaped(text)
	w.close(name)
}

// optional is element, but writes nothing for an empty text.
func (w *writer) optional(name, text string) {
	if text != "" {
		w.element(name, text)
	}
}

func (w *writer) number(name string, n int) { w.element(name, strconv.Itoa(n)) }

// asText writes as escaped text what write would write as markup.
func (w *writer) asText(write func()) {
	start := len(w.buffer)
	write()
	markup := string(w.buffer[start:])
	w.buffer = w.buffer[:start]
	w.escaped(markup)
}

const replacement = "\uFFFD"

var escapes = [utf8.RuneSelf]string{'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&quot;", '\t': "&#9;", '\n': "&#10;", '\r': "&#13;"}

// escaped writes text, with U+FFFD for whatever XML cannot carry.
func (w *writer) escaped(text string) {
	start := 0
	for i := 0; i < len(text); {
		c, size, instead := text[i], 1, replacement
		switch {
		case c >= utf8.RuneSelf:
			var r rune
			if r, size = utf8.DecodeRuneInString(text[i:]); r < utf8.RuneError || r > 0xFFFF {
				i += size
				continue
			}
		case escapes[c] != "":
			instead = escapes[c]
		case c >= ' ':
			i++
			continue
		}
		w.raw(text[start:i])
		w.raw(instead)
		i += size
		start = i
	}
	w.raw(text[start:])
}
