package ocapi

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"sync"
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
	opened    *ticket // what the session began with, or was restored from
	ticket    atomic.Pointer[ticket]
	onChange  atomic.Pointer[func([]byte)]
	loggedOut atomic.Bool

	mu sync.Mutex
	// renewed is closed from when a renewal has set ticket until the function given to
	// OnChange has returned. Save must not wait for that function, which may call it.
	renewed chan struct{}
}

// Restore returns the session that [Session.Save] wrote, in this process or
// another. It sends nothing, so a session that has expired shows that at its
// first call. An error matches [batch.ErrInvalid].
//
// The copies that one Shoppers restores from the same text share one renewal.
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
	t.DoNotTrack = t.DoNotTrack || s.doNotTrack
	session := &Session{shoppers: s, opened: &t, renewed: make(chan struct{})}
	session.ticket.Store(&t)
	session.cache = &tokencache.Cache{Save: func(*oauth2.Token) { session.changed() }}
	if t.RefreshToken == "" {
		// Such a token cannot be renewed once it has expired. Doing so early in its
		// life leaves a shopper most of that life to be idle in.
		session.cache.Lead = func(time.Duration) time.Duration {
			held := session.current() // which another copy may have fetched a while ago
			return held.Expires.Sub(held.Issued) / 6 * 5
		}
	}
	session.cache.Put(*t.token(), t.Issued)
	return session
}

func (s *Session) current() *ticket { return cmp.Or(s.ticket.Load(), &ticket{}) }

// CustomerID returns the id that the Shop API's customers/{id} paths take.
func (s *Session) CustomerID() string { return s.current().CustomerID }

// Registered reports whether the shopper has logged in.
func (s *Session) Registered() bool { return s.current().Registered }

// Expires returns when the session ends unless a call renews it first, which is how
// long a cookie should keep it. Read it after [Session.Save]. It is zero if SLAS
// has not said.
func (s *Session) Expires() time.Time {
	t := s.current()
	if t.RefreshToken == "" {
		return t.Expires
	}
	return t.RefreshExpires
}

// Save returns the session as JSON, for [Shoppers.Restore]. It changes only when
// the tokens do. Whoever has it can act as the shopper, so keep it on the server
// or encrypt it. It holds no password, and no secret of the client.
//
// If a call as this session has left a renewal running, Save waits for it, but not
// past ten seconds from its start.
func (s *Session) Save() []byte {
	s.awaitRenewal()
	return s.saved()
}

func (s *Session) saved() []byte {
	t := *s.current()
	t.Issued = t.Issued.UTC()
	t.Expires = t.Expires.UTC()
	t.RefreshExpires = t.RefreshExpires.UTC()
	saved, _ := json.Marshal(t) // it fails only for a time past the year 9999
	return saved
}

func (s *Session) awaitRenewal() {
	if s.cache == nil || s.loggedOut.Load() {
		return
	}
	s.mu.Lock()
	renewed := s.renewed
	s.mu.Unlock()
	ended := s.cache.Running()
	if ended == nil {
		return
	}
	limit := time.NewTimer(time.Until(s.shoppers.renewals.saveBy(s.current())))
	defer limit.Stop()
	select {
	case <-renewed:
	case <-ended:
	case <-limit.C:
	}
}

// OnChange has save called whenever the tokens change, with what Save then
// returns. It replaces any earlier function. Calls of save do not overlap, and
// may come after the call that caused them has returned. The new token is not
// used until save returns, so save must make no call as this session.
func (s *Session) OnChange(save func(saved []byte)) { s.onChange.Store(&save) }

// changed is called by the cache after each renewal, one at a time.
func (s *Session) changed() {
	s.mu.Lock()
	close(s.renewed)
	s.mu.Unlock()
	defer func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.renewed = make(chan struct{})
	}()
	if save := s.onChange.Load(); save != nil && *save != nil && !s.loggedOut.Load() {
		(*save)(s.saved())
	}
}

// Authorize gives a client of the session's site the shopper's token.
func (s *Session) Authorize(ctx context.Context, r auth.Request) (auth.Grant, error) {
	if s == nil || s.shoppers == nil {
		return auth.Grant{}, fmt.Errorf("%w: the session did not come from ocapi.Shoppers", batch.ErrInvalid)
	}
	site, err := shopSite(r.BaseURL)
	if err != nil {
		return auth.Grant{}, err
	}
	if err := s.checkSite(site); err != nil {
		return auth.Grant{}, err
	}
	if s.loggedOut.Load() {
		return auth.Grant{}, ErrSessionExpired
	}
	unwanted := flow.Rejected(r)
	if t := s.current(); s.shoppers.renewals.replaced(t) {
		// A call may renew only once, and must not spend that on catching up.
		unwanted = t.AccessToken
	}
	token, err := s.cache.Get(ctx, unwanted, func(ctx context.Context, _ *oauth2.Token) (*oauth2.Token, error) {
		return s.renew(ctx, r)
	})
	if err != nil {
		return auth.Grant{}, err
	}
	return auth.Grant{Token: token, ClientID: s.shoppers.cfg.ClientID}, nil
}

func (s *Session) checkSite(site string) error {
	if own := s.current().Site; site != own {
		return fmt.Errorf("%w: the session is for the site %q, not %q", batch.ErrInvalid, own, site)
	}
	return nil
}

// renew gives the session new tokens, which another copy of it may have fetched.
func (s *Session) renew(ctx context.Context, r auth.Request) (*oauth2.Token, error) {
	old := s.current()
	fresh, err := s.shoppers.renewals.share(ctx, old, func() (*ticket, error) {
		return s.shoppers.refresh(ctx, r, old)
	})
	if errors.Is(err, ErrSessionExpired) {
		// Only this is held. After any other failure, a growing wait could outlast the token.
		return nil, tokencache.Refusal(err)
	}
	if err != nil {
		return nil, err
	}
	next := old.withTokensOf(fresh)
	s.ticket.Store(next)
	return next.token(), nil
}

// String names the customer.
func (s *Session) String() string { return "shopper " + s.CustomerID() }
