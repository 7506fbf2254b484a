package redislimit

import (
	"context"
	_ "embed"
	"fmt"
	"slices"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/batch/internal/turn"
)

// Redis counts as down if it takes longer than this.
const callTimeout = time.Second

//go:embed allowance.lua
var source string

var script = redis.NewScript(source)

// store is one allowance in Redis.
type store struct {
	rdb redis.Scripter
	key string
}

// claim is one request's dealings with the store.
type claim struct {
	turn.Request
	id, owner string
}

type answer struct {
	granted bool
	wait    time.Duration // at least this long
	told    bool          // by a Retry-After
}

func (s store) take(ctx context.Context, c claim) (answer, error) {
	args := []any{max(c.Items, 1), flag(c.Vendor.Serial), flag(slices.ContainsFunc(c.Vendor.Rates, func(r driver.Rate) bool { return r.Items }))}
	for _, rate := range c.Vendor.Rates {
		args = append(args, rate.Count, sched.Window(rate).Milliseconds(), flag(rate.Items))
	}
	reply, err := s.run(ctx, "take", c, args...)
	if err != nil {
		return answer{}, err
	}
	return answer{granted: reply[0] == 1, wait: time.Duration(reply[1]) * time.Millisecond, told: reply[2] == 1}, nil
}

func (s store) renew(ctx context.Context, c claim) error {
	_, err := s.run(ctx, "renew", c)
	return err
}

func (s store) finish(ctx context.Context, c claim, u turn.Usage) error {
	quota := driver.Quota{Remaining: -1}
	if u.Quota != nil {
		quota = *u.Quota
	}
	_, err := s.run(ctx, "finish", c, max(c.Items, 1), u.Items, u.Took.Milliseconds(),
		min(u.RetryAfter, sched.MaxHold).Milliseconds(), quota.Remaining, min(quota.Reset, sched.MaxHold).Milliseconds())
	return err
}

func (s store) run(ctx context.Context, action string, c claim, args ...any) ([]int64, error) {
	var keys []string
	for _, name := range []string{"sent", "line", "seen", "turn", "told", "quota"} {
		// The version changes with what the keys hold, so that releases do not misread each other.
		keys = append(keys, fmt.Sprintf("onecall:1:{%s}:%s", s.key, name))
	}
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	// go-redis heeds a context only if it is configured to.
	done := make(chan *redis.Cmd, 1)
	go func() {
		done <- script.Run(ctx, s.rdb, keys, append([]any{action, c.id, c.owner, lease.Milliseconds()}, args...)...)
	}()
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case cmd := <-done:
		reply, err := cmd.Int64Slice()
		if err == nil && len(reply) != 3 {
			err = fmt.Errorf("the script returned %d numbers", len(reply))
		}
		return reply, err
	}
}

func flag(set bool) int {
	if set {
		return 1
	}
	return 0
}
