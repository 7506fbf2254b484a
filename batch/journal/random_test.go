package journal_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"strconv"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/batch/journal"
)

func setting(name string, usual int) int {
	if n, err := strconv.Atoi(os.Getenv(name)); err == nil {
		return n
	}
	return usual
}

// mixed returns rows with the keys 0, 1, ... of which none is safe to repeat. Every
// fourth writes to one of three records, and the others create.
func mixed(n int) (rows []row) {
	for i := range n {
		if key := strconv.Itoa(i); i%4 == 3 {
			rows = append(rows, write(key, http.MethodPut, fmt.Sprint("stock/", i%3), ""))
		} else {
			rows = append(rows, create(key))
		}
	}
	return rows
}

// audit compares the outcomes of mixed rows with the server's ledger.
func audit(t *testing.T, srv *fake.Server, outcomes []batch.Outcome, complete bool) {
	times, last := make([]int, len(outcomes)), map[int]int{}
	for _, key := range written(srv) {
		i, err := strconv.Atoi(key)
		require.NoError(t, err)
		times[i]++
		require.Equal(t, 1, times[i], "row %d was applied twice", i)
		if i%4 == 3 {
			require.Greater(t, i, last[i%3], "row %d was applied after a later one", i)
			last[i%3] = i
		}
	}
	for i, outcome := range outcomes {
		if complete {
			require.Equal(t, batch.Succeeded, outcome, "row %d", i)
		}
		if outcome != batch.Unknown {
			require.Equal(t, outcome == batch.Succeeded, times[i] == 1, "row %d is %v, and was applied %d times", i, outcome, times[i])
		}
	}
}

// TestRandomCrashes mixes crashes with faults of the server, on a simulated clock.
func TestRandomCrashes(t *testing.T) {
	first := setting("ONECALL_SEED", 1)
	for seed := first; seed < first+setting("ONECALL_SOAK", 24) && !t.Failed(); seed++ {
		simulate(t, vendors[seed%len(vendors)], func(r *rig) {
			defer func() {
				if r.Failed() {
					r.Logf("replay with ONECALL_SEED=%d ONECALL_SOAK=1", seed)
				}
			}()
			randomJob(r, rand.New(rand.NewPCG(uint64(seed), 0)))
		}, fake.WithLatency(50*time.Millisecond))
	}
}

func randomJob(r *rig, random *rand.Rand) {
	var mu sync.Mutex
	dice := rand.New(rand.NewPCG(random.Uint64(), 0))
	faults := []fake.Fault{applied, dropped, late, {Status: 504, HTML: true, Late: time.Minute}, {Status: 429, RetryAfter: "20"}, {Stall: time.Minute}}
	r.srv.InjectFunc(func(*http.Request) fake.Fault {
		mu.Lock()
		defer mu.Unlock()
		if i := dice.IntN(5 * len(faults)); i < len(faults) {
			return faults[i]
		}
		return fake.Fault{}
	})
	var opts []journal.Option
	if random.IntN(3) > 0 {
		opts = append(opts, checked)
	}

	rows := mixed([]int{32, 32, 32, 160}[random.IntN(4)]) // a long job files rows as it goes
	var runs []results
	for range 4 {
		r.options = []batch.ClientOption{batch.WithConcurrency(1 + random.IntN(3)), batch.WithChunkSize(2 + random.IntN(12))}
		life := time.Duration(random.Int64N(int64([]time.Duration{300 * time.Millisecond, 5 * time.Minute}[random.IntN(2)])))
		ctx, die := context.WithCancel(r.Context())
		timer, lastPut := time.AfterFunc(life, die), 2+random.IntN(20)
		r.store.failWhen(func(put int) bool {
			if put > lastPut {
				die()
			}
			return ctx.Err() != nil
		})
		runs = append(runs, r.runIn(ctx, rows, opts...))
		timer.Stop()
		die()
		time.Sleep(time.Duration(random.IntN(3)) * time.Duration(random.IntN(100)) * time.Second)
	}
	r.srv.InjectFunc(nil)
	r.store.failWhen(nil)

	var outcomes []batch.Outcome
	for _, item := range r.runIn(r.Context(), rows, opts...) {
		outcomes = append(outcomes, item.Outcome)
		// Only the rule for order may keep a checked row back.
		if opts != nil && item.Outcome != batch.Succeeded {
			require.Equal(r, 3, item.Index%4, "%v", item)
			require.ErrorContains(r, item.Err, "a later row")
		}
	}
	require.Len(r, outcomes, len(rows))
	audit(r.T, r.srv, outcomes, false)
	ledger := written(r.srv)
	for _, earlier := range runs {
		for _, item := range earlier {
			if item.Outcome == batch.Succeeded {
				require.Contains(r, ledger, item.Key)
			}
		}
	}
}
