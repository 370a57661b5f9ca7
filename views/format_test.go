package views

import "testing"

func TestWording(t *testing.T) {
	ctx := t.Context()
	for _, c := range [][2]string{
		{number(ctx, 999), "999"}, {number(ctx, 1000), "1,000"}, {number(ctx, -123456), "-123,456"}, {number(ctx, int64(1234567)), "1,234,567"},
		{counted(ctx, 1, "repository"), "1 repository"}, {counted(ctx, 0, "repository"), "0 repositories"}, {counted(ctx, 2, "day"), "2 days"},
		{counted(ctx, 2, "copy"), "2 copies"},
		{percent(ctx, 0, 0), "0%"}, {percent(ctx, 1, 1000), "<1%"}, {percent(ctx, 999, 1000), ">99%"}, {percent(ctx, 3, 3), "100%"},
		{fieldLabel("sampleIdentifier"), "sample identifier"}, {fieldLabel("baseURL"), "base URL"}, {fieldLabel("URL"), "URL"},
		{languageTag("en_US"), "en-US"}, {languageTag("not a tag"), ""}, {languageTag(""), ""},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestOnlyWebURLsBecomeLinks(t *testing.T) {
	for text, want := range map[string]bool{
		"https://example.org/a?b=c": true, "http://example.org": true,
		"javascript:alert(1)": false, "ftp://example.org": false, "//example.org": false, "https://": false, "https://example.org is ours": false,
	} {
		if isWebURL(text) != want {
			t.Errorf("isWebURL(%q) is %v", text, !want)
		}
	}
}

func TestIndentXML(t *testing.T) {
	for source, want := range map[string]string{
		`<a x="1>2"> <b>t &amp; u</b><c/><d></d></a>`: "<a x=\"1>2\">\n  <b>t &amp; u</b>\n  <c/>\n  <d></d>\n</a>",
		`<p>one <i>two</i> three</p>`:                 `<p>one <i>two</i> three</p>`,
		`<a><broken`:                                  `<a><broken`,
	} {
		if got := indentXML(source); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
