//go:build browser

package browsertest

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/registry"
)

const mapRoomURL = "https://maproom.saltmere.example/oai"

var mapRoom = "/repositories/" + string(registry.IDFor(mapRoomURL))

func TestBrowserGoesFromSearchToExport(t *testing.T) {
	b := newTab(t, startDemo(t))
	b.findGeologicalMaps()

	evaluate[bool](b, "window.stayed = true")
	b.click(".bag-toggle button")
	b.await("#bag-size", "1 item")
	if !evaluate[bool](b, `window.stayed === true && document.activeElement.matches(".bag-toggle .held")`) {
		t.Error("adding to the bag reloaded the page, or took the focus from the button")
	}

	b.follow(`nav a[href="/bag"]`)
	b.fill(".bag-item select", "mods")
	b.await(".bag-item option[selected]", "mods") // the attribute comes only from the server
	b.wantExports()
}

func TestBrowserGoesFromSearchToExportWithoutJavaScript(t *testing.T) {
	b := newTab(t, startDemo(t))
	call(b, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	b.findGeologicalMaps()

	b.follow(".bag-toggle button")
	b.want("h1", "Geological maps")
	b.want("#bag-size", "1 item")

	b.follow(`nav a[href="/bag"]`)
	run(b, "choosing a format", chromedp.SetValue(chromedp.CSS(".bag-item select"), "mods"))
	b.follow(".bag-item .without-script")
	b.wantExports()
}

func TestBrowserShowsCountsAndBagButtonsOfSetsOnAPhone(t *testing.T) {
	b := newTab(t, startDemo(t))
	b.adopt(phone)
	b.open(mapRoom+"/set?spec=maps", 200)
	// Three counts and a button for each of two sets.
	inView := evaluate[int](b, `[...document.querySelectorAll(".matrix td :is(a, button)")].filter(control => {
		control.closest("tr").scrollIntoView({block: "center"});
		const box = control.getBoundingClientRect();
		return control.contains(document.elementFromPoint(box.right - 2, box.top + box.height / 2));
	}).length`)
	if inView != 8 {
		t.Errorf("%d counts and buttons are in view, want 8", inView)
	}
}

func TestBrowserCompletesASubjectAndBagsWhatMatched(t *testing.T) {
	b := newTab(t, startDemo(t))
	const box = `main input[name="q"]`
	b.open("/", 200)
	b.fill(box, "saltmere u")
	b.await(`[role="option"]`, "Saltmere University Map Room")
	b.inspect("completions")
	run(b, "choosing", chromedp.SendKeys(chromedp.CSS(box), kb.ArrowDown))
	b.want(`[aria-selected="true"]`, "Saltmere University Map Room")
	run(b, "giving up", chromedp.SendKeys(chromedp.CSS(box), kb.Escape))
	if typed := evaluate[string](b, `document.querySelector('`+box+`').value`); typed != "saltmere u" {
		t.Errorf("Escape left %q in the box", typed)
	}
	run(b, "typing on", chromedp.SendKeys(chromedp.CSS(box), "n"))
	b.await(`[role="option"]`, "Saltmere University Map Room")
	b.load("searching", chromedp.SendKeys(chromedp.CSS(box), kb.ArrowDown+kb.Enter), 200)
	b.want(".hit:first-child h3", "Saltmere University Map Room")

	b.open("/search?q=rocks&format=marcxml", 200)
	b.follow("#bag-matches button")
	b.want(".bag-item h2", "Geological maps")
	b.inspect("bag-matches")
}

// findGeologicalMaps searches, narrows by a facet, and opens a set that matched.
func (b *tab) findGeologicalMaps() {
	b.t.Helper()
	b.open("/", 200)
	b.fill(`main input[name="q"]`, "maps")
	b.follow(`main [role="search"] button`)
	if found := b.texts(".hit h3"); len(found) < 2 {
		b.t.Fatalf("the search found only %q", found)
	}
	b.click(`[data-facet="format"] summary`)
	b.follow(`[data-facet="format"] a[href*="format=marcxml"]`)
	b.want(".hit:first-child h3", "Saltmere University Map Room")
	b.follow(`.places a[href$="spec=maps%3Ageology"]`)
	b.want("h1", "Geological maps")
	b.want("#bag-size", "")
}

func (b *tab) wantExports() {
	b.t.Helper()
	type item struct{ BaseURL, Set, Format string }
	var exported struct{ Items []item }
	if err := json.Unmarshal(b.download(`#export a[href$="/json"]`, "bag.json"), &exported); err != nil {
		b.t.Fatal(err)
	}
	if diff := cmp.Diff([]item{{mapRoomURL, "maps:geology", "mods"}}, exported.Items); diff != "" {
		b.t.Errorf("the exported items (-want +got):\n%s", diff)
	}
	script := string(b.download(`#export a[href$="/metha"]`, "harvest-metha.sh"))
	for _, word := range []string{"metha-sync", mapRoomURL, "maps:geology", "mods"} {
		if !strings.Contains(script, word) {
			b.t.Errorf("the script lacks %q:\n%s", word, script)
		}
	}
	b.wantQuietConsole("exporting")
}
