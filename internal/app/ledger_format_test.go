package app

import (
	"archive/zip"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/store"
)

// The first release stored the items of /oai, but not the lists by datestamp that the server pages through.
func TestTheReleasedLedgerIsServedWithItsDatestamps(t *testing.T) {
	archive, err := zip.OpenReader("testdata/format-1.zip")
	check(t, err)
	defer archive.Close()
	config := testConfig(t)
	check(t, os.CopyFS(config.Dir, archive))
	s, err := store.Open(config.storeDir(), config.Log)
	check(t, err)
	released := all(t, s.Ledger().All())
	check(t, s.Close())

	h := startHub(t, config)
	check(t, h.searcher.Sync(t.Context()))
	list := strings.Join(strings.Fields(h.get("/oai?verb=ListIdentifiers&metadataPrefix=oai_dc")), "")
	if len(released) == 0 {
		t.Fatal("the fixture has no ledger")
	}
	for _, item := range released {
		now, err := h.store.Ledger().Item(item.Identifier)
		check(t, err)
		want := "<identifier>" + item.Identifier + "</identifier>"
		// A better search may put a repository into a collection, which is a change.
		if slices.Equal(now.Sets, item.Sets) {
			want += "<datestamp>" + item.Datestamp.Format(time.RFC3339)
		} else {
			t.Logf("%s was in %v, and is in %v", item.Identifier, item.Sets, now.Sets)
		}
		if !strings.Contains(list, want) {
			t.Errorf("the list lacks %s", want)
		}
	}
}

// testdata/outlets-1.backup.gz has picturesOutlet over an archive of three pictures, of which one was deleted.
// Never make it anew; add one for each new format.
func TestStoredOutletsKeepTheirIdentifiersAndDatestamps(t *testing.T) {
	config := testConfig(t)
	check(t, Restore(t.Context(), config, "testdata/outlets-1.backup.gz"))
	h := startHub(t, config)
	header := regexp.MustCompile(`<header( status="deleted")?>\s*<identifier>(.*)</identifier>\s*<datestamp>(.*)<`)
	const item = "urn:oaiscout:wxojvlfsfz:r%d 2026-12-21T05:41:34Z %v" // and whether it is live
	pictures := []string{fmt.Sprintf(item, 1, true), fmt.Sprintf(item, 2, false), fmt.Sprintf(item, 3, true)}
	for path, want := range map[string][]string{
		"/oai/outlets/pictures": pictures,
		"/oai/records":          append(pictures[:3:3], fmt.Sprintf(item, 4, true)),
	} {
		var got []string
		for _, match := range header.FindAllStringSubmatch(h.get(path+"?verb=ListIdentifiers&metadataPrefix=oai_dc"),
			-1) {
			got = append(got, fmt.Sprint(match[2], " ", match[3], " ", match[1] == ""))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s lists %q, want %q", path, got, want)
		}
	}
}
