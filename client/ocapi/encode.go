package ocapi

import (
	"bytes"
	"crypto/rand"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/reuse"
	"github.com/onecall/onecall/internal/base/urlref"
)

const (
	multipartType = "multipart/mixed; boundary="
	boundarySize  = 24
	closingSize   = len("--") + boundarySize + len("--\n")
)

// randomBoundary returns letters and digits, which need no quotes.
func randomBoundary() string { return strings.ToLower(rand.Text()[:boundarySize]) }

// wireID escapes what is not ASCII in an id, since the server might echo it in
// another encoding.
func wireID(id string) string { return urlref.Escape(id, " !\"#$&'()*+,/:;<=>?@[\\]^`{|}") }

// partSize returns the size of an item's part if it shared nothing.
func partSize(it *driver.Item) int {
	size := len("--") + boundarySize + len("\n") +
		fieldSize(idHeader, wireID(it.ID)) + fieldSize(methodHeader, it.Method) +
		fieldSize(extensionHeader, it.Path) + querySize(it.Query) +
		len("\n") + len(it.Body) + len("\n")
	for name, values := range it.AllHeaders() {
		size += fieldSize(name, values...)
	}
	return size
}

func fieldSize(name string, values ...string) (size int) {
	for _, value := range values {
		size += len(name) + len(": ") + len(value) + len("\n")
	}
	return size
}

func querySize(query driver.Query) (size int) {
	for _, p := range query {
		size += len("&") + len(p.Text)
	}
	return size
}

func (w *wire) Encode(chunk driver.Chunk) (*driver.Request, error) {
	s := share(chunk.Items)
	size := closingSize
	for _, it := range chunk.Items {
		size += it.Size
	}
	body, boundary := reuse.Body(size), ""
	for ok := false; !ok; {
		boundary = w.boundary()
		body, ok = s.appendParts(body[:0], chunk.Items, []byte(boundary))
	}

	req := &driver.Request{Method: http.MethodPost, URL: w.cfg.URL + w.cfg.BatchPath, Header: s.header, Body: body}
	if len(s.query) > 0 {
		req.URL += "?" + s.query.String()
	}
	req.Header.Set("Content-Type", multipartType+boundary)
	req.Header.Set(baseHeader, s.base)
	if s.method != "" {
		req.Header.Set(methodHeader, s.method)
	}
	return req, nil
}

// appendParts writes the body with bare LF, as every known client does. It gives
// up if a part holds the boundary.
func (s *shared) appendParts(body []byte, items []*driver.Item, boundary []byte) (_ []byte, ok bool) {
	for _, it := range items {
		body = append(append(append(body, "--"...), boundary...), '\n')
		start := len(body)
		if body = s.appendPart(body, it); bytes.Contains(body[start:], boundary) {
			return body, false
		}
	}
	return append(append(append(body, "--"...), boundary...), "--\n"...), true
}

func (s *shared) appendPart(body []byte, it *driver.Item) []byte {
	body = appendField(body, idHeader, wireID(it.ID))
	if s.method == "" {
		body = appendField(body, methodHeader, it.Method)
	}

	body = append(append(body, extensionHeader+": "...), it.Path[len(s.base):]...)
	separator := byte('?')
	for _, p := range it.Query {
		if _, inherited := s.query.Get(p.Name); !inherited {
			body, separator = append(append(body, separator), p.Text...), '&'
		}
	}
	body = append(body, '\n')

	if header := it.AllHeaders(); len(header) > 0 {
		for _, name := range slices.Sorted(maps.Keys(header)) {
			if !slices.Equal(header[name], s.header[name]) {
				body = appendField(body, strings.ToLower(name), header[name]...)
			}
		}
	}
	if body = append(body, '\n'); it.Body != nil {
		body = append(append(body, it.Body...), '\n')
	}
	return body
}

func appendField(body []byte, name string, values ...string) []byte {
	for _, value := range values {
		body = append(append(append(append(body, name...), ": "...), value...), '\n')
	}
	return body
}
