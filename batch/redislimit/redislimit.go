package redislimit

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/internal/turn"
	"github.com/onecall/onecall/internal/base/ctxwait"
)

const (
	// A turn lasts this long unless its process renews it.
	lease = 5 * time.Second
	// A waiting request asks again within these bounds, and loses its place in
	// the line if it stays away for a lease.
	minPoll, maxPoll = 5 * time.Millisecond, 250 * time.Millisecond
	// No request waits for a longer Retry-After, as with a client of its own.
	maxRetryAfter = 5 * time.Minute
	// After a failure Redis is left alone for this long.
	retryRedis = 5 * time.Second
	// So many requests of a process stand in the line at once. The others wait to
	// join it, or their asking would swamp Redis.
	maxInLine = 64
)

// Config says which allowance is shared, and by how many.
type Config struct {
	// Key names the allowance, such as "shop-1". Give the same to every process
	// that the vendor counts together. It is required.
	Key string
	// Processes is how many share it. While Redis is down, each uses that part
	// of the rate. It is required.
	Processes int
	// Logger is told when Redis goes down and comes back. The default is
	// [slog.Default].
	Logger *slog.Logger
}

// Share returns a client option that replaces the vendor's default pacing with
// the same pacing, counted in Redis. It does no I/O. An error matches
// [batch.ErrInvalid].
func Share(rdb redis.Scripter, cfg Config) (batch.ClientOption, error) {
	switch {
	case rdb == nil:
		return nil, fmt.Errorf("redislimit: %w: the Redis client is nil", batch.ErrInvalid)
	case cfg.Key == "":
		return nil, fmt.Errorf("redislimit: %w: Config.Key is empty", batch.ErrInvalid)
	case cfg.Processes < 1:
		return nil, fmt.Errorf("redislimit: %w: Config.Processes is %d, and must be positive", batch.ErrInvalid, cfg.Processes)
	}
	return batch.WithLimiter(&limiter{store: store{rdb, cfg.Key}, cfg: cfg, id: rand.Text(), inLine: make(chan struct{}, maxInLine)}), nil
}

// limiter is a turn.Giver.
type limiter struct {
	store  store
	cfg    Config
	id     string
	inLine chan struct{} // holds one for each

	mu        sync.Mutex
	downUntil time.Time // zero while Redis answers
	nextAlone time.Time // when this process's own share allows a request
}

// WaitN makes this a batch.Limiter. The client calls Take instead.
func (*limiter) WaitN(context.Context, int) error { return errors.ErrUnsupported }

func (l *limiter) Take(ctx context.Context, r turn.Request) (func(turn.Usage), error) {
	select {
	case l.inLine <- struct{}{}:
		defer func() { <-l.inLine }()
	case <-ctx.Done():
		return nil, ctxwait.Reason(ctx)
	}

	// Requests of one client may hold the turn together, since the client itself
	// sends them one at a time.
	c := claim{Request: r, id: rand.Text(), owner: fmt.Sprintf("%s%p", l.id, r.Vendor)}
	for !l.down() {
		a, err := l.store.take(ctx, c)
		if err == nil || ctx.Err() == nil {
			l.note(ctx, err)
		}
		switch {
		case ctx.Err() != nil:
			err = ctxwait.Reason(ctx)
		case err != nil:
			continue
		case a.granted:
			return l.hold(c), nil
		case a.told && a.wait > maxRetryAfter || !fits(r, a.wait):
			err = &batch.RateLimitError{RetryAfter: a.wait}
		default:
			err = ctxwait.Sleep(ctx, min(max(a.wait, minPoll), maxPoll))
		}
		if err != nil {
			go l.finish(c, turn.Usage{})
			return nil, err
		}
	}
	return l.takeAlone(ctx, r)
}

func fits(r turn.Request, wait time.Duration) bool {
	return r.Deadline.IsZero() || wait < time.Until(r.Deadline)
}

// hold keeps a turn alive until the function that it returns is called.
func (l *limiter) hold(c claim) func(turn.Usage) {
	ctx, cancel := context.WithCancel(context.Background())
	var renewing sync.WaitGroup
	if c.Vendor.Serial {
		renewing.Go(func() {
			for ctxwait.Sleep(ctx, lease/5) == nil {
				_ = l.store.renew(ctx, c) // the next try may do better, and finish reports a failure
			}
		})
	}
	return func(u turn.Usage) {
		cancel()
		renewing.Wait()
		l.finish(c, u)
	}
}

func (l *limiter) finish(c claim, u turn.Usage) {
	ctx := context.Background()
	l.note(ctx, l.store.finish(ctx, c, u))
}

func (l *limiter) down() bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return time.Now().Before(l.downUntil)
}

// note takes the result of a call to Redis, and logs a change.
func (l *limiter) note(ctx context.Context, err error) {
	l.mu.Lock()
	wasDown := !l.downUntil.IsZero()
	l.downUntil = time.Time{}
	if err != nil {
		l.downUntil = time.Now().Add(retryRedis)
	}
	l.mu.Unlock()

	switch logger := cmp.Or(l.cfg.Logger, slog.Default()); {
	case err != nil && !wasDown:
		logger.WarnContext(ctx, "redislimit: Redis is down, so this process keeps to its own share of the allowance",
			"key", l.cfg.Key, "share", fmt.Sprintf("1/%d", l.cfg.Processes), "error", err.Error())
	case err == nil && wasDown:
		logger.InfoContext(ctx, "redislimit: Redis is back, and the allowance is shared again", "key", l.cfg.Key)
	}
}
