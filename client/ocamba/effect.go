package ocamba

import (
	stdjson "encoding/json"
	"net/http"
	"net/url"
	"strings"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/envelope"
)

// describe says what a write changes and how, where its path and method would
// mislead. The path has been resolved.
func describe(it *driver.Item) {
	if it.Method == http.MethodGet {
		return
	}
	segments := strings.Split(it.Path[1:], "/")
	for i, segment := range segments {
		plain, _ := url.PathUnescape(segment) // package batch has checked the escapes
		segments[i] = url.PathEscape(plain)
	}
	shape := it.Method + " " + segments[0]
	if len(segments) > 1 {
		shape += "/" + strings.Join(append([]string{"*"}, segments[2:]...), "/")
	}

	switch shape {
	case "POST apps/*/members":
		it.RunsAs = http.MethodPatch
	case "POST personal-api-keys/*/roll", "POST invites/*/reject":
		segments, it.RunsAs = segments[:2], http.MethodPatch
	case "POST personal-api-keys/*":
		if segments[1] == "validate" && it.Access == driver.ByMethod {
			it.Access = driver.Read
		}
	case "POST roles":
		// Paths know a role by its name.
		if name := envelope.Text(member(it.Body, "name")); len(name) > 0 {
			segments, it.RunsAs = append(segments, url.PathEscape(string(name))), http.MethodPut
		}
	case "PATCH accounts/*":
		// The list stands for the contacts below the account's path.
		if member(it.Body, "contacts") != nil {
			it.RunsAs = http.MethodPut
		}
	}
	it.Resource = "/" + strings.Join(segments, "/")
}

// member returns nil unless body is an object with that member.
func member(body []byte, name string) stdjson.RawMessage {
	var members map[string]stdjson.RawMessage
	if reader.Unmarshal(body, &members) != nil {
		return nil
	}
	return members[name]
}
