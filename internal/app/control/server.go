// Package control carries commands to the process that owns the data directory.
//
// Pebble and Bleve take exclusive locks, so one process owns a registry. A
// command speaks HTTP to it either way: through a pipe if it is that process
// itself, or else through a Unix socket in the directory that only its owner can open.
package control

import (
	"context"
	"errors"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"sync"
	"time"
)

// Server answers commands in the process that owns the data directory.
type Server struct {
	http   *http.Server
	pipes  *pipeListener
	socket string
	guard  *Guard
}

// drainTimeout is how long callers get to read their answers once the commands' context has ended.
const drainTimeout = 2 * time.Second

// NewServer serves commands from this process. Their contexts end with ctx.
func NewServer(ctx context.Context, handler http.Handler) *Server {
	pipes := &pipeListener{conns: make(chan net.Conn), closed: make(chan struct{})}
	s := &Server{pipes: pipes, guard: NewGuard(handler)}
	s.http = &http.Server{
		Handler:           s.guard,
		ReadHeaderTimeout: time.Minute, BaseContext: func(net.Listener) context.Context { return ctx },
	}
	// A caller that has stopped reading, being suspended or piped into a pager, must not hold up the end.
	context.AfterFunc(ctx, func() { time.AfterFunc(drainTimeout, func() { _ = s.http.Close() }) })
	go s.serve(s.pipes)
	return s
}

// serve returns when Close closes the listener. No other error can occur.
func (s *Server) serve(listener net.Listener) { _ = s.http.Serve(listener) }

// Share serves commands from other processes too.
func (s *Server) Share(dir string) error {
	listener, err := listen(dir)
	if err == nil {
		s.socket = filepath.Join(dir, socketName)
		go s.serve(listener)
	}
	return err
}

// Client returns the client for this process's own commands.
func (s *Server) Client() *Client { return newClient(s.pipes.dial) }

// Close takes no further commands, and waits for those that are running. Call it before giving up the directory's lock.
func (s *Server) Close() error {
	var err error
	if s.socket != "" {
		err = os.Remove(s.socket)
	}
	err = errors.Join(err, s.http.Shutdown(context.Background()))
	s.guard.Close()
	return err
}

type pipeListener struct {
	conns  chan net.Conn
	closed chan struct{}
	once   sync.Once
}

func (l *pipeListener) dial(context.Context) (net.Conn, error) {
	ours, theirs := net.Pipe()
	select {
	case l.conns <- theirs:
		return ours, nil
	case <-l.closed:
		return nil, net.ErrClosed
	}
}

func (l *pipeListener) Accept() (net.Conn, error) {
	select {
	case conn := <-l.conns:
		return conn, nil
	case <-l.closed:
		return nil, net.ErrClosed
	}
}

func (l *pipeListener) Close() error {
	l.once.Do(func() { close(l.closed) })
	return nil
}

func (l *pipeListener) Addr() net.Addr { return &net.UnixAddr{Name: "in-process", Net: "pipe"} }
