package batch

import (
	"fmt"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/cache"
	"github.com/onecall/onecall/batch/internal/sched"
)

// A vendor that states no size limit still has one somewhere, and a client must
// bound its memory. Chunks are closed at this size, but an item that is larger
// by itself is sent.
const softMaxBytes = 8 << 20

// Client sends batches to one vendor. Get one from the vendor's package, such as
// ocapi.New, and keep it: it holds the connections, the token and the pacing.
// It is safe for concurrent use.
type Client struct {
	conn   *Conn
	driver driver.Driver

	chunkSize  int // the most items that a chunk is filled with
	chunkBytes int // the size at which a chunk is closed
	maxBytes   int // the size at which an item is refused, or 0

	// sharer is set if different users' items may share a request.
	sharer driver.ItemAuthorizer

	cache   *cache.Cache
	fetches *fetches // behind a pointer, so that a Client can be compared
}

// NewClient returns a client for a driver. It does no I/O. Vendor packages call
// it; programs call them.
func NewClient(d driver.Driver, opts ...ClientOption) (*Client, error) {
	conn, err := NewConn(d, opts...)
	if err != nil {
		return nil, err
	}
	info := conn.info
	cfg := conn.cfg
	if info.MaxItems < 1 || len(info.Methods) == 0 {
		return nil, invalidf("%s: the driver's Info has no MaxItems or no Methods", info.Name)
	}
	c := &Client{
		conn: conn, driver: d, cache: cache.New(cfg.cacheBytes), fetches: &fetches{},
		chunkSize: lower(info.MaxItems, cfg.chunkSize),
		maxBytes:  lower(info.MaxBytes, cfg.chunkBytes),
	}
	c.chunkBytes = c.maxBytes
	if c.chunkBytes == 0 {
		c.chunkBytes = softMaxBytes
	}
	// An item's own token would add bytes that have not been counted, and an item
	// whose login fails could not be left out of an ordered request.
	if sharer, ok := d.(driver.ItemAuthorizer); ok && c.maxBytes == 0 && !info.Ordered && !info.AlwaysOrdered {
		c.sharer = sharer
	}
	conn.limits.MaxItems = c.chunkSize
	conn.limits.MaxBytes = max(c.chunkBytes-info.Overhead, 1)
	conn.sched = sched.New[[]*item](conn.limits)
	return c, nil
}

// lower returns the lower of two limits, of which 0 means none.
func lower(a, b int) int {
	if a == 0 || b == 0 {
		return a + b
	}
	return min(a, b)
}

// usable reports a nil or zero Client.
func (c *Client) usable() error {
	if c == nil || c.conn == nil {
		return invalidf("the client is nil: get one from a vendor package's New")
	}
	return nil
}

// supports checks what a whole batch asks of the vendor.
func (c *Client) supports(o *options) error {
	if err := c.usable(); err != nil {
		return err
	}
	switch info := &c.conn.info; {
	case o.Err != nil:
		return o.Err
	case o.ordered && o.read.within.given:
		return asInvalid(errWithinOrdered)
	case o.stopOnError && !info.StopOnError:
		return c.unsupported("StopOnError")
	case o.ordered && !info.Ordered:
		return c.unsupported("Ordered")
	}
	return nil
}

func (c *Client) unsupported(what string) error {
	return fmt.Errorf("%s is %w by %s", what, ErrUnsupported, c.conn.info.Name)
}
