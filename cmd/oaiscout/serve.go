package main

import (
	"errors"
	"fmt"
	"net"

	"github.com/spf13/cobra"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/curation/admin"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/serve/sitefiles"
)

const defaultAddress = "127.0.0.1:8080"

func (p *program) serveCommand() *cobra.Command {
	var (
		address, tokenFile, siteDir string
		config                      app.ServeConfig
		visits                      *visitFlags
	)
	command := &cobra.Command{
		Use:   "serve",
		Short: "Run the portal, SRU, the API and the schedule",
		Long:  "Run the portal, SRU, the API and the schedule. Other commands work through it while it runs.",
		Args:  cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) (err error) {
			if config.Harvest, err = visits.read(); err != nil {
				return err
			}
			if config.Syncs.Interval <= 0 || config.Syncs.FullInterval <= 0 {
				return usagef("--sync-interval and --full-sync-interval must be above zero")
			}
			if tokenFile != "" {
				if config.Portal.Admin, err = admin.ReadAuth(tokenFile); err != nil {
					return err
				}
			}
			if siteDir != "" {
				if config.Portal.Site, err = sitefiles.Load(siteDir); err != nil {
					return err
				}
			}
			log, err := visits.openLog()
			if err != nil {
				return err
			}
			config.Report, config.Syncs.Report = log.write, log.writeSync
			return errors.Join(p.serve(command, address, config), log.close())
		},
	}
	flags := command.Flags()
	visits = newVisitFlags(flags)
	addSyncSchedule(flags, &config.Syncs)
	flags.StringVar(&address, "addr", defaultAddress, "the `address` to listen on")
	flags.BoolVar(&config.Schedule, "schedule", true,
		"revisit repositories, read subscribed lists again, renew conformance reports and sync the catalogue")
	flags.StringVar(&config.Portal.PublicURL, "public-url", "",
		"the home page's `URL` as visitors see it; it may have a path")
	flags.BoolVar(&config.Portal.ShowEmails, "show-emails", false,
		"show the e-mail addresses of repositories' administrators")
	flags.IntVar(&config.Portal.RateLimit, "rate-limit", app.DefaultRateLimit,
		"the requests a minute that one client may make; 0 lifts all limits by client")
	flags.StringSliceVar(&config.Portal.TrustedProxies, "trusted-proxy", nil,
		"believe X-Forwarded-For from these `addresses` or networks, such as 127.0.0.1,10.0.0.0/8")
	flags.StringVar(&siteDir, "site", "", "a `directory` with your site.yaml (name, logo, links) and pages in Markdown")
	flags.StringVar(&tokenFile, "admin-token-file", "", "turn /admin on, behind the token in this `file`")
	flags.BoolVar(&config.OpenSuggestions, "open-suggestions", false,
		"visit suggested repositories without waiting for approval")
	return command
}

func (p *program) serve(command *cobra.Command, address string, config app.ServeConfig) error {
	a, err := app.Own(command.Context(), p.config)
	if err != nil {
		return err
	}
	listener, err := listen(address)
	if err == nil {
		err = a.Serve(listener, config)
	}
	return errors.Join(err, a.Close())
}

func listen(address string) (net.Listener, error) {
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return nil, fmt.Errorf("cannot listen on %s (%w); name another address with --addr",
			address, errors.Unwrap(err))
	}
	return listener, nil
}

func (p *program) demoCommand() *cobra.Command {
	var address string
	command := &cobra.Command{
		Use:   "demo",
		Short: "Harvest a built-in fictional network, and serve it",
		Long: "Harvest a built-in fictional network, and serve it. It touches no network and no real data, " +
			"and leaves nothing behind.",
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			listener, err := listen(address)
			if err != nil {
				return err
			}
			return app.Demo(command.Context(), p.config, listener, func(summary harvest.Summary, token string) {
				out, home := command.OutOrStdout(), "http://"+listener.Addr().String()+"/"
				terminal.Line(out, "Harvested %d fictional repositories. Open %s and search for maps.",
					summary.Total, home)
				terminal.Line(out, "A bag of some of them was harvested in full. Their records are at %scatalogue",
					home)
				terminal.Line(out, "The admin pages are at %sadmin, and their token is %s", home, token)
				terminal.Line(out, "Ctrl-C ends the demo.")
			})
		},
	}
	command.Flags().StringVar(&address, "addr", defaultAddress, "the `address` to listen on")
	return command
}
