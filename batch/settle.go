package batch

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/codec"
	"github.com/onecall/onecall/internal/httpbody"
)

// settle turns the items' verdicts into their final results. t is the trip that
// carried them, or nil if none did.
func (r *run) settle(ctx context.Context, t *trip, items []*item) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, it := range items {
		if it.caller != nil && !it.caller.finish() {
			continue
		}
		outcome, err := it.verdict.outcome, it.verdict.err
		if outcome == Succeeded {
			outcome, err = r.client.decodeAnswer(it, t)
		}
		it.result.Outcome = outcome
		if err != nil {
			it.result.Err = it.failure(outcome, it.result.Status, err)
			r.progress.Failed++
		}
		r.progress.Done++
		// A result can outlive its request by a long time.
		it.wire.Body, it.into = nil, nil
		it.settled.Store(true)

		if r.client.usable() == nil {
			r.client.conn.cfg.hooks.item(ctx, &it.result)
		}
		if it.caller != nil {
			close(it.caller.done)
		}
	}
}

// decodeAnswer fills the destination of an item that the server answered with a
// 2xx, and returns the item's outcome.
func (c *Client) decodeAnswer(it *item, t *trip) (Outcome, error) {
	body := bytes.TrimSpace(codec.TrimBOM(it.result.Body))
	var err error
	if it.unwrap != nil && len(body) > 0 {
		if body, err = it.unwrap(body); errors.Is(err, ErrNotFound) {
			return Rejected, err
		}
	}
	if err == nil && it.into != nil {
		err = c.unmarshal(it, body)
	}
	if err == nil {
		return Succeeded, nil
	}

	secrets := t.secrets()
	field := codec.Field(err)
	if field == "" && len(body) > 0 && !json.Valid(body) {
		err = tag(fmt.Sprintf("it is not JSON: %s", httpbody.Snippet(body, secrets)), err)
	}
	return Succeeded, &DecodeError{Field: field, Err: secrets.Error(err)}
}

func (c *Client) unmarshal(it *item, body []byte) error {
	if len(body) == 0 || string(body) == "null" {
		// A write need not return anything. A read that returns nothing would
		// leave a zero value that passes for the resource.
		_, raw := it.into.(*json.RawMessage)
		_, untyped := it.into.(*any)
		expected := !it.writes() && it.wire.Method != http.MethodHead && it.result.Status != http.StatusNoContent
		if expected && !raw && !untyped {
			return errors.New("the server sent no body")
		}
		if len(body) == 0 {
			return nil
		}
	}
	if u, ok := c.driver.(driver.Unmarshaler); ok {
		return u.Unmarshal(body, it.into)
	}
	return codec.Unmarshal(body, it.into)
}
