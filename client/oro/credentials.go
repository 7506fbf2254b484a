package oro

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/sha1"
	"encoding/base64"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"
	"unicode"

	"golang.org/x/oauth2"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/client/internal/flow"
	"github.com/onecall/onecall/internal/base/codec"
)

// ClientCredentials authenticates as an OAuth application with the client
// credentials grant.
func ClientCredentials(clientID, secret string) auth.Credentials {
	if clientID == "" || secret == "" {
		return flow.Invalid("oro: ClientCredentials needs a client id and a secret")
	}
	app := application{clientID, secret}
	return app.flow(nil, nil, func(ctx context.Context, call *flow.Call) (*oauth2.Token, error) {
		return app.ask(ctx, call, tokenRequest{Grant: "client_credentials"})
	})
}

// Login authenticates as a user, through an OAuth application with the password
// grant. It renews with the refresh token, and sends the password again only if
// that is refused. save is as for [RefreshToken], and may be nil.
func Login(clientID, secret, user, password string, save func(refreshToken string)) auth.Credentials {
	if clientID == "" || user == "" || password == "" {
		return flow.Invalid("oro: Login needs a client id, a user and a password")
	}
	app := application{clientID, secret}
	return app.flow([]string{password}, save, func(ctx context.Context, call *flow.Call) (*oauth2.Token, error) {
		if call.Previous != nil && call.Previous.RefreshToken != "" {
			token, err := app.refresh(ctx, call, call.Previous.RefreshToken)
			refusal, _ := errors.AsType[*auth.Error](err)
			if refusal == nil || refusal.Status != http.StatusBadRequest && refusal.Status != http.StatusUnauthorized {
				return token, err
			}
		}
		return app.ask(ctx, call, tokenRequest{Grant: "password", User: user, Password: password})
	})
}

// RefreshToken authenticates with the refresh token of an earlier login. Each
// renewal replaces that token, and the credentials go on with the new one. They
// also pass it to save, which may be nil: store it there, because the next
// process will need it. Calls of save do not overlap, and the new token is not
// used until save returns. A renewal goes on if its caller gives up, so save may
// be called after that caller has returned.
func RefreshToken(clientID, secret, refreshToken string, save func(refreshToken string)) auth.Credentials {
	if clientID == "" || refreshToken == "" {
		return flow.Invalid("oro: RefreshToken needs a client id and a refresh token")
	}
	app := application{clientID, secret}
	return app.flow([]string{refreshToken}, save, func(ctx context.Context, call *flow.Call) (*oauth2.Token, error) {
		if call.Previous != nil {
			return app.refresh(ctx, call, call.Previous.RefreshToken)
		}
		return app.refresh(ctx, call, refreshToken)
	})
}

// application is an OAuth client.
type application struct{ id, secret string }

type tokenRequest struct {
	Grant        string `json:"grant_type"`
	ClientID     string `json:"client_id"`
	Secret       string `json:"client_secret,omitempty"`
	User         string `json:"username,omitempty"`
	Password     string `json:"password,omitempty"`
	RefreshToken string `json:"refresh_token,omitempty"`
}

func (a application) flow(secrets []string, save func(string), fetch func(context.Context, *flow.Call) (*oauth2.Token, error)) auth.Credentials {
	return flow.Flow{
		URL: tokenURL, ClientID: a.id, Secrets: append(secrets, a.id, a.secret),
		Fetch: fetch, Save: save,
	}.Credentials()
}

func (a application) refresh(ctx context.Context, call *flow.Call, refreshToken string) (*oauth2.Token, error) {
	token, err := a.ask(ctx, call, tokenRequest{Grant: "refresh_token", RefreshToken: refreshToken})
	if err == nil {
		token.RefreshToken = cmp.Or(token.RefreshToken, refreshToken)
	}
	return token, err
}

func (a application) ask(ctx context.Context, call *flow.Call, r tokenRequest) (*oauth2.Token, error) {
	r.ClientID = a.id
	r.Secret = a.secret
	body, err := codec.Marshal(r)
	if err != nil {
		return nil, err
	}
	return call.OAuth(ctx, &driver.Request{
		Method: http.MethodPost, URL: call.URL, Body: body,
		Header: http.Header{"Content-Type": {"application/json"}, "Accept": {"application/json"}},
	})
}

func tokenURL(baseURL string) (string, error) {
	for _, prefix := range []string{"/admin/api", "/api"} {
		// A site that ends in a slash means that the prefix was taken from the host.
		if site, ok := strings.CutSuffix(baseURL, prefix); ok && !strings.HasSuffix(site, "/") {
			return site + "/oauth2-token", nil
		}
	}
	return "", invalidf("oro: Config.URL ends in neither /api nor /admin/api, so Config.TokenURL is needed")
}

// Oro refuses a signature from the future, but takes one that is an hour old.
const wsseBackdating = 5 * time.Minute

// WSSE authenticates with a user's API key, which is not the password. Every
// attempt is signed anew. Oro 6.1 removed this scheme.
func WSSE(user, apiKey string) auth.Credentials {
	breaksHeader := func(r rune) bool { return r == '"' || unicode.IsControl(r) }
	if user == "" || apiKey == "" || strings.ContainsFunc(user, breaksHeader) {
		return flow.Invalid("oro: WSSE needs an API key, and a user name without quotes or control characters")
	}
	return auth.Func(func(context.Context, auth.Request) (auth.Grant, error) {
		nonce := []byte(rand.Text())
		created := time.Now().Add(-wsseBackdating).UTC().Format(time.RFC3339)
		sum := sha1.Sum(slices.Concat(nonce, []byte(created+apiKey)))
		digest := base64.StdEncoding.EncodeToString(sum[:])

		header := http.Header{"Authorization": {`WSSE profile="UsernameToken"`}}
		header.Set("X-WSSE", fmt.Sprintf(`UsernameToken Username="%s", PasswordDigest="%s", Nonce="%s", Created="%s"`,
			user, digest, base64.StdEncoding.EncodeToString(nonce), created))
		// As the password, the digest is removed from errors that quote it alone.
		return auth.Grant{Header: header, Password: digest}, nil
	})
}
