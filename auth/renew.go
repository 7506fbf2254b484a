package auth

import (
	"context"
	"errors"
	"regexp"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/internal/base/httpbody"
	"github.com/onecall/onecall/internal/base/redact"
	"github.com/onecall/onecall/internal/base/tokencache"
)

// Renewing authenticates with the tokens that fetch returns. A token is cached
// and replaced shortly before its expiry, or when the server rejects it. The
// previous token is removed from the errors of fetch.
//
// One value is one identity. A call of fetch serves all the goroutines that are
// waiting, and calls never overlap. Its context has the values of the one that
// asked first, and ends a minute after that one stops waiting. Unless it has a
// value for [oauth2.HTTPClient] already, that is [Request.HTTPClient].
//
// After an [*Error] or an [*oauth2.RetrieveError] that refuses the login, fetch
// is not called for a minute, and for twice as long after each further one.
// After a 429 or 503 with a Retry-After, it is not called until that has passed.
// A panic in fetch reaches the caller.
func Renewing(fetch func(context.Context) (*oauth2.Token, error)) Credentials {
	if fetch == nil {
		return failing("auth.Renewing: the function is nil")
	}
	cache := new(tokencache.Cache)
	return Func(func(ctx context.Context, r Request) (Grant, error) {
		var rejected string
		if r.Rejected != nil {
			rejected = r.Rejected.Token
		}
		token, err := cache.Get(ctx, rejected, func(ctx context.Context, previous *oauth2.Token) (*oauth2.Token, error) {
			if r.HTTPClient != nil && ctx.Value(oauth2.HTTPClient) == nil {
				ctx = context.WithValue(ctx, oauth2.HTTPClient, r.HTTPClient)
			}
			token, err := fetch(ctx)
			if err != nil {
				return nil, failure(err, previous)
			}
			return token, nil
		})
		return Grant{Token: token}, err
	})
}

// unreadable is how x/oauth2 words an answer that broke off or holds no token.
// These errors have no type, and wrap nothing.
var unreadable = regexp.MustCompile(`oauth2: (cannot (fetch token|parse)|server response missing access_token)`)

// failure prepares the error of a token function for the cache.
func failure(err error, previous *oauth2.Token) error {
	clean := err
	if previous != nil {
		clean = redact.Secrets(nil).With(previous.AccessToken, previous.RefreshToken).Error(err)
	}
	answer := answerIn(err)
	switch {
	case answer == nil && unreadable.MatchString(err.Error()):
		return tokencache.Unreadable(clean)
	case answer == nil:
		return clean
	case answerIn(clean) == nil:
		// Removing a token has cost the error its type, and its status must survive.
		clean = &Error{Status: answer.Status, RetryAfter: answer.RetryAfter, Description: clean.Error(), Err: clean}
	}
	if tokencache.Refuses(answer.Status, answer.Code) {
		return tokencache.Refusal(clean)
	}
	return tokencache.WithWait(clean, answer.Status, answer.RetryAfter)
}

// answerIn returns the token endpoint's answer that err reports, or nil.
func answerIn(err error) *Error {
	if e, ok := errors.AsType[*oauth2.RetrieveError](err); ok && e.Response != nil {
		wait, _ := httpbody.RetryAfter(e.Response.Header)
		return &Error{Status: e.Response.StatusCode, Code: e.ErrorCode, RetryAfter: wait}
	}
	e, _ := errors.AsType[*Error](err)
	return e
}

// TokenSource authenticates with the tokens of an x/oauth2 source, cached as
// by [Renewing]. A source takes no context, so it uses the HTTP client that it
// was made with. One that does its own caching cannot be told that a token was
// rejected. Prefer Renewing where there is a choice.
func TokenSource(source oauth2.TokenSource) Credentials {
	if source == nil {
		return failing("auth.TokenSource: the source is nil")
	}
	return Renewing(func(context.Context) (*oauth2.Token, error) { return source.Token() })
}
