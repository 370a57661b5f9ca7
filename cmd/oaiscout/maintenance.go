package main

import (
	"time"

	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func (p *program) listsCommand() *cobra.Command {
	var ended []string
	command := &cobra.Command{
		Use: "lists", Short: "Print or end the subscriptions that 'harvest --list URL' made", Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			subscriptions, err := do(p, command, app.Existing, app.Lists, ended)
			for _, s := range subscriptions {
				terminal.Line(command.OutOrStdout(), "%s  %s, read %s  %s", s.URL,
					registry.Counted(s.Entries, "endpoint"), s.LastRead.Format(time.DateOnly), s.Failure)
			}
			if err == nil && len(subscriptions) == 0 {
				terminal.Line(command.ErrOrStderr(), "No list is subscribed to.")
			}
			return err
		},
	}
	command.Flags().StringArrayVar(&ended, "unsubscribe", nil,
		"stop reading the list at this `URL`; its repositories stay")
	return command
}

func (p *program) removeCommand() *cobra.Command {
	var reason string
	command := &cobra.Command{
		Use:   "remove URL|ID…",
		Short: "Take repositories out of the registry",
		Long: "Take repositories out of the registry. They stay out, whoever links to them, " +
			"until you harvest their URL yourself.",
		Args: cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			for _, arg := range args {
				removed, err := do(p, command, app.Existing, app.Remove,
					app.RemoveRequest{Repository: arg, Reason: reason})
				if err != nil {
					return err
				}
				terminal.Line(command.OutOrStdout(), "Removed %s (%s).", removed.Name, removed.BaseURL)
			}
			return nil
		},
	}
	command.Flags().StringVar(&reason, "reason", "", "why, for the admin pages")
	return command
}

func (p *program) reindexCommand() *cobra.Command {
	return &cobra.Command{
		Use: "reindex", Short: "Build the search index anew from the store", Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			started := time.Now()
			parts, err := do(p, command, app.Long, app.Reindex, control.None{})
			if err == nil {
				terminal.Line(command.ErrOrStderr(), "Indexed %s in %s.", registry.Counted(parts, "part"),
					time.Since(started).Round(100*time.Millisecond))
			}
			return err
		},
	}
}

func (p *program) backupCommand() *cobra.Command {
	return &cobra.Command{
		Use: "backup FILE", Short: "Write the whole registry to one file, even while serving", Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			return app.Backup(command.Context(), p.config, args[0])
		},
	}
}

func (p *program) restoreCommand() *cobra.Command {
	return &cobra.Command{
		Use: "restore FILE", Short: "Verify a backup, and make a registry from it in a new data directory",
		Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			return app.Restore(command.Context(), p.config, args[0])
		},
	}
}
