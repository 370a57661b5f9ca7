package ratelimit

import (
	"fmt"
	"net/http"
	"net/netip"
	"slices"
	"strings"
)

// Proxies are the networks whose X-Forwarded-For is believed.
type Proxies []netip.Prefix

// ParseProxies reads networks in CIDR notation, and single addresses.
func ParseProxies(texts []string) (Proxies, error) {
	var proxies Proxies
	for _, text := range texts {
		text = strings.TrimSpace(text)
		network, err := netip.ParsePrefix(text)
		if address := parseAddress(text); address.IsValid() {
			network, err = address.Prefix(address.BitLen())
		}
		if err != nil {
			return nil, fmt.Errorf("a trusted proxy must look like 127.0.0.1 or 10.0.0.0/8, not %q", text)
		}
		proxies = append(proxies, network)
	}
	return proxies, nil
}

// Client returns the address that a request came from. It is the zero address if the request came by no network.
//
// Each proxy appends the address that called it to X-Forwarded-For. So the list is read from its end,
// up to the first address that is no trusted proxy: what stands before that, the client may have made up.
func (p Proxies) Client(r *http.Request) netip.Addr {
	client := parseAddress(r.RemoteAddr)
	if !p.trust(client) {
		return client
	}
	for _, hop := range slices.Backward(strings.Split(strings.Join(r.Header.Values("X-Forwarded-For"), ","), ",")) {
		caller := parseAddress(strings.TrimSpace(hop))
		if !caller.IsValid() || !p.trust(client) {
			break
		}
		client = caller
	}
	return client
}

func (p Proxies) trust(address netip.Addr) bool {
	return slices.ContainsFunc(p, func(network netip.Prefix) bool { return network.Contains(address) })
}

// parseAddress reads an address with or without a port, and returns the zero address for anything else.
func parseAddress(text string) netip.Addr {
	withPort, err := netip.ParseAddrPort(text)
	address := withPort.Addr()
	if err != nil {
		address, _ = netip.ParseAddr(text)
	}
	return address.WithZone("").Unmap()
}
