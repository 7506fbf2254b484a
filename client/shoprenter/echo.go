package shoprenter

import (
	"bytes"
	"slices"

	"github.com/onecall/onecall/client/internal/envelope"
	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/internal/base/codec"
)

// sentPart is what an answer echoes of its request.
type sentPart struct{ method, uri []byte }

// sentParts reads back a body that Encode wrote, and that should hold n parts.
// It parses the body only if some item's data looks like the start of a part.
func sentParts(body []byte, n int) []sentPart {
	parts := make([]sentPart, 0, n)
	for rest := body; len(parts) <= n; {
		var found bool
		if _, rest, found = bytes.Cut(rest, []byte(`{"method":"`)); !found {
			return parts
		}
		var p sentPart
		p.method, rest, _ = bytes.Cut(rest, []byte(`"`))
		p.uri, _, _ = bytes.Cut(bytes.TrimPrefix(rest, []byte(`,"uri":"`)), []byte(`"`))
		parts = append(parts, p)
	}
	var doc struct {
		Data struct {
			Requests []struct{ Method, URI string }
		}
	}
	_ = codec.Unmarshal(body, &doc)
	parts = parts[:0]
	for _, r := range doc.Data.Requests {
		parts = append(parts, sentPart{[]byte(r.Method), []byte(r.URI)})
	}
	return parts
}

// reordered reports whether the answers echo the very URIs that were sent, in
// another order. Any other echo proves nothing, as a server may respell a URI.
func reordered(sent []sentPart, answers []shoprenterapi.BatchAnswer) bool {
	if len(sent) != len(answers) {
		return false
	}
	asked, echoed := make([][]byte, len(sent)), make([][]byte, len(sent))
	for i := range sent {
		asked[i], echoed[i] = sent[i].uri, envelope.Text(answers[i].URI)
	}
	if slices.EqualFunc(asked, echoed, bytes.Equal) {
		return false
	}
	slices.SortFunc(asked, bytes.Compare)
	slices.SortFunc(echoed, bytes.Compare)
	return slices.EqualFunc(asked, echoed, bytes.Equal)
}
