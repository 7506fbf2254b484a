package batch

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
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
		masked[i] = &item{wire: maskItem(it.wire), result: it.result, who: it.who, creates: it.creates, idempotent: it.idempotent}
	}
	if len(refused.Items) > 0 {
		return refused
	}

	c := b.client
	ordered := b.opts.ordered || slices.ContainsFunc(b.items, func(it *item) bool { return it.wire.StopOnError })
	for _, request := range sched.Plan(c.conn.limits, ordered, c.newUnits(masked, new(int))) {
		err := c.dump(w, request, ordered)
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *Client) dump(w io.Writer, request []*unit, ordered bool) error {
	own, chunk := request[0].Value[0].who, driver.Chunk{Ordered: ordered}
	for _, u := range request {
		for _, it := range u.Value {
			if it.who.same() != own.same() {
				if err := c.sharer.AuthorizeItem(&it.wire, c.conn.maskedGrant(it.who)); err != nil {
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
	it.Header, it.Inherited = none.Header(it.Header), none.Header(it.Inherited)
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

func (c *Conn) dump(w io.Writer, req *driver.Request, who *identity) error {
	req, err := c.authorized(req, c.maskedGrant(who))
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

// maskedGrant returns a grant of the credentials' shape that holds no secret.
func (c *Conn) maskedGrant(who *identity) auth.Grant {
	// Under an ended context, credentials hand out what they have but fetch nothing.
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	grant, err := c.ask(ctx, who, nil)
	if err != nil {
		return auth.Grant{Token: redact.Mark}
	}
	for _, field := range []*string{&grant.Token, &grant.ClientID, &grant.User, &grant.Password} {
		if *field != "" {
			*field = redact.Mark
		}
	}
	grant.Header = grant.Header.Clone()
	for name := range grant.Header {
		grant.Header[name] = []string{redact.Mark}
	}
	return grant
}
