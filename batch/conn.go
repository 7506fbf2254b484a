package batch

import (
	"context"
	"fmt"
	"net/http"
	"net/url"

	"github.com/onecall/onecall/batch/driver"
)

// Conn is the HTTP half of a [Client]: credentials, pacing, retries, limits,
// redaction and hooks. It is exported for vendor packages whose batches are not
// lists of requests. Programs do not need it. It is safe for concurrent use.
type Conn struct {
	service driver.Service
	info    driver.Info
	cfg     *config
	base    *url.URL
	http    *http.Client
	pace    pacer
	gate    chan struct{} // held during a request, if the vendor is serial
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
	base, err := parseEndpoint("URL", info.BaseURL, cfg.allowHTTP)
	if err != nil {
		return nil, err
	}
	if base.RawQuery != "" || base.Fragment != "" {
		return nil, invalidf("the URL must have no query or fragment")
	}
	if info.TokenURL != "" {
		if _, err := parseEndpoint("token URL", info.TokenURL, cfg.allowHTTP); err != nil {
			return nil, err
		}
	}
	cfg.retry = cfg.retry.withDefaults(info.MinDelay)
	c := &Conn{service: service, info: info, cfg: cfg, base: base, http: newHTTPClient(cfg), pace: newPacer(cfg, info.Rates)}
	if info.Serial {
		c.gate, cfg.concurrency = make(chan struct{}, 1), 1
	}
	return c, nil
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

// Exchange is one request for [Conn.Do].
type Exchange struct {
	Request *driver.Request
	// Items is the number of items that the request carries.
	Items int
	// Repeatable means that the request may be sent again when it is not known
	// whether it ran.
	Repeatable bool
	// Redact removes known secrets from a 2xx body too, for one that holds
	// error messages.
	Redact bool
	// Read is given each complete 2xx reply. If it fails, the reply counts as
	// unreadable. It may be nil.
	Read func(*driver.Reply) error
}

// Do sends a request, and sends it again where that is safe. It returns nil
// once a 2xx reply has been read, and otherwise an [*EnvelopeError].
func (c *Conn) Do(ctx context.Context, x Exchange) error {
	if ctx == nil || x.Request == nil {
		return &EnvelopeError{Outcome: NotApplied, Err: invalidf("the context or the request is nil")}
	}
	t := trip{items: x.Items, repeatable: x.Repeatable, build: func() (*driver.Request, error) { return x.Request, nil }}
	t.read = func(_ *driver.Request, reply *driver.Reply, broken bool) error {
		if broken || x.Read == nil {
			return nil
		}
		if x.Redact {
			reply.Body = t.secrets().Bytes(reply.Body)
		}
		return x.Read(reply)
	}

	var doubt error // the failure of an attempt that may have run
	for {
		v := c.attempt(ctx, &t)
		if v.outcome == Succeeded {
			return nil
		}
		again := v.mayResend(x.Repeatable)
		if v.expired {
			var reason error
			if again, reason = c.renew(ctx, &t); reason != nil {
				v = v.because(reason)
			}
		}
		again = again && t.attempt < c.cfg.retry.MaxAttempts
		if again && !v.expired {
			if reason := c.cfg.retry.pause(ctx, t.attempt, v.wait); reason != nil {
				v, again = v.because(reason), false
			}
		}
		if !again {
			return envelopeError(v, doubt, t.status)
		}
		if v.outcome == Unknown {
			doubt = v.err
		}
	}
}

// envelopeError returns the error of Do's last attempt, which keeps its own
// kind and status even if an earlier attempt leaves the outcome in doubt.
func envelopeError(v verdict, doubt error, status int) error {
	if e, ok := v.err.(*EnvelopeError); ok && doubt == nil { //nolint:errorlint // only the outermost will do
		return e
	}
	if doubt != nil {
		v.outcome = Unknown
	}
	return &EnvelopeError{Outcome: v.outcome, Status: status, Err: v.err}
}

// Observe runs send as one batch of that many items under the connection's
// [Hooks], reports each result that it returns, and passes them on.
func (c *Conn) Observe(ctx context.Context, items int, send func(context.Context) (Results, error)) (Results, error) {
	info := Info{Vendor: c.info.Name, Items: items}
	ctx, done := c.cfg.hooks.batch(ctx, info)
	results, err := send(ctx)
	for _, r := range results {
		c.cfg.hooks.item(ctx, r)
	}
	info.Err = err
	done(info)
	return results, err
}
