//go:build interop

package export

import (
	"encoding/hex"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
)

func run(dir, input, program string, args ...string) (string, error) {
	command := exec.Command(program, args...)
	command.Dir, command.Stdin, command.Env = dir, strings.NewReader(input),
		append(os.Environ(), "no_proxy=127.0.0.1", "LC_ALL=C.UTF-8")
	output, err := command.CombinedOutput()
	return string(output), err
}

func TestInteropCatmanduScript(t *testing.T) {
	specs := []string{"maps", "-v", "--total=0", "to", `a'";$(id)`}
	var sets []oaitest.Set
	var records []oaitest.Record
	for _, spec := range specs {
		spec = hex.EncodeToString([]byte(spec)) // the repository is strict, and would refuse some of them
		sets = append(sets, oaitest.Set{Spec: spec, Name: "A set"})
		for range 3 {
			records = append(records, oaitest.Record{Title: "Carte de l’Été", Sets: []string{spec}})
		}
	}
	repository := &oaitest.Repository{
		Name: "Library", Sets: oaitest.Of(sets...), Records: oaitest.Of(records...),
		Formats: []oaitest.Format{oaitest.MODS()}, PageSize: 2,
	}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if arguments := r.URL.Query(); arguments.Has("set") {
			arguments.Set("set", hex.EncodeToString([]byte(arguments.Get("set"))))
			r.URL.RawQuery = arguments.Encode()
		}
		repository.ServeHTTP(w, r)
	}))
	defer server.Close()
	contents := &bag.Contents{Items: []bag.Item{{BaseURL: server.URL, Format: "mods"}}}
	for _, spec := range specs {
		contents.Items = append(contents.Items, bag.Item{BaseURL: server.URL, Set: spec, Format: "oai_dc"})
	}
	dir := t.TempDir()
	if output, err := run(dir, "", "sh", "-c", exported(t, "catmandu", contents, Options{})); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	for _, item := range contents.Items {
		want := 3
		if item.Set == "" {
			want = len(records)
		}
		file, err := os.ReadFile(filepath.Join(dir, jobName(&item)+".jsonl"))
		if got := strings.Count(string(file), "\n"); got != want || !strings.Contains(string(file), "l’Été") {
			t.Errorf("set %q: %d records, want %d (%v)\n%s", item.Set, got, want, err, file)
		}
	}
}

func TestInteropCatmanduScriptNoticesAListThatBreaksOff(t *testing.T) {
	breaksOff := oaitest.When(oaitest.PageAt("ListRecords", 4), oaitest.Refuse("badResumptionToken"))
	noSize := oaitest.Replace(` completeListSize="\d+"`, "")
	noLastToken := oaitest.Replace(`<resumptionToken[^>]*></resumptionToken>`, "")
	for name, test := range map[string]struct {
		faults []oaitest.Fault
		whole  bool
	}{
		"an error":          {[]oaitest.Fault{breaksOff}, false},
		"an error, no size": {[]oaitest.Fault{breaksOff, noSize}, false},
		"no size":           {[]oaitest.Fault{noSize}, true},
		"no last token":     {[]oaitest.Fault{noLastToken}, true},
	} {
		repository := &oaitest.Repository{Records: oaitest.Of(make([]oaitest.Record, 7)...), PageSize: 2}
		server := httptest.NewServer(oaitest.With(repository, test.faults...))
		contents, dir := &bag.Contents{Items: []bag.Item{{BaseURL: server.URL, Format: "oai_dc"}}}, t.TempDir()
		file := jobName(&contents.Items[0]) + ".jsonl"
		output, err := run(dir, "", "sh", "-c", "echo old >"+file+"\n"+exported(t, "catmandu", contents, Options{}))
		server.Close()
		kept, _ := os.ReadFile(filepath.Join(dir, file))
		if (err == nil) != test.whole || (string(kept) == "old\n") == test.whole {
			t.Errorf("%s: the script gives %v and leaves %.40q\n%s", name, err, kept, output)
		}
	}
}

func TestInteropVuFindsSanitizingKeepsAllValidCharacters(t *testing.T) {
	const program = `$section = current(parse_ini_string(stream_get_contents(STDIN), true));
		echo preg_replace($section["sanitizeRegex"], " ", "é\x01\u{20BB7}\t\u{FFFE}");`
	output, err := run("", exported(t, "vufind", plainBag(), Options{}), "php", "-r", program)
	if err != nil || output != "é \U00020BB7\t " {
		t.Errorf("%q, %v", output, err)
	}
}

func TestInteropPHPReadsTheINIFiles(t *testing.T) {
	type section struct{ URL, MetadataPrefix, Set string }
	contents, want := hostileBag(2000), map[string]section{}
	for _, item := range contents.Items {
		want[jobName(&item)] = section{item.BaseURL, item.Format, item.Set}
	}
	for _, kind := range []string{"vufind", "recordmanager"} {
		file := filepath.Join(t.TempDir(), kind+".ini")
		if err := os.WriteFile(file, []byte(exported(t, kind, contents, Options{})), 0o600); err != nil {
			t.Fatal(err)
		}
		output, err := run("", "", "php", "-r", `echo json_encode(parse_ini_file($argv[1], true));`, file)
		var got map[string]section
		if err != nil || json.Unmarshal([]byte(output), &got) != nil {
			t.Fatalf("%s: %v\n%.500s", kind, err, output)
		}
		same(t, kind, want, got)
	}
}

func TestInteropXMLFitsItsSchema(t *testing.T) {
	validate := func(document string) (string, error) {
		return run("", document, "xmllint", "--nonet", "--noout", "--schema", "bag.xsd", "-")
	}
	for _, contents := range []*bag.Contents{{}, plainBag(), hostileBag(300)} {
		if output, err := validate(exported(t, "xml", contents, Options{SchemaURL: "bag.xsd"})); err != nil {
			t.Errorf("%v\n%s", err, output)
		}
	}
	if _, err := validate(`<bag xmlns="urn:oaiscout:bag:1"><item/></bag>`); err == nil {
		t.Error("the schema takes an item with no base URL")
	}
}
