package main

import (
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func (p *program) collectionCommand() *cobra.Command {
	list := func(command *cobra.Command, _ []string) error {
		return p.changeCollection(command, app.CollectionRequest{})
	}
	command := &cobra.Command{
		Use: "collection", Short: "List and manage named groups of repositories", Args: cobra.NoArgs, RunE: list,
		Example: "  oaiscout collection create maps --name 'Maps and charts' --query 'q=maps&status=up'\n" +
			"  oaiscout collection add maps https://zenodo.org/oai2d\n  oaiscout search --filter collection=maps",
	}
	command.AddCommand(
		&cobra.Command{Use: "list", Short: "List the collections with their sizes", Args: cobra.NoArgs, RunE: list},
		p.collectionFieldsCommand("create SLUG", "Make a collection", true),
		p.collectionFieldsCommand("edit SLUG", "Change what the flags name; an empty value clears it", false),
		&cobra.Command{
			Use: "add SLUG URL|ID…", Short: "Pick repositories for a collection", Args: cobra.MinimumNArgs(2),
			RunE: func(command *cobra.Command, args []string) error {
				return p.changeCollection(command, app.CollectionRequest{Slug: args[0], Add: args[1:]})
			},
		},
		&cobra.Command{
			Use: "remove SLUG URL|ID…", Short: "Take picked repositories out of a collection",
			Args: cobra.MinimumNArgs(2),
			RunE: func(command *cobra.Command, args []string) error {
				return p.changeCollection(command, app.CollectionRequest{Slug: args[0], Remove: args[1:]})
			},
		},
		&cobra.Command{
			Use: "delete SLUG", Short: "Delete a collection; its repositories stay in the registry",
			Args: cobra.ExactArgs(1),
			RunE: func(command *cobra.Command, args []string) error {
				return p.changeCollection(command, app.CollectionRequest{Slug: args[0], Delete: true})
			},
		},
		p.delegateCommand(), p.revokeCommand(),
	)
	return command
}

func (p *program) collectionFieldsCommand(use, short string, create bool) *cobra.Command {
	command := &cobra.Command{
		Use: use, Short: short, Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			given := func(name string) *string {
				if flag := command.Flag(name); flag.Changed {
					return new(flag.Value.String())
				}
				return nil
			}
			return p.changeCollection(command, app.CollectionRequest{
				Slug: args[0], Create: create, Name: given("name"), Description: given("description"),
				Parent: given("parent"), Query: given("query"),
			})
		},
	}
	command.Flags().String("name", "", "its name for people")
	command.Flags().String("description", "", "what it is for")
	command.Flags().String("parent", "", "the `slug` of the collection that it lies inside")
	command.Flags().String("query", "", "a saved search: its `parameters`, or the address of its results page")
	return command
}

// changeCollection applies a change and prints that collection. Without a change it prints all collections.
func (p *program) changeCollection(command *cobra.Command, request app.CollectionRequest) error {
	if request.Slug == "" && command.Flags().NArg() > 0 {
		return usagef("the slug is empty")
	}
	lifetime := app.Existing
	if request.Create {
		lifetime = app.Brief
	}
	tree, err := do(p, command, lifetime, app.Collection, request)
	for _, node := range tree {
		if request.Slug == "" || node.Slug == request.Slug {
			terminal.Line(command.OutOrStdout(), "%-28s %s (%s)", strings.Repeat("  ", len(node.Path)-1)+node.Slug,
				node.Name, registry.Counted(node.Size, "repository"))
			if node.Stale != nil {
				terminal.Line(command.ErrOrStderr(),
					"%s keeps its last members: its saved query has failed since %s. %s",
					node.Slug, node.Stale.Since.Format(time.DateOnly), node.Stale.Reason)
			}
		}
	}
	return err
}
