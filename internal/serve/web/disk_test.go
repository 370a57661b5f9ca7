package web

import (
	"net/http"
	"net/http/httptest"
	"testing"
)

func TestVisitorsCannotFillTheDisk(t *testing.T) {
	free := uint64(100 << 20)
	p := newPortal(t, Config{FreeSpace: func() (uint64, error) { return free, nil }})
	newBag := func() *http.Request { return httptest.NewRequest(http.MethodPost, "/api/v1/bags", nil) }
	p.do(newBag(), http.StatusServiceUnavailable)
	p.get("/bag", http.StatusOK)
	free = 1 << 30
	p.do(newBag(), http.StatusCreated)
}
