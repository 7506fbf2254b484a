package fake

import (
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"strconv"
)

const proxyPage = `<!DOCTYPE html>
<html><head><title>Proxy error</title></head>
<body><h1>%d %s</h1><p>The request could not be completed.</p></body></html>
`

type afterWorkKey struct{}

// AfterWork tells [Vendor.Error] that parts of the request have run, or will. It
// must then not write an error that the vendor documents as coming before any work.
func AfterWork(r *http.Request) bool { return r.Context().Value(afterWorkKey{}) != nil }

// failure is the reply that a fault's Status calls for.
func (s *Server) failure(r *http.Request, f Fault) *httptest.ResponseRecorder {
	w := httptest.NewRecorder()
	switch {
	case f.Body != nil:
		w.WriteHeader(f.Status)
		w.Body.Write(f.Body)
	case f.HTML:
		w.Header().Set("Content-Type", "text/html")
		w.WriteHeader(f.Status)
		fmt.Fprintf(w.Body, proxyPage, f.Status, http.StatusText(f.Status))
	default:
		if f.At != BeforeRun || f.Late > 0 {
			r = r.WithContext(context.WithValue(r.Context(), afterWorkKey{}, true))
		}
		s.vendor.Error(w, r, f.Status, http.StatusText(f.Status))
	}
	return w
}

// deliver sends a reply, with the faults that strike once it has begun.
func (s *Server) deliver(w http.ResponseWriter, r *http.Request, reply *httptest.ResponseRecorder, f Fault) {
	maps.Copy(w.Header(), reply.Header())
	body := respell(w.Header(), reply.Body.Bytes(), f)
	w.Header().Set("Content-Length", strconv.Itoa(len(body)))
	w.WriteHeader(reply.Code)

	sent := len(body)
	if f.At == MidReply {
		sent = f.kept(len(body))
	}
	_, _ = w.Write(body[:sent])
	if f.At < MidReply {
		return
	}
	_ = http.NewResponseController(w).Flush()
	s.pause(r, f.Stall)
	if f.cuts() {
		panic(http.ErrAbortHandler)
	}
	_, _ = w.Write(body[sent:])
}

// respell applies a fault's changes to a reply's header, and returns its body.
func respell(h http.Header, body []byte, f Fault) []byte {
	if f.RetryAfter != "" {
		h.Set("Retry-After", f.RetryAfter)
	}
	for name, values := range f.Header {
		h[http.CanonicalHeaderKey(name)] = values
	}
	if kind := h.Get("Content-Type"); f.Charset && kind != "" {
		h.Set("Content-Type", kind+"; charset=UTF-8")
	}
	if f.Truncate {
		body = body[:f.kept(len(body))]
	}
	if f.BOM {
		body = append([]byte("\uFEFF"), body...)
	}
	if f.Gzip {
		var packed bytes.Buffer
		zw, _ := gzip.NewWriterLevel(&packed, gzip.HuffmanOnly) // the level is valid
		_, _ = zw.Write(body)
		_ = zw.Close()
		body = packed.Bytes()
		h.Set("Content-Encoding", "gzip")
	}
	return body
}

func (f Fault) kept(size int) int {
	if f.Keep > 0 && f.Keep < 1 {
		return int(f.Keep * float64(size))
	}
	return size / 2
}
