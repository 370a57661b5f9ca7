package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"net/url"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
)

func (p *program) searchCommand() *cobra.Command {
	var (
		selection           *selectionFlags
		sets, asJSON, asCSV bool
		explain             bool
		sort                string
		page, perPage       int
	)
	command := &cobra.Command{
		Use:   "search [WORDS…]",
		Short: "Find repositories or sets by what they hold, or works in the catalogue",
		Example: "  oaiscout search old maps -paris\n  oaiscout search '\"sea charts\" whal* -letters' --sets\n" +
			"  oaiscout search --works harbours --filter type=map --filter year_to=1800\n" +
			"  oaiscout search --cql 'set.description all \"folk music\"' --filter format=mods --json",
		RunE: func(command *cobra.Command, words []string) error {
			params, err := selection.params(words)
			if err != nil {
				return err
			}
			params.Set("sort", sort)
			params.Set("explain", strconv.FormatBool(explain))
			params.Set("page", strconv.Itoa(page))
			params.Set("per_page", strconv.Itoa(perPage))
			if sets && selection.works {
				return usagef("give --sets or --works, not both")
			} else if sets {
				params.Set("view", "sets")
			}
			if err := checkSelection(command, params); err != nil {
				return err
			}
			path := api.Root + "/" + cmp.Or(params.Get("view"), "repositories") + "?fallback=true&" + params.Encode()
			switch {
			case asJSON && asCSV:
				return usagef("give --json or --csv, not both")
			case asCSV:
				return p.printPath(command, "/search.csv?"+params.Encode())
			case asJSON:
				return p.printPath(command, path)
			case selection.works:
				return printHits(p, command, path, terminal.Works)
			case sets:
				return printHits(p, command, path, terminal.Sets)
			}
			return printHits(p, command, path, terminal.Repositories)
		},
	}
	selection = newSelectionFlags(command)
	flags := command.Flags()
	flags.BoolVar(&sets, "sets", false, "list sets, not repositories")
	flags.BoolVar(&selection.works, "works", false, "list the catalogue's works, not repositories")
	flags.BoolVar(&asJSON, "json", false, "print what the API gives")
	flags.BoolVar(&explain, "explain", false, "with --json, give the parts of each score")
	flags.BoolVar(&asCSV, "csv", false, "print all hits as CSV")
	flags.StringVar(&sort, "sort", "",
		"relevance, name, records, sets, changed or added; of works: relevance, year, title or added")
	flags.IntVar(&page, "page", 1, "the page of the results")
	flags.IntVar(&perPage, "per-page", 20, "the hits on a page, at most 100")
	return command
}

func (p *program) showCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use: "show URL|ID", Short: "Print what is known of one repository", Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			path := api.Root + "/lookup?url=" + url.QueryEscape(args[0])
			if _, err := registry.CleanURL(args[0]); err != nil {
				path = api.Root + "/repositories/" + url.PathEscape(args[0])
			}
			return app.Use(command.Context(), p.config, app.Existing, func(client *control.Client) error {
				if asJSON {
					return client.Get(command.Context(), path, command.OutOrStdout())
				}
				repository, err := ask[api.Repository](command, client, path)
				if err != nil {
					return err
				}
				return printAnswer(command, client, api.Root+"/repositories/"+string(repository.ID)+"/sets?per_page=30",
					func(w io.Writer, sets api.SetPage) {
						terminal.Repository(w, repository, sets)
					})
			})
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print what the API gives")
	return command
}

func ask[Answer any](command *cobra.Command, client *control.Client, path string) (answer Answer, err error) {
	var body bytes.Buffer
	if err := client.Get(command.Context(), path, &body); err != nil {
		return answer, err
	}
	err = json.Unmarshal(body.Bytes(), &answer)
	return answer, err
}

func printAnswer[Answer any](
	command *cobra.Command, client *control.Client, path string, show func(io.Writer, Answer),
) error {
	answer, err := ask[Answer](command, client, path)
	if err == nil {
		show(command.OutOrStdout(), answer)
	}
	return err
}

// printPath prints the portal's answer as it is.
func (p *program) printPath(command *cobra.Command, path string) error {
	return app.Use(command.Context(), p.config, app.Existing, func(client *control.Client) error {
		return client.Get(command.Context(), path, command.OutOrStdout())
	})
}

func printHits[Hit any](p *program, command *cobra.Command, path string, show func(io.Writer, api.Results[Hit])) error {
	return app.Use(command.Context(), p.config, app.Existing, func(client *control.Client) error {
		return printAnswer(command, client, path, func(w io.Writer, results api.Results[Hit]) {
			show(w, results)
			terminal.Widening(w, results.Subjects)
			works, _ := command.Flags().GetBool("works")
			terminal.Fallback(command.ErrOrStderr(), results.Fallback, works)
		})
	})
}
