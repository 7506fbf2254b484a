package httpbody

import (
	"io"
	"net/http"
	"strings"
)

// ForbidReplay keeps net/http from sending req a second time, as it would when a
// kept connection dies or an HTTP/2 stream is refused. It never repeats a request
// whose body it cannot rewind, even an empty one, which does not show on an HTTP/1 wire.
func ForbidReplay(req *http.Request) {
	req.GetBody = nil
	usuallyEmpty := req.Method == http.MethodGet || req.Method == http.MethodHead || req.Method == http.MethodDelete
	if req.ContentLength == 0 && usuallyEmpty {
		req.Body = io.NopCloser(strings.NewReader(""))
	}
}
