package main

import (
	"time"

	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/app/control"
)

func (p *program) suggestionsCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "suggestions", Short: "List, approve and reject the repositories that visitors suggest",
		Args: cobra.NoArgs, RunE: p.listSuggestions,
	}
	command.AddCommand(
		&cobra.Command{
			Use: "list", Short: "List the suggestions that wait, oldest first", Args: cobra.NoArgs,
			RunE: p.listSuggestions,
		},
		p.decideCommand("approve URL|ID…", "Have the server visit suggested repositories", true),
		p.decideCommand("reject URL|ID…", "Drop suggestions; they can be made again", false),
	)
	return command
}

func (p *program) listSuggestions(command *cobra.Command, _ []string) error {
	waiting, err := do(p, command, app.Existing, app.Suggestions, control.None{})
	for _, s := range waiting {
		terminal.Line(command.OutOrStdout(), "%s  %s  %s  %s", s.ID, s.At.Format(time.DateOnly), s.BaseURL, s.Name)
		if s.Note != "" {
			terminal.Line(command.OutOrStdout(), "  Note: %s", s.Note)
		}
	}
	if err == nil && len(waiting) == 0 {
		terminal.Line(command.ErrOrStderr(), "No suggestion is waiting.")
	}
	return err
}

func (p *program) decideCommand(use, short string, approve bool) *cobra.Command {
	return &cobra.Command{
		Use: use, Short: short, Args: cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			for _, arg := range args {
				decided, err := do(p, command, app.Existing, app.Decide,
					app.Decision{Suggestion: arg, Approve: approve})
				switch out := command.OutOrStdout(); {
				case err != nil:
					return err
				case !approve:
					terminal.Line(out, "Rejected %s (%s).", decided.Name, decided.BaseURL)
				case decided.Serving:
					terminal.Line(out, "Approved %s (%s).", decided.Name, decided.BaseURL)
				default:
					terminal.Line(out, "Approved %s (%s). It is visited when 'oaiscout serve' next runs.", decided.Name,
						decided.BaseURL)
				}
			}
			return nil
		},
	}
}
