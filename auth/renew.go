package auth

import (
	"context"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/internal/base/redact"
	"github.com/onecall/onecall/internal/base/tokencache"
)

// Renewing authenticates with the tokens that fetch returns. A token is cached
// and replaced shortly before its expiry, or when the server rejects it. One
// call of fetch serves all the goroutines that are waiting, and runs under the
// context of the one that asked first. The previous token is removed from its
// errors.
func Renewing(fetch func(context.Context) (*oauth2.Token, error)) Credentials {
	if fetch == nil {
		return failing("auth.Renewing: the function is nil")
	}
	cache := tokencache.New()
	return Func(func(ctx context.Context, r Request) (Grant, error) {
		var rejected string
		if r.Rejected != nil {
			rejected = r.Rejected.Token
		}
		token, err := cache.Get(ctx, rejected, func(ctx context.Context, previous *oauth2.Token) (*oauth2.Token, error) {
			token, err := fetch(ctx)
			if err != nil && previous != nil {
				err = redact.Secrets(nil).With(previous.AccessToken, previous.RefreshToken).Error(err)
			}
			return token, err
		})
		return Grant{Token: token}, err
	})
}

// TokenSource authenticates with the tokens of an x/oauth2 source, cached as
// by [Renewing]. A source that does its own caching cannot be told that a
// token was rejected, so prefer Renewing where there is a choice.
func TokenSource(source oauth2.TokenSource) Credentials {
	if source == nil {
		return failing("auth.TokenSource: the source is nil")
	}
	type answer struct {
		token *oauth2.Token
		err   error
	}
	// A source takes no context, so a call may outlive the caller who made it.
	busy := make(chan struct{}, 1)
	return Renewing(func(ctx context.Context) (*oauth2.Token, error) {
		select {
		case busy <- struct{}{}:
		case <-ctx.Done():
			return nil, ctx.Err()
		}
		done := make(chan answer, 1)
		go func() {
			token, err := source.Token()
			<-busy
			done <- answer{token, err}
		}()
		select {
		case a := <-done:
			return a.token, a.err
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	})
}
