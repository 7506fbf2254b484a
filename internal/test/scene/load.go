package scene

import (
	"net/http"
	"slices"
	"strconv"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

// RoundTrip is how far away the server of a load is.
const RoundTrip = 200 * time.Millisecond

// faraway runs a load on a simulated clock, with pacing off.
func (v Vendor) faraway(t *testing.T, load func(*testing.T, *Client)) {
	synctest.Test(t, func(t *testing.T) {
		srv := v.Start(t, fake.WithoutNetwork(), fake.WithoutRecording(), fake.WithLatency(RoundTrip))
		load(t, v.Connect(t, srv.URL, auth.Token(srv.Credentials.Token), batch.WithHTTPClient(srv.Client()), batch.WithLimiter(nil)))
	})
}

// Screens loads 100 screens a second, of five reads each, and returns the 99th
// percentile of their times. Unless failure is 0, five more calls a second get
// that status, however often they are sent.
func (v Vendor) Screens(t *testing.T, way Way, length time.Duration, failure int) time.Duration {
	const gap = 10 * time.Millisecond
	times := make([]time.Duration, length/gap)
	v.faraway(t, func(t *testing.T, c *Client) {
		var callers sync.WaitGroup
		for i := range times {
			callers.Go(func() {
				start := time.Now()
				results := way.Run(t.Context(), c, Job{N: 5, Reads: true})
				times[i] = time.Since(start)
				assert.Equal(t, 5, results.Count(batch.Succeeded))
			})
			if failure != 0 && i%20 == 0 {
				callers.Go(func() {
					failing := batch.NewOp[Doc](http.MethodGet, batch.Path("status", strconv.Itoa(failure), "a"), nil)
					assert.Error(t, way.Do(t.Context(), c, []batch.Op[Doc]{failing}).Results[0].Err)
				})
			}
			time.Sleep(gap)
		}
		callers.Wait()
	})
	slices.Sort(times)
	return times[len(times)*99/100]
}

// SlowInput streams an input that gives a row after each gap. It returns the
// stream's time divided by what the input takes by itself.
func (v Vendor) SlowInput(t *testing.T, rows int, gap time.Duration) (ratio float64) {
	v.faraway(t, func(t *testing.T, c *Client) {
		input := func(yield func(batch.Op[Doc]) bool) {
			for _, op := range (Job{N: rows}).Ops() {
				if time.Sleep(gap); !yield(op) {
					return
				}
			}
		}
		start, done := time.Now(), 0
		for _, err := range batch.Stream(t.Context(), c.Client, input) {
			require.NoError(t, err)
			done++
		}
		require.Equal(t, rows, done)
		ratio = float64(time.Since(start)) / float64(time.Duration(rows)*gap)
	})
	return ratio
}
