package fetch

import (
	"fmt"
	"log/slog"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
)

func TestParseCredentials(t *testing.T) {
	got, err := ParseCredentials(
		"\ufeff# staff\r\n\r\nhttps://a.example/oai\treader  open sesame\r\nhttp://b.example me:x:y\n")
	want := Credentials{{"https://a.example/oai", "reader", "open sesame"}, {"http://b.example", "me", "x:y"}}
	if diff := cmp.Diff(want, got); diff != "" || err != nil {
		t.Errorf("%v (-want +got):\n%s", err, diff)
	}
	for _, bad := range []string{
		"\nsesame", "\nreader sesame http://a.example", "\nhttp://reader:sesame@a.example a b",
	} {
		_, err := ParseCredentials(bad)
		if err == nil || !strings.Contains(err.Error(), "line 2") || strings.Contains(err.Error(), "sesame") {
			t.Errorf("%q gives %v", bad, err)
		}
	}
}

func TestCredentialScope(t *testing.T) {
	all := Credentials{
		{"http://a.example", "host", "x"}, {"http://a.example/oai/", "path", "x"},
		{"https://b.example/oai", "tls", "x"},
	}
	for target, want := range map[string]string{
		"http://a.example/x": "host", "https://A.example/oai?verb=Identify": "path",
		"http://a.example/oai/request": "path",
		"http://a.example/oai2":        "host", "http://a.example:8080/oai": "", "http://www.a.example/": "",
		"https://b.example/oai": "tls", "http://b.example/oai": "", "https://b.example/oai/../other": "",
	} {
		u, _ := url.Parse(target)
		if got, _ := all.match(u); got.User != want {
			t.Errorf("%s gets the user %q, want %q", target, got.User, want)
		}
	}
}

func TestCredentialsStayWithTheirHost(t *testing.T) {
	echo := oaitest.Edit(func(r *http.Request, a *oaitest.Answer) {
		a.Body = r.Header.Get("Authorization")
		a.Header.Set("X-Debug", a.Body)
	})
	client, network := clientFor(page(echo))
	network.Handle(site+"away", page(oaitest.Respond(302, "", "Location", "http://b.example/")))
	network.Handle("http://b.example/", page(echo))
	for base, session := range map[string]*Session{
		site:                              client.Session(Options{Credentials: Credentials{{site, "reader", "sesame"}}}),
		"http://reader:sesame@a.example/": client.Session(Options{}),
	} {
		own, err := session.Get(t.Context(), base)
		if err != nil || string(own.Body) != "Basic cmVhZGVyOnNlc2FtZQ==" || own.Header.Get("X-Debug") != "" ||
			own.URL != site {
			t.Errorf("at its own host: %+v, %v", own, err)
		}
		if other, err := session.Get(t.Context(), base+"away"); err != nil || len(other.Body) > 0 {
			t.Errorf("at another host: %+v, %v", other, err)
		}
	}
}

func TestCredentialsDoNotPrint(t *testing.T) {
	all := Credentials{{site, "reader", "sesame"}}
	var out strings.Builder
	fmt.Fprintf(&out, "%v %+v %#v", all, Options{Credentials: all}, all[0])
	slog.New(slog.NewJSONHandler(&out, nil)).Info("run", "all", all, "one", all[0])
	if strings.Contains(out.String(), "sesame") {
		t.Error(out.String())
	}
}
