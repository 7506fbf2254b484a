package oro

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
)

const (
	vendor    = "oro"
	mediaType = "application/vnd.api+json"
)

// Config says where an Oro application is, and how patient to be with it. Only
// URL and Auth are required.
type Config struct {
	// URL is the root of the back-office API. It ends in /api on OroCRM and in
	// /admin/api on OroCommerce, where plain /api is the storefront's.
	URL string
	// Auth is [ClientCredentials], [Login], [RefreshToken], [WSSE], or any
	// credentials of package auth that give a token.
	Auth auth.Credentials
	// TokenURL is the token endpoint. The default is URL with /oauth2-token in
	// place of /admin/api or /api, so set it if /admin has been renamed.
	TokenURL string

	// PollInterval is the first pause between polls. Each further one is half as
	// long again, up to ten times the first. The default is a second.
	PollInterval time.Duration
	// QueueTimeout is how long to wait for an operation that makes no progress, stays
	// in a status that this package does not know, or whose polls keep failing. Oro
	// itself never gives up on one. The default is five minutes.
	QueueTimeout time.Duration
	// MaxSyncRecords and MaxSyncIncluded are the server's limits on a [Sync]
	// batch. The defaults are Oro's: 100 records and 50 included items.
	MaxSyncRecords, MaxSyncIncluded int
}

// Client reads and writes the records of one Oro application. Keep it: it holds the
// connections and the token. It is safe for concurrent use.
type Client struct {
	conn *batch.Conn
	cfg  Config

	extras  *extras
	learned *learned
}

// New returns a client. It does no I/O. [batch.WithChunkSize] and
// [batch.WithChunkBytes] cut a large batch into several operations, which are
// submitted one after another.
func New(cfg Config, opts ...batch.ClientOption) (*Client, error) {
	if min(cfg.PollInterval, cfg.QueueTimeout) < 0 || min(cfg.MaxSyncRecords, cfg.MaxSyncIncluded) < 0 {
		return nil, invalidf("oro: PollInterval, QueueTimeout, MaxSyncRecords and MaxSyncIncluded must not be negative")
	}
	cfg.URL = strings.TrimRight(cfg.URL, "/")
	cfg.PollInterval = cmp.Or(cfg.PollInterval, time.Second)
	cfg.QueueTimeout = cmp.Or(cfg.QueueTimeout, 5*time.Minute)
	cfg.MaxSyncRecords = cmp.Or(cfg.MaxSyncRecords, 100)
	cfg.MaxSyncIncluded = cmp.Or(cfg.MaxSyncIncluded, 50)

	opts = append(slices.Clip(opts), batch.WithHooks(batch.Hooks{RoundTripDone: noteAttempt}))
	conn, err := batch.NewConn(service{cfg}, opts...)
	if err != nil {
		return nil, err
	}
	return &Client{conn: conn, cfg: cfg, extras: &extras{}, learned: &learned{}}, nil
}

// attemptsKey holds, in the context of a submit, the *int that counts its tries.
type attemptsKey struct{}

func noteAttempt(ctx context.Context, rt batch.RoundTripInfo) {
	if attempts, ok := ctx.Value(attemptsKey{}).(*int); ok {
		*attempts = rt.Attempt
	}
}

// usable reports a call that cannot begin.
func (c *Client) usable(ctx context.Context) error {
	switch {
	case c == nil || c.conn == nil:
		return invalidf("oro: the client was not made by New")
	case ctx == nil:
		return invalidf("oro: the context is nil")
	}
	return c.extras.err
}

// What a call does, for observeCall.
const (
	reads  = false
	writes = true
)

// observeCall is [batch.Conn.ObserveCall] for a call that may turn out not to be usable.
func (c *Client) observeCall(ctx context.Context, operation string, write bool) (context.Context, func(began time.Time, err error)) {
	if c == nil || c.conn == nil || ctx == nil {
		return ctx, func(time.Time, error) {}
	}
	return c.conn.ObserveCall(ctx, operation, write)
}

// request builds every URL from the configured one, since the links in Oro's
// replies name the host that the server believes it has.
func (c *Client) request(method string, segments ...string) *driver.Request {
	header := http.Header{"Accept": {mediaType}}
	maps.Copy(header, c.extras.header.Clone())
	return &driver.Request{Method: method, URL: c.cfg.URL + "/" + batch.Path(segments...), Header: header}
}

// isSegment reports whether s can stand as one segment of a path.
func isSegment(s string) bool { return !blank(s) && s != "." && s != ".." }

func blank(s string) bool { return strings.TrimSpace(s) == "" }

// sameAPI compares two API roots.
func sameAPI(a, b string) bool {
	x, errX := url.Parse(a)
	y, errY := url.Parse(b)
	if errX != nil || errY != nil {
		return false
	}
	return x.Scheme == y.Scheme && strings.EqualFold(x.Host, y.Host) && x.Path == y.Path
}

// service is Oro's side of a batch.Conn.
type service struct{ cfg Config }

func (s service) Info() driver.Info {
	return driver.Info{Name: vendor, BaseURL: s.cfg.URL, Auth: s.cfg.Auth, TokenURL: s.cfg.TokenURL}
}

func (service) Authorize(req *driver.Request, grant auth.Grant) error {
	if grant.Token == "" && len(grant.Header) == 0 {
		return errors.New("a token or WSSE is needed: Oro takes neither HTTP Basic nor a bare client id")
	}
	for name, values := range grant.Header {
		req.Header[http.CanonicalHeaderKey(name)] = values
	}
	if grant.Token != "" {
		req.Header.Set("Authorization", grant.Authorization())
	}
	return nil
}
