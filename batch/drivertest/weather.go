package drivertest

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/onecall/onecall/batch/fake"
)

const (
	// stormLength is how long after a trial's start there may be faults.
	stormLength = 3 * time.Minute
	// bodyLimit takes two heavy items, and not three.
	bodyLimit, heavyText = 8000, 2800
)

// fault is a fake.Fault whose part faults can be printed.
type fault struct {
	fake.Fault
	parts map[*item]fake.PartFault
}

// weather is all that goes wrong in one trial.
type weather struct {
	script    []fault // one for each request that gets past the rest
	reverse   bool
	maxBody   int64
	perSecond int
	throttle  fake.Fault
	down      fake.Fault
	downFrom  time.Duration
	downFor   time.Duration
	expireAt  time.Duration // when every token ends
	items     map[string]*item

	mu      sync.Mutex
	began   time.Time
	next    int
	recent  []time.Duration // the requests of the last second
	expired bool
	history []*passage
}

// passage is one request as the weather met it.
type passage struct {
	at    time.Duration
	fault fault
	keys  []string // of its parts, if they came to run
}

func newWeather(d dice, items []*item, heavy bool) *weather {
	w := &weather{reverse: d.oneIn(2), items: map[string]*item{}}
	for _, it := range items {
		w.items[it.key] = it
	}
	if heavy {
		w.maxBody = bodyLimit
	}
	if d.oneIn(6) {
		return w
	}
	for range pick(d, 0, 2, 4, 8, 12, 20) {
		f := newFault(d, items)
		if d.oneIn(4) {
			f.Fault = newSlowFault(d)
		}
		f.Resend = d.oneIn(20)
		w.script = append(w.script, f)
	}
	if d.oneIn(6) {
		w.perSecond = 1 + d.IntN(4)
		w.throttle = fake.Fault{Status: http.StatusTooManyRequests, HTML: d.oneIn(2), RetryAfter: pick(d, "", "1")}
	}
	if d.oneIn(5) {
		w.downFrom = moment(d)
		w.downFor = pick(d, time.Second, 20*time.Second, 2*time.Minute)
		w.down = pick(d,
			fake.Fault{Refuse: true}, fake.Fault{Cut: true},
			fake.Fault{Status: http.StatusBadGateway, HTML: true},
			fake.Fault{Status: http.StatusServiceUnavailable, RetryAfter: "5"},
			fake.Fault{Status: http.StatusGatewayTimeout, HTML: true, Stall: 10 * time.Second, At: fake.AfterRun},
		)
	}
	if d.oneIn(6) {
		w.expireAt = moment(d)
	}
	return w
}

// newFault draws one that takes no time.
func newFault(d dice, items []*item) fault {
	f := fault{Fault: fake.Fault{Shuffle: d.oneIn(3), Reverse: d.oneIn(3), BOM: d.oneIn(10), Gzip: d.oneIn(60), Charset: d.oneIn(10)}}
	serverError := pick(d, http.StatusInternalServerError, http.StatusBadGateway, http.StatusServiceUnavailable)
	either := pick(d, fake.BeforeRun, fake.AfterRun)
	switch d.IntN(16) {
	case 0:
		f.Refuse = true
	case 1, 2:
		f.Cut = true
		f.At = pick(d, fake.BeforeRun, fake.AfterRun, fake.MidReply, fake.AfterReply)
		f.Keep = d.Float64()
	case 3:
		f.Truncate = true
		f.Keep = d.Float64()
	case 4:
		f.Status = http.StatusUnauthorized
	case 5:
		f.Status = http.StatusTooManyRequests
		f.RetryAfter = pick(d, "", "0", "-1")
	case 6:
		f.Status = serverError
		f.At = either
		f.HTML = d.oneIn(2)
	case 7:
		f.Status = http.StatusOK
		f.At = either
		f.HTML = true
	case 8:
		f.Stall = 100 * time.Microsecond
		f.At = either
	case 9:
		f.Status = pick(d, http.StatusBadRequest, http.StatusRequestEntityTooLarge)
	}
	if d.oneIn(3) {
		return f
	}
	f.parts = map[*item]fake.PartFault{}
	for range 1 + d.IntN(4+len(items)/3) {
		f.parts[pick(d, items...)] = pick(d,
			throttled, throttled,
			fake.PartFault{Status: http.StatusUnauthorized},
			fake.PartFault{Status: http.StatusConflict},
			fake.PartFault{Status: serverError},
			fake.PartFault{Status: serverError, At: fake.AfterRun},
			fake.PartFault{Drop: true},
			fake.PartFault{Duplicate: true},
		)
	}
	return f
}

// newSlowFault draws one that needs the simulated clock. No request runs later
// than the two minutes for which a client must allow.
func newSlowFault(d dice) fake.Fault {
	late := pick(d, 2*time.Second, 30*time.Second, 100*time.Second)
	return pick(d,
		stall(d),
		fake.Fault{Late: late},
		fake.Fault{Late: late, Cut: true},
		fake.Fault{Late: late, Stall: time.Second, HTML: true, Status: pick(d, http.StatusBadGateway, http.StatusGatewayTimeout)},
		fake.Fault{Late: late, Stall: time.Second, HTML: true, Status: http.StatusNotFound},
		fake.Fault{At: fake.AfterRun, HTML: true, Status: pick(d, http.StatusNotFound, http.StatusFound)},
		fake.Fault{Status: http.StatusTooManyRequests, RetryAfter: pick(d, "2", "30")},
	)
}

// harmless reports whether the client has no excuse for a failure.
func (w *weather) harmless(attempts int) bool {
	return (w.maxBody == 0 || attempts > 1) && len(w.script) == 0 && w.perSecond == 0 && w.downFor == 0 && w.expireAt == 0
}

func (w *weather) rewritesStatus() bool {
	return slices.ContainsFunc(w.script, func(f fault) bool { return f.Status == http.StatusNotFound })
}

func (w *weather) begin(srv *fake.Server) {
	w.began = time.Now()
	srv.InjectFunc(func(r *http.Request) fake.Fault {
		w.mu.Lock()
		defer w.mu.Unlock()
		p := &passage{at: time.Since(w.began)}
		if w.expireAt > 0 && p.at >= w.expireAt && p.at < stormLength && !w.expired {
			w.expired = true
			srv.Tokens.ExpireAll()
		}
		p.fault = w.decide(p.at, r.ContentLength)
		w.history = append(w.history, p)

		f := p.fault.Fault
		f.Reverse = f.Reverse || w.reverse
		f.Parts = func(part fake.Part) fake.PartFault { return w.meet(p, keyOf(part)) }
		return f
	})
}

func (w *weather) decide(now time.Duration, size int64) fault {
	w.recent = slices.DeleteFunc(w.recent, func(at time.Duration) bool { return now-at >= time.Second })
	switch {
	case now >= stormLength:
		return fault{}
	case now >= w.downFrom && now < w.downFrom+w.downFor:
		return fault{Fault: w.down}
	case w.maxBody > 0 && size > w.maxBody:
		return fault{Fault: fake.Fault{Status: http.StatusRequestEntityTooLarge, HTML: true}}
	case w.perSecond > 0 && len(w.recent) >= w.perSecond:
		return fault{Fault: w.throttle}
	}
	w.recent = append(w.recent, now)
	w.next++
	if w.next > len(w.script) {
		return fault{}
	}
	return w.script[w.next-1]
}

// meet notes that a part is about to run, and returns its fault.
func (w *weather) meet(p *passage, key string) fake.PartFault {
	w.mu.Lock()
	defer w.mu.Unlock()
	p.keys = append(p.keys, key)
	if it := w.items[key]; it != nil {
		it.outlived = it.outlived || p.fault.Late > 0 || p.fault.Stall >= requestTimeout
		if p.fault.Resend {
			it.resent = append(it.resent, p)
		}
	}
	for it, f := range p.fault.parts {
		if it.key == key {
			return f
		}
	}
	return fake.PartFault{}
}

func (w *weather) String() string {
	w.mu.Lock()
	defer w.mu.Unlock()
	var text strings.Builder
	fmt.Fprintf(&text, "parts run backwards: %t, tokens expire at %v\n", w.reverse, w.expireAt)
	for _, p := range w.history {
		fmt.Fprintf(&text, "request at %v: %s ran %v\n", p.at, setFields(p.fault.Fault), p.keys)
		for it, f := range p.fault.parts {
			if slices.Contains(p.keys, it.key) {
				fmt.Fprintf(&text, "  %s: %s\n", it.key, setFields(f))
			}
		}
	}
	return text.String()
}

// setFields prints a fault without its zero fields.
func setFields[F fake.Fault | fake.PartFault](f F) string {
	var zero F
	fields := func(f F) []string { return strings.Fields(strings.Trim(fmt.Sprintf("%+v", f), "{}")) }
	unset := fields(zero)
	return fmt.Sprint(slices.DeleteFunc(fields(f), func(field string) bool { return slices.Contains(unset, field) }))
}
