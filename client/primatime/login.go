package primatime

import (
	"context"
	"errors"
	"net/http"
	"net/http/httptrace"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/flow"
	"github.com/onecall/onecall/internal/base/codec"
	"github.com/onecall/onecall/internal/base/httpbody"
)

// Login signs in as a user, with the API key that Primatime issued for your
// application. A token is renewed with its refresh token, which is used once
// at most. If that fails for any reason, Login signs in again.
func Login(email, password, apiKey string) auth.Credentials {
	switch {
	case email == "" || password == "" || apiKey == "":
		return flow.Invalid("primatime.Login needs an email, a password and an API key")
	case strings.Contains(email, ":"):
		return flow.Invalid("primatime.Login cannot send an email that holds a colon")
	}
	s := &session{apiKey: apiKey, basic: auth.Grant{User: email, Password: password}.Authorization()}
	return s.credentials(password, nil)
}

// SecretKey is [Login] with one of a user's secret keys in place of the email
// and password.
func SecretKey(secretKey, apiKey string) auth.Credentials {
	if secretKey == "" || apiKey == "" || strings.Contains(secretKey, ":") {
		return flow.Invalid("primatime.SecretKey needs a secret key, which holds no colon, and an API key")
	}
	s := &session{apiKey: apiKey, basic: auth.Grant{User: secretKey}.Authorization()}
	return s.credentials(secretKey, nil)
}

// RefreshToken authenticates with the refresh token of an earlier login. Each
// renewal replaces that token, and the credentials go on with the new one. They
// also pass it to save, which may be nil: store it there, because the next
// process will need it. Calls of save do not overlap, and the new token is not
// used until save returns. A renewal goes on if its caller gives up, so save may
// be called after that caller has returned.
//
// A refresh token works once. It is tried again only after throttling or when no
// connection was made, so any other failure ends the credentials for good.
// Prefer [Login] or [SecretKey], which can start again.
func RefreshToken(refreshToken, apiKey string, save func(refreshToken string)) auth.Credentials {
	if refreshToken == "" || apiKey == "" {
		return flow.Invalid("primatime.RefreshToken needs a refresh token and an API key")
	}
	s := &session{apiKey: apiKey}
	s.first.Store(&refreshToken)
	return s.credentials(refreshToken, save)
}

// session is the state of one flow. Only closures hold it, so it cannot be printed.
type session struct {
	apiKey  string
	basic   string                 // the login's Authorization, if there is a login
	first   atomic.Pointer[string] // the caller's refresh token, until it is spent
	regions regions
}

func (s *session) credentials(secret string, save func(string)) auth.Credentials {
	return flow.Flow{
		URL:     func(base string) (string, error) { return base + "/auth/login", nil },
		Fetch:   s.fetch,
		Secrets: []string{s.apiKey, secret},
		Save:    save,
	}.Credentials()
}

func (s *session) fetch(ctx context.Context, call *flow.Call) (*oauth2.Token, error) {
	login, err := url.Parse(call.URL)
	if err != nil {
		return nil, errors.New("the token URL is not a URL")
	}
	if refreshToken := s.spend(call); refreshToken != "" {
		token, err := s.refresh(ctx, call, login.JoinPath("..", "refreshtoken"), refreshToken)
		if err == nil || s.basic == "" || ctx.Err() != nil {
			return token, err
		}
	}
	if s.basic == "" {
		return nil, errors.New("the refresh token was spent on a request that brought no new one, and there is no login to fall back on")
	}
	return s.get(ctx, call, login, s.basic)
}

// spend returns the refresh token, if there is one, and forgets it: a request
// whose reply is lost may have used it up.
func (s *session) spend(call *flow.Call) (refreshToken string) {
	if call.Previous != nil {
		refreshToken, call.Previous.RefreshToken = call.Previous.RefreshToken, ""
	} else if first := s.first.Swap(nil); first != nil {
		refreshToken = *first
	}
	return refreshToken
}

// refresh trades a refresh token for the next. Where there is no login to fall
// back on, it takes back one that the server did not get to look at.
func (s *session) refresh(ctx context.Context, call *flow.Call, endpoint *url.URL, refreshToken string) (*oauth2.Token, error) {
	var dialing atomic.Bool
	traced := httptrace.WithClientTrace(ctx, &httptrace.ClientTrace{
		GetConn: func(string) { dialing.Store(true) },
		GotConn: func(httptrace.GotConnInfo) { dialing.Store(false) },
	})
	token, err := s.get(traced, call, endpoint, "", driver.NewParam("refresh_token", refreshToken))
	switch {
	case err == nil, s.basic != "" || !dialing.Load() && !throttled(err):
	case call.Previous != nil:
		call.Previous.RefreshToken = refreshToken
	default:
		s.first.Store(&refreshToken)
	}
	return token, err
}

func throttled(err error) bool {
	refusal, ok := errors.AsType[*auth.Error](err)
	return ok && (refusal.Status == http.StatusServiceUnavailable || refusal.Status == http.StatusTooManyRequests)
}

// get asks one endpoint for a token, in the tenant's own region.
func (s *session) get(ctx context.Context, call *flow.Call, endpoint *url.URL, authorization string, params ...driver.Param) (*oauth2.Token, error) {
	target := *endpoint
	query := append(driver.Query{driver.NewParam("apikey", s.apiKey)}, params...)
	target.RawQuery = strings.TrimPrefix(target.RawQuery+"&"+query.String(), "&")
	req := &driver.Request{Method: http.MethodGet, URL: s.regions.locate(target.String()), Header: http.Header{"Accept": {"application/json"}}}
	if authorization != "" {
		req.Header.Set("Authorization", authorization)
	}

	// The generic host may pass the request to each of the two regions.
	for hops := 2; ; hops-- {
		reply, err := call.Do(ctx, req)
		switch {
		case err == nil:
			return readToken(call, reply)
		case reply == nil:
			return nil, err
		}
		if req.URL = s.regions.follow(req.URL, reply); req.URL != "" && hops > 0 {
			continue
		}
		refusal := call.Refusal(reply)
		if e := parseError(reply.Status, reply.Body); e != nil {
			refusal.Code, refusal.Description, refusal.Err = e.Code, httpbody.OneLine(e.explanation()), e
		}
		return nil, refusal
	}
}

var epoch = regexp.MustCompile(`^/Date\((-?\d{1,15})(?:[+-]\d{4})?\)/$`)

const (
	// usualLifetime stands in for an expiration that cannot be read.
	usualLifetime = time.Hour
	// A smaller difference between the clocks may be only the reply's travel time.
	noticeableSkew = 10 * time.Second
)

func readToken(call *flow.Call, reply *driver.Reply) (*oauth2.Token, error) {
	var doc struct {
		Token        string `json:"token"`
		RefreshToken string `json:"refreshToken"`
		Expiration   any    `json:"expiration"`
	}
	if codec.Unmarshal(reply.Body, &doc) != nil || doc.Token == "" {
		return nil, call.Refusal(reply)
	}
	token := &oauth2.Token{AccessToken: doc.Token, RefreshToken: doc.RefreshToken, Expiry: time.Now().Add(usualLifetime)}
	expiration, _ := doc.Expiration.(string)
	if match := epoch.FindStringSubmatch(expiration); match != nil {
		ms, _ := strconv.ParseInt(match[1], 10, 64) // 15 digits fit
		token.Expiry = time.UnixMilli(ms)
		// The expiration is a reading of the server's clock.
		if now, err := http.ParseTime(reply.Header.Get("Date")); err == nil && time.Since(now).Abs() > noticeableSkew {
			token.Expiry = token.Expiry.Add(time.Since(now))
		}
	}
	return token, nil
}
