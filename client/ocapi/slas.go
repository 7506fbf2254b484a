package ocapi

import (
	"cmp"
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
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
	pause := &loginPause{}
	return flow.Flow{
		URL: at.tokenURL, ClientID: clientID, Secrets: []string{clientID, secret},
		Fetch: func(ctx context.Context, call *flow.Call) (*oauth2.Token, error) {
			x := loginCall{Call: call, pause: pause}
			ask := func(form url.Values) (*oauth2.Token, error) {
				form.Set("channel_id", at.Site)
				reply, err := x.send(ctx, formPost(call.URL, clientProof(clientID, secret), form))
				if err != nil {
					return nil, err
				}
				return call.Token(reply)
			}
			if old := call.Previous; old != nil && old.RefreshToken != "" {
				token, err := ask(url.Values{"grant_type": {"refresh_token"}, "refresh_token": {old.RefreshToken}})
				if err == nil && token.RefreshToken == "" {
					token.RefreshToken = old.RefreshToken
				}
				if !refusedForGood(err) {
					return token, err
				}
			}
			return ask(url.Values{"grant_type": {"client_credentials"}})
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
	req, err := s.request(x, "login", basic(login, password), url.Values{
		"redirect_uri": {s.cfg.RedirectURI}, "code_challenge": {oauth2.S256ChallengeFromVerifier(verifier)},
	})
	if err != nil {
		return ticket{}, err
	}
	// Authorization is the customer's here, and a strict client must prove itself too.
	clientAuth := base64.StdEncoding.EncodeToString([]byte(s.cfg.ClientID + ":" + string(s.cfg.Secret)))
	x.Conceal(clientAuth)
	req.Header.Set("x-slas-client-auth", clientAuth)
	reply, err := sendPastConflicts(ctx, x, req)
	if reply == nil || reply.Status >= http.StatusBadRequest {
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

// revokes is false for a guest, since the specification forbids /logout for one.
func (*slasService) revokes(t *ticket) bool { return t.Registered }

// logout needs an access token that is still good. A refusal does not show whether
// that token, the session or a setting is at fault, but a renewal does.
func (s *slasService) logout(ctx context.Context, x loginCall, t *ticket) error {
	// Another tab's logout may come between the first renewal and its use.
	const maxRenewals = 2
	x.doNotTrack = t.DoNotTrack
	for renewals := 0; ; renewals++ {
		if renewals > 0 || !t.expired() {
			err := s.sendLogout(ctx, x, t)
			if !refusedForGood(err) || renewals == maxRenewals {
				return err
			}
		}
		fresh, err := s.refresh(ctx, x, t)
		if refusesToken(err) || errors.Is(err, ErrSessionExpired) {
			return nil // it has ended already
		}
		if err != nil {
			return err
		}
		x.Conceal(fresh.RefreshToken)
		t = t.withTokensOf(&fresh)
	}
}

func (s *slasService) sendLogout(ctx context.Context, x loginCall, t *ticket) error {
	endpoint, err := s.locate(x, "logout")
	if err != nil {
		return err
	}
	query := url.Values{"client_id": {s.cfg.ClientID}, "channel_id": {s.cfg.SLAS.Site}, "refresh_token": {t.RefreshToken}}
	reply, err := x.send(ctx, &driver.Request{
		Method: http.MethodGet, URL: endpoint + "?" + query.Encode(), Header: http.Header{"Authorization": {"Bearer " + t.AccessToken}},
	})
	return logoutResult(reply, err)
}

// ask gets tokens with the client's secret.
func (s *slasService) ask(ctx context.Context, x loginCall, name string, form url.Values) (ticket, error) {
	if x.doNotTrack {
		form.Set("dnt", "true") // each request without it means false
	}
	req, err := s.request(x, name, clientProof(s.cfg.ClientID, string(s.cfg.Secret)), form)
	if err != nil {
		return ticket{}, err
	}
	asked := time.Now()
	reply, err := sendPastConflicts(ctx, x, req)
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
		USID           string          `json:"usid"`
		RefreshSeconds json.RawMessage `json:"refresh_token_expires_in"`
	}
	_ = json.Unmarshal(reply.Body, &visit) // a session works without either
	t := ticket{
		CustomerID: customerIn(reply.Body), USID: visit.USID, AccessToken: token.AccessToken, RefreshToken: token.RefreshToken,
		Expires: asked.Add(cmp.Or(time.Duration(token.ExpiresIn)*time.Second, usualLifetime)),
	}
	seconds, err := strconv.ParseFloat(strings.Trim(string(visit.RefreshSeconds), `"`), 64)
	if err == nil && seconds > 0 {
		t.RefreshExpires = asked.Add(time.Duration(min(seconds, math.MaxInt32)) * time.Second)
	}
	return t, nil
}

// request returns the post of a form, with what every form holds, to an endpoint.
func (s *slasService) request(x loginCall, name, proof string, form url.Values) (*driver.Request, error) {
	endpoint, err := s.locate(x, name)
	if err != nil {
		return nil, err
	}
	if err := s.wrongSecret.Err(); err != nil {
		return nil, err
	}
	form.Set("client_id", s.cfg.ClientID)
	form.Set("channel_id", s.cfg.SLAS.Site)
	if x.usid != "" {
		form.Set("usid", x.usid)
	}
	return formPost(endpoint, proof, form), nil
}

// sendPastConflicts waits its turn. SLAS lets a customer log in once a second, and
// answers 409 to a double click or to another tab.
func sendPastConflicts(ctx context.Context, x loginCall, req *driver.Request) (*driver.Reply, error) {
	const maxTries = 5
	for try := 1; ; try++ {
		reply, err := x.send(ctx, req)
		if reply == nil || reply.Status != http.StatusConflict || try == maxTries {
			return reply, err
		}
		if err := ctxwait.Sleep(ctx, time.Second); err != nil {
			return nil, err
		}
	}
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
