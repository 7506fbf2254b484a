package shoprenter

import (
	"bytes"
	"net/url"
	"slices"
	"strings"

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

// misplaced reports whether an answer echoes the URI of another request than its
// own. An echo that is no request's proves nothing, as a server may respell a URI,
// and nor does one that all the answers share.
func misplaced(sent []sentPart, answers []shoprenterapi.BatchAnswer) bool {
	if len(sent) != len(answers) || !slices.ContainsFunc(answers, func(a shoprenterapi.BatchAnswer) bool {
		return !bytes.Equal(a.URI, answers[0].URI)
	}) {
		return false
	}
	var targets map[string]bool
	for i, a := range answers {
		echo := envelope.Text(a.URI)
		if len(echo) == 0 || bytes.Equal(afterHost(echo), afterHost(sent[i].uri)) {
			continue
		}
		if targets == nil {
			targets = make(map[string]bool, len(sent))
			for _, p := range sent {
				targets[targetOf(p.uri)] = true
			}
		}
		if target := targetOf(echo); target != targetOf(sent[i].uri) && targets[target] {
			return true
		}
	}
	return false
}

// afterHost spares most echoes the parsing of [targetOf].
func afterHost(uri []byte) []byte {
	for _, scheme := range []string{"https://", "http://"} {
		if rest, ok := bytes.CutPrefix(uri, []byte(scheme)); ok {
			if i := bytes.IndexAny(rest, "/?#"); i >= 0 {
				return rest[i:]
			}
		}
	}
	return uri
}

// targetOf returns what is left of a URI whatever its host and escapes.
func targetOf(uri []byte) string {
	u, err := url.Parse(string(bytes.TrimSpace(uri)))
	if err != nil {
		return string(uri)
	}
	return strings.TrimPrefix(u.Path, "/api") + "?" + u.Query().Encode()
}
