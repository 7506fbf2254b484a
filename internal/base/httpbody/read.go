// Package httpbody reads a response into clean UTF-8, within a limit.
package httpbody

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
)

// ErrLimit means that a body is larger than the limit.
var ErrLimit = errors.New("body over the limit")

const (
	firstRead = 16 << 10
	// A Content-Length is believed only up to here before any byte has come.
	maxPresize = 64 << 20
)

// Read returns the body decompressed, without a byte-order mark, and converted
// to UTF-8 if another encoding is declared. limit applies before and after
// decompression. If the body broke off, Read returns what came with the error.
func Read(resp *http.Response, limit int) ([]byte, error) {
	if resp.ContentLength > int64(limit) {
		return nil, ErrLimit
	}
	body, err := readAll(resp.Body, int(resp.ContentLength), limit)
	// The magic number is surer than Content-Encoding, which net/http may have
	// acted on already and proxies get wrong. No text starts with it.
	if bytes.HasPrefix(body, []byte{0x1f, 0x8b}) {
		var zipErr error
		if body, zipErr = gunzip(body, limit); err == nil || errors.Is(zipErr, ErrLimit) {
			err = zipErr
		}
	}
	if errors.Is(err, gzip.ErrChecksum) {
		return nil, err // any byte of it may be wrong
	}
	return toUTF8(body, resp.Header.Get("Content-Type")), err
}

func gunzip(packed []byte, limit int) ([]byte, error) {
	r, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, fmt.Errorf("gzip: %w", err)
	}
	return readAll(r, -1, limit)
}

func readAll(r io.Reader, length, limit int) ([]byte, error) {
	if length < 0 {
		return readUnsized(r, nil, limit)
	}
	// One spare byte lets the read that meets the end happen without growing.
	body := make([]byte, min(length, maxPresize)+1)
	n, err := fill(r, body)
	switch {
	case err == nil:
		return readUnsized(r, body, limit)
	case errors.Is(err, io.EOF) && n >= length:
		return body[:n], nil
	case errors.Is(err, io.EOF) && n > 0:
		return body[:n], io.ErrUnexpectedEOF
	case errors.Is(err, io.EOF):
		return nil, nil // a hand-made response that states no length
	}
	return body[:n], err
}

// readUnsized gathers growing blocks and joins them once, which allocates less
// than regrowing one slice.
func readUnsized(r io.Reader, start []byte, limit int) ([]byte, error) {
	blocks, total := [][]byte{start}, len(start)
	for total <= limit {
		block := make([]byte, min(max(total/4, firstRead), limit-total)+1)
		n, err := fill(r, block)
		blocks, total = append(blocks, block[:n]), total+n
		if err != nil && total <= limit {
			if errors.Is(err, io.EOF) {
				err = nil
			}
			return slices.Concat(blocks...), err
		}
	}
	return nil, ErrLimit
}

// fill is io.ReadFull that keeps a clean end apart from a broken one.
func fill(r io.Reader, p []byte) (n int, err error) {
	for n < len(p) && err == nil {
		var m int
		m, err = r.Read(p[n:])
		n += m
	}
	return n, err
}

func toUTF8(body []byte, contentType string) []byte {
	if rest, ok := bytes.CutPrefix(body, []byte("\xef\xbb\xbf")); ok {
		return rest
	}
	var from encoding.Encoding
	if bytes.HasPrefix(body, []byte{0xff, 0xfe}) || bytes.HasPrefix(body, []byte{0xfe, 0xff}) {
		from = unicode.UTF16(unicode.BigEndian, unicode.ExpectBOM)
	} else if from = declared(body, contentType); from == nil {
		return body
	}
	if converted, err := from.NewDecoder().Bytes(body); err == nil {
		return converted
	}
	return body
}

// declared returns the encoding that the header names, unless the body shows
// the label to be a server's default rather than the truth.
func declared(body []byte, contentType string) encoding.Encoding {
	_, params, _ := mime.ParseMediaType(contentType)
	name := strings.ToLower(params["charset"])
	if name == "" || name == "utf-8" {
		return nil
	}
	if utf8.Valid(body) && bytes.IndexByte(body, 0) < 0 {
		return nil
	}
	from, err := htmlindex.Get(name)
	if err != nil {
		return nil
	}
	return from
}
