package control

import (
	"context"
	"net/http"
	"testing"
	"testing/synctest"
)

// A command that is suspended, or piped into a pager, stops reading its answer.
func TestCallerThatStopsReadingCannotHoldUpTheEnd(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, stop := context.WithCancel(t.Context())
		defer stop()
		written := make(chan error, 1)
		server := NewServer(ctx, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			_, err := w.Write(make([]byte, 1<<20))
			written <- err
		}))
		body, err := server.Client().send(t.Context(), http.MethodGet, "/", nil)
		if err != nil {
			t.Fatal(err)
		}
		defer body.Close()
		stop()
		if err := <-written; err == nil {
			t.Error("all was written, so the caller never stalled")
		}
		if err := server.Close(); err != nil {
			t.Error(err)
		}
	})
}
