package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/oaiscout/oaiscout/internal/testkit/synthetic"
)

// subject is one data directory, reached as an operator reaches it.
type subject struct {
	binary, dir, proxy string
	cluster            string   // the URLs of OpenSearch, if there is one
	flags              []string // for every command
}

func (s *subject) data() string { return filepath.Join(s.dir, "data") }

func (s *subject) command(args ...string) *exec.Cmd {
	command := exec.Command(s.binary, slices.Concat(args, s.flags, []string{"--data", s.data()})...)
	command.Env = append(os.Environ(), "HTTP_PROXY="+s.proxy, "HTTPS_PROXY="+s.proxy, "NO_PROXY=localhost")
	return command
}

// harvest returns the command that visits the repositories from one number up to another.
func (s *subject) harvest(from, to int, flags ...string) *exec.Cmd {
	var list strings.Builder
	for number := from; number < to; number++ {
		list.WriteString(synthetic.URL(number) + "\n")
	}
	command := s.command(append([]string{"harvest", "--list", "-", "--delay", "0"}, flags...)...)
	command.Stdin = strings.NewReader(list.String())
	return command
}

type cost struct {
	took time.Duration
	peak int // MB of its own memory
}

func (c cost) String() string { return fmt.Sprintf("%.1f s, peak %d MB", c.took.Seconds(), c.peak) }

func measure(command *exec.Cmd) (cost, error) {
	var output bytes.Buffer
	command.Stdout, command.Stderr = &output, &output
	started := time.Now()
	if err := command.Start(); err != nil {
		return cost{}, err
	}
	done := make(chan error)
	go func() { done <- command.Wait() }()
	for peak := 0; ; peak = max(peak, ownMemory(command.Process.Pid)) {
		select {
		case err := <-done:
			if err != nil {
				err = fmt.Errorf("%s: %w: %s", command, err, output.Bytes())
			}
			return cost{time.Since(started), peak}, err
		case <-time.After(100 * time.Millisecond):
		}
	}
}

var anonymousMemory = regexp.MustCompile(`RssAnon:\s*(\d+)`)

// ownMemory leaves out mapped files, which the system can drop at will. It is 0 where there is no /proc.
func ownMemory(pid int) (megabytes int) {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	if found := anonymousMemory.FindSubmatch(status); found != nil {
		megabytes, _ = strconv.Atoi(string(found[1]))
	}
	return megabytes / 1000
}

func diskUse(dir string) (megabytes int) {
	// A file that has just gone takes no room.
	_ = filepath.WalkDir(dir, func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			if info, err := entry.Info(); err == nil {
				megabytes += int(info.Size())
			}
		}
		return nil
	})
	return megabytes / 1e6
}

// server is a process that answers HTTP on loopback.
type server struct {
	url     string
	command *exec.Cmd
	startup time.Duration
}

// start runs a server on a free port, and waits until a path answers.
func start(command func(address string) (*exec.Cmd, error), readyPath string) (*server, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	s := &server{url: "http://" + listener.Addr().String()}
	s.command, err = command(listener.Addr().String())
	if errors.Join(err, listener.Close()) != nil {
		return nil, err
	}
	started := time.Now()
	if err := s.command.Start(); err != nil {
		return nil, err
	}
	if err := s.await(readyPath); err != nil {
		s.stop()
		return nil, err
	}
	s.startup = time.Since(started)
	return s, nil
}

func (s *subject) serve() (*server, error) {
	return start(func(address string) (*exec.Cmd, error) {
		return s.command("serve", "--addr", address, "--schedule=false", "--rate-limit", "0"), nil
	}, "/healthz")
}

// stop ignores errors, since the measurement is over.
func (s *server) stop() {
	_ = s.command.Process.Kill()
	_ = s.command.Wait()
}

func (s *server) memory() int { return ownMemory(s.command.Process.Pid) }
