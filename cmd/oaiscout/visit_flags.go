package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strconv"
	"sync"

	"github.com/spf13/pflag"

	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/textfile"
)

// credentialsVariable is the environment variable that may hold the lines of a credentials file. It is not a flag,
// since other users can read a command line.
const credentialsVariable = "OAISCOUT_CREDENTIAL_LINES"

// visitFlags say how requests and visits are made.
type visitFlags struct {
	options         harvest.Options
	credentialsFile string
	logFile         string
}

// newRequestFlags adds the flags of every command that sends requests.
func newRequestFlags(flags *pflag.FlagSet) *visitFlags {
	v := &visitFlags{options: harvest.DefaultOptions()}
	flags.DurationVar(&v.options.Delay, "delay", v.options.Delay, "the pause between requests to one host")
	flags.DurationVar(&v.options.Timeout, "timeout", v.options.Timeout, "the time for one whole request")
	flags.StringVar(&v.credentialsFile, "credentials", "",
		"a `file` with lines of URL, user and password; "+credentialsVariable+" may hold such lines too")
	flags.BoolVar(&v.options.AllowPrivate, "allow-private", false,
		"follow strangers' links and redirects to private addresses too")
	return v
}

// newVisitFlags adds the flags of the commands that harvest.
func newVisitFlags(flags *pflag.FlagSet) *visitFlags {
	v := newRequestFlags(flags)
	flags.Var((*samplesFlag)(&v.options.Samples), "samples",
		"the cells (set × format) to sample on one visit; 0 takes no records")
	flags.IntVar(&v.options.Workers, "workers", v.options.Workers, "the visits at work at once")
	flags.Var(&v.options.Memory, "memory", "about the most memory that a harvest takes, indexing included")
	flags.DurationVar(&v.options.Interval, "interval", v.options.Interval,
		"the time until a repository, or a subscribed list, is due again")
	flags.BoolVar(&v.options.NoFollow, "no-follow", false, "record friends and provenance, but do not visit them")
	flags.StringVar(&v.logFile, "log", "", "append the activity log to a `file`, as JSON Lines")
	return v
}

func (v *visitFlags) read() (harvest.Options, error) {
	options := v.options
	if err := options.Validate(); err != nil {
		return options, usageError{err}
	}
	var err error
	if options.Credentials, err = fetch.ParseCredentials(os.Getenv(credentialsVariable)); err != nil {
		return options, fmt.Errorf("%s: %w", credentialsVariable, err)
	}
	if v.credentialsFile != "" {
		more, err := readCredentials(v.credentialsFile)
		if err != nil {
			return options, err
		}
		options.Credentials = append(options.Credentials, more...)
	}
	return options, nil
}

func readCredentials(file string) (fetch.Credentials, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, fmt.Errorf("cannot read the credentials: %w", err)
	}
	text, err := textfile.DecodeLoosely(data)
	if err != nil {
		return nil, fmt.Errorf("%s: the credentials must be saved as plain text", file)
	}
	credentials, err := fetch.ParseCredentials(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	return credentials, nil
}

// activityLog writes events to the file of --log, if there is one.
type activityLog struct {
	mu   sync.Mutex
	file *os.File
	err  error
}

func (v *visitFlags) openLog() (*activityLog, error) {
	if v.logFile == "" {
		return &activityLog{}, nil
	}
	file, err := os.OpenFile(v.logFile, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o644)
	if err != nil {
		return nil, fmt.Errorf("cannot write the activity log: %w", err)
	}
	return &activityLog{file: file}, nil
}

func (l *activityLog) write(event harvest.Event) {
	if event.Kind != harvest.Working {
		l.append(event)
	}
}

// writeSync logs a sync's event, unless it is for a single page: there are thousands of those.
func (l *activityLog) writeSync(event syncer.Event) {
	if event.Kind != syncer.Page {
		l.append(event)
	}
}

func (l *activityLog) append(event any) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.file != nil {
		if err := json.NewEncoder(l.file).Encode(event); err != nil {
			l.err = fmt.Errorf("the activity log is not whole: %w", err)
		}
	}
}

func (l *activityLog) close() error {
	if l.file == nil {
		return nil
	}
	return errors.Join(l.err, l.file.Close())
}

type samplesFlag int

func (f *samplesFlag) Type() string { return "N|all" }

func (f *samplesFlag) String() string {
	if *f == harvest.AllSamples {
		return "all"
	}
	return strconv.Itoa(int(*f))
}

func (f *samplesFlag) Set(text string) error {
	n, err := strconv.Atoi(text)
	if text == "all" {
		n = harvest.AllSamples
	} else if err != nil || n < 0 {
		return errors.New("it must be a number from 0 up, or all")
	}
	*f = samplesFlag(n)
	return nil
}
