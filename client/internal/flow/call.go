package flow

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"regexp"
	"strconv"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/errkind"
	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/internal/base/redact"
	"github.com/onecall/onecall/internal/base/tokencache"
)

const maxReplyBytes = 1 << 20

var noRedirects = &http.Client{
	CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
}

// Call is one fetch of a token.
type Call struct {
	// URL is the token endpoint.
	URL string
	// Previous is the token being replaced, or nil. Only one fetch runs at a
	// time, so Fetch may clear its RefreshToken to spend it.
	Previous *oauth2.Token

	client  *http.Client
	secrets redact.Secrets
}

// NewCall returns a fetch from an endpoint for the client that asks. The secrets
// and the previous token, which may be nil, are removed from its errors.
func NewCall(r auth.Request, endpoint string, previous *oauth2.Token, secrets ...string) *Call {
	c := &Call{URL: endpoint, Previous: previous, client: cmp.Or(r.HTTPClient, noRedirects)}
	c.Conceal(secrets...)
	if previous != nil {
		c.Conceal(previous.AccessToken, previous.RefreshToken)
	}
	return c
}

// Clean removes the call's secrets from an error, which may be nil.
func (c *Call) Clean(err error) error { return c.secrets.Error(err) }

// Failure is Clean for an error that goes to a token cache.
func (c *Call) Failure(err error) error {
	answer, answered := errors.AsType[*auth.Error](err)
	switch {
	case !answered:
		return c.Clean(err)
	case tokencache.Refuses(answer.Status, answer.Code):
		return tokencache.Refusal(c.Clean(err))
	}
	return tokencache.WithWait(c.Clean(err), answer.Status, answer.RetryAfter)
}

// Conceal adds secrets that were made for this call, such as an assertion.
func (c *Call) Conceal(secrets ...string) { c.secrets = c.secrets.With(secrets...) }

// Do sends a request, once. For a status outside 2xx it returns the reply, with
// secrets removed from its body, and an *auth.Error that the caller may refine.
func (c *Call) Do(ctx context.Context, r *driver.Request) (*driver.Reply, error) {
	c.Conceal(redact.InHeader(r.Header)...)
	req, err := http.NewRequestWithContext(ctx, r.Method, r.URL, bytes.NewReader(r.Body))
	if err != nil {
		return nil, c.secrets.Error(err)
	}
	if r.Header != nil {
		req.Header = r.Header.Clone()
	}
	httpbody.ForbidReplay(req) // a replay would spend a single-use token twice
	resp, err := c.client.Do(req)
	if err != nil {
		return nil, c.secrets.Error(err)
	}
	defer resp.Body.Close()
	body, err := httpbody.Read(resp, maxReplyBytes)
	reply := &driver.Reply{Status: resp.StatusCode, Header: resp.Header, Body: body}
	switch ok := reply.Status/100 == 2; {
	case ok && err == nil:
		return reply, nil
	case ok && errors.Is(err, httpbody.ErrLimit):
		return nil, fmt.Errorf("%w: the token endpoint's answer is over %d bytes", errkind.ErrTooLarge, maxReplyBytes)
	case ok:
		return nil, c.secrets.Error(tokencache.Unreadable(fmt.Errorf("reading the token endpoint's answer: %w", err)))
	case err != nil:
		body = nil // the status says enough, and half a secret would not be found
	}
	reply.Body = redact.JSON(c.secrets.Bytes(body))
	return reply, c.Refusal(reply)
}

var tokenLike = regexp.MustCompile(`[\w.~+/-]{16,}`)

// Refusal describes a reply that holds no token. A 2xx that names no error, such
// as a proxy's page, refuses nothing: it counts as one that broke off.
func (c *Call) Refusal(reply *driver.Reply) *auth.Error {
	var doc struct {
		Error       string `json:"error"`
		Description string `json:"error_description"`
		Message     string `json:"message"`
		Hint        string `json:"hint"`
	}
	refusal := &auth.Error{Status: reply.Status}
	refusal.RetryAfter, _ = httpbody.RetryAfter(reply.Header)
	if codec.Unmarshal(reply.Body, &doc) != nil || doc.Error == "" {
		body := reply.Body
		if reply.Status/100 == 2 {
			// It may hold a token after all, in a form that was not expected.
			body = tokenLike.ReplaceAll(c.secrets.Bytes(body), []byte(redact.Mark))
			refusal.Err = io.ErrUnexpectedEOF
		}
		refusal.Description = httpbody.Snippet(body, c.secrets)
		return refusal
	}
	refusal.Code = c.secrets.Text(doc.Error)
	refusal.Description = c.secrets.Text(httpbody.OneLine(cmp.Or(doc.Description, doc.Message) + " " + doc.Hint))
	return refusal
}

// OAuth sends a request and reads an OAuth 2.0 token from the answer.
func (c *Call) OAuth(ctx context.Context, r *driver.Request) (*oauth2.Token, error) {
	reply, err := c.Do(ctx, r)
	if err != nil {
		return nil, err
	}
	return c.Token(reply)
}

// Token reads an OAuth 2.0 token from a 2xx reply.
func (c *Call) Token(reply *driver.Reply) (*oauth2.Token, error) {
	var doc struct {
		AccessToken  string          `json:"access_token"`
		RefreshToken string          `json:"refresh_token"`
		ExpiresIn    json.RawMessage `json:"expires_in"`
	}
	if json.Unmarshal(reply.Body, &doc) != nil || doc.AccessToken == "" {
		return nil, c.Refusal(reply)
	}
	token := &oauth2.Token{AccessToken: doc.AccessToken, RefreshToken: doc.RefreshToken}
	if seconds, err := strconv.ParseFloat(string(bytes.Trim(doc.ExpiresIn, `"`)), 64); err == nil && seconds > 0 {
		token.ExpiresIn = int64(min(seconds, 1<<31))
	}
	return token, nil
}
