package ocapi

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/url"
	"strings"
	"time"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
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

// Shoppers begins and restores the sessions of one site's shoppers. It keeps
// nothing about any of them, and is safe for concurrent use.
type Shoppers struct {
	client  *batch.Client
	service loginService
	cfg     *ShopperConfig
}

// loginService is who issues shoppers' tokens.
type loginService interface {
	// name stands for the service in a saved session.
	name() string
	guest(ctx context.Context, x loginCall) (ticket, error)
	login(ctx context.Context, x loginCall, login, password string) (ticket, error)
	trusted(ctx context.Context, x loginCall, login string) (ticket, error)
	refresh(ctx context.Context, x loginCall, old *ticket) (ticket, error)
	logout(ctx context.Context, x loginCall, t *ticket) error
}

// loginCall is one exchange with a loginService.
type loginCall struct {
	*flow.Call
	client auth.Request
	site   string
	usid   string // by which SLAS knows the guest who is logging in
}

// NewShoppers returns the shoppers of a [Shop] client's site. Logins use that
// client's HTTP client. It sends nothing. An error matches [batch.ErrInvalid].
func NewShoppers(c *batch.Client, cfg ShopperConfig) (*Shoppers, error) {
	s := &Shoppers{client: c, cfg: &cfg, service: &jwtService{clientID: cfg.ClientID, application: cfg.Trusted}}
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

// Guest begins the session of a new guest.
func (s *Shoppers) Guest(ctx context.Context) (*Session, error) {
	return s.begin(ctx, false, s.service.guest)
}

// Login begins the session of a registered customer. The password is not kept.
// A wrong one gives an error that matches [batch.ErrUnauthorized].
//
// guest is the visitor's session so far, or nil. If it is a guest's, what is in
// its basket is copied to the customer's. When only that fails, Login returns the
// session together with an error that matches [ErrBasketNotKept].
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
	if err := copyBasket(ctx, s.client, guest, customer); err != nil {
		return customer, fmt.Errorf("ocapi: %w: %w", ErrBasketNotKept, err)
	}
	return customer, nil
}

func (s *Shoppers) begin(ctx context.Context, registered bool, login signIn) (*Session, error) {
	var t ticket
	err := s.exchange(ctx, func(ctx context.Context, x loginCall) (err error) {
		asked := time.Now()
		if t, err = login(ctx, x); err == nil && t.CustomerID == "" {
			return errors.New("the login's answer has no customer id")
		}
		t.Version, t.Service, t.Site, t.Registered, t.Issued = sessionVersion, s.service.name(), x.site, registered, asked
		return err
	})
	if err != nil {
		return nil, err
	}
	return s.open(t), nil
}

// exchange runs do as the client's credentials would be run, so that it has the
// client's URL and HTTP client, and its errors are of the usual kinds.
func (s *Shoppers) exchange(ctx context.Context, do func(context.Context, loginCall) error) error {
	return s.client.Authorize(ctx, auth.Func(func(ctx context.Context, r auth.Request) (auth.Grant, error) {
		x, err := s.newCall(r, nil)
		if err == nil {
			err = x.Clean(do(ctx, x))
		}
		return auth.Grant{ClientID: s.cfg.ClientID}, err
	}))
}

func (s *Shoppers) newCall(r auth.Request, previous *oauth2.Token) (loginCall, error) {
	site, err := shopSite(r.BaseURL)
	return loginCall{Call: flow.NewCall(r, "", previous, s.cfg.ClientID, string(s.cfg.Secret)), client: r, site: site}, err
}
