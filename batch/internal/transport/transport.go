// Package transport sends one HTTP request, and gathers the evidence of how far
// it got. It draws no conclusion about any item.
package transport

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/httpbody"
)

// MaxRefusalBytes is how much is read of a reply outside 2xx.
const MaxRefusalBytes = 4 << 20

// Transport sends the requests of one client.
type Transport struct {
	http          *http.Client
	allowHTTP     bool
	maxReplyBytes int
}

// New returns a transport that sends through a copy of hc, or through the default
// client if that is nil. It follows no redirect.
func New(hc *http.Client, allowHTTP bool, maxReplyBytes int) *Transport {
	var own http.Client
	if hc == nil {
		own = defaultClient()
	} else {
		own = *hc
	}
	own.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return &Transport{http: &own, allowHTTP: allowHTTP, maxReplyBytes: maxReplyBytes}
}

// Timeout returns the time that the HTTP client allows a request, or 0.
func (t *Transport) Timeout() time.Duration { return t.http.Timeout }

// Reach is how far a request is known to have got.
type Reach int

// The reaches, from the least certain.
const (
	// Sent: the server may have read it.
	Sent Reach = iota
	// Unread: the connection was good, and turned it away before it was read.
	Unread
	// Unsent: it never left.
	Unsent
	// Malformed: it could not be made into an HTTP request.
	Malformed
)

// Evidence is what sending a request showed.
type Evidence struct {
	Reach Reach
	// Repeated means that the HTTP client sent the request more than once, so
	// that nothing here tells what an earlier copy did.
	Repeated bool
	// Drained means that the HTTP client has read all of the request's body. It may
	// otherwise still be reading, even after a reply.
	Drained bool
	// Reply is nil if none came. If Err is set too, its body is only the start.
	Reply *driver.Reply
	// Err may hold secrets. It matches errkind.ErrTooLarge if the reply is over
	// a limit.
	Err error
}

// Send sends the request once. net/http may replay it only if it is repeatable
// and has no body.
func (t *Transport) Send(ctx context.Context, req *driver.Request, repeatable bool) Evidence {
	var w witness
	hreq, err := t.newRequest(w.watch(ctx), req)
	if err != nil {
		return Evidence{Reach: Malformed, Err: err}
	}
	if len(req.Body) > 0 {
		hreq.Body = w.guard(req.Body)
	}
	if !repeatable || len(req.Body) > 0 {
		httpbody.ForbidReplay(hreq)
	}
	if ctx.Err() != nil {
		return Evidence{Reach: Unsent, Err: ctx.Err()}
	}

	resp, err := t.http.Do(hreq)
	if err != nil {
		if strings.Contains(err.Error(), "server response headers exceeded") { // net/http has no type for it
			err = errkind.Tag(err.Error(), err, errkind.ErrTooLarge)
		}
		return Evidence{Reach: w.reach(err), Repeated: w.repeated.Load(), Err: err}
	}
	defer resp.Body.Close()
	reply := &driver.Reply{Status: resp.StatusCode, Header: resp.Header}
	reply.Body, err = t.read(resp)
	return Evidence{Repeated: w.repeated.Load(), Drained: w.body != nil && w.body.drained.Load(), Reply: reply, Err: err}
}

func (t *Transport) newRequest(ctx context.Context, req *driver.Request) (*http.Request, error) {
	hreq, err := http.NewRequestWithContext(ctx, req.Method, req.URL, bytes.NewReader(req.Body))
	if err != nil {
		return nil, err
	}
	for name, values := range req.Header {
		if strings.ContainsAny(strings.Join(values, ""), "\r\n\x00") {
			return nil, fmt.Errorf("header %s holds a line break", name)
		}
	}
	hreq.Header = req.Header
	return hreq, checkScheme("URL", hreq.URL, t.allowHTTP)
}

func (t *Transport) read(resp *http.Response) ([]byte, error) {
	if headerBytes(resp.Header) > driver.MaxHeaderBytes {
		return nil, fmt.Errorf("%w: the reply's header is over %d bytes", errkind.ErrTooLarge, driver.MaxHeaderBytes)
	}
	if resp.StatusCode/100 != 2 {
		// Its start explains as much as the whole would.
		start := &io.LimitedReader{R: resp.Body, N: MaxRefusalBytes}
		body, err := httpbody.Read(&http.Response{Header: resp.Header, Body: io.NopCloser(start), ContentLength: -1}, MaxRefusalBytes)
		if err == nil && start.N == 0 {
			err = httpbody.ErrLimit
		}
		return body, err
	}
	body, err := httpbody.Read(resp, t.maxReplyBytes)
	if errors.Is(err, httpbody.ErrLimit) {
		err = fmt.Errorf("%w: the reply is over %d bytes (see batch.WithMaxReplyBytes)", errkind.ErrTooLarge, t.maxReplyBytes)
	}
	return body, err
}

func headerBytes(h http.Header) int {
	n := 0
	for name, values := range h {
		for _, v := range values {
			n += len(name) + len(v) + len(": \r\n")
		}
	}
	return n
}
