package control

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
)

// Command names something that the owning process does, with the types that cross the socket as JSON.
type Command[Request, Event, Result any] string

// None is the type of a request, event or result that a command does not have.
type None struct{}

// message is one line of an answer: events, then one that is done.
type message[Event, Result any] struct {
	Event  *Event `json:"event,omitempty"`
	Done   bool   `json:"done,omitempty"`
	Result Result `json:"result,omitzero"`
	Error  string `json:"error,omitempty"`
}

func (c Command[Request, Event, Result]) path() string { return "/control/" + string(c) }

// Handle registers run as the command's implementation. run must report one event at a time, and none after it returns.
func (c Command[Request, Event, Result]) Handle(
	mux *http.ServeMux, run func(context.Context, Request, func(Event)) (Result, error),
) {
	mux.HandleFunc("POST "+c.path(), func(w http.ResponseWriter, r *http.Request) {
		// A write fails only if the caller has gone, and that ends the context too.
		send := func(m message[Event, Result]) {
			_ = json.NewEncoder(w).Encode(m)
			_ = http.NewResponseController(w).Flush()
		}
		last := message[Event, Result]{Done: true}
		body, err := io.ReadAll(r.Body) // to its end, or the server would not notice that the caller has gone
		var request Request
		if err = errors.Join(err, json.Unmarshal(body, &request)); err == nil {
			last.Result, err = run(r.Context(), request, func(event Event) {
				send(message[Event, Result]{Event: &event})
			})
		}
		if errors.Is(err, context.Canceled) {
			panic(http.ErrAbortHandler)
		} else if err != nil {
			last.Error = err.Error()
		}
		send(last)
	})
}

// Run has the owning process carry out the command. report may be nil.
func (c Command[Request, Event, Result]) Run(
	ctx context.Context, client *Client, request Request, report func(Event),
) (result Result, err error) {
	encoded, err := json.Marshal(request)
	if err != nil {
		return result, err
	}
	body, err := client.send(ctx, http.MethodPost, c.path(), bytes.NewReader(encoded))
	if err != nil {
		return result, err
	}
	defer body.Close()
	for lines := json.NewDecoder(body); ; {
		var m message[Event, Result]
		switch err := lines.Decode(&m); {
		case err != nil:
			return result, explain(ctx, err)
		case m.Error != "":
			return m.Result, errors.New(m.Error)
		case m.Done:
			return m.Result, nil
		case m.Event != nil && report != nil:
			report(*m.Event)
		}
	}
}
