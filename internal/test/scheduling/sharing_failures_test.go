package scheduling_test

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/internal/test/scene"
	"github.com/onecall/onecall/internal/test/simserver"
)

// These tests show that one request's failure costs other callers nothing.

func TestAProxysRetryAfterHoldsOnlyItsOwnCall(t *testing.T) {
	each(t, "", smallCalls, func(r *rig) {
		r.connect()
		requests := 0
		r.faults(func(request) fake.Fault {
			requests++
			if requests%100 == 10 {
				return fake.Fault{Status: 520, HTML: true, RetryAfter: "60"}
			}
			return fake.Fault{}
		})
		errs := steadily(300, 100*time.Millisecond, func(int) error { return r.read(2 * time.Second) })
		wantFewFailures(r, 3, errs)
	})
}

func TestCallsWithShortDeadlinesRecoverFromABlip(t *testing.T) {
	each(t, "", smallCalls, func(r *rig) {
		r.connect()
		r.inTurn(page(502), page(502), page(502), fake.Fault{Stall: 200 * time.Millisecond})
		errs := steadily(300, 20*time.Millisecond, func(int) error { return r.read(400 * time.Millisecond) })
		wantFewFailures(r, 3, errs)
	}, fake.WithLatency(0))
}

func TestACallIsSentAfterAnotherHasFailedForGood(t *testing.T) {
	each(t, "", smallCalls, func(r *rig) {
		r.connect()
		r.inTurn(page(500))
		require.Error(r, r.read(time.Minute))
		require.Len(r, r.sent(), 5)

		r.faults(nil)
		assert.NoError(r, r.read(time.Second))
	})
}

func TestAWriteIsSentBesideSearchesThatKeepFailing(t *testing.T) {
	each(t, "", smallCalls, func(r *rig) {
		r.connect()
		r.srv.InjectFunc(func(in *http.Request) fake.Fault {
			isSearch := in.Header.Get("X-Dw-Http-Method") == http.MethodGet || strings.Contains(in.URL.Path, "/users")
			if isSearch {
				return page(500)
			}
			return fake.Fault{}
		})
		for range 3 {
			r.meanwhile(func() {
				for r.Context().Err() == nil {
					_ = r.read(time.Minute) // it is meant to fail
					time.Sleep(100 * time.Millisecond)
				}
			})
			time.Sleep(30 * time.Millisecond)
		}

		writer := r.way
		switch r.way.Name {
		case viaAll.Name:
			writer = viaDo
		case viaOroGet.Name:
			writer = scene.Import
		}
		errs := steadily(20, 1700*time.Millisecond, func(int) error {
			return writer.Run(r.within(time.Second), r.c, scene.Job{N: 1}).Results[0].Err
		})
		wantFewFailures(r, 0, errs)
	})
}

func TestASlowCallAfterAnOutageHoldsNoOther(t *testing.T) {
	each(t, "", smallCalls, func(r *rig) {
		r.connect(batch.WithRetry(batch.Retry{MaxAttempts: 1}))
		r.inTurn(page(502))
		for range 3 {
			require.Error(r, r.read(time.Second))
		}
		time.Sleep(2 * time.Second)

		r.once(fake.Fault{Stall: 20 * time.Second})
		r.meanwhile(func() { _ = r.read(time.Minute) })
		time.Sleep(time.Second)
		require.Len(r, r.sent(), 4, "the slow call is in flight")
		errs := steadily(50, 100*time.Millisecond, func(int) error { return r.read(time.Second) })
		wantFewFailures(r, 0, errs)
	})
}

// impatientLimiter refuses a call that could not wait for 100 ms.
type impatientLimiter struct{ refusal string }

func (l impatientLimiter) WaitN(ctx context.Context, _ int) error {
	deadline, ok := ctx.Deadline()
	if ok && time.Until(deadline) < 100*time.Millisecond {
		return errors.New(l.refusal)
	}
	return nil
}

func TestCallsThatNeverLeaveHoldNoOther(t *testing.T) {
	// beside makes 60 calls, and between them others that cannot be sent.
	beside := func(r *rig, doomedDeadline time.Duration, opts ...batch.Option) {
		r.meanwhile(func() {
			errs := steadily(300, 100*time.Millisecond, func(int) error { return r.read(doomedDeadline) })
			assert.Equal(r, 300, len(errs), "the doomed calls fail")
		})
		time.Sleep(1050 * time.Millisecond)
		errs := steadily(60, 500*time.Millisecond, func(int) error { return r.read(150*time.Millisecond, opts...) })
		wantFewFailures(r, 0, errs)
	}
	each(t, "the token endpoint is down", ocapiCalls, func(r *rig) {
		r.connectAs(auth.Renewing(func(context.Context) (*oauth2.Token, error) {
			return nil, &auth.Error{Status: http.StatusServiceUnavailable}
		}))
		beside(r, 10*time.Second, batch.As(auth.Token(r.srv.Tokens.Issue())))
	})
	// A merged request has no one caller's deadline for a limiter to refuse.
	unmerged := slices.Concat(scene.Through(ocapiOnly, viaDo, scene.Send, scene.Stream, viaAll), oroCalls)
	for name, refusal := range map[string]string{
		"a rate.Limiter refuses":  "rate: Wait(n=1) would exceed context deadline",
		"another limiter refuses": "no turn before the deadline",
	} {
		each(t, name, unmerged, func(r *rig) {
			r.connect(batch.WithLimiter(impatientLimiter{refusal}))
			beside(r, 40*time.Millisecond)
		})
	}
}

func TestOneFailureDoesNotNarrowACoalescer(t *testing.T) {
	parallel := []scene.Vendor{scene.OCAPI, scene.Ocamba, scene.Primatime}
	each(t, "", scene.Through(parallel, scene.Coalescer), func(r *rig) {
		r.connect(unpaced)
		slow := fake.Fault{Stall: 20 * time.Second}
		r.inTurn(slow, slow, page(502), fake.Fault{})
		for range 2 {
			r.meanwhile(func() { _ = r.read(time.Minute) })
			time.Sleep(100 * time.Millisecond)
		}
		errs := steadily(100, 100*time.Millisecond, func(int) error { return r.read(time.Second) })
		wantFewFailures(r, 1, errs)
	})
}

func TestUnderOverloadTurnsGoToCallsThatCanFinish(t *testing.T) {
	vendors := scene.Through([]scene.Vendor{scene.Shoprenter}, viaDo, scene.Send, scene.Stream, scene.Coalescer)
	simulated(t, vendors, func(t *testing.T, v scene.Vendor, way scene.Way) {
		srv := simserver.New(t, simserver.Config{Latency: 300 * time.Millisecond})
		c := srv.Connect(v)
		writes := scene.Job{N: 350}.Ops()
		errs := steadily(len(writes), 200*time.Millisecond, func(i int) error {
			ctx, cancel := context.WithTimeout(t.Context(), 3*time.Second)
			defer cancel()
			return way.Do(ctx, c, writes[i:i+1]).Results[0].Err
		})
		succeeded := len(writes) - len(errs)
		sent := srv.Counts().Items
		assert.GreaterOrEqual(t, succeeded, sent*3/4, "of %d sent", sent)
		// The shop has time for 200 requests. Sending few must not pass for success.
		assert.GreaterOrEqual(t, succeeded, 150)
	})
}
