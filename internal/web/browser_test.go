//go:build browser

package web

import (
	"context"
	"fmt"
	"net/http/httptest"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// startChromium returns a browser that makes no requests of its own.
func startChromium(t *testing.T) context.Context {
	options := []chromedp.ExecAllocatorOption{chromedp.Headless, chromedp.DisableGPU, chromedp.NoFirstRun}
	for _, flag := range []string{"disable-quic", "disable-background-networking", "disable-component-update", "disable-sync"} {
		options = append(options, chromedp.Flag(flag, true))
	}
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	return ctx
}

func TestBrowserFindsNothingBlocked(t *testing.T) {
	p := newDeskPortal(t)
	entry := p.server.site.RepositoryURL(p.harvested(endpointURL, mapLibrary()))
	server := httptest.NewServer(p.server)
	defer server.Close()
	browser := startChromium(t)
	console := chromedp.Console(browser)

	open := func(path string) chromedp.Action[chromedp.Void] { return chromedp.Navigate(server.URL + path) }
	press := func(button, then string) chromedp.Action[chromedp.Void] {
		return chromedp.Steps(chromedp.Click(chromedp.CSS(button)), chromedp.WaitVisible(chromedp.CSS(then)))
	}
	steps := []chromedp.Action[chromedp.Void]{
		open("/admin"), chromedp.SendKeys(chromedp.CSS("#secret"), adminToken), press(`[data-do="sign-in"] button`, "#running"),
		open(entry + "/owner"), press(`[data-do="begin"] button`, "#token"),
		open("/check?url=" + endpointURL), press("main form button", "#verdict"),
	}
	for _, path := range []string{
		"/", "/search?q=charts", entry, "/graph", "/stats", "/browse/subject", "/bag", "/collections", "/suggest", "/admin/failures",
		"/api/v1/repositories", "/sru", "/oai?verb=Identify", "/feeds/changes.rss?page=x", "/sitemap.xml", "/listfriends.xml", bagSchemaPath,
	} {
		steps = append(steps, open(path))
	}
	// Last comes a script that must be blocked. Its message ends the list, and shows that such messages arrive.
	const inline = `document.body.append(Object.assign(document.createElement("script"), {text: "document.title = 'ran'"})); document.title`
	if err := chromedp.Do(browser, append(steps, open("/help"))...); err != nil {
		t.Fatal(err)
	}
	if title, err := chromedp.Run(browser, chromedp.Evaluate[string](inline)); err != nil || title == "ran" {
		t.Fatalf("an inline script: %q, %v", title, err)
	}
	for message, err := range console {
		switch text := fmt.Sprint(message); {
		case err != nil:
			t.Fatal(err)
		case strings.Contains(text, "inline script"):
			return
		case !strings.Contains(text, "status of 40"): // the sign-in page, and the bad feed
			t.Error(text)
		}
	}
}
