package ratelimit

import (
	"fmt"
	"math"
	"time"
)

// Busy is the error of a request that may work later.
type Busy struct {
	Reason string // a sentence
	Wait   time.Duration
	Full   bool // the registry has no room for anybody; otherwise the asker has had a turn
}

// Seconds returns the wait, rounded up.
func (b *Busy) Seconds() int { return int(math.Ceil(b.Wait.Seconds())) }

// Error gives the reason, and says when to come back.
func (b *Busy) Error() string {
	switch seconds := b.Seconds(); {
	case seconds <= 1:
		return b.Reason + " Try again in a second."
	case seconds < 120:
		return fmt.Sprintf("%s Try again in %d seconds.", b.Reason, seconds)
	default:
		return fmt.Sprintf("%s Try again in %d minutes.", b.Reason, (seconds+59)/60)
	}
}
