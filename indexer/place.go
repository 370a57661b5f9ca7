package indexer

import (
	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/index/engine/zapfile"
)

// Place is where a word stands in a field.
type Place struct {
	Value      uint32 // which of the field's values
	Start, End uint32 // in words; End is exclusive
	Last       bool   // it ends the value
}

// PlaceOf returns the place of one of a value's tokens.
func PlaceOf(token analysis.Token, value int, tokens []analysis.Token) Place {
	last := tokens[len(tokens)-1]
	end := token.Position + token.Width
	return Place{Value: uint32(value), Start: uint32(token.Position), End: uint32(end), Last: end == last.Position+last.Width}
}

// A posting holds its places in one of two ways. Term locations can hold any: hit
// context is made from the text, so their byte offsets are free for other numbers.
// But they are costly to skip, and most words stand in a field just once. Such
// a word has no location, and its place is written as its frequency. So a posting
// with locations is that of a repeated word, or of one of the few whose place does not fit.

const startBits, valueBits, widthBits = 16, 10, 3

func (p Place) lastBit() uint32 {
	if p.Last {
		return 1
	}
	return 0
}

// asFrequency leaves the highest bit free. What is usually 0 goes on top, so the usual frequency is a short varint.
func (p Place) asFrequency() (frequency uint32, fits bool) {
	wider := p.End - p.Start - 1
	fits = wider < 1<<widthBits && p.Value < 1<<valueBits && p.Start < 1<<startBits
	return 1 + ((wider<<valueBits|p.Value)<<startBits|p.Start)<<1 + p.lastBit(), fits
}

func fromFrequency(frequency uint32) Place {
	packed := (frequency - 1) >> 1
	start, value, wider := packed%(1<<startBits), packed>>startBits%(1<<valueBits), packed>>(startBits+valueBits)
	return Place{Value: value, Start: start, End: start + 1 + wider, Last: (frequency-1)&1 == 1}
}

func (p Place) asLocation() zapfile.Location {
	return zapfile.Location{Position: p.Start, Start: p.Value, End: (p.End-p.Start)<<1 | p.lastBit()}
}

func fromLocation(l zapfile.Location) Place {
	return Place{Value: l.Start, Start: l.Position, End: l.Position + l.End>>1, Last: l.End&1 == 1}
}

// EachPlace visits the places in a posting.
func EachPlace(posting *zapfile.Posting, visit func(Place)) {
	if len(posting.Locations) == 0 {
		visit(fromFrequency(posting.Frequency))
	}
	for _, location := range posting.Locations {
		visit(fromLocation(location))
	}
}
