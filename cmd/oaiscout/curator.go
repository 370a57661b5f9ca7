package main

import (
	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
)

func (p *program) delegateCommand() *cobra.Command {
	return &cobra.Command{
		Use: "delegate SLUG", Short: "Print a secret that lets a curator edit one collection; it ends any earlier one",
		Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			secret, err := do(p, command, app.Existing, app.Delegate, args[0])
			if err == nil {
				terminal.Line(command.OutOrStdout(), "%s", secret)
				terminal.Line(command.ErrOrStderr(),
					"The curator signs in with this secret at /collections/%s/curator. It is not shown again.", args[0])
			}
			return err
		},
	}
}

func (p *program) revokeCommand() *cobra.Command {
	return &cobra.Command{
		Use: "revoke SLUG", Short: "End a collection's delegation", Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			_, err := do(p, command, app.Existing, app.Revoke, args[0])
			if err == nil {
				terminal.Line(command.OutOrStdout(), "%s has no curator now.", args[0])
			}
			return err
		},
	}
}
