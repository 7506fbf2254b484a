package batch_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

var noRetry = batch.WithRetry(batch.Retry{MaxAttempts: 1})

// tellingDriver has an error document of its own, "fault: TEXT". A refusal may
// hold parts, or blame the item whose path is its text.
type tellingDriver struct{ testDriver }

func (*tellingDriver) Classify(_ int, _ http.Header, body []byte) driver.Failure {
	if text, ok := strings.CutPrefix(strings.Trim(string(body), `"`), "fault: "); ok {
		return driver.Failure{Err: errors.New(text)}
	}
	return driver.Failure{}
}

func (d *tellingDriver) Inspect(chunk driver.Chunk, reply *driver.Reply) (found driver.Finding) {
	found.Answers, _ = d.Decode(nil, reply)
	for _, it := range chunk.Items {
		if string(reply.Body) == "fault: "+it.Path {
			found.Blamed = it
		}
	}
	return found
}

func TestAStatusAloneProvesOnlyWhatAProxySaysFirst(t *testing.T) {
	const page = "<html>nginx</html>"
	for _, tc := range []struct {
		status       int
		body         string
		fresh, later string // the outcome before and after the endpoint has worked
	}{
		{404, "404 page not found", "N", "U"}, {404, page, "U", "U"}, {405, page, "U", "U"}, {403, page, "N", "U"},
		{409, "", "N", "U"}, {404, "fault: x", "N", "N"}, {403, "fault: x", "N", "N"}, {424, "fault: x", "U", "U"},
		{400, page, "N", "N"}, {401, page, "N", "N"}, {413, page, "N", "N"}, {429, page, "N", "N"}, {307, page, "N", "N"},
	} {
		for worked, want := range []string{tc.fresh, tc.later} {
			s := newServer()
			c := s.clientOf(t, &tellingDriver{testDriver{s.info}}, noRetry)
			_, err := fill(c.Batch(), worked).Send(t.Context())
			require.NoError(t, err)
			s.whole = func(int, *http.Request) (*http.Response, error) { return respond(tc.status, tc.body), nil }
			results, _ := fill(c.Batch(), 1).Send(t.Context())
			assert.Equal(t, want, outcomes(results), "%+v, worked %d times", tc, worked)
		}
	}
}

func TestARefusalIsJudgedByWhatItHolds(t *testing.T) {
	for _, byID := range []bool{true, false} {
		for body, want := range map[string]string{
			`[{"ID":"r0","Status":201},{"ID":"r1","Status":409},{"ID":"r2","Status":201}]`: "SRS",
			`[{"ID":"r0","Status":201}]`: map[bool]string{true: "SUU", false: "UUU"}[byID],
			"fault: p1":                  "SRS",
		} {
			s := newServer()
			s.info.ByID = byID
			s.whole = func(n int, _ *http.Request) (*http.Response, error) {
				if n > 0 {
					return nil, nil
				}
				return respond(400, body), nil
			}
			results, _ := fill(s.clientOf(t, &tellingDriver{testDriver{s.info}}).Batch(), 3).Send(t.Context())
			assert.Equal(t, want, outcomes(results), body)
			assert.Equal(t, map[bool][]string{true: {"p0 p2"}, false: {}}[body == "fault: p1"], s.sent()[1:], body)
		}
	}
}

func TestOnlyARefusedWriteProvesARollback(t *testing.T) {
	for want, statuses := range map[string][]int{"RU": {404, 201}, "RN": {404, 424}, "NR": {200, 409}, "UU": {424, 201}} {
		s := newServer()
		s.first(statuses...)
		results, _ := s.client(t).Batch().Atomic(func(b *batch.Builder) { b.Add(get("a"), put("b")) }).Send(t.Context())
		assert.Equal(t, want, outcomes(results), statuses)
		assert.NotErrorIs(t, results[1].Err, batch.ErrNotFound)
	}
}

func TestAServerThatDoesNotStopBreaksTheProtocol(t *testing.T) {
	for _, byID := range []bool{true, false} {
		s := newServer()
		s.info.ByID = byID
		s.edit = func(int, []part) []part { return []part{{ID: "r0", Status: 400}, {ID: "r1", Status: 204}} }
		results, err := s.client(t).Batch(batch.StopOnError()).Add(put("a", batch.Optional()), put("b")).Send(t.Context())
		assert.Equal(t, "RS", outcomes(results))
		assert.ErrorIs(t, err, batch.ErrProtocol)
		assert.ErrorIs(t, err, batch.ErrInvalid)
	}
}

func TestADescribedReadNeedsABody(t *testing.T) {
	s := newServer()
	s.each = func(_ int, p *part) { p.Status, p.Body = 204, nil }
	_, err := batch.Do(t.Context(), s.client(t), get("a"))
	require.NoError(t, err)
	_, err = batch.Do(t.Context(), s.client(t), get("a", batch.Describe(driver.Operation{API: "testapi"})))
	assert.ErrorContains(t, as[*batch.DecodeError](t, err), "no body")
}

func TestAContextsCauseLendsOnlyItsText(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.latency = time.Hour
		for _, via := range []batch.Doer{s.client(t), batch.NewCoalescer(s.client(t))} {
			ctx, cancel := context.WithCancelCause(t.Context())
			time.AfterFunc(time.Second, func() { cancel(fmt.Errorf("another call: %w", batch.ErrConflict)) })
			_, err := batch.Do(ctx, via, put("a"))
			assert.ErrorIs(t, err, context.Canceled)
			assert.ErrorContains(t, err, "another call")
			assert.NotErrorIs(t, err, batch.ErrConflict)
		}
	})
}

func TestALongFailureIsCut(t *testing.T) {
	for _, size := range []int{100 << 10, 2 << 20} {
		text := "fault: " + strings.Repeat("test-token ", size/11)
		own, whole := newServer(), newServer()
		own.each = func(_ int, p *part) { p.Status = 400; p.Body, _ = json.Marshal(text) }
		whole.whole = func(int, *http.Request) (*http.Response, error) { return respond(403, text), nil }
		for want, s := range map[string]*server{"R": own, "N": whole} {
			results, err := fill(s.clientOf(t, &tellingDriver{testDriver{s.info}}).Batch(), 1).Send(t.Context())
			assert.Equal(t, want, outcomes(results))
			assert.Less(t, len(err.Error()), 3000)
			assert.LessOrEqual(t, len(results[0].Body), 256<<10)
			assert.NotContains(t, wholeChain(err)+string(results[0].Body), "test-t")
		}
	}
}

// blindDriver looks into refusals, and finds nothing.
type blindDriver struct{ testDriver }

func (*blindDriver) Inspect(driver.Chunk, *driver.Reply) driver.Finding { return driver.Finding{} }

func TestARefusalThatEndsEarlyProvesNothing(t *testing.T) {
	for body, want := range map[string]string{`{"total":1,"`: "U", `[{"status":2`: "U", `{`: "U", `{"total":1}`: "N", `no such page`: "N"} {
		for _, status := range []int{400, 404} {
			s := newServer()
			s.whole = func(int, *http.Request) (*http.Response, error) { return respond(status, body), nil }
			results, _ := s.clientOf(t, &blindDriver{testDriver{s.info}}).Batch().Add(put("a")).Send(t.Context())
			assert.Equal(t, want, outcomes(results), "%d %s", status, body)
		}
	}
}
