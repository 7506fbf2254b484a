package redislimit

import (
	"context"
	"time"
)

// link is this process's dealings with Redis. Every call carries what the ledger
// has to tell, and every result is learnt from, even if nobody waits for it.
type link struct {
	process  string
	store    store
	ledger   *ledger
	health   *health
	warnings *warnings
}

// start makes a call in the background, and gives its result to then. If t is
// nil, the call only reports.
func (l *link) start(ctx context.Context, t *take, then func(reply, error)) {
	began := time.Now()
	c := l.ledger.newCall()
	c.Process = l.process
	c.Take = t
	c.Inspect = l.warnings.wantsPolicy()
	c.Expires = l.health.begin()
	l.store.start(ctx, c, func(r reply, err error) {
		if err != nil {
			l.health.failed()
			l.warnings.failed(ctx, err)
			then(r, err)
			return
		}
		l.ledger.learnFromRedis(c, r)
		back := l.health.answered(began, r.Now)
		l.warnings.answered(ctx, r.news, time.Since(began))
		if back {
			l.warnings.back(ctx)
		}
		then(r, nil)
	})
}
