//go:build browser

package browsertest

import (
	"context"
	"io"
	"log/slog"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/app"
	"github.com/oaiscout/oaiscout/internal/curation/admin"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/serve/web"
)

const adminToken = "the-token-of-the-operator"

// startDemo returns the origin of the demo.
func startDemo(t *testing.T) string {
	return start(t, func(ctx context.Context, config app.Config, listener net.Listener) error {
		return app.Demo(ctx, config, listener, func(harvest.Summary, string) {})
	})
}

// startAdministered returns the origin of an empty registry that takes adminToken, and reaches only this network.
func startAdministered(t *testing.T, network http.RoundTripper) string {
	tokenFile, dir := filepath.Join(t.TempDir(), "token"), t.TempDir()
	if err := os.WriteFile(tokenFile, []byte(adminToken), 0o600); err != nil {
		t.Fatal(err)
	}
	gate, err := admin.ReadAuth(tokenFile)
	if err != nil {
		t.Fatal(err)
	}
	return start(t, func(ctx context.Context, config app.Config, listener net.Listener) error {
		config.Dir, config.Transport = dir, network
		registry, err := app.Own(ctx, config)
		if err != nil {
			return err
		}
		defer registry.Close()
		options := harvest.DefaultOptions()
		options.Delay = 0
		return registry.Serve(listener, app.ServeConfig{Portal: web.Config{Admin: gate}, Harvest: options})
	})
}

// start serves on a loopback port until the test ends, and waits until the server is healthy.
func start(t *testing.T, serve func(context.Context, app.Config, net.Listener) error) (origin string) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	// Not t.Context: the server must outlive the browser, whose open connections it would wait for.
	ctx, stop := context.WithCancel(context.Background())
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		defer listener.Close()
		if err := serve(ctx, app.Config{Log: slog.New(slog.DiscardHandler)}, listener); err != nil {
			t.Errorf("serving: %v", err)
		}
	}()
	t.Cleanup(func() { stop(); <-ended })
	origin = "http://" + listener.Addr().String()
	awaitAnswer(t, origin+"/healthz", "ok")
	return origin
}

// awaitAnswer asks for an address, outside the browser, until the answer holds a text.
func awaitAnswer(t *testing.T, address, text string) {
	t.Helper()
	client := http.Client{Timeout: patience}
	var body []byte
	if !eventually(func() bool {
		response, err := client.Get(address)
		if err != nil {
			t.Fatal(err)
		}
		defer response.Body.Close()
		body, err = io.ReadAll(response.Body)
		return err == nil && response.StatusCode == http.StatusOK && strings.Contains(string(body), text)
	}) {
		t.Fatalf("%s never held %q, but:\n%s", address, text, body)
	}
}
