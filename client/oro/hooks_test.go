package oro_test

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/oro"
	"github.com/onecall/onecall/client/oro/orotest"
	"github.com/onecall/onecall/gen/oroapi"
)

// hooked is a client of a fake that is a second away, and what its hooks are told.
type hooked struct {
	*oro.Client
	srv    *orotest.Server
	calls  []batch.CallInfo
	holds  []string
	logins []batch.LoginInfo
}

func withHooks(t *testing.T, test func(*testing.T, *hooked)) {
	synctest.Test(t, func(t *testing.T) {
		h := &hooked{srv: start(t, fake.WithoutNetwork(), fake.WithLatency(time.Second))}
		login := oro.ClientCredentials(h.srv.Credentials.ClientID, h.srv.Credentials.ClientSecret)
		h.Client = dial(t, h.srv, oro.Config{Auth: login}, batch.WithHooks(batch.Hooks{
			CallDone:  func(_ context.Context, c batch.CallInfo) { h.calls = append(h.calls, c) },
			Held:      func(_ context.Context, hold batch.HoldInfo) { h.holds = append(h.holds, hold.Reason) },
			LoginDone: func(_ context.Context, l batch.LoginInfo) { h.logins = append(h.logins, l) },
		}))
		test(t, h)
	})
}

// take describes the calls since it was last used.
func (h *hooked) take() (calls []string) {
	for _, c := range h.calls {
		calls = append(calls, fmt.Sprintf("%s write=%t %v", c.Operation, c.Write, c.Result.Outcome))
	}
	h.calls = nil
	return calls
}

func (h *hooked) create(names ...string) *oro.Builder {
	b := h.Batch()
	for _, name := range names {
		b.Create(oroapi.Account{Name: &name})
	}
	return b
}

func TestEveryOperationIsReportedOnce(t *testing.T) {
	withHooks(t, func(t *testing.T, h *hooked) {
		ctx := t.Context()
		began := time.Now()
		_, err := h.create("a", "").Send(ctx)
		require.Error(t, err)
		require.Len(t, h.logins, 1)
		assert.Equal(t, time.Since(began), h.calls[0].Duration)
		assert.Equal(t, h.logins[0].Duration, h.calls[0].Waited)
		assert.NotNil(t, h.calls[0].Request)
		assert.Equal(t, []string{"Batch write=true succeeded", "Batch write=true rejected"}, h.take())

		job, err := h.create("b").Submit(ctx)
		require.NoError(t, err)
		_, err = h.Wait(ctx, job)
		require.NoError(t, err)
		_, err = h.Operation(ctx, job.OperationIDs()[0])
		require.NoError(t, err)
		assert.Equal(t, []string{"Submit write=true succeeded", "Batch write=true succeeded", "Operation write=false succeeded"}, h.take())

		add := func(b *oro.Builder, name string) { b.Create(oroapi.Account{Name: &name}) }
		for _, err := range oro.Import(ctx, h.Client, slices.Values([]string{"c"}), add) {
			require.NoError(t, err)
		}
		assert.Equal(t, []string{"Batch write=true succeeded"}, h.take())

		for _, id := range []string{"1", "404", ""} {
			_, _ = oro.Get[oroapi.Account](ctx, h.Client, "accounts", id)
		}
		assert.ErrorIs(t, h.calls[1].Result.Err, batch.ErrNotFound)
		assert.Equal(t, []string{"Get write=false succeeded", "Get write=false rejected", "Get write=false not applied"}, h.take())

		_, err = h.Delete(ctx, "accounts", oro.Filter("id", "1"))
		require.NoError(t, err)
		assert.Equal(t, []string{"Delete write=true succeeded"}, h.take())
	})
}

func TestAWriteInDoubtIsReportedAsUnknown(t *testing.T) {
	withHooks(t, func(t *testing.T, h *hooked) {
		h.srv.Inject(fake.Fault{Status: http.StatusBadGateway}, fake.Fault{Status: http.StatusBadGateway})
		_, _ = h.Delete(t.Context(), "accounts", oro.Filter("id", "1"))
		_, _ = h.create("a").Submit(t.Context())
		assert.Equal(t, []string{"Delete write=true unknown", "Submit write=true unknown"}, h.take())
	})
}

func TestAReadsTimeIncludesItsHold(t *testing.T) {
	withHooks(t, func(t *testing.T, h *hooked) {
		_, err := h.create("a").Send(t.Context())
		require.NoError(t, err)
		h.take()
		h.holds = nil
		h.srv.Inject(fake.Fault{Status: http.StatusTooManyRequests, RetryAfter: "30"})
		_, err = oro.Get[oroapi.Account](t.Context(), h.Client, "accounts", "1")
		require.NoError(t, err)
		require.Len(t, h.calls, 1)
		assert.Equal(t, 32*time.Second, h.calls[0].Duration)
		assert.Equal(t, 2, h.calls[0].Result.Attempts)
		assert.Equal(t, []string{"retry_after"}, h.holds)
	})
}

func TestAListReportsEachPageWithoutTheLoopsTime(t *testing.T) {
	withHooks(t, func(t *testing.T, h *hooked) {
		_, err := h.create("a", "b", "c", "d", "e").Send(t.Context())
		require.NoError(t, err)
		h.take()
		began := time.Now()
		for _, err := range oro.All[oroapi.Account](t.Context(), h.Client, "accounts", oro.PageSize(2)) {
			require.NoError(t, err)
			time.Sleep(time.Hour)
		}
		var reported time.Duration
		for _, c := range h.calls {
			reported += c.Duration
		}
		assert.Equal(t, time.Since(began)-5*time.Hour, reported)
		assert.Equal(t, slices.Repeat([]string{"All write=false succeeded"}, 3), h.take())

		for _, err := range oro.All[oroapi.Account](t.Context(), h.Client, "nothings") {
			require.Error(t, err)
		}
		assert.Equal(t, []string{"All write=false rejected"}, h.take())
	})
}
