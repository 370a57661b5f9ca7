package web

import (
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/harvest/conformance"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

func (p *livePortal) publish(url, text string) {
	p.network.Handle(url, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, text+"\n") }))
}

func (p *livePortal) beginClaim(id registry.ID) *tab {
	p.t.Helper()
	claimant := p.newTab(p.server.site.RepositoryURL(id), http.StatusOK)
	return claimant.goTo(claimant.href("#claim"), http.StatusOK).act("begin", http.StatusOK)
}

// claim proves a claim by the file, which stays published.
func (p *livePortal) claim(id registry.ID) (owner *tab, secret string) {
	p.t.Helper()
	owner = p.beginClaim(id)
	p.publish(owner.text("#file"), owner.text("#token"))
	return owner, owner.send("#in-file form", http.StatusOK).text("#new-secret")
}

func TestAClaimIsProvedInIdentify(t *testing.T) {
	p := newLivePortal(t, func(c *Config, _ *contribution.Config) { c.PublicURL = "https://library.example/registry" })
	id := p.harvested(endpointURL, mapLibrary())
	owner, stranger := p.beginClaim(id), p.beginClaim(id)
	token := owner.text("#token")
	owner.send("#in-identify form", http.StatusUnprocessableEntity).wantWithin("#problem", "the token is not in it")
	p.restart()

	container := strings.TrimSuffix(strings.TrimPrefix(owner.text("#container"), "<description>"), "</description>")
	p.network.Handle(endpointURL, mapLibrary(container))
	if report := must(conformance.Check(t.Context(), p.service.Client.Session(fetch.Options{}), endpointURL)); report.Verdict == registry.Fail {
		t.Errorf("the container to copy makes the repository fail: %+v", report.Checks)
	}
	stranger.send("#in-identify form", http.StatusUnprocessableEntity)
	secret := owner.send("#in-identify form", http.StatusOK).text("#new-secret")

	stranger.forge("withdraw", http.StatusForbidden).forge("save", http.StatusForbidden).forge("visit", http.StatusForbidden)
	stranger.act("sign-out", http.StatusOK).forge("prove", http.StatusUnprocessableEntity).wantWithin("#problem", "Get a token first")
	stranger.act("sign-in", http.StatusForbidden, "secret", token).act("sign-in", http.StatusForbidden, "secret", "")
	owner.act("sign-out", http.StatusOK).want("h1", "Claim this entry")
	owner.act("sign-in", http.StatusOK, "secret", " "+secret+"\n").want("h1", "Your entry")

	cookie := p.do(requestWith(http.MethodPost, owner.address.Path, "do=begin", "Content-Type", "application/x-www-form-urlencoded"), http.StatusSeeOther)
	wantHolds(t, cookie.Header().Get("Set-Cookie"), "Path=/registry/repositories/"+string(id)+"/owner;", "HttpOnly", "Secure", "SameSite=Lax")
	p.wantNotLogged(must(p.Store.Claims().Get(string(id))), secret)
}

func TestAFileOnAnotherHostProvesNothing(t *testing.T) {
	p := newLivePortal(t)
	claimant := p.beginClaim(p.harvested(endpointURL, mapLibrary()))
	claimant.send("#in-file form", http.StatusUnprocessableEntity).wantWithin("#problem", "could not be read", "404")
	p.publish("http://elsewhere.example/token", claimant.text("#token"))
	p.network.Handle(claimant.text("#file"), http.RedirectHandler("http://elsewhere.example/token", http.StatusFound))
	claimant.send("#in-file form", http.StatusUnprocessableEntity).wantWithin("#problem", "another host")
}

func TestALaterProofReplacesTheSecret(t *testing.T) {
	p := newLivePortal(t)
	id := p.harvested(endpointURL, mapLibrary())
	first := p.beginClaim(id)
	file, firstToken := first.text("#file"), first.text("#token")
	p.publish(file, firstToken)
	first.send("#in-file form", http.StatusOK)

	second := p.beginClaim(id)
	first.goTo("", http.StatusOK).want("h1", "Your entry")
	p.publish(file, firstToken+"\n"+second.text("#token"))
	second.send("#in-file form", http.StatusOK).want("h1", "Your entry")
	// The first token is still published, and spent.
	first.forge("save", http.StatusForbidden).send("#in-file form", http.StatusUnprocessableEntity)
	p.admin("DELETE /claims/"+string(id), "", http.StatusNoContent)
	first.goTo("", http.StatusOK).send("#in-file form", http.StatusUnprocessableEntity)
	second.forge("save", http.StatusForbidden)
}

func TestAClaimStaysWithItsEndpoint(t *testing.T) {
	const otherURL = "http://other.example/oai"
	for name, change := range map[string]func(*livePortal, *tab){
		"a move": func(p *livePortal, owner *tab) {
			p.network.Handle(otherURL, mapLibrary())
			p.network.Handle(endpointURL, http.RedirectHandler(otherURL+"?verb=Identify", http.StatusMovedPermanently))
			owner.act("visit", http.StatusOK)
			p.settle()
		},
		"a merge": func(p *livePortal, _ *tab) {
			p.harvested(otherURL, mapLibrary())
			p.admin("POST /merges", `{"duplicate": "`+endpointURL+`", "kept": "`+otherURL+`"}`, http.StatusNoContent)
		},
	} {
		t.Run(name, func(t *testing.T) {
			p := newLivePortal(t)
			owner, secret := p.claim(p.harvested(endpointURL, mapLibrary()))
			change(p, owner)
			owner.goTo("", http.StatusOK).want(".base-url", otherURL)
			owner.forge("withdraw", http.StatusForbidden)
			p.newTab(owner.address.Path, http.StatusOK).act("sign-in", http.StatusForbidden, "secret", secret)
		})
	}
}

func TestOwnersNotesAreSearchableAndBounded(t *testing.T) {
	p := newLivePortal(t)
	id := p.harvested(endpointURL, mapLibrary())
	owner, _ := p.claim(id)
	owner.act("save", http.StatusOK, "description", "Portolan\x00\r\n<b>atlases</b>", "subjects", "Cartography\r\n\r\n海図\r\nCartography")
	owner.wantWithin("#done", "Saved")
	p.wantFound("/repositories?q=portolan+海図", 1)
	p.open(p.server.site.RepositoryURL(id)).wantWithin("#note", "From the owner", "Portolan <b>atlases</b>")

	var subjects []string
	for i := range registry.MaxNoteSubjects + 1 {
		subjects = append(subjects, fmt.Sprint("subject", i))
	}
	long := strings.Repeat("é", registry.MaxNoteDescription+1)
	owner.act("save", http.StatusUnprocessableEntity, "description", long).want("#description", long)
	owner.act("save", http.StatusUnprocessableEntity, "description", "", "subjects", long).wantWithin("#problem", "at most 100 characters")
	owner.act("save", http.StatusUnprocessableEntity, "subjects", strings.Join(subjects, "\n")).wantWithin("#problem", "at most 20 subjects")

	setPage := owner.href("#sets .rows a")
	owner.goTo(setPage, http.StatusOK).act("save", http.StatusOK, "description", "Soundings of the Baltic").wantWithin("#sets", "Your note")
	p.wantFound("/sets?q=baltic", 1)
	owner.goTo(setPage, http.StatusOK).act("save", http.StatusOK, "description", "")
	p.wantFound("/sets?q=baltic", 0)
	owner.goTo("?spec=none", http.StatusNotFound).forge("save", http.StatusNotFound)

	p.operatorAt("/admin/repository?name="+string(id)).act("disown", http.StatusOK).wantWithin("#claim", "Nobody")
	p.wantFound("/repositories?q=portolan&expand=false", 0)
}

func TestNotesAreBoundedInNumber(t *testing.T) {
	p := newLivePortal(t)
	library := mapLibrary()
	library.Sets = oaitest.Of(oaitest.Set{Spec: "0"}, oaitest.Set{Spec: "new"})
	id := p.harvested(endpointURL, library)
	for i := range 500 {
		if err := p.Store.SaveNote(registry.Note{Repository: id, Set: fmt.Sprint(i), Description: "Old"}); err != nil {
			t.Fatal(err)
		}
	}
	owner, _ := p.claim(id)
	owner.goTo("?spec=new", http.StatusOK).act("save", http.StatusUnprocessableEntity, "description", "New").wantWithin("#problem", "at most 500")
	owner.goTo("?spec=499", http.StatusOK).act("save", http.StatusOK, "description", "") // a note on a set that has gone
	owner.goTo("?spec=new", http.StatusOK).act("save", http.StatusOK, "description", "New")
}

func TestANoteListsNoRepositoryThatNeverAnswered(t *testing.T) {
	p := newLivePortal(t)
	owner, _ := p.claim(p.harvested(endpointURL, http.NotFoundHandler()))
	owner.act("save", http.StatusOK, "description", "Portolan")
	p.wantFound("/repositories?q=portolan&expand=false", 0)
}

func TestAnOwnerPagesThroughSets(t *testing.T) {
	p := newLivePortal(t)
	library := mapLibrary()
	library.Sets = oaitest.List[oaitest.Set]{Len: setsPerPage + 1, At: func(i int) oaitest.Set { return oaitest.Set{Spec: fmt.Sprintf("s%02d", i)} }}
	owner, _ := p.claim(p.harvested(endpointURL, library))
	owner.goTo(owner.href(`[rel="next"]`), http.StatusOK).goTo(owner.href("#sets .rows a"), http.StatusOK)
	owner.act("save", http.StatusOK, "subjects", "Last").want("#sets .rows code", "s50")
}

func TestAnOwnerAsksForAVisitAndWithdraws(t *testing.T) {
	p := newLivePortal(t)
	owner, _ := p.claim(p.harvested(endpointURL, mapLibrary()))
	p.network.Handle(endpointURL, &oaitest.Repository{Name: "Renamed"})
	owner.act("visit", http.StatusOK)
	p.settle()
	p.wantFound("/repositories?q=renamed", 1)
	p.restart()
	owner.act("visit", http.StatusTooManyRequests).wantWithin("#problem", "one visit an hour", "60 minutes")

	owner.act("withdraw", http.StatusUnprocessableEntity).act("withdraw", http.StatusOK, "sure", "yes").wantWithin("#done", "Renamed")
	p.wantFound("/repositories", 0)
	p.harvested("http://friend.example/oai", &oaitest.Repository{Name: "Friend", Friends: []string{endpointURL}})
	p.await("the friend's links", func() bool { work := p.service.Harvester.Activity(); return work.Queued+len(work.Running) == 0 })
	p.get("/api/v1/lookup?url="+endpointURL, http.StatusNotFound)
	wantHolds(t, p.admin("GET /removals", "", http.StatusOK), "Withdrawn by its owner")
}

func TestAnOwnerAddsAWebsiteAndAnOrganisation(t *testing.T) {
	p := newLivePortal(t)
	visit := registrytest.Visit(endpointURL, "Map Library")
	visit.Repository.Profile = registry.Profile{
		Software: registry.Finding{Value: "koha"}, Website: registry.Finding{Value: "https://maps.example/"},
		Organisation: registry.Finding{Value: "Map Society", Label: "Map Society"},
	}
	id := p.Add(visit)[0]
	p.open(repositoryPath(id)).want("#organisation bdi, #website a", "Map Society", "https://maps.example/")

	owner, _ := p.claim(id)
	for _, bad := range []string{"javascript:alert(1)", "our site", "https://user:secret@maps.example/"} {
		owner.act("save", http.StatusUnprocessableEntity, "website", bad).wantWithin("#problem", "The website must be")
	}
	owner.act("save", http.StatusOK, "website", " library.example/maps#top ", "organisation", "Saltmere <University>")
	p.open(repositoryPath(id)).want("#organisation bdi, #website a", "Saltmere <University>", "https://library.example/maps#top")
	p.wantFound("/repositories?q=saltmere", 1)
	if got := getJSON[api.Repository](p.portal, api.Root+repositoryPath(id)); got.Organisation != "Saltmere <University>" {
		t.Errorf("the API gives the organisation %q", got.Organisation)
	}
	owner.act("save", http.StatusOK, "website", "", "organisation", "")
	p.open(repositoryPath(id)).want("#organisation bdi, #note", "Map Society")
}
