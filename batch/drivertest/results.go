package drivertest

import (
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"testing"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

func (h Harness) decode(t *testing.T) {
	t.Run("every method in one round trip", func(t *testing.T) {
		r := h.start(t)
		items := []*item{write().answered(http.StatusCreated), write().answered(http.StatusNoContent)}
		for _, method := range []string{http.MethodGet, http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete} {
			if h.has(method) {
				items = append(items, newItem(method))
			}
		}
		_ = r.send(items)
		r.want(batch.Succeeded, nil, items...)
		r.wantTrips(1)
		equal(t, "status", items[0].result.Status, http.StatusCreated)
		equal(t, "length of an empty body", len(items[1].result.Body), 0)
	})
	t.Run("any struct", func(t *testing.T) {
		r := h.start(t)
		var untagged struct{ KEY string }
		b := r.c.Batch().Get("things/a", &untagged).Get("things/b", nil, batch.ID("mine"))
		call := batch.Queue(b, batch.NewOp[thing](http.MethodGet, "things/c?q=1", nil))
		if _, err := call.Result(); err == nil {
			t.Error("Result gave no error before Send")
		}
		results, err := b.Send(t.Context())
		equal(t, "error", err, nil)
		got, err := call.Result()
		equal(t, "error of the call", err, nil)
		equal(t, "value of the call", got, thing{Key: "c", Method: http.MethodGet, Query: "1"})
		equal(t, "untagged field", untagged.KEY, "a")
		equal(t, "id", results[1].ID, "mine")
	})
	t.Run("a body of the wrong shape", func(t *testing.T) {
		r := h.start(t)
		var wrong struct{ Key int }
		var right thing
		results, err := r.c.Batch().Get("things/a", &wrong).Get("things/b", &right).Send(t.Context())
		var decodeErr *batch.DecodeError
		if !errors.As(err, &decodeErr) || !errors.As(results[0].Err, &decodeErr) || len(results[0].Body) == 0 {
			t.Fatalf("want a *batch.DecodeError and the body kept, got: %v", err)
		}
		equal(t, "outcome", results[0].Outcome, batch.Succeeded)
		equal(t, "the other item", right.Key, "b")
	})
}

func (h Harness) statuses(t *testing.T) {
	for _, test := range []struct {
		status int
		kind   error
	}{
		{http.StatusBadRequest, batch.ErrInvalid},
		{http.StatusUnauthorized, batch.ErrUnauthorized},
		{http.StatusForbidden, batch.ErrForbidden},
		{http.StatusNotFound, batch.ErrNotFound},
		{http.StatusConflict, batch.ErrConflict},
		{http.StatusRequestEntityTooLarge, batch.ErrTooLarge},
		{http.StatusTooManyRequests, batch.ErrRateLimited},
		{http.StatusInternalServerError, nil},
		{http.StatusServiceUnavailable, nil},
	} {
		ofRead := batch.Rejected
		ofWrite := batch.Rejected
		if test.status >= http.StatusInternalServerError {
			ofWrite = batch.Unknown
		} else if test.status == http.StatusTooManyRequests {
			ofRead = batch.NotApplied
			ofWrite = batch.NotApplied
		}
		t.Run("item "+strconv.Itoa(test.status), func(t *testing.T) {
			r := h.start(t)
			before := write()
			get := read().answered(test.status)
			post := write().answered(test.status)
			after := write()
			err := r.send([]*item{before, get, post, after})
			r.want(batch.Succeeded, nil, before, after)
			r.want(ofRead, test.kind, get)
			r.want(ofWrite, test.kind, post)
			equal(t, "status", post.result.Status, test.status)
			mentions(t, post.result.Err, "2", post.method, post.path)
			if test.kind != nil && !errors.Is(err, test.kind) {
				t.Errorf("Send's error does not match %v: %v", test.kind, err)
			}
		})
		t.Run("request "+strconv.Itoa(test.status), func(t *testing.T) {
			r := h.start(t, noRetry)
			r.srv.Inject(fake.Fault{Status: test.status})
			items := many(2, write)
			_ = r.send(items)
			kind := test.kind
			if test.status == http.StatusNotFound {
				kind = nil // the endpoint is missing, not a record
			}
			// Only the driver's table can tell whether any other 4xx comes before the work.
			proven := test.status == http.StatusUnauthorized || slices.Contains(atTheDoor, test.status)
			if proven || test.status < http.StatusInternalServerError && items[0].result.Outcome != batch.Unknown {
				r.want(batch.NotApplied, kind, items...)
			} else {
				r.want(batch.Unknown, kind, items...)
			}
			equal(t, "status of an item without an answer", items[0].result.Status, 0)
		})
	}
}

func (h Harness) optional(t *testing.T) {
	r := h.start(t)
	absent := read().answered(http.StatusNotFound)
	fine := read()
	absent.optional = true
	equal(t, "error when only an optional item fails", r.send([]*item{absent, read()}), nil)
	r.want(batch.Rejected, batch.ErrNotFound, absent)

	fine.optional = true
	r.srv.Inject(fake.Fault{Status: http.StatusBadRequest})
	if err := r.send([]*item{fine}); !errors.Is(err, batch.ErrInvalid) {
		t.Errorf("Optional forgave the failure of the whole request: %v", err)
	}
}

func (h Harness) headers(t *testing.T) {
	t.Run("query", func(t *testing.T) {
		r := h.start(t)
		heir := read()
		own := read().with(batch.Query("q", "own"))
		_ = r.send([]*item{heir, own}, batch.Query("q", "shared"))
		equal(t, "inherited parameter", heir.got.Query, "shared")
		equal(t, "overridden parameter", own.got.Query, "own")
	})
	t.Run("of items", func(t *testing.T) {
		need(t, h.ItemHeaders)
		r := h.start(t)
		heir := read()
		own := write().with(batch.Header(probeHeader, "own: 1"))
		other := read().with(batch.Header("X-Other", "1"))
		_ = r.send([]*item{heir, own, other}, batch.Header(probeHeader, "shared"))
		equal(t, "inherited header", heir.got.Header, "shared")
		equal(t, "overridden header", own.got.Header, "own: 1")
		equal(t, "header inherited beside another", other.got.Header, "shared")

		own = read().with(batch.Header(probeHeader, "own"))
		other = read()
		_ = r.send([]*item{own, other})
		equal(t, "header of a neighbour", other.got.Header, "")
	})
	t.Run("of answers", func(t *testing.T) {
		need(t, h.AnswerHeaders)
		r := h.start(t)
		it := read()
		_ = r.send([]*item{it})
		equal(t, "header", it.result.Header.Get(probeHeader), "seen")
	})
}

func (h Harness) validation(t *testing.T) {
	for _, test := range []struct {
		name string
		add  func(*batch.Builder)
	}{
		{"dot segment", func(b *batch.Builder) { b.Get("things/../secrets", nil) }},
		{"line break in a path", func(b *batch.Builder) { b.Get("things/a\nb", nil) }},
		{"broken escape", func(b *batch.Builder) { b.Get("things/%zz", nil) }},
		{"line break in a header", func(b *batch.Builder) { b.Get("things/a", nil, batch.Header(probeHeader, "a\r\nb: c")) }},
		{"duplicate id", func(b *batch.Builder) { b.Get("things/a", nil, batch.ID("first")) }},
		{"body that does not encode", func(b *batch.Builder) { b.Post("things", make(chan int), nil) }},
		{"destination that is no pointer", func(b *batch.Builder) { b.Get("things/a", thing{}) }},
		{"misplaced option", func(b *batch.Builder) { b.Get("things/a", nil, batch.Ordered()) }},
	} {
		t.Run(test.name, func(t *testing.T) {
			r := h.start(t)
			b := r.c.Batch().Post("things", thing{Key: "fine"}, nil, batch.ID("first"))
			test.add(b)
			results := r.refused(b, nil)
			equal(t, "results", len(results), 2)
			mentions(t, results[1].Err, "1")
		})
	}
	t.Run("empty batch", func(t *testing.T) {
		r := h.start(t)
		equal(t, "error", r.send(nil), nil)
		r.wantTrips(0)
	})
	t.Run("second Send", func(t *testing.T) {
		r := h.start(t)
		b := build(r.c, []*item{write()})
		_, err := b.Send(t.Context())
		equal(t, "first error", err, nil)
		_, err = b.Send(t.Context())
		if err == nil {
			t.Error("a second Send gave no error")
		}
		r.wantTrips(1)
	})
}

func (h Harness) unsupported(t *testing.T) {
	type ability struct {
		name   string
		stated bool
		items  []*item
		opt    []batch.Option
	}
	abilities := []ability{
		{"Ordered", h.Ordered, many(2, write), []batch.Option{batch.Ordered()}},
		{"StopOnError", h.StopOnError, many(2, write), []batch.Option{batch.StopOnError()}},
		{"StopOnError on an item", h.StopOnError, []*item{write().with(batch.StopOnError()), write()}, nil},
		{"Atomic", h.Atomic, grouped(1, write(), write()), nil},
		{"ItemHeaders", h.ItemHeaders, []*item{write(), write().with(batch.Header(probeHeader, "1"))}, nil},
	}
	for _, method := range []string{http.MethodPut, http.MethodPatch, http.MethodDelete} {
		abilities = append(abilities, ability{method, h.has(method), []*item{write(), newItem(method)}, nil})
	}
	for _, a := range abilities {
		t.Run(fmt.Sprintf("%s %t", a.name, a.stated), func(t *testing.T) {
			r := h.start(t)
			if a.stated {
				equal(t, "error", r.send(a.items, a.opt...), nil)
			} else {
				r.refused(build(r.c, a.items, a.opt...), batch.ErrUnsupported)
			}
		})
	}
}
