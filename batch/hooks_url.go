package batch

import (
	"net/url"
	"strings"

	"github.com/onecall/onecall/internal/base/redact"
)

// URLWithoutIDs returns the URL with REDACTED in place of every value of its query, and
// of every segment of its path that may name a record.
func (rt RoundTripInfo) URLWithoutIDs() string {
	address, query, _ := strings.Cut(rt.URL, "?")
	if rt.more != nil && rt.more.root != nil {
		address = withoutRecord(address, rt.more.root)
	}
	if query == "" {
		return address
	}
	params := strings.Split(query, "&")
	for i, param := range params {
		name, _, hasValue := strings.Cut(param, "=")
		params[i] = redact.Mark
		if hasValue {
			params[i] = name + "=" + redact.Mark
		}
	}
	return address + "?" + strings.Join(params, "&")
}

// withoutRecord keeps of a URL's path the API's root, and the collection below it.
func withoutRecord(address string, root *url.URL) string {
	const beforePath = 2 // "https:" and the empty text between its slashes
	kept := beforePath + 1 + strings.Count(strings.TrimRight(root.EscapedPath(), "/"), "/") + 1
	segments := strings.Split(address, "/")
	for i := kept; i < len(segments); i++ {
		segments[i] = redact.Mark
	}
	return strings.Join(segments, "/")
}
