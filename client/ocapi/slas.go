package ocapi

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"time"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/flow"
	"github.com/onecall/onecall/internal/base/ctxwait"
	"github.com/onecall/onecall/internal/base/tokencache"
)

// SLAS says where the Shopper Login and API Access Service is, and for which site.
type SLAS struct {
	// ShortCode is the first label of the service's host name.
	ShortCode string
	// Organization is like "f_ecom_abcd_001".
	Organization string
	// Site is the id of the site that the shopper visits.
	Site string
}

var hostLabel = regexp.MustCompile(`^[0-9A-Za-z-]+$`)

func (at SLAS) valid() bool {
	return at.Organization != "" && at.Site != "" && hostLabel.MatchString(at.ShortCode)
}

func (at SLAS) tokenURL(baseURL string) (string, error) {
	path := "/shopper/auth/v1/organizations/" + batch.Path(at.Organization) + "/oauth2/token"
	return centralURL(at.ShortCode+".api.commercecloud.salesforce.com", path)(baseURL)
}

// SLASGuest gets a guest shopper's tokens from SLAS, as a private client. They
// serve the Shop API. One value is one shopper: it is kept, with its basket, for
// as long as its refresh token is accepted, and only then replaced by a new guest.
// A [Session] reports that instead, and can be saved.
func SLASGuest(clientID, secret string, at SLAS) auth.Credentials {
	if clientID == "" || secret == "" || !at.valid() {
		return flow.Invalid("ocapi.SLASGuest: an argument is empty, or the short code is not one label of a host name")
	}
	return flow.Flow{
		URL: at.tokenURL, ClientID: clientID, Secrets: []string{clientID, secret},
		Fetch: func(ctx context.Context, call *flow.Call) (*oauth2.Token, error) {
			proof := clientProof(clientID, secret)
			if old := call.Previous; old != nil && old.RefreshToken != "" {
				token, err := call.OAuth(ctx, formPost(call.URL, proof, url.Values{
					"grant_type": {"refresh_token"}, "refresh_token": {old.RefreshToken}, "channel_id": {at.Site},
				}))
				if err == nil && token.RefreshToken == "" {
					token.RefreshToken = old.RefreshToken
				}
				if !refusedForGood(err) {
					return token, err
				}
			}
			return call.OAuth(ctx, formPost(call.URL, proof, url.Values{"grant_type": {"client_credentials"}, "channel_id": {at.Site}}))
		},
	}.Credentials()
}

// slasService gets shoppers' tokens from SLAS, as a private client.
type slasService struct {
	cfg ShopperConfig
	// wrongSecret is shared by all the shoppers, so that each does not try it anew.
	wrongSecret tokencache.Hold
}

func (*slasService) name() string { return "slas" }

func (s *slasService) guest(ctx context.Context, x loginCall) (ticket, error) {
	return s.ask(ctx, x, "token", url.Values{"grant_type": {"client_credentials"}})
}

func (s *slasService) refresh(ctx context.Context, x loginCall, old *ticket) (ticket, error) {
	if old.RefreshToken == "" {
		return ticket{}, ErrSessionExpired
	}
	return s.ask(ctx, x, "token", url.Values{"grant_type": {"refresh_token"}, "refresh_token": {old.RefreshToken}})
}

func (s *slasService) trusted(ctx context.Context, x loginCall, login string) (ticket, error) {
	if strings.EqualFold(login, "guest") {
		return ticket{}, fmt.Errorf("%w: to SLAS the login %q means a new guest", batch.ErrInvalid, login)
	}
	return s.ask(ctx, x, "trusted-system/token", url.Values{
		"grant_type": {"client_credentials"}, "hint": {"ts_ext_on_behalf_of"},
		"login_id": {login}, "idp_origin": {cmp.Or(s.cfg.IdentityProvider, "ecom")},
	})
}

// login trades the password for a code, which comes in a redirect that is not
// followed, and the code for tokens. SLAS wants PKCE of a private client too.
func (s *slasService) login(ctx context.Context, x loginCall, login, password string) (ticket, error) {
	if s.cfg.RedirectURI == "" {
		return ticket{}, fmt.Errorf("%w: a login through SLAS needs ShopperConfig.RedirectURI", batch.ErrInvalid)
	}
	verifier := oauth2.GenerateVerifier()
	reply, err := s.post(ctx, x, "login", basic(login, password), url.Values{
		"redirect_uri": {s.cfg.RedirectURI}, "code_challenge": {oauth2.S256ChallengeFromVerifier(verifier)},
	})
	if reply == nil {
		return ticket{}, err
	}
	_, query, _ := strings.Cut(reply.Header.Get("Location"), "?")
	answer, _ := url.ParseQuery(query) // what can be read is enough
	code := answer.Get("code")
	x.Conceal(verifier, code)
	switch {
	case answer.Has("error"):
		return ticket{}, &auth.Error{Status: reply.Status, Code: answer.Get("error"), Description: answer.Get("error_description")}
	case reply.Status/100 != 3 || code == "":
		return ticket{}, x.Refusal(reply)
	}
	x.usid = cmp.Or(answer.Get("usid"), x.usid)
	return s.ask(ctx, x, "token", url.Values{
		"grant_type": {"authorization_code_pkce"}, "code": {code}, "code_verifier": {verifier}, "redirect_uri": {s.cfg.RedirectURI},
	})
}

func (s *slasService) logout(ctx context.Context, x loginCall, t *ticket) error {
	if !t.Registered {
		return nil // SLAS has no logout for guests
	}
	endpoint, err := s.locate(x, "logout")
	if err != nil {
		return err
	}
	query := url.Values{"client_id": {s.cfg.ClientID}, "channel_id": {s.cfg.SLAS.Site}, "refresh_token": {t.RefreshToken}}
	_, err = x.Do(ctx, &driver.Request{
		Method: http.MethodGet, URL: endpoint + "?" + query.Encode(), Header: http.Header{"Authorization": {"Bearer " + t.AccessToken}},
	})
	return err
}

// ask gets tokens with the client's secret.
func (s *slasService) ask(ctx context.Context, x loginCall, name string, form url.Values) (ticket, error) {
	asked := time.Now()
	reply, err := s.post(ctx, x, name, clientProof(s.cfg.ClientID, string(s.cfg.Secret)), form)
	// The other endpoints may give this code for one customer's fault.
	if refusal, ok := errors.AsType[*auth.Error](err); err == nil || ok && name == "token" && refusal.Code == "invalid_client" {
		err = s.wrongSecret.Note(x.Failure(err))
	}
	if err != nil {
		return ticket{}, err
	}
	token, err := x.Token(reply)
	if err != nil {
		return ticket{}, err
	}
	var visit struct {
		USID string `json:"usid"`
	}
	_ = json.Unmarshal(reply.Body, &visit) // a session works without one
	return ticket{
		CustomerID: customerIn(reply.Body), USID: visit.USID, AccessToken: token.AccessToken, RefreshToken: token.RefreshToken,
		Expires: asked.Add(cmp.Or(time.Duration(token.ExpiresIn)*time.Second, usualLifetime)),
	}, nil
}

// post sends a form, with what every form holds, to an endpoint of SLAS.
func (s *slasService) post(ctx context.Context, x loginCall, name, proof string, form url.Values) (*driver.Reply, error) {
	endpoint, err := s.locate(x, name)
	if err = cmp.Or(err, s.wrongSecret.Err()); err != nil {
		return nil, err
	}
	form.Set("client_id", s.cfg.ClientID)
	form.Set("channel_id", s.cfg.SLAS.Site)
	if x.usid != "" {
		form.Set("usid", x.usid)
	}
	req := formPost(endpoint, proof, form)
	reply, err := x.Do(ctx, req)
	if reply == nil || reply.Status != http.StatusConflict {
		return reply, err
	}
	// The customer logged in less than a second ago, as a double click does.
	if err := ctxwait.Sleep(ctx, time.Second); err != nil {
		return nil, err
	}
	return x.Do(ctx, req)
}

// locate returns the URL of an endpoint. They all lie beside the token endpoint.
func (s *slasService) locate(x loginCall, name string) (_ string, err error) {
	if x.site != s.cfg.SLAS.Site {
		return "", fmt.Errorf("%w: SLAS.Site is %q, but the client's site is %q", batch.ErrInvalid, s.cfg.SLAS.Site, x.site)
	}
	endpoint := s.cfg.TokenURL
	if endpoint == "" {
		endpoint, err = s.cfg.SLAS.tokenURL(x.client.BaseURL)
	}
	return strings.TrimSuffix(endpoint, "token") + name, err
}
