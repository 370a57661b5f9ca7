package app

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"time"

	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/store"
)

// lockTimeout is longer than a brief command, which does not share the directory, or the start or end of a long one.
const lockTimeout = 5 * time.Second

// Lifetime says how long a command will use the registry.
type Lifetime int

// The lifetimes. A brief command takes no commands from others, which could keep it from ending.
const (
	Brief Lifetime = iota
	Long
	// Existing is like Brief, but fails if there is no registry instead of creating one.
	Existing
)

// ErrNoRegistry reports that a command needs a registry, and the data directory holds none.
var ErrNoRegistry = errors.New("there is no registry")

// Use calls work with a client for the process that owns the registry. If there is none, this process owns it
// meanwhile.
func Use(ctx context.Context, config Config, lifetime Lifetime, work func(*control.Client) error) error {
	if _, err := os.Stat(config.storeDir()); lifetime == Existing && errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%w in %s; check --data, or make one with 'oaiscout harvest'", ErrNoRegistry, config.Dir)
	}
	a, client, err := openOrConnect(ctx, config)
	if err != nil {
		return err
	}
	if a == nil {
		return work(client)
	}
	if lifetime == Long {
		a.acceptCommands()
	}
	return errors.Join(work(a.commands.Client()), a.Close())
}

// Own makes this process the owner of the data directory until the app is closed. It fails if another process is.
func Own(ctx context.Context, config Config) (*App, error) {
	a, _, err := openOrConnect(ctx, config)
	if err != nil {
		return nil, err
	}
	if a == nil {
		return nil, fmt.Errorf("cannot use the data directory %s: another oaiscout is serving or harvesting there",
			config.Dir)
	}
	a.acceptCommands()
	return a, nil
}

// openOrConnect returns either the app or a client for its owner.
func openOrConnect(ctx context.Context, config Config) (*App, *control.Client, error) {
	for deadline := time.Now().Add(lockTimeout); ; {
		a, err := open(ctx, config)
		if !errors.Is(err, store.ErrLocked) {
			return a, nil, err
		}
		if client, err := control.Connect(ctx, config.Dir); err == nil {
			return nil, client, nil
		}
		if time.Now().After(deadline) || ctx.Err() != nil {
			return nil, nil, err
		}
		time.Sleep(50 * time.Millisecond)
	}
}
