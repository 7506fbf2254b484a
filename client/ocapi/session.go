package ocapi

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/internal/flow"
	"github.com/onecall/onecall/internal/base/tokencache"
)

// ErrSessionExpired means that a [Session] can get no more tokens. Begin a new
// one. A guest's basket is lost with it.
var ErrSessionExpired = errors.New("the shopper's session has expired")

// Session is one shopper, and stays that shopper: when its tokens cannot be
// renewed, its calls fail with [ErrSessionExpired]. It is [auth.Credentials], for
// [batch.As] or Config.Auth. Get one from [Shoppers]. It is safe for concurrent
// use, holds no goroutine while idle, and prints no token.
type Session struct {
	shoppers  *Shoppers
	cache     *tokencache.Cache
	ticket    atomic.Pointer[ticket]
	onChange  atomic.Pointer[func([]byte)]
	loggedOut atomic.Bool
}

const sessionVersion = 1

// ticket is the state of a session, and as JSON its saved form.
type ticket struct {
	Version      int       `json:"version"`
	Service      string    `json:"service"`
	Site         string    `json:"site"`
	CustomerID   string    `json:"customer_id"`
	Registered   bool      `json:"registered"`
	USID         string    `json:"usid,omitempty"`
	AccessToken  string    `json:"access_token"`
	RefreshToken string    `json:"refresh_token,omitempty"`
	Issued       time.Time `json:"issued"`
	Expires      time.Time `json:"expires"`
}

func (t *ticket) token() *oauth2.Token {
	return &oauth2.Token{AccessToken: t.AccessToken, RefreshToken: t.RefreshToken, Expiry: t.Expires}
}

// Restore returns the session that [Session.Save] wrote, in this process or
// another. It sends nothing, so a session that has expired shows that at its
// first call. An error matches [batch.ErrInvalid].
func (s *Shoppers) Restore(saved []byte) (*Session, error) {
	var t ticket
	var reason string
	// The decoder's error is left out, since it may quote a token.
	switch err := json.Unmarshal(saved, &t); {
	case t.Version > sessionVersion:
		reason = fmt.Sprintf("the saved session has version %d, and this program reads up to %d", t.Version, sessionVersion)
	case err != nil || t.Version < 1 || t.Site == "" || t.CustomerID == "" || t.AccessToken == "" || t.Expires.IsZero():
		reason = "this is not a saved session"
	case t.Service != s.service.name():
		reason = fmt.Sprintf("the session was issued by %q, but these shoppers log in at %q", t.Service, s.service.name())
	default:
		return s.open(t), nil
	}
	return nil, fmt.Errorf("ocapi: %w: %s", batch.ErrInvalid, reason)
}

func (s *Shoppers) open(t ticket) *Session {
	session := &Session{shoppers: s}
	session.ticket.Store(&t)
	session.cache = &tokencache.Cache{Save: func(*oauth2.Token) { session.changed() }}
	if t.RefreshToken == "" {
		// Such a token cannot be renewed once it has expired. Doing so early in its
		// life leaves a shopper most of that life to be idle in.
		session.cache.Lead = func(life time.Duration) time.Duration { return life / 6 * 5 }
	}
	session.cache.Put(*t.token(), t.Issued)
	return session
}

func (s *Session) current() *ticket { return cmp.Or(s.ticket.Load(), &ticket{}) }

// CustomerID returns the id that the Shop API's customers/{id} paths take.
func (s *Session) CustomerID() string { return s.current().CustomerID }

// Registered reports whether the shopper has logged in.
func (s *Session) Registered() bool { return s.current().Registered }

// Save returns the session as JSON, for [Shoppers.Restore]. It changes only when
// the tokens do. Whoever has it can act as the shopper, so keep it on the server
// or encrypt it. It holds no password, and no secret of the client.
func (s *Session) Save() []byte {
	t := *s.current()
	t.Issued, t.Expires = t.Issued.UTC(), t.Expires.UTC()
	saved, _ := json.Marshal(t) // it fails only for a time past the year 9999
	return saved
}

// OnChange has save called whenever the tokens change, with what Save then
// returns. It replaces any earlier function. Calls of save do not overlap, and
// may come after the call that caused them has returned. The new token is not
// used until save returns, so save must make no call as this session.
func (s *Session) OnChange(save func(saved []byte)) { s.onChange.Store(&save) }

func (s *Session) changed() {
	if save := s.onChange.Load(); save != nil && *save != nil && !s.loggedOut.Load() {
		(*save)(s.Save())
	}
}

// Authorize gives a client of the session's site the shopper's token.
func (s *Session) Authorize(ctx context.Context, r auth.Request) (auth.Grant, error) {
	if s == nil || s.shoppers == nil {
		return auth.Grant{}, fmt.Errorf("%w: the session did not come from ocapi.Shoppers", batch.ErrInvalid)
	}
	switch site, err := shopSite(r.BaseURL); {
	case err != nil:
		return auth.Grant{}, err
	case site != s.current().Site:
		return auth.Grant{}, fmt.Errorf("%w: the session is for the site %q, not %q", batch.ErrInvalid, s.current().Site, site)
	case s.loggedOut.Load():
		return auth.Grant{}, ErrSessionExpired
	}
	token, err := s.cache.Get(ctx, flow.Rejected(r), func(ctx context.Context, previous *oauth2.Token) (*oauth2.Token, error) {
		x, err := s.shoppers.newCall(r, previous)
		if err == nil {
			err = s.refresh(ctx, x)
		}
		return s.current().token(), x.Failure(err)
	})
	if err != nil {
		return auth.Grant{}, err
	}
	return auth.Grant{Token: token, ClientID: s.shoppers.cfg.ClientID}, nil
}

func (s *Session) refresh(ctx context.Context, x loginCall) error {
	t, asked := *s.current(), time.Now()
	fresh, err := s.shoppers.service.refresh(ctx, x, &t)
	switch {
	case endsSession(err):
		return fmt.Errorf("%w: %w", ErrSessionExpired, err)
	case err != nil:
		return err
	case fresh.CustomerID != "" && fresh.CustomerID != t.CustomerID:
		return fmt.Errorf("%w: the renewed token is another customer's", ErrSessionExpired)
	}
	t.AccessToken, t.RefreshToken = fresh.AccessToken, cmp.Or(fresh.RefreshToken, t.RefreshToken)
	t.Issued, t.Expires = asked, fresh.Expires
	s.ticket.Store(&t)
	return nil
}

// endsSession reports whether a refresh was refused for the shopper's token. If
// the refusal speaks of the client, the session will work once that is put right,
// and a mistake in the settings must not cost every visitor a basket.
func endsSession(err error) bool {
	refusal, ok := errors.AsType[*auth.Error](err)
	return ok && (refusal.Status == http.StatusBadRequest || refusal.Status == http.StatusUnauthorized) &&
		!strings.Contains(strings.ToLower(refusal.Code+refusal.Description), "client")
}

// Logout has the vendor revoke the session's tokens, and ends the session. After
// an error it has not ended. SLAS cannot revoke a guest's tokens, so a saved copy
// of such a session goes on working.
func (s *Session) Logout(ctx context.Context) error {
	if s == nil || s.shoppers == nil {
		return nil
	}
	err := s.shoppers.exchange(ctx, func(ctx context.Context, x loginCall) error {
		// SLAS revokes the refresh token only for an access token that is still good.
		if _, err := s.Authorize(ctx, x.client); err != nil {
			return err
		}
		t := s.current()
		x.Conceal(t.RefreshToken)
		return s.shoppers.service.logout(ctx, x, t)
	})
	if err != nil && !errors.Is(err, ErrSessionExpired) {
		return err
	}
	s.loggedOut.Store(true)
	return nil
}

// String names the customer.
func (s *Session) String() string { return "shopper " + s.CustomerID() }
