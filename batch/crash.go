package batch

import (
	"slices"

	"github.com/onecall/onecall/batch/internal/judge"
)

// crash is a panic of user code on a request's goroutine, on its way to the
// caller that it belongs to.
type crash struct{ value any }

// raise panics, unless c is nil.
func (c *crash) raise() {
	if c == nil {
		return
	}
	if c.value == nil {
		panic("batch: a hook, credentials or a transport called runtime.Goexit")
	}
	panic(c.value)
}

// finishSlot runs the body of a request's goroutine, and gives the scheduler the
// decisions that it returns. If it panics, the request's jobs end.
func finishSlot(s *slot, body func() []judge.Decision, crashed func(*crash)) {
	var decisions []judge.Decision
	defer func() {
		if decisions == nil {
			crashed(&crash{recover()})
			decisions = slices.Repeat([]judge.Decision{judge.Crashed()}, len(s.Units()))
		}
		s.Finish(decisions)
	}()
	decisions = body()
}
