package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/harvest/discover"
)

func (p *program) discoverCommand() *cobra.Command {
	var (
		request  discover.Request
		sources  []string
		requests *visitFlags
	)
	command := &cobra.Command{
		Use:   "discover [URL…]",
		Short: "Find the endpoints behind home pages, or through a search engine",
		Long: "Find the endpoints behind home pages, or through a search engine, and print them one a line. " +
			"It needs no registry.",
		Example: "  oaiscout discover https://library.example.org/ | oaiscout harvest --list -\n" +
			"  oaiscout discover --search-url http://localhost:8888/",
		RunE: func(command *cobra.Command, urls []string) error {
			if len(urls) == 0 && len(sources) == 0 && request.SearchURL == "" {
				return usagef("name a home page, or give --list or --search-url")
			}
			options, err := requests.read()
			if err != nil {
				return err
			}
			reader := app.ListReader{
				Client: p.config.NewClient(), Options: options.Session(), Stdin: command.InOrStdin(),
				Parse: discover.ReadHomePages,
			}
			lists, err := readLists(command, reader, sources)
			if err != nil {
				return err
			}
			request.HomePages = urls
			for _, list := range lists {
				if list.URL == "" {
					request.HomePages = append(request.HomePages, list.URLs...)
				} else {
					request.Listed = append(request.Listed, list.URLs...)
				}
			}
			found := false
			err = discover.Find(command.Context(), reader.Client, reader.Options, request, func(result discover.Result) {
				if result.Err != nil {
					terminal.Line(command.ErrOrStderr(), "%s: %v", result.Source, result.Err)
					return
				}
				found = true
				terminal.Line(command.OutOrStdout(), "%s", result.BaseURL)
			})
			if err == nil && !found {
				return errors.New("found no endpoint")
			}
			return err
		},
	}
	flags := command.Flags()
	requests = newRequestFlags(flags)
	flags.StringArrayVar(&sources, "list", nil,
		"a list of home pages: a `file`, a URL, or - for standard input; repeatable")
	flags.StringVar(&request.SearchURL, "search-url", "",
		"the `URL` of a SearXNG instance whose JSON format is turned on")
	flags.StringArrayVar(&request.Queries, "search-query", nil,
		"a `query` for it, in place of inurl:verb=Identify and the like; repeatable")
	return command
}
