package scheduling_test

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/shoprenter"
	"github.com/onecall/onecall/internal/test/scene"
	"github.com/onecall/onecall/internal/test/simserver"
)

// These tests show what the users of one client share, and what they do not.

type forbiddenKey struct{}

func TestAMissingPermissionDoesNotLockThePassword(t *testing.T) {
	each(t, "", []scene.Vendor{scene.Shoprenter}, func(r *rig) {
		// Only the legacy API, which has no /api in its path, takes a password.
		password := auth.Basic(r.srv.Credentials.User, r.srv.Credentials.Password)
		c, err := shoprenter.New(shoprenter.Config{URL: r.srv.URL, Auth: password}, batch.WithHTTPClient(r.srv.Client()))
		require.NoError(r, err)
		r.c = &scene.Client{Client: c, Merged: batch.NewCoalescer(c)}
		r.srv.InjectFunc(func(in *http.Request) fake.Fault {
			if in.Context().Value(forbiddenKey{}) == nil {
				return fake.Fault{}
			}
			body := `{"error":40101,"message":"You have no permission to access this resource"}`
			return fake.Fault{Status: http.StatusUnauthorized, Body: []byte(body)}
		})

		refused := make(chan error, 1)
		go func() {
			time.Sleep(latency / 2)
			_, err := batch.Do(context.WithValue(r.Context(), forbiddenKey{}, true), c, get("orders/1"))
			refused <- err
		}()
		results := r.run(scene.Job{N: 2000, Reads: true})
		require.ErrorAs(r, <-refused, new(*shoprenter.Error))
		results.AllSucceeded(r)
		viaDo.Run(r.within(5*time.Second), r.c, oneRead).AllSucceeded(r)
	})
}

func TestALoginServicesRetryAfterIsShared(t *testing.T) {
	logins := map[string]func() auth.Credentials{
		"ocapi":      func() auth.Credentials { return ocapi.ClientCredentials("id", "secret") },
		"shoprenter": func() auth.Credentials { return shoprenter.ClientCredentials("id", "secret") },
		"oro":        func() auth.Credentials { return oro.ClientCredentials("id", "secret") },
	}
	authorize := scene.Way{Name: "Authorize", Do: eachAtOnce(func(ctx context.Context, c *scene.Client, _ batch.Op[scene.Doc], _ []batch.Option) error {
		return c.Authorize(ctx, nil)
	})}
	vendors := slices.Concat(scene.Through(simulatedVendors, append([]scene.Way{authorize}, callWays...)...), oroCalls)
	for _, status := range []int{http.StatusTooManyRequests, http.StatusServiceUnavailable} {
		t.Run(strconv.Itoa(status), func(t *testing.T) {
			simulated(t, vendors, func(t *testing.T, v scene.Vendor, way scene.Way) {
				srv := simserver.New(t, simserver.Config{
					Latency:     latency,
					DecideLogin: func(int) simserver.Fate { return simserver.Fate{Status: status, RetryAfter: time.Minute} },
				})
				c := srv.ConnectAs(v, logins[v.Name]())
				errs := steadily(150, 200*time.Millisecond, func(int) error {
					ctx, cancel := context.WithTimeout(t.Context(), time.Second)
					defer cancel()
					return way.Run(ctx, c, oneRead).Results[0].Err
				})
				require.Equal(t, 150, len(errs))
				require.Positive(t, srv.Counts().Logins)
				assert.LessOrEqual(t, srv.Counts().Logins, 3)
			})
		})
	}
}

// shoppersReads returns reads that take turns between so many users.
func shoppersReads(shoppers, readsEach int) []batch.Op[scene.Doc] {
	users := make([]auth.Credentials, shoppers)
	for i := range users {
		users[i] = auth.Token("shopper-token-" + strconv.Itoa(i))
	}
	ops := scene.Job{N: shoppers * readsEach, Reads: true}.Ops()
	for i := range ops {
		ops[i] = ops[i].With(batch.As(users[i%shoppers]))
	}
	return ops
}

func TestACoalescersConcurrencyCoversAllItsUsers(t *testing.T) {
	simulated(t, scene.Through(ocapiOnly, scene.Coalescer), func(t *testing.T, v scene.Vendor, way scene.Way) {
		srv := simserver.New(t, simserver.Config{Latency: latency})
		c := srv.Connect(v, batch.WithConcurrency(200))
		way.Do(t.Context(), c, shoppersReads(1000, 1)).AllSucceeded(t)
		assert.Equal(t, 200, srv.Counts().Peak)
	})
}

func TestCallsThatAreSignedWithANonceAreMerged(t *testing.T) {
	simulated(t, scene.Through(ocapiOnly, scene.Send, scene.Stream, scene.Coalescer), func(t *testing.T, v scene.Vendor, way scene.Way) {
		var nonce atomic.Int64
		signer := auth.Func(func(context.Context, auth.Request) (auth.Grant, error) {
			signature := fmt.Sprintf("Signature nonce=%d", nonce.Add(1))
			return auth.Grant{Header: http.Header{"Authorization": {signature}}}, nil
		})
		srv := simserver.New(t, simserver.Config{Latency: latency})
		way.Run(t.Context(), srv.ConnectAs(v, signer), scene.Job{N: 50, Reads: true}).AllSucceeded(t)
		assert.Equal(t, 1, srv.Counts().Requests)
	})
}

// A stream is left out, since it sees only a chunk of its input at a time.
func TestInterleavedUsersTakeARequestEach(t *testing.T) {
	simulated(t, scene.Through(simulatedVendors, scene.Send, scene.Coalescer), func(t *testing.T, v scene.Vendor, way scene.Way) {
		srv := simserver.New(t, simserver.Config{Latency: latency, MaxRequests: 1000})
		results := way.Do(srv.Context(), srv.Connect(v), shoppersReads(500, 10))
		require.Equal(t, 500, srv.Counts().Requests)
		results.AllSucceeded(t)
	})
}

func TestALoginServicesThrottlingHoldsUsersOfOtherCredentials(t *testing.T) {
	for status, logins := range map[int]int{http.StatusTooManyRequests: 1, http.StatusBadGateway: 20} {
		synctest.Test(t, func(t *testing.T) {
			srv := simserver.New(t, simserver.Config{DecideLogin: func(number int) simserver.Fate {
				if number > 0 {
					return simserver.Fate{}
				}
				return simserver.Fate{Status: status, RetryAfter: time.Minute}
			}})
			c := srv.Connect(scene.OCAPI)
			logIn := func(user int) error {
				ctx, cancel := context.WithTimeout(t.Context(), time.Second)
				defer cancel()
				return c.Authorize(ctx, ocapi.ClientCredentials("id"+strconv.Itoa(user), "secret"))
			}
			errs := steadily(20, time.Second, logIn)
			assert.Equal(t, logins, srv.Counts().Logins)
			if status == http.StatusTooManyRequests {
				assert.ErrorIs(t, errs[19], batch.ErrRateLimited)
				assert.ErrorContains(t, errs[19], "holds every login until 2000-01-01T00:01:00Z")
			}
			time.Sleep(time.Minute)
			assert.NoError(t, logIn(20))
		})
	}
}
