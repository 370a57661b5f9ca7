//go:build browser

package browsertest

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// view is one way to see a page.
type view struct {
	name          string
	width, height int64
	scheme        string
	rules         string // those of axe-core to run, as its runOnly option
}

const allRules = `["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]`

var (
	desktop = view{"desktop", 1280, 860, "light", allRules}
	dark    = view{"dark", 1280, 860, "dark", `["color-contrast", "link-in-text-block"]`} // only colours differ
	// the width at which WCAG asks for reflow
	phone = view{"phone", 320, 640, "light", allRules}
)

func (b *tab) adopt(v view) {
	b.t.Helper()
	run(b, "resizing", chromedp.EmulateViewport(v.width, v.height))
	call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: v.scheme}},
	})
	// Media queries follow with the next frame.
	seen := fmt.Sprintf(`matchMedia("(width: %dpx) and (prefers-color-scheme: %s)").matches`, v.width, v.scheme)
	if !eventually(func() bool { return evaluate[bool](b, seen) }) {
		b.t.Fatalf("the browser does not take the view %s", v.name)
	}
}

func readAxe(t *testing.T) string {
	t.Helper()
	source, err := os.ReadFile(os.Getenv("OAISCOUT_AXE"))
	if err != nil {
		t.Fatalf("OAISCOUT_AXE must be the path of axe.min.js, as it is under `make browser`: %v", err)
	}
	return string(source)
}

// faults returns what axe-core finds in a view of the present page, and whether it scrolls sideways.
func (b *tab) faults(v view) []string {
	b.t.Helper()
	if !evaluate[bool](b, `"axe" in window`) {
		evaluate[bool](b, readAxe(b.t)+"\n;true")
	}
	b.adopt(v)
	return evaluate[[]string](b, `(async () => {
		const {violations} = await axe.run({runOnly: `+v.rules+`, resultTypes: ["violations"], preload: false});
		const faults = violations.flatMap(rule => rule.nodes.slice(0, 3).map(node => rule.id + " at " + node.target + ": " + node.failureSummary));
		const excess = document.documentElement.scrollWidth - document.documentElement.clientWidth;
		return excess > 0 ? [...faults, "overflow by " + excess + "px"] : faults;
	})()`)
}

// inspect fails the test for any fault of the present page, in any view.
func (b *tab) inspect(name string) {
	b.t.Helper()
	if evaluate[bool](b, `scrollY > 0 && location.hash == ""`) {
		b.t.Errorf("%s does not open at its top", name)
	}
	for _, v := range []view{phone, dark, desktop} {
		for _, fault := range b.faults(v) {
			b.t.Errorf("%s, %s: %s", name, v.name, fault)
		}
		b.screenshot(name + "-" + v.name + ".png")
	}
	b.wantQuietConsole("inspecting " + name)
}

func (b *tab) screenshot(file string) {
	b.t.Helper()
	dir := os.Getenv("OAISCOUT_SCREENSHOTS")
	if dir == "" {
		return
	}
	if err := os.MkdirAll(dir, 0o755); err != nil {
		b.t.Fatal(err)
	}
	err := os.WriteFile(filepath.Join(dir, file), run(b, "taking "+file, chromedp.FullScreenshot(100)), 0o644)
	if err != nil {
		b.t.Fatal(err)
	}
}

// The other tests pass by finding nothing, so this one shows that they would find something.
func TestBrowserNoticesASpoiltPage(t *testing.T) {
	b := newTab(t, startDemo(t))
	b.open("/help", 200)
	evaluate[bool](b, `{
		const add = (tag, properties) => document.querySelector("main").appendChild(Object.assign(document.createElement(tag), properties));
		add("script", {text: "document.title = 'ran'"});
		add("input").style = "width: 500px; max-width: none";
		add("p", {textContent: "Only readable by day"}).style.color = "black";
		true
	}`)
	b.want("title", "Search help · oaiscout")
	for _, found := range []struct {
		texts []string
		want  string
	}{
		{b.consoleErrors(), "Content Security Policy"},
		{b.faults(desktop), "label at"},
		{b.faults(dark), "color-contrast at"},
		{b.faults(phone), "overflow by"},
	} {
		if !strings.Contains(strings.Join(found.texts, "\n"), found.want) {
			t.Errorf("%q is not among %q", found.want, found.texts)
		}
	}
}
