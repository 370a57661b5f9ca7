package memlimit

import (
	"errors"
	"regexp"
	"strconv"
	"strings"
)

// Size is a number of bytes. As a flag it reads "1GB", "1.5G" or "512MiB".
type Size int64

// The units. A GB is taken as a GiB, as systemd and container runtimes do.
const (
	MB Size = 1 << 20
	GB Size = 1 << 30
)

var sizeSyntax = regexp.MustCompile(`^(\d{1,6}(?:\.\d+)?) ?([mg])(?:i?b)?$`)

// Set implements pflag.Value.
func (s *Size) Set(text string) error {
	match := sizeSyntax.FindStringSubmatch(strings.ToLower(strings.TrimSpace(text)))
	if match == nil {
		return errors.New("give a size with its unit, such as 512MB or 2GB")
	}
	number, _ := strconv.ParseFloat(match[1], 64) // the pattern admits only numbers
	unit := MB
	if match[2] == "g" {
		unit = GB
	}
	*s = Size(number * float64(unit))
	return nil
}

// String implements pflag.Value.
func (s Size) String() string {
	if s%GB == 0 {
		return strconv.FormatInt(int64(s/GB), 10) + "GB"
	}
	return strconv.FormatInt(int64(s/MB), 10) + "MB"
}

// Type implements pflag.Value.
func (Size) Type() string { return "size" }
