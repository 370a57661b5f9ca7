package web

import (
	"encoding/json"
	"net/http"
	"testing"

	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func (p *livePortal) createCollections(collections ...registry.Collection) {
	p.t.Helper()
	for _, c := range collections {
		if err := p.config.Collections.Create(p.t.Context(), c); err != nil {
			p.t.Fatal(err)
		}
	}
}

func (p *livePortal) delegate(slug string) (delegation api.Delegation) {
	p.t.Helper()
	if err := json.Unmarshal([]byte(p.admin("POST /curators/"+slug, "", http.StatusCreated)), &delegation); err != nil {
		p.t.Fatal(err)
	}
	return delegation
}

func TestACuratorEditsOneCollection(t *testing.T) {
	p := newLivePortal(t)
	ids := p.Add(registrytest.Visit(endpointURL, "Maps"), registrytest.Visit("http://globes.example/oai", "Globes"), registrytest.Visit("http://c.example/oai", "Charts"))
	p.createCollections(registry.Collection{Slug: "all", Name: "All"}, registry.Collection{Slug: "maps", Name: "Maps", Parent: "all"})
	operator := p.operatorAt("/admin/curators").send(`[data-slug="maps"] form`, http.StatusOK)
	secret := operator.text("#new-secret")

	curator := p.newTab("/collections/maps", http.StatusOK)
	curator.goTo(curator.href("#curate"), http.StatusOK).forge("save", http.StatusForbidden).act("sign-in", http.StatusOK, "secret", secret)
	curator.act("add", http.StatusOK, "repositories", endpointURL+"\r\nhttp://example.com/repositories/"+string(ids[1])+"#sets")
	curator.act("add", http.StatusUnprocessableEntity, "repositories", "unknown.example/oai").want("#repositories", "unknown.example/oai")
	curator.act("save", http.StatusUnprocessableEntity, "name", " ").wantWithin("#problem", "needs a name")
	curator.act("save", http.StatusOK, "name", "Old maps", "query", "http://example.com/search?q=charts")
	p.wantFound("/repositories?collection=all", 3)
	curator.act("remove", http.StatusOK).wantWithin("#size", "2 repositories")
	p.open("/collections/maps").want("h1", "Old maps")

	curator.goTo("/collections/all/curator", http.StatusOK).act("sign-in", http.StatusForbidden, "secret", secret)
	p.do(requestWith(http.MethodPost, "/collections/all/curator", "do=save&name=Mine",
		"Content-Type", "application/x-www-form-urlencoded", "Cookie", "oaiscout_curator="+secret), http.StatusForbidden)
	stored := must(p.Store.Curators().Get("maps"))
	operator.goTo("", http.StatusOK).act("revoke", http.StatusOK).want("#new-secret")
	curator.goTo("/collections/maps/curator", http.StatusOK).forge("save", http.StatusForbidden)
	p.wantNotLogged(stored, secret)
}

func TestADelegationEnds(t *testing.T) {
	p := newLivePortal(t)
	maps := registry.Collection{Slug: "maps", Name: "Maps"}
	p.createCollections(maps)
	signIn := func(d api.Delegation, status int) {
		t.Helper()
		p.newTab(d.Page, http.StatusOK).act("sign-in", status, "secret", d.Secret)
	}
	replaced, current := p.delegate("maps"), p.delegate("maps")
	signIn(replaced, http.StatusForbidden)
	signIn(current, http.StatusOK)
	if err := p.config.Collections.Delete(t.Context(), "maps"); err != nil {
		t.Fatal(err)
	}
	p.admin("POST /curators/maps", "", http.StatusNotFound)
	p.createCollections(maps)
	signIn(current, http.StatusForbidden)
	wantHolds(t, p.admin("DELETE /curators/maps", "", http.StatusUnprocessableEntity), "has no curator")
	p.admin("POST /curators/platform-dspace", "", http.StatusUnprocessableEntity)
}
