package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/curation/bag/export"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
)

// listFormats name repositories by their base URLs alone. The portal serves each as /NAME.xml.
var listFormats = []string{"listfriends", "friends"}

func exportFormats() []string {
	formats := slices.Clone(listFormats)
	for _, kind := range export.Kinds() {
		formats = append(formats, kind.Name)
	}
	return formats
}

func (p *program) exportCommand() *cobra.Command {
	var (
		selection *selectionFlags
		request   app.ExportRequest
	)
	formats := exportFormats()
	command := &cobra.Command{
		Use:   "export [WORDS…]",
		Short: "Print what a search matches, for a harvester or as a list of base URLs",
		Long: "Print what a search matches, for a harvester or as a list of base URLs.\n\n" +
			"A harvester gets a repository's matching sets, or all of it if no set matches.",
		Example: "  oaiscout export agriculture --format metha > harvest.sh\n" +
			"  oaiscout export maps -paris --filter status=up --format vufind\n  oaiscout export > listfriends.xml",
		RunE: func(command *cobra.Command, words []string) (err error) {
			if !slices.Contains(formats, request.Kind) {
				return usagef("--format must be one of %s, not %q", strings.Join(formats, ", "), request.Kind)
			}
			if request.Selection, err = selection.params(words); err != nil {
				return err
			}
			if err := checkSelection(command, request.Selection); err != nil {
				return err
			}
			if slices.Contains(listFormats, request.Kind) {
				return p.printPath(command, "/"+request.Kind+".xml?fallback=true&"+request.Selection.Encode())
			}
			return p.export(command, request)
		},
	}
	selection = newSelectionFlags(command)
	flags := command.Flags()
	flags.StringVar(&request.Kind, "format", "listfriends", strings.Join(formats, ", "))
	flags.BoolVar(&request.Whole, "whole", false, "export whole repositories, even where only some sets match")
	flags.StringVar(&request.Schedule.Period, "period", "weekly", "of a crontab: daily, weekly or monthly")
	flags.StringVar(&request.Schedule.Harvester, "harvester", "metha", "of a crontab: metha or catmandu")
	choices(command, "format", formats...)
	choices(command, "period", "daily", "weekly", "monthly")
	choices(command, "harvester", "metha", "catmandu")
	return command
}

func (p *program) export(command *cobra.Command, request app.ExportRequest) error {
	exported, err := do(p, command, app.Existing, app.Export, request)
	if err != nil {
		return err
	}
	if _, err := command.OutOrStdout().Write(exported.File); err != nil {
		return err
	}
	tally, messages := exported.Tally, command.ErrOrStderr()
	if tally.Sets+tally.Whole == 0 {
		terminal.Line(messages, "Nothing matches, so the export is empty.")
	} else {
		terminal.Line(messages, "Exported %s and %s. Expect %s.", registry.Counted(tally.Sets, "matching set"),
			registry.Counted(tally.Whole, "whole repository"), bag.Expected(tally.Records.Count))
	}
	if tally.Records.Uncounted > 0 {
		terminal.Line(messages, "The registry has no count for %s.", registry.Counted(tally.Records.Uncounted, "item"))
	}
	terminal.Fallback(messages, api.Fallback{Suggestion: exported.Suggestion}, false)
	return nil
}
