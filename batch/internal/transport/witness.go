package transport

import (
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"net/http/httptrace"
	"regexp"
	"sync/atomic"

	"github.com/onecall/onecall/internal/base/errkind"
)

// witness watches one request through httptrace, and through its body.
type witness struct {
	wanted, connected, written, answered, repeated atomic.Bool

	body *guardedBody // nil if there is none
}

func (w *witness) watch(ctx context.Context) context.Context {
	another := func() {
		if w.written.Load() {
			w.repeated.Store(true)
		}
	}
	return httptrace.WithClientTrace(ctx, &httptrace.ClientTrace{
		GetConn:              func(string) { w.wanted.Store(true) },
		GotConn:              func(httptrace.GotConnInfo) { another(); w.connected.Store(true) },
		WroteHeaders:         func() { another(); w.written.Store(true) },
		GotFirstResponseByte: func() { w.answered.Store(true) },
	})
}

// reach judges a request that failed with err. A transport that reports nothing
// to httptrace proves nothing.
func (w *witness) reach(err error) Reach {
	switch {
	case !w.wanted.Load() && !w.connected.Load(): // HTTP/2 may hand over a connection unasked
		return Sent
	case !w.connected.Load():
		return Unsent
	case w.repeated.Load() || w.answered.Load():
		return Sent
	case turnedAway(err) || w.body != nil && w.body.seal():
		return Unread
	}
	return Sent
}

// HTTP/2 proves a stream unread by a GOAWAY whose last stream is an earlier one.
// REFUSED_STREAM is meant to prove the same, but HAProxy and h2o send it when a
// backend dies after its work.
//
// net/http has no type for these failures. It would resend after both, and after
// PROTOCOL_ERROR, if the request had GetBody. The whole text must match, since a
// server can put any words into it.
var unreadStream = regexp.MustCompile(`^(?:http2: Transport: cannot retry err \[)?` +
	`(?:http2: Transport received Server's graceful shutdown GOAWAY` +
	`|http2: Transport received GOAWAY from server ErrCode:\w+)` +
	`(?:\] after Request\.Body was written; .*)?$`)

func turnedAway(err error) bool {
	for cause := err; cause != nil; cause = errors.Unwrap(cause) {
		err = cause
	}
	return errors.Is(err, errRetired) || unreadStream.MatchString(err.Error())
}

// guardedBody is a request body that can prove that none of it was sent.
type guardedBody struct {
	bytes   *bytes.Reader
	state   atomic.Int32
	drained atomic.Bool // all has been read, so the bytes are never touched again
}

const (
	untouched = iota
	touched
	sealed
)

func (w *witness) guard(body []byte) io.ReadCloser {
	w.body = &guardedBody{bytes: bytes.NewReader(body)}
	return w.body
}

func (b *guardedBody) Read(p []byte) (int, error) {
	b.state.CompareAndSwap(untouched, touched)
	if b.state.Load() == sealed {
		return 0, errors.New("the request has been given up")
	}
	n, err := b.bytes.Read(p)
	b.drained.Store(b.bytes.Len() == 0)
	return n, err
}

func (*guardedBody) Close() error { return nil }

// seal reports whether nothing has been read, and makes sure that nothing will be.
func (b *guardedBody) seal() bool { return b.state.CompareAndSwap(untouched, sealed) }

// MayClear reports whether a network error could be gone by the next attempt.
func MayClear(err error) bool {
	_, certificate := errors.AsType[*tls.CertificateVerificationError](err)
	dns, _ := errors.AsType[*net.DNSError](err)
	return !certificate && (dns == nil || !dns.IsNotFound) && !errors.Is(err, errkind.ErrInvalid)
}

// TimedOut reports whether the HTTP client gave up waiting.
func TimedOut(err error) bool {
	network, ok := errors.AsType[net.Error](err)
	return ok && network.Timeout()
}
