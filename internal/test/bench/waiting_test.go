package bench_test

import (
	"context"
	"flag"
	"net/http"
	"runtime"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/test/scene"
	"github.com/onecall/onecall/internal/test/simserver"
)

const (
	fewWaiting  = 1_000
	manyWaiting = 10_000
	// maxGrowth is how many times the CPU ten times the calls may cost.
	maxGrowth = 15
)

var measureWaiting = flag.Bool("waiting", false, "measure the CPU of waiting calls")

// waiting is a reason for calls to wait.
type waiting struct {
	name   string
	vendor scene.Vendor
	opts   []batch.ClientOption
	decide func(simserver.Request) simserver.Fate
	// equal makes all the calls the same read, and has the coalescer share it.
	equal bool
}

// paced has OCAPI, which has no rate of its own, wait for a limiter.
type paced struct {
	mu   sync.Mutex
	next time.Time
}

func (p *paced) WaitN(context.Context, int) error {
	p.mu.Lock()
	if p.next.Before(time.Now()) {
		p.next = time.Now()
	}
	turn := p.next
	p.next = turn.Add(100 * time.Millisecond)
	p.mu.Unlock()
	time.Sleep(time.Until(turn))
	return nil
}

// waitings returns new ones, since a limiter must not outlive its bubble's clock.
func waitings() []waiting {
	throttleFirst := func(r simserver.Request) simserver.Fate {
		if r.Number == 0 {
			return simserver.Fate{Status: http.StatusTooManyRequests, RetryAfter: time.Minute, After: time.Microsecond}
		}
		return simserver.Fate{}
	}
	// A success now and then shows that this is no outage, in which calls might not be retried.
	failOnce := func(r simserver.Request) simserver.Fate {
		if r.Failures[0] == 0 && r.Number%10 != 0 {
			return simserver.Fate{Status: http.StatusBadGateway}
		}
		return simserver.Fate{}
	}
	longBackOff := batch.WithRetry(batch.Retry{MinDelay: 20 * time.Second})
	return []waiting{
		{name: "serial", vendor: scene.Shoprenter, opts: []batch.ClientOption{batch.WithLimiter(nil)}},
		{name: "pacing", vendor: scene.Shoprenter},
		{name: "limiter", vendor: scene.OCAPI, opts: []batch.ClientOption{batch.WithLimiter(&paced{})}},
		{name: "retry-after", vendor: scene.OCAPI, decide: throttleFirst},
		{name: "back-off", vendor: scene.OCAPI, decide: failOnce, opts: []batch.ClientOption{longBackOff}},
		{name: "equal-reads", vendor: scene.OCAPI, equal: true},
	}
}

// waitingCalls says how the calls are made.
type waitingCalls struct {
	kind                 int // in waitings
	coalesced, deadlines bool
}

// TestWaitingScales is a test because testing/synctest takes no benchmark. It runs
// only under make bench-waiting, since a busy machine disturbs it.
func TestWaitingScales(t *testing.T) {
	if !*measureWaiting {
		t.Skip("it needs -waiting")
	}
	for kind, w := range waitings() {
		for _, via := range []string{"Do", "Coalescer"} {
			if w.equal && via == "Do" {
				continue
			}
			for _, limit := range []string{"no-deadline", "deadline"} {
				calls := waitingCalls{kind: kind, coalesced: via == "Coalescer", deadlines: limit == "deadline"}
				t.Run(w.name+"/"+via+"/"+limit, calls.compare)
			}
		}
	}
}

// compare takes the least of a few runs, since noise only adds.
func (c waitingCalls) compare(t *testing.T) {
	few := min(c.cpu(t, fewWaiting), c.cpu(t, fewWaiting), c.cpu(t, fewWaiting))
	many := c.cpu(t, manyWaiting)
	// The first run also pays for new memory, but not with seconds.
	for try := 0; try < 2 && many < 2*time.Second; try++ {
		many = min(many, c.cpu(t, manyWaiting))
	}
	growth := float64(many) / float64(few)
	t.Logf("%-52s %6.1f ms for 1,000, %7.1f ms for 10,000: %5.1f times", t.Name(), few.Seconds()*1000, many.Seconds()*1000, growth)
	if growth > maxGrowth {
		t.Errorf("that is over %d times", maxGrowth)
	}
}

// cpu returns what it costs for n calls to wait at once, and then to succeed.
func (c waitingCalls) cpu(t *testing.T, n int) (used time.Duration) {
	// The collector would not run at all for the few, and often for the many.
	runtime.GC()
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(1 << 30))

	synctest.Test(t, func(t *testing.T) {
		w := waitings()[c.kind]
		srv := simserver.New(t, simserver.Config{Latency: 200 * time.Millisecond, Decide: w.decide})
		client := srv.Connect(w.vendor, w.opts...)
		ops := scene.Job{N: n, Reads: true}.Ops()
		var via batch.Doer = client.Client
		switch {
		case w.equal:
			via = batch.NewCoalescer(client.Client, batch.ShareReads(), batch.CoalesceLinger(time.Second))
			ops = slices.Repeat(ops[:1], n)
		case c.coalesced:
			via = client.Merged
		}

		var failed atomic.Int32
		var callers sync.WaitGroup
		before := cpuTime(t)
		for _, op := range ops {
			callers.Go(func() {
				err := c.call(t.Context(), via, op)
				if err != nil {
					failed.Add(1)
				}
			})
			// Each call is an event of its own, and all have come within 100 ms.
			time.Sleep(10 * time.Microsecond)
		}
		callers.Wait()
		used = cpuTime(t) - before
		require.Zero(t, failed.Load(), "calls failed, so they did not all wait")
	})
	return used
}

func (c waitingCalls) call(ctx context.Context, via batch.Doer, op batch.Op[scene.Doc]) error {
	if c.deadlines {
		// It leaves time for every call, so that both runs do the same for each.
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, 2*time.Hour)
		defer cancel()
	}
	_, err := batch.Do(ctx, via, op)
	return err
}
