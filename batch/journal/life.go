package journal

import (
	"crypto/rand"
	"fmt"
	"strings"
	"time"

	"github.com/onecall/onecall/batch/internal/bridge"
)

// This file begins and ends a run, and keeps its writes to the store.

// A request has the processor to itself for so long, to be encoded and sent.
const headStart = 10 * time.Millisecond

// Start reads the whole journal, so that damage shows before anything is sent.
func (r *run) Start(stream bridge.Stream) error {
	r.stream = stream
	r.ordering = ordering{ordered: stream.Ordered, grace: r.grace}
	return r.j.use(r.ctx, func(b *rowStore) error {
		h := &b.head
		switch url := strings.TrimSuffix(stream.URL, "/"); {
		case r.j.running != nil:
			return fmt.Errorf("%w: another Run is under way", ErrInUse)
		case h.Version == 0:
			*h = head{Version: version, Vendor: stream.Vendor, URL: url, Salt: make([]byte, 16)}
			_, _ = rand.Read(h.Salt) // it never fails
		case h.Vendor != stream.Vendor || !strings.EqualFold(h.URL, url):
			return fmt.Errorf("%w: it was begun with %s at %s, and the client is for %s at %s", ErrOtherServer, h.Vendor, h.URL, stream.Vendor, url)
		}
		died := b.diedAt()
		err := b.each(r.ctx, func(row *record) {
			if row.State == sending {
				row.State = unknown
				row.Error = interrupted
				row.Lost = died
				b.touch(row)
			} else if row.Lost > now() { // the clock has been set back
				row.Lost = now()
				b.touch(row)
			}
			r.ordering.learn(row)
		})
		if err != nil {
			return err
		}
		h.Runs++
		h.Alive = now()
		if err := b.file(); err != nil {
			return err
		}
		r.rows = b
		r.j.running = b
		r.j.grace = r.grace
		r.digester.salt = h.Salt
		r.startBackground()
		return nil
	})
}

// startBackground starts the work that is done while the run waits for the server. A
// failure stops the next request.
func (r *run) startBackground() {
	stop := make(chan struct{})
	stopped := make(chan struct{})
	r.requested = make(chan struct{}, 1)
	r.stopBackground = func() { close(stop); <-stopped }
	go func() {
		defer close(stopped)
		var gone <-chan time.Time
		for tick := time.Tick(heartbeat / 2); ; {
			select {
			case <-stop:
				return
			case <-tick:
				_ = r.locked(r.beat)
			case <-r.requested:
				if gone == nil {
					gone = time.After(headStart)
				}
			case <-gone:
				gone = nil
				_ = r.locked(func() { r.fileIf(minUnfiled) })
			}
		}
	}()
}

// BeforeRequest keeps a request from going unless the journal shows the run alive.
func (r *run) BeforeRequest() error {
	err := r.locked(r.beat)
	select {
	case r.requested <- struct{}{}:
	default:
	}
	return err
}

// beat shows the next run for how long this one lived.
func (r *run) beat() {
	if r.underWay > 0 && !time.Now().Before(r.rows.head.Alive.add(heartbeat)) {
		r.commit()
	}
}

func (r *run) fileIf(finished int) {
	if len(r.rows.changed)-r.underWay >= finished {
		r.file()
	}
}

// finish may be called more than once.
func (r *run) finish() error {
	if r.stopBackground == nil {
		return nil
	}
	r.stopBackground()
	r.stopBackground = nil
	return r.locked(func() {
		r.j.running = nil
		if len(r.rows.changed) > 0 {
			r.file()
		}
	})
}

// locked calls do under the mutex, and returns why nothing more may be sent.
func (r *run) locked(do func()) error {
	r.j.mu.Lock()
	defer r.j.mu.Unlock()
	do()
	return r.failure
}

// ok notes a failure of the journal, and reports whether there was none.
func (r *run) ok(err error) bool {
	if r.failure == nil {
		r.failure = r.j.wrap(err)
	}
	return err == nil
}

func (r *run) commit() bool { return r.write(r.rows.commit) }

func (r *run) file() bool { return r.write(r.rows.file) }

// write counts as a sign of life only if it succeeds.
func (r *run) write(how func() error) bool {
	before := r.rows.head.Alive
	r.rows.head.Alive = now()
	if r.ok(how()) {
		return true
	}
	r.rows.head.Alive = before
	return false
}
