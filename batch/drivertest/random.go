package drivertest

import (
	"context"
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

// Repeat calls trial with one seeded source after another, and fails t at the
// first error, saying how to replay it. It makes 150 calls from seed 1, unless
// the environment gives another number in ONECALL_SOAK or another first seed in
// ONECALL_SEED.
func Repeat(t *testing.T, trial func(*rand.Rand) error) {
	t.Helper()
	setting := func(name string, usual uint64) uint64 {
		text := os.Getenv(name)
		if text == "" {
			return usual
		}
		n, err := strconv.ParseUint(text, 10, 64)
		if err != nil || n == 0 {
			t.Fatalf("%s is %q, which is not a positive number", name, text)
		}
		return n
	}
	first, count := setting("ONECALL_SEED", 1), setting("ONECALL_SOAK", 150)
	for i := range count {
		if err := trial(rand.New(rand.NewPCG(first+i, 0))); err != nil {
			t.Fatalf("%v\nreplay with ONECALL_SEED=%d ONECALL_SOAK=1", err, first+i)
		}
	}
	t.Logf("%d trials from seed %d", count, first)
}

func (h Harness) randomFaults(t *testing.T) {
	r := h.serve(t)
	Repeat(t, func(rng *rand.Rand) error {
		r.srv.Reset()
		r.srv.Tokens.ExpireAll() // so that they do not pile up
		return newTrial(h, dice{rng}).run(r)
	})
}

type dice struct{ *rand.Rand }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func pick[T any](d dice, from ...T) T { return from[d.IntN(len(from))] }

// trial is one random batch and its faults, all drawn before anything is sent
// so that a seed always means the same.
type trial struct {
	items            []*item
	ordered, stopAll bool
	chunk, parallel  int
	faults           []fake.Fault
	renewing         bool
	// A client with a timeout or a deadline leaves a stalled request behind.
	timeout, deadline time.Duration
}

func newTrial(h Harness, d dice) *trial {
	t := &trial{
		ordered: h.Ordered && d.oneIn(3), stopAll: h.StopOnError && d.oneIn(8),
		chunk: 4 + d.IntN(7), parallel: pick(d, 1, 1, 3), renewing: !d.oneIn(4),
	}
	stops := h.StopOnError && d.oneIn(5)
	for size, group := 1+d.IntN(16), 1; len(t.items) < size; group++ {
		if h.Atomic && d.oneIn(6) {
			t.items = append(t.items, grouped(group, many(2+d.IntN(3), func() *item { return t.newItem(h, d) })...)...)
			continue
		}
		it := t.newItem(h, d)
		it.stop = stops && d.oneIn(3)
		it.optional = !stops && !t.stopAll && d.oneIn(8)
		t.items = append(t.items, it)
	}
	for range pick(d, 0, 1, 2, 3, 4, 6, 8) {
		t.faults = append(t.faults, t.newFault(d))
	}
	if len(t.faults) > 0 && d.oneIn(15) {
		stalled := &t.faults[d.IntN(min(len(t.faults), 2))]
		*stalled = fake.Fault{Stall: time.Minute, At: pick(d, fake.BeforeRun, fake.AfterRun, fake.MidReply)}
		*pick(d, &t.timeout, &t.deadline) = time.Duration(1+d.IntN(8)) * time.Millisecond
	}
	return t
}

func (t *trial) newItem(h Harness, d dice) *item {
	method := pick(d, http.MethodGet, http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete)
	if !h.has(method) {
		method = http.MethodGet
	}
	it := newItem(method)
	it.idempotent = it.isWrite() && d.oneIn(3)
	switch {
	case d.oneIn(10):
		it.answered(pick(d, http.StatusBadRequest, http.StatusNotFound, http.StatusConflict, http.StatusInternalServerError))
	case it.hasBody() && d.oneIn(3):
		it.path = pick(d, "things/a", "things/b")
	}
	return it
}

func (t *trial) newFault(d dice) fake.Fault {
	f := fake.Fault{Shuffle: d.oneIn(3), Reverse: d.oneIn(3), BOM: d.oneIn(10), Gzip: d.oneIn(20), Charset: d.oneIn(10)}
	serverError := pick(d, http.StatusInternalServerError, http.StatusBadGateway, http.StatusServiceUnavailable)
	either := pick(d, fake.BeforeRun, fake.AfterRun)
	switch d.IntN(14) {
	case 0:
		f.Refuse = true
	case 1, 2:
		f.Cut, f.At, f.Keep = true, pick(d, fake.BeforeRun, fake.AfterRun, fake.MidReply, fake.AfterReply), d.Float64()
	case 3:
		f.Truncate, f.Keep = true, d.Float64()
	case 4:
		f.Status = http.StatusUnauthorized
	case 5:
		f.Status, f.RetryAfter = http.StatusTooManyRequests, pick(d, "", "0", "-1")
	case 6:
		f.Status, f.At, f.HTML = serverError, either, d.oneIn(2)
	case 7:
		f.Status, f.At, f.HTML = http.StatusOK, either, true
	case 8:
		f.Stall, f.At = 100*time.Microsecond, either
	}
	if d.oneIn(3) {
		return f
	}
	byKey := map[string]fake.PartFault{}
	for range 1 + d.IntN(4) {
		byKey[pick(d, t.items...).key] = pick(d,
			throttled, throttled,
			fake.PartFault{Status: http.StatusUnauthorized},
			fake.PartFault{Status: serverError},
			fake.PartFault{Status: serverError, At: fake.AfterRun},
			fake.PartFault{Drop: true},
			fake.PartFault{Duplicate: true},
		)
	}
	f.Parts = func(p fake.Part) fake.PartFault { return byKey[keyOf(p)] }
	return f
}

func (t *trial) run(r *rig) error {
	creds := auth.Token(r.srv.Credentials.Token)
	if t.renewing {
		creds = r.renewing()
	}
	client := r.srv.Client()
	client.Timeout = t.timeout
	if slices.ContainsFunc(t.faults, func(f fake.Fault) bool { return f.Cut && f.At == fake.AfterReply }) {
		defer client.CloseIdleConnections() // or the next trial could pick up a dying one
	}
	r.connect(creds, batch.WithHTTPClient(client), batch.WithChunkSize(t.chunk), batch.WithConcurrency(t.parallel))
	ctx := r.Context()
	if t.deadline > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, t.deadline)
		defer cancel()
	}
	var opts []batch.Option
	if t.ordered {
		opts = append(opts, batch.Ordered())
	}
	if t.stopAll {
		opts = append(opts, batch.StopOnError())
	}

	r.srv.Inject(t.faults...)
	results, err := build(r.c, t.items, opts...).Send(ctx)
	problem := audit(r.srv, t.items, results, err)
	if problem == nil {
		problem = t.auditSequence()
	}
	if problem == nil {
		return nil
	}
	return fmt.Errorf("%w\n\n%v", problem, t)
}

// auditSequence checks what the items owe to each other.
func (t *trial) auditSequence() error {
	ordered, stopped := t.ordered || t.stopAll, false
	for _, it := range t.items {
		switch {
		case stopped && it.applied > 0:
			return fmt.Errorf("an item ran after the batch should have stopped\n%v", it)
		case len(t.faults) == 0 && !stopped && !it.doomed && it.group == 0 && !it.succeeded():
			return fmt.Errorf("an item failed for no reason\n%v", it)
		}
		ordered = ordered || it.stop
		stopped = stopped || it.doomed && (it.stop || t.stopAll)
	}
	if t.timeout > 0 {
		return nil // an abandoned request may run at any time
	}
	return auditOrder(t.items, ordered)
}

func (t *trial) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "ordered %t, stop %t, %d items a chunk, %d at once, timeout %v, deadline %v\n",
		t.ordered, t.stopAll, t.chunk, t.parallel, t.timeout, t.deadline)
	for i, it := range t.items {
		fmt.Fprintf(&text, "item %d: %v\n", i, it)
	}
	for n, f := range t.faults {
		fmt.Fprintf(&text, "request %d: %+v\n", n, f)
		for i, it := range t.items {
			if f.Parts == nil {
				break
			}
			if part := f.Parts(fake.Part{Path: it.key}); part != (fake.PartFault{}) {
				fmt.Fprintf(&text, "  item %d: %+v\n", i, part)
			}
		}
	}
	return text.String()
}
