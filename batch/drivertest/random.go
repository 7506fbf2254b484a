package drivertest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

const (
	// patience is how long after the last fault every job must have finished.
	patience = 20 * time.Minute
	// requestTimeout is that of the HTTP client, on the simulated clock.
	requestTimeout = 20 * time.Second
)

func (h Harness) randomFaults(t *testing.T) {
	if h.Simulated {
		repeat(t, 600, func(d dice) (int, error) {
			tr := newTrial(h, d)
			return len(tr.jobs) + len(tr.visitors), tr.explain(tr.simulate(t))
		})
		return
	}
	r := h.serve(t)
	repeat(t, 150, func(d dice) (int, error) {
		r.srv.Reset()
		r.srv.Tokens.ExpireAll() // so that they do not pile up
		tr := newLoneTrial(h, d)
		return 1, tr.explain(tr.runAlone(r))
	})
}

// trial is some jobs on one client, and their faults. All is drawn before
// anything is sent, so that a seed always means the same.
type trial struct {
	h      Harness
	jobs   []*job
	faults *faultPlan

	visitors   []visitor
	shelf      *shelf // nil unless there are visitors
	cacheBytes int    // 0 for the default

	chunk, parallel, attempts int
	renewing, paced           bool
	latency                   time.Duration
	timeout                   time.Duration // of a lone trial's HTTP client
	shutdown                  time.Duration // when the coalescer is shut down, if not at the end

	runs runs
}

func drawClient(h Harness, d dice) *trial {
	return &trial{h: h, chunk: 4 + d.IntN(7), parallel: pick(d, 1, 1, 3), attempts: attempts, renewing: !d.oneIn(4)}
}

// newTrial draws several callers, for the simulated clock.
func newTrial(h Harness, d dice) *trial {
	t := drawClient(h, d)
	t.attempts = pick(d, 1, 3, 3, 5)
	t.paced = d.oneIn(6)
	t.latency = pick(d, 0, 20*time.Millisecond, 200*time.Millisecond)
	if d.oneIn(12) {
		t.shutdown = moment(d)
	}
	users := pick(d, 1, 1, 3)
	heavy := d.oneIn(6) && (h.MaxBytes == 0 || h.MaxBytes > 2*bodyLimit)
	for range 2 + d.IntN(5) {
		j := newJob(h, d, pick(d, viaSend, viaSend, viaStream, viaStream, viaAll, viaCoalescer, viaCoalescer))
		j.drawCaller(d, users, heavy)
		t.jobs = append(t.jobs, j)
	}
	t.faults = newFaultPlan(d, t.items(), heavy)
	if d.oneIn(4) {
		t.drawVisitors(d)
	}
	return t
}

// newLoneTrial draws one Send, for the real clock.
func newLoneTrial(h Harness, d dice) *trial {
	t := drawClient(h, d)
	j := newJob(h, d, viaSend)
	t.jobs = []*job{j}
	t.faults = &faultPlan{}
	for range pick(d, 0, 1, 2, 3, 4, 6, 8) {
		f := newFault(d, j.items)
		if d.oneIn(4) {
			f.Fault = newHostileFault(d, false)
		}
		t.faults.script = append(t.faults.script, f)
	}
	if script := t.faults.script; len(script) > 0 && d.oneIn(15) {
		script[d.IntN(min(len(script), 2))] = fault{Fault: stall(d)}
		*pick(d, &t.timeout, &j.deadline) = time.Duration(1+d.IntN(8)) * time.Millisecond
	}
	return t
}

// moment draws a time at which the jobs are likely to be busy.
func moment(d dice) time.Duration {
	return time.Duration(1+d.IntN(pick(d, 50, 500, 3000))) * time.Millisecond
}

func (t *trial) items() (all []*item) {
	for _, j := range t.jobs {
		all = append(all, j.items...)
	}
	for _, it := range t.visitItems() {
		all = append(all, it.item)
	}
	return all
}

// harmless reports whether the client has no excuse for a failure.
func (t *trial) harmless() bool {
	return t.faults.harmless(t.attempts) && (t.shelf == nil || len(t.shelf.faults) == 0)
}

func (t *trial) runAlone(r *rig) error {
	creds := auth.Token(r.srv.Credentials.Token)
	if t.renewing {
		creds = r.renewing()
	}
	client := r.srv.Client()
	client.Timeout = t.timeout
	if slices.ContainsFunc(t.faults.script, func(f fault) bool { return f.Cut && f.At == fake.AfterReply }) {
		defer client.CloseIdleConnections() // or the next trial could pick up a dying one
	}
	r.connect(creds, batch.WithHTTPClient(client), batch.WithChunkSize(t.chunk), batch.WithConcurrency(t.parallel))
	t.faults.begin(r.srv)
	t.jobs[0].run(r.Context(), &callers{client: r.c})
	return t.audit(r.srv)
}

// simulate runs the trial in a bubble of its own.
func (t *trial) simulate(parent *testing.T) (err error) {
	defer func() {
		// This is how synctest reports goroutines that are blocked for good.
		if stuck := recover(); stuck != nil {
			err = errors.Join(err, fmt.Errorf("the trial left a goroutine behind: %v", stuck))
		}
	}()
	synctest.Test(parent, func(bubble *testing.T) {
		srv := t.h.Start(fake.WithoutNetwork(), fake.WithLatency(t.latency), fake.WithHandler(&t.runs), fake.WithToken(tokenOf(0, 0)))
		defer srv.Close()
		var shared *callers
		shared, err = t.connect(srv)
		if err == nil {
			err = t.play(bubble.Context(), srv, shared)
		}
	})
	return err
}

func (t *trial) connect(srv *fake.Server) (*callers, error) {
	shared := &callers{users: []auth.Credentials{user(srv, 0), user(srv, 1), user(srv, 2)}}
	if !t.renewing {
		shared.users[0] = auth.Token(srv.Credentials.Token)
	}
	shared.byContext = userInContext(shared.users)
	hc := srv.Client()
	hc.Timeout = requestTimeout
	opts := []batch.ClientOption{
		batch.WithHTTPClient(hc), batch.WithChunkSize(t.chunk), batch.WithConcurrency(t.parallel),
		batch.WithRetry(batch.Retry{MaxAttempts: t.attempts, MinDelay: 100 * time.Millisecond}),
	}
	if !t.paced {
		opts = append(opts, batch.WithLimiter(nil))
	}
	if t.cacheBytes > 0 {
		opts = append(opts, batch.WithCacheBytes(t.cacheBytes))
	}
	var err error
	shared.client, err = t.h.Client(srv, shared.users[0], opts...)
	if err != nil {
		return nil, fmt.Errorf("making a client: %w", err)
	}
	shared.merged = batch.NewCoalescer(shared.client, batch.ShareReads())
	return shared, nil
}

func (t *trial) play(ctx context.Context, srv *fake.Server, shared *callers) error {
	ctx, cancel := context.WithTimeout(ctx, faultPeriod+patience)
	defer cancel()

	t.faults.begin(srv)
	if t.shelf != nil {
		t.shelf.began = time.Now()
	}
	var running sync.WaitGroup
	for _, visits := range t.visitors {
		running.Go(func() { visits.run(ctx, shared, t.shelf) })
	}
	for _, j := range t.jobs {
		running.Go(func() { j.run(ctx, shared) })
	}
	if t.shutdown > 0 {
		time.Sleep(t.shutdown)
		grace, end := context.WithTimeout(ctx, 100*time.Millisecond)
		_ = shared.merged.Shutdown(grace) // each call has its own result
		end()
	}
	running.Wait()
	finished := time.Since(t.faults.began)
	_ = shared.merged.Close()
	if ctx.Err() != nil {
		return fmt.Errorf("a job had not finished %v after the last fault", patience)
	}

	// A write that the client has disowned must not be sent later either.
	time.Sleep(2 * tokenLife)
	if err := t.audit(srv); err != nil {
		return err
	}
	if t.faults.sawRequestAfter(finished) {
		return fmt.Errorf("a request was sent after the last caller had gone, at %v", finished)
	}
	last, end := context.WithTimeout(context.WithoutCancel(ctx), 10*time.Second)
	defer end()
	if _, err := build(shared.client, []*item{read(), write()}).Send(last); err != nil {
		return fmt.Errorf("the client has not recovered, long after the last fault: %w", err)
	}
	return nil
}

func (t *trial) audit(srv *fake.Server) error {
	trace(srv, t.items())
	for n, j := range t.jobs {
		undisturbed := t.harmless() && j.deadline+j.cancel+j.until == 0 && (j.via != viaCoalescer || t.shutdown == 0)
		err := cmp.Or(j.problem, j.auditResults())
		if err == nil {
			err = cmp.Or(j.auditProgress(undisturbed), t.runs.audit(j))
		}
		// On the real clock, an abandoned request may run at any time.
		if err == nil && t.timeout == 0 {
			err = j.auditOrder()
		}
		if err != nil {
			return fmt.Errorf("job %d: %w", n, err)
		}
	}
	return t.auditVisits()
}

// explain adds the whole story to a trial's error.
func (t *trial) explain(err error) error {
	if err == nil {
		return nil
	}
	var text strings.Builder
	fmt.Fprintf(&text, "%d items a chunk, %d at once, %d attempts, paced %t, latency %v, timeout %v, shutdown %v\n",
		t.chunk, t.parallel, t.attempts, t.paced, t.latency, t.timeout, t.shutdown)
	for n, j := range t.jobs {
		fmt.Fprintf(&text, "job %d: %v", n, j)
	}
	for n, visits := range t.visitors {
		fmt.Fprintf(&text, "visitor %d:\n%v", n, visits)
	}
	if t.shelf != nil {
		fmt.Fprintf(&text, "a cache of %d bytes, if not 0\n%v", t.cacheBytes, t.shelf)
	}
	return fmt.Errorf("%w\n\n%s%v", err, &text, t.faults)
}

func stall(d dice) fake.Fault {
	return fake.Fault{Stall: time.Minute, At: pick(d, fake.BeforeRun, fake.AfterRun, fake.MidReply)}
}
