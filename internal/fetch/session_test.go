package fetch

import (
	"bytes"
	"compress/flate"
	"compress/gzip"
	"compress/zlib"
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const site = "http://a.example/"

func page(faults ...oaitest.Fault) http.Handler {
	text := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "text") })
	return oaitest.With(text, faults...)
}

func clientFor(handler http.Handler) (*Client, *oaitest.Network) {
	network := &oaitest.Network{}
	network.Handle(site, handler)
	return New(Config{Transport: network}), network
}

func always(*http.Request) bool { return true }

func TestOneRequestAtATimeWithDelay(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, network := clientFor(page())
		network.Latency = time.Second
		network.Handle("http://b.example/", page(oaitest.Respond(http.StatusFound, "", "Location", site)))
		network.Handle("http://c.example/", page())
		start := time.Now()
		var group sync.WaitGroup
		for _, url := range []string{site, "http://A.example/", "http://b.example/", "http://c.example/"} {
			group.Go(func() {
				// The timeout is shorter than the wait for the host, which must not count.
				session := client.Session(Options{Delay: 10 * time.Second, Timeout: 3 * time.Second})
				_, err := session.Get(t.Context(), url)
				if err != nil {
					t.Error(err)
				}
			})
		}
		group.Wait()
		if took := time.Since(start); took != 23*time.Second {
			t.Errorf("three requests to one host took %v, want 3 × 1s + 2 × 10s", took)
		}
	})
}

func TestRetryAfter(t *testing.T) {
	const date = "Mon, 02 Jan 2006 15:04:00 GMT"
	for value, want := range map[string]time.Duration{
		"7": 7 * time.Second, "1.5": 1500 * time.Millisecond, "0": time.Second, "-3": time.Second, "1e99": longestHold,
		"Mon, 02 Jan 2006 15:04:30 GMT": 30 * time.Second, "Mon, 02 Jan 2006 15:00:00 GMT": time.Second, "soon": 0,
		"NaN": 0, "": 0,
	} {
		got := retryAfter(http.StatusServiceUnavailable, http.Header{"Retry-After": {value}, "Date": {date}})
		if got != want {
			t.Errorf("%q gives %v, want %v", value, got, want)
		}
	}
	if got := retryAfter(http.StatusOK, http.Header{"Retry-After": {"60"}}); got != 0 {
		t.Errorf("under status 200 it gives %v", got)
	}
}

func TestShortRetryAfterIsWaitedFor(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, _ := clientFor(
			page(oaitest.When(oaitest.Times(1, always), oaitest.Respond(503, "", "Retry-After", "20"))))
		start, idled := time.Now(), time.Duration(0)
		_, err := client.Session(Options{Idle: func(wait func()) {
			before := time.Now()
			wait()
			idled += time.Since(before)
		}}).Get(t.Context(), site)
		if err != nil || time.Since(start) != 20*time.Second || idled != 20*time.Second {
			t.Errorf("got %v after %v, of which %v idle", err, time.Since(start), idled)
		}
	})
}

func TestLongRetryAfterHoldsTheWholeHost(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, network := clientFor(
			page(oaitest.When(oaitest.Times(1, always), oaitest.Respond(429, "", "Retry-After", "86400"))))
		until := time.Now().Add(24 * time.Hour)
		for _, url := range []string{site, site + "other"} {
			_, err := client.Session(Options{}).Get(t.Context(), url)
			if Cause(err).Kind != Deferred || !Cause(err).NotBefore.Equal(until) {
				t.Errorf("%s: %v", url, err)
			}
		}
		holds := client.Holds()
		if network.Requests("a.example") != 1 || len(holds) != 1 || holds[0].Host != "a.example" {
			t.Errorf("%d requests, holds %v", network.Requests("a.example"), holds)
		}
		time.Sleep(25 * time.Hour)
		if _, err := client.Session(Options{}).Get(t.Context(), site); err != nil || len(client.Holds()) != 0 {
			t.Errorf("next day: %v, holds %v", err, client.Holds())
		}
	})
}

func TestCancelledWaitFreesTheHost(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, _ := clientFor(page())
		client.Hold("a.example", time.Now().Add(30*time.Second))
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		if _, err := client.Session(Options{}).Get(ctx, site); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("got %v", err)
		}
		if _, err := client.Session(Options{}).Get(t.Context(), site); err != nil {
			t.Error(err)
		}
	})
}

func compress[W io.WriteCloser](newWriter func(io.Writer) W, text string) string {
	var buffer bytes.Buffer
	writer := newWriter(&buffer)
	_, _ = io.WriteString(writer, text)
	_ = writer.Close()
	return buffer.String()
}

func gzipped(text string) string { return compress(gzip.NewWriter, text) }

func TestCompression(t *testing.T) {
	lowZlib := func(w io.Writer) *zlib.Writer { writer, _ := zlib.NewWriterLevel(w, 3); return writer }
	raw := func(w io.Writer) *flate.Writer { writer, _ := flate.NewWriter(w, flate.BestSpeed); return writer }
	for _, c := range []struct {
		name, body, label string
		warns             bool
	}{
		{"honest", gzipped("text"), "gzip", false},
		{"zlib", compress(zlib.NewWriter, "text"), "deflate", false},
		{"zlib at a low level", compress(lowZlib, "text"), "deflate", false},
		{"notice before, unannounced", "Warning: x\n" + gzipped("text"), "", true},
		{"raw deflate", compress(raw, "text"), "deflate", false},
		{"notice after", gzipped("text") + "<b>Notice</b>: undefined index", "gzip", false},
		{"short notice after", gzipped("text") + "\n", "gzip", false},
		{"notice before", "<b>Notice</b>" + gzipped("text"), "gzip", true},
		{"unannounced", gzipped("text"), "", true},
		{"twice", gzipped(gzipped("text")), "gzip", true},
		{"mislabelled", "text", "gzip", true},
	} {
		t.Run(c.name, func(t *testing.T) {
			client, _ := clientFor(page(oaitest.Respond(200, c.body, "Content-Encoding", c.label)))
			response, err := client.Session(Options{}).Do(t.Context(), Request{URL: site})
			if err != nil || response.Err() != nil || string(response.Body) != "text" ||
				(len(response.Warnings) > 0) != c.warns {
				t.Errorf("got %+v, %v", response, err)
			}
		})
	}
}

func TestBrokenCompressionIsTurnedOff(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		wantsGzip := func(r *http.Request) bool { return r.Header.Get("Accept-Encoding") == "gzip" }
		client, _ := clientFor(
			page(oaitest.When(wantsGzip, oaitest.Respond(200, gzipped("text")[:14], "Content-Encoding", "gzip"))))
		response, err := client.Session(Options{}).Get(t.Context(), site)
		if err != nil || string(response.Body) != "text" {
			t.Errorf("got %+v, %v", response, err)
		}
	})
}

func TestNamedFailures(t *testing.T) {
	const down, blocked = registry.StatusDown, registry.StatusBlocked
	for _, c := range []struct {
		fault  oaitest.Fault
		kind   Kind
		status registry.Status
		reason string
	}{
		{oaitest.Respond(404, "<title>Not\x1b\n here &amp; gone</title>"), BadStatus, down,
			"HTTP 404 Not Found, titled “Not here & gone”."},
		{oaitest.Respond(401, ""), Refused, blocked, "wants a user and password"},
		{oaitest.Respond(403, "", "cf-mitigated", "challenge"), BotWall, blocked, "Cloudflare"},
		{oaitest.Respond(202, "", "x-amzn-waf-action", "challenge"), BotWall, blocked, "AWS WAF"},
		{oaitest.Respond(200, `<html><script id="anubis_challenge"></script>`), BotWall, blocked, "Anubis"},
		{oaitest.Respond(200, `<html><title>Making sure you&#39;re not a bot!</title>`), BotWall, blocked, "Anubis"},
		{oaitest.Respond(503, `<html><title>Just a moment...</title>`), BotWall, blocked, "Cloudflare"},
		{oaitest.Respond(302, "", "Location", site), BadRedirect, down, "loop"},
		{oaitest.Respond(302, "", "Location", "ftp://b.example/"), BadRedirect, down, "no http or https URL"},
		{oaitest.Respond(302, "", "Location", "http://nowhere.example/"), NoSuchHost, down,
			"After a redirect, the host name nowhere.example"},
		{oaitest.Respond(200, strings.Repeat(gzipped(strings.Repeat(" ", 1<<20)), 65)), TooLarge, down, "64 MiB"},
		{oaitest.Edit(func(_ *http.Request, a *oaitest.Answer) { a.Drop = true }), Dropped, down, "breaks off"},
		{oaitest.Edit(func(r *http.Request, _ *oaitest.Answer) { <-r.Context().Done() }), Timeout, down,
			"time limit of 2m0s"},
	} {
		synctest.Test(t, func(t *testing.T) {
			client, _ := clientFor(page(c.fault))
			_, err := client.Session(Options{}).Get(t.Context(), site)
			got := Cause(err)
			if got.Kind != c.kind || got.Status() != c.status || !strings.Contains(got.Reason, c.reason) {
				t.Errorf("got %+v, want %s, %s and %q", got, c.kind, c.status, c.reason)
			}
		})
	}
}

func TestRecordAboutBotWallsIsNoBotWall(t *testing.T) {
	response := Response{Status: http.StatusOK, Body: []byte("<OAI-PMH><title>On anubis_challenge</title></OAI-PMH>")}
	if err := response.Err(); err != nil {
		t.Error(err)
	}
}

func TestRealConnections(t *testing.T) {
	selfSigned := httptest.NewUnstartedServer(page())
	selfSigned.Config.ErrorLog = log.New(io.Discard, "", 0)
	selfSigned.StartTLS()
	defer selfSigned.Close()
	endless := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_ = http.NewResponseController(w).Flush()
		<-r.Context().Done()
	}))
	defer endless.Close()
	for _, c := range []struct {
		url, reason string
		timeout     time.Duration
	}{
		{selfSigned.URL, "Its TLS certificate is ", time.Minute},
		{strings.Replace(endless.URL, "http:", "https:", 1), "No TLS connection", time.Minute},
		{endless.URL, "time limit", 50 * time.Millisecond},
	} {
		_, err := New(Config{RetryWait: 1}).Session(Options{Typed: c.url, Timeout: c.timeout}).Get(t.Context(), c.url)
		if !strings.Contains(Cause(err).Reason, c.reason) {
			t.Errorf("got %v, want %q", err, c.reason)
		}
	}
}

func TestMovedStopsAtTheFirstTemporaryRedirect(t *testing.T) {
	client, network := clientFor(page(oaitest.Respond(301, "", "Location", "//b.example/")))
	network.Handle("http://b.example/", page(oaitest.Respond(302, "", "Location", "/c")))
	network.Handle("http://b.example/c", page(oaitest.Respond(308, "", "Location", "d")))
	network.Handle("http://b.example/d", page())
	response, err := client.Session(Options{}).Get(t.Context(), site)
	if err != nil || response.Moved != "http://b.example/" || response.URL != "http://b.example/d" {
		t.Errorf("got %+v, %v", response, err)
	}
}

func TestCookiesComeBackAndAreNotShown(t *testing.T) {
	noCookie := func(r *http.Request) bool { return len(r.Cookies()) == 0 }
	client, _ := clientFor(page(oaitest.Respond(200, "", "Set-Cookie", "a=2", "Server", "x"),
		oaitest.When(noCookie, oaitest.Respond(302, "", "Location", site, "Set-Cookie", "a=1"))))
	response, err := client.Session(Options{}).Get(t.Context(), site)
	if err != nil || fmt.Sprint(response.Headers()) != "[{Server x}]" {
		t.Errorf("got %+v, %v", response, err)
	}
}
