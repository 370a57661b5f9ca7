package registry

import (
	"fmt"
	"math"
	"net/http"
	"time"
)

// Refusal is an error whose text is a sentence for the person who asked. Other errors are only logged.
type Refusal struct {
	Status  int // the HTTP status that fits
	Message string
	Wait    time.Duration // if not 0, the same request may succeed after this time
}

// Refuse reports a request that is well-formed but cannot be met.
func Refuse(format string, args ...any) error {
	return RefuseAs(http.StatusUnprocessableEntity, format, args...)
}

// RefuseAs is Refuse with another HTTP status.
func RefuseAs(status int, format string, args ...any) error {
	return &Refusal{Status: status, Message: fmt.Sprintf(format, args...)}
}

// TooOften refuses a client that has reached one of its own limits.
func TooOften(message string, wait time.Duration) error {
	return &Refusal{Status: http.StatusTooManyRequests, Message: message, Wait: wait}
}

// Overloaded refuses work for which the registry has no room now, whoever asks.
func Overloaded(message string, wait time.Duration) error {
	return &Refusal{Status: http.StatusServiceUnavailable, Message: message, Wait: wait}
}

// WaitSeconds returns the wait, rounded up.
func (r *Refusal) WaitSeconds() int { return int(math.Ceil(r.Wait.Seconds())) }

// Error returns the message, and says when to try again if that may help.
func (r *Refusal) Error() string {
	switch seconds := r.WaitSeconds(); {
	case seconds == 0:
		return r.Message
	case seconds == 1:
		return r.Message + " Try again in a second."
	case seconds < 120:
		return fmt.Sprintf("%s Try again in %d seconds.", r.Message, seconds)
	default:
		return fmt.Sprintf("%s Try again in %d minutes.", r.Message, (seconds+59)/60)
	}
}
