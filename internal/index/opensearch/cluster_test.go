package opensearch

import (
	"encoding/pem"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/index/engine"
	"github.com/oaiscout/oaiscout/internal/index/query"
)

// These tests script the faults that a real cluster does not show on demand. Package search has those on a real one.

type reply struct {
	status int
	body   string
}

// scripted returns an index whose cluster gives these replies in turn, and the bodies that it has been sent.
func scripted(t *testing.T, replies ...reply) (*Index, *[]string) {
	var sent []string
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		next := replies[min(len(sent), len(replies)-1)]
		sent = append(sent, string(body))
		w.WriteHeader(next.status)
		_, _ = io.WriteString(w, next.body)
	}))
	t.Cleanup(server.Close)
	cluster, err := Connect(Config{URLs: []string{server.URL}, Shards: 1})
	if err != nil {
		t.Fatal(err)
	}
	cluster.pause = time.Microsecond
	return cluster.Index("works", &engine.Schema{}), &sent
}

const (
	done    = `{"index":{"status":201}}`
	absent  = `{"delete":{"status":404}}`
	busy    = `{"index":{"_id":"b","status":429,"error":{"type":"rejected_execution_exception"}}}`
	invalid = `{"index":{"_id":"b","status":400,"error":{"type":"mapper_parsing_exception"}}}`
)

func items(each ...string) reply {
	return reply{http.StatusOK, `{"items":[` + strings.Join(each, ",") + `]}`}
}

func commitThree(t *testing.T, x *Index) error {
	batch := x.NewBatch()
	return errors.Join(batch.Put(t.Context(), &engine.Document{ID: "a"}, 1),
		batch.Put(t.Context(), &engine.Document{ID: "b"}, 2), batch.Delete(t.Context(), "c"),
		batch.Commit(t.Context(), 7))
}

func TestWhatTheClusterIsTooBusyForIsSentAgain(t *testing.T) {
	x, sent := scripted(t, reply{http.StatusTooManyRequests, ""}, items(done, busy, absent), items(done),
		reply{http.StatusOK, "{}"})
	if err := commitThree(t, x); err != nil || len(*sent) != 5 {
		t.Fatalf("%v, after the requests %q", err, *sent)
	}
	whole, again := (*sent)[1], (*sent)[2]
	if whole != (*sent)[0] || !strings.Contains(again, `"b"`) || strings.Count(again, "_id") != 1 {
		t.Errorf("it has sent %q", *sent)
	}
}

func TestNoPositionIsRecordedUnlessEveryDocumentIsIn(t *testing.T) {
	for cause, replies := range map[string][]reply{
		"the document b (mapper_parsing_exception": {items(done, invalid, absent)},
		"keeps refusing 1":                         {items(done, busy, absent), items(busy)},
		"for 2 of 3":                               {items(done, done)},
		"1 of 2 shards failed":                     {items(done, done, absent), {http.StatusOK, `{"_shards":{"total":2,"failed":1}}`}},
		"401 Unauthorized":                         {{http.StatusUnauthorized, "Who?"}},
	} {
		x, sent := scripted(t, replies...)
		err := commitThree(t, x)
		if !query.IsUnavailable(err) || !strings.Contains(err.Error(), cause) ||
			strings.Contains(strings.Join(*sent, ""), "_meta") {
			t.Errorf("for %q the error is %v, after %q", cause, err, *sent)
		}
	}
}

func TestAPartialAnswerIsAnError(t *testing.T) {
	for _, answer := range []string{
		`{"_shards":{"total":3,"successful":2,"failed":1},"hits":{"total":{"value":5}}}`,
		`{"_shards":{"total":3,"successful":2},"hits":{"total":{"value":5}}}`,
		`{"timed_out":true,"_shards":{"total":3,"successful":3}}`,
		`{}`, `<html>`,
	} {
		x, _ := scripted(t, reply{http.StatusOK, answer})
		if n, err := x.count(t.Context(), matchAll); !query.IsUnavailable(err) {
			t.Errorf("%s counts %d, %v", answer, n, err)
		}
	}
}

func TestCredentialsAndTheAuthorityComeFromFiles(t *testing.T) {
	server := httptest.NewTLSServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if user, password, _ := r.BasicAuth(); user != "scout" || password != "pass: word" {
			w.WriteHeader(http.StatusUnauthorized)
		}
	}))
	defer server.Close()
	file := func(content string) string {
		path := filepath.Join(t.TempDir(), "file")
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	authority := file(string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: server.Certificate().Raw})))
	for _, test := range []struct{ url, credentials, authority, fault string }{
		{server.URL, file("scout:pass: word"), authority, ""},
		{server.URL, file("\uFEFFscout:pass: word\r\n"), authority, ""},
		{server.URL, file("scout:wrong"), authority, "401"},
		{server.URL, file("s\x00:\x00p\x00"), authority, "one line in UTF-8"},
		{server.URL, file(""), authority, "user:password"},
		{server.URL, "", "", "certificate"},
		{server.URL, "", file("no PEM"), "certificate"},
		{"https://scout:secret@127.0.0.1", "", "", "in a file"},
		{"localhost:9200", "", "", "must be a URL"},
	} {
		cluster, err := Connect(Config{
			URLs: []string{test.url}, Shards: 1, CredentialsFile: test.credentials, CAFile: test.authority,
		})
		if err == nil {
			err = cluster.call(t.Context(), http.MethodGet, "/", nil, nil)
		}
		if (err == nil) != (test.fault == "") || err != nil && !strings.Contains(err.Error(), test.fault) {
			t.Errorf("%+v gives %v", test, err)
		}
	}
}
