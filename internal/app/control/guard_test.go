package control

import (
	"net/http"
	"net/http/httptest"
	"runtime"
	"testing"
)

func TestGuardWaitsForRequestsAndRefusesLaterOnes(t *testing.T) {
	started, release, closed := make(chan struct{}), make(chan struct{}), make(chan struct{})
	guard := NewGuard(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/slow" {
			close(started)
			<-release
		}
	}))
	get := func(path string) int {
		answer := httptest.NewRecorder()
		guard.ServeHTTP(answer, httptest.NewRequest(http.MethodGet, path, nil))
		return answer.Code
	}
	go get("/slow")
	<-started
	go func() { guard.Close(); close(closed) }()
	for get("/") != http.StatusServiceUnavailable {
		runtime.Gosched()
	}
	select {
	case <-closed:
		t.Error("it closed under a request")
	default:
	}
	close(release)
	<-closed
}
