package main

import (
	"encoding/json"

	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/harvest/conformance"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func (p *program) checkCommand() *cobra.Command {
	var (
		asJSON   bool
		all      bool
		requests *visitFlags
	)
	command := &cobra.Command{
		Use:   "check URL",
		Short: "Report on one repository's conformance and quality",
		Long: "Report on one repository's conformance and quality. It needs no registry, " +
			"and exits with 1 if a check fails.",
		Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			options, err := requests.read()
			if err != nil {
				return err
			}
			rules := options.Session()
			if rules.Typed, err = registry.CleanURL(args[0]); err != nil {
				return usagef("what was given to check is %v", err)
			}
			if rules.Delay > 0 {
				terminal.Line(command.ErrOrStderr(),
					"Checking %s with some dozens of requests, %s apart (see --delay).", rules.Typed, rules.Delay)
			}
			report, err := conformance.Check(command.Context(), p.config.NewClient().Session(rules), args[0])
			if err != nil {
				return err
			}
			if asJSON {
				err = json.NewEncoder(command.OutOrStdout()).Encode(report)
			} else {
				err = conformance.WriteText(command.OutOrStdout(), report, all)
			}
			if err == nil && report.Verdict == registry.Fail {
				return errReported
			}
			return err
		},
	}
	requests = newRequestFlags(command.Flags())
	command.Flags().BoolVar(&asJSON, "json", false, "print the report as JSON")
	command.Flags().BoolVar(&all, "all", false, "also list the checks that passed or could not be verified")
	return command
}
