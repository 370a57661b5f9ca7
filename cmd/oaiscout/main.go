// Command oaiscout is a registry of OAI-PMH repositories that describes each one by what it holds.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
)

func main() { os.Exit(run()) }

// usageError is a fault in the command line itself.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// errReported fails a command that has already said why.
var errReported = errors.New("failed")

// run returns the exit status: 0 done, 1 failed, 2 wrong usage.
func run() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // a second signal ends the process at once

	p := &program{}
	root := p.rootCommand()
	root.SetArgs(protectWords(root, os.Args[1:]))
	command, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return 0
	case !p.started || errors.As(err, &usageError{}):
		printError(err)
		terminal.Line(os.Stderr, "See '%s --help'.", command.CommandPath())
		return 2
	case ctx.Err() != nil:
		printError(errors.New("interrupted"))
	case !errors.Is(err, errReported):
		printError(err)
	}
	return 1
}

func printError(err error) {
	terminal.Line(os.Stderr, "oaiscout: %s", strings.Join(strings.Fields(err.Error()), " "))
}
