package ocapi

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/flow"
	"github.com/onecall/onecall/internal/base/codec"
)

// ShopperGuest gets a guest shopper's JWTs from the site of a [Shop] client.
//
// One value is one shopper. A batch sent in the last five of a JWT's thirty
// minutes refreshes it, which keeps the shopper. OCAPI cannot refresh a JWT that
// has expired, so the next batch after that runs as a new guest, with no basket.
// A [Session] reports that instead, and can be saved.
func ShopperGuest(clientID string) auth.Credentials {
	if clientID == "" {
		return flow.Invalid("ocapi.ShopperGuest: the client id is empty")
	}
	return shopper(clientID, "guest", "")
}

// ShopperLogin gets a registered customer's JWTs from the site of a [Shop]
// client. A JWT is refreshed before it expires, and the password is sent again
// only when that is no longer possible.
func ShopperLogin(clientID, login, password string) auth.Credentials {
	if clientID == "" || login == "" || password == "" || strings.Contains(login, ":") {
		return flow.Invalid("ocapi.ShopperLogin: an argument is empty, or the login holds a colon")
	}
	return shopper(clientID, "credentials", basic(login, password), login, password)
}

func shopper(clientID, kind, proof string, secrets ...string) auth.Credentials {
	service := &jwtService{clientID: clientID}
	pause := &loginPause{}
	return flow.Flow{
		ClientID: clientID, Secrets: append(secrets, clientID),
		URL: func(baseURL string) (string, error) {
			_, err := shopSite(baseURL)
			return baseURL + jwtPath, err
		},
		Fetch: func(ctx context.Context, call *flow.Call) (*oauth2.Token, error) {
			x := loginCall{Call: call, pause: pause}
			if old := call.Previous; old != nil && time.Now().Before(old.Expiry) {
				if t, err := service.ask(ctx, x, call.URL, "refresh", "Bearer "+old.AccessToken); !refusedForGood(err) {
					return t.token(), err
				}
			}
			t, err := service.ask(ctx, x, call.URL, kind, proof)
			return t.token(), err
		},
	}.Credentials()
}

// shopSite returns the site of a client, given its API's root.
func shopSite(baseURL string) (string, error) {
	match := apiRoot.FindStringSubmatch(baseURL)
	if match == nil || match[2] != shopAPI {
		return "", fmt.Errorf("%w: a shopper's token serves only a client of ocapi.Shop", batch.ErrInvalid)
	}
	return url.PathUnescape(match[1])
}

const jwtPath = "/customers/auth"

// jwtService gets shoppers' tokens from the instance itself.
type jwtService struct {
	clientID    string
	application auth.Credentials // for trusted logins, or nil
}

func (*jwtService) name() string { return "ocapi" }

func (s *jwtService) guest(ctx context.Context, x loginCall) (ticket, error) {
	return s.ask(ctx, x, x.client.BaseURL+jwtPath, "guest", "")
}

func (s *jwtService) login(ctx context.Context, x loginCall, login, password string) (ticket, error) {
	return s.ask(ctx, x, x.client.BaseURL+jwtPath, "credentials", basic(login, password))
}

func (s *jwtService) refresh(ctx context.Context, x loginCall, old *ticket) (ticket, error) {
	if old.expired() {
		return ticket{}, ErrSessionExpired
	}
	return s.ask(ctx, x, x.client.BaseURL+jwtPath, "refresh", "Bearer "+old.AccessToken)
}

func (s *jwtService) trusted(ctx context.Context, x loginCall, login string) (ticket, error) {
	if s.application == nil {
		return ticket{}, fmt.Errorf("%w: a trusted login needs ShopperConfig.Trusted or ShopperConfig.SLAS", batch.ErrInvalid)
	}
	body, err := codec.Marshal(map[string]string{"login": login, "client_id": s.clientID})
	if err != nil {
		return ticket{}, fmt.Errorf("%w: the login: %w", batch.ErrInvalid, err)
	}
	for r := x.client; ; {
		grant, err := s.application.Authorize(ctx, r)
		if err != nil {
			return ticket{}, err
		}
		t, err := fetchJWT(ctx, x, tokenPost(r.BaseURL+jwtPath+"/trustedsystem", grant.Authorization(), "application/json", body))
		if !blamesToken(err) || r.Rejected != nil {
			return t, err
		}
		r.Rejected = &grant
	}
}

func (*jwtService) revokes(*ticket) bool { return true }

func (s *jwtService) logout(ctx context.Context, x loginCall, t *ticket) error {
	if t.expired() {
		return nil
	}
	header := http.Header{"Authorization": {"Bearer " + t.AccessToken}}
	header.Set(clientIDHeader, s.clientID)
	reply, err := x.send(ctx, &driver.Request{Method: http.MethodDelete, URL: x.client.BaseURL + jwtPath, Header: header})
	if refusesToken(err) {
		return nil // it has ended already
	}
	return logoutResult(reply, err)
}

// blamesToken reports whether a new token of the application would cure err.
func blamesToken(err error) bool {
	refusal, ok := errors.AsType[*auth.Error](err)
	return ok && refusal.Status == http.StatusUnauthorized && slices.Contains(expiredTypes, refusal.Code)
}

func (s *jwtService) ask(ctx context.Context, x loginCall, endpoint, kind, proof string) (ticket, error) {
	req := tokenPost(endpoint, proof, "application/json", []byte(`{"type":"`+kind+`"}`))
	req.Header.Set(clientIDHeader, s.clientID)
	return fetchJWT(ctx, x, req)
}

func fetchJWT(ctx context.Context, x loginCall, req *driver.Request) (ticket, error) {
	reply, err := x.send(ctx, req)
	if err != nil {
		return ticket{}, err
	}
	scheme, token, _ := strings.Cut(reply.Header.Get("Authorization"), " ")
	if token = strings.TrimSpace(token); token == "" || !strings.EqualFold(scheme, "Bearer") {
		return ticket{}, &auth.Error{Status: reply.Status, Description: "the answer has no bearer token in its Authorization header", Err: io.ErrUnexpectedEOF}
	}
	subject, _ := claimsOf(token).GetSubject() // one that is no text names nobody
	// The instance's settings may keep the id out of the body.
	id := cmp.Or(customerIn(reply.Body), customerIn([]byte(subject)))
	return ticket{CustomerID: id, AccessToken: token, Expires: expiryOf(token, reply)}, nil
}

// claimsOf reads a JWT. The signature is for the server to check.
func claimsOf(token string) jwt.MapClaims {
	claims := jwt.MapClaims{}
	_, _, _ = jwt.NewParser().ParseUnverified(token, claims) // claims that cannot be read stay empty
	return claims
}

// customerIn returns the customer id of a JSON document, or "".
func customerIn(text []byte) string {
	type customer struct {
		ID string `json:"customer_id"`
	}
	var doc struct {
		customer
		Info customer `json:"customer_info"`
	}
	_ = json.Unmarshal(text, &doc) // anything else has no id
	return cmp.Or(doc.ID, doc.Info.ID)
}

// usualLifetime stands in for that of a shopper's token which states none.
const usualLifetime = 30 * time.Minute

// expiryOf returns when a JWT ends, by the local clock.
func expiryOf(token string, reply *driver.Reply) time.Time {
	const maxSkew = 5 * time.Second
	exp, err := claimsOf(token).GetExpirationTime()
	if err != nil || exp == nil {
		return time.Now().Add(usualLifetime)
	}
	if sent, err := http.ParseTime(reply.Header.Get("Date")); err == nil && time.Since(sent).Abs() > maxSkew {
		return time.Now().Add(exp.Sub(sent))
	}
	return exp.Time
}
