package sitefiles

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func load(t *testing.T, files map[string]string) (Site, error) {
	dir := t.TempDir()
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return Load(dir)
}

func TestAFaultNamesItsFileAndLine(t *testing.T) {
	for _, c := range []struct{ file, content, want string }{
		{"site.yaml", "name: A\nlgo: a.png\n", `site.yaml:2: unknown key "lgo"`},
		{"site.yaml", "name: A\nname: B\n", "site.yaml:2: name is given twice"},
		{"site.yaml", "name: A\n\nlogo: a: b\n", "site.yaml:3: this is not valid YAML"},
		{"site.yaml", "name: A\n---\nname: B\n", "site.yaml:2: a second document"},
		{"site.yaml", "name: [A]\n", "site.yaml:1: name must be a text"},
		{"site.yaml", "", "site.yaml:1: the file is empty"},
		{"site.yaml", "name: A\r\nlogo: gone.png\r\n", "site.yaml:2: cannot read the picture"},
		{"site.yaml", "logo: ../logo.png\n", "site.yaml:1: the picture"},
		{"site.yaml", "links:\n  - label: A\n", "site.yaml:2: a link needs a label and a url"},
		{"site.yaml", "links:\n  - label: A\n    url: javascript:alert(1)\n", "site.yaml:3: the link"},
		{"site.yaml", "links:\n  - label: A\n    url: www.example.org\n", "site.yaml:3: the link"},
		{"site.yaml", "# Ours\nname: Universit\xe4t\n", "site.yaml:2: the text is not UTF-8"},
		{"about.md", "# About\n\nOne\nSee [this](privacy.md).", `about.md:4: the link "privacy.md" leads to no page`},
		{"about.md", "# About\n\n<javascript:alert(1)>", "about.md:3: the link"},
		{"about.md", "# About\n\n![](https://example.org/a.png)", "about.md:3: the picture"},
		{"about.md", " \n", "about.md:1: the page is empty"},
		{"about.txt", "About", "holds neither site.yaml nor a page"},
	} {
		_, err := load(t, map[string]string{c.file: c.content})
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: %v, want %s", c.content, err, c.want)
		}
	}
}

func TestPages(t *testing.T) {
	site, err := load(t, map[string]string{
		"site.yaml": "\xff\xfen\x00a\x00m\x00e\x00:\x00 \x00\xc4\x00",
		"about.md": "\uFEFF# Q &amp; *A*\r\n\r\n<script>x</script>\r\n\r\n" +
			"<b>[a](<über uns.md#top>) [b](/search?q=maps) ![c](c.svg)",
		"über uns.md": "No heading.",
		"c.svg":       "<svg/>",
	})
	if err != nil {
		t.Fatal(err)
	}
	about := site.Page("about", "en")
	if site.Name != "Ä" || about.Title != "Q & A" || site.Page("über uns", "en").Title != "über uns" || len(site.Images) != 1 {
		t.Errorf("%+v", site)
	}
	for _, want := range []string{
		"&lt;script&gt;x", "&lt;b&gt;", `href="../pages/%C3%BCber%20uns#top"`, `href="../search?q=maps"`, `src="../pages/images/`,
	} {
		if !strings.Contains(about.HTML, want) {
			t.Errorf("%s lacks %s", about.HTML, want)
		}
	}
}

func TestTheExampleInTheDocsLoads(t *testing.T) {
	site, err := Load("../../../docs/example-site")
	if err != nil || site.Logo == "" || len(site.Links) == 0 || site.Page("privacy", "en") == nil {
		t.Errorf("%+v, %v", site, err)
	}
}
