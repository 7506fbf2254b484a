package ocapi

import (
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/redact"
)

// maxShared bounds each of the envelope's base path, query and shared headers.
// Proxies limit a request's head far more tightly than its body.
const maxShared = 2048

// shared is what goes on the envelope. Every part inherits all of it, so it
// holds nothing that some part lacks.
type shared struct {
	method string // empty if the parts differ
	base   string // starts and ends with a slash
	header http.Header
	query  driver.Query
}

func share(items []*driver.Item) shared {
	s := shared{method: items[0].Method, base: sharedBase(items), header: sharedHeader(items), query: sharedQuery(items)}
	if slices.ContainsFunc(items, func(it *driver.Item) bool { return it.Method != s.method }) {
		s.method = ""
	}
	return s
}

// sharedBase returns the longest common folder of the paths. It never cuts an
// API's root in two, which no known client does.
func sharedBase(items []*driver.Item) string {
	base := items[0].Path
	at, _ := locate(base)
	rootSize := len(base) - len(at.resource)
	base = base[:min(len(base), maxShared)]
	for _, it := range items {
		for !strings.HasSuffix(base, "/") || !strings.HasPrefix(it.Path, base) {
			base = base[:strings.LastIndexByte(base[:len(base)-1], '/')+1]
		}
	}
	if len(base) < rootSize {
		return "/"
	}
	return base
}

// sharedHeader returns the headers that all the items have alike, and those of
// their batch, which an item that differs overrides.
func sharedHeader(items []*driver.Item) http.Header {
	header, room := http.Header{}, maxShared
	for _, name := range slices.Sorted(maps.Keys(items[0].AllHeaders())) {
		values := common(items, func(it *driver.Item) []string {
			if own, ok := it.Header[name]; ok {
				return own
			}
			return it.Inherited[name]
		})
		if values == nil {
			values = common(items, func(it *driver.Item) []string { return it.Inherited[name] })
		}
		if size := fieldSize(name, values...); values != nil && !staysOnPart(name) && size <= room {
			header[name], room = slices.Clone(values), room-size
		}
	}
	return header
}

// staysOnPart reports whether a header would, on the envelope, act on the batch
// request itself: on its identity, its method, its body or its connection.
func staysOnPart(name string) bool {
	switch name {
	case "Authorization", clientIDHeader, overrideHeader, "X-Http-Method-Override",
		"Accept", "Accept-Encoding", "Range", "Expect", "Keep-Alive", "Te", "Trailer", "Upgrade":
		return true
	}
	return strings.HasPrefix(name, "Content-") || strings.HasPrefix(name, "If-") || strings.HasPrefix(name, "Proxy-")
}

// sharedQuery returns the parameters that all the items have alike. One that
// would change the envelope's method or client, or put a secret in its URL,
// stays on the parts.
func sharedQuery(items []*driver.Item) driver.Query {
	var query driver.Query
	room := maxShared
	for _, p := range items[0].Query {
		if _, done := query.Get(p.Name); done {
			continue
		}
		named := common(items, func(it *driver.Item) driver.Query {
			return slices.DeleteFunc(slices.Clone(it.Query), func(q driver.Param) bool { return q.Name != p.Name })
		})
		if size := querySize(named); named != nil && size <= room && !strings.EqualFold(p.Name, "method") && !redact.Sensitive(p.Name) {
			query, room = append(query, named...), room-size
		}
	}
	return query
}

// common returns the list that of gives for every item, or nil if they differ.
func common[S ~[]E, E comparable](items []*driver.Item, of func(*driver.Item) S) S {
	first := of(items[0])
	for _, it := range items[1:] {
		if !slices.Equal(of(it), first) {
			return nil
		}
	}
	return first
}
