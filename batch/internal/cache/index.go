package cache

import (
	"iter"

	"github.com/onecall/onecall/batch/internal/order"
)

// index finds what lies at, above or below a path. The zero value is empty.
type index[V comparable] struct {
	at, below sets[V]
}

type sets[V comparable] map[string]map[V]struct{}

func (s sets[V]) add(path string, v V) {
	if s[path] == nil {
		s[path] = map[V]struct{}{}
	}
	s[path][v] = struct{}{}
}

func (s sets[V]) remove(path string, v V) {
	delete(s[path], v)
	if len(s[path]) == 0 {
		delete(s, path)
	}
}

func (x *index[V]) add(v V, paths []string) {
	if x.at == nil {
		x.at = sets[V]{}
		x.below = sets[V]{}
	}
	for _, path := range paths {
		x.at.add(path, v)
		for parent := range order.Above(path) {
			x.below.add(parent, v)
		}
	}
}

func (x *index[V]) remove(v V, paths []string) {
	for _, path := range paths {
		x.at.remove(path, v)
		for parent := range order.Above(path) {
			x.below.remove(parent, v)
		}
	}
}

// near yields what lies at, above or below any of the paths, perhaps more than once.
// What is yielded may be removed.
func (x *index[V]) near(paths []string) iter.Seq[V] {
	return func(yield func(V) bool) {
		each := func(set map[V]struct{}) bool {
			for v := range set {
				if !yield(v) {
					return false
				}
			}
			return true
		}
		for _, path := range paths {
			if !each(x.at[path]) || !each(x.below[path]) {
				return
			}
			for parent := range order.Above(path) {
				if !each(x.at[parent]) {
					return
				}
			}
		}
	}
}
