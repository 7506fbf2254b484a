package oro_test

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/client/oro"
)

func TestFaultsOfASubmit(t *testing.T) {
	for name, tt := range map[string]struct {
		fault   fake.Fault
		want    string
		submits int
		text    string
	}{
		"refused connection": {fake.Fault{Refuse: true}, "SSS", 3, ""},
		"throttled":          {fake.Fault{Status: 429}, "SSS", 4, ""},
		"respelled":          {fake.Fault{BOM: true, Gzip: true, Charset: true}, "SSS", 3, ""},
		"no content type":    {fake.Fault{Header: http.Header{"Content-Type": nil}}, "SSS", 3, ""},
		"forbidden":          {fake.Fault{Status: 403}, "SNN", 2, "403 Forbidden"},
		"a 502 page":         {fake.Fault{Status: 502, HTML: true, At: fake.AfterRun}, "SUN", 2, "502 Bad Gateway"},
		"a 200 page":         {fake.Fault{Status: 200, HTML: true}, "SUN", 2, "an HTML page came instead"},
		"cut":                {fake.Fault{Cut: true, At: fake.AfterRun}, "SUN", 2, "outcome unknown"},
		"no id":              {fake.Fault{Status: 202, Body: []byte(`{"data":{"type":"asyncoperations"}}`)}, "SUN", 2, "no usable id"},
	} {
		t.Run(name, func(t *testing.T) {
			srv := start(t)
			srv.Inject(fake.Fault{}, tt.fault)
			c := dial(t, srv, oro.Config{}, batch.WithChunkSize(1))
			job, submitErr := accounts(c.Batch(), 3).Submit(t.Context())
			results, err := c.Wait(t.Context(), job)
			assert.Equal(t, tt.want, outcomes(results))
			if tt.text == "" {
				assert.NoError(t, errors.Join(submitErr, err))
			} else {
				assert.ErrorContains(t, err, tt.text)
				assert.EqualError(t, submitErr, err.Error())
				assert.ErrorAs(t, results[1].Err, new(*batch.EnvelopeError))
				assert.ErrorIs(t, results[2].Err, batch.ErrSkipped)
			}
			assert.Equal(t, tt.submits > 2 && (tt.fault.Refuse || tt.fault.Status == 429), results[1].Attempts == 2)

			again, againErr := c.Wait(t.Context(), reload(t, job))
			assert.Equal(t, describe(results), describe(again))
			assert.Equal(t, oro.Errors(err), oro.Errors(againErr))
			assert.Len(t, submits(srv), tt.submits)
		})
	}
}

func TestPollsOutlastAnOutageButNotARefusal(t *testing.T) {
	outage := slices.Repeat([]fake.Fault{{Status: 503}, {Cut: true}, {Status: 429}, {Status: 200, HTML: true}, {Refuse: true}}, 6)
	other := func(old, replacement string) []fake.Fault {
		body := strings.Replace(strings.Replace(operation("success", counts(1, 0)), `"7"`, `"1"`, 1), old, replacement, 1)
		return slices.Repeat([]fake.Fault{{Status: 200, Body: []byte(body)}}, 3)
	}
	for name, tt := range map[string]struct {
		faults  []fake.Fault
		want    string
		pending bool
	}{
		"an outage":           {outage, "S", false},
		"forbidden":           {[]fake.Fault{{Status: 403}}, "U", true},
		"unauthorized":        {slices.Repeat([]fake.Fault{{Status: 401}}, 3), "U", true},
		"deleted":             {[]fake.Fault{{Status: 404}}, "U", false},
		"another id":          {other(`"1"`, `"2"`), "U", false},
		"another entity type": {other("accounts", "leads"), "U", false},
		"no operation":        {other("asyncoperations", "accounts"), "U", false},
	} {
		t.Run(name, func(t *testing.T) {
			srv := start(t)
			srv.Inject(fake.Fault{})
			srv.Inject(tt.faults...)
			results, err := accounts(dial(t, srv, oro.Config{}).Batch(), 1).Send(t.Context())
			assert.Equal(t, tt.want, outcomes(results))
			_, pending := errors.AsType[*oro.PendingError](err)
			assert.Equal(t, tt.pending, pending)
			assert.NotErrorIs(t, err, batch.ErrNotFound)
			if e, ok := errors.AsType[*batch.EnvelopeError](err); ok {
				assert.Equal(t, batch.Unknown, e.Outcome)
			}
			assert.Len(t, submits(srv), 1)
		})
	}
}

func TestHowLongAWaitLasts(t *testing.T) {
	for name, tt := range map[string]struct {
		status         string
		deadline, want time.Duration
		kinds          []error
		text           string
	}{
		"queued":                {"new", time.Hour, 5 * time.Minute, []error{oro.ErrNoConsumer}, "no message-queue consumer seems to be running"},
		"queued, with no time":  {"new", time.Minute, time.Minute, []error{oro.ErrNoConsumer, context.DeadlineExceeded}, "still queued"},
		"an unknown status":     {"paused", time.Hour, 5 * time.Minute, []error{batch.ErrProtocol}, `"paused"`},
		"running, with no time": {"running", time.Minute, time.Minute, []error{context.DeadlineExceeded}, "resumed with Wait"},
		"running, and stalled":  {"running", time.Hour, 5*time.Minute + 10*time.Second, []error{oro.ErrNoConsumer}, "it has stayed at 0%"},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				ctx, cancel := context.WithTimeout(t.Context(), tt.deadline)
				defer cancel()
				began := time.Now()
				var polls []time.Duration
				c := finished(operation(tt.status, "null")).client(t, oro.Config{}, batch.WithChunkSize(1))
				results, err := accounts(c.Batch(oro.OnProgress(func(oro.Progress) { polls = append(polls, time.Since(began)) })), 3).Send(ctx)

				assert.InDelta(t, tt.want, time.Since(began), float64(10*time.Second))
				assert.Equal(t, []time.Duration{time.Second, 2500 * time.Millisecond, 4750 * time.Millisecond}, polls[:3])
				assert.Equal(t, 10*time.Second, polls[8]-polls[7])
				assert.Equal(t, "UUU", outcomes(results))
				for _, kind := range tt.kinds {
					assert.ErrorIs(t, err, kind)
				}
				assert.ErrorContains(t, err, tt.text)
				assert.ErrorAs(t, err, new(*oro.PendingError))
			})
		})
	}
}

func TestADeadlineBeforeTheFirstPoll(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Second/2)
		defer cancel()
		results, err := accounts(finished(operation("new", "null")).client(t, oro.Config{}, batch.WithChunkSize(1)).Batch(), 2).Send(ctx)
		assert.Equal(t, "UU", outcomes(results))
		assert.ErrorContains(t, err, "no message-queue consumer seems to be running (the job can be resumed with Wait)")
		assert.ErrorIs(t, err, context.DeadlineExceeded)
		assert.ErrorIs(t, results[1].Err, oro.ErrNoConsumer)
	})
}

func TestAnOutageWithoutEndIsNoHang(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		began := time.Now()
		results, err := accounts(replies(func(r *http.Request) (int, string) {
			if r.Method == http.MethodPatch {
				return http.StatusAccepted, operation("new", "null")
			}
			return http.StatusBadGateway, "down"
		}).client(t, oro.Config{}, batch.WithChunkSize(1)).Batch(), 3).Send(t.Context())
		assert.InDelta(t, 5*time.Minute, time.Since(began), float64(20*time.Second))
		assert.Equal(t, "UUU", outcomes(results))
		assert.ErrorContains(t, err, "502")
		assert.ErrorAs(t, err, new(*oro.PendingError))
	})
}

// The server has no route for errors, and a name of its own for the records' type.
func TestAnInterruptedSendResumesOnAPlainServer(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var submitted atomic.Int32
	mux := http.NewServeMux()
	mux.HandleFunc("PATCH /api/contacts", func(w http.ResponseWriter, _ *http.Request) {
		submitted.Add(1)
		w.WriteHeader(http.StatusAccepted)
		_, _ = io.WriteString(w, operation("new", "null"))
	})
	mux.HandleFunc("GET /api/asyncoperations/7", func(w http.ResponseWriter, r *http.Request) {
		if ctx.Err() == nil {
			cancel()
			<-r.Context().Done()
		}
		_, _ = io.WriteString(w, operation("success", counts(1, 0)))
	})
	srv := httptest.NewServer(mux)
	defer srv.Close()
	c, err := oro.New(oro.Config{URL: srv.URL + "/api", Auth: auth.Token("t"), PollInterval: time.Nanosecond}, quickRetry)
	require.NoError(t, err)

	results, err := c.Batch().Create(contact("c")).Send(ctx)
	assert.Equal(t, "U", outcomes(results))
	assert.ErrorIs(t, err, context.Canceled)
	assert.NotErrorIs(t, err, oro.ErrNoConsumer)
	pending, ok := errors.AsType[*oro.PendingError](err)
	require.True(t, ok)
	results, err = c.Wait(t.Context(), reload(t, pending.Job))
	require.NoError(t, err)
	assert.Equal(t, "S", outcomes(results))
	assert.EqualValues(t, 1, submitted.Load())
}

func TestAnInterruptedSendCarriesItsJob(t *testing.T) {
	for name, tt := range map[string]struct {
		at            int // the request during which the context ends
		before, after string
	}{
		"during a submit": {2, "UUN", "SUN"},
		"during a poll":   {7, "SUU", "SRS"},
	} {
		t.Run(name, func(t *testing.T) {
			srv := start(t)
			ctx, cancel := context.WithCancelCause(t.Context())
			defer cancel(nil)
			shutdown := errors.New("shutting down")
			c := dial(t, srv, oro.Config{}, batch.WithChunkSize(1), batch.WithHTTPClient(&http.Client{Transport: after(srv.Client().Transport, tt.at, func() { cancel(shutdown) })}))
			results, err := c.Batch().Create(account("a")).Create(refused(400, account("b"))).Create(account("c")).Send(ctx)
			assert.Equal(t, tt.before, outcomes(results))
			assert.ErrorIs(t, err, context.Canceled)
			assert.NotErrorIs(t, err, shutdown, "a cause lends only its text")
			pending, ok := errors.AsType[*oro.PendingError](err)
			require.True(t, ok)

			sent := len(submits(srv))
			results, err = dial(t, srv, oro.Config{}).Wait(t.Context(), reload(t, pending.Job))
			assert.Equal(t, tt.after, outcomes(results))
			assert.NotErrorAs(t, err, new(*oro.PendingError))
			assert.Len(t, submits(srv), sent)
		})
	}
}

type transport func(*http.Request) (*http.Response, error)

func (f transport) RoundTrip(r *http.Request) (*http.Response, error) { return f(r) }

// after calls interrupt once the server has answered request n, and loses that answer.
func after(next http.RoundTripper, n int, interrupt func()) transport {
	return func(r *http.Request) (*http.Response, error) {
		resp, err := next.RoundTrip(r)
		if n--; n != 0 || err != nil {
			return resp, err
		}
		interrupt()
		return nil, errors.Join(resp.Body.Close(), context.Canceled)
	}
}
