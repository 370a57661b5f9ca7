//go:build unix

package export

import (
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// runAgainstStub runs a script with a stand-in for the harvester that fails for
// the format "mets", and returns the arguments of each call and the script's error.
func runAgainstStub(t *testing.T, script, program string) (calls [][]string, err error) {
	t.Helper()
	home := t.TempDir()
	const stub = "#!/bin/sh\nprintf '%s\\0' \"$@\" END >>\"$HOME/calls\"\ncase \"$*\" in *' mets '*) exit 3; esac\n"
	for name, text := range map[string]string{"script": script, program: stub} {
		if err := os.WriteFile(filepath.Join(home, name), []byte(text), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	sh := exec.Command("sh", "script")
	sh.Dir, sh.Env = home, []string{"HOME=" + home, "PATH=" + home + ":" + os.Getenv("PATH")}
	err = sh.Run()
	for _, trace := range []string{"hit", "harvest/hit"} {
		if _, err := os.Stat(filepath.Join(home, trace)); err == nil {
			t.Error("harvested text ran as a command")
		}
	}
	log, _ := os.ReadFile(filepath.Join(home, "calls"))
	for call := range strings.SplitSeq(strings.TrimSuffix(string(log), "\x00END\x00"), "\x00END\x00") {
		calls = append(calls, strings.Split(call, "\x00"))
	}
	return calls, err
}

func wantedCalls(name string, contents *bag.Contents) (calls [][]string) {
	for _, item := range contents.Items {
		call := []string{"-format", item.Format, "-set", encodeForMetha(item.Set), item.BaseURL}
		if name == "catmandu" {
			call = slices.Concat(strings.Fields("convert OAI -- -"),
				[]string{"--url", item.BaseURL, "--metadataPrefix", item.Format, "--set", item.Set},
				strings.Fields("--handler raw to JSON --line_delimited 1"))
		}
		calls = append(calls, call)
	}
	return calls
}

var cronEntry = regexp.MustCompile(`^(\d+ \d+ \S+ \* \S+) (.*)$`)

// cronCommands reads a crontab as cron does: an unescaped % ends the command.
func cronCommands(t *testing.T, crontab string) (times []string, script string) {
	t.Helper()
	for line := range strings.SplitSeq(crontab, "\n") {
		if line == "" || line[0] == '#' {
			continue
		}
		entry := cronEntry.FindStringSubmatch(line)
		if entry == nil || strings.Contains(line, `\\`) || strings.Count(line, "%") != strings.Count(line, `\%`) {
			t.Fatalf("not every cron would read this as meant: %s", line)
		}
		times, script = append(times, entry[1]), script+strings.ReplaceAll(entry[2], `\%`, "%")+"\n"
	}
	return times, script
}

func TestHarvestersGetTheTextAsItIs(t *testing.T) {
	contents := hostileBag(80)
	for _, h := range []harvester{metha(), catmandu()} {
		_, fromCron := cronCommands(t, exported(t, Crontab, contents, Options{Schedule: Schedule{Harvester: h.name}}))
		for what, script := range map[string]string{"script": exported(t, h.name, contents, Options{}),
			"crontab": fromCron} {
			calls, err := runAgainstStub(t, script, h.program)
			if err != nil {
				t.Errorf("%s %s: %v", h.name, what, err)
			}
			same(t, h.name+" "+what, wantedCalls(h.name, contents), calls)
		}
	}
}

func TestScriptsGoOnAfterAFailure(t *testing.T) {
	contents := plainBag()
	slices.Reverse(contents.Items)
	for _, h := range []harvester{metha(), catmandu()} {
		if calls, err := runAgainstStub(t, exported(t, h.name, contents, Options{}), h.program); len(calls) != 2 ||
			err == nil {
			t.Errorf("%s: %d calls and the error %v, want 2 and a failure", h.name, len(calls), err)
		}
	}
}

func TestEmptyHarvestKeepsTheLastGoodFile(t *testing.T) {
	contents := &bag.Contents{Items: plainBag().Items[:1]}
	file := jobName(&contents.Items[0]) + ".jsonl"
	script := "echo old >" + file + "\n(\n" + exported(t, "catmandu", contents,
		Options{}) + ") && exit 1\ngrep -q old " + file
	if _, err := runAgainstStub(t, script, "catmandu"); err != nil {
		t.Errorf("the harvest passed for good, or the old records are lost: %v", err)
	}
}

func TestSchedules(t *testing.T) {
	for period, want := range map[string][]string{
		"daily":   {"17 3 * * *", "17 15 * * *"},
		"":        {"17 3 * * 0", "17 15 * * 3"},
		"monthly": {"17 3 1 * *", "17 3 15 * *"},
	} {
		times, _ := cronCommands(t, exported(t, Crontab, plainBag(), Options{Schedule: Schedule{Period: period}}))
		same(t, period, want, times)
	}
	long := plainBag()
	long.Items[0].Set = strings.Repeat("x", 1000)
	if times, _ := cronCommands(t, exported(t, Crontab, long, Options{})); len(times) != 1 {
		t.Errorf("%d entries, want only the one that cron can take", len(times))
	}
	err := writeCrontab(nil, long, Options{Schedule: Schedule{Period: "hourly"}})
	if err == nil || !strings.Contains(err.Error(), "daily, weekly, monthly") {
		t.Errorf("an unknown period gives %v", err)
	}
}

func TestMethaGetsASetThatSurvivesItsURL(t *testing.T) {
	for _, item := range hostileBag(300).Items {
		// metha joins the arguments without encoding them.
		request, err := url.Parse("http://a.example/?set=" + encodeForMetha(item.Set) + "&verb=ListRecords")
		if err != nil {
			t.Fatal(err)
		}
		arguments, err := url.ParseQuery(strings.ReplaceAll(request.RawQuery, ";", "%3B"))
		if err != nil || arguments.Get("set") != item.Set || len(arguments) != 2 {
			t.Errorf("the set %q arrives as %v, %v", item.Set, arguments, err)
		}
	}
	same(t, "a standard spec", "ddc:5-1_0.(a)", encodeForMetha("ddc:5-1_0.(a)"))
}

func TestMethaGoesWithoutIntervalsWhereItCannotReadTheDates(t *testing.T) {
	const days, seconds = "YYYY-MM-DD", "YYYY-MM-DDThh:mm:ssZ"
	for dates, want := range map[[2]string]bool{
		{days, "2001-02-03"}: false, {days, "2001-02-03T00:00:00Z"}: false, {seconds, "2001-02-03T00:00:00Z"}: false,
		{seconds, "2001-02-03"}: true, {days, ""}: true, {"", "2001-02-03"}: true, {"yyyy-mm-dd", "2001-02-03"}: true,
		{days, "0000-00-00"}: true, {days, "0001-01-01"}: true, {days, "9999-01-01"}: true,
	} {
		contents := plainBag()
		contents.Items[0].Source.Identify = &registry.Identify{Granularity: dates[0], EarliestDatestamp: dates[1]}
		for _, kind := range []string{"metha", Crontab} {
			text := exported(t, kind, contents, Options{})
			same(t, fmt.Sprint(kind, dates), want,
				strings.Contains(text, " -no-intervals 'https://library.example/oai'"))
		}
	}
}
