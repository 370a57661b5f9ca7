package fetch

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"sync/atomic"
	"testing"
)

func TestPublic(t *testing.T) {
	for want, addresses := range map[bool][]string{
		true: {"1.1.1.1", "172.32.0.1", "100.128.0.1", "2606:4700::1", "::ffff:1.1.1.1", "64:ff9b::101:101",
			"2002:101:101::"},
		false: {"0.0.0.0", "0.1.2.3", "10.0.0.1", "100.64.0.1", "127.9.9.9", "169.254.1.1", "172.16.0.1", "192.168.1.1",
			"192.0.0.1", "198.18.0.1",
			"224.0.0.1", "240.0.0.1", "255.255.255.255", "::", "::1", "::10.0.0.1", "::ffff:127.0.0.1",
			"64:ff9b::a00:1", "64:ff9b:1::1",
			"2001::1", "2001:db8::1", "2002:7f00:1::", "fc00::1", "fe80::1%eth0", "fec0::1", "ff02::1"},
	} {
		for _, address := range addresses {
			if Public(netip.MustParseAddr(address)) != want {
				t.Errorf("Public(%s) is not %v", address, want)
			}
		}
	}
}

func TestPrivateHost(t *testing.T) {
	for want, hosts := range map[bool][]string{
		true: {"", "localhost", "LOCALHOST.", "a.localhost", "127.0.0.1.", "::1", "2130706433", "0x7f.1", "0177.0.0.1",
			"127.1", "１２７.０.０.１", "ｌocalhost"},
		false: {"example.org", "localhost.example.org", "10.example.org", "1.1.1.1", "a_b.example", "bücher.example"},
	} {
		for _, host := range hosts {
			if PrivateHost(host) != want {
				t.Errorf("PrivateHost(%q) is not %v", host, want)
			}
		}
	}
}

// listen starts a server on loopback that counts its requests, and redirects to the argument "to".
func listen(t *testing.T) (url string, requests *atomic.Int64) {
	requests = new(atomic.Int64)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		if r.FormValue("to") != "" {
			http.Redirect(w, r, r.FormValue("to"), http.StatusFound)
		}
	}))
	t.Cleanup(server.Close)
	return server.URL, requests
}

func TestOnlyTheTypedServerMayBePrivate(t *testing.T) {
	typed, typedRequests := listen(t)
	other, otherRequests := listen(t)
	client := New(Config{})
	operator := client.Session(Options{Typed: typed})
	if _, err := operator.Get(t.Context(), typed+"?to=/moved"); err != nil {
		t.Fatal(err)
	}
	if _, err := operator.Get(t.Context(), typed+"?to="+other); Cause(err).Kind != Private || !Cause(err).Redirected {
		t.Errorf("a redirect to another private server: %v", err)
	}
	if _, err := client.Session(Options{}).Get(t.Context(), typed); Cause(err).Kind != Private {
		t.Errorf("a stranger's URL: %v", err)
	}
	if typedRequests.Load() != 3 || otherRequests.Load() != 0 {
		t.Errorf("%d and %d requests, want 3 and 0", typedRequests.Load(), otherRequests.Load())
	}
	if _, err := client.Session(Options{AllowPrivate: true}).Get(t.Context(), typed+"?to="+other); err != nil {
		t.Errorf("with the guard off: %v", err)
	}
}

// A name that resolves to a private address passes the check by name, and meets only this one.
func TestDialIsGuarded(t *testing.T) {
	url, requests := listen(t)
	response, err := (&http.Client{Transport: New(Config{}).guarded}).Get(url)
	if err == nil {
		response.Body.Close()
	}
	if !errors.Is(err, errPrivate) || requests.Load() != 0 {
		t.Errorf("got %v after %d requests", err, requests.Load())
	}
}

func TestProxyResolvesNames(t *testing.T) {
	proxy, proxied := listen(t)
	private, asked := listen(t)
	for name, value := range map[string]string{
		"HTTP_PROXY": proxy, "http_proxy": proxy, "NO_PROXY": "", "no_proxy": "",
	} {
		t.Setenv(name, value)
	}
	_, err := New(Config{}).Session(Options{}).Get(t.Context(), "http://repository.example/?to="+private)
	if Cause(err).Kind != Private || proxied.Load() != 1 || asked.Load() != 0 {
		t.Errorf("got %v, with %d requests to the proxy and %d behind it", err, proxied.Load(), asked.Load())
	}
}
