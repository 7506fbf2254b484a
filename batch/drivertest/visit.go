package drivertest

import (
	"bytes"
	"context"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
)

// visitor is a caller who makes one visit after another, as the pages of a site do.
type visitor []*visit

// visit is one Send, or one call of Do, for records on the shelf.
type visit struct {
	via       entry
	items     []*visitItem
	policy    *readPolicy // of the whole batch, or nil
	user      int
	byContext bool // the user is chosen by the context

	wait             time.Duration // since the last visit
	deadline, cancel time.Duration // the ways to end it early; 0 is never

	began instant
}

// visitItem is an item of a visit, and when its caller had the result.
type visitItem struct {
	*item
	visit         *visit
	policy        readPolicy
	query, header string

	ended       instant
	overwritten bool // its answer came with another caller's changes
}

// readPolicy is the times that a read gives to Fresh, StaleOnError and Within.
type readPolicy struct{ fresh, stale, within time.Duration }

func (p readPolicy) usesCache() bool { return p.fresh > 0 || p.stale > 0 }

func (p readPolicy) options() []batch.Option {
	opts := []batch.Option{batch.Fresh(p.fresh), batch.StaleOnError(p.stale)}
	if p.within > 0 {
		opts = append(opts, batch.Within(p.within))
	}
	return opts
}

type userKey struct{}

// userInContext returns credentials that stand for whichever user a context names.
func userInContext(users []auth.Credentials) auth.Credentials {
	return auth.Func(func(ctx context.Context, r auth.Request) (auth.Grant, error) {
		n, _ := ctx.Value(userKey{}).(int)
		return users[n].Authorize(ctx, r)
	})
}

func (visits visitor) run(ctx context.Context, shared *callers, s *shelf) {
	for _, v := range visits {
		time.Sleep(v.wait)
		v.run(ctx, shared, s)
	}
}

func (v *visit) run(ctx context.Context, shared *callers, s *shelf) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	if v.deadline > 0 {
		ctx, cancel = context.WithTimeout(ctx, v.deadline)
		defer cancel()
	}
	if v.cancel > 0 {
		defer time.AfterFunc(v.cancel, cancel).Stop()
	}
	var as []batch.Option
	if v.byContext {
		ctx = context.WithValue(ctx, userKey{}, v.user)
		as = append(as, batch.As(shared.byContext))
	} else if v.user != 0 {
		as = append(as, batch.As(shared.users[v.user]))
	}

	v.began = s.now()
	if v.via == viaSend {
		v.send(ctx, shared.client, as, s)
	} else {
		var via batch.Doer = shared.client
		if v.via == viaCoalescer {
			via = shared.merged
		}
		it := v.items[0]
		got, _ := batch.DoItem(ctx, via, it.op().With(as...)) // the result has the error
		it.receive(got, s)
	}
	v.overwriteAnswers()
}

// send watches the progress, since a read with Within ends before its batch does.
func (v *visit) send(ctx context.Context, c *batch.Client, opts []batch.Option, s *shelf) {
	calls := make([]*batch.Call[thing], len(v.items))
	receiveNew := func(batch.Progress) {
		for i, it := range v.items {
			got := calls[i].Item()
			if it.result == nil && got.Index >= 0 {
				it.receive(got, s)
			}
		}
	}
	opts = append(opts, batch.OnProgress(receiveNew))
	if v.policy != nil {
		opts = append(opts, v.policy.options()...)
	}
	b := c.Batch(opts...)
	for i, it := range v.items {
		calls[i] = batch.Queue(b, it.op())
	}
	_, _ = b.Send(ctx) // each call has its own error
	receiveNew(batch.Progress{})
}

func (it *visitItem) receive(got batch.Item[thing], s *shelf) {
	it.ended = s.now()
	it.got = got.Value
	it.result = &got.Result
}

const (
	overwrittenHeader = "X-Overwritten"
	overwrittenByte   = '~'
)

// overwriteAnswers changes the answers that may be kept or shared, as their owner is
// free to. If one is not a copy, the next caller to get it sees that.
func (v *visit) overwriteAnswers() {
	var headers []http.Header
	for _, it := range v.items {
		if !it.succeeded() || !it.policy.usesCache() {
			continue
		}
		r := it.result
		it.overwritten = bytes.IndexByte(r.Body, overwrittenByte) == 0 || r.Header.Get(overwrittenHeader) != ""
		body := r.Body
		r.Body = bytes.Clone(body) // for the audit
		for i := range body {
			body[i] = overwrittenByte
		}
		if r.Header != nil {
			headers = append(headers, r.Header)
		}
	}
	// These come last, since a driver may give the answers of a reply one header.
	for _, header := range headers {
		header.Set(overwrittenHeader, "yes")
	}
}

func (visits visitor) String() string {
	var text strings.Builder
	for _, v := range visits {
		fmt.Fprintf(&text, "  %s from #%d at %v, user by context %t, deadline %v, cancel %v\n",
			v.via, v.began.number, v.began.at, v.byContext, v.deadline, v.cancel)
		for _, it := range v.items {
			fmt.Fprintf(&text, "    %v\n", it)
		}
	}
	return text.String()
}

func (it *visitItem) String() string {
	text := fmt.Sprintf("until #%d at %v: %v", it.ended.number, it.ended.at, it.item)
	if it.isWrite() || it.result == nil {
		return text
	}
	return fmt.Sprintf("%s; query %q, header %q, fresh %v, stale %v, within %v: got %q, age %v",
		text, it.query, it.header, it.policy.fresh, it.policy.stale, it.policy.within, it.got.Text, it.result.Age)
}
