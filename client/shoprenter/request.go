package shoprenter

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/client/internal/reuse"
	"github.com/onecall/onecall/gen/shoprenterapi"
)

const (
	requestStart = `{"data":{"requests":[`
	requestEnd   = `]}}`
)

func (w *wire) Prepare(it *driver.Item) (err error) {
	if it.Inherited.Get("Authorization") != "" {
		return fmt.Errorf("an Authorization header is %w by shoprenter: use Config.Auth", batch.ErrUnsupported)
	}
	if it.Path, err = w.resolve(it.Path); err != nil {
		return err
	}
	if it.Body, err = dataOf(it); err != nil {
		return err
	}
	if slices.ContainsFunc(it.Query, func(p driver.Param) bool { return strings.HasSuffix(p.Value, "=") }) {
		it.Query = slices.Clone(it.Query) // it may be the whole batch's
		for i, p := range it.Query {
			if strings.HasSuffix(p.Value, "=") {
				it.Query[i].Text = unescapePadding(p.Text)
			}
		}
	}
	if it.Method != http.MethodGet {
		describeWrite(it)
	}
	it.Size, err = envelope.PartSize(w.part(it), "data", len(it.Body))
	return err
}

// resolve returns a path from the API's root, whichever host it was made for.
func (w *wire) resolve(path string) (string, error) {
	prefixes := []string{w.root.EscapedPath(), w.subRoot.EscapedPath(), "/api"}
	if !strings.HasPrefix(path, "/") {
		path, prefixes = "/"+path, prefixes[2:]
	}
	for _, prefix := range prefixes {
		if rest, ok := strings.CutPrefix(path, prefix); ok && prefix != "" && (rest == "" || rest[0] == '/') {
			path = rest
			break
		}
	}
	if path == "" {
		return "", errors.New("the path names no resource")
	}
	collection, _, _ := strings.Cut(path[1:], "/")
	if strings.EqualFold(unescape(collection), "batch") {
		return "", errors.New("a batch cannot hold another batch")
	}
	if !strings.Contains(path, "%3") {
		return path, nil
	}
	segments := strings.Split(path, "/")
	for i := range segments {
		segments[i] = unescapePadding(segments[i])
	}
	return strings.Join(segments, "/"), nil
}

// unescapePadding writes the "=" that ends a base64 id as the vendor does.
func unescapePadding(text string) string {
	end := len(text)
	for end >= len("%3D") && strings.EqualFold(text[end-len("%3D"):end], "%3D") {
		end -= len("%3D")
	}
	return text[:end] + strings.Repeat("=", (len(text)-end)/len("%3D"))
}

func unescape(path string) string {
	plain, _ := url.PathUnescape(path) // package batch has checked the escapes
	return plain
}

// dataOf returns an item's "data". POST and PUT are refused without one, so for
// them no body means no fields.
func dataOf(it *driver.Item) ([]byte, error) {
	switch body := bytes.TrimSpace(it.Body); {
	case len(body) > 0 && body[0] == '{':
		return body, nil
	case len(body) > 0 && string(body) != "null":
		return nil, errors.New("the body must encode as a JSON object")
	case it.Method == http.MethodPost || it.Method == http.MethodPut:
		return []byte("{}"), nil
	}
	return nil, nil
}

func (w *wire) part(it *driver.Item) *shoprenterapi.BatchPart {
	return &shoprenterapi.BatchPart{Method: it.Method, URI: w.uriPrefix + it.Target()}
}

func (w *wire) Encode(chunk driver.Chunk) (*driver.Request, error) {
	size := len(requestStart) + len(requestEnd)
	for _, it := range chunk.Items {
		size += it.Size
	}
	body := append(reuse.Body(size), requestStart...)
	for i, it := range chunk.Items {
		if i > 0 {
			body = append(body, ',')
		}
		var err error
		if body, err = envelope.AppendPart(body, w.part(it), "data", it.Body); err != nil {
			return nil, err
		}
	}
	return &driver.Request{
		Method: http.MethodPost,
		URL:    w.root.String() + "/batch",
		Header: w.header(chunk.Items[0].Inherited),
		Body:   append(body, requestEnd...),
	}, nil
}

// header puts the batch's headers on the envelope, since items have none. Those
// that frame the envelope stay the client's.
func (w *wire) header(inherited http.Header) http.Header {
	h := http.Header{"Accept": {"application/json"}}
	if w.cfg.XML {
		h.Set("Accept", "application/xml")
	}
	maps.Copy(h, inherited)
	h.Del("Accept-Encoding")
	h.Set("Content-Type", "application/json")
	return h
}
