package fetch

import (
	"errors"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"syscall"

	"golang.org/x/net/idna"
)

var (
	// reserved is what IANA's special-purpose registries hold beyond the ranges that netip knows.
	reserved = prefixes("0.0.0.0/8", "100.64.0.0/10", "192.0.0.0/24", "192.0.2.0/24", "192.88.99.0/24", "198.18.0.0/15",
		"198.51.100.0/24", "203.0.113.0/24", "240.0.0.0/4", "2001::/23", "2001:db8::/32", "3fff::/20")
	globalIPv6 = netip.MustParsePrefix("2000::/3")
	nat64      = netip.MustParsePrefix("64:ff9b::/96")
	sixToFour  = netip.MustParsePrefix("2002::/16")
	// Resolvers read such a name as an address: 2130706433, 0x7f.1 and 127.1 are all loopback.
	endsInNumber = regexp.MustCompile(`(^|\.)(\d+|0x[\da-f]*)$`)

	errPrivate = errors.New("private address")
)

func prefixes(texts ...string) []netip.Prefix {
	parsed := make([]netip.Prefix, len(texts))
	for i, text := range texts {
		parsed[i] = netip.MustParsePrefix(text)
	}
	return parsed
}

// Public reports whether an address belongs to the public internet. An IPv6 address that wraps an IPv4 one is judged
// by that.
func Public(address netip.Addr) bool {
	address = address.WithZone("").Unmap()
	switch bytes := address.As16(); {
	case nat64.Contains(address):
		address = netip.AddrFrom4([4]byte(bytes[12:]))
	case sixToFour.Contains(address):
		address = netip.AddrFrom4([4]byte(bytes[2:6]))
	}
	return address.IsGlobalUnicast() && !address.IsPrivate() && (address.Is4() || globalIPv6.Contains(address)) &&
		!slices.ContainsFunc(reserved, func(p netip.Prefix) bool { return p.Contains(address) })
}

// PrivateHost reports whether a host's name alone shows that it is private. It makes no DNS lookup.
func PrivateHost(host string) bool {
	host = hostKey(host)
	if address, err := netip.ParseAddr(host); err == nil {
		return !Public(address)
	}
	return host == "" || host == "localhost" || strings.HasSuffix(host, ".localhost") || endsInNumber.MatchString(host)
}

// hostKey spells a host name as it goes on the wire.
func hostKey(host string) string {
	if ascii, err := idna.Lookup.ToASCII(host); err == nil {
		host = ascii
	}
	return strings.TrimRight(strings.ToLower(host), ".")
}

// guardDial runs after a name is resolved and before a packet is sent, so no DNS answer gets round it.
func guardDial(_, address string, _ syscall.RawConn) error {
	if resolved, err := netip.ParseAddrPort(address); err != nil || !Public(resolved.Addr()) {
		return errPrivate
	}
	return nil
}

// sameServer reports whether two URLs have one host and one port. The default ports of http and https count as one.
func sameServer(a, b *url.URL) bool {
	return hostKey(a.Hostname()) == hostKey(b.Hostname()) && ownPort(a) == ownPort(b)
}

func ownPort(u *url.URL) string {
	if port := u.Port(); port != "80" && port != "443" {
		return port
	}
	return ""
}
