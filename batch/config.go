package batch

import (
	"context"
	"log/slog"
	"net/http"
	"time"
)

const (
	defaultOutageLimit   = 5 * time.Minute
	defaultMaxReplyBytes = 256 << 20
)

// ClientOption configures a client of any vendor.
type ClientOption func(*config)

type config struct {
	err error

	httpClient    *http.Client
	allowHTTP     bool
	retry         Retry
	limiter       Limiter
	ownLimiter    bool
	concurrency   int
	chunkSize     int
	chunkBytes    int
	maxReplyBytes int
	cacheBytes    int
	outageLimit   time.Duration
	hooks         hookList
}

func newConfig(opts []ClientOption) (*config, error) {
	cfg := &config{concurrency: 1, maxReplyBytes: defaultMaxReplyBytes, cacheBytes: defaultCacheBytes, outageLimit: defaultOutageLimit}
	for _, opt := range opts {
		if opt != nil {
			opt(cfg)
		}
	}
	return cfg, cfg.err
}

func (c *config) positive(option string, n int) int {
	if n < 1 && c.err == nil {
		c.err = invalidf("%s(%d): the value must be positive", option, n)
	}
	return n
}

// WithHTTPClient sends requests, token requests included, through a copy of hc
// that follows no redirect. hc is not modified. Its transport must not repeat
// requests by itself, or a write may be applied twice. The default client keeps
// connections open, drops those that go silent, and gives up on a request after
// two minutes.
func WithHTTPClient(hc *http.Client) ClientOption {
	return func(c *config) { c.httpClient = hc }
}

// WithInsecureHTTP allows credentials to travel over plain http to a host that
// is not loopback.
func WithInsecureHTTP() ClientOption {
	return func(c *config) { c.allowHTTP = true }
}

// WithRetry replaces the default retry policy.
func WithRetry(r Retry) ClientOption {
	return func(c *config) {
		if r.MaxAttempts < 0 || r.MinDelay < 0 || r.MaxDelay < 0 {
			c.err = invalidf("WithRetry(%+v): no field may be negative", r)
		}
		c.retry = r
	}
}

// Limiter paces requests. A *rate.Limiter from golang.org/x/time is one.
type Limiter interface {
	// WaitN blocks until n more calls are allowed. n is counted as the vendor
	// counts: the request's items, or 1. It is called concurrently. After an
	// error the request is tried again later, unless that matches [ErrRateLimited].
	WaitN(ctx context.Context, n int) error
}

// WithLimiter replaces the vendor's default pacing. A nil Limiter switches pacing
// off. To share the default pacing between processes, see package redislimit.
func WithLimiter(l Limiter) ClientOption {
	if isNilPointer(l) {
		l = nil
	}
	return func(c *config) {
		c.limiter = l
		c.ownLimiter = true
	}
}

// WithOutageLimit sets how long a stream waits for a server that fails every
// request, before it ends with [ErrOutage]. The default is five minutes. Other
// calls end sooner, when their attempts have run out.
func WithOutageLimit(d time.Duration) ClientOption {
	return func(c *config) {
		c.outageLimit = d
		if d <= 0 && c.err == nil {
			c.err = invalidf("WithOutageLimit(%v): the value must be positive", d)
		}
	}
}

// WithConcurrency lets up to n chunks of one batch or stream be in flight at
// once. The default is 1. It has no effect on an [Ordered] batch, or for a
// vendor that takes one request at a time. Writes to one record still take
// effect in the order added.
//
// A [Coalescer] keeps up to 64 requests in flight in all, or n if that is more.
func WithConcurrency(n int) ClientOption {
	return func(c *config) { c.concurrency = c.positive("WithConcurrency", n) }
}

// WithChunkSize puts at most n items in one request, if that is fewer than the
// vendor allows. A [Builder.Atomic] group stays whole even if it is larger.
func WithChunkSize(n int) ClientOption {
	return func(c *config) { c.chunkSize = c.positive("WithChunkSize", n) }
}

// WithChunkBytes keeps a request's body within n bytes, if that is less than
// the vendor allows. An item that cannot fit is [ErrTooLarge].
func WithChunkBytes(n int) ClientOption {
	return func(c *config) { c.chunkBytes = c.positive("WithChunkBytes", n) }
}

// WithMaxReplyBytes sets the largest reply that is read, measured after
// decompression. The default is 256 MiB. A larger reply is [ErrTooLarge], and
// leaves its items [Unknown].
func WithMaxReplyBytes(n int) ClientOption {
	return func(c *config) { c.maxReplyBytes = c.positive("WithMaxReplyBytes", n) }
}

// WithHooks adds hooks. It may be given several times.
func WithHooks(h Hooks) ClientOption {
	return func(c *config) { c.hooks = append(c.hooks, h) }
}

// WithLogger logs every round trip, item and hold at debug level, and failed round
// trips and items of unknown outcome at warning level. Neither bodies nor
// secrets are logged. Without this option nothing is.
func WithLogger(logger *slog.Logger) ClientOption {
	if logger == nil {
		return nil
	}
	return WithHooks(logHooks(logger))
}
