package registry

import "fmt"

// Refusal says in a sentence why something was not done. It is the asker's fault.
type Refusal string

func (r Refusal) Error() string { return string(r) }

// Refuse formats a Refusal.
func Refuse(format string, args ...any) error { return Refusal(fmt.Sprintf(format, args...)) }
