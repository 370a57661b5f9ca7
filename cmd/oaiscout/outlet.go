package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/catalogue/outlet"
	"github.com/oaiscout/oaiscout/internal/textfile"
)

func (p *program) outletCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "outlet", Short: "Pass the catalogue on by OAI-PMH, with a filter, sets and modifiers",
		Example: "  oaiscout outlet apply --dry-run europeana.yaml\n  oaiscout outlet apply europeana.yaml\n" +
			"  oaiscout outlet report europeana --format edm",
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return p.listOutlets(command, false) },
	}
	command.AddCommand(
		p.applyOutletCommand(), p.listOutletsCommand(), p.showOutletCommand(), p.reportOutletCommand(),
		p.removeOutletCommand(),
	)
	return command
}

func (p *program) applyOutletCommand() *cobra.Command {
	var dryRun bool
	command := &cobra.Command{
		Use: "apply FILE", Short: "Make or change the outlet that a YAML file describes; - is standard input",
		Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			file, err := readOutletFile(command, args[0])
			if err != nil {
				return err
			}
			if dryRun {
				preview, err := do(p, command, app.Long, app.PreviewOutlet, file)
				if err == nil {
					terminal.OutletPreview(command.OutOrStdout(), preview)
				}
				return err
			}
			applied, err := do(p, command, app.Long, app.ApplyOutlet, file)
			if err == nil {
				terminal.Outlets(command.OutOrStdout(), []catalogue.Outlet{applied})
			}
			return err
		},
	}
	command.Flags().BoolVar(&dryRun, "dry-run", false, "only say which records would come, change and go")
	return command
}

// readOutletFile reads, decodes and validates an outlet's file.
func readOutletFile(command *cobra.Command, path string) (string, error) {
	var data []byte
	var err error
	if path == "-" {
		path = "standard input"
		data, err = io.ReadAll(command.InOrStdin())
	} else {
		data, err = os.ReadFile(path)
	}
	if err != nil {
		return "", err
	}
	file, err := textfile.DecodeLoosely(data)
	if err == nil {
		err = outlet.Validate(file)
	}
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	return file, nil
}

func (p *program) listOutletsCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use: "list", Short: "List the outlets, with their records in each format", Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return p.listOutlets(command, asJSON) },
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

func (p *program) listOutlets(command *cobra.Command, asJSON bool) error {
	outlets, err := do(p, command, app.Existing, app.Outlets, control.None{})
	switch {
	case err != nil:
		return err
	case asJSON:
		encoder := json.NewEncoder(command.OutOrStdout())
		encoder.SetIndent("", "  ")
		return encoder.Encode(map[string][]catalogue.Outlet{"outlets": outlets})
	case len(outlets) == 0:
		terminal.Line(command.ErrOrStderr(), "There is no outlet. Make one with 'oaiscout outlet apply'.")
	}
	terminal.Outlets(command.OutOrStdout(), outlets)
	return nil
}

// outletName requires one argument that is not empty: "" would name the endpoint with all records.
func outletName(command *cobra.Command, args []string) error {
	if len(args) == 1 && args[0] == catalogue.AllRecords {
		return usagef("the name is empty")
	}
	return cobra.ExactArgs(1)(command, args)
}

func (p *program) showOutletCommand() *cobra.Command {
	return &cobra.Command{
		Use: "show NAME", Short: "Print an outlet's file, as it was applied", Args: outletName,
		RunE: func(command *cobra.Command, args []string) error {
			shown, err := do(p, command, app.Existing, app.ShowOutlet, args[0])
			if err == nil {
				_, err = io.WriteString(command.OutOrStdout(), shown.File)
			}
			return err
		},
	}
}

func (p *program) reportOutletCommand() *cobra.Command {
	const recordsWithoutFormat = 20
	var request app.ReportRequest
	command := &cobra.Command{
		Use: "report NAME", Short: "Say which records each format rejects, why, and what would mend them",
		Args: outletName,
		RunE: func(command *cobra.Command, args []string) error {
			request.Name = args[0]
			if request.Prefix == "" {
				request.Limit = recordsWithoutFormat
			}
			out := command.OutOrStdout()
			return app.Use(command.Context(), p.config, app.Long, func(client *control.Client) error {
				_, err := app.ReportOutlet.Run(command.Context(), client, request, func(event app.ReportEvent) {
					if event.Format != nil {
						terminal.OutletFormat(out, event.Format)
					}
					if event.Rule != nil {
						terminal.BrokenRule(out, event.Rule, request.Limit)
					}
					terminal.RejectedRecords(out, event.Records)
				})
				return err
			})
		},
	}
	command.Flags().StringVar(&request.Prefix, "format", "", "only the format with this `prefix`, naming every record")
	choices(command, "format", "oai_dc", "qdc", "ese", "edm")
	return command
}

func (p *program) removeOutletCommand() *cobra.Command {
	return &cobra.Command{
		Use: "remove NAME", Short: "Stop serving an outlet", Args: outletName,
		RunE: func(command *cobra.Command, args []string) error {
			_, err := do(p, command, app.Existing, app.RemoveOutlet, args[0])
			if err == nil {
				terminal.Line(command.OutOrStdout(), "Removed the outlet %s.", args[0])
			}
			return err
		},
	}
}
