package redislimit_test

import (
	"context"
	"fmt"
	"net/http"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

func create(ctx context.Context, via batch.Doer) error {
	_, err := batch.Do(ctx, via, batch.NewOp[batch.NoContent](http.MethodPost, "things", struct{}{}))
	return err
}

func createWithin(d time.Duration, via batch.Doer) error {
	ctx, cancel := context.WithTimeout(context.Background(), d)
	defer cancel()
	return create(ctx, via)
}

// startCreates makes calls that have no deadline, and returns a wait for their success.
func startCreates(t *testing.T, via batch.Doer, calls int, apart time.Duration) (wait func()) {
	var all sync.WaitGroup
	for range calls {
		all.Go(func() { assert.NoError(t, create(t.Context(), via)) })
		time.Sleep(apart)
	}
	return all.Wait
}

// startCreatesWithEverLessTime makes calls of which each may pass the one before.
func startCreatesWithEverLessTime(t *testing.T, via batch.Doer, calls int) (wait func()) {
	var all sync.WaitGroup
	for i := range calls {
		all.Go(func() { assert.NoError(t, createWithin(time.Hour-time.Duration(i)*time.Second, via)) })
		time.Sleep(100 * time.Millisecond)
	}
	return all.Wait
}

// arrivals notes when requests reach a server, and stalls the first of them.
func arrivals(srv *fake.Server, firstLasts time.Duration) (times func() []time.Time) {
	var mu sync.Mutex
	var seen []time.Time
	srv.InjectFunc(func(*http.Request) fake.Fault {
		mu.Lock()
		defer mu.Unlock()
		seen = append(seen, time.Now())
		if len(seen) == 1 {
			return fake.Fault{Stall: firstLasts}
		}
		return fake.Fault{}
	})
	return func() []time.Time {
		mu.Lock()
		defer mu.Unlock()
		return seen
	}
}

func TestACallPassesThoseThatWaitForRedis(t *testing.T) {
	vendors := map[string]func(*slowRedis, *testing.T) (*batch.Client, *fake.Server){
		"Ocamba": (*slowRedis).ocamba, "Shoprenter": (*slowRedis).shoprenter,
	}
	for vendor, connect := range vendors {
		for _, delay := range []time.Duration{900 * time.Millisecond, hung} {
			for _, ahead := range []int{1, 3} {
				passes := func(t *testing.T, r *slowRedis, via batch.Doer) {
					r.setDelay(delay)
					wait := startCreates(t, via, ahead, 40*time.Millisecond)
					assert.NoError(t, createWithin(600*time.Millisecond, via))
					wait()
				}
				name := fmt.Sprintf("%s/%v/%d ahead", vendor, delay, ahead)
				withSlowRedis(t, name+"/direct", func(t *testing.T, r *slowRedis) {
					c, _ := connect(r, t)
					passes(t, r, c)
				})
				withSlowRedis(t, name+"/merged", func(t *testing.T, r *slowRedis) {
					c, _ := connect(r, t)
					merged := batch.NewCoalescer(c)
					defer merged.Close()
					passes(t, r, merged)
				})
			}
		}
	}
	withSlowRedis(t, "it comes long after Redis was overdue", func(t *testing.T, r *slowRedis) {
		c, _ := r.shoprenter(t)
		r.setDelay(hung)
		wait := startCreates(t, c, 1, 300*time.Millisecond)
		assert.NoError(t, createWithin(100*time.Millisecond, c))
		wait()
	})
	withSlowRedis(t, "Redis stalls while one waits for its turn", func(t *testing.T, r *slowRedis) {
		c, _ := r.shoprenter(t)
		r.setReply(0, 0, 0)
		wait := startCreates(t, c, 1, 100*time.Millisecond)
		r.setDelay(hung)
		assert.NoError(t, createWithin(600*time.Millisecond, c))
		wait()
	})
	withSlowRedis(t, "a crowd has filled the line", func(t *testing.T, r *slowRedis) {
		c := r.ocapi(t, 0)
		merged := batch.NewCoalescer(c)
		defer merged.Close()
		r.setDelay(hung)
		waitForCrowd := startCreates(t, c, 100, time.Microsecond)
		wait := startCreates(t, merged, 1, 50*time.Millisecond)
		assert.NoError(t, createWithin(600*time.Millisecond, merged))
		wait()
		waitForCrowd()
	})
}

func TestACrowdBeforeAStalledRedisKeepsToTheShare(t *testing.T) {
	withSlowRedis(t, "behind a long request", func(t *testing.T, r *slowRedis) {
		c, srv := r.shoprenter(t)
		times := arrivals(srv, 5*time.Second)
		r.setDelay(hung)
		wait := startCreates(t, c, 99, time.Microsecond)
		// Each of the crowd stands aside for this call.
		assert.NoError(t, createWithin(time.Hour, c))
		wait()

		assert.LessOrEqual(t, r.takes.Load(), int64(21), "one every 50 ms, until Redis counts as down")
		sent := times()
		require.Len(t, sent, 100)
		for i := 1; i < len(sent); i++ {
			require.GreaterOrEqual(t, sent[i].Sub(sent[i-1]), time.Second, "request %d", i)
		}
	})
}

func TestCallsThatTheAllowanceHoldsAreStillMerged(t *testing.T) {
	for _, delay := range []time.Duration{0, 200 * time.Millisecond} {
		withSlowRedis(t, delay.String(), func(t *testing.T, r *slowRedis) {
			c, srv := r.ocamba(t)
			times := arrivals(srv, 0)
			merged := batch.NewCoalescer(c)
			defer merged.Close()
			r.setDelay(delay)
			r.setReply(0, 100, 0)
			waitForFirst := startCreates(t, merged, 1, time.Second)
			wait := startCreatesWithEverLessTime(t, merged, 20)
			r.setReply(1, 0, 0)
			waitForFirst()
			wait()
			assert.LessOrEqual(t, len(times()), 3)
		})
	}
}

func TestCallsWithEqualTimeAreStillMerged(t *testing.T) {
	withSlowRedis(t, "while Redis hangs", func(t *testing.T, r *slowRedis) {
		c, srv := r.shoprenter(t)
		times := arrivals(srv, 0)
		merged := batch.NewCoalescer(c)
		defer merged.Close()
		r.setDelay(hung)
		var all sync.WaitGroup
		for range 15 {
			all.Go(func() { assert.NoError(t, createWithin(3*time.Second, merged)) })
			time.Sleep(40 * time.Millisecond)
		}
		all.Wait()
		assert.Len(t, times(), 2)
	})
}

func TestAJobKeepsItsOrderWhileRedisIsOverdue(t *testing.T) {
	for _, delay := range []time.Duration{900 * time.Millisecond, hung} {
		withSlowRedis(t, delay.String(), func(t *testing.T, r *slowRedis) {
			var got []string
			note := fake.WithHandler(http.HandlerFunc(func(_ http.ResponseWriter, req *http.Request) {
				if req.Method == http.MethodPut {
					got = append(got, req.URL.Query().Get("step"))
				}
			}))
			c := r.shoprenterWith(t, note, batch.WithChunkSize(1))
			r.setDelay(delay)
			want := []string{"1", "2", "3", "4", "5", "6", "7", "8"}
			b := c.Batch()
			for _, step := range want {
				b.Put("things/1?step="+step, struct{}{}, nil)
			}
			var job sync.WaitGroup
			job.Go(func() {
				_, err := b.Send(t.Context())
				assert.NoError(t, err)
			})
			time.Sleep(time.Millisecond)
			startCreatesWithEverLessTime(t, c, 20)()
			job.Wait()
			assert.Equal(t, want, got)
		})
	}
}
