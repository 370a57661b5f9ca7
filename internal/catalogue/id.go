package catalogue

import (
	"fmt"
	"strconv"
	"strings"
)

// RecordID is a record's permanent number, kept through moves, deletion and return. It is written as r17.
type RecordID uint64

// WorkID numbers a work. It is written as w17.
type WorkID uint64

func (id RecordID) String() string { return "r" + strconv.FormatUint(uint64(id), 10) }

func (id WorkID) String() string { return "w" + strconv.FormatUint(uint64(id), 10) }

// ParseRecordID reads what String wrote.
func ParseRecordID(text string) (RecordID, bool) { return parseID[RecordID](text, "r") }

// ParseWorkID reads what String wrote.
func ParseWorkID(text string) (WorkID, bool) { return parseID[WorkID](text, "w") }

func parseID[ID ~uint64](text, letter string) (ID, bool) {
	digits, marked := strings.CutPrefix(text, letter)
	n, err := strconv.ParseUint(digits, 10, 64)
	if !marked || err != nil || digits[0] == '0' {
		return 0, false
	}
	return ID(n), true
}

// MarshalText makes the ID a string in JSON.
func (id RecordID) MarshalText() ([]byte, error) { return []byte(id.String()), nil }

// MarshalText makes the ID a string in JSON.
func (id WorkID) MarshalText() ([]byte, error) { return []byte(id.String()), nil }

// UnmarshalText reads what MarshalText wrote.
func (id *RecordID) UnmarshalText(text []byte) error { return unmarshalID(id, text, "r") }

// UnmarshalText reads what MarshalText wrote.
func (id *WorkID) UnmarshalText(text []byte) error { return unmarshalID(id, text, "w") }

func unmarshalID[ID ~uint64](id *ID, text []byte, letter string) error {
	parsed, ok := parseID[ID](string(text), letter)
	if !ok {
		return fmt.Errorf("%q is not an id such as %s17", text, letter)
	}
	*id = parsed
	return nil
}
