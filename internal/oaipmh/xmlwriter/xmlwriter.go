// Package xmlwriter builds XML in memory. Element and attribute names are trusted;
// text and attribute values may hold any bytes, and always give well-formed XML.
package xmlwriter

import (
	"io"
	"slices"
	"strconv"
	"unicode/utf8"
)

// Writer builds one document or fragment. The zero value adds no white space.
type Writer struct {
	buffer []byte

	indented bool
	indent   string
	depth    int
	closed   bool // whether the last thing written was an end tag
}

// NewIndented returns a writer that starts each element on a line of its own. Do not use it for mixed content.
func NewIndented(indent string) *Writer { return &Writer{indented: true, indent: indent} }

// Declaration starts a document.
func (w *Writer) Declaration() {
	w.Raw(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
}

// Open starts an element. attrs are pairs of name and value; a pair with an empty value is left out.
func (w *Writer) Open(name string, attrs ...string) {
	if w.depth > 0 {
		w.newLine()
	}
	w.Raw("<")
	w.Raw(name)
	for i := 0; i < len(attrs); i += 2 {
		if attrs[i+1] != "" {
			w.Raw(" ")
			w.Raw(attrs[i])
			w.Raw(`="`)
			w.Text(attrs[i+1])
			w.Raw(`"`)
		}
	}
	w.Raw(">")
	w.depth++
	w.closed = false
}

// Close ends the element that was opened last.
func (w *Writer) Close(name string) {
	w.depth--
	if w.closed {
		w.newLine()
	}
	w.Raw("</")
	w.Raw(name)
	w.Raw(">")
	w.closed = true
}

func (w *Writer) newLine() {
	if w.indented {
		w.Raw("\n")
		for range w.depth {
			w.Raw(w.indent)
		}
	}
}

// Element writes an element that holds only text.
func (w *Writer) Element(name, text string, attrs ...string) {
	w.Open(name, attrs...)
	w.Text(text)
	w.Close(name)
}

// Optional is Element, but writes nothing for an empty text.
func (w *Writer) Optional(name, text string) {
	if text != "" {
		w.Element(name, text)
	}
}

// Number writes an element that holds a number.
func (w *Writer) Number(name string, n int) { w.Element(name, strconv.Itoa(n)) }

// Raw writes markup as it is. The caller answers for its being well-formed.
func (w *Writer) Raw(markup string) { w.buffer = append(w.buffer, markup...) }

// AsText writes as escaped text what write would write as markup.
func (w *Writer) AsText(write func()) {
	start := len(w.buffer)
	write()
	markup := string(w.buffer[start:])
	w.buffer = w.buffer[:start]
	w.Text(markup)
}

var escapes = [utf8.RuneSelf]string{
	'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&quot;", '\t': "&#9;", '\n': "&#10;", '\r': "&#13;",
}

// Text writes escaped text, with U+FFFD for whatever XML cannot carry.
func (w *Writer) Text(text string) {
	start := 0
	for i := 0; i < len(text); {
		c, size, instead := text[i], 1, "\uFFFD"
		switch {
		case c >= utf8.RuneSelf:
			var r rune
			r, size = utf8.DecodeRuneInString(text[i:])
			if r < utf8.RuneError || r > 0xFFFF {
				i += size
				continue
			}
		case escapes[c] != "":
			instead = escapes[c]
		case c >= ' ':
			i++
			continue
		}
		w.Raw(text[start:i])
		w.Raw(instead)
		i += size
		start = i
	}
	w.Raw(text[start:])
}

// Bytes returns what has been written. It is valid until the next write.
func (w *Writer) Bytes() []byte { return w.buffer }

// String returns a copy of what has been written.
func (w *Writer) String() string { return string(w.buffer) }

// Grow makes room for n more bytes.
func (w *Writer) Grow(n int) { w.buffer = slices.Grow(w.buffer, n) }

// Reset empties the writer and keeps its memory.
func (w *Writer) Reset() { w.buffer, w.depth, w.closed = w.buffer[:0], 0, false }

// Finish ends the document with a line break, and writes it to out.
func (w *Writer) Finish(out io.Writer) error {
	w.Raw("\n")
	_, err := out.Write(w.buffer)
	return err
}

// SchemaLocation returns the attributes, for Open, that say where the schema of a namespace is.
// They follow any others given.
func SchemaLocation(namespace, schemaURL string, others ...string) []string {
	const xsi = "http://www.w3.org/2001/XMLSchema-instance"
	return append(others, "xmlns:xsi", xsi, "xsi:schemaLocation", namespace+" "+schemaURL)
}
