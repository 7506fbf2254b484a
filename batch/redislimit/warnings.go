package redislimit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"time"

	"github.com/redis/go-redis/v9"
)

// A fault that goes on is logged, and the eviction policy read, this often.
const reminder = time.Minute

// warnings tells the operator what is wrong with Redis, without flooding the log.
type warnings struct {
	cfg Config

	mu          sync.Mutex
	outage      string // the message for the present outage
	policy      string // the eviction policy that was warned of
	skipped     bool   // a call has gone without Redis since its last answer
	slowAt      time.Time
	lostAt      time.Time
	inspectedAt time.Time
}

func (w *warnings) failed(ctx context.Context, err error) {
	message := "Redis is down, so this process keeps to its own share of the allowance"
	if _, refused := errors.AsType[redis.Error](err); refused {
		message = "Redis refuses a command, so this process keeps to its own share of the allowance"
	}
	if w.change(&w.outage, message) {
		w.log(ctx, slog.LevelWarn, message, "share", fmt.Sprintf("1/%d", w.cfg.Processes), "error", err.Error())
	}
}

func (w *warnings) back(ctx context.Context) {
	w.change(&w.outage, "")
	w.log(ctx, slog.LevelInfo, "Redis is back, and the allowance is shared again")
}

// skip notes that a call could not wait for Redis. Only what Redis does next
// shows whether it is slow or down.
func (w *warnings) skip() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.skipped = true
}

func (w *warnings) answered(ctx context.Context, n news, took time.Duration) {
	if w.wasTooSlow(took) && w.due(&w.slowAt) {
		w.log(ctx, slog.LevelWarn, "Redis is slow, so calls with short deadlines keep to this process's own share of the allowance", "took", took)
	}
	if n.EvictionPolicy != "" && w.change(&w.policy, n.EvictionPolicy) {
		w.log(ctx, slog.LevelWarn, "Redis evicts keys when it is full, and the vendor's rate can then be exceeded; set maxmemory-policy to noeviction",
			"maxmemory-policy", n.EvictionPolicy)
	}
	if !n.Lost || !w.due(&w.lostAt) {
		return
	}
	if n.EvictionPolicy != "" {
		w.log(ctx, slog.LevelWarn, "Redis has lost keys of the allowance, most likely by eviction", "maxmemory-policy", n.EvictionPolicy)
		return
	}
	w.log(ctx, slog.LevelWarn, "Redis has lost keys of the allowance, by a flush, a restart, a failover or eviction")
}

func (w *warnings) wasTooSlow(took time.Duration) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	skipped := w.skipped
	w.skipped = false
	return skipped && w.outage == "" && took >= minPatience
}

// wantsPolicy says whether the next call should read the eviction policy.
func (w *warnings) wantsPolicy() bool { return w.due(&w.inspectedAt) }

// change sets one of w's fields, and reports whether it held something else.
func (w *warnings) change(field *string, to string) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	changed := *field != to
	*field = to
	return changed
}

// due reports whether a reminder has passed since one of w's times, and if so
// starts it again.
func (w *warnings) due(last *time.Time) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	if time.Since(*last) < reminder {
		return false
	}
	*last = time.Now()
	return true
}

func (w *warnings) log(ctx context.Context, level slog.Level, message string, args ...any) {
	logger := cmp.Or(w.cfg.Logger, slog.Default())
	logger.Log(ctx, level, "redislimit: "+message, append([]any{"key", w.cfg.Key}, args...)...)
}
