package profile

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// ordinaryWords are names of platforms that mean something else beside other words, as in "pure mathematics".
var ordinaryWords = []string{"alma", "atom", "diva", "hal", "ops", "opus", "pure"}

// CutSoftware finds the name of a platform among search words, and returns the platform and the other words.
func CutSoftware(words string) (software registry.Finding, rest string, found bool) {
	typed := strings.Fields(words)
	for _, p := range platforms {
		if len(typed) > 1 && slices.Contains(ordinaryWords, p.slug) {
			continue
		}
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
