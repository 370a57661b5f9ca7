package views

import (
	"slices"

	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// workShown bounds each list of visits, of which a large harvest has thousands.
const workShown = 50

// Managed is the repository that the operator has looked up.
type Managed struct {
	Asked      string               // as typed
	Repository *registry.Repository // nil if there is none
	Claim      registry.Claim       // zero if nobody owns it
	Notes      registry.Notes
}

func adminNavigation() []link {
	return []link{
		{"Visits", "/admin"},
		{"Suggestions", "/admin/suggestions"},
		{"Failures", "/admin/failures"},
		{"Manage", "/admin/repository"},
		{"Removed", "/admin/removed"},
		{"Collections", "/admin/curators"},
		{"Catalogue", "/admin/catalogue"},
	}
}

func requestCause(request registry.VisitRequest) string {
	switch {
	case request.Revisit:
		return "revisit"
	case request.Origin.Kind == registry.OriginSuggestion:
		return "suggested"
	}
	return "added"
}

func delegable(tree collection.Tree) collection.Tree {
	return slices.DeleteFunc(slices.Clone(tree), func(node collection.Node) bool { return node.Builtin })
}

func curatorOf(curators []registry.Curator, slug string) (registry.Curator, bool) {
	i := slices.IndexFunc(curators, func(c registry.Curator) bool { return c.Slug == slug })
	if i < 0 {
		return registry.Curator{}, false
	}
	return curators[i], true
}
