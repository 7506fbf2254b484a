package ocapitest

import (
	"net/http"
	"net/url"
	"time"

	"github.com/golang-jwt/jwt/v5"
)

// logins returns the token endpoints.
func (in *instance) logins() map[string]http.HandlerFunc {
	const shop, slas = "/s/{site}/dw/shop/{version}/customers/auth", "/shopper/auth/v1/organizations/{org}/oauth2"
	return map[string]http.HandlerFunc{
		"POST /dwsso/oauth2/access_token":        in.accountManager,
		"POST /dw/oauth2/access_token":           in.businessManager,
		"POST " + shop:                           in.shopperAuth(in.authenticateShopper),
		"POST " + shop + "/trustedsystem":        in.shopperAuth(in.trustShopper),
		"DELETE " + shop:                         in.shopperLogout,
		"POST " + slas + "/token":                in.slasToken,
		"POST " + slas + "/login":                in.slasLogin,
		"POST " + slas + "/trusted-system/token": in.slasTrusted,
		"GET " + slas + "/logout":                in.slasLogout,
	}
}

type tokenAnswer struct {
	AccessToken  string `json:"access_token"`
	TokenType    string `json:"token_type"`
	ExpiresIn    int    `json:"expires_in"`
	RefreshToken string `json:"refresh_token,omitempty"`
	CustomerID   string `json:"customer_id,omitempty"`
	USID         string `json:"usid,omitempty"`

	RefreshExpiresIn int    `json:"refresh_token_expires_in,omitempty"`
	DoNotTrack       string `json:"dnt,omitempty"`
}

func (in *instance) grant(w http.ResponseWriter, answer tokenAnswer) {
	answer.TokenType, answer.ExpiresIn = "Bearer", max(int(in.Tokens.Lifetime().Seconds()), 1)
	writeJSON(w, http.StatusOK, answer)
}

func deny(w http.ResponseWriter, status int, code, description string) {
	writeJSON(w, status, map[string]string{"error": code, "error_description": description})
}

// provesClient checks the client's id and secret, which are form-encoded.
func (in *instance) provesClient(r *http.Request) bool {
	id, secret, ok := r.BasicAuth()
	id, _ = url.QueryUnescape(id)
	secret, _ = url.QueryUnescape(secret)
	return ok && id == in.Credentials.ClientID && secret == in.Credentials.ClientSecret
}

func (in *instance) accountManager(w http.ResponseWriter, r *http.Request) {
	_, _, hasBasic := r.BasicAuth()
	switch {
	case r.PostFormValue("grant_type") != "client_credentials":
		deny(w, http.StatusBadRequest, "unsupported_grant_type", "The grant must be client_credentials.")
	case in.provesClient(r), !hasBasic && in.asserted(r):
		in.grant(w, tokenAnswer{AccessToken: in.Tokens.Issue()})
	default:
		deny(w, http.StatusUnauthorized, "invalid_client", "The client could not be authenticated.")
	}
}

func (in *instance) asserted(r *http.Request) bool {
	if in.assertionKey == nil || r.PostFormValue("client_assertion_type") != "urn:ietf:params:oauth:client-assertion-type:jwt-bearer" {
		return false
	}
	var claims jwt.RegisteredClaims
	_, err := jwt.ParseWithClaims(r.PostFormValue("client_assertion"), &claims,
		func(*jwt.Token) (any, error) { return in.assertionKey, nil },
		jwt.WithValidMethods([]string{"RS256"}), jwt.WithExpirationRequired(),
		jwt.WithIssuer(in.Credentials.ClientID), jwt.WithSubject(in.Credentials.ClientID),
		jwt.WithAudience("https://account.demandware.com:443/dwsso/oauth2/access_token"))
	return err == nil && time.Until(claims.ExpiresAt.Time) <= 30*time.Minute
}

func (in *instance) businessManager(w http.ResponseWriter, r *http.Request) {
	user, rest, _ := r.BasicAuth()
	switch c := in.Credentials; {
	case r.PostFormValue("grant_type") != "urn:demandware:params:oauth:grant-type:client-id:dwsid:dwsecuretoken":
		in.accountManager(w, r) // this is also Account Manager's older path
	case r.URL.Query().Get("client_id") != c.ClientID || user != c.User || rest != c.Password+":"+c.ClientSecret:
		deny(w, http.StatusUnauthorized, "unauthorized_client", "The user or the client could not be authenticated.")
	default:
		in.grant(w, tokenAnswer{AccessToken: in.Tokens.Issue()})
	}
}
