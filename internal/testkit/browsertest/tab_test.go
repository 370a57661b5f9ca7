//go:build browser

package browsertest

import (
	"context"
	"fmt"
	"iter"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/chromedp"
)

// patience bounds one step. Only a failing test waits this long.
const patience = 2 * time.Minute

// tab is a browser of its own, on one server. Its methods end the test if a step cannot be taken.
type tab struct {
	t       *testing.T
	ctx     context.Context
	origin  string
	console func() (chromedp.ConsoleMessage, error, bool)
}

func findChromium(t *testing.T) string {
	t.Helper()
	names := []string{"chromium", "chromium-browser", "google-chrome", "chrome"}
	if chosen := os.Getenv("OAISCOUT_CHROMIUM"); chosen != "" {
		names = []string{chosen}
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Fatalf("found none of %q: install Chromium, or set OAISCOUT_CHROMIUM to its path", names)
	return ""
}

// newTab starts a browser that has no cookies and makes no requests of its own.
func newTab(t *testing.T, origin string) *tab {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(findChromium(t)), chromedp.WSURLReadTimeout(patience), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0)) // as root it does not start otherwise
	ctx, cancel := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	// The browser lives as long as the context of its first use, so that must not be one step's.
	next, stop := iter.Pull2(chromedp.Console(ctx))
	t.Cleanup(stop)
	b := &tab{t: t, ctx: ctx, origin: origin, console: next}
	b.adopt(desktop)
	return b
}

func run[T any](b *tab, what string, action chromedp.Action[T]) T {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	value, err := chromedp.Run(ctx, action)
	if err != nil {
		b.t.Fatalf("%s: %v", what, err)
	}
	return value
}

func call[P, R any](b *tab, command cdp.Command[P, R], params P) {
	b.t.Helper()
	run(b, command.Method, func(ctx context.Context, _ *chromedp.Target) (R, error) {
		return chromedp.Call(ctx, command, params)
	})
}

func evaluate[T any](b *tab, script string) T {
	b.t.Helper()
	return run(b, fmt.Sprintf("%.80s", script), chromedp.Evaluate[T](script, chromedp.EvalAwaitPromise))
}

// load takes a step that leads to another page, and waits for that.
func (b *tab) load(what string, step chromedp.Action[chromedp.Void], status int) {
	b.t.Helper()
	got := run(b, what, func(ctx context.Context, _ *chromedp.Target) (int, error) {
		response, err := chromedp.RunResponse(ctx, step)
		if err != nil {
			return 0, err
		}
		return int(response.Status), nil
	})
	if got != status {
		b.t.Fatalf("%s: status %d, want %d", what, got, status)
	}
	b.wantQuietConsole(what)
}

func (b *tab) open(path string, status int) {
	b.t.Helper()
	b.load("opening "+path, chromedp.Navigate(b.origin+path), status)
}

func clickOn(selector string) chromedp.Action[chromedp.Void] {
	return chromedp.Click(chromedp.CSS(selector))
}

// follow clicks a link or a button that leads to a good page.
func (b *tab) follow(selector string) {
	b.t.Helper()
	b.load("following "+selector, clickOn(selector), 200)
}

func (b *tab) click(selector string) {
	b.t.Helper()
	run(b, "clicking "+selector, clickOn(selector))
}

func (b *tab) fill(selector, text string) {
	b.t.Helper()
	run(b, "typing into "+selector, chromedp.SendKeys(chromedp.CSS(selector), text))
}

// texts returns the text of each element that a selector finds now, with single spaces.
func (b *tab) texts(selector string) []string {
	b.t.Helper()
	return evaluate[[]string](b,
		fmt.Sprintf(`[...document.querySelectorAll(%q)].map(e => e.textContent.trim().replace(/\s+/g, " "))`, selector))
}

func (b *tab) text(selector string) string {
	b.t.Helper()
	return strings.Join(b.texts(selector), "|")
}

func (b *tab) want(selector, text string) {
	b.t.Helper()
	if got := b.text(selector); got != text {
		b.t.Fatalf("%s reads %q, want %q", selector, got, text)
	}
}

// await is want for what a script will write.
func (b *tab) await(selector, text string) {
	b.t.Helper()
	if !eventually(func() bool { return b.text(selector) == text }) {
		b.want(selector, text)
	}
}

func eventually(holds func() bool) bool {
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		if holds() {
			return true
		}
	}
	return false
}

// download clicks a link, and returns the file that the browser saves under this name.
func (b *tab) download(selector, name string) (content []byte) {
	b.t.Helper()
	dir := b.t.TempDir()
	call(b, browser.SetDownloadBehavior,
		browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: dir})
	b.click(selector)
	// A file has no content under its own name until it is whole.
	if !eventually(func() bool { content, _ = os.ReadFile(filepath.Join(dir, name)); return len(content) > 0 }) {
		b.t.Fatalf("%s gave no file %s", selector, name)
	}
	return content
}

// consoleErrors returns what the console has shown since the last call:
// errors, warnings and all that the policy blocked.
func (b *tab) consoleErrors() (texts []string) {
	b.t.Helper()
	const end = "the end of the console so far"
	address := evaluate[string](b, fmt.Sprintf("console.debug(%q), location.href", end))
	for {
		message, err, open := b.console()
		switch {
		case err != nil || !open:
			b.t.Fatalf("reading the console: %v", err)
		case message.Text == end:
			return texts
		case message.Source == "network" && message.URL == address: // the page's own status, which load has checked
		case message.Type != chromedp.ConsoleDebug:
			texts = append(texts, fmt.Sprint(message))
		}
	}
}

func (b *tab) wantQuietConsole(after string) {
	b.t.Helper()
	for _, text := range b.consoleErrors() {
		b.t.Errorf("after %s, the console shows: %s", after, text)
	}
}
