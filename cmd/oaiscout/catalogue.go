package main

import (
	"encoding/json"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/export"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func (p *program) catalogueCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "catalogue", Aliases: []string{"catalog"},
		Short: "Harvest repositories in full into a union catalogue, and keep it current",
		Example: "  oaiscout catalogue add --bag bag.xml\n  oaiscout catalogue sync\n" +
			"  oaiscout search --works harbours",
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return p.listSources(command, nil, false) },
	}
	command.AddCommand(
		p.addSourcesCommand(), p.syncCommand(), p.listSourcesCommand(), p.removeSourcesCommand(),
		p.exportRecordsCommand(),
		p.rulingCommand(app.Split, 1, "split RECORD|WORK…", "Take records out of their works, or take a work apart"),
		p.rulingCommand(app.Join, 2, "join WORK|RECORD WORK|RECORD…", "Make one work of several"),
	)
	return command
}

func (p *program) listSourcesCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use: "list [URL|ID…]", Short: "List the sources, with their records and how their last sync went",
		RunE: func(command *cobra.Command, args []string) error { return p.listSources(command, args, asJSON) },
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

func (p *program) listSources(command *cobra.Command, references []string, asJSON bool) error {
	sources, err := do(p, command, app.Existing, app.Sources, references)
	if err != nil {
		return err
	}
	if asJSON {
		type listed struct {
			catalogue.Source
			LastSync *time.Time `json:"lastSync"` // null before the first
		}
		all := make([]listed, len(sources))
		for i, source := range sources {
			all[i].Source = source
			if !source.LastSync.IsZero() {
				all[i].LastSync = &source.LastSync
			}
		}
		encoder := json.NewEncoder(command.OutOrStdout())
		encoder.SetIndent("", "  ")
		return encoder.Encode(map[string][]listed{"sources": all})
	}
	if len(sources) == 0 {
		terminal.Line(command.ErrOrStderr(), noSources)
	}
	terminal.Sources(command.OutOrStdout(), sources)
	return nil
}

const noSources = "The catalogue has no source. Add one with 'oaiscout catalogue add'."

func (p *program) removeSourcesCommand() *cobra.Command {
	return &cobra.Command{
		Use: "remove ID…", Short: "Remove sources, and the records that no other source brings",
		Args: cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			for _, reference := range args {
				source, err := do(p, command, app.Long, app.RemoveSource, reference)
				if err != nil {
					return err
				}
				terminal.Line(command.OutOrStdout(), "Removed %s (%s), which had %s.",
					source.ID, source.Label(), registry.Counted(source.Records, "record"))
			}
			return nil
		},
	}
}

func (p *program) exportRecordsCommand() *cobra.Command {
	var kind string
	var sources []string
	var selection *selectionFlags
	command := &cobra.Command{
		Use: "export [WORDS…]", Short: "Write the catalogue's records, or those of a search, to standard output",
		Example: "  oaiscout catalogue export > records.jsonl\n" +
			"  oaiscout catalogue export harbours --filter type=image --filter year_to=1920 --as csv",
		RunE: func(command *cobra.Command, words []string) error {
			params, err := selection.params(words)
			if err != nil {
				return err
			}
			if err := checkSelection(command, params); err != nil {
				return err
			}
			if _, err := export.Find(kind); err != nil {
				return usageError{err}
			}
			return app.Use(command.Context(), p.config, app.Long, func(client *control.Client) error {
				return app.ExportRecords(command.Context(), client, kind, params, sources, command.OutOrStdout())
			})
		},
	}
	selection = newSelectionFlags(command)
	selection.works, command.Flag("in").Hidden = true, true
	command.Flags().StringVar(&kind, "as", export.Names()[0], "the `kind` of file: "+strings.Join(export.Names(), ", "))
	command.Flags().StringArrayVar(&sources, "source", nil,
		"only the records of the source with this `id` or URL; repeatable")
	choices(command, "as", export.Names()...)
	return command
}

func (p *program) rulingCommand(
	ruling control.Command[[]string, control.None, []app.Copy], least int, use, short string,
) *cobra.Command {
	return &cobra.Command{
		Use: use, Short: short, Args: cobra.MinimumNArgs(least),
		Long: short + ". That outlasts syncs, until you say otherwise.\n\n" +
			"Name a work by its id (w17), and a record by its id (r17) or by its identifier at the source.",
		RunE: func(command *cobra.Command, references []string) error {
			copies, err := do(p, command, app.Existing, ruling, references)
			for _, c := range copies {
				terminal.Line(command.OutOrStdout(), "%s is in %s: %s  %s", c.Record, c.Work, c.Identifier, c.Title)
			}
			return err
		},
	}
}
