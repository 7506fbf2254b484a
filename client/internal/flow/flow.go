// Package flow is what the vendors' token flows share: caching, the call to the
// token endpoint, and keeping secrets out of its errors.
package flow

import (
	"context"
	"errors"
	"sync"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/internal/base/tokencache"
)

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
	// Save, if set, is given each refresh token that a fetch brings.
	Save func(refreshToken string)
}

// Credentials returns the flow behind a cache. Clients that share them share a
// token, and the memory of a refusal, as long as they share a token endpoint.
func (f Flow) Credentials() auth.Credentials {
	var known endpoints
	return auth.Func(func(ctx context.Context, r auth.Request) (auth.Grant, error) {
		at, err := known.find(&f, r)
		if err != nil {
			return auth.Grant{}, err
		}
		token, err := at.cache.Get(ctx, Rejected(r), func(ctx context.Context, previous *oauth2.Token) (*oauth2.Token, error) {
			call := NewCall(r, at.url, previous, f.Secrets...)
			token, err := f.Fetch(ctx, call)
			return token, call.Failure(err)
		})
		if err != nil {
			return auth.Grant{}, err
		}
		return auth.Grant{Token: token, ClientID: f.ClientID}, nil
	})
}

// Rejected returns the token that the server has just refused, or "".
func Rejected(r auth.Request) string {
	if r.Rejected == nil {
		return ""
	}
	return r.Rejected.Token
}

type endpoint struct {
	url   string
	cache tokencache.Cache
}

// endpoints are those that one flow has been asked to use.
type endpoints struct {
	mu       sync.Mutex
	byClient map[[2]string]*endpoint // by base URL and token URL
	byURL    map[string]*endpoint
}

func (e *endpoints) find(f *Flow, r auth.Request) (_ *endpoint, err error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	client := [2]string{r.BaseURL, r.TokenURL}
	if at := e.byClient[client]; at != nil {
		return at, nil
	}
	url := r.TokenURL
	if url == "" {
		if url, err = f.URL(r.BaseURL); err != nil {
			return nil, err
		}
	}
	if e.byURL == nil {
		e.byClient, e.byURL = map[[2]string]*endpoint{}, map[string]*endpoint{}
	}
	if e.byURL[url] == nil {
		e.byURL[url] = &endpoint{url: url, cache: tokencache.Cache{Save: f.save}}
	}
	e.byClient[client] = e.byURL[url]
	return e.byURL[url], nil
}

func (f *Flow) save(token *oauth2.Token) {
	if f.Save != nil && token.RefreshToken != "" {
		f.Save(token.RefreshToken)
	}
}

// Invalid returns credentials that always fail, for a constructor that was
// given arguments it cannot use.
func Invalid(reason string) auth.Credentials {
	return auth.Func(func(context.Context, auth.Request) (auth.Grant, error) {
		return auth.Grant{}, errors.New(reason)
	})
}
