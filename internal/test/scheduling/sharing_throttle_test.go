package scheduling_test

import (
	"context"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/scene"
)

// throttlePath gives a 429 to whatever is sent for the job named "throttled", while
// other callers do well. It returns the count of attempts.
func (r *rig) throttlePath(wholeRequest bool) *atomic.Int32 {
	var attempts atomic.Int32
	throttlePart := func(p fake.Part) fake.PartFault {
		if !strings.Contains(p.Path, "throttled") {
			return fake.PartFault{}
		}
		attempts.Add(1)
		return fake.PartFault{Status: http.StatusTooManyRequests}
	}
	r.srv.InjectFunc(func(in *http.Request) fake.Fault {
		if !wholeRequest {
			return fake.Fault{Parts: throttlePart}
		}
		if in.Context().Value(doingWellKey{}) != nil {
			return fake.Fault{}
		}
		attempts.Add(1)
		return fake.Fault{Status: http.StatusTooManyRequests}
	})
	r.connect(batch.WithRetry(batch.Retry{MaxAttempts: 3}))

	others := viaDo
	if r.c.Oro != nil {
		others = viaOroGet
	}
	r.meanwhile(func() {
		ctx := context.WithValue(r.Context(), doingWellKey{}, true)
		for ctx.Err() == nil {
			others.Run(ctx, r.c, oneRead)
			time.Sleep(100 * time.Millisecond)
		}
	})
	return &attempts
}

type doingWellKey struct{}

func TestAttemptsEndWhileOtherCallersDoWell(t *testing.T) {
	throttled := scene.Job{Name: "throttled", N: 1, Reads: true}
	for name, wholeRequest := range map[string]bool{"the item": false, "the request": true} {
		vendors := scene.Through(ocapiOnly, viaDo, scene.Send, scene.Stream, scene.All, scene.Coalescer)
		if wholeRequest {
			vendors = append(vendors, scene.Oro)
		}
		each(t, name, vendors, func(r *rig) {
			attempts := r.throttlePath(wholeRequest)
			// A deadline would be another reason to give up.
			ctx, cancel := context.WithCancel(r.Context())
			defer time.AfterFunc(time.Minute, cancel).Stop()
			results := r.way.Run(ctx, r.c, throttled)
			assert.EqualValues(r, 3, attempts.Load())
			assert.NoError(r, ctx.Err(), "the call ends by itself")
			assert.ErrorIs(r, results.Results[0].Err, batch.ErrRateLimited)
		})
		each(t, name+", and Close", scene.Through(ocapiOnly, scene.Coalescer), func(r *rig) {
			attempts := r.throttlePath(wholeRequest)
			r.meanwhile(func() { r.way.Run(r.Context(), r.c, throttled) })
			time.Sleep(100 * time.Millisecond)
			require.Positive(r, attempts.Load())
			assert.NoError(r, r.c.Merged.Shutdown(r.within(time.Minute)))
		})
	}
}
