package main

import (
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/oaiscout/oaiscout/internal/app/demo"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"oaiscout": main, "logged": logged})
}

const serverLog = "server.log"

// logged is oaiscout with its log in a file, where a script can read the port that the system gave to its server.
func logged() {
	file, err := os.Create(serverLog)
	if err != nil {
		panic(err)
	}
	os.Stderr = file
	main()
}

var readyLine = regexp.MustCompile(`msg=ready url=(\S+) `)

// serverURL returns "" until the script's server is ready.
func serverURL(ts *testscript.TestScript) string {
	log, _ := os.ReadFile(ts.MkAbs(serverLog))
	if match := readyLine.FindSubmatch(log); match != nil {
		return string(match[1])
	}
	return ""
}

// TestScripts runs the real program, as a process of its own, on the scripts in testdata.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata", RequireExplicitExec: true, Setup: setUp,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"await": await, "status": status, "suggest": suggest,
		},
	})
}

// setUp makes a proxy on loopback the script's whole internet: the demo's repositories, a
// protected one, and the script's own files under http://files.example/.
func setUp(env *testscript.Env) error {
	fictional, _ := demo.Network()
	protected := &oaitest.Repository{Name: "Reading Room"}
	proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch user, password, _ := r.BasicAuth(); {
		case r.Host == "files.example":
			http.FileServer(http.Dir(env.WorkDir)).ServeHTTP(w, r)
		case r.Host == "protected.example" && user == "reader" && password == "sesame":
			protected.ServeHTTP(w, r)
		case r.Host == "protected.example":
			http.Error(w, "who is there?", http.StatusUnauthorized)
		default:
			relay(w, r, fictional)
		}
	}))
	env.Defer(proxy.Close)
	for name, value := range map[string]string{
		"HTTP_PROXY": proxy.URL, "HTTPS_PROXY": proxy.URL, "GORACE": "atexit_sleep_ms=0",
		"OAISCOUT_DATA": env.WorkDir + "/data", "OAISCOUT_DELAY": "0", "OAISCOUT_RATE_LIMIT": "0",
		"OAISCOUT_NO_FOLLOW": "true", "OAISCOUT_ADDR": "127.0.0.1:0",
		"MAPS": "http://maproom.saltmere.example/oai", "POLAR": "http://polar.example.org/oai",
		"PAGE": "http://moved-on.example.org/oai",
	} {
		env.Setenv(name, value)
	}
	return nil
}

func relay(w http.ResponseWriter, r *http.Request, network http.RoundTripper) {
	response, err := network.RoundTrip(r)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	defer response.Body.Close()
	maps.Copy(w.Header(), response.Header)
	w.WriteHeader(response.StatusCode)
	_, _ = io.Copy(w, response.Body)
}

// await PATH [TEXT] waits until the script's server answers a path with 200 and that text.
func await(ts *testscript.TestScript, _ bool, args []string) {
	var last string
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
		response, err := http.Get(serverURL(ts) + args[0])
		if err != nil {
			continue
		}
		body, _ := io.ReadAll(response.Body)
		ts.Check(response.Body.Close())
		last = string(body)
		if response.StatusCode == http.StatusOK && strings.Contains(last, strings.Join(args[1:], " ")) {
			return
		}
	}
	ts.Fatalf("gave up; the last answer was %.500s\nand the log is %s", last, ts.ReadFile(serverLog))
}

// suggest URL does so at the script's server, as a visitor would.
func suggest(ts *testscript.TestScript, _ bool, args []string) {
	response, err := http.PostForm(serverURL(ts)+"/suggest", url.Values{"url": args})
	ts.Check(err)
	ts.Check(response.Body.Close())
	if response.StatusCode >= http.StatusBadRequest {
		ts.Fatalf("the suggestion got %s", response.Status)
	}
}

// status N ARGUMENT… runs oaiscout and demands that exit status.
func status(ts *testscript.TestScript, _ bool, args []string) {
	if err := ts.Exec("oaiscout", args[1:]...); err == nil || err.Error() != "exit status "+args[0] {
		ts.Fatalf("ended with %v, want exit status %s", err, args[0])
	}
}
