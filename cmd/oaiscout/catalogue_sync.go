package main

import (
	"errors"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/oaiscout/oaiscout/cmd/oaiscout/internal/terminal"
	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/app/control"
	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
)

func (p *program) syncCommand() *cobra.Command {
	var request app.SyncRequest
	var requests *visitFlags
	command := &cobra.Command{
		Use:   "sync [URL|ID…]",
		Short: "Bring the catalogue in step with its sources",
		Long: "Bring the catalogue in step with its sources, or with those named. " +
			"It goes on where an earlier sync was interrupted, and fails only if every source does.",
		RunE: func(command *cobra.Command, sources []string) (err error) {
			if request.Options.Harvest, err = requests.read(); err != nil {
				return err
			}
			if request.Options.FullInterval <= 0 {
				return usagef("--full-sync-interval must be above zero")
			}
			log, err := requests.openLog()
			if err != nil {
				return err
			}
			request.Sources = sources
			return errors.Join(p.sync(command, request, log), log.close())
		},
	}
	flags := command.Flags()
	requests = newRequestFlags(flags)
	flags.IntVar(&requests.options.Workers, "workers", syncer.DefaultWorkers, "the sources that are synced at once")
	flags.Var(&requests.options.Memory, "memory", "about the most memory that the sync takes, indexing included")
	flags.StringVar(&requests.logFile, "log", "", "append the activity log to a `file`, as JSON Lines")
	flags.BoolVar(&request.Options.Full, "full", false, "read each whole list, and remove the records that it lacks")
	flags.BoolVar(&request.Options.AcceptLosses, "accept-losses", false,
		"remove what a whole list lacks, however much it is")
	addFullInterval(flags, &request.Options.FullInterval)
	return command
}

func (p *program) sync(command *cobra.Command, request app.SyncRequest, log *activityLog) error {
	return app.Use(command.Context(), p.config, app.Long, func(client *control.Client) error {
		progress := terminal.NewSyncProgress(command.ErrOrStderr())
		summary, err := app.Sync.Run(command.Context(), client, request, func(event syncer.Event) {
			progress.Report(event)
			log.writeSync(event)
		})
		progress.Close()
		switch {
		case err != nil:
			return err
		case summary.Sources == 0:
			terminal.Line(command.ErrOrStderr(), noSources)
		case summary.AllFailed():
			return errReported
		}
		return nil
	})
}

func addSyncSchedule(flags *pflag.FlagSet, schedule *app.SyncSchedule) {
	flags.DurationVar(&schedule.Interval, "sync-interval", syncer.DefaultInterval,
		"the time between the syncs of each of the catalogue's sources")
	addFullInterval(flags, &schedule.FullInterval)
}

func addFullInterval(flags *pflag.FlagSet, interval *time.Duration) {
	flags.DurationVar(interval, "full-sync-interval", syncer.DefaultFullInterval,
		"the time after which a source's sync reads its whole list again")
}
