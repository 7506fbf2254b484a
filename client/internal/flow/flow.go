// Package flow is what the vendors' token flows share: caching, the call to the
// token endpoint, and keeping secrets out of its errors.
package flow

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"regexp"
	"strconv"
	"sync"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/internal/base/redact"
	"github.com/onecall/onecall/internal/base/tokencache"
)

const maxReplyBytes = 1 << 20

// Flow is one way of obtaining tokens.
type Flow struct {
	// URL returns the token endpoint for a client whose Config names none.
	URL func(baseURL string) (string, error)
	// Fetch obtains a token. It sets the token's Expiry or ExpiresIn.
	Fetch func(ctx context.Context, call *Call) (*oauth2.Token, error)
	// ClientID, if set, goes into every grant beside the token.
	ClientID string
	// Secrets are removed from every error.
	Secrets []string
}

// Credentials returns the flow behind a cache. Clients that share them share a
// token as long as they share a token endpoint.
func (f Flow) Credentials() auth.Credentials {
	var mu sync.Mutex
	caches := map[string]*tokencache.Cache{}
	secrets := redact.Secrets(nil).With(f.Secrets...)

	return auth.Func(func(ctx context.Context, r auth.Request) (auth.Grant, error) {
		endpoint := r.TokenURL
		if endpoint == "" {
			var err error
			if endpoint, err = f.URL(r.BaseURL); err != nil {
				return auth.Grant{}, err
			}
		}
		mu.Lock()
		if caches[endpoint] == nil {
			caches[endpoint] = tokencache.New()
		}
		cache := caches[endpoint]
		mu.Unlock()

		var rejected string
		if r.Rejected != nil {
			rejected = r.Rejected.Token
		}
		token, err := cache.Get(ctx, rejected, func(ctx context.Context, previous *oauth2.Token) (*oauth2.Token, error) {
			call := &Call{URL: endpoint, Previous: previous, client: cmp.Or(r.HTTPClient, noRedirects), secrets: secrets}
			if previous != nil {
				call.Conceal(previous.AccessToken, previous.RefreshToken)
			}
			token, err := f.Fetch(ctx, call)
			return token, call.secrets.Error(err)
		})
		if err != nil {
			return auth.Grant{}, err
		}
		return auth.Grant{Token: token, ClientID: f.ClientID}, nil
	})
}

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
	if err != nil {
		return nil, c.secrets.Error(fmt.Errorf("reading the token endpoint's answer: %w", err))
	}
	reply := &driver.Reply{Status: resp.StatusCode, Header: resp.Header, Body: body}
	if reply.Status/100 == 2 {
		return reply, nil
	}
	reply.Body = redact.JSON(c.secrets.Bytes(body))
	return reply, c.Refusal(reply)
}

var tokenLike = regexp.MustCompile(`[\w.~+/-]{16,}`)

// Refusal describes a reply that holds no token.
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

// Invalid returns credentials that always fail, for a constructor that was
// given arguments it cannot use.
func Invalid(reason string) auth.Credentials {
	return auth.Func(func(context.Context, auth.Request) (auth.Grant, error) {
		return auth.Grant{}, errors.New(reason)
	})
}
