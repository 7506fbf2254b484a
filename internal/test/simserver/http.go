package simserver

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptrace"
	"strconv"
	"strings"
	"time"
)

// RoundTrip serves a batch or a token request.
func (s *Server) RoundTrip(r *http.Request) (*http.Response, error) {
	defer r.Body.Close()
	body, err := io.ReadAll(r.Body)
	if err != nil {
		return nil, err
	}
	if strings.HasSuffix(r.URL.Path, "token") {
		return s.logIn(r)
	}

	format := ocapiFormat
	if r.URL.Path == "/api/batch" {
		format = shoprenterFormat
	}
	parts := format.read(r, string(body))
	items := make([]Item, len(parts))
	for i, p := range parts {
		items[i] = p.item()
	}
	fate, err := s.Serve(r.Context(), items)
	trace(r, fate)
	if err != nil {
		return nil, err
	}
	if fate.Fails() {
		return failure(fate)
	}
	return reply(http.StatusOK, format.contentType, format.write(parts)), nil
}

func (s *Server) logIn(r *http.Request) (*http.Response, error) {
	fate := s.arriveToLogIn()
	if err := s.endure(r.Context(), fate, s.cfg.Latency); err != nil {
		return nil, err
	}
	if fate.Fails() {
		return failure(fate)
	}
	life := cmp.Or(s.cfg.TokenLife, time.Hour)
	token := fmt.Appendf(nil, `{"token_type":"Bearer","access_token":"token-%d","expires_in":%d}`, time.Now().UnixNano(), life/time.Second)
	return reply(http.StatusOK, "application/json", token), nil
}

// trace reports what net/http would, since that is how a client knows that a
// refused request was never sent.
func trace(r *http.Request, fate Fate) {
	hooks := httptrace.ContextClientTrace(r.Context())
	if hooks == nil {
		return
	}
	if hooks.GetConn != nil {
		hooks.GetConn(r.URL.Host)
	}
	if hooks.GotConn != nil && !fate.Refuse {
		hooks.GotConn(httptrace.GotConnInfo{})
	}
}

func failure(fate Fate) (*http.Response, error) {
	switch {
	case fate.Refuse:
		return nil, &net.OpError{Op: "dial", Net: "tcp", Err: errors.New("connection refused")}
	case fate.Status == 0:
		return nil, &net.OpError{Op: "read", Net: "tcp", Err: errors.New("connection reset by peer")}
	}
	page := reply(fate.Status, "text/html", []byte("<html><body><h1>Proxy error</h1></body></html>"))
	if fate.RetryAfter > 0 {
		page.Header.Set("Retry-After", strconv.FormatFloat(fate.RetryAfter.Seconds(), 'f', -1, 64))
	}
	return page, nil
}

func reply(status int, contentType string, body []byte) *http.Response {
	return &http.Response{
		StatusCode:    status,
		Header:        http.Header{"Content-Type": {contentType}},
		Body:          io.NopCloser(bytes.NewReader(body)),
		ContentLength: int64(len(body)),
	}
}
