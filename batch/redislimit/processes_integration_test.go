//go:build integration

package redislimit_test

import (
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"slices"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/client/shoprenter/shoprentertest"
)

const (
	workerHeader = "X-Worker"
	shopLatency  = 100 * time.Millisecond
	lease        = 5 * time.Second
	// An answer that waited for a paused Redis would be 900 ms late.
	maxLateness = 600 * time.Millisecond
)

// timedTransport names its worker, and notes when the last reply came.
type timedTransport struct {
	name      string
	repliedAt atomic.Pointer[time.Time]
}

func (tr *timedTransport) RoundTrip(req *http.Request) (*http.Response, error) {
	req = req.Clone(req.Context())
	req.Header.Set(workerHeader, tr.name)
	resp, err := http.DefaultTransport.RoundTrip(req)
	tr.repliedAt.Store(new(time.Now()))
	return resp, err
}

// workSteadily makes one call after another until its standard input is closed.
// It stops at a call that fails, or whose answer is late.
func workSteadily(socket, url, name string) error {
	shared, err := share(socket, nil)
	if err != nil {
		return err
	}
	transport := &timedTransport{name: name}
	c, err := shoprenter.New(shoprenter.Config{URL: url, Auth: auth.Token(token)}, shared, batch.WithHTTPClient(&http.Client{Transport: transport}))
	if err != nil {
		return err
	}
	var stopped atomic.Bool
	go func() {
		_, _ = io.Copy(io.Discard, os.Stdin)
		stopped.Store(true)
	}()
	for !stopped.Load() {
		if err := postWithin(20*time.Second, c, 1); err != nil {
			return err
		}
		late := time.Since(*transport.repliedAt.Load())
		if late > maxLateness {
			return fmt.Errorf("an answer was %v late", late)
		}
	}
	return nil
}

type steadyWorker struct {
	*exec.Cmd
	stdin io.Closer
}

type arrival struct {
	worker string
	at     time.Time
}

// fleet is three processes that keep one shop busy.
type fleet struct {
	t       *testing.T
	redis   *redisServer
	shop    *shoprentertest.Server
	workers map[string]steadyWorker

	mu       sync.Mutex
	arrivals []arrival
	onNext   func(arrival) fake.Fault
}

func startFleet(t *testing.T) *fleet {
	f := &fleet{t: t, redis: startRedis(t, newSocket(t)), workers: map[string]steadyWorker{}}
	f.shop = shoprentertest.NewServer(accepting, fake.WithToken(token), fake.WithLatency(shopLatency))
	t.Cleanup(f.shop.Close)
	f.shop.InjectFunc(f.arrive)
	for _, name := range []string{"a", "b", "c"} {
		cmd := exec.CommandContext(t.Context(), os.Args[0])
		cmd.Env = append(os.Environ(), fmt.Sprintf("%s=%s\n%s\n%s", workerVariable, f.redis.socket, f.shop.URL, name))
		cmd.Stderr = os.Stderr
		stdin, err := cmd.StdinPipe()
		require.NoError(t, err)
		require.NoError(t, cmd.Start())
		f.workers[name] = steadyWorker{cmd, stdin}
	}
	f.awaitEveryWorker(time.Time{})
	return f
}

func (f *fleet) arrive(r *http.Request) fake.Fault {
	f.mu.Lock()
	defer f.mu.Unlock()
	a := arrival{r.Header.Get(workerHeader), time.Now()}
	f.arrivals = append(f.arrivals, a)
	onNext := f.onNext
	f.onNext = nil
	if onNext == nil {
		return fake.Fault{}
	}
	return onNext(a)
}

// duringARequest does something as the next request arrives, and stalls that.
func (f *fleet) duringARequest(stall time.Duration, do func(arrival) error) arrival {
	arrived := make(chan arrival, 1)
	f.mu.Lock()
	f.onNext = func(a arrival) fake.Fault {
		assert.NoError(f.t, do(a))
		arrived <- a
		return fake.Fault{Stall: stall}
	}
	f.mu.Unlock()
	eventually(f.t, func() bool { return len(arrived) > 0 }, "a request arrives")
	return <-arrived
}

func (f *fleet) after(start time.Time) []arrival {
	f.mu.Lock()
	defer f.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(f.arrivals), func(a arrival) bool { return !a.at.After(start) })
}

func (f *fleet) awaitEveryWorker(start time.Time) {
	assert.Eventually(f.t, func() bool {
		requests := map[string]int{}
		for _, a := range f.after(start) {
			requests[a.worker]++
		}
		for name := range f.workers {
			if requests[name] < 2 {
				return false
			}
		}
		return true
	}, 30*time.Second, 20*time.Millisecond, "every worker gets on")
}

// finish checks that the workers take turns from start on, and that none of
// their calls has failed or been late.
func (f *fleet) finish(start time.Time) {
	f.awaitEveryWorker(start)
	arrivals := f.after(start)
	for i := 1; i < len(arrivals); i++ {
		assert.GreaterOrEqual(f.t, arrivals[i].at.Sub(arrivals[i-1].at), shopLatency, "two requests overlap")
	}
	for _, w := range f.workers {
		assert.NoError(f.t, w.stdin.Close())
	}
	for name, w := range f.workers {
		assert.NoError(f.t, w.Wait(), "worker %s", name)
	}
}

func TestThreeProcessesOutlastAPause(t *testing.T) {
	for _, pause := range []time.Duration{time.Second, 7 * time.Second} {
		t.Run(pause.String(), func(t *testing.T) {
			f := startFleet(t)
			paused := f.duringARequest(0, func(arrival) error { return f.redis.process.Signal(syscall.SIGSTOP) })
			time.Sleep(pause)
			if pause > lease {
				assert.GreaterOrEqual(t, len(f.after(paused.at)), 9, "the work goes on without Redis")
			}
			require.NoError(t, f.redis.process.Signal(syscall.SIGCONT))
			f.finish(time.Now().Add(lease))

			// No turn that was left over from the pause has held the others up.
			arrivals := f.after(paused.at)
			for i := 1; i < len(arrivals); i++ {
				assert.Less(t, arrivals[i].at.Sub(arrivals[i-1].at), lease-time.Second)
			}
		})
	}
}

func TestThreeProcessesOutlastAFlush(t *testing.T) {
	f := startFleet(t)
	const lasts = 4 * time.Second
	long := f.duringARequest(lasts, func(arrival) error { return f.redis.FlushAll(t.Context()).Err() })
	f.finish(long.at)
	assert.Equal(t, 1, f.shop.PeakConcurrency())
	assert.GreaterOrEqual(t, f.after(long.at)[0].at.Sub(long.at), lasts)
}

func TestThreeProcessesOutlastTheHolderOfTheTurn(t *testing.T) {
	f := startFleet(t)
	killed := f.duringARequest(0, func(a arrival) error { return f.workers[a.worker].Process.Kill() })
	require.Error(t, f.workers[killed.worker].Wait())
	delete(f.workers, killed.worker)
	f.finish(killed.at)
	idle := f.after(killed.at)[0].at.Sub(killed.at)
	t.Logf("the next request came %v after the kill", idle)
	assert.Less(t, idle, lease+1500*time.Millisecond)
}
