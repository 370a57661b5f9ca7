package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus/source"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func (p *program) thesaurusCommand() *cobra.Command {
	list := p.thesaurusListCommand()
	command := &cobra.Command{
		Use: "thesaurus", Short: "Add your own thesauri, and see what words stand for",
		Args: cobra.NoArgs, RunE: list.RunE,
	}
	command.AddCommand(p.thesaurusAddCommand(), list, p.thesaurusRemoveCommand(), p.thesaurusShowCommand())
	return command
}

func (p *program) thesaurusAddCommand() *cobra.Command {
	var name string
	command := &cobra.Command{
		Use:   "add FILE",
		Short: "Widen searches by a thesaurus in SKOS (Turtle or RDF/XML) or CSV",
		Long: "Widen searches by a thesaurus in SKOS (Turtle or RDF/XML) or CSV, which may be compressed with gzip.\n" +
			"It takes the place of any other of the same name. A running server uses it at once.",
		Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			concepts, err := readThesaurus(args[0])
			if err != nil {
				return err
			}
			added := registry.Thesaurus{Name: cmp.Or(strings.TrimSpace(name), source.Name(args[0])), Concepts: concepts}
			summary, err := do(p, command, app.Brief, app.AddThesaurus, added)
			if err != nil {
				return err
			}
			verb := "Added"
			if summary.Replaced {
				verb = "Replaced"
			}
			terminal.Line(command.OutOrStdout(), "%s %s: %s.", verb, summary.Name, thesaurusSize(summary))
			return nil
		},
	}
	command.Flags().StringVar(&name, "name", "", "what to call it (default the file's name)")
	return command
}

func readThesaurus(path string) ([]registry.Concept, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	concepts, err := source.Read(path, file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return concepts, nil
}

func thesaurusSize(summary app.ThesaurusSummary) string {
	size := registry.Counted(summary.Concepts, "concept") + ", " + registry.Counted(summary.Labels, "label")
	if len(summary.Languages) == 0 {
		return size
	}
	return size + " in " + strings.Join(summary.Languages, " ")
}

func (p *program) thesaurusListCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use: "list", Short: "Print the thesauri that searches use", Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			summaries, err := do(p, command, app.Existing, app.Thesauri, control.None{})
			if errors.Is(err, app.ErrNoRegistry) {
				terminal.Line(command.ErrOrStderr(), "Only the built-in thesaurus: %v.", err)
				summaries = app.BuiltinThesauri()
			} else if err != nil {
				return err
			}
			if asJSON {
				return encodeUnder(command.OutOrStdout(), "thesauri", summaries)
			}
			for _, summary := range summaries {
				origin := "model-written"
				if !summary.Added.IsZero() {
					origin = "added " + summary.Added.Format(time.DateOnly)
				}
				terminal.Line(command.OutOrStdout(), "%s  %s; %s", summary.Name, thesaurusSize(summary), origin)
			}
			return nil
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

func encodeUnder[T any](w io.Writer, name string, list []T) error {
	return json.NewEncoder(w).Encode(map[string][]T{name: list})
}

func (p *program) thesaurusRemoveCommand() *cobra.Command {
	return &cobra.Command{
		Use: "remove NAME", Short: "Remove one of your thesauri", Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			if _, err := do(p, command, app.Existing, app.RemoveThesaurus, args[0]); err != nil {
				return err
			}
			terminal.Line(command.OutOrStdout(), "Removed %s.", args[0])
			return nil
		},
	}
}

func (p *program) thesaurusShowCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use: "show WORDS…", Short: "Print the concepts that the words of a search stand for",
		Args: cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			words := strings.Join(args, " ")
			concepts, err := do(p, command, app.Existing, app.Meanings, words)
			if errors.Is(err, app.ErrNoRegistry) {
				terminal.Line(command.ErrOrStderr(), "Only the built-in thesaurus: %v.", err)
				concepts, err = thesaurus.NewLibrary(nil).Describe(words)
			}
			switch {
			case err != nil:
				return err
			case asJSON:
				return encodeUnder(command.OutOrStdout(), "concepts", concepts)
			case len(concepts) == 0:
				terminal.Line(command.ErrOrStderr(), "No thesaurus has these words. A search finds their own forms.")
			}
			terminal.Concepts(command.OutOrStdout(), concepts)
			return nil
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}
