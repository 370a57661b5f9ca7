package main

import (
	"errors"
	"fmt"
	"log/slog"
	"net/mail"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/app/control"
)

// program holds the flags that all commands share.
type program struct {
	config              app.Config
	logLevel, logFormat string
	started             bool // the command line has been understood
}

func (p *program) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "oaiscout",
		Short: "A registry of OAI-PMH repositories that describes each one by what it holds",
		Long: "A registry of OAI-PMH repositories that describes each one by what it holds.\n\n" +
			"Try 'oaiscout demo' first. Every flag has an environment variable: --rate-limit is OAISCOUT_RATE_LIMIT.",
		Version:       version(),
		SilenceErrors: true, SilenceUsage: true,
		PersistentPreRunE: func(command *cobra.Command, _ []string) error { return p.start(command) },
	}
	flags := root.PersistentFlags()
	flags.StringVar(&p.config.Dir, "data", defaultDataDir(), "the data `directory`")
	flags.StringVar(&p.config.Contact, "contact", "", "your e-mail `address`, for the User-Agent and for /oai")
	flags.StringVar(&p.logLevel, "log-level", "info", "debug, info, warn or error")
	flags.StringVar(&p.logFormat, "log-format", "text", "text or json")
	cluster := &p.config.OpenSearch
	flags.StringSliceVar(&cluster.URLs, "opensearch", nil,
		"keep the catalogue's index in the OpenSearch nodes at these `URLs`")
	flags.IntVar(&cluster.Shards, "opensearch-shards", 1, "the shards of a new index there")
	flags.IntVar(&cluster.Replicas, "opensearch-replicas", 1, "the further copies of each shard")
	flags.StringVar(&cluster.CredentialsFile, "opensearch-credentials", "", "a `file` that holds user:password")
	flags.StringVar(&cluster.CAFile, "opensearch-ca", "", "a PEM `file` with the cluster's certificate authority")
	root.AddCommand(
		p.demoCommand(), p.harvestCommand(), p.serveCommand(), p.searchCommand(), p.showCommand(), p.discoverCommand(),
		p.checkCommand(), p.thesaurusCommand(), p.outletCommand(),
		p.collectionCommand(), p.exportCommand(), p.listsCommand(), p.suggestionsCommand(), p.removeCommand(),
		p.catalogueCommand(), p.reindexCommand(), p.backupCommand(), p.restoreCommand(), versionCommand(),
	)
	return root
}

func (p *program) start(command *cobra.Command) error {
	if err := readEnvironment(command.Flags()); err != nil {
		return err
	}
	var level slog.Level
	if level.UnmarshalText([]byte(p.logLevel)) != nil {
		return fmt.Errorf("--log-level must be debug, info, warn or error, not %q", p.logLevel)
	}
	switch options := (&slog.HandlerOptions{Level: level}); p.logFormat {
	case "text":
		p.config.Log = slog.New(slog.NewTextHandler(command.ErrOrStderr(), options))
	case "json":
		p.config.Log = slog.New(slog.NewJSONHandler(command.ErrOrStderr(), options))
	default:
		return fmt.Errorf("--log-format must be text or json, not %q", p.logFormat)
	}
	// Bleve's messages to the standard logger only repeat errors that the indexer reports.
	slog.SetDefault(p.config.Log)
	slog.SetLogLoggerLevel(slog.LevelDebug)
	if p.config.Contact != "" {
		address, err := mail.ParseAddress(p.config.Contact)
		if err != nil {
			return fmt.Errorf("--contact must be an e-mail address, not %q", p.config.Contact)
		}
		p.config.Contact = address.Address
	}
	if p.config.Dir == "" {
		return errors.New("--data must name a directory")
	}
	p.config.Version, p.started = version(), true
	return nil
}

// readEnvironment gives each flag that the command line left out the value of its variable.
func readEnvironment(flags *pflag.FlagSet) (err error) {
	flags.VisitAll(func(flag *pflag.Flag) {
		name := "OAISCOUT_" + strings.ToUpper(strings.ReplaceAll(flag.Name, "-", "_"))
		if value := os.Getenv(name); value != "" && !flag.Changed && flag.Name != "help" && flag.Name != "version" {
			if failure := flags.Set(flag.Name, value); failure != nil {
				err = errors.Join(err, fmt.Errorf("%s: %w", name, failure))
			}
		}
	})
	return err
}

func defaultDataDir() string {
	dir := os.Getenv("XDG_DATA_HOME")
	home, err := os.UserHomeDir()
	switch {
	case dir != "":
	case runtime.GOOS == "windows" && os.Getenv("LocalAppData") != "":
		dir = os.Getenv("LocalAppData")
	case err != nil:
		return "oaiscout-data"
	case runtime.GOOS == "darwin":
		dir = filepath.Join(home, "Library", "Application Support")
	default:
		dir = filepath.Join(home, ".local", "share")
	}
	return filepath.Join(dir, "oaiscout")
}

// do runs a command that reports no events, in the process that owns the registry.
func do[Request, Result any](
	p *program, command *cobra.Command, lifetime app.Lifetime, what control.Command[Request, control.None, Result],
	request Request,
) (result Result, err error) {
	err = app.Use(command.Context(), p.config, lifetime, func(client *control.Client) error {
		result, err = what.Run(command.Context(), client, request, nil)
		return err
	})
	return result, err
}

// choices offers a flag's values to the shell's completion.
func choices(command *cobra.Command, flag string, values ...string) {
	cobra.CheckErr(command.RegisterFlagCompletionFunc(flag,
		cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)))
}
