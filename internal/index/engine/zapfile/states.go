package zapfile

import "bytes"

// state is one state of a dictionary's automaton, in vellum's format 1, read in place. The library allocates an object
// for each step from a state, and the forms of one word take hundreds of steps.
//
// A state's address is that of its last byte, and it is read backwards from there.
type state struct {
	letters, targets, outputs []byte // of its transitions; the last two have several bytes for each
	targetSize, outputSize    int
	start                     int // targets count backwards from here
	final                     bool
	finalOutput               uint64
}

// The bits of a state's last byte.
const (
	hasOneTransition = 1 << 7
	leadsToPrevious  = 1 << 6 // with one transition: to the state that was written just before
	isFinal          = 1 << 6 // otherwise
	lowBits          = 1<<6 - 1
)

// codedLetters has the letters that a state with one transition can name in its low bits, counting from 1.
var codedLetters = []byte("te/oasripcnw.hlm-du012g=:bf3y5&_4v9678k%?xCDASFIBEjPTzRNM+LOqHG")

var justBefore = []byte{1}

func (s *state) read(automaton []byte, address int) {
	*s = state{final: address == 0} // the one state without transitions or output has no bytes
	if address == 0 {
		return
	}
	s.start = address
	take := func(n int) []byte {
		s.start -= n
		return automaton[s.start : s.start+n]
	}
	last := automaton[address]
	count := int(last & lowBits)
	if last&hasOneTransition != 0 {
		if count == 0 {
			s.letters = take(1)
		} else {
			s.letters = codedLetters[count-1 : count]
		}
		if last&leadsToPrevious != 0 {
			s.targets, s.targetSize = justBefore, 1
			return
		}
		count = 1
	} else {
		s.final = last&isFinal != 0
		if count == 0 {
			count = longCount(take(1)[0])
		}
	}
	sizes := take(1)[0]
	s.targetSize, s.outputSize = int(sizes>>4), int(sizes&0xf)
	if s.letters == nil {
		s.letters = take(count)
	}
	s.targets = take(count * s.targetSize)
	s.outputs = take(count * s.outputSize)
	if s.final {
		s.finalOutput = littleEndian(take(s.outputSize))
	}
}

// longCount reads a number of transitions that has a byte of its own, in which 1 stands for 256.
func longCount(b byte) int {
	if b == 1 {
		return 256
	}
	return int(b)
}

// step returns where a letter leads, and what that adds to a term's value.
func (s *state) step(letter byte) (address int, output uint64, ok bool) {
	i := bytes.IndexByte(s.letters, letter)
	if i < 0 {
		return 0, 0, false
	}
	if distance := littleEndian(s.targets[i*s.targetSize:][:s.targetSize]); distance != 0 {
		address = s.start - int(distance)
	}
	return address, littleEndian(s.outputs[i*s.outputSize:][:s.outputSize]), true
}

func littleEndian(data []byte) (n uint64) {
	for i, b := range data {
		n |= uint64(b) << (8 * i)
	}
	return n
}
