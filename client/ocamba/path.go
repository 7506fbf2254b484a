package ocamba

import (
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strings"

	"github.com/onecall/onecall/batch"
)

// The host has other products, such as /v2/adex and /api/v1/adex, with no batch
// endpoint. Below /v2/ocamba their paths would name nothing, and the 404 would pass
// for a missing record. No Core resource has the name of a version.
var version = regexp.MustCompile(`^(?i)v\d+(\.\d+)*$`)

// resolve turns any spelling of a path into the one that Ocamba's examples
// favour: below /v2/ocamba, and starting with a slash.
func (w *wire) resolve(path string) (string, error) {
	if !strings.HasPrefix(path, "/") {
		path = "/" + path
	}
	// A gateway's prefix counts only before a product's, or it could be a resource.
	if rest, ok := below(path, w.mount); ok && product(rest) != "" {
		path = rest
	}
	path, _ = below(path, corePath)

	switch rest, isBatch := below(path, batchPath); {
	case path == "":
		return "", errors.New("the path names no resource")
	case isBatch && rest == "":
		return "", errors.New("an item cannot be sent to the batch endpoint itself")
	}
	switch prefix := product(path); prefix {
	case "":
		return path, nil
	case corePath:
		return "", fmt.Errorf("the path has %s twice", corePath)
	default:
		return "", fmt.Errorf("a path under %s is %w by ocamba, whose batches reach only %s", prefix, batch.ErrUnsupported, corePath)
	}
}

// product returns the product's prefix that path starts with, or "".
func product(path string) string {
	var prefix string
	first, rest := firstSegment(path)
	if strings.EqualFold(first, "api") {
		prefix = "/" + first
		first, rest = firstSegment(rest)
	}
	if !version.MatchString(first) {
		return ""
	}
	name, _ := firstSegment(rest)
	return strings.TrimSuffix(prefix+"/"+first+"/"+name, "/")
}

// below cuts a prefix of whole segments from path, however they are escaped. If
// path does not have the prefix, it is returned as it is.
func below(path, prefix string) (string, bool) {
	rest := path
	for prefix != "" {
		var want, got string
		want, prefix = firstSegment(prefix)
		if got, rest = firstSegment(rest); got != want {
			return path, false
		}
	}
	return rest, true
}

func firstSegment(path string) (plain, rest string) {
	segment := strings.TrimPrefix(path, "/")
	if end := strings.IndexByte(segment, '/'); end >= 0 {
		segment, rest = segment[:end], segment[end:]
	}
	plain, _ = url.PathUnescape(segment) // package batch has checked the escapes
	return plain, rest
}
