package batch

import (
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/http/httptrace"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/ctxwait"
	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/internal/base/redact"
)

const maxRedirects = 2

// trip is one request across its attempts.
type trip struct {
	items int
	// repeatable means that net/http may replay the request if it has no body.
	repeatable bool
	// build returns the request, once its turn has come.
	build func() (*driver.Request, error)
	// read is given a 2xx reply. If broken, the body is only its start.
	read func(req *driver.Request, reply *driver.Reply, broken bool) error
	// carried returns the secrets that the items bring along. It may be nil.
	carried func() []string

	attempt int
	renewed bool
	status  int // of the last reply, or 0
	grant   auth.Grant
	known   redact.Secrets
}

// secrets returns what must not appear in this attempt's errors. Listing them
// is left until something fails.
func (t *trip) secrets() redact.Secrets {
	if t.known == nil {
		_, basic, _ := strings.Cut(auth.Grant{User: t.grant.User, Password: t.grant.Password}.Authorization(), " ")
		all := append(redact.InHeader(t.grant.Header), t.grant.Token, t.grant.ClientID, t.grant.User, t.grant.Password, basic)
		if t.carried != nil {
			all = append(all, t.carried()...)
		}
		t.known = redact.Secrets{}.With(all...)
	}
	return t.known
}

// unsent is the verdict on a request that stopped short of the network.
func unsent(err error) verdict { return verdict{outcome: NotApplied, err: err}.ofEnvelope(0) }

// attempt waits for the request's turn, authorizes it and sends it once.
func (c *Conn) attempt(ctx context.Context, t *trip) verdict {
	t.attempt, t.status = t.attempt+1, 0
	if ctx.Err() != nil {
		return unsent(ctxwait.Reason(ctx))
	}
	if c.gate != nil {
		select {
		case c.gate <- struct{}{}:
			defer func() { <-c.gate }()
		case <-ctx.Done():
			return unsent(ctxwait.Reason(ctx))
		}
	}
	if err := c.pace(ctx, t.items); err != nil {
		return unsent(err)
	}
	grant, err := c.authorize(ctx, nil)
	if err != nil {
		return credentialFailure(ctx, t, err)
	}
	t.grant, t.known = grant, nil
	req, err := t.build()
	if err != nil {
		return unsent(t.secrets().Error(err))
	}

	for redirects := 0; ; redirects++ {
		reply, v := c.roundTrip(ctx, t, req)
		redirector, ok := c.service.(driver.Redirector)
		if !ok || reply == nil || reply.Status/100 != 3 || v.outcome != NotApplied || redirects == maxRedirects {
			return v
		}
		moved := *req
		if moved.URL = redirector.Redirect(req, reply); moved.URL == "" {
			return v
		}
		req = &moved
	}
}

func (c *Conn) authorize(ctx context.Context, rejected *auth.Grant) (auth.Grant, error) {
	return c.info.Auth.Authorize(ctx, auth.Request{
		BaseURL: c.info.BaseURL, TokenURL: c.info.TokenURL, HTTPClient: c.tokenClient(), Rejected: rejected,
	})
}

// renew replaces the token that the last attempt was refused for, and reports
// whether another attempt is worth making. It does so once for a trip.
func (c *Conn) renew(ctx context.Context, t *trip) (again bool, reason error) {
	if t.renewed {
		return false, nil
	}
	t.renewed = true
	rejected := t.grant
	grant, err := c.authorize(ctx, &rejected)
	if err != nil {
		if credentialFailure(ctx, t, err).resend == always {
			return true, nil
		}
		return false, fmt.Errorf("renewing the token: %w", t.credentialError(err))
	}
	return grant.Token != rejected.Token, nil
}

// credentialError removes the secrets from an error of the credentials.
func (t *trip) credentialError(err error) error {
	if _, refusal := errors.AsType[*auth.Error](err); refusal {
		return t.secrets().Error(err) // it was written with care, and must keep its type
	}
	return t.secrets().Foreign(err)
}

// credentialFailure judges a request for which no grant could be had. It reads
// err before its secrets are removed, which can cost it its type.
func credentialFailure(ctx context.Context, t *trip, err error) verdict {
	v := verdict{outcome: NotApplied}
	var status int
	if e, ok := errors.AsType[*auth.Error](err); ok {
		status, v.wait = e.Status, e.RetryAfter
	} else if e, ok := errors.AsType[*oauth2.RetrieveError](err); ok && e.Response != nil {
		status = e.Response.StatusCode
		v.wait, _ = httpbody.RetryAfter(e.Response.Header)
	}
	_, network := errors.AsType[net.Error](err)

	var kind error
	switch {
	case ctx.Err() != nil:
		kind = ctxwait.Reason(ctx)
	case status == http.StatusTooManyRequests:
		kind, v.resend = &RateLimitError{RetryAfter: v.wait}, always
	case status >= 500, network && mayClear(err):
		v.resend = always
	case !network:
		kind = ErrUnauthorized
	}
	err = t.credentialError(err)
	v.err = tag("getting credentials: "+err.Error(), err, kind)
	return v.ofEnvelope(0)
}

// mayClear reports whether a network error could be gone by the next attempt.
func mayClear(err error) bool {
	_, certificate := errors.AsType[*tls.CertificateVerificationError](err)
	dns, _ := errors.AsType[*net.DNSError](err)
	return !certificate && (dns == nil || !dns.IsNotFound) && !errors.Is(err, ErrInvalid)
}

// authorized returns a copy of req that carries the grant.
func (c *Conn) authorized(req *driver.Request, grant auth.Grant) (*driver.Request, error) {
	signed := *req
	if signed.Header = req.Header.Clone(); signed.Header == nil {
		signed.Header = http.Header{}
	}
	if signed.Header.Get("User-Agent") == "" {
		signed.Header.Set("User-Agent", "onecall")
	}
	if err := c.service.Authorize(&signed, grant); err != nil {
		return nil, asInvalid(err)
	}
	return &signed, nil
}

// roundTrip sends the request under the hooks. The reply is nil if none came.
func (c *Conn) roundTrip(ctx context.Context, t *trip, req *driver.Request) (*driver.Reply, verdict) {
	signed, err := c.authorized(req, t.grant)
	if err != nil {
		return nil, unsent(t.secrets().Error(err))
	}
	if len(c.cfg.hooks) == 0 {
		return c.transmit(ctx, t, req, signed)
	}

	info := RoundTripInfo{
		Vendor: c.info.Name, Method: req.Method, URL: t.secrets().Text(req.URL),
		Items: t.items, Attempt: t.attempt, RequestBytes: len(req.Body),
	}
	ctx, done := c.cfg.hooks.roundTrip(ctx, info)
	start := time.Now()
	reply, v := c.transmit(ctx, t, req, signed)
	info.Duration, info.Err = time.Since(start), v.err
	if reply != nil {
		info.Status, info.ReplyBytes = reply.Status, len(reply.Body)
	}
	done(info)
	return reply, v
}

func (c *Conn) transmit(ctx context.Context, t *trip, req, signed *driver.Request) (*driver.Reply, verdict) {
	var wanted, connected atomic.Bool
	traced := httptrace.WithClientTrace(ctx, &httptrace.ClientTrace{
		GetConn: func(string) { wanted.Store(true) },
		GotConn: func(httptrace.GotConnInfo) { connected.Store(true) },
	})
	hreq, err := c.newRequest(traced, signed)
	if err != nil {
		return nil, unsent(t.secrets().Error(asInvalid(err)))
	}
	if !t.repeatable || len(req.Body) > 0 {
		httpbody.ForbidReplay(hreq)
	}
	if ctx.Err() != nil {
		return nil, unsent(ctxwait.Reason(ctx))
	}

	resp, err := c.http.Do(hreq)
	if err != nil {
		v := lost(ctx, t, err)
		// A transport that reports nothing to httptrace proves nothing.
		if wanted.Load() && !connected.Load() {
			v.outcome = NotApplied
			if v.resend != never {
				v.resend = always
			}
		}
		return nil, v.ofEnvelope(0)
	}
	defer resp.Body.Close()
	t.status = resp.StatusCode
	reply := &driver.Reply{Status: resp.StatusCode, Header: resp.Header}
	return reply, c.receive(ctx, t, req, resp, reply)
}

func (c *Conn) newRequest(ctx context.Context, req *driver.Request) (*http.Request, error) {
	hreq, err := http.NewRequestWithContext(ctx, req.Method, req.URL, bytes.NewReader(req.Body))
	if err != nil {
		return nil, err
	}
	for name, values := range req.Header {
		if strings.ContainsAny(strings.Join(values, ""), "\r\n\x00") {
			return nil, fmt.Errorf("header %s holds a line break", name)
		}
	}
	hreq.Header = req.Header
	return hreq, checkScheme("URL", hreq.URL, c.cfg.allowHTTP)
}

// receive reads and judges a reply.
func (c *Conn) receive(ctx context.Context, t *trip, req *driver.Request, resp *http.Response, reply *driver.Reply) verdict {
	if headerBytes(resp.Header) > driver.MaxHeaderBytes {
		err := fmt.Errorf("%w: the reply's header is over %d bytes", ErrTooLarge, driver.MaxHeaderBytes)
		return verdict{err: err}.ofEnvelope(reply.Status)
	}
	var err error
	reply.Body, err = httpbody.Read(resp, c.cfg.maxReplyBytes)
	switch {
	case reply.Status/100 != 2:
		// The status stands even if the explanation broke off. The redirect
		// logic needs the reply as it came.
		explained := *reply
		return refusal(c.service, &explained, t.secrets())
	case errors.Is(err, httpbody.ErrLimit):
		err = fmt.Errorf("%w: the reply is over %d bytes (see batch.WithMaxReplyBytes)", ErrTooLarge, c.cfg.maxReplyBytes)
		return verdict{err: err}.ofEnvelope(reply.Status)
	case err != nil:
		_ = t.read(req, reply, true) // the break is the better explanation
		return lost(ctx, t, fmt.Errorf("the reply broke off: %w", err)).ofEnvelope(reply.Status)
	}
	if err := t.read(req, reply, false); err != nil {
		return unreadable(reply, err, t.secrets())
	}
	return verdict{outcome: Succeeded}
}

// lost judges a request whose connection failed.
func lost(ctx context.Context, t *trip, err error) verdict {
	v := verdict{err: t.secrets().Foreign(err)}
	switch {
	case ctx.Err() != nil:
		v.err = tag(v.err.Error(), v.err, ctxwait.Reason(ctx))
	case strings.Contains(err.Error(), "server response headers exceeded"): // net/http has no type for it
		v.err = tag(v.err.Error(), v.err, ErrTooLarge)
	case mayClear(err):
		v.resend = ifRepeatable
	}
	return v
}

func headerBytes(h http.Header) int {
	n := 0
	for name, values := range h {
		for _, v := range values {
			n += len(name) + len(v) + len(": \r\n")
		}
	}
	return n
}
