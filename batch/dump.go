package batch

import (
	"bytes"
	"fmt"
	"io"
	"slices"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/login"
	"github.com/onecall/onecall/batch/internal/sched"
	"github.com/onecall/onecall/internal/base/redact"
)

// Dump writes the HTTP requests that Send would make, with REDACTED in place of
// credentials and of passwords and tokens in bodies. It sends nothing, not even
// a token request, and the batch can still be sent. If the batch is invalid, it
// writes nothing and says why.
func (b *Builder) Dump(w io.Writer) error {
	if b == nil || b.opts == nil || w == nil || b.sent.Load() {
		return invalidf("batch: Dump needs a writer, and a batch that has not been sent")
	}
	if err := b.check(); err != nil {
		return &Error{Total: len(b.items), Other: []error{err}}
	}
	refused := &Error{Total: len(b.items)}
	masked := make([]*item, len(b.items))
	for i, it := range b.items {
		if it.invalid != nil {
			refused.Items = append(refused.Items, it.failure(NotApplied, 0, it.invalid))
		}
		masked[i] = &item{asked: it.asked}
		masked[i].wire = maskItem(it.wire)
		masked[i].result.Result = it.result.Result
	}
	if len(refused.Items) > 0 {
		return refused
	}

	c := b.client
	ordered := b.opts.ordered || slices.ContainsFunc(b.items, func(it *item) bool { return it.wire.StopOnError })
	for _, planned := range sched.Plan(c.conn.limits, ordered, c.newUnits(masked, new(int), ordered)) {
		err := c.dump(w, planned, ordered)
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *Client) dump(w io.Writer, planned []*unit, ordered bool) error {
	own := planned[0].Value[0].user
	chunk := driver.Chunk{Ordered: ordered}
	for _, u := range planned {
		for _, it := range u.Value {
			if it.user.Key() != own.Key() {
				if err := c.sharer.AuthorizeItem(&it.wire, c.conn.login.Masked(it.user)); err != nil {
					return err
				}
			}
			chunk.Items = append(chunk.Items, &it.wire)
		}
	}
	req, err := c.driver.Encode(chunk)
	if err != nil {
		return err
	}
	return c.conn.dump(w, req, own)
}

// maskItem removes secrets before an item is encoded, since afterwards they may
// be escaped beyond recognition.
func maskItem(it driver.Item) driver.Item {
	var none redact.Secrets
	it.Header = none.Header(it.Header)
	it.Inherited = none.Header(it.Inherited)
	it.Query = slices.Clone(it.Query)
	for i, p := range it.Query {
		if redact.Sensitive(p.Name) {
			it.Query[i] = driver.NewParam(p.Name, redact.Mark)
		}
	}
	if it.Body != nil {
		it.Body = redact.JSON(it.Body)
	}
	return it
}

// Dump writes a request as [Conn.Do] would send it, with REDACTED in place of
// credentials and of passwords and tokens in a JSON body. It sends nothing.
func (c *Conn) Dump(w io.Writer, req *driver.Request) error {
	if w == nil || req == nil {
		return invalidf("batch: Dump needs a writer and a request")
	}
	masked := *req
	masked.Body = redact.JSON(req.Body)
	return c.dump(w, &masked, nil)
}

func (c *Conn) dump(w io.Writer, req *driver.Request, user *login.User) error {
	req, err := c.authorized(req, c.login.Masked(user))
	if err != nil {
		return err
	}
	var head bytes.Buffer
	fmt.Fprintf(&head, "%s %s\n", req.Method, redact.URL(req.URL))
	if err := redact.Secrets(nil).Header(req.Header).Write(&head); err != nil {
		return err
	}
	_, err = fmt.Fprintf(w, "%s\n%s\n\n", bytes.ReplaceAll(head.Bytes(), []byte("\r\n"), []byte("\n")), req.Body)
	return err
}
