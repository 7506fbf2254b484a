package primatime

import (
	"bytes"
	"errors"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/client/internal/reuse"
	"github.com/onecall/onecall/gen/primatimeapi"
	"github.com/onecall/onecall/internal/base/jsonscan"
)

const bodyMember = `,"body":`

func (w *wire) Encode(chunk driver.Chunk) (*driver.Request, error) {
	total := len("[") + jsonscan.Slack
	for _, it := range chunk.Items {
		total += it.Size
	}
	body := append(reuse.Body(total), '[')
	for _, it := range chunk.Items {
		var err error
		if body, err = appendItem(body, it); err != nil {
			return nil, err
		}
		body = append(body, ',')
	}
	body[len(body)-1] = ']'

	header := jsonHeader()
	for name, values := range chunk.Items[0].Inherited {
		if !frames(name) {
			header[name] = values
		}
	}
	return &driver.Request{Method: http.MethodPost, URL: w.regions.locate(w.root + "/v1/batch"), Header: header, Body: body}, nil
}

// appendItem quotes the body straight into dst, so that it is copied once.
func appendItem(dst []byte, it *driver.Item) ([]byte, error) {
	dst, err := envelope.AppendPart(dst, partOf(it), "", nil)
	if err != nil || len(it.Body) == 0 {
		return dst, err
	}
	dst, valid := jsonscan.AppendQuoted(append(dst[:len(dst)-1], bodyMember...), it.Body)
	if !valid {
		return nil, errors.New("a body is not UTF-8")
	}
	return append(dst, '}'), nil
}

// size returns the bytes that appendItem appends, plus one for a comma.
func size(it *driver.Item) (int, error) {
	part := partOf(it)
	if !utf8.ValidString(part.ID) || !utf8.ValidString(part.Headers) {
		return 0, errors.New("the id and the headers must be UTF-8, since they travel in JSON")
	}
	n, err := envelope.PartSize(part, "", 0)
	if len(it.Body) > 0 {
		n += len(bodyMember) + quotedSize(it.Body, it.AllHeaders().Get("Content-Type") != "")
	}
	return n, err
}

// quotedSize returns the length of a body as a JSON string. Only text can hold a
// control character that is not white space.
func quotedSize(body []byte, mayBeText bool) int {
	const shortEscapes = "\"\\\n\r\t"
	n := len(`""`) + len(body)
	for _, c := range []byte(shortEscapes) {
		n += bytes.Count(body, []byte{c})
	}
	if !mayBeText {
		return n
	}
	for _, c := range body {
		switch {
		case c >= ' ' || strings.IndexByte(shortEscapes, c) >= 0:
		case c == '\b' || c == '\f':
			n++
		default:
			n += len(`u0000`)
		}
	}
	return n
}

// partOf returns all of an item but its body.
func partOf(it *driver.Item) *primatimeapi.BatchRequest {
	part := &primatimeapi.BatchRequest{ID: it.ID, Method: it.Method, Path: it.Target(), Headers: headerLines(it)}
	if it.Group != 0 {
		part.Transaction = "t" + strconv.Itoa(it.Group)
	}
	return part
}

// headerLines returns nothing for an item that can take the envelope's headers.
// Any other gets all that it needs, since its own may replace the envelope's.
func headerLines(it *driver.Item) string {
	own := len(it.Header) > 0
	for name := range it.Inherited {
		own = own || frames(name)
	}
	if !own {
		return ""
	}
	header := jsonHeader()
	maps.Copy(header, it.AllHeaders())
	var lines []string
	for _, name := range slices.Sorted(maps.Keys(header)) {
		for _, value := range header[name] {
			lines = append(lines, name+": "+value)
		}
	}
	return strings.Join(lines, "\n")
}

func jsonHeader() http.Header {
	return http.Header{"Content-Type": {"application/json"}, "Accept": {"application/json"}}
}

// frames reports whether a header on the envelope would change how the envelope
// itself is carried or answered.
func frames(name string) bool {
	switch name {
	case "Accept", "Accept-Charset", "Accept-Encoding", "Connection", "Expect", "Host", "Keep-Alive",
		"Range", "Te", "Trailer", "Transfer-Encoding", "Upgrade":
		return true
	}
	return strings.HasPrefix(name, "Content-") || strings.HasPrefix(name, "If-")
}
