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
	// faultPeriod is how long after a trial's start there may be faults.
	faultPeriod = 3 * time.Minute
	// bodyLimit takes two heavy items, and not three.
	bodyLimit, heavyText = 8000, 2800
)

// fault is a fake.Fault whose part faults can be printed.
type fault struct {
	fake.Fault
	parts map[*item]fake.PartFault
}

// isSound reports whether the request is answered at once, and in full.
func (f fault) isSound() bool { return f.Status == 0 && f.onlyHasStatus() }

// isRefusal reports whether all that happens is the vendor's own 401, 403 or 404.
func (f fault) isRefusal() bool {
	return isRefusal(f.Status) && f.At == fake.BeforeRun && !f.HTML && f.Body == nil && f.onlyHasStatus()
}

func (f fault) onlyHasStatus() bool {
	broken := f.Refuse || f.Cut || f.Truncate || f.StreamError != ""
	return !broken && !f.Resend && f.Stall+f.Late == 0 && len(f.parts) == 0
}

// faultPlan is all that goes wrong in one trial.
type faultPlan struct {
	script    []fault // one for each request that gets past the rest
	reverse   bool
	maxBody   int64
	perSecond int
	throttle  fake.Fault
	down      fake.Fault
	downFrom  time.Duration
	downFor   time.Duration
	expireAt  time.Duration // when every token ends
	// replyDelay holds back every other sound reply, so that a write can overtake a read.
	replyDelay time.Duration
	items      map[string]*item

	mu      sync.Mutex
	began   time.Time
	next    int
	recent  []time.Duration // the requests of the last second
	expired bool
	history []*seenRequest
}

// seenRequest is one request and the fault that it met.
type seenRequest struct {
	at    time.Duration
	fault fault
	keys  []string // of its parts, if they came to run
}

func newFaultPlan(d dice, items []*item, heavy bool) *faultPlan {
	plan := &faultPlan{reverse: d.oneIn(2), items: map[string]*item{}}
	for _, it := range items {
		plan.items[it.key] = it
	}
	if heavy {
		plan.maxBody = bodyLimit
	}
	if d.oneIn(6) {
		return plan
	}
	for range pick(d, 0, 2, 4, 8, 12, 20) {
		f := newFault(d, items)
		if d.oneIn(4) {
			f.Fault = newSlowFault(d)
		}
		if d.oneIn(4) {
			f.Fault = newHostileFault(d, true)
		}
		f.Resend = d.oneIn(20)
		plan.script = append(plan.script, f)
	}
	if d.oneIn(6) {
		plan.perSecond = 1 + d.IntN(4)
		plan.throttle = fake.Fault{Status: http.StatusTooManyRequests, HTML: d.oneIn(2), RetryAfter: pick(d, "", "1")}
	}
	if d.oneIn(5) {
		plan.downFrom = moment(d)
		plan.downFor = pick(d, time.Second, 20*time.Second, 2*time.Minute)
		plan.down = pick(d,
			fake.Fault{Refuse: true}, fake.Fault{Cut: true},
			fake.Fault{Status: http.StatusBadGateway, HTML: true},
			fake.Fault{Status: http.StatusServiceUnavailable, RetryAfter: "5"},
			fake.Fault{Status: http.StatusGatewayTimeout, HTML: true, Stall: 10 * time.Second, At: fake.AfterRun},
		)
	}
	if d.oneIn(6) {
		plan.expireAt = moment(d)
	}
	return plan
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
func (plan *faultPlan) harmless(attempts int) bool {
	return (plan.maxBody == 0 || attempts > 1) && len(plan.script) == 0 && plan.perSecond == 0 && plan.downFor == 0 && plan.expireAt == 0
}

// failedBy reports whether a request had met more than a refusal by that time.
func (plan *faultPlan) failedBy(end time.Duration) bool {
	plan.mu.Lock()
	defer plan.mu.Unlock()
	return slices.ContainsFunc(plan.history, func(p *seenRequest) bool {
		return p.at <= end && !p.fault.isSound() && !p.fault.isRefusal()
	})
}

// longestTravel returns the most time between the run of a part and its answer's arrival.
func (plan *faultPlan) longestTravel() time.Duration {
	longest := plan.replyDelay
	for _, f := range plan.script {
		if f.At != fake.BeforeRun {
			// A stall ends at the client's timeout, and the rest of the reply may just get through.
			longest = max(longest, min(f.Stall, requestTimeout))
		}
	}
	return longest + time.Millisecond
}

// sawRequestAfter reports whether a request began after that time.
func (plan *faultPlan) sawRequestAfter(end time.Duration) bool {
	plan.mu.Lock()
	defer plan.mu.Unlock()
	return slices.ContainsFunc(plan.history, func(p *seenRequest) bool { return p.at > end })
}

func (plan *faultPlan) begin(srv *fake.Server) {
	plan.began = time.Now()
	srv.InjectFunc(func(r *http.Request) fake.Fault {
		plan.mu.Lock()
		defer plan.mu.Unlock()
		p := &seenRequest{at: time.Since(plan.began)}
		if plan.expireAt > 0 && p.at >= plan.expireAt && p.at < faultPeriod && !plan.expired {
			plan.expired = true
			srv.Tokens.ExpireAll()
		}
		p.fault = plan.decide(p.at, r.ContentLength)
		plan.history = append(plan.history, p)

		f := p.fault.Fault
		f.Reverse = f.Reverse || plan.reverse
		if plan.replyDelay > 0 && p.fault.isSound() && len(plan.history)%2 == 1 {
			f.At = fake.AfterRun
			f.Stall = plan.replyDelay
		}
		f.Parts = func(part fake.Part) fake.PartFault { return plan.meet(p, keyOf(part)) }
		return f
	})
}

func (plan *faultPlan) decide(now time.Duration, size int64) fault {
	plan.recent = slices.DeleteFunc(plan.recent, func(at time.Duration) bool { return now-at >= time.Second })
	switch {
	case now >= faultPeriod:
		return fault{}
	case now >= plan.downFrom && now < plan.downFrom+plan.downFor:
		return fault{Fault: plan.down}
	case plan.maxBody > 0 && size > plan.maxBody:
		return fault{Fault: fake.Fault{Status: http.StatusRequestEntityTooLarge, HTML: true}}
	case plan.perSecond > 0 && len(plan.recent) >= plan.perSecond:
		return fault{Fault: plan.throttle}
	}
	plan.recent = append(plan.recent, now)
	plan.next++
	if plan.next > len(plan.script) {
		return fault{}
	}
	return plan.script[plan.next-1]
}

// meet notes that a part is about to run, and returns its fault.
func (plan *faultPlan) meet(p *seenRequest, key string) fake.PartFault {
	plan.mu.Lock()
	defer plan.mu.Unlock()
	p.keys = append(p.keys, key)
	if it := plan.items[key]; it != nil {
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

func (plan *faultPlan) String() string {
	plan.mu.Lock()
	defer plan.mu.Unlock()
	var text strings.Builder
	fmt.Fprintf(&text, "parts run backwards: %t, tokens expire at %v, every other reply waits %v\n", plan.reverse, plan.expireAt, plan.replyDelay)
	for _, p := range plan.history {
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
