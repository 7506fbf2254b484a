package batch_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"
	"testing/iotest"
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
		refusals := map[string]driver.Refusal{"early": driver.RefusedForGood, "for now": driver.RefusedForNow, "p1": driver.RefusedForGood}
		return driver.Failure{Err: errors.New(text), Refusal: refusals[text], MayHaveRun: text == "late", Generic: text == "generic"}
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

func TestOnlyTheClosedListProvesThatARequestDidNotRun(t *testing.T) {
	const page = "<html>nginx</html>"
	for _, tc := range []struct {
		status      int
		body        string
		header      []string
		alone, pair string // the outcomes of one write, and of two
	}{
		{404, "404 page not found", nil, "U", "UU"}, {404, page, nil, "U", "UU"}, {405, page, nil, "U", "UU"},
		{403, page, nil, "U", "UU"}, {400, page, nil, "U", "UU"}, {400, "", nil, "U", "UU"}, {409, "", nil, "U", "UU"},
		{411, page, nil, "U", "UU"}, {417, page, nil, "U", "UU"}, {421, page, nil, "U", "UU"}, {426, page, nil, "U", "UU"},

		{400, "fault: x", nil, "N", "UU"}, {403, "fault: x", nil, "N", "UU"}, {404, "fault: x", nil, "N", "UU"},
		{408, "fault: x", nil, "U", "UU"}, {424, "fault: x", nil, "U", "UU"}, {500, "fault: x", nil, "U", "UU"},
		{400, "fault: early", nil, "N", "NN"}, {400, "fault: late", nil, "U", "UU"}, {403, "fault: generic", nil, "U", "UU"},

		{407, page, nil, "N", "NN"}, {413, page, nil, "N", "NN"}, {414, page, nil, "N", "NN"},
		{415, page, nil, "N", "NN"}, {429, page, nil, "N", "NN"}, {431, page, nil, "N", "NN"},
		{429, "fault: late", nil, "U", "UU"}, {504, "fault: early", nil, "U", "UU"}, {500, "fault: early", nil, "U", "UU"},

		{401, "", nil, "N", "NN"}, {401, `{"error":"no"}`, []string{"Content-Type", "text/html"}, "N", "NN"},
		{401, page, nil, "U", "UU"}, {401, "<p>Sign in", []string{"Content-Type", "text/html; charset=utf-8"}, "U", "UU"},

		{301, page, []string{"Location", "https://moved.test/batch?a=1"}, "N", "NN"}, {302, page, []string{"Location", "/batch"}, "N", "NN"},
		{301, page, []string{"Location", "/errors/"}, "U", "UU"}, {307, page, nil, "U", "UU"}, {303, page, []string{"Location", "/batch"}, "U", "UU"},
	} {
		for _, want := range []string{tc.alone, tc.pair} {
			// Whether the client has worked before is no evidence.
			for worked := range 2 {
				s := newServer()
				c := s.clientOf(t, &tellingDriver{testDriver{s.info}}, noRetry)
				_, err := fill(c.Batch(), worked).Send(t.Context())
				require.NoError(t, err)
				s.whole = func(int, *http.Request) (*http.Response, error) {
					return respond(tc.status, tc.body, tc.header...), nil
				}
				results, _ := c.Batch().Add([]batch.Request{put("a"), put("b")}[:len(want)]...).Send(t.Context())
				assert.Equal(t, want, outcomes(results), "%+v, worked %d times", tc, worked)
			}
		}
	}
}

func TestATransactionCountsAsOneWrite(t *testing.T) {
	for want, beside := range map[string][]batch.Request{"NN": nil, "UUU": {get("c")}} {
		s := newServer()
		s.whole = func(int, *http.Request) (*http.Response, error) { return respond(409, "fault: x"), nil }
		b := s.clientOf(t, &tellingDriver{testDriver{s.info}}, noRetry).Batch()
		results, _ := b.Atomic(func(b *batch.Builder) { b.Add(put("a"), put("b")) }).Add(beside...).Send(t.Context())
		assert.Equal(t, want, outcomes(results))
	}
}

func TestAWholeRefusalProvesNoRollbackIfAReadMayHaveCausedIt(t *testing.T) {
	s := newServer()
	s.whole = func(int, *http.Request) (*http.Response, error) { return respond(404, "fault: x"), nil }
	results, _ := s.clientOf(t, &tellingDriver{testDriver{s.info}}).Batch().Atomic(func(b *batch.Builder) { b.Add(put("a"), get("b")) }).Send(t.Context())
	assert.Equal(t, "UU", outcomes(results))
}

func TestARefusalThatBreaksOffBeforeItsBodyProvesNothing(t *testing.T) {
	for contentType, want := range map[string]string{"application/json": "U", "text/html": "N"} {
		s := newServer()
		s.whole = func(int, *http.Request) (*http.Response, error) {
			reply := respond(429, "", "Content-Type", contentType)
			reply.Body = io.NopCloser(iotest.ErrReader(io.ErrUnexpectedEOF))
			return reply, nil
		}
		results, _ := s.clientOf(t, &blindDriver{testDriver{s.info}}, noRetry).Batch().Add(put("a")).Send(t.Context())
		assert.Equal(t, want, outcomes(results), contentType)
	}
}

func TestWithoutProofOnlyWhatIsRepeatableGoesInHalves(t *testing.T) {
	s := newServer()
	s.whole = func(n int, _ *http.Request) (*http.Response, error) {
		if strings.Contains(s.sent()[n], "bad") {
			return respond(400, "fault: x"), nil
		}
		return nil, nil
	}
	results, _ := s.clientOf(t, &tellingDriver{testDriver{s.info}}).Batch().
		Add(put("once"), put("again", batch.Idempotent()), get("good"), get("bad")).Send(t.Context())
	assert.Equal(t, "USSU", outcomes(results))
	assert.ErrorIs(t, results[3].Err, batch.ErrInvalid)
	assert.ErrorContains(t, results[0].Err, "may have run first")
	assert.Equal(t, []string{"once again good bad", "again", "good bad", "good", "bad"}, s.sent())
}

func TestAnErrorThatPassesIsRetriedWithItsTransaction(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newServer()
		s.each = func(n int, p *part) {
			if n == 0 && strings.HasPrefix(p.Target, "busy") {
				p.Status = 409
				p.Body = json.RawMessage(`"fault: for now"`)
			}
		}
		b := s.clientOf(t, &tellingDriver{testDriver{s.info}}).Batch().Add(put("busy1"), put("a"))
		_, err := b.Atomic(func(b *batch.Builder) { b.Add(put("b"), put("busy2")) }).Send(t.Context())
		require.NoError(t, err)
		assert.Equal(t, []string{"busy1 a b busy2", "busy1 b busy2"}, s.sent())
	})
}

func TestOnlyAWholeReplyConfirmsATransaction(t *testing.T) {
	for name, tc := range map[string]struct {
		extra []part
		want  string
	}{
		"nothing more":                {nil, "SSS"},
		"a stray success":             {[]part{{ID: "t1", Status: 200}}, "SSS"},
		"a stray failure":             {[]part{{ID: "t1", Status: 424}}, "UUS"},
		"a failure without an id":     {[]part{{Status: 500}}, "UUS"},
		"a stray without a status":    {[]part{{ID: "t1"}}, "UUS"},
		"a failure with another's id": {[]part{{ID: "r2", Status: 424}}, "UUU"},
	} {
		s := newServer()
		s.edit = func(_ int, answers []part) []part { return append(answers, tc.extra...) }
		results, _ := s.client(t).Batch().Atomic(func(b *batch.Builder) { b.Add(put("a"), put("b")) }).Add(put("c")).Send(t.Context())
		assert.Equal(t, tc.want, outcomes(results), name)
	}
}

func TestARefusalIsJudgedByWhatItHolds(t *testing.T) {
	for _, byID := range []bool{true, false} {
		for body, want := range map[string]string{
			`[{"ID":"r0","Status":201},{"ID":"r1","Status":409},{"ID":"r2","Status":201}]`: "SRS",
			`[{"ID":"r0","Status":201}]`: map[bool]string{true: "SUU", false: "UUU"}[byID],
			"fault: p1":                  "SRS",
			"fault: p2":                  "UUU", // it is blamed too, but not known to come before the work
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
		for _, status := range []int{413, 429} {
			s := newServer()
			s.whole = func(int, *http.Request) (*http.Response, error) { return respond(status, body), nil }
			results, _ := s.clientOf(t, &blindDriver{testDriver{s.info}}, noRetry).Batch().Add(put("a")).Send(t.Context())
			assert.Equal(t, want, outcomes(results), "%d %s", status, body)
		}
	}
}
