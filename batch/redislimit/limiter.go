package redislimit

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/onecall/onecall/batch/internal/turn"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

const (
	// A turn lasts this long unless its process renews it.
	lease = 5 * time.Second
	// A waiting request asks again within these bounds, and loses its place in
	// the line if it stays away for a lease.
	minPoll, maxPoll = 5 * time.Millisecond, 250 * time.Millisecond
	// So many requests of a process stand in the line at once. The others wait to
	// join it, or their asking would swamp Redis.
	maxInLine = 64
	// When Redis has lost its keys, whoever has the turn gets this long to put it back.
	renewalGrace = 3 * reportInterval
	// A program may exit as soon as it has its answer. Without this pause, which is
	// the same whatever Redis does, its last report would seldom reach the socket,
	// and its turn would stay taken for a lease. runtime.Gosched is not enough.
	headStart = 200 * time.Microsecond
)

// limiter is a turn.Giver. It asks Redis if that answers soon enough for the
// call, and otherwise its own ledger.
type limiter struct {
	*link
	reporter *reporter
	inLine   chan struct{} // holds one for each
	claims   atomic.Uint64
}

func newLimiter(rdb redis.Scripter, cfg Config) *limiter {
	link := &link{
		process: rand.Text(), store: newStore(rdb, cfg.Key),
		ledger: newLedger(cfg.Processes), health: &health{}, warnings: &warnings{cfg: cfg},
	}
	return &limiter{link: link, reporter: &reporter{link: link}, inLine: make(chan struct{}, maxInLine)}
}

// WaitN makes this a batch.Limiter. The client calls Take instead.
func (*limiter) WaitN(context.Context, int) error { return errors.ErrUnsupported }

func (l *limiter) Take(ctx context.Context, r turn.Request) (func(turn.Usage), error) {
	r.Items = max(r.Items, 1)
	c := &claim{
		Request: r, id: l.newID(), owner: fmt.Sprintf("%s%p", l.process, r.Vendor),
		began: time.Now(), patience: patienceUntil(cmp.Or(r.FirstDeadline, r.Deadline)),
	}
	l.ledger.expect(c)
	if err := l.await(ctx, c); err != nil {
		l.giveUp(c)
		return nil, err
	}
	if c.alone {
		l.reporter.now()
	} else if c.Vendor.Serial {
		l.reporter.soon()
	}
	return func(u turn.Usage) { l.finish(c, u) }, nil
}

// finish ends a claim that was granted. Redis is told in the background.
func (l *limiter) finish(c *claim, u turn.Usage) {
	l.ledger.end(c, u)
	l.reporter.now()
	othersNeedIt := c.Vendor.Serial || u.RetryAfter > 0
	if othersNeedIt && !c.alone {
		time.Sleep(headStart)
	}
}

func (l *limiter) newID() string { return fmt.Sprintf("%s-%d", l.process, l.claims.Add(1)) }

// await returns nil once the claim is granted.
func (l *limiter) await(ctx context.Context, c *claim) error {
	if !l.joinLineSoon(ctx, c) {
		// If the line is long only because Redis is slow, the claim need not join it.
		if ctx.Err() == nil && !l.ledger.redisHoldsRequests() && l.takeAlone(c).heldBy == nothing {
			return nil
		}
		if !l.joinLine(ctx, nil) {
			return ctxwait.Reason(ctx)
		}
	}
	defer func() { <-l.inLine }()

	for ctx.Err() == nil {
		v, answered := l.askRedis(ctx, c)
		if !answered && ctx.Err() != nil {
			break
		}
		if !answered {
			v = l.takeAlone(c)
		}
		if v.heldBy == nothing {
			return nil
		}
		err := v.refusal(c)
		if err == nil {
			_ = ctxwait.Sleep(ctx, min(max(v.wait, minPoll), maxPoll)) // the loop sees to ctx
			continue
		}
		// A slow answer is better than a certain failure.
		mayHaveRoom := v.heldBy == ownShare && !l.health.isDown()
		if !mayHaveRoom || !c.stretchPatience() {
			return err
		}
	}
	return ctxwait.Reason(ctx)
}

// joinLineSoon waits for a place for as long as the claim would wait for Redis.
func (l *limiter) joinLineSoon(ctx context.Context, c *claim) bool {
	if !l.ledger.redisHoldsRequests() {
		// Only a slow Redis can have filled the line.
		stopWatching := l.offerPlaceIfOverdue(c)
		defer stopWatching()
	}
	return l.joinLine(ctx, time.After(c.patience))
}

func (l *limiter) joinLine(ctx context.Context, timeout <-chan time.Time) bool {
	select {
	case l.inLine <- struct{}{}:
		return true
	case <-timeout:
		return false
	case <-ctx.Done():
		return false
	}
}

func (l *limiter) takeAlone(c *claim) verdict {
	l.warnings.skip()
	l.reporter.soon()
	return l.ledger.takeAlone(c)
}

// askRedis returns Redis's verdict, if it gives one within the claim's patience.
func (l *limiter) askRedis(ctx context.Context, c *claim) (v verdict, answered bool) {
	stopWatching := l.offerPlaceIfOverdue(c)
	defer stopWatching()

	// A reply with no verdict puts right what kept it from giving one. If that does
	// not help, Redis is of no use to this claim.
	const maxTries = 4
	for range maxTries {
		l.waitForRenewals(ctx, c)
		if ctx.Err() != nil || !l.health.answersWithin(c.patience) {
			break
		}
		r, ok := l.callRedis(ctx, c)
		if !ok {
			break
		}
		c.askedAt = 0
		if r.Late || r.Lost {
			continue
		}
		c.askedAt = r.Now
		return l.accept(c, r.verdict), true
	}
	l.giveUp(c)
	return verdict{}, false
}

// accept returns what follows from Redis's verdict. A Retry-After that this process
// knows of outranks a grant, which may have been on its way when the hold was learnt.
func (l *limiter) accept(c *claim, v verdict) verdict {
	if v.heldBy != nothing {
		return v
	}
	known := l.ledger.knownRetryAfter()
	if known.heldBy != nothing {
		l.giveUp(c)
		return known
	}
	l.ledger.granted(c)
	return v
}

func (l *limiter) callRedis(ctx context.Context, c *claim) (r reply, ok bool) {
	c.asked = true
	replies := make(chan reply, 1)
	l.start(ctx, c.asTake(), func(r reply, err error) {
		if err == nil {
			replies <- r
		}
		close(replies)
	})
	// At its longest, patience ends with the call itself.
	var timeout <-chan time.Time
	if c.patience < callTimeout {
		timeout = time.After(c.patience)
	}
	select {
	case r, ok = <-replies:
		return r, ok
	case <-timeout:
		return reply{}, false
	case <-ctx.Done():
		return reply{}, false
	}
}

// waitForRenewals keeps a claim from taking a turn that only looks free.
func (l *limiter) waitForRenewals(ctx context.Context, c *claim) {
	wait := renewalGrace - l.ledger.sinceLoss()
	if !c.Vendor.Serial || c.waitedForRenewals || wait <= 0 {
		return
	}
	c.waitedForRenewals = true
	_ = ctxwait.Sleep(ctx, min(wait, c.patience)) // the caller sees to ctx
}

// giveUp withdraws what Redis has of a claim, or may yet get. The claim goes on
// under a new id, which no call that is still on its way can touch.
func (l *limiter) giveUp(c *claim) {
	if !c.asked {
		return
	}
	l.ledger.end(c, turn.Usage{})
	l.reporter.now()
	c.id = l.newID()
	c.asked = false
	c.askedAt = 0
}
