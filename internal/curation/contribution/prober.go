package contribution

import (
	"context"
	"errors"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const (
	liveDeadline = 25 * time.Second // shorter than proxies and clients usually wait
	maxLive      = 16
)

// prober makes the requests that a visitor waits for.
type prober struct {
	config *Config
	slots  chan struct{}
}

func newProber(config *Config) *prober {
	return &prober{config: config, slots: make(chan struct{}, maxLive)}
}

// options returns session options without the operator's credentials or private addresses, even with --allow-private.
func (p *prober) options() fetch.Options {
	return fetch.Options{Delay: p.config.Options.Delay, Timeout: p.config.Options.Timeout}
}

func (p *prober) session() *fetch.Session { return p.config.Client.Session(p.options()) }

// ask runs requests under the deadline. Their failure, which must be a sentence, becomes a Refusal.
func (p *prober) ask(ctx context.Context, requests func(context.Context, *fetch.Session) error) error {
	select {
	case p.slots <- struct{}{}:
		defer func() { <-p.slots }()
	default:
		return registry.Overloaded("The registry is asking too many repositories just now.", liveDeadline)
	}
	limited, cancel := context.WithTimeout(ctx, liveDeadline)
	defer cancel()
	switch err := requests(limited, p.session()); {
	case err == nil:
		return nil
	case ctx.Err() != nil:
		return ctx.Err()
	case errors.Is(err, context.DeadlineExceeded):
		return registry.Refuse("No answer came within %v.", liveDeadline)
	default:
		return registry.Refuse("%v", err)
	}
}
