package batch

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/onecall/onecall/batch/driver"
)

var errAbandoned = errors.New("every caller has gone")

// delivery is one chunk across its attempts.
type delivery struct {
	*run
	trip    trip
	pending []*item // the items of the current attempt
	answers []driver.Answer
}

// deliver sends a chunk, and then those of its items that need it, until all are
// settled. Finishing one chunk before the next keeps retries from passing later
// chunks.
func (r *run) deliver(ctx context.Context, chunk []*item) {
	d := &delivery{run: r, pending: chunk}
	d.trip = trip{build: d.encode, read: d.decode, carried: d.carriedSecrets}
	conn := r.client.conn
	for len(d.pending) > 0 {
		d.trip.items, d.answers = len(d.pending), nil
		envelope := conn.attempt(ctx, &d.trip)
		d.judge(envelope)
		if d.isolate(ctx, envelope) {
			return
		}
		d.chooseResends(ctx)

		var again, done []*item
		for _, it := range d.pending {
			if it.again {
				again = append(again, it)
			} else {
				done = append(done, it)
			}
		}
		r.settle(ctx, &d.trip, done)
		d.pending = again
		if reason := d.pause(ctx); reason != nil {
			for _, it := range again {
				it.verdict = it.verdict.because(reason)
				it.verdict.whole = true // what keeps these from waiting holds for the rest
			}
			r.settle(ctx, &d.trip, again)
			return
		}
	}
}

func (d *delivery) encode() (*driver.Request, error) {
	if d.pending[0].caller != nil {
		if d.pending = boarding(d.pending); len(d.pending) == 0 {
			return nil, errAbandoned
		}
		d.trip.items = len(d.pending)
	}
	return d.client.driver.Encode(wireChunk(d.pending, d.ordered))
}

func (d *delivery) decode(req *driver.Request, reply *driver.Reply, _ bool) (err error) {
	d.answers, err = d.client.driver.Decode(req, reply)
	if len(d.answers) > driver.MaxAnswers {
		d.answers = nil
		return tag("the reply has too many parts", ErrTooLarge)
	}
	if err == nil && !d.client.conn.info.ByID {
		err = d.checkPositions()
	}
	return err
}

func (d *delivery) carriedSecrets() []string {
	var all []string
	for _, it := range d.pending {
		all = append(all, it.secrets()...)
	}
	return all
}

// pause waits before the pending items go again. A renewed token needs no wait.
func (d *delivery) pause(ctx context.Context) error {
	if !slices.ContainsFunc(d.pending, func(it *item) bool { return !it.verdict.expired && !it.verdict.follows }) {
		return nil
	}
	var asked time.Duration
	for _, it := range d.pending {
		asked = max(asked, it.verdict.wait)
		if it.verdict.crowded {
			d.crowded.Store(true)
		}
	}
	return d.client.conn.cfg.retry.pause(ctx, d.trip.attempt, asked)
}
