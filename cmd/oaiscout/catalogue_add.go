package main

import (
	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/registry"
)

type addFlags struct {
	*visitFlags
	sets                  []string
	format, calendar, bag string
}

func (p *program) addSourcesCommand() *cobra.Command {
	var f addFlags
	command := &cobra.Command{
		Use:   "add URL… | --bag FILE|SHARE",
		Short: "Make repositories, sets or a bag's items sources of the catalogue",
		Long: "Make repositories, sets or a bag's items sources of the catalogue. " +
			"A repository that is not registered yet is visited first.",
		Example: "  oaiscout catalogue add https://zenodo.org/oai2d --set software --format oai_datacite\n" +
			"  oaiscout catalogue add --bag bag.xml",
		RunE: func(command *cobra.Command, urls []string) error {
			request, err := f.request(command, urls)
			if err != nil {
				return err
			}
			additions, err := do(p, command, app.Long, app.AddSources, request)
			if err != nil {
				return err
			}
			return printAdditions(command, additions)
		},
	}
	flags := command.Flags()
	f.visitFlags = newRequestFlags(flags)
	flags.StringArrayVar(&f.sets, "set", nil, "only the set with this `spec`; repeatable")
	flags.StringVar(&f.format, "format", registry.DublinCore, "the metadata `prefix`")
	flags.StringVar(&f.calendar, "calendar", "",
		"the `calendar` of years that name none: gregorian, solar-hijri or lunar-hijri")
	flags.StringVar(&f.bag, "bag", "", "a bag: the `file` of its XML export, - for standard input, or its share link")
	choices(command, "calendar", string(normal.Gregorian), string(normal.SolarHijri), string(normal.LunarHijri))
	return command
}

func (f addFlags) request(command *cobra.Command, urls []string) (request app.AddSourcesRequest, err error) {
	switch {
	case (len(urls) == 0) == (f.bag == ""):
		return request, usagef("name URLs, or give --bag")
	case f.bag != "" && (len(f.sets) > 0 || command.Flag("format").Changed):
		return request, usagef("a bag names its own sets and formats, so --bag goes with neither --set nor --format")
	}
	if request.Calendar, err = normal.ParseCalendar(f.calendar); err != nil {
		return request, usageError{err}
	}
	if request.Options, err = f.read(); err != nil {
		return request, err
	}
	if f.bag != "" {
		request.Share = f.bag
		request.BagFile, err = app.ListReader{Stdin: command.InOrStdin()}.ReadBagFile(f.bag)
		return request, err
	}
	if len(f.sets) == 0 {
		f.sets = []string{""}
	}
	for _, url := range urls {
		for _, set := range f.sets {
			typed := registry.Origin{Kind: registry.OriginOperator}
			request.Wanted = append(request.Wanted, syncer.Wanted{URL: url, Set: set, Format: f.format, Origin: typed})
		}
	}
	return request, nil
}

// printAdditions fails if any source was refused, so that a script notices a partly added bag.
func printAdditions(command *cobra.Command, additions []syncer.Addition) (err error) {
	added := 0
	for i, addition := range additions {
		source := addition.Source
		switch {
		case addition.Refusal != "":
			name, unreadable := registry.CleanURL(addition.Wanted.URL) // which also drops any password
			if unreadable != nil {
				name = "number " + registry.Number(i+1)
			}
			terminal.Line(command.ErrOrStderr(), "Not added: %s: %s", name, addition.Refusal)
			err = errReported
		case addition.IsNew:
			terminal.Line(command.OutOrStdout(), "Added %s: %s, in %s.", source.ID, source.Label(), source.Format)
			added++
		default:
			terminal.Line(command.OutOrStdout(), "Already there as %s: %s, in %s.",
				source.ID, source.Label(), source.Format)
		}
	}
	if added > 0 {
		terminal.Line(command.ErrOrStderr(), "Run 'oaiscout catalogue sync' to harvest %s.",
			registry.Counted(added, "new source"))
	}
	return err
}
