package batch

import (
	"context"
	"fmt"
	"net/url"
	"slices"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/batch/internal/transport"
)

// Conn is the HTTP half of a [Client]: credentials, pacing, retries, limits,
// redaction and hooks. It is exported for vendor packages whose batches are not
// lists of requests. Programs do not need it. It is safe for concurrent use.
type Conn struct {
	service driver.Service
	info    driver.Info
	cfg     *config
	base    *url.URL

	limits    sched.Config
	sched     *sched.Scheduler[[]*item]
	transport *transport.Transport
	login     *login.Service
}

// NewConn returns a connection to a vendor's endpoint. It does no I/O.
func NewConn(service driver.Service, opts ...ClientOption) (*Conn, error) {
	if service == nil {
		return nil, invalidf("batch: the driver is nil")
	}
	info := service.Info()
	c, err := newConn(service, info, opts)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", info.Name, err)
	}
	return c, nil
}

func newConn(service driver.Service, info driver.Info, opts []ClientOption) (*Conn, error) {
	cfg, err := newConfig(opts)
	if err != nil {
		return nil, err
	}
	if info.Auth == nil {
		return nil, invalidf("Config.Auth is nil")
	}
	base, err := transport.ParseEndpoint("URL", info.BaseURL, cfg.allowHTTP)
	if err != nil {
		return nil, err
	}
	if base.RawQuery != "" || base.Fragment != "" {
		return nil, invalidf("the URL must have no query or fragment")
	}
	if info.TokenURL != "" {
		if _, err := transport.ParseEndpoint("token URL", info.TokenURL, cfg.allowHTTP); err != nil {
			return nil, err
		}
	}
	cfg.retry = cfg.retry.withDefaults(info.MinDelay)
	if info.Serial {
		cfg.concurrency = 1
	}
	sender := transport.New(cfg.httpClient, cfg.allowHTTP, cfg.maxReplyBytes)
	limits := sched.Config{
		MaxItems: 1, MaxBytes: 1, Serial: info.Serial, InOrder: info.AlwaysOrdered, OrderedAlone: info.OrderedAlone,
		CountsItems: slices.ContainsFunc(info.Rates, func(r driver.Rate) bool { return r.Items }),
		Retry:       sched.Retry(cfg.retry), OutageLimit: cfg.outageLimit, Timeout: sender.Timeout(), TellHolds: cfg.hooks.watchHolds(),
	}
	if !cfg.ownLimiter {
		limits.Rates = info.Rates
	}
	return &Conn{
		service: service, info: info, cfg: cfg, base: base, limits: limits, sched: sched.New[[]*item](limits), transport: sender,
		login: login.New(info.Auth, auth.Request{BaseURL: info.BaseURL, TokenURL: info.TokenURL, HTTPClient: sender.TokenClient()}, cfg.hooks.loginObserver(info.Name)),
	}, nil
}

// Limits are the sizes that client options ask for. A field is 0 where none did.
type Limits struct {
	// ChunkSize and ChunkBytes come from [WithChunkSize] and [WithChunkBytes].
	ChunkSize, ChunkBytes int
}

// Limits returns the sizes that the connection's options ask for.
func (c *Conn) Limits() Limits {
	return Limits{ChunkSize: c.cfg.chunkSize, ChunkBytes: c.cfg.chunkBytes}
}

// Observe runs send as one batch of that many writes under the connection's
// [Hooks], reports each result that it returns, and passes them on.
func (c *Conn) Observe(ctx context.Context, items int, send func(context.Context) (Results, error)) (Results, error) {
	info := Info{Vendor: c.info.Name, Items: items}
	began := time.Now()
	ctx, done := c.cfg.hooks.batch(ctx, info)
	var log *exchangeLog
	if c.cfg.hooks.watchCalls() {
		ctx, log = withExchangeLog(ctx)
	}
	results, err := send(ctx)
	for _, r := range results {
		c.cfg.hooks.item(ctx, r)
	}
	if log != nil {
		call := log.take().callInfo(c.info.Name, batchOperation, began)
		call.Write = true
		for _, r := range results {
			call.Result = *r
			c.cfg.hooks.call(ctx, call)
		}
	}
	info.Err = err
	done(info)
	return results, err
}
