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

// lockTimeout outlasts a brief command, which does not share the directory, and the start or end of a long one.
const lockTimeout = 5 * time.Second

// Lifetime says how long a command will use the registry.
type Lifetime int

// The lifetimes. A brief command takes no commands from others, which could keep it from ending.
const (
	Brief Lifetime = iota
	Long
	// Existing is Brief for a command that has no use for a new registry, and so makes none.
	Existing
)

// ErrNoRegistry reports that a command needs a registry, and the data directory holds none.
var ErrNoRegistry = errors.New("there is no registry")

// Use gives work a client for the registry: for the process that owns it, or else for this one, which owns it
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

// Own makes this process the owner of the data directory for as long as it likes, and fails if another is.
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
