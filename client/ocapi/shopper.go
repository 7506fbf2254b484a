package ocapi

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/flow"
)

// ShopperGuest gets a guest shopper's JWTs from the site of a [Shop] client.
//
// One value is one shopper. A batch sent in the last five of a JWT's thirty
// minutes refreshes it, which keeps the shopper. OCAPI cannot refresh a JWT that
// has expired, so the next batch after that runs as a new guest, with no basket.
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
	return flow.Flow{
		ClientID: clientID, Secrets: append(secrets, clientID),
		URL: func(baseURL string) (string, error) {
			if match := apiRoot.FindStringSubmatch(baseURL); match == nil || match[1] != shopAPI {
				return "", fmt.Errorf("%w: a shopper's token serves only a client of ocapi.Shop", batch.ErrInvalid)
			}
			return baseURL + "/customers/auth", nil
		},
		Fetch: func(ctx context.Context, call *flow.Call) (*oauth2.Token, error) {
			if old := call.Previous; old != nil && time.Now().Before(old.Expiry) {
				if token, err := fetchJWT(ctx, call, clientID, "refresh", "Bearer "+old.AccessToken); !refusedForGood(err) {
					return token, err
				}
			}
			return fetchJWT(ctx, call, clientID, kind, proof)
		},
	}.Credentials()
}

func fetchJWT(ctx context.Context, call *flow.Call, clientID, kind, proof string) (*oauth2.Token, error) {
	req := tokenPost(call.URL, proof, "application/json", []byte(`{"type":"`+kind+`"}`))
	req.Header.Set(clientIDHeader, clientID)
	reply, err := call.Do(ctx, req)
	if refusal, ok := errors.AsType[*auth.Error](err); ok && reply != nil {
		if fault := parseFault(reply.Status, reply.Body); fault != nil {
			refusal.Code, refusal.Description, refusal.Err = fault.Type, strings.Join(strings.Fields(fault.Message), " "), fault
		}
	}
	if err != nil {
		return nil, err
	}
	scheme, token, _ := strings.Cut(reply.Header.Get("Authorization"), " ")
	if token = strings.TrimSpace(token); token == "" || !strings.EqualFold(scheme, "Bearer") {
		return nil, &auth.Error{Status: reply.Status, Description: "the answer has no bearer token in its Authorization header", Err: io.ErrUnexpectedEOF}
	}
	return &oauth2.Token{AccessToken: token, Expiry: expiryOf(token, reply)}, nil
}

// expiryOf returns when a JWT ends, by the local clock. The signature is for the
// server to check.
func expiryOf(token string, reply *driver.Reply) time.Time {
	const usualLifetime, maxSkew = 30 * time.Minute, 5 * time.Second
	claims := jwt.MapClaims{}
	_, _, _ = jwt.NewParser().ParseUnverified(token, claims) // claims that cannot be read have no exp
	exp, err := claims.GetExpirationTime()
	if err != nil || exp == nil {
		return time.Now().Add(usualLifetime)
	}
	if sent, err := http.ParseTime(reply.Header.Get("Date")); err == nil && time.Since(sent).Abs() > maxSkew {
		return time.Now().Add(exp.Sub(sent))
	}
	return exp.Time
}
