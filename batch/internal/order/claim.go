package order

import (
	"bytes"
	"cmp"
	"iter"
	"net/http"
	"net/url"
	"strings"
	"sync"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/onecall/onecall/batch/driver"
)

// Effect is what a write does at its path.
type Effect int

// The effects of a write.
const (
	// Changes alters the record at the path.
	Changes Effect = iota
	// Replaces deletes or replaces it, and all that lies below it.
	Replaces
	// Adds puts a new record into the collection at the path.
	Adds
)

// Claim says what one write touches. Two writes conflict if they have the same
// path and do not both add to it, if one replaces a path above the other, or if
// one adds a record that the other's path leads to.
type Claim struct {
	Path   string
	Effect Effect
	// Via is another path that the write lies below. It may be empty.
	Via string
	// IDs returns what could be the id of the record that the write adds. It is
	// called only if that matters, and may be nil.
	IDs func() []string
}

// ClaimOf returns the claim of a prepared write. method is the one that the caller
// gave, and creates means that its operation is known to add a record.
func ClaimOf(write *driver.Item, method string, creates bool) Claim {
	c := Claim{Path: plainPath(cmp.Or(write.Resource, write.Path))}
	if write.Resource != "" {
		c.Via = plainPath(write.Path)
	}
	method = cmp.Or(write.RunsAs, method)
	switch {
	case method == http.MethodPost, creates && write.RunsAs == "":
		body := write.Body
		c.Effect = Adds
		c.IDs = sync.OnceValue(func() []string { return PossibleIDs(body) })
	case method == http.MethodDelete, method == http.MethodPut:
		c.Effect = Replaces
	}
	return c
}

// AppendPaths appends the names of what a prepared item reads or writes: its path, and
// the resource that the driver has named, if that is another.
func AppendPaths(paths []string, it *driver.Item) []string {
	path := plainPath(it.Path)
	paths = append(paths, path)
	if resource := plainPath(it.Resource); resource != "" && resource != path {
		paths = append(paths, resource)
	}
	return paths
}

// above yields the paths that the claim lies below.
func (c *Claim) above() iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, path := range [...]string{c.Path, c.Via} {
			for parent := range Above(path) {
				if !yield(parent) {
					return
				}
			}
		}
	}
}

// Above yields the paths that a path lies below, the nearest first.
func Above(path string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for end := strings.LastIndexByte(path, '/'); end > 0; end = strings.LastIndexByte(path[:end], '/') {
			if !yield(path[:end]) {
				return
			}
		}
	}
}

// plainPath is the same for every spelling of a path. Two paths that differ only
// in an escaped slash become one, which merely keeps more order.
func plainPath(path string) string {
	if plain, err := url.PathUnescape(path); err == nil {
		path = plain
	}
	return strings.Trim(path, "/")
}

// PossibleIDs returns the values in a body that could name the record that it
// creates. No vendor is asked which member that is, since taking too many merely
// keeps more order: every short string, and numbers under a name like an id's.
func PossibleIDs(body []byte) (ids []string) {
	const longestID = 512
	dec := jsontext.NewDecoder(bytes.NewBuffer(body), jsontext.AllowDuplicateNames(true))
	var name string
	for {
		token, err := dec.ReadToken()
		if err != nil {
			return ids
		}
		within, count := dec.StackIndex(dec.StackDepth())
		switch kind := token.Kind(); {
		case kind == '"' && within == '{' && count%2 == 1:
			name = strings.ToLower(token.String())
		case kind == '"', kind == '0' && namesAnID(name):
			if text := token.String(); text != "" && len(text) <= longestID {
				ids = append(ids, text)
			}
		}
	}
}

func namesAnID(name string) bool {
	return strings.HasSuffix(name, "id") || strings.HasSuffix(name, "no") || strings.Contains(name, "key")
}
