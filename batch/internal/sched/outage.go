package sched

import (
	"math/rand/v2"
	"time"

	"github.com/onecall/onecall/batch/internal/judge"
)

// So many requests of a job that fail in a row are an outage.
const outageFailures = 3

// outage is what one job has seen since its last success. The zero value is nothing.
type outage struct {
	failures  int
	began     time.Time
	cause     error
	throttled bool // the latest failure was throttling
	trying    bool // a request is under way to see whether it is over
}

func (o *outage) down() bool { return o.failures >= outageFailures }

// triesOneUnit reports whether the next request should risk no more. A throttled
// request risks nothing.
func (o *outage) triesOneUnit() bool { return o.down() && !o.throttled }

// risksEnough reports whether so many requests under way are all that the job should
// have after its failures: as many as would show an outage, and then one.
func (o *outage) risksEnough(slots int) bool {
	if o.down() {
		return o.trying // an earlier request may hang, and must not keep the job down
	}
	return o.failures > 0 && slots+o.failures >= outageFailures
}

// learnHealth takes what a request of the job showed. trial means that it left during
// the outage.
func (j *Job[T]) learnHealth(r Report, trial bool) {
	o := &j.outage
	oneUnit := trial && o.triesOneUnit()
	switch {
	case r.Health == judge.Healthy:
		*o = outage{}
		return
	case r.Health == judge.Unseen, r.Health == judge.Refusing && !oneUnit:
		return // neither says whether the server is up, unless it refuses even one unit
	case o.down() && !trial:
		return // it left before the outage was known, and is no news
	}
	if o.failures == 0 {
		o.began = j.s.now
	}
	o.failures++
	o.cause = r.Err
	o.throttled = r.Health == judge.Throttling
	if o.down() && r.RetryAfter == 0 {
		wait := j.s.cfg.Retry.backoff(o.failures-outageFailures+1, rand.Float64())
		j.pause = longer(j.pause, Hold{OutageBackoff, j.s.now.Add(wait)})
	}
}

// endIfPausedTooLong ends a job that cannot sit out its pause, or its outage.
func (j *Job[T]) endIfPausedTooLong() {
	switch {
	case j.pause.Until.After(j.s.now) && !j.canWait(j.pause):
		j.cannotWait(j.pause)
	case j.outage.down() && !j.outage.trying && !j.lane.before(j.outage.began.Add(j.s.cfg.OutageLimit)):
		j.halt(&End[T]{Reason: Outage, Err: j.outage.cause})
	}
}
