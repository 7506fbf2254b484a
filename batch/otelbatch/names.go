package otelbatch

import (
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/base/redact"
)

// This file keeps what a program has written from becoming an endless set of labels,
// or an id in a span.

const (
	// other is the conventions' word for a value that is not in a known set.
	other = "_OTHER"
	// Any name can be given through batch.Describe, so only so many are kept.
	maxOperations = 200
)

var (
	operationPattern  = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_.]{0,63}$`)
	collectionPattern = regexp.MustCompile(`^[A-Za-z][A-Za-z_-]{0,63}$`)

	knownMethods = []string{
		http.MethodGet, http.MethodHead, http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete, http.MethodOptions,
	}
)

// operations is the names that have been seen. Its zero value is ready for use.
type operations struct {
	mu   sync.RWMutex
	seen map[string]bool
}

// nameOf returns a call's operation, or its method if it has none.
func (o *operations) nameOf(c batch.CallInfo) string {
	if c.Operation == "" {
		return methodName(c.Result.Method)
	}
	o.mu.RLock()
	known := o.seen[c.Operation]
	o.mu.RUnlock()
	if known || operationPattern.MatchString(c.Operation) && o.admit(c.Operation) {
		return c.Operation
	}
	return other
}

func (o *operations) admit(name string) bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.seen == nil {
		o.seen = map[string]bool{}
	}
	if len(o.seen) < maxOperations {
		o.seen[name] = true
	}
	return o.seen[name]
}

// methodName is needed since an invalid item may have any text for a method.
func methodName(method string) string {
	if slices.Contains(knownMethods, method) {
		return method
	}
	return other
}

// pathWithoutIDs keeps the collection at the start of an item's path. Nothing shows
// which of the other segments are ids.
func pathWithoutIDs(path string) string {
	path, _, _ = strings.Cut(path, "?")
	relative := strings.TrimLeft(path, "/")
	collection, _, hasMore := strings.Cut(relative, "/")
	if !collectionPattern.MatchString(collection) {
		return redact.Mark
	}
	kept := strings.TrimSuffix(path, relative) + collection
	if hasMore {
		return kept + "/" + redact.Mark
	}
	return kept
}
