//go:build worlds

package worlds_test

import (
	"context"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/test/scene"
	"github.com/onecall/onecall/internal/test/simserver"
)

const (
	// chunk is less than either vendor allows, since a job's CPU goes by its items,
	// and what it shows by its requests.
	chunk = 20
	// mayLose is how many requests finding a limit may cost.
	mayLose = 4
)

// work is a way to run a long job.
type work struct {
	name        string
	way         scene.Way
	writes      bool
	concurrency int
}

var works = []work{
	{"Stream", scene.Stream, false, 1},
	{"Send", scene.Send, false, 1},
	{"All", scene.All, false, 1},
	{"Stream of writes", scene.Stream, true, 1},
	{"Send of writes", scene.Send, true, 1},
	{"Stream x4", scene.Stream, false, 4},
	{"Send x4", scene.Send, false, 4},
}

func (k work) isStream() bool { return k.way.Name == scene.Stream.Name }

// job is one work in one world.
type job struct {
	world
	work
	items int
}

// result is what a job, or its baseline, came to.
type result struct {
	took time.Duration
	// done counts the items that succeeded, and sent every item of every request.
	done, sent int
	// reached is the position after the last item that was sent.
	reached int
}

func TestLongJobs(t *testing.T) {
	jobRow.run(t, worldsOf(patterns...), func(t *testing.T, w world, found *report) {
		for _, k := range works {
			if k.suits(w) {
				job{w, k, k.requestsIn(w) * chunk}.compare(t, found)
			}
		}
	})
}

func (k work) suits(w world) bool {
	if k.concurrency > 1 {
		return !w.isSerial()
	}
	// A Send ends at a write that may have run, so it cannot look for a limit.
	return k.isStream() || !k.writes || !w.isLimit()
}

// requestsIn returns the length of a job that meets at least three failures. With
// fewer, one more would decide the ratio.
func (k work) requestsIn(w world) int {
	const least = 60
	switch {
	case w.login:
		// Logins come by the clock.
		return least * k.concurrency
	case w.percent > 0:
		return max(least, 300/w.percent)
	}
	return least
}

func (j job) compare(t *testing.T, found *report) {
	got := j.run(t, j.throughClient)
	want := j.baseline(t, got.reached)
	ratio := float64(got.took) / float64(want.took)
	found.add(ratio, "%s %.2f (%v, %d done, loop %d)", j.name, ratio, got.took.Round(time.Second), got.done, want.done)
	if ratio > 1.5 {
		found.miss("%s is slow", j.name)
	}
	if got.done < want.done-j.mayLeaveUndone() {
		found.miss("%s does too little", j.name)
	}
	if float64(got.sent) > 1.5*float64(want.sent) {
		found.miss("%s makes %d attempts, and the loop %d", j.name, got.sent, want.sent)
	}
}

// mayLeaveUndone returns how many fewer items than the loop a job may get done.
func (j job) mayLeaveUndone() int {
	switch {
	case j.isLimit() && j.writes:
		// The loop is told the limit. The job finds it with writes that cannot go again.
		return j.mayLoseToLimit() * chunk
	case j.writes:
		// Which requests fail is the same, but not how many items each has.
		return chunk + j.items*j.percent/100/4
	case j.burst > 0:
		// A job's requests do not begin at the same items as the loop's.
		return j.concurrency * chunk
	}
	return 0
}

// mayLoseToLimit returns how many requests finding a limit may cost. Quick failures
// say nothing about size until they have looked like an outage, which takes three.
func (j job) mayLoseToLimit() int {
	if j.isSlow() {
		return mayLose
	}
	return mayLose + 2
}

// requestFails draws by the request's number, so that a job and its baseline meet
// the same run of failures. An item's last attempt is spared, or luck would decide
// which of the two gives up.
func (j job) requestFails(r simserver.Request) bool {
	return evenly(j.percent, r.Number) && slices.Max(r.Failures) < maxAttempts-1
}

// runner does a job's work, and returns the number of items done. c is the client
// that the faulty caller uses.
type runner func(t *testing.T, srv *simserver.Server, c *scene.Client, user auth.Credentials) (done int)

// run gives a runner a new server, and times it.
func (j job) run(t *testing.T, do runner) (r result) {
	synctest.Test(t, func(t *testing.T) {
		cfg := j.server(j.items, j.requestFails)
		cfg.MaxRequests = 10 * j.items / chunk
		cfg.TokenLife = time.Second
		decide := cfg.Decide
		cfg.Decide = func(request simserver.Request) simserver.Fate {
			for _, it := range request.Items {
				if it.Job != faultyCaller {
					r.sent++
					r.reached = max(r.reached, it.N+1)
				}
			}
			return decide(request)
		}
		srv := simserver.New(t, cfg)
		faultyUser, user := j.users()
		c := srv.ConnectAs(j.vendor, user, batch.WithChunkSize(chunk), batch.WithConcurrency(j.concurrency))

		ctx, stop := context.WithCancel(srv.Context())
		var faulty sync.WaitGroup
		defer faulty.Wait()
		defer stop()
		if j.oneCaller {
			faulty.Go(func() { j.keepFailing(ctx, c, faultyUser) })
		}
		start := time.Now()
		r.done = do(t, srv, c, user)
		r.took = time.Since(start)
	})
	return r
}

// keepFailing makes the faulty caller's calls until the context ends.
func (j job) keepFailing(ctx context.Context, c *scene.Client, user auth.Credentials) {
	gap := 500 * time.Millisecond
	if j.isSerial() {
		// A call may take the shop's only turn until its deadline.
		gap = 15 * time.Second
	}
	var calls sync.WaitGroup
	defer calls.Wait()
	for _, op := range (scene.Job{Name: faultyCaller, N: 100, Reads: true}).Ops() {
		pause(ctx, gap/3)
		if ctx.Err() != nil {
			return
		}
		calls.Go(func() {
			ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
			defer cancel()
			_, _ = batch.Do(ctx, c.Client, op.With(batch.As(user))) // it is meant to fail
		})
		pause(ctx, gap-gap/3)
	}
}

func (j job) throughClient(t *testing.T, srv *simserver.Server, c *scene.Client, _ auth.Credentials) int {
	// A deadline would change what the client does.
	ctx, cancel := context.WithCancel(srv.Context())
	defer cancel()
	defer time.AfterFunc(12*time.Hour, cancel).Stop()

	results := j.way.Run(ctx, c, scene.Job{N: j.items, Reads: !j.writes})
	if j.writes {
		for i, r := range results.Results {
			checkLedger(t, srv, simserver.Item{N: i, Write: true}, r.Outcome)
		}
	}
	return results.Count(batch.Succeeded)
}

func pause(ctx context.Context, d time.Duration) {
	select {
	case <-time.After(d):
	case <-ctx.Done():
	}
}
