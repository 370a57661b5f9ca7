package web

import (
	"bytes"
	"encoding/json"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/curation/bag/export"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/internal/testkit/registrytest"
)

const (
	chartRoom = "http://charts.example/oai"
	oddSpec   = "maps:a&b=\"c\"\n<img src=x>"
)

func newBagPortal(t *testing.T, config Config) *portal {
	p := newPortal(t, config)
	charts := registrytest.Visit(chartRoom, "Chart room", registrytest.Set("maps", "Maps", ""), registrytest.Set(oddSpec, "Sea maps <img src=x>", ""))
	charts.Repository.Formats = append(charts.Repository.Formats, registry.Format{Prefix: "mods"})
	charts.Cells = []registry.Cell{{Set: "maps", Format: "oai_dc", Count: registry.Count{N: 1200, Precision: registry.Exact}}}
	p.Add(charts, registrytest.Visit("http://scores.example/oai", "Scores"))
	return p
}

// shopper is a browser with cookies and no script.
type shopper struct {
	*portal
	cookie *http.Cookie
}

func (s *shopper) send(request *http.Request, status int) *httptest.ResponseRecorder {
	s.t.Helper()
	if s.cookie != nil {
		request.AddCookie(s.cookie)
	}
	response := s.do(request, status)
	for _, line := range response.Header().Values("Set-Cookie") {
		s.cookie, _ = http.ParseSetCookie(line)
	}
	return response
}

func (s *shopper) visit(target string) document {
	s.t.Helper()
	target, _, _ = strings.Cut(target, "#")
	return s.parse(s.send(httptest.NewRequest(http.MethodGet, target, nil), http.StatusOK))
}

func formPost(action string, fields url.Values) *http.Request {
	request := httptest.NewRequest(http.MethodPost, action, strings.NewReader(fields.Encode()))
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	return request
}

// submit sends the first form that a selector finds, and opens the page that it leads to.
func (s *shopper) submit(page document, selector string, format ...string) document {
	s.t.Helper()
	form := page.Find(selector).First()
	action, ok := form.Attr("action")
	if !ok {
		s.t.Fatalf("no form is %s", selector)
	}
	fields := url.Values{"back": {form.Find("[name=back]").AttrOr("value", "")}, "format": format}
	return s.visit(s.send(formPost(action, fields), http.StatusSeeOther).Header().Get("Location"))
}

func (s *shopper) upload(file string, status int) document {
	s.t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	part, _ := form.CreateFormFile("file", "bag.xml")
	_, _ = part.Write([]byte(file))
	_ = form.Close()
	request := httptest.NewRequest(http.MethodPost, "/bag/import", &body)
	request.Header.Set("Content-Type", form.FormDataContentType())
	return s.parse(s.send(request, status))
}

func TestBagByFormsUnderAPrefix(t *testing.T) {
	s := &shopper{portal: newBagPortal(t, Config{PublicURL: "https://library.example/scout"})}
	s.visit("/scout/bag").wantWithin("main", "Your bag is empty")
	s.send(formPost("/scout/bag/add?repository=absent", nil), http.StatusUnprocessableEntity)
	if bags, _ := store.Collect(s.Store.Bags().All(), store.NoLimit); len(bags) > 0 || s.cookie != nil {
		t.Fatal("a bag was made before anything was added")
	}

	results := s.submit(s.visit("/scout/search?q=maps&view=sets&sort=name"), ".hit:last-child form")
	results.want(".held", "In bag, remove: Sea maps <img src=x>")
	if c := s.cookie; !c.HttpOnly || !c.Secure || c.SameSite != http.SameSiteLaxMode || c.Path != "/scout" || c.MaxAge < 366*24*3600 {
		t.Errorf("the cookie is %s", c)
	}
	s.submit(results, "#bag-all form").want("#bag-size", "2 items")

	page := s.visit("/scout/bag")
	page.want("#bag-summary", "2 items from 1 repository. Expect 1,200 records.")
	page.want("[data-warning=covered]", "Already covered: its parent set “Maps” is in the bag in this format.")
	if markup, _ := page.Html(); strings.Contains(markup, s.cookie.Value) {
		t.Error("the page shows the secret")
	}
	s.visit(page.href("#bag-warnings a")).want(".bag-item h2", "Sea maps <img src=x>")
	page = s.submit(page, "form:has(select[name=format])", "mods")
	page.want(".bag-item option[selected]", "mods", "oai_dc")
	page.want("[data-warning]")

	s.submit(s.visit("/scout/search?q=sea&view=sets"), ".hit form").want("#bag-size", "1 item")
	s.submit(s.visit("/scout/repositories/"+string(registry.IDFor(chartRoom))), ".title-row form").want("#bag-size", "2 items")
	page = s.submit(s.visit("/scout/bag"), `form[action$="/remove"]`)
	page.want(".bag-item h2", "Chart room")
	s.submit(page, ".bag-empty form").wantWithin("main", "Your bag is empty")
}

func TestBagTakesAScatteredResultAndShedsWhatIsCovered(t *testing.T) {
	s := &shopper{portal: newBagPortal(t, Config{})}
	s.Add(registrytest.Visit("http://globes.example/oai", "Globe room", registrytest.Set("g", "Maps", "")))
	s.submit(s.visit("/search?q=maps&view=sets"), "#bag-all form")
	s.submit(s.visit("/search?q=room+maps"), "#bag-all .bag-form").want("#bag-size", "5 items")
	s.submit(s.visit("/bag"), "#bag-warnings form").wantWithin("#bag-summary", "2 items from 2 repositories")
}

func TestBagTakesWhatASampleComesFrom(t *testing.T) {
	l := newLibrary(t, Config{})
	s := &shopper{portal: l.portal}
	sample := s.visit(l.open(repositoryPath(l.maps) + "/set?spec=charts").href("#samples a"))
	sample = s.submit(s.submit(sample, "#sources li:first-child form"), "#sources li:last-child form")
	sample.want("h1", "Approaches to Riga")
	s.visit("/bag").want(".bag-item h2", "Sea charts", "Map Room")
}

func TestSharedBagIsReadOnly(t *testing.T) {
	owner := &shopper{portal: newBagPortal(t, Config{})}
	owner.submit(owner.visit("/search?q=scores"), ".hit form")
	link := owner.visit("/bag").href("#share-link")

	guest := &shopper{portal: owner.portal, cookie: &http.Cookie{Name: bagCookie, Value: strings.TrimPrefix(link, "/bag/shared/")}}
	shared := guest.visit(link)
	shared.want(".bag-item h2", "Scores")
	shared.want(".bag-item form, .bag-empty")
	guest.send(formPost("/bag/empty", nil), http.StatusNotFound)
	if body := guest.get(shared.href(".bag-exports a"), http.StatusOK).Body.String(); !strings.Contains(body, "'http://scores.example/oai'") {
		t.Errorf("the export is %s", body)
	}
	guest.submit(guest.submit(shared, `form[action$="/copy"]`), `form[action$="/remove"]`).want(".bag-item")
	owner.visit("/bag").want(".bag-item h2", "Scores")
	guest.get("/bag/shared/unknown", http.StatusNotFound)
}

func TestBagFormsGoBackOnlyToThePortal(t *testing.T) {
	p := newBagPortal(t, Config{})
	for back, want := range map[string]string{
		"/search?q=a//b/../c#x": "/search?q=a//b/../c#x", "": "/bag", "https://other.example/": "/bag", "//other.example": "/bag",
		`/\other.example`: "/bag", "/\t/other.example": "/bag", "/.//other.example": "/bag", "/%2e%2e/x": "/bag",
	} {
		response := p.do(formPost("/bag/add?repository="+chartRoom, url.Values{"back": {back}}), http.StatusSeeOther)
		if got := response.Header().Get("Location"); got != want {
			t.Errorf("back=%q leads to %q, want %q", back, got, want)
		}
	}
}

func TestBagScriptGetsASentence(t *testing.T) {
	s := &shopper{portal: newBagPortal(t, Config{})}
	for _, c := range []struct {
		action, want string
		status       int
	}{
		{"/bag/add?repository=" + chartRoom, "Added to your bag.", http.StatusOK},
		{"/bag/add-results", "Added 1 item to your bag. It already had 1 item.", http.StatusOK},
		{"/bag/add?set=x&repository=" + chartRoom, "Chart room has no set “x”.", http.StatusUnprocessableEntity},
	} {
		request := formPost(c.action, nil)
		request.Header.Set("Accept", "text/plain")
		if got := s.send(request, c.status).Body.String(); got != c.want {
			t.Errorf("%s says %q, want %q", c.action, got, c.want)
		}
	}
}

func TestBagImportByForm(t *testing.T) {
	s := &shopper{portal: newBagPortal(t, Config{})}
	s.upload("name,url", http.StatusUnprocessableEntity).wantWithin("#error", "Nothing was imported", "not XML")
	page := s.upload(`<bag><item><baseURL>https://charts.example/oai/</baseURL></item><item><baseURL>http://x.example/oai</baseURL></item></bag>`, http.StatusOK)
	page.wantWithin("#imported", "1 item had to be left out", "no repository “http://x.example/oai”")
	page.want("#bag-size", "1 item")
	s.submit(page, `form[action$="/remove"]`).wantWithin("main", "Your bag is empty")
}

func TestBagAPI(t *testing.T) {
	p := newBagPortal(t, Config{})
	call := func(method, target, body string, status int) []byte {
		t.Helper()
		return p.do(httptest.NewRequest(method, target, strings.NewReader(body)), status).Body.Bytes()
	}
	var created api.Bag
	if err := json.Unmarshal(call("POST", "/api/v1/bags", "{}", 201), &created); err != nil {
		t.Fatal(err)
	}
	own, shared, chart := "/api/v1/bags/"+string(created.ID), "/api/v1/shared-bags/"+string(created.Share), `{"repository": "`+chartRoom+`"`
	for _, c := range []struct {
		method, target, body string
		status               int
	}{
		{"POST", own + "/items", chart + `}`, 201},
		{"POST", own + "/items", chart + `}`, 200},
		{"POST", own + "/items", chart + `, "set": "absent"}`, 422},
		{"POST", own + "/items", chart + `, "setSpec": "maps"}`, 400},
		{"POST", own + "/items", chart + `} {}`, 400},
		{"POST", own + "/items", "", 400},
		{"POST", own + "/items", strings.Repeat(" ", maxSmallBody+1), 413},
		{"POST", own + "/results?view=sets&q=sea&format=mods", "", 201},
		{"POST", own + "/results?cql=(", "", 400},
		{"PATCH", own + "/items/1", `{"format": "mods"}`, 204},
		{"PATCH", own + "/items/1", `{"format": "marc"}`, 422},
		{"DELETE", own + "/items/7", "", 404},
		{"DELETE", "/api/v1/bags/" + string(created.Share) + "/items", "", 404},
		{"GET", own + "/export/pdf", "", 404},
		{"GET", own + "/export/crontab?schedule=never", "", 422},
		{"GET", bagSchemaPath, "", 200},
	} {
		call(c.method, c.target, c.body, c.status)
	}
	for _, kind := range export.Kinds() {
		file := string(call("GET", own+"/export/"+kind.Name, "", 200))
		if !strings.Contains(file, chartRoom) || strings.Contains(file, string(created.ID)) {
			t.Errorf("the %s export lacks an item or holds the secret:\n%s", kind.Name, file)
		}
	}
	before := getJSON[api.Bag](p, shared)
	if before.ID != "" || len(before.Items) != 2 || before.Items[1].Set != oddSpec {
		t.Fatalf("the shared bag is %+v", before)
	}
	file := call("GET", shared+"/export/xml", "", 200)
	call("DELETE", own+"/items/1", "", 204)
	call("DELETE", own+"/items", "", 204)
	call("POST", own+"/import", string(file), 201)
	before.Items[0].ID, before.Items[1].ID = "3", "4"
	if diff := cmp.Diff(before.Contents, getJSON[api.Bag](p, own).Contents); diff != "" {
		t.Errorf("after export and import (-want +got):\n%s", diff)
	}
}

func TestFullBagCanBeImportedAgain(t *testing.T) {
	s := &shopper{portal: newBagPortal(t, Config{})}
	item := "<item><baseURL>" + chartRoom + "</baseURL><setName>" + strings.Repeat("A long name. ", 30) + "</setName></item>"
	s.upload("<bag>"+strings.Repeat(item, bag.MaxItems)+"</bag>", http.StatusOK).wantWithin("#imported", "already had 9,999 items")
}

func TestOnlyAFewImportsRunAtOnce(t *testing.T) {
	s := &shopper{portal: newBagPortal(t, Config{})}
	target := "/api/v1/bags/" + string(must(s.server.bags.Create())) + "/import"
	var uploads sync.WaitGroup
	var files []*io.PipeWriter
	for range maxImports {
		body, file := io.Pipe()
		uploads.Go(func() { s.server.ServeHTTP(httptest.NewRecorder(), httptest.NewRequest(http.MethodPost, target, body)) })
		must(file.Write([]byte("<bag>"))) // returns once the import has begun to read
		files = append(files, file)
	}
	s.do(httptest.NewRequest(http.MethodPost, target, strings.NewReader("<bag/>")), http.StatusServiceUnavailable)
	s.upload("<bag/>", http.StatusServiceUnavailable)
	for _, file := range files {
		_ = file.Close()
	}
	uploads.Wait()
	s.upload("<bag/>", http.StatusOK)
}
