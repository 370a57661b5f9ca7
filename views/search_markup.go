package views

import (
	"context"

	"github.com/a-h/templ"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// hitParts says where the words were found, and shows them there.
func hitParts(p *Page, parts []matchedPart, format string) templ.Component {
	return written(func(ctx context.Context, m *markup) {
		for i := range parts {
			m.hitPart(ctx, p, &parts[i], format)
		}
	})
}

func (m *markup) hitPart(ctx context.Context, p *Page, at *matchedPart, format string) {
	if at.own {
		m.add(`<li><a class="kind" href="%">%</a><div>`, at.address(p.Site), t(ctx, at.kind()))
		if len(at.texts) == 0 {
			m.add(`<span class="muted">%</span> `, t(ctx, "Found in its name"))
		}
	} else {
		m.add(`<li><span class="kind">%</span><div><a href="%" dir="auto">`, t(ctx, at.kind()), at.address(p.Site))
		m.marked(at.name)
		m.add(`</a> `)
		if at.Part.Kind == registry.PartRecord && at.SetName != "" {
			m.component(ctx, inSet(at.SetName))
		}
	}
	for _, text := range at.texts {
		m.add(`<p><span class="muted">`)
		m.component(ctx, sentence(fieldLabel(text.Field)))
		m.add(`:</span> <bdi>`)
		m.marked(text.Fragments)
		m.add(`</bdi></p>`)
	}
	m.add(`</div>`)
	if at.isOtherSet() {
		m.bagToggle(ctx, p, t(ctx, "Add set"), bag.Place{Repository: at.Part.Repository, Set: at.SetSpec}, at.SetName, format)
	}
	m.add(`</li>`)
}

// bagToggle is bagButton with another label.
func bagToggle(p *Page, label string, id registry.ID, spec, name, format string) templ.Component {
	return written(func(ctx context.Context, m *markup) {
		m.bagToggle(ctx, p, t(ctx, label), bag.Place{Repository: id, Set: spec}, name, format)
	})
}

// bagToggle writes a bagForm with one button.
func (m *markup) bagToggle(ctx context.Context, p *Page, label string, place bag.Place, name, format string) {
	anchor, held := placeAnchor(place), p.Bag.Places[place] > 0
	m.add(`<div class="bag-toggle" id="%" data-bag><form class="bag-form" method="post" action="%">`,
		anchor, p.toggleURL(place, held, format))
	m.add(`<input type="hidden" name="back" value="%#%">`, p.Bag.Back, anchor)
	if held {
		m.add(`<button class="button small held" title="%">%<span class="visually-hidden">%</span></button>`,
			t(ctx, "Remove from the bag"), t(ctx, "In bag"), t(ctx, ", remove: {0}", name))
	} else {
		m.add(`<button class="button small">%<span class="visually-hidden">: <bdi>%</bdi></span></button>`, label, name)
	}
	m.add(`</form></div>`)
}

// facetValues lists values as links that add them to a search as filters, or take them away again.
func facetValues(links *searchLinks, counts query.FacetCounts) templ.Component {
	return written(func(ctx context.Context, m *markup) {
		m.add(`<ul class="values">`)
		for _, v := range counts.Values {
			address := links.toggled(counts.Facet, v.Value)
			if links.has(counts.Facet, v.Value) {
				m.add(`<li><a href="%" aria-current="true"><span class="visually-hidden">% </span>`,
					address, t(ctx, "Remove the filter"))
			} else {
				m.add(`<li><a href="%">`, address)
			}
			m.add(`<bdi>%</bdi> <span>%</span></a></li>`, valueLabel(ctx, counts.Facet, v), number(ctx, v.Count))
		}
		m.add(`</ul>`)
	})
}
