package profile

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// CutSoftware finds the name of a platform among search words, and returns the platform and the other words.
func CutSoftware(words string) (software registry.Finding, rest string, found bool) {
	typed := strings.Fields(words)
	for _, p := range platforms {
		for _, name := range [][]string{strings.Fields(p.label), {p.slug}} {
			for i := 0; i+len(name) <= len(typed); i++ {
				if slices.EqualFunc(typed[i:i+len(name)], name, strings.EqualFold) {
					rest := slices.Concat(typed[:i], typed[i+len(name):])
					return registry.Finding{Value: p.slug, Label: p.label}, strings.Join(rest, " "), true
				}
			}
		}
	}
	return registry.Finding{}, words, false
}
