package fetch

import (
	"context"
	"io"
)

// Memory bounds what the bodies of many sessions take together. A request whose body does not fit is
// dropped, and sent again once there is room.
type Memory interface {
	// Fits makes room for a body of so many bytes, if that needs no wait.
	Fits(body int) bool
	// Await waits until it has made that room.
	Await(ctx context.Context, body int) error
	// Release says that the previous body is no longer in use.
	Release()
}

type unlimited struct{}

func (unlimited) Fits(int) bool                    { return true }
func (unlimited) Await(context.Context, int) error { return nil }
func (unlimited) Release()                         {}

// noRoomError says at what size a body stopped fitting.
type noRoomError struct{ bytes int }

func (*noRoomError) Error() string { return "no memory for the body" }

type meteredReader struct {
	from   io.Reader
	memory Memory
	bytes  int
}

func (r *meteredReader) Read(p []byte) (int, error) {
	n, err := r.from.Read(p)
	r.bytes += n
	if !r.memory.Fits(min(r.bytes, maxBody)) {
		return n, &noRoomError{r.bytes}
	}
	return n, err
}
