// Package reuse keeps the memory of one request's body for the next. Allocating and
// collecting it would cost more than copying the items into it.
package reuse

import "sync"

// largest is the size above which a body is left to the garbage collector.
const largest = 4 << 20

var spare sync.Pool // of *[]byte

// Bodies is embedded by a driver whose Encode takes its memory from [Body], and keeps
// no reference to it.
type Bodies struct{}

// ReuseBody is called by package batch once nothing will read a body again.
func (Bodies) ReuseBody(body []byte) {
	if cap(body) <= largest {
		spare.Put(&body)
	}
}

// Body returns an empty slice with room for at least size bytes.
func Body(size int) []byte {
	if body, ok := spare.Get().(*[]byte); ok && cap(*body) >= size {
		return (*body)[:0]
	}
	return make([]byte, 0, size)
}
