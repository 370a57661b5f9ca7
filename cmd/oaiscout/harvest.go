package main

import (
	"errors"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/harvest/discover"
	"github.com/oaiscout/oaiscout/internal/registry"
)

type harvestFlags struct {
	*visitFlags
	lists                                    []string
	starter, due, dryRun, subscribe, reports bool
}

func (p *program) harvestCommand() *cobra.Command {
	var f harvestFlags
	command := &cobra.Command{
		Use:   "harvest [URL…]",
		Short: "Visit repositories, and store and index what they hold",
		Long:  "Visit repositories, and store and index what they hold. It fails only if every one of them does.",
		Example: "  oaiscout harvest --starter\n  oaiscout harvest https://zenodo.org/oai2d\n" +
			"  oaiscout harvest --list endpoints.xlsx --samples 10\n  oaiscout harvest --due",
		RunE: func(command *cobra.Command, urls []string) error {
			if len(urls) == 0 && len(f.lists) == 0 && !f.starter && !f.due {
				return usagef("name a URL, or give --list, --starter or --due")
			}
			request, err := p.harvestRequest(command, f, urls)
			if err != nil {
				return err
			}
			if f.dryRun {
				return p.printTargets(command, request)
			}
			return p.harvest(command, f, request)
		},
	}
	flags := command.Flags()
	f.visitFlags = newVisitFlags(flags)
	flags.StringArrayVar(&f.lists, "list", nil,
		"a list of endpoints in any common format: a `file`, a URL, or - for standard input; repeatable")
	flags.BoolVar(&f.subscribe, "subscribe", true, "have serve and --due read a list at a URL again, for new endpoints")
	flags.BoolVar(&f.starter, "starter", false, "visit about 30 well-known repositories")
	flags.BoolVar(&f.due, "due", false, "visit the repositories that are due, and the new ones on subscribed lists")
	flags.BoolVar(&f.reports, "reports", false,
		"afterwards, renew the conformance reports that are missing or a month old")
	flags.BoolVar(&f.dryRun, "dry-run", false, "print the URLs read, one a line, and visit none")
	return command
}

func (p *program) harvestRequest(command *cobra.Command, f harvestFlags, urls []string) (app.HarvestRequest, error) {
	options, err := f.read()
	if err != nil {
		return app.HarvestRequest{}, err
	}
	if f.starter {
		urls = slices.Concat(urls, app.Starter())
	}
	request := app.HarvestRequest{
		Targets: harvest.Targets(registry.Origin{Kind: registry.OriginOperator}, urls...), Due: f.due, Options: options,
	}
	reader := app.ListReader{
		Client: p.config.NewClient(), Options: options.Session(), Stdin: command.InOrStdin(),
		Parse: discover.ReadList,
	}
	lists, err := readLists(command, reader, f.lists)
	for _, list := range lists {
		request.Targets = append(request.Targets, list.Targets()...)
		if list.URL != "" && f.subscribe && !f.dryRun {
			request.Subscribe = append(request.Subscribe, registry.Subscription{
				URL: list.URL, LastRead: time.Now().UTC(), Entries: len(list.URLs),
			})
			terminal.Line(command.ErrOrStderr(), "Subscribing to %s; see 'oaiscout lists'.", list.URL)
		}
	}
	return request, err
}

func readLists(command *cobra.Command, reader app.ListReader, sources []string) ([]app.List, error) {
	var lists []app.List
	for _, source := range sources {
		list, err := reader.Read(command.Context(), source)
		if err != nil {
			return nil, err
		}
		for _, skipped := range list.Skipped {
			terminal.Line(command.ErrOrStderr(), "Skipped in the list %s: %s", list.Name, skipped)
		}
		lists = append(lists, list)
	}
	return lists, nil
}

func (p *program) printTargets(command *cobra.Command, request app.HarvestRequest) error {
	if request.Due {
		due, err := do(p, command, app.Existing, app.Due, control.None{})
		if err != nil {
			return err
		}
		request.Targets = append(request.Targets, due...)
	}
	printed := map[string]bool{}
	for i, target := range request.Targets {
		url, err := registry.CleanURL(target.URL)
		if err != nil {
			// Only an argument can be malformed: the URLs from lists are clean, and follow the arguments.
			terminal.Line(command.ErrOrStderr(), "Skipped argument %d: %v", i+1, err)
		} else if key := registry.Key(url); !printed[key] {
			printed[key] = true
			terminal.Line(command.OutOrStdout(), "%s", url)
		}
	}
	if len(printed) == 0 && len(request.Targets) > 0 {
		return errReported
	}
	return nil
}

func (p *program) harvest(command *cobra.Command, f harvestFlags, request app.HarvestRequest) error {
	log, err := f.openLog()
	if err != nil {
		return err
	}
	err = app.Use(command.Context(), p.config, app.Long, func(client *control.Client) error {
		progress := terminal.NewProgress(command.ErrOrStderr())
		summary, err := app.Harvest.Run(command.Context(), client, request, func(event harvest.Event) {
			progress.Report(event)
			log.write(event)
		})
		progress.Close(command.ErrOrStderr())
		if err == nil && summary.Total == 0 {
			terminal.Line(command.ErrOrStderr(), "No visit is due.")
		}
		if err == nil && f.reports {
			var due int
			due, err = app.Reports.Run(command.Context(), client, request.Options, nil)
			terminal.Line(command.ErrOrStderr(), "Conformance reports due: %d.", due)
		}
		if err == nil && summary.AllFailed() {
			return errReported
		}
		return err
	})
	return errors.Join(err, log.close())
}
