package batch

import (
	"context"
	"errors"
	"net/http"
	"sync"
	"time"
)

// This file gives CallDone to the vendors that send through a [Conn].

// batchOperation is the operation of the items of [Conn.Observe].
const batchOperation = "Batch"

// ObserveCall is for an operation that is no item of a batch. Send its requests with
// the context that is returned, and then give done its start and its error, for
// [Hooks.CallDone]. A list calls done once for each page.
func (c *Conn) ObserveCall(ctx context.Context, operation string, write bool) (_ context.Context, done func(began time.Time, err error)) {
	if !c.cfg.hooks.watchCalls() {
		return ctx, func(time.Time, error) {}
	}
	inner, log := withExchangeLog(ctx)
	return inner, func(began time.Time, err error) {
		sent := log.take()
		info := sent.callInfo(c.info.Name, operation, began)
		info.Write = write
		info.Result = sent.result(c.info.Name, write, err)
		c.cfg.hooks.call(ctx, info)
	}
}

// exchangeLog notes the requests that are sent with a context.
type exchangeLog struct {
	outer *exchangeLog // of a call that this one is a part of; may be nil

	mu   sync.Mutex
	sent sentExchanges
}

// sentExchanges is zero until a request has left.
type sentExchanges struct {
	sentRequest
	method   string // of the latest
	attempts int    // of the latest
	wrote    bool
}

type exchangeLogKey struct{}

func withExchangeLog(ctx context.Context) (context.Context, *exchangeLog) {
	log := &exchangeLog{outer: exchangeLogOf(ctx)}
	return context.WithValue(ctx, exchangeLogKey{}, log), log
}

func exchangeLogOf(ctx context.Context) *exchangeLog {
	log, _ := ctx.Value(exchangeLogKey{}).(*exchangeLog)
	return log
}

// markSent is told that a request of the exchange leaves now.
func (e *exchangePayload) markSent(ctx context.Context) {
	for log := exchangeLogOf(ctx); log != nil; log = log.outer {
		log.add(ctx, e.Request.Method, e.request)
	}
}

func (l *exchangeLog) add(ctx context.Context, method string, r *request) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.sent.first.IsZero() {
		l.sent.first = r.sentAt
	}
	l.sent.ctx = ctx
	l.sent.method = method
	l.sent.attempts = r.attempt
	l.sent.wrote = l.sent.wrote || !r.readOnly
}

// take returns what has been sent since it was last called.
func (l *exchangeLog) take() sentExchanges {
	l.mu.Lock()
	defer l.mu.Unlock()
	sent := l.sent
	l.sent = sentExchanges{}
	return sent
}

func (s sentExchanges) callInfo(vendor, operation string, began time.Time) CallInfo {
	info := CallInfo{Vendor: vendor, Operation: operation, Duration: time.Since(began), Request: s.ctx}
	info.Waited = info.Duration
	if s.ctx != nil {
		info.Waited = max(s.first.Sub(began), 0)
	}
	return info
}

// result describes a whole call as if it were an item.
func (s sentExchanges) result(vendor string, write bool, err error) Result {
	r := Result{Outcome: Succeeded, Method: s.method, Attempts: s.attempts}
	if err == nil {
		return r
	}
	if whole, ok := errors.AsType[*EnvelopeError](err); ok {
		r.Status = whole.Status
	}
	r.Outcome = s.outcomeOf(write, err)
	r.Err = &ItemError{Vendor: vendor, Method: r.Method, Outcome: r.Outcome, Status: r.Status, Attempts: r.Attempts, Err: err, reads: !write}
	return r
}

func (s sentExchanges) outcomeOf(write bool, err error) Outcome {
	if s.ctx == nil || write && !s.wrote {
		return NotApplied // at most a read that comes before the write has gone
	}
	if failed, ok := errors.AsType[*Error](err); ok && len(failed.Items) > 0 {
		return failed.worst().Outcome
	}
	if _, undecoded := errors.AsType[*DecodeError](err); undecoded {
		return Succeeded
	}
	whole, ok := errors.AsType[*EnvelopeError](err)
	if !ok {
		return Unknown
	}
	atTheDoor := whole.Status == http.StatusUnauthorized || whole.Status == http.StatusTooManyRequests
	if whole.Outcome == NotApplied && whole.Status/100 == 4 && !atTheDoor {
		return Rejected // the request was the call's own, and so is the refusal
	}
	return whole.Outcome
}
