package ratelimit

import (
	"net/http"
	"net/netip"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestLimiterRefusesAndRecovers(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		limiter, client := New(2, time.Minute), netip.MustParseAddr("192.0.2.1")
		want := func(what string, got, want time.Duration) {
			t.Helper()
			if got.Round(time.Millisecond) != want {
				t.Errorf("%s: wait %v, want %v", what, got, want)
			}
		}
		want("looking", limiter.Wait(client), 0)
		want("first", limiter.Take(client), 0)
		want("second", limiter.Take(client), 0)
		want("third", limiter.Take(client), 30*time.Second)
		want("another client", limiter.Take(client.Next()), 0)
		time.Sleep(20 * time.Second)
		want("too soon", limiter.Take(client), 10*time.Second)
		time.Sleep(11 * time.Second)
		want("later", limiter.Take(client), 0)
		want("no limit", New(0, time.Minute).Take(client), 0)
	})
}

func TestIPv6IsLimitedByNetwork(t *testing.T) {
	limiter := New(1, time.Hour)
	limiter.Take(netip.MustParseAddr("2001:db8:0:1::1"))
	if limiter.Take(netip.MustParseAddr("2001:db8:0:1:ffff::2")) == 0 {
		t.Error("another address in one /64 has a limit of its own")
	}
	if limiter.Take(netip.MustParseAddr("2001:db8:0:2::1")) != 0 {
		t.Error("another /64 shares the limit")
	}
}

func TestMemoryIsBoundedAndABusyClientIsRemembered(t *testing.T) {
	limiter, busy := New(1, time.Hour), netip.MustParseAddr("192.0.2.1")
	limiter.Take(busy)
	stranger := netip.MustParseAddr("10.0.0.0")
	for i := range 2 * maxClients {
		stranger = stranger.Next()
		limiter.Take(stranger)
		if i%1000 == 0 && limiter.Take(busy) == 0 {
			t.Fatalf("the busy client was forgotten after %d others", i)
		}
	}
	if held := limiter.buckets.Len(); held > maxClients {
		t.Errorf("%d clients are held", held)
	}
}

func TestClient(t *testing.T) {
	proxies, err := ParseProxies([]string{"127.0.0.1", " 10.0.0.0/8", "::1"})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ name, peer, forwarded, want string }{
		{"direct", "192.0.2.1:5", "", "192.0.2.1"},
		{"a stranger's header", "192.0.2.1:5", "198.51.100.7", "192.0.2.1"},
		{"one proxy", "127.0.0.1:5", "198.51.100.7", "198.51.100.7"},
		{"made up by the client", "127.0.0.1:5", "203.0.113.9, 198.51.100.7", "198.51.100.7"},
		{"two proxies", "[::1]:5", "203.0.113.9, 198.51.100.7, 10.1.1.1", "198.51.100.7"},
		{"two header lines", "127.0.0.1:5", "203.0.113.9\n198.51.100.7", "198.51.100.7"},
		{"with a port", "127.0.0.1:5", "[2001:db8::1]:443", "2001:db8::1"},
		{"IPv4 in IPv6", "[::ffff:127.0.0.1]:5", "::ffff:198.51.100.7", "198.51.100.7"},
		{"nonsense", "127.0.0.1:5", "198.51.100.7, unknown", "127.0.0.1"},
		{"the proxy itself", "127.0.0.1:5", "", "127.0.0.1"},
		{"a socket", "@", "198.51.100.7", "invalid IP"},
	} {
		request := &http.Request{RemoteAddr: c.peer, Header: http.Header{"X-Forwarded-For": strings.Split(c.forwarded, "\n")}}
		if got := proxies.Client(request).String(); got != c.want {
			t.Errorf("%s: %s, want %s", c.name, got, c.want)
		}
	}
	if _, err := ParseProxies([]string{"localhost"}); err == nil || !strings.Contains(err.Error(), `"localhost"`) {
		t.Errorf("a name as a proxy: %v", err)
	}
}
