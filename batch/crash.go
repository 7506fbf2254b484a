package batch

import "github.com/onecall/onecall/batch/internal/sched"

// crash is a panic of user code on a request's goroutine, on its way to the
// caller that it belongs to.
type crash struct{ value any }

// raise panics, unless c is nil.
func (c *crash) raise() {
	switch {
	case c == nil:
	case c.value == nil:
		panic("batch: a hook, credentials or a transport called runtime.Goexit")
	default:
		panic(c.value)
	}
}

// land runs the body of a request's goroutine, and gives the scheduler the fates
// that it returns. If it panics, the request's jobs end.
func land(t *ticket, body func() []sched.Fate, crashed func(*crash)) {
	var fates []sched.Fate
	defer func() {
		if fates == nil {
			crashed(&crash{recover()})
			for range t.Units() {
				fates = append(fates, sched.Fate{Failed: true, Applied: true, Whole: true, Fatal: true})
			}
		}
		t.Land(fates)
	}()
	fates = body()
}
