package batch_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log/slog"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
)

func TestAnErrorServesWhoeverIsOnCall(t *testing.T) {
	s := newServer()
	s.always(429, "X-Request-Id", "req-7", "Set-Cookie", "session=1")
	var hooked http.Header
	c := s.client(t, quickRetry, batch.WithHooks(batch.Hooks{
		RoundTripDone: func(_ context.Context, rt batch.RoundTripInfo) { hooked = rt.Header() },
	}))
	for _, via := range []batch.Doer{c, batch.NewCoalescer(s.client(t, quickRetry))} {
		_, err := batch.Do(t.Context(), via, put("a", batch.ID("row-812")))
		assert.EqualError(t, err, `item 0 (PUT a): not applied: batch request failed: 429 Too Many Requests `+
			`(sent to test at https://api.test/batch) (test, id "row-812", 3 attempts)`)
		want := http.Header{"X-Request-Id": {"req-7"}, "Set-Cookie": {"REDACTED"}}
		assert.Equal(t, want, as[*batch.ItemError](t, err).Header())
		assert.Equal(t, want, as[*batch.EnvelopeError](t, err).Header())
		assert.Equal(t, want, hooked)
	}
}

func TestAnItemsErrorHasBothHeaders(t *testing.T) {
	s := newServer()
	s.whole = func(int, *http.Request) (*http.Response, error) {
		return respond(200, `[{"ID":"r0","Status":404,"Header":{"Trace":["part"]}}]`, "Trace", "whole", "X-Request-Id", "req-7"), nil
	}
	_, err := batch.Do(t.Context(), s.client(t), get("a"))
	assert.Equal(t, http.Header{"Trace": {"part"}, "X-Request-Id": {"req-7"}}, as[*batch.ItemError](t, err).Header())
}

func TestABatchsErrorQuotesTheWorst(t *testing.T) {
	s := newServer()
	s.first(404, 409, 500, 500)
	_, err := s.client(t).Batch().Add(get("a"), put("b"), put("c"), put("d")).Send(t.Context())
	assert.ErrorContains(t, err, "(2 rejected, 2 unknown): item 2 (PUT c)")
}

func TestResultsReadWell(t *testing.T) {
	s := newServer()
	s.first(200, 404)
	b := s.client(t).Batch()
	found, missing := batch.Queue(b, get("a", batch.ID("first"))), batch.Queue(b, get("b"))
	assert.Equal(t, -1, found.Item().Index)
	results, _ := b.Send(t.Context())
	assert.Same(t, results[0], results.Map()["first"])

	assert.Equal(t, `item 0 (GET a): succeeded: 200 OK (id "first"): {a}`, fmt.Sprint(found.Item()))
	assert.Equal(t, `[item 0 (GET a): succeeded: 200 OK (id "first") `+results[1].Err.Error()+"]", fmt.Sprint(results))

	var log strings.Builder
	slog.New(slog.NewJSONHandler(&log, nil)).Info("", "outcome", batch.Rejected, "item", found.Item(), "all", results)
	for _, want := range []string{`"outcome":"rejected","item":{"index":0,"id":"first"`, `"value":{"Target":"a"}`, `"status":404,"attempts":1,"error":"item 1`} {
		assert.Contains(t, log.String(), want)
	}

	doc, err := json.Marshal([]batch.Item[echo]{found.Item(), missing.Item()})
	require.NoError(t, err)
	for _, want := range []string{`"Outcome":"succeeded"`, `"Value":{"Target":"a"}`, `"Message":"item 1 (GET b): rejected: 404`} {
		assert.Contains(t, string(doc), want)
	}
}

func TestOutcomesDecodeFromNamesAndNumbers(t *testing.T) {
	want := map[batch.Outcome]batch.Outcome{batch.Unknown: batch.Succeeded, batch.NotApplied: batch.Rejected, 7: 7}
	written, err := json.Marshal(want)
	require.NoError(t, err)
	for _, doc := range []string{`{"0":1,"3":2,"7":7}`, string(written)} {
		var got map[batch.Outcome]batch.Outcome
		require.NoError(t, json.Unmarshal([]byte(doc), &got))
		assert.Equal(t, want, got)
	}
	assert.Error(t, json.Unmarshal([]byte(`"fine"`), new(batch.Outcome)))
}

func TestWhatCouldBeReadComesWithADecodeError(t *testing.T) {
	type record struct {
		ID    string
		Price int
	}
	s := newServer()
	s.each = func(_ int, p *part) { p.Body = []byte(`{"ID":"new","Price":true}`) }
	op, c := batch.NewOp[record]("POST", "things", nil), s.client(t)
	for _, via := range []batch.Doer{c, batch.NewCoalescer(c)} {
		got, err := batch.Do(t.Context(), via, op)
		assert.Equal(t, "Price", as[*batch.DecodeError](t, err).Field)
		assert.Equal(t, "new", got.ID)
	}
	for item, err := range batch.Stream(t.Context(), c, func(yield func(batch.Op[record]) bool) { yield(op) }) {
		assert.Error(t, err)
		assert.Equal(t, "new", item.Value.ID)
	}
}
