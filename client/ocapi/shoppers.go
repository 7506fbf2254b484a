package ocapi

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/flow"
	"github.com/onecall/onecall/scalar"
)

// ShopperConfig says where shoppers log in. With a ClientID alone, the instance
// issues their tokens. With SLAS and Secret too, SLAS does.
type ShopperConfig struct {
	// ClientID is the storefront's OCAPI client, or its private SLAS client.
	ClientID string
	// Trusted is the credentials of the application that vouches for a customer in
	// [Shoppers.LoginTrusted], usually [ClientCredentials]. SLAS does not use it.
	Trusted auth.Credentials

	// SLAS says where that service is. Its Site must be the client's.
	SLAS SLAS
	// Secret is that of the SLAS client.
	Secret scalar.Secret
	// RedirectURI is one that the SLAS client has registered. [Shoppers.Login]
	// must name it, though nothing is sent there.
	RedirectURI string
	// IdentityProvider tells SLAS whose logins [Shoppers.LoginTrusted] is given,
	// such as "okta". The default is "ecom", the instance's own customers.
	IdentityProvider string
	// TokenURL replaces the token endpoint of SLAS, and so moves those beside it.
	// It ends in "/token". The client's Config.TokenURL does not apply to shoppers.
	TokenURL string
}

// Shoppers begins and restores the sessions of one site's shoppers. Keep one for
// the site: it is what they share a Retry-After and a renewal through. It remembers
// a renewal for five minutes, and nothing else about any of them. It is safe for
// concurrent use.
type Shoppers struct {
	client     *batch.Client
	service    loginService
	cfg        *ShopperConfig
	pause      *loginPause
	renewals   *renewals
	copyTurns  *copyTurns
	doNotTrack bool
}

// loginService is who issues shoppers' tokens.
type loginService interface {
	// name stands for the service in a saved session.
	name() string
	guest(ctx context.Context, x loginCall) (ticket, error)
	login(ctx context.Context, x loginCall, login, password string) (ticket, error)
	trusted(ctx context.Context, x loginCall, login string) (ticket, error)
	refresh(ctx context.Context, x loginCall, old *ticket) (ticket, error)
	// revokes reports whether the service has a logout for this shopper.
	revokes(t *ticket) bool
	// logout succeeds if the ticket's tokens are of no more use, whoever ended them.
	logout(ctx context.Context, x loginCall, t *ticket) error
}

// loginCall is one exchange with a loginService.
type loginCall struct {
	*flow.Call
	client     auth.Request
	pause      *loginPause
	site       string
	usid       string // by which SLAS knows the guest who is logging in
	doNotTrack bool
}

// send sends a request, unless the service has asked for a pause.
func (x loginCall) send(ctx context.Context, req *driver.Request) (*driver.Reply, error) {
	if err := x.pause.check(); err != nil {
		return nil, err
	}
	reply, err := askLoginService(ctx, x.Call, req)
	x.pause.note(err)
	return reply, err
}

// NewShoppers returns the shoppers of a [Shop] client's site. Logins use that
// client's HTTP client. It sends nothing. An error matches [batch.ErrInvalid].
func NewShoppers(c *batch.Client, cfg ShopperConfig) (*Shoppers, error) {
	s := &Shoppers{client: c, cfg: &cfg, pause: &loginPause{}, renewals: &renewals{}, copyTurns: &copyTurns{}}
	s.service = &jwtService{clientID: cfg.ClientID, application: cfg.Trusted}
	endpoint, err := url.Parse(cfg.TokenURL)
	var reason string
	switch {
	case c == nil || cfg.ClientID == "":
		reason = "the client is nil, or ShopperConfig.ClientID is empty"
	case cfg.SLAS == SLAS{} && string(cfg.Secret)+cfg.RedirectURI+cfg.IdentityProvider+cfg.TokenURL == "":
		return s, nil
	case !cfg.SLAS.valid() || cfg.Secret == "":
		reason = "SLAS needs ShopperConfig.Secret, and a ShopperConfig.SLAS with an organization, a site and a short code"
	case cfg.Trusted != nil:
		reason = "ShopperConfig.Trusted is not for SLAS, which trusts the client's secret"
	case cfg.TokenURL != "" && (err != nil || endpoint.Host == "" || endpoint.User != nil || !strings.HasSuffix(cfg.TokenURL, "/token")):
		reason = "ShopperConfig.TokenURL must be absolute, hold no password, and end in /token"
	default:
		s.service = &slasService{cfg: cfg}
		return s, nil
	}
	return nil, fmt.Errorf("ocapi: %w: %s", batch.ErrInvalid, reason)
}

// DoNotTrack returns the same shoppers, for a visitor who has not agreed to be
// tracked. A session that it begins or restores asks SLAS for tokens with dnt=true
// from then on: after Save and Restore too, and when the guest logs in. The
// instance's own login has no such setting.
func (s *Shoppers) DoNotTrack() *Shoppers {
	untracked := *s
	untracked.doNotTrack = true
	return &untracked
}

// Guest begins the session of a new guest.
func (s *Shoppers) Guest(ctx context.Context) (*Session, error) {
	return s.begin(ctx, false, s.service.guest)
}

// Login begins the session of a registered customer. The password is not kept.
// A wrong one gives an error that matches [batch.ErrUnauthorized], as does a wrong
// id or secret of the client. No other failure to log in does.
//
// guest is the visitor's session so far, or nil. If it is a guest's, what is in
// its basket is copied to the customer's. That is safe to do twice, and at once.
// When only that fails, Login returns the session together with a [*BasketError],
// which matches [ErrBasketNotKept]. If the copy may have changed a line of the
// customer's own, Login takes up to three seconds past the end of ctx to put it back.
func (s *Shoppers) Login(ctx context.Context, guest *Session, login, password string) (*Session, error) {
	if login == "" || password == "" || strings.Contains(login, ":") {
		return nil, fmt.Errorf("ocapi: %w: the login or the password is empty, or the login holds a colon", batch.ErrInvalid)
	}
	return s.promote(ctx, guest, func(ctx context.Context, x loginCall) (ticket, error) {
		x.Conceal(login, password)
		return s.service.login(ctx, x, login, password)
	})
}

// LoginTrusted is [Shoppers.Login] for a customer whom your own system has
// authenticated. Nothing checks that the visitor is who login names.
func (s *Shoppers) LoginTrusted(ctx context.Context, guest *Session, login string) (*Session, error) {
	if login == "" {
		return nil, fmt.Errorf("ocapi: %w: the login is empty", batch.ErrInvalid)
	}
	return s.promote(ctx, guest, func(ctx context.Context, x loginCall) (ticket, error) {
		x.Conceal(login)
		return s.service.trusted(ctx, x, login)
	})
}

// Format prints no secret, with any verb.
func (Shoppers) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, "ocapi.Shoppers") }

type signIn func(context.Context, loginCall) (ticket, error)

// promote logs a customer in, and brings a guest's basket along.
func (s *Shoppers) promote(ctx context.Context, guest *Session, login signIn) (*Session, error) {
	if guest != nil && guest.current().DoNotTrack {
		s = s.DoNotTrack()
	}
	if guest == nil || guest.Registered() {
		return s.begin(ctx, true, login)
	}
	customer, err := s.begin(ctx, true, func(ctx context.Context, x loginCall) (ticket, error) {
		x.usid = guest.current().USID
		return login(ctx, x)
	})
	if err != nil {
		return nil, err
	}
	return customer, s.copyBasket(ctx, guest, customer)
}

func (s *Shoppers) begin(ctx context.Context, registered bool, login signIn) (*Session, error) {
	var session *Session
	err := s.exchange(ctx, func(ctx context.Context, x loginCall) error {
		asked := time.Now()
		t, err := login(ctx, x)
		if err != nil {
			return err
		}
		if t.CustomerID == "" {
			return &auth.Error{Status: http.StatusOK, Description: "the answer has no customer id"}
		}
		t.Version = sessionVersion
		t.Service = s.service.name()
		t.Site = x.site
		t.Registered = registered
		t.Issued = asked
		session = s.open(t)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return session, nil
}

// refresh asks the service for a ticket in place of old.
func (s *Shoppers) refresh(ctx context.Context, r auth.Request, old *ticket) (*ticket, error) {
	ask := func(ctx context.Context) (*ticket, error) { return s.refreshOnce(ctx, r, old) }
	_, fromInstance := s.service.(*jwtService)
	// A call whose token was rejected fails with its renewal, and has retries of its own.
	if !fromInstance || flow.Rejected(r) == old.AccessToken {
		return ask(ctx)
	}
	return renewWhileGood(ctx, old, ask)
}

func (s *Shoppers) refreshOnce(ctx context.Context, r auth.Request, old *ticket) (*ticket, error) {
	x, err := s.newCall(r)
	if err != nil {
		return nil, err
	}
	x.Conceal(old.AccessToken, old.RefreshToken)
	x.doNotTrack = old.DoNotTrack
	asked := time.Now()
	fresh, err := s.service.refresh(ctx, x, old)
	switch {
	case refusesToken(err):
		return nil, fmt.Errorf("%w: %w", ErrSessionExpired, x.Clean(err))
	case err != nil:
		return nil, x.Clean(err)
	case fresh.CustomerID != "" && fresh.CustomerID != old.CustomerID:
		return nil, fmt.Errorf("%w: the renewed token is another customer's", ErrSessionExpired)
	}
	fresh.Issued = asked
	return old.withTokensOf(&fresh), nil
}

// exchange runs do as the client's credentials would be run, so that it has the
// client's URL, HTTP client and retries, and its errors are of the usual kinds.
func (s *Shoppers) exchange(ctx context.Context, do func(context.Context, loginCall) error) error {
	var otherCause error // of the last try, if it is known not to be the credentials
	err := s.client.Authorize(ctx, auth.Func(func(ctx context.Context, r auth.Request) (auth.Grant, error) {
		x, err := s.newCall(r)
		if err == nil {
			err = do(ctx, x)
		}
		otherCause = nil
		_, answered := errors.AsType[*auth.Error](err)
		if answered && !refusesCredentials(err) || errors.Is(err, batch.ErrInvalid) {
			otherCause = x.Clean(err)
		}
		return auth.Grant{ClientID: s.cfg.ClientID}, x.Clean(err)
	}))
	// To the client, every failure that will not pass is ErrUnauthorized. A page
	// takes that for a wrong password.
	if otherCause != nil && errors.Is(err, batch.ErrUnauthorized) {
		return fmt.Errorf("ocapi: %w", otherCause)
	}
	return err
}

func (s *Shoppers) newCall(r auth.Request) (loginCall, error) {
	site, err := shopSite(r.BaseURL)
	call := flow.NewCall(r, "", nil, s.cfg.ClientID, string(s.cfg.Secret))
	return loginCall{Call: call, client: r, pause: s.pause, site: site, doNotTrack: s.doNotTrack}, err
}
